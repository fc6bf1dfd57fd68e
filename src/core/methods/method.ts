/** What a starting method is: a description for people, and a rule that picks the next cell or moves a shipment. */

import { ProblemError } from "../errors";
import { countText } from "../format";
import type { BasicSolution, Model } from "../model";
import { labelOf, type MethodId, type MethodLabel } from "./names";
import type { ReducedTableau } from "./tableau/reduced-tableau";
import type { BigMValue, Ranking } from "./tableau/ranking";

export interface Description<Id extends MethodId = MethodId> extends MethodLabel {
  readonly id: Id;
  readonly rule: string;
  readonly tieRule: string;
  readonly dummyRule: string;
  readonly citation: string;
}

/** A method without its code, as a result carries it. */
export function descriptionOf(method: Description): Description {
  const { rule, tieRule, dummyRule, citation } = method;
  return { ...labelOf(method), rule, tieRule, dummyRule, citation };
}

export type StartingMethodId = Exclude<MethodId, "optimal">;

export type StartingMethod = PickingMethod | MovingMethod;

/** A method that ships in one cell at a time, and crosses a line out each time. */
export interface PickingMethod<Id extends StartingMethodId = StartingMethodId> extends Description<Id> {
  /** The table that the method ranks cells by, where that is not the costs. */
  readonly ranking?: (model: Model) => Ranking;
  readonly picker: (tableau: ReducedTableau) => Picker;
}

/** A method that assigns every demand at once, and then moves shipments until the supplies are kept too. */
export interface MovingMethod<Id extends StartingMethodId = StartingMethodId> extends Description<Id> {
  /** Returns the cells that ship, which must form no loop. `observe` sees each move before it is made. */
  readonly allocate: (tableau: ReducedTableau, observe?: (transfer: Transfer) => void) => BasicSolution;
}

/** A move of part of a column's demand from one cell to another. */
export interface Transfer {
  readonly tableau: ReducedTableau;
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  before(): BasicSolution;
  explain(say: Words): string;
}

/** A method's failure on a table that others can solve. A comparison reports it, and goes on. */
export class Unfinished extends ProblemError {}

const MOST_LINES = 30_000;

/** Refuses a long table for a method whose every step reads a whole line. */
export function checkLineCount({ model }: ReducedTableau, name: string): void {
  if (model.sources + model.destinations <= MOST_LINES) return;
  const fault = `${name} takes at most ${countText(MOST_LINES)} sources and destinations together`;
  throw new Unfinished("too-large", `${fault}. Use another method.`);
}

/** The state of one run of a rule. It is made, and called, only while at least two rows and two columns remain. */
export interface Picker {
  /** Returns the remaining cell to ship in next. */
  pick(): number;
  /** After each shipment, `crossed` is told the line that was crossed out, and then `reduced` is told the other. */
  crossed?(line: number): void;
  reduced?(survivor: number): void;
  /** Returns the sentence for the cell just picked, before it ships. It is called only when steps are recorded. */
  explain(cell: number, say: Words): string;
  /** What the method writes beside each remaining line. */
  readonly margin?: Margin;
}

export interface Margin {
  /** A penalty is a difference, so it keeps its sign when maximising. A "worst" cost does not. */
  readonly kind: "penalty" | "worst";
  of(line: number): BigMValue | null;
}

/** Puts the model's lines and numbers in the user's labels, units and sign. */
export interface Words {
  /** "cost", or "profit" when maximising. */
  readonly money: string;
  /** "least" and "largest", swapped when maximising. */
  readonly best: string;
  readonly worst: string;
  line(line: number): string;
  /** "S1, S2 and S3", cut short when there are many. */
  lines(lines: readonly number[]): string;
  /** "S1 to D2". */
  route(cell: number): string;
  /** "least cost", "largest profit" or "least opportunity cost": the best in the table that the method ranks by. */
  readonly bestRanked: string;
  ranked(cell: number): string;
  cost(amount: BigMValue): string;
  penalty(amount: BigMValue): string;
  quantity(quantity: number): string;
  /** "40 × 3": what the cell can take, times its original cost. */
  outlay(cell: number): string;
  /** "ship 40 to D2" after naming the row, "ship 40 from S3" after the column, and otherwise "ship 40 there". */
  ship(cell: number, named?: number): string;
}

export const FIRST_LINE = "The first line: rows from the top, then columns from the left.";
export const FIRST_CELL = "The topmost cell, then the leftmost.";
export const ZERO_DUMMY = "Costs 0, and is treated like any other line.";
export const TEXTBOOK = "A textbook rule.";
