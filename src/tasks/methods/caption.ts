/** The name that stands above a table, for a benchmark of several on one sheet. */
import { countKinds, type GridView, kindAt, rowOf, subview, textAt } from "../../cells/sheet/grid-view";

/** How far above its numbers a table's name may stand. */
const CAPTION_ROWS = 4;
const LONGEST_CAPTION = 60;

/** The topmost of the nearest lines that hold one text and nothing else. Failing that, a corner such as "Problem 3". */
export function captionOf(view: GridView): string | undefined {
  const around = subview(view, 0, -1, view.rows, view.columns + 1);
  const textsIn = (row: number): string[] =>
    Array.from({ length: around.columns }, (_, column) => textAt(around, row, column)).filter(Boolean);
  let caption: string | undefined;
  for (let row = -1; row >= -CAPTION_ROWS && countKinds(rowOf(around, row)).number === 0; row--) {
    const texts = textsIn(row);
    if (texts.length === 1 && texts[0].length <= LONGEST_CAPTION) caption = texts[0];
    else if (caption) break;
  }
  return (
    caption ??
    (kindAt(around, -1, 0) === "text" && /\d/.test(textAt(around, -1, 0)) ? textAt(around, -1, 0) : undefined)
  );
}
