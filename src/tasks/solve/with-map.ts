/** Adds a map to the results of a problem whose places have coordinates. */
import type { Positions } from "../../core/geometry";
import { backdropOf } from "../../report/map/backdrop";
import { mapPicture } from "../../report/map/page";
import { type Movements, type PlanMap, planMap } from "../../report/map/plan-map";
import type { Report } from "../../report/result/report";
import { type Solved, solvedOf } from "./result";

/** A source that may be shut is a site to choose, and not a plant. */
function withSites(movements: Movements, { sites = [] }: Report): Movements {
  const places = [...movements.places];
  for (const { place, isCandidate, open } of sites)
    if (isCandidate && places[place].role !== "customer")
      places[place] = { ...places[place], role: open ? "site" : "shut" };
  return { ...movements, places };
}

/** The outlines are fetched and projected once, however many plans a search then reports. */
export async function mapMaker(positions: Positions): Promise<(solved: Solved) => Solved> {
  const backdrop = await backdropOf(positions);
  function mapped(report: Report): Report {
    const { movements, better } = report;
    if (!movements) return report;
    let made: PlanMap | undefined;
    const data = (): PlanMap => (made ??= planMap(backdrop, withSites(movements(), report)));
    const map: Report["map"] = { data, picture: (heading) => mapPicture(data(), heading) };
    return { ...report, map, better: better && (() => mapped(better())) };
  }
  return (solved) => solvedOf(solved, () => mapped(solved.report()));
}
