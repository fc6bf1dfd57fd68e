/** A checked chain with the rules that the options add to it. */

import { ProblemError } from "../errors";
import { shown } from "../phrases";
import { siteProblem, type SiteProblem } from "../sites/problem";
import type { ChainOptions, SupplyChain } from "./chain";
import { IndexedChain } from "./indexed";
import { indexChain } from "./read";

export interface ChainProblem {
  readonly chain: IndexedChain;
  /** The candidates, their forced states and their count. Its network is only the chain's outline. */
  readonly sites: SiteProblem;
  readonly keepStock: boolean;
  readonly partLoads: boolean;
  /** Whether demand that has no shortage cost may go unmet too. */
  readonly shipMost: boolean;
}

/** @throws ProblemError "invalid" or "too-large", or "infeasible" when the count and the forced sites contradict. */
export function chainProblem(given: SupplyChain, options: ChainOptions): ChainProblem {
  const { outline, productNames, periodNames, sizes, grids } = indexChain(given);
  const sites = siteProblem(outline, options);
  // The rules may have made sites of a table's sources.
  const chain = new IndexedChain(sites.network, productNames, periodNames, sizes, grids);
  return { chain, sites, ...flagsOf(options) };
}

/** @throws ProblemError "invalid" */
export function flagsOf(options: ChainOptions): Pick<ChainProblem, "keepStock" | "partLoads" | "shipMost"> {
  const flag = (name: "keepStock" | "partLoads" | "shipMost"): boolean => {
    const value: unknown = options[name] ?? false;
    if (typeof value === "boolean") return value;
    throw new ProblemError("invalid", `${name} is ${shown(value)}. Use true or false.`);
  };
  return { keepStock: flag("keepStock"), partLoads: flag("partLoads"), shipMost: flag("shipMost") };
}
