/** What every case that needs a search has in common. */

import type { SupplyChain } from "../chain/chain";
import type { SiteRules } from "../sites/problem";

/** Each case gets this long, so that a hard one cannot hold up the rest. A stopped search is reported as such. */
export const SECONDS_FOR_A_CASE = 20;

export const candidatesIn = ({ places }: SupplyChain): string[] =>
  places.flatMap(({ name, fixedCost }) => (fixedCost === undefined ? [] : [name]));

/** A site that the scenario closes is no candidate any more, so it cannot be forced. */
export function rulesFor<Rules extends SiteRules>(chain: SupplyChain, rules: Rules): Rules {
  const candidates = candidatesIn(chain);
  const among = (names?: readonly string[]): string[] | undefined => names?.filter((name) => candidates.includes(name));
  return { ...rules, forcedOpen: among(rules.forcedOpen), forcedShut: among(rules.forcedShut) };
}
