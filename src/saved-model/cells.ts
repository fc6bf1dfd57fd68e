/** The values and formulas of the sheets that a model reaches. Each sheet is read once, when it is first needed. */

import { type Area, type Box, cellCount, holds, intersect, span } from "../cells/sheet/area";
import type { CellFormula } from "../cells/sheet/formulas";
import { type Cell, cellAt, createGrid, type Grid } from "../cells/sheet/grid";
import { sheetNamed } from "../cells/sheet/load";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import { LIMITS, PastLimit } from "./declined";

/** On a sheet that is too large to read whole, this corner is read together with the model's own ranges. */
const CORNER: Box = { row: 0, column: 0, rows: 2000, columns: 100 };

export function cellOf({ sheet, row, column, columns }: Area, index: number): Area {
  return { sheet, row: row + Math.floor(index / columns), column: column + (index % columns), rows: 1, columns: 1 };
}

export class SheetCells {
  constructor(
    readonly name: string,
    /** What was read. It holds the variable cells, and every value unless the sheet is past the limit. */
    readonly box: Box,
    private readonly used: Box | null,
    private readonly grid: Grid,
    readonly formulas: readonly CellFormula[],
  ) {}

  valueAt(row: number, column: number): Cell {
    return cellAt(this.grid, row - this.box.row, column - this.box.column);
  }

  /** A cell's place in `box`, counting row by row, or -1 outside it. */
  placeOf(row: number, column: number): number {
    const { box } = this;
    const [down, across] = [row - box.row, column - box.column];
    return down < 0 || across < 0 || down >= box.rows || across >= box.columns ? -1 : down * box.columns + across;
  }

  /** Whether every value in the area was read. */
  covers(area: Box): boolean {
    if (!this.used || holds(this.box, this.used)) return true;
    const inUse = intersect(area, this.used);
    return !inUse || holds(this.box, inUse);
  }
}

export class Cells {
  private readonly sheets = new Map<string, SheetCells>();

  constructor(
    private readonly book: Workbook,
    private readonly outline: Outline,
    private readonly variables: readonly Area[],
  ) {}

  /** Undefined until the sheet has been loaded. */
  sheet(name: string): SheetCells | undefined {
    return this.sheets.get(name);
  }

  /** The value of an area's first cell, or of one at a distance from it. It is blank on a sheet that was not loaded. */
  valueAt({ sheet, row, column }: Area, down = 0, across = 0): Cell {
    return this.sheets.get(sheet)?.valueAt(row + down, column + across) ?? null;
  }

  async load(name: string): Promise<SheetCells> {
    const { used } = sheetNamed(this.outline, name);
    const own: Box[] = this.variables.filter(({ sheet }) => sheet === name);
    const wanted = used && cellCount(used) > LIMITS.sheetCells ? intersect(used, own.reduce(span, CORNER)) : used;
    const box = own.reduce(span, wanted ?? own[0] ?? { row: 0, column: 0, rows: 0, columns: 0 });
    if (cellCount(box) > LIMITS.sheetCells) throw new PastLimit(LIMITS.sheetCells, "cells on a sheet");
    const area = { ...box, sheet: name };
    const [[grid], formulas] = wanted
      ? await Promise.all([this.book.read([area]), this.book.formulas(area)])
      : [[createGrid(0, 0)], []];
    // A label such as "=" or "=>" is a text, though Excel lists it among the formulas.
    const isText = ({ row, column, text }: CellFormula): boolean =>
      cellAt(grid, row - box.row, column - box.column) === `=${text}`;
    const sheet = new SheetCells(
      name,
      box,
      used,
      grid,
      formulas.filter((formula) => !isText(formula)),
    );
    this.sheets.set(name, sheet);
    return sheet;
  }
}
