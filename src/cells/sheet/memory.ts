/** A workbook held in memory, for files and for tests. */

import { type Area, type Box, intersect } from "./area";
import { type CellFormula, type DefinedName, namesForModels } from "./formulas";
import { type Cell, createGrid, fillGrid, type Grid } from "./grid";
import { sheetNamed } from "./load";
import type { Appearance, NamedArea, Separators, Workbook } from "./workbook";

/** A sheet's values in a packed form, such as a large file needs. */
export interface SheetCells {
  /** The smallest box that holds every value, or null if there are none. */
  readonly used: Box | null;
  /** Returns a grid of exactly the box's size. It may share its arrays with the sheet, so it must not be changed. */
  read(box: Box): Grid;
}

/** From A1. Rows may be short or missing, and so may cells. */
type Rows = readonly (readonly Cell[])[];

export interface MemorySheet {
  readonly name: string;
  /** A sheet gives its values in one of these two forms. */
  readonly rows?: Rows;
  readonly cells?: SheetCells;
  readonly hidden?: boolean;
  readonly merges?: readonly Box[];
  numberFormatAt?(row: number, column: number): string;
  /** Gives the formats and the struck-out cells of a box. */
  stylesIn?(box: Box): Pick<Appearance, "formats" | "struck">;
  readonly hiddenRows?: ReadonlySet<number>;
  readonly hiddenColumns?: ReadonlySet<number>;
  /** Their results are among the values. */
  readonly formulas?: readonly CellFormula[];
}

interface MemoryOptions {
  readonly names?: readonly NamedArea[];
  readonly definedNames?: readonly DefinedName[];
  readonly separators?: Separators;
}

const isFilled = (cell: Cell | undefined): boolean => cell != null && cell !== "";

function usedBox(rows: Rows): Box | null {
  let top = -1;
  let bottom = -1;
  let left = Infinity;
  let right = -1;
  rows.forEach((line, row) => {
    const first = line?.findIndex(isFilled) ?? -1;
    if (first < 0) return;
    let last = line.length - 1;
    while (!isFilled(line[last])) last--;
    [top, bottom, left, right] = [top < 0 ? row : top, row, Math.min(left, first), Math.max(right, last)];
  });
  return top < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

function gridAt(rows: Rows, area: Box): Grid {
  const grid = createGrid(area.rows, area.columns);
  const lines = rows.slice(area.row, area.row + area.rows);
  fillGrid(
    grid,
    Array.from(lines, (line) => line?.slice(area.column, area.column + area.columns) ?? []),
  );
  return grid;
}

function cellsOf({ cells, rows = [] }: MemorySheet): SheetCells {
  return (
    cells ?? {
      get used() {
        return usedBox(rows);
      },
      read: (box) => gridAt(rows, box),
    }
  );
}

function appearanceAt(sheet: MemorySheet, area: Area): Appearance {
  const { row, column, rows, columns } = area;
  const meets = (hidden: Iterable<number> = [], first: number, count: number): boolean =>
    [...hidden].some((index) => index >= first && index < first + count);
  return {
    numberFormat: sheet.numberFormatAt?.(row, column) ?? "General",
    hidden: meets(sheet.hiddenRows, row, rows) || meets(sheet.hiddenColumns, column, columns),
    ...sheet.stylesIn?.(area),
    ...(sheet.merges && { merges: sheet.merges.filter((merge) => intersect(merge, area)) }),
  };
}

export function memoryWorkbook(
  sheets: readonly MemorySheet[],
  { names = [], definedNames = [], separators }: MemoryOptions = {},
): Workbook {
  const outline = {
    sheets: sheets.map((sheet) => ({
      name: sheet.name,
      used: cellsOf(sheet).used,
      ...(sheet.hidden && { hidden: true }),
    })),
    names,
    separators,
    ...namesForModels(definedNames),
  };
  const sheetOf = (area: Area): MemorySheet => sheets[outline.sheets.indexOf(sheetNamed(outline, area.sheet))];
  return {
    outline: async () => outline,
    read: async (areas) => areas.map((area) => cellsOf(sheetOf(area)).read(area)),
    appearance: async (areas) => areas.map((area) => appearanceAt(sheetOf(area), area)),
    formulas: async (area) =>
      (sheetOf(area).formulas ?? []).filter(({ row, column }) => intersect(area, { row, column, rows: 1, columns: 1 })),
  };
}
