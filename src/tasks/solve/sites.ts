/** The pane's tasks for a choice of sites. Results leave as plain data. */
import { siteCurve, type CurvePoint } from "../../core/sites/curve";
import { design } from "../../core/sites/design";
import type { SiteRules } from "../../core/sites/problem";
import { networkFlows } from "../../report/network/picture";
import { curveSheet, curveText, labelledCurve, type Curve } from "../../report/sites/curve";
import type { Sheet } from "../../report/sheet/sheet";
import { sentencesOf, totalParts } from "../../report/sites/outcome";
import { sitesSheet } from "../../report/sites/sheet";
import { sum } from "../../report/words";
import type { Context } from "../context";
import type { Instance } from "../instance";
import type { PlanResult } from "./solve";
import { sitesIn, solveSites, type SitesPlan } from "./solve-sites";
import { loadInstance, type TableRequest } from "../table";

export interface CurveResult {
  readonly curve: Curve;
  readonly sentence: string;
  readonly sheets: readonly Sheet[];
}

/** Reports of a moving bound take at most this share of the time. */
const REPORTING_SHARE = 0.1;
/** How long the curve may spend on each count. */
const SECONDS_EACH = 5;

export function describeSites(plan: SitesPlan): PlanResult {
  const page = plan.page();
  const { outcome, source } = page;
  const { objective, total, status } = outcome;
  const sentences = sentencesOf(outcome);
  // The last sentence is the status, which must stand out if the search was stopped.
  const doubts = status === "stopped" ? sentences.splice(-1).map((message) => ({ message })) : [];
  return {
    objective,
    total,
    parts: totalParts(outcome).map(([label, amount]) => ({ label, amount })),
    moneyFormat: source.formats.cost,
    unmet: sum(plan.value.unmetDemand),
    solved: null,
    sentences,
    warnings: [...doubts, ...plan.diagnostics],
    flows: networkFlows(source.network, plan.value),
    sites: outcome,
    sheets: [sitesSheet(page)],
  };
}

/** Each better plan is reported whole, with its sheet, because Stop ends the worker and nothing can be asked of it. */
export async function chooseSites({ report }: Context, instance: Instance, rules?: SiteRules): Promise<SitesPlan> {
  report({ stage: "Choosing sites" });
  let [shown, due] = ["", 0];
  function onPlan(plan: SitesPlan): void {
    const [began, news] = [Date.now(), `${plan.status} ${plan.total}`];
    if (news === shown && began < due) return;
    report({ stage: "Choosing sites", soFar: describeSites(plan), stoppable: true });
    [shown, due] = [news, began + (Date.now() - began) / REPORTING_SHARE];
  }
  return solveSites(instance, { ...rules, onPlan });
}

/** The best total for each number of open sites. */
export async function curve(context: Context, request: TableRequest): Promise<CurveResult> {
  const rules = { ...request.options.siteRules, sites: { least: 0 } };
  const { source, problem } = sitesIn(await loadInstance(context, request), rules);
  context.report({ stage: "Choosing sites" });
  // This throws the reason if no number of sites has a plan, and otherwise tells where the curve's best part is.
  const { open } = await design(problem, { seconds: SECONDS_EACH });
  const resultOf = (points: CurvePoint[], of: number): CurveResult => {
    const curve = labelledCurve(problem, points, of);
    return { curve, sentence: curveText(curve), sheets: [curveSheet(source, curve)] };
  };
  const points = await siteCurve(problem, {
    around: problem.candidates.filter((place) => open[place]).length,
    secondsEach: SECONDS_EACH,
    onProgress(done, of) {
      context.report({
        stage: "Trying each number of sites",
        fraction: done.length / of,
        soFar: resultOf(done, of),
        stoppable: true,
      });
    },
  });
  return resultOf(points, points.length);
}
