/**
 * Formats a large block of cells directly. Univer's commands copy and compare a style for each cell, which holds the page
 * for a minute on a sheet of 8,000 rows. Here the cells that share a style get their new one at once, without an undo step.
 */
import { BorderStyleTypes, type IBorderData, type IStyleData, type Styles, type Worksheet } from "@univerjs/presets";
import type { Box } from "../../src/cells/sheet/area";
import type { Format } from "../../test/host/book";
import { styleOf } from "./cells";

/** From this many cells on, Univer's own commands take long enough to be felt. */
export const BULK_CELLS = 2000;

export function formatInBulk(sheet: Worksheet, styles: Styles, box: Box, format: Format): void {
  const style = styleOf(format);
  if (Object.keys(style).length === 0 && !format.borders) return;
  const { top, bottom, left, right, insideHorizontal, insideVertical } = format.borders ?? {};
  const cells = sheet.getCellMatrix();
  const linesAt = (down: number, across: number): Record<string, string | undefined> => ({
    t: down === 0 ? top : insideHorizontal,
    b: down === box.rows - 1 ? bottom : insideHorizontal,
    l: across === 0 ? left : insideVertical,
    r: across === box.columns - 1 ? right : insideVertical,
  });
  // For each set of the box's edges that a cell may lie on, the new style's id by the old one's.
  const bySides: Map<unknown, string>[] = [];
  for (let down = 0; down < box.rows; down++) {
    for (let across = 0; across < box.columns; across++) {
      const cell = cells.getValue(box.row + down, box.column + across);
      const side =
        Number(down === 0) +
        2 * Number(down === box.rows - 1) +
        4 * Number(across === 0) +
        8 * Number(across === box.columns - 1);
      const known = (bySides[side] ??= new Map());
      if (!known.has(cell?.s))
        known.set(cell?.s, styles.setValue(overlay(styles.getStyleByCell(cell) ?? {}, style, linesAt(down, across)))!);
      cells.setValue(box.row + down, box.column + across, { ...cell, s: known.get(cell?.s) });
    }
  }
}

function overlay(below: IStyleData, style: IStyleData, lines: Record<string, string | undefined>): IStyleData {
  const drawn = Object.entries(lines).flatMap(([side, rgb]) =>
    rgb ? [[side, { s: BorderStyleTypes.THIN, cl: { rgb } }]] : [],
  );
  const bd: IBorderData = { ...below.bd, ...Object.fromEntries(drawn) };
  return { ...below, ...style, ...(drawn.length > 0 && { bd }) };
}
