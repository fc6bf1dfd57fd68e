/** Searches with HiGHS, which takes any site problem. Only its choices are kept: their flows are solved again. */

import { Formulation } from "../groups/formulation";
import { searchModel } from "../search/highs";
import { GroupedSites } from "./grouped";
import type { SiteProblem } from "./problem";
import type { Search } from "./search";

/** Linking each place's cheapest routes gives nearly the bound of linking all, from a far smaller model. */
const LINKS = 15;

/**
 * Offers the search the best plans of `part`, which is its problem with perhaps more sites forced. Returns a bound on
 * the loss of any plan of that part. It reaches the search's cutoff unless the search was stopped.
 */
export function searchWithHighs(search: Search, part: SiteProblem = search.problem): Promise<number> {
  const isWhole = part === search.problem;
  return searchModel(
    search,
    (strict) => {
      const grouped = new GroupedSites(part, strict ? Infinity : LINKS);
      const formulation = new Formulation(grouped, grouped.limits);
      const offer = (values: Float64Array): void => void search.tryChoice(grouped.choiceOf(formulation.planAt(values)));
      const start = isWhole && search.best ? formulation.valuesOf(grouped.planOf(search.best)) : undefined;
      return { model: formulation.model, start, offer, finish: offer };
    },
    isWhole,
  );
}
