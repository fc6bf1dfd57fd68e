/** A network's plan, and its equivalent table, as text. */
import type { EquivalentTable } from "../core/sparse/equivalent";
import { equivalentNotes, equivalentValues } from "../report/network/equivalent-sheet";
import { ledgerOf, totalLabel, totalParts } from "../report/network/ledger";
import { flowList, type ListColumn, listValues, placeList } from "../report/network/lists";
import type { Values } from "../report/plan/shipments";
import { numberText, percentText } from "../report/words";
import type { NetworkResult } from "../tasks/solve/solve-network";
import { aligned } from "./terminal";

/** The sheet has room for these. In a terminal they would make the lines wrap. */
const LEFT_OUT = ["originated", "unitCost", "atPlaces", "shortageCost", "shortage"];

function valueLines(rows: Values, sides: string, shareColumn = -1): string[] {
  const text = (value: string | number, column: number): string =>
    typeof value === "string" ? value : column === shareColumn ? percentText(value) : numberText(value);
  return aligned(
    rows.map((row) => row.map(text)),
    sides,
  );
}

function listLines(columns: readonly ListColumn[]): string[] {
  const sides = columns.map(({ unit }) => (unit ? "r" : "l")).join("");
  return valueLines(
    listValues(columns),
    sides,
    columns.findIndex(({ unit }) => unit === "share"),
  );
}

export function networkLines({ source, value: plan, solved, methodName, sentences }: NetworkResult): string[] {
  const ledger = ledgerOf(source.network, plan);
  const parts = totalParts(source.network, ledger).map(({ label, amount }) => [`  ${label}`, amount]);
  return [
    ...listLines(flowList(source, plan, ledger)),
    "",
    ...listLines(placeList(source, plan, ledger).filter(({ id }) => !LEFT_OUT.includes(id))),
    "",
    `${totalLabel(source)}: ${numberText(plan.total)} (${methodName})`,
    ...valueLines(parts, "lr"),
    ...sentences,
    ...(solved?.gap.amount ? [`--method optimal gives the plan that reaches ${numberText(solved.optimum)}.`] : []),
  ];
}

export function equivalentLines(table: EquivalentTable): string[] {
  const rows = equivalentValues(table);
  return [...valueLines(rows, "l".padEnd(rows[0].length, "r")), "", ...equivalentNotes(table)];
}
