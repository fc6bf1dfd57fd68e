import { Button } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement } from "react";
import type { CellPlan } from "../../../cells/sheet/formulas";
import { checkObjective, putPlan, takeBack, type PutPlan } from "../../../excel/write/put-plan";
import type { ModelResult } from "../../../tasks/saved-model/solve";
import { useJob, useJobState } from "../../hooks/useJob";
import { useStore } from "../../hooks/useStore";
import { Notice } from "../../parts/Notice";
import { FailureNotice } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { createObservable } from "../../store/observable";

/** By the model's sheet. The way back outlives the result, since the user's entries are kept nowhere else. */
const puts = createObservable<Record<string, { plan: CellPlan; put: PutPlan } | undefined>>({});

interface Props extends Partial<Pick<ModelResult, "cellPlan" | "fallsShort">> {
  readonly sheet: string;
}

/** The one way in which the add-in changes the user's own cells, with the way back. Without a plan, it offers only that. */
export default function PutInCells({ sheet, cellPlan, fallsShort }: Props): ReactElement {
  const shared = useShared();
  const { stale } = useJobState(useStore().solving);
  const { start, result: warning, failure, progress } = useJob<string | undefined>();
  const key = `!${sheet}`;
  const last = useSyncExternalStore(puts.subscribe, puts.get)[key];

  async function put(plan: CellPlan): Promise<string | undefined> {
    puts.patch({ [key]: { plan, put: await putPlan(plan, last?.put) } });
    return checkObjective(plan);
  }

  async function undo(done: PutPlan): Promise<undefined> {
    await takeBack(done);
    puts.patch({ [key]: undefined });
  }

  const button = (label: string, work: () => Promise<string | undefined>, disabled = false): ReactElement => (
    <Button
      size="small"
      disabledFocusable={disabled || progress !== null}
      onClick={({ detail }) => detail < 2 && start(work)}
    >
      {label}
    </Button>
  );
  const isIn = last !== undefined && last.plan === cellPlan;
  const putLabel = `Put ${fallsShort ? "the optimal" : "this"} plan in my cells`;
  return (
    <>
      {cellPlan && (isIn ? button("Take it back", () => undo(last.put)) : button(putLabel, () => put(cellPlan), stale))}
      {last && (
        <p className={shared.muted}>
          {isIn ? "The plan is now in" : "An earlier plan was put in"} the variable cells on {sheet}.
        </p>
      )}
      {last && !isIn && button("Take it back", () => undo(last.put))}
      {warning && <Notice kind="warning">{warning}</Notice>}
      {failure && <FailureNotice failure={failure} />}
    </>
  );
}
