import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePaneState, useStore } from "../../hooks/useStore";
import { useShared } from "../../parts/styles";

/** The progress of the first look at a long list, with the way to cancel it and to start it again. */
export function Reading(): ReactElement | null {
  const shared = useShared();
  const { setReading } = useStore();
  const { pending, progress, cancelled } = usePaneState().inspection;
  if (pending ? !progress : !cancelled) return null;
  return (
    <div className={shared.row} style={{ flexWrap: "nowrap" }}>
      <div className={shared.fill}>
        <p className={shared.muted}>{pending ? `${progress?.stage}…` : "The lists have not been read."}</p>
        {pending && <ProgressBar aria-label="Progress of the reading" value={progress?.fraction} />}
      </div>
      <Button size="small" onClick={() => setReading(!pending)}>
        {pending ? "Cancel" : "Read them"}
      </Button>
    </div>
  );
}
