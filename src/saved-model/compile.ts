/** A saved model as a linear one: each cell of a constraint's range becomes a row, or a bound if it is a variable cell. */

import { ProblemError } from "../core/errors";
import type { LinearModel } from "../core/linear/model";
import { tidy } from "../core/model/decimals";
import { type Area, areaName } from "../cells/sheet/area";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import { Calculator } from "./calculator";
import { cellOf, Cells } from "./cells";
import { Declined, LIMITS, PastLimit } from "./declined";
import { Addresses } from "./addresses";
import { type Amount, type Flat, flatten, Linear, Sum } from "../formula/linear";
import type { Tree } from "../formula/syntax";
import { amountOf, isError, type Matrix, rangesOf, type Scalar } from "../formula/values";
import { areaOf, type TracedError } from "./reference";
import { Rows } from "./rows";
import { homeOf, refusalOf, type Relation, type SavedConstraint, type SavedModel, TARGET } from "./saved";
import { Variables } from "./variables";

/** One line of Solver's dialog. */
export interface ConstraintRange {
  readonly left: Area;
  readonly relation: Relation;
  /** Left out for a number or a formula. */
  readonly right?: Area;
}

/** One cell of such a line. */
export interface Constraint {
  readonly range: ConstraintRange;
  readonly left: Area;
  readonly right?: Area;
  readonly rightSide: Flat;
  /** The left side less the right is `constant` plus the row's terms or the bounded variable, whichever it has. */
  readonly constant: number;
  readonly row?: number;
  readonly bound?: { readonly variable: number; readonly sign: number };
}

export interface Compiled {
  readonly saved: SavedModel;
  /** After the variable cells, its variables may go on with `sums`. */
  readonly model: LinearModel;
  readonly sums: readonly Linear[];
  readonly variables: Variables;
  /** The objective cell's formula. The model's own is constant where the goal is to reach a value. */
  readonly objective: Flat;
  readonly constraints: readonly Constraint[];
  readonly cells: Cells;
  readonly trace: Trace;
}

/** What was seen on the way, for labelling the model and looking for slips in it. */
export interface Trace extends Pick<Calculator, "pairings" | "reads" | "links"> {
  /** The first so many pairings are the objective's. */
  readonly objectivePairings: number;
}

export const isConstant = ({ row, bound }: Constraint): boolean => row === undefined && !bound;

/** The interval that a relation leaves for terms that it compares with `limit`. */
export function intervalOf(relation: Relation, limit: number): [lower: number, upper: number] {
  return [relation === "<=" ? -Infinity : limit, relation === ">=" ? Infinity : limit];
}

/** A text counts as 0, and the search for slips tells of it. */
function amountIn(value: Scalar, subject: () => string, cell?: Area): Amount {
  if (isError(value)) {
    const { error, source = cell }: TracedError = value;
    const from = source && cell && areaName(source) !== areaName(cell) ? `, which comes from ${areaName(source)}` : "";
    throw new Declined(`${subject()} gives ${error}${from}. Mend that formula.`, source);
  }
  const amount = amountOf(value);
  return isError(amount) ? 0 : amount;
}

/** Solver takes a variable's bound in place of "non-negative" only in this form, and with the variable on the left. */
function isNumberOrCells(tree: Tree): boolean {
  return tree.kind === "call" ? tree.name === "-" && tree.args[0].kind === "constant" : tree.kind !== "chain";
}

class Compiler {
  readonly calculator: Calculator;
  readonly constraints: Constraint[] = [];
  /** The variables that a formula is linear in only if they are never negative. */
  private readonly assumedNonNegative = new Set<number>();
  readonly rows: Rows;
  /** The variables with a lower bound that Solver takes in place of 0. */
  private readonly hasOwnFloor: Uint8Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly integer: Uint8Array;

  constructor(
    private readonly saved: SavedModel,
    private readonly variables: Variables,
    cells: Cells,
    addresses: Addresses,
    checkTime: () => void,
  ) {
    const count = variables.cells.length;
    this.calculator = new Calculator(
      cells,
      addresses,
      variables,
      (variable) => !!this.assumedNonNegative.add(variable),
      checkTime,
    );
    this.lower = new Float64Array(count).fill(-Infinity);
    this.upper = new Float64Array(count).fill(Infinity);
    this.integer = new Uint8Array(count).fill(saved.allIntegers ? 1 : 0);
    this.hasOwnFloor = new Uint8Array(count);
    this.rows = new Rows(count, this.calculator.spend);
  }

  async objective(): Promise<Flat> {
    const { objective: cell } = this.saved;
    if (!cell) return { constant: 0, terms: [] };
    const range = { top: cell.row, left: cell.column };
    this.calculator.pairsCells = true;
    const [value] = await this.ranges({ kind: "range", sheet: cell.sheet, range }, "Solver's objective");
    this.calculator.pairsCells = false;
    return flatten(
      amountIn(value.at(0, 0), () => `The objective ${areaName(cell)}`, cell),
      this.calculator.spend,
    );
  }

  async add(constraint: SavedConstraint, subject: string): Promise<void> {
    for (const left of await this.ranges(constraint.left, subject)) {
      const area = areaOf(left);
      if (!area) throw new Declined(`${subject} has no cells on its left side. Open Solver and enter it again.`);
      if ("right" in constraint) {
        const [right] = await this.ranges({ kind: "name", name: constraint.rightName }, subject);
        this.compare(left, area, constraint.relation, right, isNumberOrCells(constraint.right));
      } else this.makeWhole(area, constraint.relation);
    }
  }

  async goal(): Promise<SavedModel["goal"]> {
    const { goal, target } = this.saved;
    if (!target || typeof goal !== "number") return goal;
    const value = (await this.ranges(target, TARGET))[0].at(0, 0);
    if (typeof value === "number") return value;
    throw new Declined(`${TARGET} is no fixed number. Open Solver and enter it again.`);
  }

  build(objective: Flat, goal: SavedModel["goal"]): LinearModel {
    const { nonNegative } = this.saved;
    const lower = this.lower.map((least, at) => (nonNegative && !this.hasOwnFloor[at] ? Math.max(0, least) : least));
    for (const variable of this.assumedNonNegative) {
      if (variable < 0 || lower[variable] >= 0) continue;
      const cell = this.variables.cells[variable];
      throw new Declined(
        `An IF tests the sign of ${areaName(cell)}, which is not linear. Keep that cell at or above 0.`,
        cell,
      );
    }
    const isTarget = typeof goal === "number";
    if (isTarget) this.rows.add(goal - objective.constant, objective.terms, goal - objective.constant);
    const model = isTarget ? this.rows.build("min", goal) : this.rows.build(goal, objective.constant);
    model.lower.set(lower);
    model.upper.set(this.upper);
    model.integer.set(this.integer);
    for (const [variable, cost] of isTarget ? [] : objective.terms) model.costs[variable] = tidy(cost);
    return model;
  }

  private async ranges(tree: Tree, subject: string): Promise<readonly Matrix[]> {
    const value = await this.calculator.evaluate(tree, homeOf(this.saved.sheet)).catch((error) => {
      throw refusalOf(subject, error);
    });
    return rangesOf(value);
  }

  private makeWhole(area: Area, kind: "integer" | "binary"): void {
    for (let index = 0; index < area.rows * area.columns; index++) {
      const cell = cellOf(area, index);
      const variable = this.variables.at(cell);
      if (variable < 0) {
        throw new Declined(
          `${areaName(cell)} must be ${kind}, but it is not a variable cell. Mend that constraint in Solver.`,
          cell,
        );
      }
      if (!this.saved.ignoresIntegers) this.integer[variable] = 1;
      if (kind === "binary") this.bound(variable, 0, 1);
    }
  }

  private bound(variable: number, lower: number, upper: number): void {
    this.lower[variable] = Math.max(this.lower[variable], lower);
    this.upper[variable] = Math.min(this.upper[variable], upper);
  }

  private compare(lefts: Matrix, area: Area, relation: Relation, rights: Matrix, liftsFloor: boolean): void {
    const rightArea = areaOf(rights);
    if (rights.size !== 1 && rights.size !== lefts.size) {
      const other = rightArea ? areaName(rightArea) : "an array";
      throw new Declined(
        `${areaName(area)} is compared with ${other}, which has another size. Mend that constraint in Solver.`,
        area,
      );
    }
    if (this.constraints.length + lefts.size > LIMITS.constraints)
      throw new PastLimit(LIMITS.constraints, "constraints");
    const range = { left: area, relation, right: rightArea };
    const { spend } = this.calculator;
    for (let index = 0; index < lefts.size; index++) {
      const other = rights.size === 1 ? 0 : index;
      const [left, right] = [cellOf(area, index), rightArea && cellOf(rightArea, other)];
      const a = amountIn(lefts.item(index), () => areaName(left), left);
      const b = amountIn(rights.item(other), () => (right ? areaName(right) : `The limit on ${areaName(left)}`), right);
      const { constant, terms } = this.rows.flatten(new Sum(spend).add(a).add(b, -1).result());
      const [lower, upper] = intervalOf(relation, tidy(-constant));
      const common = { range, left, right, rightSide: this.rows.flatten(b), constant };
      const isCell = (side: Amount, cell?: Area): boolean =>
        side instanceof Linear && !!cell && this.variables.at(cell) >= 0;
      if (terms.length === 0) this.constraints.push(common);
      else if ((isCell(a, left) && typeof b === "number") || (isCell(b, right) && typeof a === "number")) {
        const [[variable, sign]] = terms;
        if (sign > 0 && liftsFloor && relation !== "<=") this.hasOwnFloor[variable] = 1;
        if (sign > 0) this.bound(variable, lower, upper);
        else this.bound(variable, 0 - upper, 0 - lower);
        this.constraints.push({ ...common, bound: { variable, sign } });
      } else this.constraints.push({ ...common, row: this.rows.add(lower, terms, upper) });
    }
  }
}

/** SUBTOTAL leaves out filtered rows, and hidden ones or not by its code. No reader tells us which a row is. */
async function checkSubtotals(book: Workbook, { subtotals }: Calculator): Promise<void> {
  const looks = subtotals.length > 0 ? await book.appearance(subtotals.map(({ area }) => area)) : [];
  const found = subtotals.find((_, at) => looks[at].hidden);
  if (!found) return;
  throw new Declined(
    `${areaName(found.formula)} uses SUBTOTAL over ${areaName(found.area)}, of which some cells are hidden or filtered out. Show them, or use SUM.`,
    found.formula,
  );
}

/** Throws a Declined that names the cell in the way, or a ProblemError once `deadline` has passed. */
export async function compile(
  book: Workbook,
  outline: Outline,
  saved: SavedModel,
  deadline = Infinity,
): Promise<Compiled> {
  const variables = new Variables(saved.variables);
  const cells = new Cells(book, outline, saved.variables);
  const compiler = new Compiler(saved, variables, cells, new Addresses(outline, saved.variables), () => {
    if (Date.now() <= deadline) return;
    throw new ProblemError(
      "too-large",
      `The time ran out while the Solver model on ${saved.sheet} was read. Allow it more time.`,
    );
  });
  const { calculator, constraints } = compiler;
  for (const { sheet } of saved.variables) await calculator.load(sheet);
  const objective = await compiler.objective();
  const objectivePairings = calculator.pairings.length;
  for (const [index, constraint] of saved.constraints.entries()) {
    await compiler.add(constraint, `Solver's constraint ${index + 1}`);
  }
  const goal = await compiler.goal();
  await checkSubtotals(book, calculator);
  const { pairings, reads, links } = calculator;
  const trace = { pairings, reads, links, objectivePairings };
  const model = compiler.build(objective, goal);
  return {
    saved: { ...saved, goal },
    model,
    sums: compiler.rows.sums,
    variables,
    objective,
    constraints,
    cells,
    trace,
  };
}
