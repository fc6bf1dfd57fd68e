import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cellAt } from "../../src/cells/sheet/grid";
import type { Workbook } from "../../src/cells/sheet/workbook";

/** Gives paths in a temporary folder that lasts as long as the test file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "ldvam-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names: string[]) => join(folder, ...names);
}

export function recorder() {
  const seen = { out: "", err: "" };
  const terminal = { out: (text: string) => void (seen.out += text), err: (text: string) => void (seen.err += text) };
  return { seen, terminal };
}

/** A sheet's values from A1 to its last one, as the table reader gets them. */
export async function valuesOf(book: Workbook, sheetIndex = 0) {
  const { name, used } = (await book.outline()).sheets[sheetIndex];
  if (!used) return [];
  const [rows, columns] = [used.row + used.rows, used.column + used.columns];
  const [grid] = await book.read([{ sheet: name, row: 0, column: 0, rows, columns }]);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cellAt(grid, row, column)),
  );
}
