/** The optimum of a saved model, by the simplest engine that fits it. */

import { ProblemError, SolverError } from "../core/errors";
import { type LinearOptions, type LinearPoint, solveLinear } from "../core/linear/solve";
import { solveNetwork } from "../core/sparse/solve";
import type { Plan } from "../core/problem";
import { solve } from "../core/solve";
import { checkPlan, tooWide } from "./gate";
import { isConstant } from "./compile";
import { conflictIn, conflictText } from "./conflict";
import type { SolverModel } from "./model";
import type { Slip } from "./slips/slip";
import { freeRides } from "./slips/slips";
import { standingsOf, valueOf } from "./standing";

export interface ModelPlan {
  readonly status: "optimal" | "stopped";
  /** The objective cell's value. */
  readonly total: number;
  /** No plan beats it. It is the total unless the search was stopped. */
  readonly bound: number;
  /** One for each of the linear model's variables, of which the variable cells come first. */
  readonly values: Float64Array;
  /** For each row and each variable, from a continuous model that HiGHS solved. */
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
  /** The model's slips, and those that only its plan shows. */
  readonly slips: readonly Slip[];
}

type Found = Pick<ModelPlan, "values" | "duals" | "reducedCosts"> & { readonly bound?: number };

/** Drops the noise that HiGHS leaves around whole numbers and in the last digits. */
function cleaned(value: number): number {
  const whole = Math.round(value);
  return whole !== 0 && Math.abs(value - whole) < 1e-9
    ? whole
    : Math.abs(value) > 1e13
      ? value
      : Number(value.toPrecision(13)) + 0;
}

/** What Solve gives for the table or the network that a model is. */
export interface ShippingPlan {
  readonly total: number;
  readonly shipments?: Plan["shipments"];
  readonly flows?: readonly number[];
}

export function valuesOf({ shape, present }: SolverModel, { shipments = [], flows = [] }: ShippingPlan): Float64Array {
  const values = new Float64Array(present.length);
  if (shape.kind === "network") flows.forEach((flow, route) => (values[shape.variableOfRoute[route]] = flow));
  if (shape.kind !== "table") return values;
  for (const { source, destination, quantity } of shipments) {
    values[shape.variableOfRoute[source * shape.table.destinations.length + destination]] = quantity;
  }
  return values;
}

export interface ModelOptions extends LinearOptions {
  /** Finds the optimum of a model that is a table or a network, for a caller that has further use for it. */
  readonly optimumOf?: (model: SolverModel) => Promise<ShippingPlan>;
}

/** Undefined for a general model, and for one that has no optimum, of which HiGHS can say why in the model's own terms. */
async function byOwnSimplex(model: SolverModel, { optimumOf }: ModelOptions): Promise<Found | undefined> {
  const { shape } = model;
  if (shape.kind === "linear") return undefined;
  try {
    const plan =
      (await optimumOf?.(model)) ??
      (shape.kind === "table" ? solve(shape.table.problem, { method: "optimal" }) : solveNetwork(shape.network));
    const values = valuesOf(model, plan);
    checkPlan(model, values);
    return { values };
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

async function byHighs(model: SolverModel, options: LinearOptions, subject: string): Promise<Found> {
  const deadline = Date.now() + 1000 * (options.seconds ?? Infinity);
  const result = await solveLinear(model.model, options).catch((error) => {
    throw error instanceof SolverError && error.code === "failed" ? tooWide(model, subject) : error;
  });
  if (result.status === "unbounded") {
    const way = model.model.sense === "min" ? "fall" : "rise";
    throw new ProblemError(
      "unbounded",
      `${subject} has no best plan, since its objective can ${way} without end. Look for a missing constraint, or a Max that should be Min.`,
    );
  }
  if (result.status === "infeasible") {
    const conflict = await conflictIn(model, Math.max(0, deadline - Date.now()) / 1000);
    const otherwise = model.model.integer.includes(1)
      ? "No plan in whole numbers meets its constraints. Loosen one, or allow fractions."
      : "Loosen one of its constraints, or change its objective's target.";
    throw new ProblemError(
      "infeasible",
      `${subject} has no feasible plan. ${conflict.length > 0 ? conflictText(conflict, model) : otherwise}`,
    );
  }
  if (!result.solution)
    throw new ProblemError("too-large", `${subject} was stopped before any plan was found. Allow it more time.`);
  const { values, duals, reducedCosts } = result.solution;
  const bound = result.status === "stopped" ? result.bound : undefined;
  return { values: values.map(cleaned), duals: duals?.map(cleaned), reducedCosts: reducedCosts?.map(cleaned), bound };
}

/** Throws a ProblemError, which names the conflicting constraints, if the model has no optimum. */
export async function solveModel(model: SolverModel, options: ModelOptions = {}): Promise<ModelPlan> {
  const subject = `The Solver model on ${model.saved.sheet}`;
  const standings = model.constraints.some(isConstant) ? standingsOf(model, model.present) : [];
  const broken = model.constraints.filter((constraint, index) => isConstant(constraint) && standings[index].slack < 0);
  if (broken.length > 0)
    throw new ProblemError("infeasible", `${subject} has no feasible plan. ${conflictText(broken, model)}`);
  const own = await byOwnSimplex(model, options);
  if (own) return planOf(model, own, valueOf(model.objective, own.values));
  const found = await byHighs(model, options, subject);
  checkPlan(model, found.values);
  return planOf(model, found, cleaned(valueOf(model.objective, found.values)));
}

/** The plan that a search would leave if it were stopped now. */
export function planSoFar(model: SolverModel, point: LinearPoint, bound: number): ModelPlan {
  const values = point.values.map(cleaned);
  return planOf(model, { values, bound }, cleaned(valueOf(model.objective, values)));
}

function planOf(model: SolverModel, { bound, ...found }: Found, total: number): ModelPlan {
  const slips = [...model.slips, ...freeRides(model, model.labels, model.costCells, found.values)];
  return { ...found, status: bound === undefined ? "optimal" : "stopped", total, bound: bound ?? total, slips };
}
