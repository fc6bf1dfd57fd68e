/** Calculates the in-memory book. Plain formulas are worked out when they are read, the others after every edit. */
import { type Box, intersect } from "../../../src/cells/sheet/area";
import type { BookListener, CallSite, Value } from "../book";
import { AGGREGATES, BUILTINS, isError, type Matrix } from "./builtins";
import { type Expression, parts, type Reference } from "./parse";
import { FormulaCell, type Invocation, type MemorySheet, type Spill } from "./sheet";

const BUSY = "#BUSY!";
/** Spills can feed one another. This many links of such a chain are followed. */
const PASSES = 10;

const failed = (error: string): Matrix => [[{ error }]];
const isCustom = (part: Expression): boolean => part.kind === "call" && part.name.includes(".");

function maySpill(part: Expression): boolean {
  if (part.kind === "reference") return part.spill || (part.box !== null && part.box.rows * part.box.columns > 1);
  return part.kind === "call" && !(part.name in AGGREGATES) && part.args.some(maySpill);
}

export function formulaCell(formula: string, expression: Expression): FormulaCell {
  return new FormulaCell(formula, expression, maySpill(expression) || [...parts(expression)].some(isCustom));
}

export class Calculator {
  private readonly results = new Map<FormulaCell, Matrix>();
  private stale = false;

  constructor(
    private readonly sheets: readonly MemorySheet[],
    private readonly callFunction: BookListener["callFunction"],
  ) {}

  invalidate(): void {
    if (!this.stale) queueMicrotask(() => this.settle());
    this.stale = true;
  }

  settle(): void {
    if (!this.stale) return;
    this.stale = false;
    for (let pass = 0, changed = true; changed && pass < PASSES; pass++) {
      this.results.clear();
      changed = this.sheets.map((sheet) => this.respill(sheet)).includes(true);
    }
  }

  read(sheet: MemorySheet, { row, column, rows, columns }: Box): Matrix {
    const values: Matrix = [];
    for (let r = row; r < row + rows; r++) {
      const stored = sheet.cells[r] ?? [];
      const line = new Array<Value>(columns);
      for (let c = 0; c < columns; c++) {
        const cell = stored[column + c];
        line[c] =
          cell instanceof FormulaCell ? (this.result(cell)[0][0] ?? 0) : (cell ?? spilled(sheet, r, column + c));
      }
      values.push(line);
    }
    return values;
  }

  /** Returns whether any spill changed. */
  private respill(sheet: MemorySheet): boolean {
    const spills: Spill[] = [];
    for (const [cell, anchor] of sheet.eager) {
      const values = this.result(cell);
      const spill = { ...anchor, rows: values.length, columns: values[0].length, values };
      if (isFree(sheet, spill, spills)) spills.push(spill);
      else this.results.set(cell, failed("#SPILL!"));
    }
    const changed = JSON.stringify(spills) !== JSON.stringify(sheet.spills);
    sheet.spills = spills;
    return changed;
  }

  private result(cell: FormulaCell): Matrix {
    const known = this.results.get(cell);
    if (known) return known;
    // What a circular reference finds.
    this.results.set(cell, [[0]]);
    const values = this.evaluate(cell.expression, cell);
    this.results.set(cell, values);
    return values;
  }

  private evaluate(part: Expression, cell: FormulaCell): Matrix {
    if (part.kind === "omitted") return [[null]];
    if (part.kind === "constant") return [[part.value]];
    if (part.kind === "reference") return this.dereference(part);
    const args = part.args.map((arg) => this.evaluate(arg, cell));
    if (!isCustom(part)) return BUILTINS[part.name]?.(...args) ?? failed("#NAME?");
    if (args.some((arg) => arg.some((line) => line.some((value) => isError(value) && value.error === BUSY)))) {
      return failed(BUSY);
    }
    const given = args.map((arg, i) => (part.args[i].kind === "omitted" ? undefined : arg));
    return this.invoke(cell, part, part.name, given).values ?? failed(BUSY);
  }

  private dereference({ sheetId, box, spill }: Reference): Matrix {
    const sheet = this.sheets.find(({ id }) => id === sheetId);
    if (!sheet || !box) return failed("#REF!");
    const anchor = sheet.cells[box.row]?.[box.column];
    if (!spill) return this.read(sheet, box);
    return anchor instanceof FormulaCell ? this.result(anchor) : failed("#REF!");
  }

  private siteOf(cell: FormulaCell, call: Expression): CallSite {
    const sheet = this.sheets.find(({ eager }) => eager.has(cell))!;
    const args = (call.kind === "call" ? call.args : []).map((arg) =>
      arg.kind === "reference" && arg.box && arg.sheetId && !arg.spill
        ? { ...arg.box, sheetId: arg.sheetId }
        : undefined,
    );
    return { cell: { ...sheet.eager.get(cell)!, sheetId: sheet.id }, args };
  }

  /** New arguments cancel the call that is under way. */
  private invoke(cell: FormulaCell, part: Expression, name: string, given: (Matrix | undefined)[]): Invocation {
    const args = JSON.stringify(given);
    const last = cell.invocations.get(part);
    if (last?.args === args) return last;
    last?.call.cancel();
    const invocation: Invocation = { args, call: this.callFunction(name, given, this.siteOf(cell, part)) };
    cell.invocations.set(part, invocation);
    void invocation.call.result.then((values) => {
      invocation.values = values;
      this.invalidate();
    });
    return invocation;
  }
}

function spilled(sheet: MemorySheet, row: number, column: number): Value {
  for (const spill of sheet.spills) {
    const value = spill.values[row - spill.row]?.[column - spill.column];
    if (value !== undefined) return value ?? 0;
  }
  return null;
}

function isFree(sheet: MemorySheet, spill: Spill, others: readonly Spill[]): boolean {
  if (spill.rows * spill.columns === 1) return true;
  const occupied = (down: number, across: number): boolean =>
    down + across > 0 && sheet.cells[spill.row + down]?.[spill.column + across] !== undefined;
  return (
    !spill.values.some((line, down) => line.some((_, across) => occupied(down, across))) &&
    ![...others, ...sheet.merges].some((other) => intersect(other, spill))
  );
}
