/** A method's plan beside the proven optimum: what Solve reports, in the pane and from the command. */
import type { Gap } from "../../core/compare/gap";
import { type MethodLabel, OPTIMAL_LABEL } from "../../core/methods/names";
import type { Objective } from "../../core/problem";
import type { Solution } from "../../core/solve";
import { moneyWord, numberText, percentText } from "../words";

export interface Outcome {
  readonly objective: Objective;
  readonly method: MethodLabel;
  readonly plan: Solution;
  readonly optimum: Solution;
  readonly gap: Gap;
}

/** The outcome as it would be with the optimum for its plan. */
export function atOptimum(outcome: Outcome): Outcome {
  return { ...outcome, method: OPTIMAL_LABEL, plan: outcome.optimum, gap: { amount: 0, fraction: 0 } };
}

/** What taking the optimum would gain, as in "save 187,010". `amount` is the gap as it should be written. */
export function gainText(objective: Objective, amount: string): string {
  return objective === "max" ? `earn ${amount} more` : `save ${amount}`;
}

/** `rivals` are the plans that it is measured against. */
export function optimalText(objective: Objective, rivals = "no other"): string {
  return `This plan is optimal: ${rivals} has a ${objective === "max" ? "higher" : "lower"} total ${moneyWord(objective)}.`;
}

/** How good the plan is, and whether it had to be repaired. */
export function verdict(
  {
    objective,
    method,
    plan,
    gap,
  }: Pick<Outcome, "objective" | "method" | "gap"> & { readonly plan: Pick<Solution, "repaired"> },
  amount = numberText(gap.amount),
): string {
  const side = objective === "max" ? "below" : "above";
  const share = Number.isFinite(gap.fraction) ? ` (${percentText(gap.fraction)})` : "";
  const quality =
    gap.amount === 0 ? optimalText(objective) : `${method.name} is ${amount}${share} ${side} the proven optimum.`;
  return plan.repaired ? `${quality} The method ended on a closed route, so its plan was repaired.` : quality;
}
