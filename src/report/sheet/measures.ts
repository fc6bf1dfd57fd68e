/** How much room the rows and columns of a finished sheet take on paper. */
import type { Box } from "../../cells/sheet/area";
import type { Measures } from "./page";
import { type Sheet, valueOf } from "./sheet";
import { textWidth } from "./text-width";

export const LINE_HEIGHT = 15;
/** The printed width of a digit in Excel's usual fonts, and of a column's margins, in points. */
const DIGIT = 5.6;
const COLUMN_MARGINS = 4;
/** The width of a column that the sheet leaves as it is, in digits. */
const STANDARD_WIDTH = 8.43;
const STANDARD_SIZE = 11;

type Drawn = Pick<Sheet, "blocks" | "styles" | "merges" | "widths" | "heights" | "charts">;

export function measure(sheet: Drawn, headings: readonly Box[]): Measures {
  const digits = sheet.widths.flatMap(({ columns, width }) => new Array<number>(columns).fill(width));
  const reaches: number[] = [];
  const cover = ({ row, column, rows, columns }: Box): void => {
    for (let at = row; at < row + rows; at++) reaches[at] = Math.max(reaches[at] ?? 0, column + columns);
  };
  const sizes = new Map<number, number>();
  const wrapped = new Set<number>();
  for (const { box, style } of sheet.styles) {
    if (style.size) sizes.set(box.row, style.size);
    if (style.wrap) wrapped.add(box.row);
  }
  for (const { row, column, cells } of sheet.blocks) {
    cover({ row, column, rows: cells.length, columns: cells[0].length });
    cells.forEach((line, down) => {
      const last = line.map((cell) => cell !== null).lastIndexOf(true);
      const text = valueOf(line[last]);
      if (typeof text !== "string" || wrapped.has(row + down)) return;
      let left = (textWidth(text) * (sizes.get(row + down) ?? STANDARD_SIZE)) / STANDARD_SIZE;
      let end = column + last;
      while (left > 0) left -= digits[end++] ?? STANDARD_WIDTH;
      cover({ row: row + down, column: 0, rows: 1, columns: end });
    });
  }
  for (const box of [...sheet.merges, ...sheet.charts.map(({ position }) => position)]) cover(box);

  const heights = Array.from(reaches, (_, row) => (LINE_HEIGHT * (sizes.get(row) ?? STANDARD_SIZE)) / STANDARD_SIZE);
  for (const { row, height } of sheet.heights) heights[row] = height;
  const columns = reaches.reduce((most, reach) => Math.max(most, reach), 1);
  return {
    widths: Array.from({ length: columns }, (_, at) => DIGIT * (digits[at] ?? STANDARD_WIDTH) + COLUMN_MARGINS),
    heights,
    reaches: Array.from(reaches, (reach = 0) => reach),
    headingRows: [...new Set(headings.map(({ row }) => row))].sort((a, b) => a - b),
  };
}
