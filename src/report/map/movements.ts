/** The plans of tables, networks and chains in the one form that a map takes. */
import type { ChainPlan } from "../../core/chain/chain";
import type { Plan } from "../../core/problem";
import type { Network, NetworkPlan } from "../../core/sparse/network";
import type { Labels } from "../../input/labelled";
import type { Movements } from "./plan-map";

export function tableMovements({ sources, destinations }: Labels, { shipments, unmetDemand }: Plan): Movements {
  const first = sources.length;
  return {
    places: [...sources, ...destinations].map((name, at) => ({ name, role: at < first ? "plant" : "customer" })),
    shipments: shipments.map(({ source, destination, quantity }) => ({
      from: source,
      to: first + destination,
      quantity,
    })),
    unmet: unmetDemand.flatMap((quantity, at) => (quantity > 0 ? { place: first + at, quantity } : [])),
  };
}

/** `outline` has the places and routes. Demand that is only a ceiling is never unmet. */
export function chainMovements(
  { places, routes }: Network,
  plan: Pick<ChainPlan, "shipments"> & {
    readonly balances: readonly Omit<ChainPlan["balances"][number], "produced" | "stock">[];
  },
): Movements {
  const indexOf = new Map(places.map(({ name }, place) => [name, place]));
  return {
    places: places.map(({ name, supply, demand }) => ({
      name,
      role: supply ? "plant" : demand === undefined ? "site" : "customer",
    })),
    shipments: plan.shipments.map(({ route, ...rest }) => ({
      from: indexOf.get(routes[route].from)!,
      to: indexOf.get(routes[route].to)!,
      ...rest,
    })),
    unmet: plan.balances.flatMap(({ place, unmet, product, period }) =>
      unmet > 0 && places[place].shortageCost !== 0 ? { place, quantity: unmet, product, period } : [],
    ),
  };
}

export function networkMovements(network: Network, { flows, unmetDemand }: NetworkPlan): Movements {
  const shipments: ChainPlan["shipments"] = [];
  flows.forEach((quantity, route) => quantity > 0 && shipments.push({ route, quantity }));
  return chainMovements(network, { shipments, balances: unmetDemand.map((unmet, place) => ({ place, unmet })) });
}
