import type { ReactElement } from "react";
import { numberText } from "../../core/format";
import type { Values } from "../../report/plan/shipments";
import { DataTable } from "../parts/DataTable";

const MOST_ROWS = 30;

/** Who does what, from the list under its header row. */
export function Assignments({ values }: { values: Values }): ReactElement {
  const [titles, ...rows] = values
    .slice(0, MOST_ROWS + 1)
    .map((row) => row.map((value) => (typeof value === "number" ? numberText(value) : String(value))));
  const share = values.length - 1 > rows.length ? ` (the first ${rows.length})` : "";
  return <DataTable caption={`Who does what${share}`} titles={titles} firstNumber={2} rows={rows} />;
}
