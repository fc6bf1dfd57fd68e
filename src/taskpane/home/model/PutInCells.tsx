import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { putPlan, takeBack, type PutPlan } from "../../../excel/write/put-plan";
import type { ModelResult } from "../../../tasks/saved-model/solve";
import { useJob } from "../../hooks/useJob";
import { FailureNotice } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";

/** The one way in which the add-in changes the user's own cells, with the way back. */
export default function PutInCells({
  cellPlan,
  fallsShort,
}: Pick<ModelResult, "cellPlan" | "fallsShort">): ReactElement {
  const [shared, { start, failure, progress }] = [useShared(), useJob()];
  const [put, setPut] = useState<PutPlan | null>(null);
  const toggle = async (): Promise<void> =>
    setPut(put ? await takeBack(put).then(() => null) : await putPlan(cellPlan));
  return (
    <>
      <Button size="small" disabledFocusable={progress !== null} onClick={({ detail }) => detail < 2 && start(toggle)}>
        {put ? "Take it back" : `Put ${fallsShort ? "the optimal" : "this"} plan in my cells`}
      </Button>
      {put && <p className={shared.muted}>The plan is now in the variable cells on {put.sheet}.</p>}
      {failure && <FailureNotice failure={failure} />}
    </>
  );
}
