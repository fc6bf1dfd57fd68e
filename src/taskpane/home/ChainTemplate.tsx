import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useJob } from "../hooks/useJob";
import { useStore } from "../hooks/useStore";
import { FailureNotice } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import type { Control } from "../store/job";

/** Puts the empty lists of a supply chain on new sheets. The finder takes them up as they are filled in. */
export function ChainTemplate(): ReactElement {
  const shared = useShared();
  const { engine, workbook } = useStore();
  const { start, failure, progress } = useJob();

  async function insert({ signal, onProgress }: Control): Promise<void> {
    const sheets = await engine.run("chainTemplate", undefined);
    await workbook.writeSheets(sheets, { signal, onWait: (stage) => onProgress({ stage, fraction: 0 }) });
  }

  return (
    <>
      <p className={shared.muted}>
        Plants, warehouses, products or months?{" "}
        <Link
          as="button"
          inline
          style={{ fontSize: "inherit" }}
          disabledFocusable={progress !== null}
          onClick={({ detail }) => detail < 2 && start(insert)}
        >
          Insert a blank supply chain
        </Link>
      </p>
      {progress?.fraction === 0 && (
        <p role="status" className={shared.muted}>
          {progress.stage}…
        </p>
      )}
      {failure && <FailureNotice failure={failure} />}
    </>
  );
}
