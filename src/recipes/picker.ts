/**
 * Picks cells as a recipe says. A penalty may be any formula of a line's remaining scores, so it is worked out afresh
 * whenever the line changes. The time therefore grows as the routes times the lines.
 */

import { countText } from "../core/format";
import { type Margin, type Picker, Unfinished, type Words } from "../core/methods/method";
import type { ReducedTableau } from "../core/methods/tableau/reduced-tableau";
import { OneSide, skipsDummy } from "../core/methods/tableau/sides";
import type { Model } from "../core/model";
import { toQuantity } from "../core/model/unscale";
import type { CheckedRecipe } from "./check";
import { compile } from "./compile";
import { Evaluator } from "./evaluator";
import type { Inputs } from "./formula";
import { type FullRecipe, sizeOf } from "./recipe";
import { linePhrase, type Scores } from "./scores";

/** The most work that a recipe may take, as routes times lines. That is a table of 1,000 x 1,000, or of 400 x 400. */
const MOST_WORK = { compiled: 2e9, interpreted: 1.28e8 };

/** @throws Unfinished "too-large", before any work is done. */
export function checkSize({ sources, destinations }: Model, { recipe, score, penalty }: CheckedRecipe): void {
  const inputs = { numbers: new Float64Array(0), list: new Float64Array(0), count: 0 };
  const repeated = recipe.rescore ? [score, penalty] : [penalty];
  const most = repeated.every((formula) => compile(formula, inputs)) ? MOST_WORK.compiled : MOST_WORK.interpreted;
  if (sources * destinations * (sources + destinations) <= most) return;
  const side = countText(Math.round(Math.cbrt(most / 2)));
  const fault = `${countText(sources)} × ${countText(destinations)} is too large for the recipe of ${recipe.name}`;
  throw new Unfinished(
    "too-large",
    `${fault}, which takes up to ${side} × ${side}, and less of a long table. Use a built-in method.`,
  );
}

interface Choice {
  readonly line: number;
  readonly shortlist: readonly number[];
  /** The tie key that left one line, with its value. It is missing if the first line won. */
  readonly decider?: { readonly key: number; readonly value: number };
}

export class RecipePicker implements Picker {
  readonly margin: Margin = {
    kind: "penalty",
    of: (line) => (this.competes(line) ? this.scores.shown(this.penalties[line]) : null),
  };
  private readonly inputs: Inputs;
  private readonly penalty: Evaluator;
  private readonly ties: readonly Evaluator[];
  private readonly side: OneSide;
  private readonly competes: (line: number) => boolean;
  /** Each competing line's penalty, and -Infinity for any other line. */
  private readonly penalties: Float64Array;
  /** For each line, the line that crosses it in its least-scored cell. */
  private readonly best: Int32Array;
  private choice: Choice = { line: -1, shortlist: [] };
  private lastCrossed = -1;

  constructor(
    private readonly tableau: ReducedTableau,
    private readonly scores: Scores,
    private readonly checked: CheckedRecipe,
  ) {
    const { rows, columns, model } = tableau;
    this.inputs = { numbers: new Float64Array(3), list: new Float64Array(Math.max(rows, columns)), count: 0 };
    this.penalty = new Evaluator(checked.penalty, this.inputs, model);
    this.ties = checked.ties.map((formula) => new Evaluator(formula, this.inputs, model));
    this.side = new OneSide(tableau);
    const rules: Record<FullRecipe["lines"], (line: number) => boolean> = {
      both: () => true,
      rows: (line) => line < rows,
      columns: (line) => line >= rows,
      "skip-dummy": skipsDummy(tableau),
      "one-side": (line) => this.side.competes(line),
    };
    this.competes = rules[checked.recipe.lines];
    this.penalties = new Float64Array(rows + columns);
    this.best = new Int32Array(rows + columns);
    for (let line = 0; line < rows + columns; line++) this.refresh(line);
  }

  pick(): number {
    this.choice = this.breakTies(this.shortlist());
    return this.tableau.cell(this.choice.line, this.best[this.choice.line]);
  }

  crossed(line: number): void {
    this.lastCrossed = line;
    this.penalties[line] = -Infinity;
  }

  reduced(survivor: number): void {
    const { tableau, lastCrossed, best } = this;
    const { recipe, penalty } = this.checked;
    const settled = this.side.settle(this.choice.line);
    const rescored = recipe.rescore && this.scores.update(tableau, lastCrossed, survivor);
    const usesShipment = penalty.uses.has("shipment");
    for (let line = 0; line < best.length; line++) {
      const lostACell = line < tableau.rows !== lastCrossed < tableau.rows;
      if (lostACell || settled || rescored || (usesShipment && best[line] === survivor)) this.refresh(line);
    }
  }

  explain(cell: number, say: Words): string {
    const { line, shortlist, decider } = this.choice;
    const figure = (value: number): string => say.penalty(this.scores.shown(value));
    const least =
      this.scores.values === this.scores.costs
        ? `${say.bestRanked} is ${say.ranked(cell)}`
        : `least score is ${figure(this.scores.values[cell])}`;
    const end = `its ${least}; ${say.ship(cell, line)}`;
    const penalty = figure(this.penalties[line]);
    if (shortlist.length === 1) return `${say.line(line)} has the largest penalty, ${penalty}; ${end}`;
    const isTie = shortlist.every((each) => this.penalties[each] === this.penalties[line]);
    const field = `${say.lines(shortlist)} ${isTie ? `tie at penalty ${penalty}` : "have the largest penalties"}`;
    const why = decider
      ? `has the least ${this.checked.ties[decider.key].text}, ${figure(decider.value)}`
      : `comes first${this.ties.length > 0 ? " of those that the tie rule leaves" : ""}`;
    return `${field}; ${say.line(line)} ${why}; ${end}`;
  }

  /** Returns the lines with the highest penalties, in line order. */
  private shortlist(): number[] {
    const { penalties } = this;
    const { shortlist } = this.checked.recipe;
    const size = sizeOf(shortlist);
    const mostLines = "lines" in shortlist ? size : Infinity;
    const lines: number[] = [];
    for (let level = 0, above = Infinity; level < size && lines.length < mostLines; level++) {
      let highest = -Infinity;
      for (let line = 0; line < penalties.length; line++) {
        if (penalties[line] > highest && penalties[line] < above) highest = penalties[line];
      }
      if (highest === -Infinity) break;
      for (let line = 0; line < penalties.length && lines.length < mostLines; line++) {
        if (penalties[line] === highest) lines.push(line);
      }
      above = highest;
    }
    return size > 1 ? lines.sort((a, b) => a - b) : lines;
  }

  private breakTies(shortlist: readonly number[]): Choice {
    let lines = shortlist;
    for (let key = 0; key < this.ties.length && lines.length > 1; key++) {
      const needsList = this.checked.ties[key].uses.has("costs");
      const values = lines.map((line) => this.valueOf(this.ties[key], line, needsList));
      const value = values.reduce((a, b) => Math.min(a, b));
      lines = lines.filter((_, at) => values[at] === value);
      if (lines.length === 1) return { line: lines[0], shortlist, decider: { key, value } };
    }
    return { line: lines[0], shortlist };
  }

  private refresh(line: number): void {
    const competes = !this.tableau.crossedOut[line] && this.competes(line);
    this.penalties[line] = competes ? this.valueOf(this.penalty, line, true) : -Infinity;
  }

  /** The inputs are in the order of `LINE_NAMES`. */
  private valueOf(evaluator: Evaluator, line: number, needsList: boolean): number {
    const { tableau, scores, inputs } = this;
    if (needsList) this.gather(line);
    const cell = tableau.cell(line, this.best[line]);
    inputs.numbers[0] = scores.values[cell];
    inputs.numbers[1] = scores.costs[cell];
    inputs.numbers[2] = toQuantity(tableau.model, tableau.maxAllocation(line, this.best[line]));
    const value = evaluator.value();
    if (!Number.isNaN(value)) return value;
    const step = tableau.left.length - tableau.activeRows.count - tableau.activeColumns.count + 1;
    const cells = tableau.crossingLines(line).count;
    throw evaluator.failure(`at step ${step}, for ${linePhrase(tableau.model, line)}, which has ${cells} cells left`);
  }

  /** Lists a line's remaining scores, and finds the first of the least. */
  private gather(line: number): void {
    const { tableau, inputs } = this;
    const { values } = this.scores;
    const { list } = inputs;
    const active = tableau.crossingLines(line);
    const others = active.remaining();
    const offset = tableau.offset(line);
    const stride = tableau.stride(line);
    const { count } = active;
    let first = 0;
    for (let at = 0, least = Infinity; at < count; at++) {
      const value = (list[at] = values[offset + others[at] * stride]);
      if (value < least) {
        least = value;
        first = at;
      }
    }
    inputs.count = count;
    this.best[line] = others[first];
  }
}
