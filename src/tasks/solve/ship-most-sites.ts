/** The choice of sites that ships as much as possible. Only the search for supply chains can make it. */
import type { ChainPlan } from "../../core/chain/chain";
import { planNetwork } from "../../core/chain/plan-network";
import { difference } from "../../core/model/totals";
import type { SiteProblem, SiteRules } from "../../core/sites/problem";
import type { Design, SearchOptions } from "../../core/sites/search";
import type { Network } from "../../core/sparse/network";

export async function shipMostSites(
  network: Network,
  problem: SiteProblem,
  options: SearchOptions & SiteRules,
): Promise<Design> {
  const { names, fixedCost } = problem.network;
  function designOf({ status, total, bound, open, shipments, balances }: ChainPlan): Design {
    const flows = new Float64Array(network.routes.length);
    const unusedSupply = problem.network.supply.slice();
    const unmetDemand = new Float64Array(names.length);
    for (const { route, quantity } of shipments) flows[route] = quantity;
    for (const { place, produced, unmet } of balances) {
      unusedSupply[place] = difference(unusedSupply[place], produced);
      unmetDemand[place] = unmet;
    }
    const opened = new Set(open);
    const isOpen = Uint8Array.from(names, (name, place) => Number(Number.isNaN(fixedCost[place]) || opened.has(name)));
    return { status, total, bound, open: isOpen, flows, unusedSupply, unmetDemand };
  }
  const { sites, singleSource, forcedOpen, forcedShut, seconds, signal, onProgress } = options;
  const rules = { sites, singleSource, forcedOpen, forcedShut };
  const report = onProgress && ((soFar: ChainPlan) => onProgress(designOf(soFar)));
  return designOf(await planNetwork(network, { ...rules, shipMost: true, seconds, signal, onProgress: report }));
}
