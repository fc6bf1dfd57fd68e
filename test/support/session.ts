/** A seeded user who types a problem onto the sheet Data in no particular order, and does other things in between. */
import { cellName } from "../../src/cells/sheet/area";
import { seeded } from "./random";

type Axis = "row" | "column";

/** What the user can do, on the store or in a browser. Lines count from 0. */
export interface Hands {
  type(address: string, value: unknown): unknown;
  select(address: string): unknown;
  insert(axis: Axis, at: number): unknown;
  choose(options: { objective: "min" | "max" } | { method: string }): unknown;
  pause(milliseconds: number): Promise<unknown>;
}

export class Session {
  /** What the user did, for the message of a test that fails. */
  readonly log: string[] = [];
  /** The options that they have chosen. */
  options = {};
  private readonly between;
  /** The cells that are still to be typed, in that order. */
  private readonly untyped: { row: number; column: number; value: unknown }[];
  /** For each line of the problem, where it is on the sheet. A line that is yet to be inserted has none. */
  private readonly lines: Record<Axis, (number | null)[]>;
  private last = "Data!A1";

  constructor(
    rows: unknown[][],
    seed: number,
    private readonly hands: Hands,
  ) {
    this.between = seeded(seed + 1000).between;
    const cells = rows.flatMap((line, row) => line.map((value, column) => ({ row, column, value })));
    // One row and one column of the problem are thoughts that come late, and are inserted then.
    const late = { row: this.between(2, rows.length - 2), column: this.between(1, 2) };
    const keyOf = [() => 0, ({ row }) => 40 * row, ({ column }) => 40 * column][seed % 3];
    const isLate = ({ row, column }) => row === late.row || (seed % 2 === 0 && column === late.column);
    this.untyped = cells
      .filter(({ value }) => value !== null)
      .map((cell) => ({ ...cell, key: keyOf(cell) + this.between(0, 50) + (isLate(cell) ? 1000 : 0) }))
      .sort((a, b) => a.key - b.key);
    const placed = (count: number, skipped: number) =>
      Array.from({ length: count }, (_, at) => (at === skipped ? null : at > skipped ? at - 1 : at));
    this.lines = {
      row: placed(rows.length, late.row),
      column: placed(rows[0].length, seed % 2 === 0 ? late.column : Infinity),
    };
  }

  private async act(name: keyof Hands, ...args: unknown[]) {
    this.log.push(`${name} ${args.map((arg) => JSON.stringify(arg)).join(" ")}`);
    await (this.hands[name] as (...all: unknown[]) => unknown)(...args);
  }

  private async insert(axis: Axis, at: number) {
    this.lines[axis] = this.lines[axis].map((place) => (place !== null && place >= at ? place + 1 : place));
    await this.act("insert", axis, at);
  }

  private async placeOf(axis: Axis, line: number) {
    if (this.lines[axis][line] === null) {
      const at = this.lines[axis][line - 1]! + 1;
      await this.insert(axis, at);
      this.lines[axis][line] = at;
    }
    return this.lines[axis][line]!;
  }

  private async choose(options) {
    this.options = { ...this.options, ...options };
    await this.act("choose", options);
  }

  /** Types one cell, and may do something else. Returns whether any is left. */
  async step() {
    const { between } = this;
    const cell = this.untyped.shift()!;
    const row = await this.placeOf("row", cell.row);
    const column = await this.placeOf("column", cell.column);
    this.last = `Data!${cellName(row, column)}`;
    await this.act("select", this.last);
    await this.act("type", this.last, cell.value);
    await this.act("select", `Data!${cellName(row + 1, column)}`);
    const others = [
      () => this.insert(between(0, 1) ? "row" : "column", 0),
      () => this.act("select", `Data!${cellName(between(0, 12), between(0, 12))}`),
      () => this.act("select", "Notes!A1"),
      () => this.choose({ objective: between(0, 1) ? "max" : "min" }),
      () => this.choose({ method: ["vam", "optimal", "lcm"][between(0, 2)] }),
    ];
    await others[between(0, 19)]?.();
    await this.hands.pause([0, 0, 120, 350, 2000][between(0, 4)]);
    return this.untyped.length > 0;
  }

  /** Asks for the least cost, which is the total that the tests know. */
  async finish() {
    await this.choose({ objective: "min" });
    if ("method" in this.options) await this.choose({ method: "optimal" });
  }
}
