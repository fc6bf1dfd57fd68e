/** How much room the rows and columns of a finished sheet take on paper. */
import type { Box } from "../../cells/sheet/area";
import type { Measures } from "./page";
import type { Picture } from "./picture";
import { type Sheet, valueOf } from "./sheet";
import { textWidth } from "./text-width";

export const LINE_HEIGHT = 15;
/** The printed width of a digit in Excel's usual fonts, and of a column's margins, in points. */
const DIGIT = 5.6;
const COLUMN_MARGINS = 4;
/** The width of a column that the sheet leaves as it is, in digits. */
const STANDARD_WIDTH = 8.43;
export const STANDARD_SIZE = 11;

type Drawn = Pick<Sheet, "blocks" | "styles" | "merges" | "widths" | "heights" | "charts" | "pictures">;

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
  for (const box of [...sheet.merges, ...[...sheet.charts, ...(sheet.pictures ?? [])].map(({ position }) => position)])
    cover(box);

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

/** A picture is this wide on a sheet, in points, which fits a page in portrait. */
const PICTURE_WIDTH = 600;

export const pictureRows = ({ width, height }: Picture): number =>
  Math.ceil((PICTURE_WIDTH * height) / width / LINE_HEIGHT);

/** Places pictures at their rows. Each row down to the last picture gets a stated height, or its top would be unknown. */
export function withPictures<Own extends Drawn>(sheet: Own, wanted: readonly { picture: Picture; row: number }[]): Own {
  if (wanted.length === 0) return sheet;
  const measured = measure(sheet, []);
  const end = Math.max(...wanted.map(({ picture, row }) => row + pictureRows(picture)));
  const heights = Array.from({ length: end }, (_, row) => ({
    row,
    height: Math.ceil(measured.heights[row] ?? LINE_HEIGHT),
  }));
  // A picture covers the whole columns that come nearest to its width.
  let columns = 0;
  let covered = 0;
  const next = (): number => measured.widths[columns] ?? DIGIT * STANDARD_WIDTH + COLUMN_MARGINS;
  for (; columns === 0 || covered + next() / 2 < PICTURE_WIDTH; columns++) covered += next();
  const width = Math.min(covered, PICTURE_WIDTH);
  const pictures = wanted.map(({ picture, row }) => {
    const height = (width * picture.height) / picture.width;
    const top = heights.slice(0, row).reduce((sum, own) => sum + own.height, 0);
    const position = { row, column: 0, rows: Math.ceil(height / LINE_HEIGHT), columns };
    return { ...picture, position, points: { top, width, height } };
  });
  return { ...sheet, pictures, heights: [...heights, ...sheet.heights.filter(({ row }) => row >= end)] };
}
