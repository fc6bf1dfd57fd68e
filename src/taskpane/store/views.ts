/** What else can be asked of the problem that was read. */
import type { ProblemSummary } from "../../tasks/problem-summary";
import type { ViewName } from "../views";
import { isChoosingSites } from "./site-rules";
import type { PaneState } from "./state";

const WITHOUT_A_PROBLEM: readonly ViewName[] = ["study"];
const WITH_SITES: readonly ViewName[] = ["savings", "curve", "whatIf", "prices"];
const ONLY_IF_PLAIN: readonly ViewName[] = ["check", "other"];
const ONLY_WITHOUT_RULES: readonly ViewName[] = ["compare", "steps", "equivalent"];
const BY_SHAPE: Readonly<Record<ProblemSummary["shape"], readonly ViewName[]>> = {
  table: ["whatIf", "prices", "check", "other", "compare", "steps"],
  network: ["savings", "whatIf", "prices", ...ONLY_IF_PLAIN, "compare", "steps", "equivalent"],
  linear: [],
};

export function viewsThatApply(state: PaneState): readonly ViewName[] {
  const { summary, failure } = state.inspection;
  if (!summary || failure) return WITHOUT_A_PROBLEM;
  const isChoosing = summary.shape !== "linear" && isChoosingSites(state);
  const views = isChoosing ? WITH_SITES : BY_SHAPE[summary.shape];
  const unfit = [...(summary.isSpecial ? ONLY_IF_PLAIN : []), ...("rules" in summary ? ONLY_WITHOUT_RULES : [])];
  return [...views.filter((view) => !unfit.includes(view)), ...WITHOUT_A_PROBLEM];
}
