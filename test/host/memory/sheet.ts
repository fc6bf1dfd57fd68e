/** One sheet of the in-memory book. */
import { type Box, intersect } from "../../../src/cells/sheet/area";
import type { Chart, Format, FunctionCall, Highlight, PageSetup, Picture, Value } from "../book";
import type { Matrix } from "./builtins";
import type { Expression } from "./parse";

/** A call of a custom function, kept for as long as its arguments stay the same. */
export interface Invocation {
  readonly args: string;
  readonly call: FunctionCall;
  values?: Matrix;
}

export class FormulaCell {
  readonly invocations = new Map<Expression, Invocation>();

  constructor(
    /** As it was entered: it does not show references that have moved since. */
    readonly formula: string,
    readonly expression: Expression,
    /** Whether it calls the add-in or may spill, and so must be calculated before anyone asks for it. */
    readonly eager: boolean,
  ) {}

  cancel(): void {
    this.invocations.forEach(({ call }) => call.cancel());
  }
}

export interface Spill extends Box {
  readonly values: Matrix;
}

export type Stored = Value | FormulaCell | undefined;

export class MemorySheet {
  /** Sparse in both directions. */
  readonly cells: (Stored[] | undefined)[] = [];
  /** Where its eager formulas are. */
  readonly eager = new Map<FormulaCell, Box>();
  spills: Spill[] = [];
  formats: { readonly box: Box; readonly format: Format }[] = [];
  readonly hidden = { row: new Set<number>(), column: new Set<number>() };
  readonly merges: Box[] = [];
  readonly highlights: Highlight[] = [];
  readonly charts: Chart[] = [];
  readonly pictures: Picture[] = [];
  gridlines = true;
  frozen = { rows: 0, columns: 0 };
  page: PageSetup = {};
  selected: Box = { row: 0, column: 0, rows: 1, columns: 1 };

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  put(row: number, column: number, stored: Stored): void {
    const line = (this.cells[row] ??= []);
    const old = line[column];
    if (old instanceof FormulaCell && this.eager.delete(old)) old.cancel();
    line[column] = stored ?? undefined;
    if (stored instanceof FormulaCell && stored.eager) this.eager.set(stored, { row, column, rows: 1, columns: 1 });
  }

  forEach(visit: (stored: Value | FormulaCell, row: number, column: number) => void): void {
    this.cells.forEach((line, row) => line?.forEach((stored, column) => stored != null && visit(stored, row, column)));
  }

  usedBox(): Box | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    const include = (row: number, column: number): void => {
      top = Math.min(top, row);
      left = Math.min(left, column);
      bottom = Math.max(bottom, row);
      right = Math.max(right, column);
    };
    this.forEach((_, row, column) => include(row, column));
    for (const { row, column, rows, columns } of this.spills) include(row + rows - 1, column + columns - 1);
    return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  /** All that was applied to one cell. Its borders are its own four sides. */
  formatAt(row: number, column: number): Format {
    let result: Format = {};
    for (const { box, format } of this.formats) {
      const { columnWidth, rowHeight, borders, ...plain } = format;
      if (columnWidth !== undefined && intersect(box, { ...box, column, columns: 1 }))
        result = { ...result, columnWidth };
      if (rowHeight !== undefined && intersect(box, { ...box, row, rows: 1 })) result = { ...result, rowHeight };
      if (!intersect(box, { row, column, rows: 1, columns: 1 })) continue;
      result = { ...result, ...plain };
      if (!borders) continue;
      const sides = Object.entries({
        top: row === box.row ? borders.top : borders.insideHorizontal,
        bottom: row === box.row + box.rows - 1 ? borders.bottom : borders.insideHorizontal,
        left: column === box.column ? borders.left : borders.insideVertical,
        right: column === box.column + box.columns - 1 ? borders.right : borders.insideVertical,
      }).filter(([, color]) => color);
      if (sides.length > 0) result = { ...result, borders: { ...result.borders, ...Object.fromEntries(sides) } };
    }
    return result;
  }
}
