import { Button, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { EXAMPLES } from "../../core/examples";
import { FailureNotice } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import { withOptions } from "../store/form";
import type { Control } from "../store/job";
import { useJob } from "../hooks/useJob";
import { useStore } from "../hooks/useStore";
import { insertInput } from "./insert-input";

const NAMES = [
  ...EXAMPLES.map(({ supply, demand }, at) => `Example ${at + 1} (${supply.length} × ${demand.length})`),
  "Sites to open",
  "Warehouses in between",
  "Products and months",
  "Depots on a map",
];

/** Puts an example on a new sheet, and fills the fields in. */
export function Examples(): ReactElement {
  const [shared, store] = [useShared(), useStore()];
  const [index, setIndex] = useState(0);
  const { start, failure, progress } = useJob();

  async function insert(control: Control): Promise<void> {
    const example = await store.engine.run("example", index);
    await insertInput(store, example, control, (form) => withOptions(form, { objective: "min" }));
  }

  return (
    <section aria-label="Examples" className={shared.stack} style={{ gap: 6 }}>
      <div className={shared.row} style={{ flexWrap: "nowrap" }}>
        <Button
          size="small"
          style={{ flexShrink: 0 }}
          disabledFocusable={progress !== null}
          onClick={({ detail }) => detail < 2 && start(insert)}
        >
          Insert an example
        </Button>
        <Select
          size="small"
          aria-label="Example"
          className={shared.fill}
          value={index}
          onChange={(_, { value }) => setIndex(Number(value))}
        >
          {NAMES.map((name, at) => (
            <option key={at} value={at}>
              {name}
            </option>
          ))}
        </Select>
      </div>
      {progress?.fraction === 0 && (
        <p role="status" className={shared.muted}>
          {progress.stage}…
        </p>
      )}
      {failure && <FailureNotice failure={failure} />}
    </section>
  );
}
