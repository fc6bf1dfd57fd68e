/** One run of HiGHS, in moderate units. What it returns is in the model's own units, and has not been checked. */
import { SolverError } from "../errors";
import { type CallbackData, type HighsModel, withHighs } from "./highs";
import type { LinearModel } from "./model";
import { Units } from "./units";

export interface RunOptions {
  /** A time, as `Date.now` gives it. */
  readonly deadline: number;
  readonly start?: Float64Array;
  readonly tuning?: Readonly<Record<string, boolean | number | string>>;
  /** Neither of these may throw, since an error must not unwind through HiGHS. */
  readonly report?: (bound: number, values?: Float64Array) => void;
  readonly wantsStop: () => boolean;
}

export interface Run {
  readonly status: "optimal" | "stopped" | "infeasible" | "unbounded";
  readonly bound: number;
  /** Integer variables are whole only within HiGHS's tolerance. */
  readonly values?: Float64Array;
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
}

/** The codes of HiGHS's callbacks, model statuses and solution statuses. */
const CALLBACK = { simplexInterrupt: 1, ipmInterrupt: 2, improvingSolution: 4, mipInterrupt: 6 } as const;
const STATUS = { optimal: 7, infeasible: 8, unboundedOrInfeasible: 9, unbounded: 10, timeLimit: 13, interrupted: 17 };
const FEASIBLE = 2;

export function noBound({ sense }: LinearModel): number {
  return sense === "max" ? Infinity : -Infinity;
}

export async function runHighs(model: LinearModel, options: RunOptions): Promise<Run> {
  const bound = noBound(model);
  if (options.wantsStop()) return { status: "stopped", bound };
  const units = new Units(model);
  const run = await withHighs(units.model, (loaded) => runLoaded(model, units, loaded, options));
  if (run) return run;
  // Without an objective the model cannot be unbounded, which tells the two apart.
  const { deadline, wantsStop } = options;
  const { status } = await runHighs({ ...model, costs: model.costs.map(() => 0) }, { deadline, wantsStop });
  return { status: status === "optimal" ? "unbounded" : status, bound };
}

/** Undefined if the model is either unbounded or infeasible. */
function runLoaded(model: LinearModel, units: Units, loaded: HighsModel, options: RunOptions): Run | undefined {
  const { deadline, start, tuning, report, wantsStop } = options;
  const isInteger = model.integer.includes(1);
  const boundOf = (proven = NaN): number =>
    Number.isFinite(proven) ? proven * units.objective + model.constant : noBound(model);
  // By default HiGHS calls a relative gap of 1e-4, or an absolute one of 1e-6, optimal.
  loaded.options.set({ mip_rel_gap: 0, mip_abs_gap: 0, ...tuning });
  if (typeof tuning?.objective_bound === "number") {
    loaded.options.set("objective_bound", (tuning.objective_bound - model.constant) / units.objective);
  }
  if (deadline < Infinity) loaded.options.set("time_limit", Math.max(0, deadline - Date.now()) / 1000);
  if (start && isInteger) loaded.setSolution({ colValue: units.scaled(start) });
  const heed = (event: { interrupt(): void }): undefined => void (wantsStop() && event.interrupt());
  const tell = ({ mip_dual_bound: proven }: CallbackData, values?: Float64Array): void =>
    report?.(boundOf(proven), values && units.values(values));
  const { modelStatus } = loaded.run({
    ...(!isInteger && { [CALLBACK.simplexInterrupt]: heed, [CALLBACK.ipmInterrupt]: heed }),
    [CALLBACK.improvingSolution]: ({ data }) => void tell(data, data.mip_solution),
    [CALLBACK.mipInterrupt]: (event) => {
      tell(event.data);
      heed(event);
    },
  });
  const bound = boundOf(isInteger ? Number(loaded.info.get("mip_dual_bound")) : NaN);
  switch (modelStatus) {
    case STATUS.optimal: {
      const { colValue, rowDual, colDual } = loaded.getSolution();
      const prices = !isInteger && { duals: units.duals(rowDual), reducedCosts: units.reducedCosts(colDual) };
      return { status: "optimal", bound, values: units.values(colValue), ...prices };
    }
    case STATUS.timeLimit:
    case STATUS.interrupted: {
      const found = loaded.info.get("primal_solution_status") === FEASIBLE;
      return { status: "stopped", bound, values: found ? units.values(loaded.getSolution().colValue) : undefined };
    }
    case STATUS.infeasible:
      return { status: "infeasible", bound };
    case STATUS.unbounded:
      return { status: "unbounded", bound };
    case STATUS.unboundedOrInfeasible:
      return model.costs.some((cost) => cost !== 0) ? undefined : { status: "infeasible", bound };
    default:
      throw new SolverError(
        "failed",
        `HiGHS could not solve this problem (status ${modelStatus}). Look for numbers of very different sizes in it.`,
      );
  }
}
