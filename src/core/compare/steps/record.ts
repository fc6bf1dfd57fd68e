/** Records a method's steps, and MODI's after them, by watching the same code that solves. */

import { stepNumberText } from "../../format";
import { byCost } from "../../methods/tableau/ranking";
import { ReducedTableau } from "../../methods/tableau/reduced-tableau";
import { type Move, type Observer, runMethod } from "../../methods/tableau/run";
import { descriptionOf, type Transfer, type Words } from "../../methods/method";
import type { Method } from "../../methods/registry";
import type { BasicSolution } from "../../model";
import type { Names } from "../../model/infeasibility";
import { toCost, totalOf } from "../../model/unscale";
import type { Problem, Shipment } from "../../problem";
import { gapOf } from "../gap";
import { Basis, type Loop } from "../modi/basis";
import { runModi } from "../modi/modi";
import {
  findStartingMethod,
  finiteTotal,
  modelWithoutLimits,
  offClosedRoutes,
  readyForModi,
  yardstickFor,
} from "../start";
import { balancedTable, methodTableau, modiTableau, planTableau, reducedCost } from "./tableau";
import type { BalancedTable, Step, Steps, Tableau } from "./types";
import { rounded, Wording } from "./wording";

interface StepOptions {
  /** The id or name of a starting method. The default is LD-VAM, and "optimal" means LD-VAM and then MODI. */
  readonly method?: string | Method;
  /** Goes on through MODI to the optimum. */
  readonly modi?: boolean;
  /** Places without a name are S1, S2, ... and D1, D2, ... */
  readonly names?: Names;
  /** False gives only the log, as a big table does in any case. */
  readonly tableaus?: boolean;
}

/** Past this many sources and destinations together, tableaus are too many and too wide to follow. */
const TABLEAU_LINES = 30;
const LONGEST_LOG = 50_000;

/** @throws ProblemError as `solve` does, and "invalid" for a problem with route limits. */
export function recordSteps(problem: Problem, options: StepOptions = {}): Steps {
  const model = modelWithoutLimits(problem, "A worked solution");
  const { method, wantsOptimum } = findStartingMethod(options.method);
  const small = model.sources + model.destinations <= TABLEAU_LINES;
  const say = new Wording(model, options.names ?? {});
  const recorder = new Recorder(say, small && options.tableaus !== false, method.id === "ldvam");
  const picked = runMethod(model, method, recorder);
  const start = offClosedRoutes(model, picked);
  recorder.plan(picked, start);
  const modi = options.modi || wantsOptimum ? recorder.modi(start) : null;
  return {
    method: descriptionOf(method),
    objective: model.sign > 0 ? "min" : "max",
    sources: say.names.slice(0, model.rows),
    destinations: say.names.slice(model.rows),
    dummy: model.dummy,
    table: recorder.table,
    steps: recorder.steps,
    omitted: recorder.omitted,
    total: finiteTotal(model, start),
    repaired: start !== picked,
    modi,
  };
}

class Recorder implements Observer {
  readonly steps: Step[] = [];
  omitted = 0;
  table: BalancedTable | null = null;
  private words?: Words;
  private total = 0;

  constructor(
    private readonly say: Wording,
    private readonly tableaus: boolean,
    private readonly breaksTiesByCost: boolean,
  ) {}

  ship(move: Move): void {
    const { tableau, picker, cell, quantity, line, survivor } = move;
    if (this.skips()) return;
    const { say, steps } = this;
    const words = (this.words ??= this.begin(tableau));
    const { costs, closed } = say.model;
    if (costs[cell] !== closed) this.total += toCost(say.model, costs[cell]) * say.quantity(quantity);
    const shipped = (): Shipment[] => steps.flatMap((step) => step.move ?? []);
    steps.push({
      kind: "ship",
      title: `Step ${steps.length + 1}`,
      reason: picker?.explain(cell, words) ?? lastLineReason(words, tableau, cell, survivor),
      move: { ...say.placeOf(cell), quantity: say.quantity(quantity) },
      ...(!picker && { forced: true }),
      removed: say.names[line],
      total: rounded(this.total),
      tableau: this.tableaus ? methodTableau(say, move, shipped(), this.breaksTiesByCost) : null,
    });
  }

  transfer({ tableau, from, to, quantity, before, explain }: Transfer): void {
    if (this.skips()) return;
    const { say, steps } = this;
    if (!this.words) {
      this.words = this.begin(tableau);
      this.total = totalOf(say.model, before());
      this.show("assign", "First assignment", this.assigned, before());
    }
    const { costs, closed } = say.model;
    const open = (cell: number): number => (costs[cell] === closed ? 0 : toCost(say.model, costs[cell]));
    this.total += (open(to) - open(from)) * say.quantity(quantity);
    steps.push({
      kind: "move",
      title: `Move ${steps.length}`,
      reason: explain(this.words),
      move: { ...say.placeOf(to), quantity: say.quantity(quantity) },
      removed: say.route(from),
      total: rounded(this.total),
      tableau: this.tableaus ? { ...planTableau(say, before()), rivals: [say.placeOf(from)] } : null,
    });
  }

  private get assigned(): string {
    return `Each whole demand goes to the source with the ${this.say.best} ${this.say.money}`;
  }

  plan(picked: BasicSolution, start: BasicSolution): void {
    if (!this.words) {
      this.begin(new ReducedTableau(this.say.model, byCost(this.say.model)));
      this.show("assign", "First assignment", `${this.assigned}, and no row is overloaded`, picked);
    }
    const done = "Every supply and demand is met";
    if (start === picked) return this.show("plan", "Starting plan", `${done}, ${this.priced(start)}`, start);
    this.show("plan", "Starting plan", `${done}, but only by shipping on a closed route`, picked);
    this.show("repair", "Repair", `Pivots move everything off the closed routes, ${this.priced(start)}`, start);
  }

  modi(start: BasicSolution): Steps["modi"] {
    const { say } = this;
    const { optimum, pricing } = yardstickFor(say.model);
    const open = readyForModi(say.model, start);
    if (open !== start) {
      this.show("repair", "Repair", "The zeros move to open routes wherever they can, so that u and v need no M", open);
    }
    const basis = new Basis(say.model, open);
    const tableau = (loop: Loop | null): Tableau | null =>
      this.tableaus ? modiTableau(say, basis, pricing.toleranceAt(basis.potentials), loop) : null;
    let count = 0;
    this.total = totalOf(say.model, start);
    const pivots = runModi(basis, pricing, (loop, cautious) => {
      if (!this.skips()) this.steps.push({ ...this.pivot(basis, loop, cautious, ++count), tableau: tableau(loop) });
    });
    const end = basis.solution();
    const total = totalOf(say.model, end);
    const reason =
      gapOf(total, optimum).amount === 0
        ? `No reduced ${say.money} is ${this.improving}, so this plan is optimal, ${this.priced(end)}`
        : `Beside the largest ${say.money}s, no reduced ${say.money} can be told from 0; the optimum is ${stepNumberText(optimum)}`;
    this.steps.push({
      kind: "optimal",
      title: "Optimum",
      reason,
      move: null,
      removed: null,
      total,
      tableau: tableau(null),
    });
    return { pivots, optimum };
  }

  private get improving(): string {
    return this.say.model.sign > 0 ? "negative" : "positive";
  }

  private pivot(basis: Basis, loop: Loop, cautious: boolean, count: number): Omit<Step, "tableau"> {
    const { say } = this;
    const [entering] = loop.cells;
    const reduced = reducedCost(say, basis, entering);
    const quantity = say.quantity(loop.quantity);
    const rank = cautious ? `first ${this.improving}` : `most ${this.improving}`;
    const why = `${say.route(entering)} has the ${rank} reduced ${say.money}, ${stepNumberText(reduced)}`;
    const removed = say.route(loop.leaving);
    const what = `move ${stepNumberText(quantity)} round its loop of ${loop.cells.length} cells; ${removed} leaves`;
    this.total += reduced * quantity;
    // Taking away most of a total, as when a vast cost leaves the plan, would leave only its rounding error.
    if (Math.abs(reduced * quantity) > Math.abs(this.total))
      this.total = totalOf(say.model, moved(basis.solution(), loop));
    return {
      kind: "pivot",
      title: `Pivot ${count}`,
      reason: `${why}${cautious ? " (the most would go round in circles)" : ""}; ${what}`,
      move: { ...say.placeOf(entering), quantity },
      removed,
      total: rounded(this.total),
    };
  }

  private begin(tableau: ReducedTableau): Words {
    if (this.tableaus) this.table = balancedTable(this.say, tableau);
    return this.say.wordsFor(tableau);
  }

  private skips(): boolean {
    if (this.steps.length >= LONGEST_LOG) this.omitted++;
    return this.steps.length >= LONGEST_LOG;
  }

  private priced(solution: BasicSolution): string {
    return `with a total ${this.say.money} of ${stepNumberText(totalOf(this.say.model, solution))}`;
  }

  private show(kind: Step["kind"], title: string, reason: string, solution: BasicSolution): void {
    const tableau = this.tableaus ? planTableau(this.say, solution) : null;
    this.steps.push({
      kind,
      title,
      reason,
      move: null,
      removed: null,
      total: totalOf(this.say.model, solution),
      tableau,
    });
  }
}

function moved({ cells, quantities }: BasicSolution, loop: Loop): BasicSolution {
  const signs = new Map(loop.cells.map((cell, at) => [cell, at % 2 === 0 ? 1 : -1]));
  const after = cells.map((cell) => (cell === loop.leaving ? loop.cells[0] : cell));
  const before = (at: number): number => (cells[at] === loop.leaving ? 0 : quantities[at]);
  return {
    cells: after,
    quantities: quantities.map((_, at) => before(at) + (signs.get(after[at]) ?? 0) * loop.quantity),
  };
}

function lastLineReason(say: Words, tableau: ReducedTableau, cell: number, last: number): string {
  if (tableau.crossingLines(last).count === 1) return `${say.route(cell)} is the last cell; ${say.ship(cell)}`;
  const only = `${say.line(last)} is the only ${last < tableau.rows ? "row" : "column"} left`;
  return `${only}; its ${say.bestRanked} is ${say.ranked(cell)}; ${say.ship(cell, last)}`;
}
