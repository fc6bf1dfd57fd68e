/** A saved model as the other tasks take it, and its plan as a result. */
import { ProblemError } from "../../core/errors";
import type { Plan } from "../../core/problem";
import {
  constraintLines,
  type ConstraintLine,
  variableLines,
  type VariableLine,
} from "../../report/saved-model/listing";
import { modelReport } from "../../report/saved-model/report";
import { isSameTotal } from "../../report/saved-model/wording";
import type { SolverModel } from "../../saved-model/model";
import { type ModelOptions, type ModelPlan, type ShippingPlan, valuesOf } from "../../saved-model/solve";
import { presentPlan } from "../../saved-model/standing";
import type { Table } from "../../input/labelled";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Instance } from "../instance";
import { type Result, type Solved, solvedOf } from "../solve/result";

/** The table or the network that a model is, if it is either. */
export function instanceOf({ shape, variables }: SolverModel): Instance | undefined {
  if (shape.kind === "table") return { kind: "table", table: shape.table };
  if (shape.kind === "linear") return undefined;
  const inputs = variables.blocks.map((area) => ({ label: "Variable cells", area }));
  return {
    kind: "network",
    network: shape.network,
    notices: [],
    inputs,
    columns: [],
    formats: { cost: "General", quantity: "General" },
  };
}

export function notShipping({ saved }: SolverModel): ProblemError {
  return new ProblemError(
    "invalid",
    `The Solver model on ${saved.sheet} is not a plain table or network, so this does not apply to it. Solve it as written, or give a table's ranges.`,
  );
}

/**
 * Solves the table or the network that a model is, by the user's method and at most once. If that method is the optimum,
 * the model takes its own plan from there, through `optimumOf`.
 */
export class Shipping<Answer extends { readonly result: Result<unknown> }> {
  readonly optimumOf?: ModelOptions["optimumOf"];
  private solving?: Promise<Answer>;

  constructor(
    private readonly solve: (instance: Instance) => Promise<Answer>,
    method: string | undefined,
  ) {
    if (method === "optimal")
      this.optimumOf = async (model) => (await this.answer(model))!.result.value as ShippingPlan;
  }

  /** Undefined for a general model. */
  answer(model: SolverModel): Promise<Answer> | undefined {
    const instance = instanceOf(model);
    return instance && (this.solving ??= this.solve(instance));
  }

  /** A method's plan that is optimal too takes the place of the simplex's, so that the user is shown one plan and not two. */
  async plan(model: SolverModel, optimum: ModelPlan): Promise<ModelPlan> {
    const own = (await this.answer(model))?.result.value as ShippingPlan | undefined;
    const isAsGood = !this.optimumOf && own?.shipments && isSameTotal(own.total, optimum.total);
    return isAsGood ? { ...optimum, values: valuesOf(model, own) } : optimum;
  }
}

/** The plan as a table's shipments, where the variables are one block in the shape of the table's costs. */
export function asShipments(
  { variables }: SolverModel,
  { values }: ModelPlan,
  table: Table,
): Omit<Plan, "total"> | undefined {
  const [[block, another], { costs }] = [variables.blocks, table.ranges];
  if (another || table.layout !== "matrix" || block.rows !== costs.rows || block.columns !== costs.columns)
    return undefined;
  const [unusedSupply, unmetDemand] = [Array.from(table.problem.supply), Array.from(table.problem.demand)];
  const shipments = table.sources.flatMap((_, source) =>
    table.destinations.flatMap((_, destination) => {
      const quantity =
        values[
          table.sourcesInColumns ? variables.at(block, destination, source) : variables.at(block, source, destination)
        ];
      if (!(quantity > 0)) return [];
      unusedSupply[source] = Math.max(0, unusedSupply[source] - quantity);
      unmetDemand[destination] = Math.max(0, unmetDemand[destination] - quantity);
      return { source, destination, quantity };
    }),
  );
  return { shipments, unusedSupply, unmetDemand };
}

export interface SavedModelValue {
  readonly total: number;
  readonly status: ModelPlan["status"];
  /** Only from a search that was stopped. */
  readonly bound?: number;
  readonly savedModel: {
    readonly sheet: string;
    readonly kind: SolverModel["shape"]["kind"];
    /** The best total, which a starting method's may fall short of. */
    readonly optimum: number;
    /** The total of the plan that the variable cells hold, or null if they hold none. */
    readonly present: number | null;
    readonly variables: readonly VariableLine[];
    readonly constraints: readonly ConstraintLine[];
  };
}

/** `notes` go on the sheet, beside the model's slips. */
export function savedModelResult(
  model: SolverModel,
  plan: ModelPlan,
  notes: readonly Diagnostic[],
): Solved<SavedModelValue> {
  const { total, status, bound } = plan;
  const diagnostics = [...plan.slips, ...notes];
  const savedModel = {
    sheet: model.saved.sheet,
    kind: model.shape.kind,
    optimum: total,
    present: presentPlan(model, model.present)?.total ?? null,
    variables: variableLines(model, plan),
    constraints: constraintLines(model, plan),
  };
  const value = { total, status, ...(status === "stopped" && { bound }), savedModel };
  return solvedOf({ status, value, diagnostics }, () => modelReport(model, plan, diagnostics));
}
