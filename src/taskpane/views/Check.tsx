import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Findings } from "../../tasks/analysis";
import type { TableRequest } from "../../tasks/table";
import { type Area, areaName, cellCount, intersect } from "../../cells/sheet/area";
import { resolveRange } from "../../cells/sheet/resolve";
import { RangeField } from "../parts/RangeField";
import { useOpenView } from "../hooks/useOpenView";
import { useStore } from "../hooks/useStore";
import type { Control } from "../store/job";
import { FindingsPage } from "./FindingsPage";
import { useKept } from "./useKept";
import type { ViewProps } from "./view";

export default function Check(props: ViewProps): ReactElement {
  const { engine, workbook, get, watch } = useStore();
  const open = useOpenView();
  const [plan, setPlan] = useKept("plan", "");
  const [last, setLast] = useKept<Area | null>("plan last checked", null);

  /**
   * One cell is no plan. It is where the cursor stands once a result has come to the front, or after an edit of the
   * plan, and then it is that plan which the user wants checked again.
   */
  async function selectedPlan(): Promise<Area> {
    const area = await workbook.selectedArea();
    if (!last || cellCount(area) > 1) return area;
    const isOnResult = get().history.reports.some(({ names }) => names.includes(area.sheet));
    const near = { ...last, rows: last.rows + 1, columns: last.columns + 1 };
    return isOnResult || (area.sheet === last.sheet && intersect(near, area)) ? last : area;
  }

  /** An empty field means the selection, and stays empty, so that the next check takes the next selection. */
  async function check(table: TableRequest, control: Control): Promise<Findings> {
    const area = plan.trim() ? null : await selectedPlan();
    const range = area ? areaName(area) : plan.trim();
    await watch(control, area ?? resolveRange(await control.book!.outline(), range, table.sheet));
    const result = await engine.run("check", { table, plan: range }, control);
    setLast(area);
    return { ...result, findings: [...result.findings, `The plan that was checked is in ${range}.`] };
  }

  return (
    <FindingsPage
      {...props}
      title="Check my plan"
      introduction="Select the quantities that you ship today: a block shaped like the costs, or a from / to / quantity list."
      action="Check"
      task={check}
      form={(run) => (
        <>
          <RangeField
            label="My plan"
            value={plan}
            placeholder="the selection"
            onChange={setPlan}
            onQualify={(typed, text) => setPlan((now) => (now === typed ? text : now))}
            onEnter={run}
          />
          <Link onClick={() => open("savings")}>
            Use past shipments or an earlier result, and get a page for the board
          </Link>
        </>
      )}
    />
  );
}
