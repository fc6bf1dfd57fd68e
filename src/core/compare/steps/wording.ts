/** Puts the model's lines and numbers in the user's labels, units and sign. */

import { stepNumberText } from "../../format";
import type { ReducedTableau } from "../../methods/tableau/reduced-tableau";
import { type BigMValue, costAt, type Ranking } from "../../methods/tableau/ranking";
import type { Words } from "../../methods/method";
import type { Model } from "../../model";
import type { Names } from "../../model/infeasibility";
import { toCost, toQuantity } from "../../model/unscale";
import type { Figure } from "./types";

const LONGEST_LIST = 5;
const BEST_RANKED: Partial<Record<Ranking["kind"], string>> = {
  opportunity: "least opportunity cost",
  score: "least score",
};

/** Whole numbers stay as they are, and others lose their rounding noise. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));
}

export function figureWord(figure: Figure): string {
  return typeof figure === "string" ? figure : stepNumberText(figure);
}

export class Wording {
  /** The name of each line: the rows, then the columns. */
  readonly names: readonly string[];
  readonly money: string;
  readonly best: string;
  readonly worst: string;

  constructor(
    readonly model: Model,
    names: Names,
  ) {
    const side = (count: number, real: number, given: Names["sources"], letter: string): string[] =>
      Array.from({ length: count }, (_, index) => (index < real ? (given?.[index] ?? letter + (index + 1)) : "Dummy"));
    this.names = side(model.rows, model.sources, names.sources, "S").concat(
      side(model.columns, model.destinations, names.destinations, "D"),
    );
    [this.money, this.best, this.worst] =
      model.sign > 0 ? ["cost", "least", "largest"] : ["profit", "largest", "least"];
  }

  placeOf(cell: number): { source: number; destination: number } {
    return { source: Math.floor(cell / this.model.columns), destination: cell % this.model.columns };
  }

  route(cell: number): string {
    const { source, destination } = this.placeOf(cell);
    return `${this.names[source]} to ${this.names[this.model.rows + destination]}`;
  }

  quantity(quantity: number): number {
    return quantity > this.model.quantityTolerance ? rounded(toQuantity(this.model, quantity)) : 0;
  }

  /** A cost, which is a profit when maximising. */
  cost({ m, rest }: BigMValue): Figure {
    const number = rounded(toCost(this.model, rest));
    if (m === 0) return number;
    const multiple = `${m * this.model.sign < 0 ? "−" : ""}${Math.abs(m) === 1 ? "" : Math.abs(m)}M`;
    return number === 0 ? multiple : `${multiple} ${number < 0 ? "−" : "+"} ${stepNumberText(Math.abs(number))}`;
  }

  /** A penalty or an opportunity cost, which has the same sign whichever the objective. */
  loss({ m, rest }: BigMValue): Figure {
    return this.cost({ m: m * this.model.sign, rest: rest * this.model.sign });
  }

  ranked({ ranking }: ReducedTableau, cell: number): Figure {
    return ranking.kind === "opportunity" || ranking.kind === "score"
      ? this.loss(ranking.value(cell))
      : this.cost(ranking.value(cell));
  }

  /** The words for a method's sentences. They follow `tableau` as it changes. */
  wordsFor(tableau: ReducedTableau): Words {
    const { names, money, best, worst } = this;
    const room = (cell: number): string =>
      stepNumberText(this.quantity(Math.min(tableau.left[tableau.rowOf(cell)], tableau.left[tableau.columnOf(cell)])));
    return {
      money,
      best,
      worst,
      bestRanked: BEST_RANKED[tableau.ranking.kind] ?? `${best} ${money}`,
      line: (line) => names[line],
      lines: (lines) => this.list(lines),
      route: (cell) => this.route(cell),
      ranked: (cell) => figureWord(this.ranked(tableau, cell)),
      cost: (amount) => figureWord(this.cost(amount)),
      penalty: (amount) => figureWord(this.loss(amount)),
      quantity: (quantity) => stepNumberText(this.quantity(quantity)),
      outlay: (cell) => `${room(cell)} × ${figureWord(this.cost(costAt(this.model, cell)))}`,
      ship(cell, named) {
        const [row, column] = [tableau.rowOf(cell), tableau.columnOf(cell)];
        const end = named === row ? `to ${names[column]}` : named === column ? `from ${names[row]}` : "there";
        return `ship ${room(cell)} ${end}`;
      },
    };
  }

  private list(lines: readonly number[]): string {
    const long = lines.length > LONGEST_LIST;
    const names = lines
      .slice(0, long ? LONGEST_LIST - 1 : LONGEST_LIST)
      .sort((a, b) => a - b)
      .map((line) => this.names[line]);
    const last = long ? "others" : names.pop();
    return names.length === 0 ? `${last}` : `${names.join(", ")} and ${last}`;
  }
}
