/** The best total for each number of open sites. */

import { optimise } from "./optimise";
import { OPEN, SHUT, type SiteProblem } from "./problem";
import { Search } from "./search";

export interface CurvePoint {
  readonly sites: number;
  /** "none" is proved to have no plan, and "unknown" ran out of time before one was found. */
  readonly status: "optimal" | "stopped" | "none" | "unknown";
  readonly total?: number;
  readonly bound?: number;
  /** The open candidates. */
  readonly open?: readonly number[];
}

export interface CurveOptions {
  /** The count to start from. The others follow, nearest first, so that a curve cut short has its useful part. */
  readonly around?: number;
  readonly secondsEach?: number;
  /** Searches for one count, in place of the search for a network's sites. A supply chain has its own. */
  readonly pointFor?: (sites: number) => Promise<CurvePoint>;
  /** Called with the points so far, in order of their counts, and the number that there will be. */
  readonly onProgress?: (points: CurvePoint[], of: number) => void;
}

/** The problem's own count is set aside, and its other rules hold. */
export async function siteCurve(problem: SiteProblem, options: CurveOptions = {}): Promise<CurvePoint[]> {
  const { around = 0, secondsEach, onProgress } = options;
  const { pointFor = (sites) => searchedPoint(problem, sites, secondsEach) } = options;
  const { candidates, state } = problem;
  const fewest = Math.max(1, candidates.filter((place) => state[place] === OPEN).length);
  const most = candidates.filter((place) => state[place] !== SHUT).length;
  const counts = Array.from({ length: most - fewest + 1 }, (_, at) => fewest + at);
  let points: CurvePoint[] = [];
  for (const sites of counts.sort((a, b) => Math.abs(a - around) - Math.abs(b - around))) {
    // Opening one more site never removes a plan, so fewer sites than a count with none have none either.
    const isTooFew = points.some((point) => point.status === "none" && point.sites > sites);
    const point = isTooFew ? ({ sites, status: "none" } as const) : await pointFor(sites);
    points = [...points, point].sort((a, b) => a.sites - b.sites);
    onProgress?.(points, counts.length);
  }
  return points;
}

async function searchedPoint(problem: SiteProblem, sites: number, seconds?: number): Promise<CurvePoint> {
  const search = new Search({ ...problem, least: sites, most: sites }, { seconds });
  await optimise(search);
  const { design, bound } = search;
  if (!design) return { sites, status: bound === Infinity ? "none" : "unknown" };
  const open = problem.candidates.filter((place) => design.open[place]);
  return { sites, status: design.status, total: design.total, bound: design.bound, open };
}
