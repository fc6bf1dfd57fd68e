/** A result as text: its lists, and then the total, where the eye ends up. */
import { cellText, rowCount, shownIn } from "../report/result/lists";
import type { List, Report } from "../report/result/report";
import { numberText } from "../report/words";
import { aligned, alignedCells } from "./terminal";

function listLines(list: List, at: number): string[] {
  const columns = list.columns.filter(shownIn("terminal"));
  const sides = columns.map(({ unit }) => (unit ? "r" : "l")).join("");
  const cellAt = (row: number, column: number): string =>
    row === 0 ? columns[column].title : cellText(columns[column].cells[row - 1], columns[column]);
  // The first list is the plan, and needs no title. Nor does one whose first column says what it is.
  const title = at === 0 || list.title.startsWith(columns[0].title) ? [] : [list.title];
  return [...title, ...alignedCells(rowCount(list) + 1, sides, cellAt), ...(list.note ? [list.note] : []), ""];
}

export function reportLines({
  lists,
  total,
  method,
  parts,
  sentences,
  doubt,
  solved,
  usesStock,
  offers,
}: Report): string[] {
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
    ...(usesStock ? ["--keep-stock ends with as much stock as there was at the start."] : []),
    ...(offers?.fair ? ["--fair shares the shortage evenly."] : []),
    ...(offers?.wholeUnits ? ["Some quantities are fractions. --whole-units makes them whole."] : []),
    ...(solved?.gap.amount ? [`--method optimal gives the plan that reaches ${numberText(solved.optimum)}.`] : []),
  ];
}
