/** The rate by which distances become costs. */

import { type GridView, kindAt, subview, trim } from "../../cells/sheet/grid-view";
import type { CellReader } from "../../cells/values/cells";
import { refuse } from "../../cells/values/diagnostics";

/** The one number in a range, which may include its label. */
export function readRate(range: GridView, reader: CellReader): number {
  const content = trim(range) ?? refuse(range, "is blank. Enter the rate as a number.", "blank-cell");
  const cells =
    content.rows * content.columns > 4
      ? []
      : Array.from({ length: content.rows * content.columns }, (_, at) =>
          subview(content, Math.floor(at / content.columns), at % content.columns, 1, 1),
        );
  const numbers = cells.filter((cell) => kindAt(cell, 0) === "number");
  if (numbers.length !== 1) refuse(range, "does not hold one number. Select the cell with the rate.");
  const rate = reader.cell("cost", numbers[0], 0) ?? 0;
  return rate < 0 ? refuse(numbers[0], `is ${rate}, and a rate cannot be negative. Enter 0 or more.`) : rate;
}
