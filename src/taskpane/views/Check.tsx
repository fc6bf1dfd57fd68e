import { useState, type ReactElement } from "react";
import type { Findings } from "../../tasks/analysis";
import type { TableRequest } from "../../tasks/table";
import { areaName } from "../../cells/sheet/area";
import { RangeField } from "../parts/RangeField";
import { useStore } from "../hooks/useStore";
import type { Control } from "../store/job";
import { FindingsPage } from "./FindingsPage";
import type { ViewProps } from ".";

export default function Check(props: ViewProps): ReactElement {
  const { engine, workbook } = useStore();
  const [plan, setPlan] = useState("");

  /** An empty field means the selection. It stays empty if that is no plan, for the user to select again. */
  async function check(table: TableRequest, control: Control): Promise<Findings> {
    const range = plan.trim() || areaName(await workbook.selectedArea());
    const findings = await engine.run("check", { table, plan: range }, control);
    setPlan((now) => (now.trim() ? now : range));
    return findings;
  }

  return (
    <FindingsPage
      {...props}
      title="Check my plan"
      introduction="Select the quantities that you ship today: a block shaped like the costs, or a from / to / quantity list."
      action="Check"
      task={check}
      form={(run) => (
        <RangeField
          label="My plan"
          value={plan}
          placeholder="the selection"
          onChange={setPlan}
          onQualify={(typed, text) => setPlan((now) => (now === typed ? text : now))}
          onEnter={run}
        />
      )}
    />
  );
}
