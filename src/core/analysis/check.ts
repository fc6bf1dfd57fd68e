/** Checks a plan that someone runs today against the problem's constraints and its optimum. */

import { gapOf } from "../compare/gap";
import type { Model } from "../model";
import { tidy } from "../model/decimals";
import type { Names } from "../model/infeasibility";
import { toCost, toQuantity, totalOf } from "../model/unscale";
import type { Objective, Plan, Problem, Shipment } from "../problem";
import { planOf } from "../solve";
import { readGivenPlan } from "./given-plan";
import { changesBetween, decomposeIntoCycles, type FlowChange, gainOf } from "./cycles";
import { nearestOptimum } from "./nearest";
import { solutionOf } from "./residual-graph";
import { capacityOf, rowOf, type TableResidual, tableResidual } from "./table-residual";
import { type Violation, violationsOf } from "./violations";
import { Wording } from "./wording";

export type { Violation };

type Route = Omit<Shipment, "quantity">;

/** Changes that keep the plan feasible, whether they are made alone or with any of the other reroutings. */
export interface Rerouting {
  saving: number;
  changes: (Route & { change: number })[];
  text: string;
}

export interface PlanCheck {
  objective: Objective;
  feasible: boolean;
  violations: Violation[];
  /** What travels on a closed route has no cost, and is left out. */
  total: number;
  optimum: number;
  /** How much better the optimum is, in either objective. Only a plan that breaks the rules can make it negative. */
  saving: number;
  /** The optimal plan that moves the fewest units from the given one, and the routes on which it differs. */
  nearest: Plan;
  changes: (Route & { from: number; to: number })[];
  /**
   * The same changes in self-contained steps, best first, whose savings add up to `saving`. Past 500 steps, one last
   * step holds all the rest. There are none unless the plan is feasible.
   */
  reroutings: Rerouting[];
}

/**
 * Says whether a plan is feasible, what it costs, and how to make it optimal.
 * @throws ProblemError "invalid", "too-large", or "infeasible" if the problem itself has no plan
 */
export function checkPlan(problem: Problem, shipments: readonly Shipment[], names: Names = {}): PlanCheck {
  const given = readGivenPlan(problem, shipments);
  const { model, flows } = given;
  const residual = tableResidual(model);
  const wording = new Wording(model, names);
  const violations = violationsOf(given, wording);
  const feasible = violations.length === 0;
  const target = nearestOptimum(residual, flows, (cell) =>
    Math.min(capacityOf(model, cell), model.supply[rowOf(model, cell)], model.demand[cell % model.columns]),
  );
  const moves = changesBetween(residual, flows, target);
  const nearest = planOf(model, solutionOf(target));
  const total = signedTotal(model, flows);
  const optimum = nearest.total;
  return {
    objective: problem.objective ?? "min",
    feasible,
    violations,
    total,
    optimum,
    saving: feasible ? savingOf(residual, moves) : signedGap(total, optimum) * model.sign + 0,
    nearest,
    changes: onRoutes(model, moves, ({ arc }) => ({
      from: toQuantity(model, flows[arc]),
      to: toQuantity(model, target[arc]),
    })),
    reroutings: feasible ? reroutingsOf(residual, moves, wording) : [],
  };
}

function signedGap(total: number, other: number): number {
  return Math.sign(total - other) * gapOf(total, other).amount;
}

function signedTotal(model: Model, flows: Float64Array): number {
  const [forward, backward] = [flows, flows.map((units) => -units)].map((part) => totalOf(model, solutionOf(part)));
  return backward === 0 ? forward : signedGap(forward, backward);
}

function savingOf(residual: TableResidual, moves: readonly FlowChange[]): number {
  const { model } = residual;
  return tidy(toQuantity(model, Math.abs(toCost(model, gainOf(residual, moves)))));
}

/** Describes the changes on real routes, and leaves out those of the dummy. */
function onRoutes<T>(model: Model, moves: readonly FlowChange[], describe: (move: FlowChange) => T): (Route & T)[] {
  return moves
    .map((move) => ({ source: rowOf(model, move.arc), destination: move.arc % model.columns, ...describe(move) }))
    .filter(({ source, destination }) => source < model.sources && destination < model.destinations);
}

function reroutingsOf(residual: TableResidual, moves: readonly FlowChange[], wording: Wording): Rerouting[] {
  const { model } = residual;
  const { cycles, rest } = decomposeIntoCycles(residual, moves);
  const priced = (part: readonly FlowChange[]): Omit<Rerouting, "text"> => ({
    saving: savingOf(residual, part),
    changes: onRoutes(model, part, ({ change }) => ({ change: toQuantity(model, change) })),
  });
  const reroutings = cycles.map((cycle) => {
    const step = priced(cycle);
    return { ...step, text: wording.cycle(cycle, toQuantity(model, cycle[0].change), step.saving) };
  });
  reroutings.sort((a, b) => b.saving - a.saving);
  const last = priced(rest);
  return rest.length > 0
    ? [...reroutings, { ...last, text: wording.rest(last.changes.length, last.saving) }]
    : reroutings;
}
