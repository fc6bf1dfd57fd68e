import type { ReactElement } from "react";
import type { Findings, ShownPlans } from "../../tasks/analysis";
import type { TableRequest } from "../../tasks/table";
import { usePaneState, useStore } from "../hooks/useStore";
import { shownMethod } from "../store/form";
import type { Control } from "../store/job";
import { FindingsPage } from "./FindingsPage";
import { useKept } from "./useKept";
import type { ViewProps } from "./view";

export default function OtherPlan(props: ViewProps): ReactElement {
  const { engine } = useStore();
  const { form } = usePaneState();
  const [shown, setShown] = useKept<ShownPlans | undefined>("other plans", undefined);

  async function findNext(table: TableRequest, control: Control): Promise<Findings> {
    const result = await engine.run("otherPlan", { table, method: shownMethod(form), shown }, control);
    setShown(result.shown);
    return result;
  }

  return (
    <FindingsPage
      {...props}
      title="Other optimal plans"
      introduction="Whether a different plan reaches the same optimum. Each one that is found gets a sheet of its own."
      action="Look for another plan"
      task={findNext}
    />
  );
}
