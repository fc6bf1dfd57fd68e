import { lazy, Suspense, type ReactElement } from "react";
import { type PaneState, summaryOf } from "../../store/state";

const RuleSection = lazy(() => import(/* webpackChunkName: "rules" */ "./RuleSection"));

/** Whether the problem has to do with rules. If it has not, they are offered only under Options. */
export function showsRules(state: PaneState): boolean {
  const { rulesAt, rules, wholeUnits, fair } = state.form.options;
  const summary = summaryOf(state, "ranges");
  return Boolean(
    rulesAt ||
    rules?.length ||
    wholeUnits ||
    fair ||
    summary?.isTender ||
    summary?.notices.some(({ kind }) => kind === "rules"),
  );
}

export function RuleOptions(): ReactElement {
  return (
    <Suspense>
      <RuleSection />
    </Suspense>
  );
}
