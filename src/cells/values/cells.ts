/** What a cell means as a cost, an amount or a limit. */

import type { Problem } from "../../core/problem";
import type { DiagnosticKind } from "../diagnostic";
import type { Cell } from "../sheet/grid";
import { type DecimalMark, isEndless, isNoLimit, parseNumber, provenMark, type TextNumber, tidy } from "./numbers";
import { indexAt, kindAt, subview, type GridView, roughNumberAt, textAt, valueAt } from "../sheet/grid-view";
import { sumOf } from "./sums";
import { figure, Findings, quote, diagnosticOn } from "./diagnostics";
import type { Separators } from "../sheet/workbook";

export type Meaning = "cost" | "supply" | "demand" | "capacity" | "minimum" | "quantity";

export type Row = ArrayLike<number | null>;

type Limits = Pick<Problem, "costs" | "capacities" | "minimums">;

/** What is wrong with a cell, as the rest of a sentence that starts with its address. */
interface Fault {
  readonly predicate: string;
  readonly kind?: DiagnosticKind;
}

const REMEDY: Record<Meaning, string> = {
  cost: "Enter a number, or x to close the route.",
  supply: "Enter the supply as a number, 0 if there is none.",
  demand: "Enter the demand as a number, 0 if there is none.",
  capacity: "Enter a number, 0 to close the route, or inf for no limit.",
  minimum: "Enter a number, or 0 for no minimum.",
  quantity: "Enter the quantity shipped, or 0.",
};

/** Reads the cells of one table. A bad cell is recorded as a fault and read as 0, so that reading goes on. */
export class CellReader extends Findings {
  private readonly parsed = new Map<string, TextNumber | null>();
  /** The first supply that has no limit. */
  private unlimited: GridView | undefined;
  private provenMarks: Set<DecimalMark> | undefined;

  /** `views` are all the table's ranges, whose other cells may tell what `1,234` means. */
  constructor(
    private readonly views: readonly GridView[],
    private readonly settings: { readonly blankCosts?: "closed" | "zero"; readonly separators?: Separators },
  ) {
    super();
  }

  /** Null is a closed route among costs, and no limit among limits. */
  cell(meaning: Meaning, view: GridView, row: number, column = 0): number | null {
    const value = this.interpret(meaning, view, row, column);
    if (value === Infinity) this.unlimited ??= subview(view, row, column, 1, 1);
    if (value === null || typeof value === "number") return value;
    this.fault(() => diagnosticOn(subview(view, row, column, 1, 1), value.predicate, value.kind));
    return 0;
  }

  /** The amounts in some rows of a line. Where one line holds both sides, a minus sign may mark either of them. */
  amounts(meaning: Meaning, line: GridView, rows: readonly number[], shared = false): number[] {
    const isMarked = shared && rows.every((row) => roughNumberAt(line, row) <= 0);
    return rows.map((row) => {
      const value = isMarked ? this.interpret("cost", line, row, 0) : null;
      return typeof value === "number" ? Math.abs(value) : (this.cell(meaning, line, row) ?? 0);
    });
  }

  /** A table's supplies must be finite, so one without a limit becomes the whole demand, which it can never exceed. */
  bounded(supply: readonly number[], demand: readonly number[]): number[] {
    const total = sumOf(demand);
    if (this.unlimited)
      this.notice(this.unlimited, `sets no limit, so it was read as the whole demand, ${figure(total)}.`);
    return supply.map((amount) => (amount === Infinity ? total : amount));
  }

  /** Records a fault at a minimum that its own route cannot carry. */
  checkMinimum({ costs, capacities, minimums }: Limits, i: number, j: number, cell: () => GridView): void {
    const minimum = minimums?.[i][j] ?? 0;
    const capacity = costs[i][j] === null ? 0 : (capacities?.[i][j] ?? Infinity);
    if (minimum <= capacity) return;
    const [cause, remedy] =
      costs[i][j] === null ? ["is closed", "open the route"] : [`has a capacity of ${capacity}`, "raise the capacity"];
    this.fault(() =>
      diagnosticOn(cell(), `is a minimum of ${minimum}, but its route ${cause}. Lower it, or ${remedy}.`),
    );
  }

  /** Every row of the view. A row of plain numbers is a view of the grid, not a copy, unless the view is transposed. */
  rows(meaning: Meaning, view: GridView): Row[] {
    const rows: Row[] = [];
    const least = meaning === "cost" ? -Number.MAX_VALUE : 0;
    for (let row = 0; row < view.rows; row++) {
      const numbers = rawRow(view, row);
      let column = meaning === "cost" && isAllFinite(numbers) ? view.columns : firstUnusable(numbers, 0, least);
      const values: Float64Array | (number | null)[] = column < view.columns ? listOf(numbers) : numbers;
      for (; column < view.columns; column = firstUnusable(numbers, column + 1, least)) {
        (values as (number | null)[])[column] = this.cell(meaning, view, row, column);
      }
      rows.push(values);
    }
    return rows;
  }

  /** The cell's value, or else what is wrong with it. */
  private interpret(meaning: Meaning, view: GridView, row: number, column: number): number | null | Fault {
    const cell = valueAt(view, row, column);
    const kind = kindAt(view, row, column);
    if (kind === "blank") return this.blank(meaning);
    if (kind === "marker" && !(meaning === "cost" && isNoLimit(cell as string))) {
      const endless = meaning !== "cost" && isEndless(cell as string);
      if (endless && meaning === "supply") return Infinity;
      if (meaning === "cost" || (endless ? meaning === "capacity" : meaning === "minimum")) return null;
      if (meaning === "quantity" && !endless) return 0;
    }
    if (kind !== "number") return { predicate: `holds ${show(cell, textAt(view, row, column))}. ${REMEDY[meaning]}` };
    const value = typeof cell === "number" ? cell : this.fromText(cell as string);
    if (Number.isNaN(value)) {
      const predicate = `holds the text ${quote(tidy(cell as string))}, whose separator could mark thousands or decimals. Enter it as a number.`;
      return { predicate, kind: "ambiguous-number" };
    }
    if (!Number.isFinite(value)) return { predicate: `holds a number too large to work with. ${REMEDY[meaning]}` };
    return value < 0 && meaning !== "cost"
      ? { predicate: `is ${value}, and a ${meaning} cannot be negative. Enter 0 or more.` }
      : value;
  }

  private blank(meaning: Meaning): number | null | Fault {
    if (meaning === "capacity" || meaning === "minimum") return null;
    const { blankCosts } = this.settings;
    if (meaning === "quantity") return 0;
    if (meaning === "cost" && blankCosts) return blankCosts === "zero" ? 0 : null;
    return { predicate: `is blank. ${REMEDY[meaning]}`, kind: meaning === "cost" ? "blank-cost" : "blank-cell" };
  }

  private parse(text: string): TextNumber | null {
    let number = this.parsed.get(text);
    if (number === undefined) this.parsed.set(text, (number = parseNumber(text)));
    return number;
  }

  /** The rest of the table speaks before the workbook's separators, since text often comes from another country. */
  private fromText(text: string): number {
    const number = this.parse(text)!;
    if (number["."] === number[","]) return number["."];
    const own = provenMark(number);
    if (own) return number[own];
    const proven = [...(this.provenMarks ??= this.findMarks())];
    if (proven.length === 1) return number[proven[0]];
    const [separator, other] = text.includes(",") ? ([",", "."] as const) : ([".", ","] as const);
    if (separator === this.settings.separators?.decimal) return number[separator];
    return separator === this.settings.separators?.thousands ? number[other] : NaN;
  }

  private findMarks(): Set<DecimalMark> {
    const marks = new Set<DecimalMark>();
    for (const view of this.views) {
      for (let row = 0; row < view.rows; row++) {
        for (let column = 0; column < view.columns; column++) {
          const cell = valueAt(view, row, column);
          const number = typeof cell === "string" && this.parse(cell);
          const mark = number && provenMark(number);
          if (mark) marks.add(mark);
        }
      }
    }
    return marks;
  }
}

function show(cell: Cell, text: string): string {
  if (typeof cell === "string") return `the text ${quote(text)}`;
  return typeof cell === "boolean" ? text : `the error ${text}`;
}

/** A row's numbers, with NaN for every other cell. */
function rawRow(view: GridView, row: number): Float64Array {
  const { numbers, columns: width } = view.backing.grid;
  const first = indexAt(view, row, 0);
  const last = indexAt(view, row, view.columns - 1);
  const inside = first >= 0 && last >= 0;
  if (inside && !view.transposed) return numbers.subarray(first, last + 1);
  const copy = new Float64Array(view.columns);
  if (inside) for (let column = 0; column < copy.length; column++) copy[column] = numbers[first + column * width];
  else for (let column = 0; column < copy.length; column++) copy[column] = numbers[indexAt(view, row, column)];
  return copy;
}

/** A sum is quicker than a test of each number, and is finite only if they all are. */
function isAllFinite(numbers: Float64Array): boolean {
  const last = numbers.length - 1;
  let front = 0;
  let back = 0;
  for (let column = 0; 2 * column <= last; column++) {
    front += numbers[column];
    back += numbers[last - column];
  }
  return Number.isFinite(front + back);
}

function firstUnusable(numbers: Float64Array, from: number, least: number): number {
  const most = Number.MAX_VALUE;
  let column = from;
  while (column < numbers.length && numbers[column] >= least && numbers[column] <= most) column++;
  return column;
}

function listOf(numbers: Float64Array): number[] {
  const list = new Array<number>(numbers.length);
  for (let column = 0; column < numbers.length; column++) list[column] = numbers[column];
  return list;
}
