/** The pane's curve of the best total for each number of open sites. It leaves as plain data. */
import type { ChainOptions, SupplyChain } from "../../core/chain/chain";
import { planNetwork } from "../../core/chain/plan-network";
import { ProblemError, SolverError } from "../../core/errors";
import { siteCurve, type CurvePoint } from "../../core/sites/curve";
import { design, toNetworkDesign } from "../../core/sites/design";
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

async function chainPoint(chain: SupplyChain, options: ChainOptions & { sites: number }): Promise<CurvePoint> {
  const { sites } = options;
  try {
    const { status, total, bound, open } = await planNetwork(chain, options);
    return {
      sites,
      status,
      total,
      bound,
      open: open.map((site) => chain.places.findIndex(({ name }) => name === site)),
    };
  } catch (error) {
    if (error instanceof ProblemError && error.code === "infeasible") return { sites, status: "none" };
    if (error instanceof SolverError && error.code === "stopped") return { sites, status: "unknown" };
    throw error;
  }
}

export async function curve(context: Context, request: TableRequest): Promise<CurveResult> {
  const rules = { ...request.options.siteRules, keepStock: request.options.keepStock, sites: { least: 0 } };
  const { source, problem } = sitesIn(await loadInstance(context, request), rules);
  context.report({ stage: "Choosing sites" });
  // This throws the reason if no number of sites has a plan, and otherwise tells where the curve's best part is.
  const { chain } = source;
  const search = { ...rules, ...source.policy, seconds: SECONDS_EACH };
  const best = chain ? await planNetwork(chain, search) : toNetworkDesign(problem, await design(problem, search));
  const resultOf = (points: CurvePoint[], of: number): CurveResult => {
    const curve = labelledCurve(problem, rules, points, of);
    return { curve, sentence: curveText(curve), sheets: [curveSheet(source, curve)] };
  };
  const points = await siteCurve(problem, {
    around: best.open.length,
    pointFor: chain && ((sites) => chainPoint(chain, { ...search, sites })),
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
