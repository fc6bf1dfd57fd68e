import type { ReactElement } from "react";
import type { PlanResult } from "../../../tasks/solve/describe";
import { DataTable } from "../../parts/DataTable";

/** The short lists of a result: its rules, its carriers, who goes short and the other measures. */
export default function PlanTables({ tables }: Pick<PlanResult, "tables">): ReactElement {
  return (
    <>
      {tables.map((table) => (
        <DataTable key={table.caption} {...table} />
      ))}
    </>
  );
}
