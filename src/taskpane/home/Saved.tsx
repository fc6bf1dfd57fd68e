/** The tables that the workbook remembers. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { forgetProblem, resetSaved } from "../../excel/saved/problems";
import { counted } from "../../report/words";
import { allRanges } from "../../input/ranges";
import { areaName } from "../../cells/sheet/area";
import { Choice } from "../parts/Choice";
import { Notice } from "../parts/Notice";
import { useShared } from "../parts/styles";
import { withSaved } from "../store/form";
import { useJob } from "../hooks/useJob";
import { usePaneState, useStore } from "../hooks/useStore";

const UNREADABLE = {
  damaged: "The tables saved in this workbook are damaged, and cannot be read.",
  newer: "The tables saved in this workbook come from a newer version of LD-VAM, and cannot be read.",
};

/** A button for a change to what is saved, which says so if Excel refuses. */
function SavedButton(props: { change: () => Promise<void>; children: string }): ReactElement {
  const [{ reload }, { start, failure }] = [useStore(), useJob()];
  return (
    <>
      <Button size="small" onClick={() => start(() => props.change().then(reload))}>
        {props.children}
      </Button>
      {failure && <span role="alert">{failure.message}</span>}
    </>
  );
}

export function SavedNotice(): ReactElement | null {
  const { state, lost } = usePaneState().stored;
  if (state !== "ok") {
    return (
      <Notice kind="warning">
        <span>{UNREADABLE[state]} They are left as they are. You can solve, but nothing new is remembered.</span>
        <SavedButton change={resetSaved}>Discard them and start afresh</SavedButton>
      </Notice>
    );
  }
  if (lost === 0) return null;
  return <Notice kind="warning">The cells of {counted(lost, "saved table")} have been deleted.</Notice>;
}

export function SavedTables(): ReactElement | null {
  const [shared, { switchTo }, { form, stored }] = [useShared(), useStore(), usePaneState()];
  const { problems } = stored;
  if (problems.length === 0) return null;
  const current = problems.find(({ id }) => id === form.saved?.id);
  const options = problems.map(({ id, ranges }) => ({ id, name: areaName(allRanges(ranges)[0]) }));
  function choose(chosen: string): void {
    const problem = problems.find(({ id }) => id === chosen);
    if (problem) switchTo((now) => withSaved(now, problem));
  }
  return (
    <>
      <Choice
        label="Saved"
        value={current?.id ?? ""}
        options={current ? options : [{ id: "", name: "Choose a table" }, ...options]}
        onChange={choose}
      />
      {current && (
        <div className={shared.row} style={{ justifyContent: "end" }}>
          <SavedButton change={() => forgetProblem(current.id)}>Forget this table</SavedButton>
        </div>
      )}
    </>
  );
}
