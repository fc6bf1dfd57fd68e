/** The areas that addresses, names and table references stand for. */

import { type Area, intersect, SHEET_COLUMNS, SHEET_ROWS } from "../cells/sheet/area";
import type { DefinedName } from "../cells/sheet/formulas";
import type { NamedArea, Outline } from "../cells/sheet/workbook";
import { quote } from "../cells/values/diagnostics";
import { Unsupported } from "../formula/unsupported";
import { type NameNode, parseFormula, type RangeNode, type TableNode, type Tree } from "../formula/syntax";

/** Where a formula stands. */
export interface Origin {
  readonly cells: Area;
  /** How far a shared formula's relative references move. */
  readonly down: number;
  readonly across: number;
  /** The name whose formula is being read, if any. */
  readonly within?: DefinedName;
}

/** A name's formula, as one cell sees it. */
export interface Named {
  readonly tree: Tree;
  readonly origin: Origin;
}

/** What a formula refers to, as far as its text tells. */
export interface Precedents {
  readonly areas: Area[];
  /** Whether it works out further references, which only evaluating it can tell. */
  computed: boolean;
  linked: boolean;
}

/** A range this long is taken to mean "to the end", and is cut where every sheet has ended. */
const OPEN_ENDED = 10_000;
/** These look at where their first argument is, and not at what it holds. */
const POSITIONAL = new Set(["ROW", "COLUMN", "ROWS", "COLUMNS", "OFFSET"]);
/** These add up as many cells as they search, however few their third argument names. */
const RESIZING = new Set(["SUMIF", "AVERAGEIF"]);
const COMPUTING = new Set(["OFFSET", "INDIRECT"]);

const keyOf = (name: string, sheet = ""): string => `${sheet}!${name}`.toLowerCase();

export class Addresses {
  private readonly sheets: Map<string, number>;
  private readonly names: Map<string, DefinedName>;
  private readonly trees = new Map<DefinedName, Tree>();
  private readonly tables: readonly NamedArea[];
  private readonly end = { rows: 1, columns: 1 };

  /** `variables` may be blank, and so lie beyond the cells in use. */
  constructor(
    private readonly outline: Outline,
    variables: readonly Area[] = [],
  ) {
    this.sheets = new Map(outline.sheets.map(({ name }, index) => [name.toLowerCase(), index]));
    this.names = new Map(outline.definedNames?.map((defined) => [keyOf(defined.name, defined.sheet), defined]));
    this.tables = outline.names.filter(({ kind }) => kind === "table");
    for (const box of [...outline.sheets.flatMap(({ used }) => used ?? []), ...variables]) {
      this.end.rows = Math.max(this.end.rows, box.row + box.rows);
      this.end.columns = Math.max(this.end.columns, box.column + box.columns);
    }
  }

  /**
   * What a name stands for in a cell. A sheet's own names come before the workbook's. A name's relative references are
   * written for A1, and move to the cell that uses it.
   */
  named({ name, sheet }: Omit<NameNode, "kind">, cells: Area): Named | undefined {
    const defined = this.names.get(keyOf(name, sheet ?? cells.sheet)) ?? this.names.get(keyOf(name));
    const origin = { cells, down: cells.row, across: cells.column, within: defined };
    if (!defined)
      return this.tableNamed(name) && { tree: { kind: "table", table: name, columns: [], sections: [] }, origin };
    if (!this.trees.has(defined)) this.trees.set(defined, parseFormula(defined.formula));
    return { tree: this.trees.get(defined)!, origin };
  }

  /** One area, unless the reference runs over several sheets. */
  areasOf(node: RangeNode | TableNode, origin: Origin): Area[] {
    if (node.kind === "table") return [this.tableArea(node, origin.cells)];
    const { top, left, bottom = top, right = left, $top, $left, $bottom, $right } = node.range;
    const moved = (line: number | null, fixed: unknown, by: number, count: number, whole: number): number => {
      if (line === null || fixed) return line ?? whole;
      if (!origin.within?.live || origin.within.name.startsWith("solver_")) return (line + by + count) % count;
      throw new Unsupported(
        `uses the name ${quote(origin.within.name)}, whose reference is relative. Refer to the cell directly, or put $ signs in the name.`,
      );
    };
    const { down, across } = origin;
    const rows = [moved(top, $top, down, SHEET_ROWS, 0), moved(bottom, $bottom, down, SHEET_ROWS, SHEET_ROWS - 1)];
    const columns = [
      moved(left, $left, across, SHEET_COLUMNS, 0),
      moved(right, $right, across, SHEET_COLUMNS, SHEET_COLUMNS - 1),
    ];
    const length = ([first, last]: number[], end: number): number => {
      const count = Math.abs(last - first) + 1;
      return count > OPEN_ENDED ? Math.min(count, Math.max(2, end)) : count;
    };
    return this.sheetsOf(node.sheet ?? origin.cells.sheet).map((sheet) => ({
      sheet,
      row: Math.min(rows[0], rows[1]),
      column: Math.min(columns[0], columns[1]),
      rows: length(rows, this.end.rows),
      columns: length(columns, this.end.columns),
    }));
  }

  precedentsOf(formula: Named): Precedents {
    const found: Precedents = { areas: [], computed: false, linked: false };
    const stack = [formula];
    const followed = new Set<Tree>();
    const follow = (name: Omit<NameNode, "kind">): void => {
      const named = this.named(name, formula.origin.cells);
      if (named && !followed.has(named.tree)) stack.push(named);
      if (named) followed.add(named.tree);
    };
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { tree: node, origin } = next;
      const push = (trees: readonly Tree[]): void => trees.forEach((tree) => stack.push({ tree, origin }));
      if (node.kind === "range" || node.kind === "table") found.areas.push(...this.areasOf(node, origin));
      else if (node.kind === "name") follow(node);
      else if (node.kind === "link") found.linked = true;
      else if (node.kind === "call") {
        // A name may stand for a LAMBDA.
        follow(node);
        found.computed ||= COMPUTING.has(node.name);
        if (RESIZING.has(node.name) && node.args.length === 3) {
          const [searched, summed] = [0, 2].map((at) => this.areaOf({ tree: node.args[at], origin }));
          if (searched && summed) found.areas.push({ ...summed, rows: searched.rows, columns: searched.columns });
        }
        push(node.args.slice(POSITIONAL.has(node.name) && node.args[0]?.kind === "range" ? 1 : 0));
      } else if ("args" in node) {
        found.computed ||= node.kind === "chain" && node.operators.includes(":");
        push(node.args);
      }
    }
    return found;
  }

  /** The area of an address, or of a name for one. */
  areaOf(written: Named): Area | undefined {
    const named = written.tree.kind === "name" ? this.named(written.tree, written.origin.cells) : written;
    if (named?.tree.kind !== "range" && named?.tree.kind !== "table") return undefined;
    return this.areasOf(named.tree, named.origin)[0];
  }

  private sheetsOf(written: string): string[] {
    const [first, last = first] = written.split(":").map((name) => {
      const index = this.sheets.get(name.toLowerCase());
      if (index !== undefined) return index;
      throw new Unsupported(`refers to a sheet called ${quote(name)}, and there is none. Point it at the right cells.`);
    });
    return this.outline.sheets.slice(Math.min(first, last), Math.max(first, last) + 1).map(({ name }) => name);
  }

  private tableNamed(name: string): NamedArea | undefined {
    return this.tables.find((table) => table.name.toLowerCase() === name.toLowerCase());
  }

  private tableArea({ table: name, columns, sections }: TableNode, cells: Area): Area {
    const holds = ({ area }: NamedArea): unknown =>
      area.sheet === cells.sheet && intersect(cells, { ...area, rows: area.rows + 1 });
    const table = name ? this.tableNamed(name) : this.tables.find(holds);
    const headings = table?.columns?.map((heading) => heading.toLowerCase()) ?? [];
    const places = columns.map((column) => headings.indexOf(column.toLowerCase()));
    if (!table || places.includes(-1)) {
      throw new Unsupported(
        `refers to ${name}[${columns.join(":")}], which is no table's column. Point it at the right cells.`,
      );
    }
    const { area } = table;
    const [head, foot] = [area.row, area.row + area.rows];
    const spans: Record<string, number[]> = {
      headers: [head],
      data: [table.headerless ? head : head + 1, foot - 1],
      totals: [foot],
      all: [head, foot - 1],
      "this row": [cells.row],
    };
    const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) => spans[section]);
    const across = places.length > 0 ? places : [0, area.columns - 1];
    const [row, left] = [Math.min(...rows), Math.min(...across)];
    const size = { rows: Math.max(...rows) - row + 1, columns: Math.max(...across) - left + 1 };
    return { sheet: area.sheet, row, column: area.column + left, ...size };
  }
}
