/** A method's plan beside the proven optimum: what Solve reports, in the pane and from the command. */
import type { Gap } from "../../core/compare/gap";
import { METHOD_NAMES } from "../../core/methods/names";
import type { Objective } from "../../core/problem";
import type { Solution } from "../../core/solve";
import { moneyWord, numberText, percentText } from "../words";

export interface Outcome {
  readonly objective: Objective;
  readonly plan: Solution;
  readonly optimum: Solution;
  readonly gap: Gap;
}

/** The outcome as it would be with the optimum for its plan. */
export function atOptimum(outcome: Outcome): Outcome {
  return { ...outcome, plan: outcome.optimum, gap: { amount: 0, fraction: 0 } };
}

/** What taking the optimum would gain, as in "save 187,010". `amount` is the gap as it should be written. */
export function gainText(objective: Objective, amount: string): string {
  return objective === "max" ? `earn ${amount} more` : `save ${amount}`;
}

/** How good the plan is, and whether it had to be repaired. */
export function verdict(
  {
    objective,
    plan,
    gap,
  }: Pick<Outcome, "objective" | "gap"> & { readonly plan: Pick<Solution, "method" | "repaired"> },
  amount = numberText(gap.amount),
): string {
  const name = METHOD_NAMES[plan.method];
  const [better, side] = objective === "max" ? ["higher", "below"] : ["lower", "above"];
  const share = Number.isFinite(gap.fraction) ? ` (${percentText(gap.fraction)})` : "";
  const quality =
    gap.amount === 0
      ? `This plan is optimal: no other has a ${better} total ${moneyWord(objective)}.`
      : `${name} is ${amount}${share} ${side} the proven optimum.`;
  return plan.repaired ? `${quality} The method ended on a closed route, so its plan was repaired.` : quality;
}
