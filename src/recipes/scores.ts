/**
 * A recipe's table of scores. Formulas see costs and quantities in the user's own units, with profits negated. A closed
 * route costs a number far above every other, since a formula may do anything with it.
 */

import { byCost, type BigMValue, type Ranking, withDearDummy } from "../core/methods/tableau/ranking";
import { rimQuantities, type ReducedTableau } from "../core/methods/tableau/reduced-tableau";
import type { Model } from "../core/model";
import { shift } from "../core/model/decimals";
import { toQuantity } from "../core/model/unscale";
import { roundAt } from "./decimal";
import { Evaluator } from "./evaluator";
import type { Formula, Inputs } from "./formula";
import type { FullRecipe } from "./recipe";

/** A closed route costs this many times the power of ten above the largest cost. */
const CLOSED_DIGITS = 6;

export class Scores {
  /** What a formula sees as each cell's cost, and its score. */
  readonly costs: Float64Array;
  readonly values: Float64Array;
  /** The table as the steps show it, and as the last line is filled. */
  readonly ranking: Ranking;
  readonly evaluator: Evaluator;
  private readonly closedCost: number;
  private readonly inputs: Inputs = { numbers: new Float64Array(7), list: new Float64Array(0), count: 0 };
  /** The least and the largest cost of each line, and its quantity, as they were when it was last scored. */
  private readonly least: Float64Array;
  private readonly largest: Float64Array;
  private readonly quantities: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly formula: Formula,
    { dummy, rescore }: FullRecipe,
  ) {
    const { rows, columns, costPlaces } = model;
    const byCosts = (dummy === "largest" ? withDearDummy : byCost)(model);
    this.closedCost = closedCostOf(model);
    this.costs = new Float64Array(rows * columns);
    for (let cell = 0; cell < this.costs.length; cell++) {
      const { m, rest } = byCosts.value(cell);
      this.costs[cell] = m > 0 ? this.closedCost : shift(rest, -costPlaces);
    }
    this.evaluator = new Evaluator(formula, this.inputs, model);
    this.least = new Float64Array(rows + columns).fill(Infinity);
    this.largest = new Float64Array(rows + columns).fill(-Infinity);
    this.quantities = rimQuantities(model).map((quantity) => toQuantity(model, quantity));
    const isCost = formula.tree.kind === "name" && formula.uses.has("cost");
    this.values = isCost ? this.costs : new Float64Array(rows * columns);
    if (!isCost) this.scoreAll();
    const value = (cell: number): BigMValue => this.shown(this.values[cell]);
    this.ranking =
      isCost || rescore ? byCosts : { kind: "score", keys: this.values, plainBelow: -Infinity, value, snap: Number };
  }

  /** Puts a formula's value in the model's units, as the steps expect, and with M where a closed route gave it. */
  shown(value: number): BigMValue {
    const { closedCost, model } = this;
    const multiple = model.hasClosed ? Math.round(value / closedCost) : 0;
    const m = Math.abs(value - multiple * closedCost) < closedCost / 100 ? multiple : 0;
    return { m, rest: shift(roundAt(value - m * closedCost, value), model.costPlaces) };
  }

  /** After a shipment, scores again the lines whose least cost, largest cost or quantity has changed. Returns whether any has. */
  update(tableau: ReducedTableau, crossed: number, survivor: number): boolean {
    const { uses } = this.formula;
    const ends = crossed < tableau.rows ? ["colMin", "colMax", "demand"] : ["rowMin", "rowMax", "supply"];
    const [usesLeast, usesLargest, usesQuantity] = ends.map((name) => uses.has(name));
    const active = tableau.crossingLines(crossed);
    this.quantities[survivor] = toQuantity(this.model, tableau.left[survivor]);
    let changed = false;
    for (const line of active.remaining().subarray(0, active.count)) {
      const cost = this.costs[tableau.cell(line, crossed)];
      const wasAnEnd = (usesLeast && cost === this.least[line]) || (usesLargest && cost === this.largest[line]);
      if (!(wasAnEnd && this.measure(tableau, line)) && !(usesQuantity && line === survivor)) continue;
      const others = tableau.crossingLines(line);
      for (const other of others.remaining().subarray(0, others.count))
        this.score(Math.min(line, other), Math.max(line, other));
      changed = true;
    }
    return changed;
  }

  /** Finds a line's least and largest remaining costs, and returns whether either has changed. */
  private measure(tableau: ReducedTableau, line: number): boolean {
    const others = tableau.crossingLines(line);
    const listed = others.remaining();
    let least = Infinity;
    let largest = -Infinity;
    for (let at = 0; at < others.count; at++) {
      const cost = this.costs[tableau.cell(line, listed[at])];
      if (cost < least) least = cost;
      if (cost > largest) largest = cost;
    }
    const changed = least !== this.least[line] || largest !== this.largest[line];
    this.least[line] = least;
    this.largest[line] = largest;
    return changed;
  }

  private scoreAll(): void {
    const { least, largest, costs } = this;
    const { rows, columns } = this.model;
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = rows; column < rows + columns; column++, cell++) {
        least[row] = Math.min(least[row], costs[cell]);
        least[column] = Math.min(least[column], costs[cell]);
        largest[row] = Math.max(largest[row], costs[cell]);
        largest[column] = Math.max(largest[column], costs[cell]);
      }
    }
    for (let row = 0; row < rows; row++)
      for (let column = rows; column < rows + columns; column++) this.score(row, column);
  }

  /** Both are numbered as lines. The inputs are in the order of `CELL_NAMES`. */
  private score(row: number, column: number): void {
    const { numbers } = this.inputs;
    const { rows, columns } = this.model;
    const cell = row * columns + column - rows;
    numbers[0] = this.costs[cell];
    numbers[1] = this.least[row];
    numbers[2] = this.least[column];
    numbers[3] = this.largest[row];
    numbers[4] = this.largest[column];
    numbers[5] = this.quantities[row];
    numbers[6] = this.quantities[column];
    if (Number.isNaN((this.values[cell] = this.evaluator.value()))) {
      throw this.evaluator.failure(`in ${linePhrase(this.model, row)} and ${linePhrase(this.model, column)}`);
    }
  }
}

/** "row 2", "column 3" or "the dummy column". */
export function linePhrase({ rows, sources, destinations }: Model, line: number): string {
  if (line < rows) return line < sources ? `row ${line + 1}` : "the dummy row";
  return line - rows < destinations ? `column ${line - rows + 1}` : "the dummy column";
}

function closedCostOf({ costs, closed, hasClosed, costPlaces }: Model): number {
  let largest = 1;
  if (hasClosed) for (const cost of costs) if (cost !== closed) largest = Math.max(largest, Math.abs(cost));
  return Number(`1e${Math.min(308, Math.ceil(Math.log10(largest)) - costPlaces + CLOSED_DIGITS)}`);
}
