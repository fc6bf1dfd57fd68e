/** A result as text: its lists, and then the total, where the eye ends up. */
import { rowCount, shownIn } from "../report/result/lists";
import type { Column, List, Report, Value } from "../report/result/report";
import { numberText, percentText } from "../report/words";
import { aligned, alignedCells } from "./terminal";

function cellText(value: Value, { unit }: Column): string {
  if (typeof value !== "number") return String(value ?? "");
  if (value === Infinity) return "No limit";
  return unit === "share" ? `${Math.round(100 * value)}%` : unit === "percent" ? percentText(value) : numberText(value);
}

function listLines(list: List): string[] {
  const columns = list.columns.filter(shownIn("terminal"));
  const sides = columns.map(({ unit }) => (unit ? "r" : "l")).join("");
  const cellAt = (row: number, at: number): string =>
    row === 0 ? columns[at].title : cellText(columns[at].cells[row - 1], columns[at]);
  return [...alignedCells(rowCount(list) + 1, sides, cellAt), ...(list.note ? [list.note] : []), ""];
}

export function reportLines({ lists, total, method, parts, sentences, doubt, solved }: Report): string[] {
  const shown = lists.filter((list, at) => shownIn("terminal")(list) && (at === 0 || rowCount(list) > 0));
  return [
    ...shown.flatMap(listLines),
    `${total.label}: ${numberText(total.amount)} (${method})`,
    ...aligned(
      parts.map(({ label, amount }) => [`  ${label}`, numberText(amount)]),
      "lr",
    ),
    ...sentences,
    ...(doubt ? [doubt] : []),
    ...(solved?.gap.amount ? [`--method optimal gives the plan that reaches ${numberText(solved.optimum)}.`] : []),
  ];
}
