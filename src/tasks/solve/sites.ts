/** The pane's curve of the best total for each number of open sites. It leaves as plain data. */
import { siteCurve, type CurvePoint } from "../../core/sites/curve";
import { design } from "../../core/sites/design";
import { curveSheet, curveText, labelledCurve, type Curve } from "../../report/sites/curve";
import type { Sheet } from "../../report/sheet/sheet";
import type { Context } from "../context";
import { sitesIn } from "./solve-sites";
import { loadInstance, type TableRequest } from "../table";

export interface CurveResult {
  readonly curve: Curve;
  readonly sentence: string;
  readonly sheets: readonly Sheet[];
}

/** How long the curve may spend on each count. */
const SECONDS_EACH = 5;

export async function curve(context: Context, request: TableRequest): Promise<CurveResult> {
  const rules = { ...request.options.siteRules, sites: { least: 0 } };
  const { source, problem } = sitesIn(await loadInstance(context, request), rules);
  context.report({ stage: "Choosing sites" });
  // This throws the reason if no number of sites has a plan, and otherwise tells where the curve's best part is.
  const { open } = await design(problem, { seconds: SECONDS_EACH });
  const resultOf = (points: CurvePoint[], of: number): CurveResult => {
    const curve = labelledCurve(problem, rules, points, of);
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
