/** Finds the cell that heads a line of numbers. */

import { type GridView, kindAt, wordsAt } from "../../cells/sheet/grid-view";
import { AMOUNTS, isSummary, mentions } from "../../cells/values/words";

/** Whether the words at a row past the end of a line have numbers of their own, which run the other way. */
const headsAnother = (line: GridView, row: number): boolean => kindAt(line, row, 1) === "number";

/**
 * Finds the heading of a line. That is the text before it, past any blanks and a unit. Failing that, it is a word such
 * as "Supply" after the line or over its start.
 */
export function headingOf(line: GridView): string {
  const words: string[] = [];
  for (let row = -1; row >= -3 && ["text", "blank", "marker"].includes(kindAt(line, row)); row--)
    words.push(row < -1 && headsAnother(line, row) ? "" : wordsAt(line, row));
  const first = words.find(Boolean);
  if (!first) {
    const isOverStart = line.rows > 1 && kindAt(line, 1, -1) === "blank";
    const after = headsAnother(line, line.rows) ? "" : wordsAt(line, line.rows);
    return [after, isOverStart ? wordsAt(line, 0, -1) : ""].find(isSummary) ?? "";
  }
  const isUnit =
    first === words[0] && !mentions(first, ...AMOUNTS, "total", "actual", "cost") && isSummary(words[1] ?? "");
  return isUnit ? `${words[1]} ${first}` : first;
}
