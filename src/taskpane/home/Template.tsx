import { Button, Input, Label } from "@fluentui/react-components";
import { useId, useState, type ReactElement } from "react";
import { useJob } from "../hooks/useJob";
import { useStore } from "../hooks/useStore";
import { Disclosure } from "../parts/Disclosure";
import { FailureNotice } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import { pinned } from "../store/form";
import type { Control } from "../store/job";
import { insertInput } from "./insert-input";

/** Nobody fills in a larger table by hand. */
const MOST_PLACES = 200;

function countIn(text: string, what: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_PLACES) return count;
  throw new Error(`Enter a whole number of ${what}, from 1 to ${MOST_PLACES}.`);
}

/** Puts an empty table of a chosen size on a new sheet, and points the fields at it. */
export function Template(): ReactElement {
  const [shared, store, id] = [useShared(), useStore(), useId()];
  const [size, setSize] = useState({ Sources: "3", Destinations: "4" });
  const { start, failure, progress } = useJob();

  async function insert(control: Control): Promise<void> {
    const [sources, destinations] = [countIn(size.Sources, "sources"), countIn(size.Destinations, "destinations")];
    const template = await store.engine.run("template", { sources, destinations });
    // The finder would take the part that has been filled in so far for the whole table.
    await insertInput(store, template, control, (form) => ({ ...pinned(form), held: "editing" }));
  }

  return (
    <Disclosure title="Start from a blank table">
      <div className={shared.pair}>
        {(["Sources", "Destinations"] as const).map((label) => (
          <div key={label} className={shared.stack} style={{ gap: 2 }}>
            <Label size="small" htmlFor={id + label}>
              {label}
            </Label>
            <Input
              id={id + label}
              size="small"
              inputMode="numeric"
              autoComplete="off"
              value={size[label]}
              onChange={(_, { value }) => setSize({ ...size, [label]: value })}
              onKeyDown={({ key }) => key === "Enter" && start(insert)}
            />
          </div>
        ))}
      </div>
      <Button size="small" disabledFocusable={progress !== null} onClick={({ detail }) => detail < 2 && start(insert)}>
        Insert a blank table
      </Button>
      {progress?.fraction === 0 && (
        <p role="status" className={shared.muted}>
          {progress.stage}…
        </p>
      )}
      {failure && <FailureNotice failure={failure} />}
    </Disclosure>
  );
}
