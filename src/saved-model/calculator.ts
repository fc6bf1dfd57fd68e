/**
 * Works out cells as linear expressions in the variables. It walks from a range to its precedents depth first, on a stack
 * of its own, so a chain of formulas may be any length. Each formula and each range is visited once.
 *
 * A formula that no variable feeds keeps the value that the sheet shows, whatever functions it uses. Any other is
 * evaluated, and must give what the sheet shows for the plan that is in the cells now.
 */

import { countText } from "../core/format";
import { type Area, areaName, cellCount, intersect } from "../cells/sheet/area";
import type { CellFormula } from "../cells/sheet/formulas";
import { cellOf, type Cells, type SheetCells } from "./cells";
import { type Book, CellScope } from "./cell-scope";
import { Declined, LIMITS, PastLimit } from "./declined";
import type { Addresses, Origin, Precedents } from "./addresses";
import { DELETED, evaluateFormula } from "../formula/evaluate";
import { Linear } from "../formula/linear";
import { Unsupported } from "../formula/unsupported";
import { parseFormula, type Tree } from "../formula/syntax";
import { isError, Matrix, matrixOf, type Scalar, stretchedAt, type Value } from "../formula/values";
import { areaOf, Reference } from "./reference";
import { RunningSums } from "./running-sums";
import { checkAgainstSheet, isUncalculated } from "./reproduce";
import type { Variables } from "./variables";

/** Ranges that a formula multiplies or matches cell by cell. */
export interface Pairing {
  readonly kind: "product" | "match";
  readonly formula: Area;
  readonly areas: readonly Area[];
}

/** A formula, or with no `source` a range of cells. */
interface Node {
  readonly area: Area;
  readonly source?: CellFormula;
  state: "new" | "open" | "done";
  /** Whether a variable may feed it. */
  varies: boolean;
  /** A formula's cells row by row, unless the sheet's own values stand. */
  result?: Scalar[] | Declined;
  /** Whether a range is among `reads`. */
  isListed?: boolean;
  /** What it reads. These are kept only while it is open. */
  inputs?: Entry[];
  parsed?: { readonly tree: Tree; readonly precedents: Precedents };
}

type Entry = Node | Linear;

/** A formula worked out a reference to cells that have yet to be evaluated. It is tried again after them. */
class Waiting {
  constructor(readonly area: Area) {}
}

const SUBTOTAL = /\bSUBTOTAL\(/i;
/** The clock is looked at once in so many steps. */
const CLOCK_STEPS = 20_000;
const CIRCULAR = "is part of a circular reference. Change its formula so that it does not depend on itself.";

const keyOf = ({ sheet, row, column, rows, columns }: Area): string => `${row} ${column} ${rows} ${columns} ${sheet}`;

export class Calculator implements Book {
  /** Every pairing so far, but those of single cells only while `pairsCells` is set. */
  readonly pairings: Pairing[] = [];
  pairsCells = false;
  /** The cells and ranges that formulas refer to. A range is listed with the first formula that does. */
  readonly reads: { readonly area: Area; readonly formula: Area }[] = [];
  /** Constant cells whose value is from another file. */
  readonly links: Area[] = [];
  readonly running = new RunningSums();
  /** The ranges that SUBTOTAL adds up, which it does differently where rows are hidden. */
  readonly subtotals: { readonly area: Area; readonly formula: Area }[] = [];

  /** For each sheet, the variable or the formula at each of its places. */
  private readonly entries = new Map<string, (Entry | undefined)[]>();
  private readonly ranges = new Map<string, Node>();
  private readonly remembered = new Map<string, unknown>();
  private readonly sharedTrees = new Map<string, Tree>();
  private steps = 0;
  private nextLook = 0;
  private formulas = 0;

  constructor(
    private readonly cells: Cells,
    readonly addresses: Addresses,
    private readonly variables: Variables,
    readonly isNonNegative: (variable: number) => boolean,
    /** It throws if the time is up. */
    private readonly checkTime: () => void,
  ) {}

  readonly spend = (steps: number): void => {
    if ((this.steps += steps) > LIMITS.steps) throw new PastLimit(LIMITS.steps, "steps of calculation");
    if (this.steps < this.nextLook) return;
    this.nextLook = this.steps + CLOCK_STEPS;
    this.checkTime();
  };

  /** The value of one of Solver's names, as an array formula in `home` would have it. Throws an Unsupported or a Declined. */
  async evaluate(tree: Tree, home: Area): Promise<Value> {
    const scope = new CellScope(this, { cells: home, down: 0, across: 0 });
    for (;;) {
      try {
        return evaluateFormula(tree, scope, true);
      } catch (error) {
        if (!(error instanceof Waiting)) throw error;
        await this.settle(error.area);
      }
    }
  }

  async load(name: string): Promise<void> {
    if (this.entries.has(name)) return;
    const sheet = await this.cells.load(name);
    const entries = new Array<Entry | undefined>(cellCount(sheet.box));
    for (const source of sheet.formulas) {
      const { row, column, rows, columns } = source;
      const node: Node = { area: { sheet: name, row, column, rows, columns }, source, state: "new", varies: false };
      forEachPlace(sheet, node.area, (place) => (entries[place] = node));
    }
    this.variables.cells.forEach(({ sheet: home, row, column }, index) => {
      if (home !== name) return;
      const now = sheet.valueAt(row, column);
      entries[sheet.placeOf(row, column)] = Linear.ofVariable(index, typeof now === "number" ? now : undefined);
    });
    this.entries.set(name, entries);
  }

  private entryAt(sheet: string, row: number, column: number): Entry | undefined {
    return this.entries.get(sheet)?.[this.cells.sheet(sheet)!.placeOf(row, column)];
  }

  /** What stands for an area on a loaded sheet. A constant cell needs nothing. */
  private entryFor(area: Area, reader?: Area): Entry | undefined {
    if (!this.cells.sheet(area.sheet)!.covers(area)) {
      const limit = countText(LIMITS.sheetCells);
      throw new Unsupported(
        `reads ${areaName(area)}, on a sheet of more than ${limit} cells. Move the model's data to a smaller sheet.`,
      );
    }
    if (cellCount(area) === 1) {
      const entry = this.entryAt(area.sheet, area.row, area.column);
      if (reader && !(entry instanceof Linear)) this.reads.push({ area, formula: reader });
      return entry;
    }
    const key = keyOf(area);
    if (!this.ranges.has(key)) {
      this.ranges.set(key, { area, state: "new", varies: false });
      this.running.note(area);
    }
    const node = this.ranges.get(key)!;
    if (reader && !node.isListed) this.reads.push({ area, formula: reader });
    node.isListed ||= reader !== undefined;
    return node;
  }

  private async settle(area: Area): Promise<void> {
    const stack: Node[] = [];
    const push = (entry: Entry | undefined): void => void (isNew(entry) && stack.push(entry));
    await this.load(area.sheet);
    push(this.entryFor(area));
    for (let node = stack.at(-1); node; node = stack.at(-1)) {
      try {
        if (node.state === "done") stack.pop();
        else if (node.state === "open") this.finish(node);
        else {
          const areas = node.source ? this.parse(node, node.source).areas : [];
          for (const { sheet } of areas) if (!this.entries.has(sheet)) await this.load(sheet);
          node.inputs = node.source
            ? areas.flatMap((read) => this.entryFor(read, node.area) ?? [])
            : this.entriesIn(node.area);
          node.state = "open";
          node.inputs.forEach(push);
        }
      } catch (error) {
        if (error instanceof Waiting) {
          await this.load(error.area.sheet);
          if (this.cells.sheet(error.area.sheet)!.covers(error.area)) push(this.entryFor(error.area));
        } else if (error instanceof Unsupported) close(node, true, declinedIn(cellOf(node.area, 0), error));
        else if (error instanceof Declined && !(error instanceof PastLimit)) close(node, true, error);
        else throw error;
      }
    }
  }

  private entriesIn(area: Area): Entry[] {
    if (this.running.has(area)) {
      const lastRow = { ...area, row: area.row + area.rows - 1, rows: 1 };
      return [...this.entriesIn(lastRow), this.entryFor({ ...area, rows: area.rows - 1 })!];
    }
    const [sheet, entries] = [this.cells.sheet(area.sheet)!, this.entries.get(area.sheet)!];
    const found: Entry[] = [];
    this.spend(cellCount(intersect(area, sheet.box) ?? { ...area, rows: 0 }));
    forEachPlace(
      sheet,
      area,
      (place) => entries[place] && entries[place] !== found.at(-1) && found.push(entries[place]),
    );
    return found;
  }

  private parse(node: Node, { text, writtenFor }: CellFormula): Precedents {
    if (++this.formulas > LIMITS.formulas) throw new PastLimit(LIMITS.formulas, "formulas");
    const tree = this.sharedTrees.get(text) ?? parseFormula(text);
    if (writtenFor) this.sharedTrees.set(text, tree);
    node.parsed = { tree, precedents: this.addresses.precedentsOf({ tree, origin: originOf(node) }) };
    this.spend(node.parsed.precedents.areas.length);
    return node.parsed.precedents;
  }

  private finish(node: Node): void {
    const { area, source, parsed, inputs = [] } = node;
    // An input that is still open leads back here, and counts as varying so that reading it is declined.
    const varies = inputs.some((input) => input instanceof Linear || input.varies || input.state === "open");
    if (!source || !parsed) return close(node, varies);
    const shown = this.cells.valueAt(area);
    if (!varies && !parsed.precedents.computed && !isUncalculated(shown)) {
      if (isError(shown) && source.text.includes("#REF!")) throw new Unsupported(DELETED);
      if (parsed.precedents.linked) this.links.push(area);
      return close(node, false);
    }
    const value = matrixOf(
      evaluateFormula(parsed.tree, new CellScope(this, originOf(node), source.isOrdinary), source.isArray ?? false),
    );
    const result = Array.from({ length: cellCount(area) }, (_, index) => {
      const cell = cellOf(area, index);
      const own = stretchedAt(value, cell.row - area.row, cell.column - area.column) ?? 0;
      checkAgainstSheet(cell, own, this.cells.valueAt(cell));
      return isError(own) ? { source: cell, ...own } : own;
    });
    close(
      node,
      result.some((own) => own instanceof Linear),
      result,
    );
  }

  readonly range = (area: Area): Reference => {
    const [sheet, entries] = [this.cells.sheet(area.sheet), this.entries.get(area.sheet)];
    if (!sheet || !entries || isNew(this.entryFor(area))) throw new Waiting(area);
    const at = (down: number, across: number): Scalar => {
      const [row, column] = [area.row + down, area.column + across];
      const entry = entries[sheet.placeOf(row, column)];
      if (entry instanceof Linear) return entry;
      if (entry?.state === "new") throw new Waiting({ sheet: area.sheet, row, column, rows: 1, columns: 1 });
      if (entry?.state === "open") throw new Unsupported(CIRCULAR);
      if (entry?.result instanceof Declined) throw entry.result;
      if (entry?.result) return entry.result[(row - entry.area.row) * entry.area.columns + column - entry.area.column];
      // No formula gives a blank, so one that shows nothing holds an empty text, which is not equal to 0.
      const value = sheet.valueAt(row, column) ?? (entry ? "" : null);
      return isError(value)
        ? { ...value, ...{ source: { sheet: area.sheet, row, column, rows: 1, columns: 1 } } }
        : value;
    };
    return new Reference(area, at);
  };

  isConstant(areas: readonly Area[]): boolean {
    return areas.every((area) => {
      const entry = this.entryFor(this.range(area).area);
      return !(entry instanceof Linear || entry?.varies);
    });
  }

  forSubtotal(area: Area, formula: Area): Matrix {
    const { at } = this.range(area);
    this.subtotals.push({ area, formula });
    return new Matrix(area.rows, area.columns, (down, across) => {
      const entry = this.entryAt(area.sheet, area.row + down, area.column + across);
      return !(entry instanceof Linear) && SUBTOTAL.test(entry?.source?.text ?? "") ? null : at(down, across);
    });
  }

  spill(anchor: Area): Area {
    const entry = this.entryAt(anchor.sheet, anchor.row, anchor.column);
    return entry && !(entry instanceof Linear) ? entry.area : anchor;
  }

  readonly remember = <T>(range: Matrix, work: () => T): T => {
    if (!(range instanceof Reference)) return work();
    const key = keyOf(range.area);
    if (!this.remembered.has(key)) this.remembered.set(key, work());
    return this.remembered.get(key) as T;
  };

  pair(kind: Pairing["kind"], ranges: readonly Matrix[], formula: Area): void {
    const areas = ranges.flatMap((range) => areaOf(range) ?? []);
    const isWanted = areas.length > 1 && (this.pairsCells || cellCount(areas[0]) > 1);
    if (isWanted) this.pairings.push({ kind, formula, areas });
  }
}

const declinedIn = (cell: Area, { message }: Unsupported): Declined =>
  new Declined(`${areaName(cell)} ${message}`, cell);

const isNew = (entry: Entry | undefined): entry is Node => !(entry instanceof Linear) && entry?.state === "new";

function close(node: Node, varies: boolean, result?: Node["result"]): void {
  Object.assign(node, { state: "done", varies, result, inputs: undefined, parsed: undefined });
}

function originOf({ area, source }: Node): Origin {
  const { row, column } = source?.writtenFor ?? area;
  return { cells: area, down: area.row - row, across: area.column - column };
}

function forEachPlace(sheet: SheetCells, area: Area, visit: (place: number) => unknown): void {
  const { row, column, rows, columns } = intersect(area, sheet.box) ?? { ...area, rows: 0 };
  for (let down = 0; down < rows; down++) {
    const first = sheet.placeOf(row + down, column);
    for (let across = 0; across < columns; across++) visit(first + across);
  }
}
