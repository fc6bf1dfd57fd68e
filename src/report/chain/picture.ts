/** A supply chain's plan as flows for a picture: of everything, and of each product, each period and each pair of them. */
import type { ChainPlan, Keys, SupplyChain } from "../../core/chain/chain";
import type { Network } from "../../core/sparse/network";
import type { Flows } from "../flows";
import { networkFlows } from "../network/picture";

/** Each picture takes a pass over the routes and shipments. Past these, there is no filter. */
const MOST_PICTURES = 700;
const MOST_STEPS = 20_000_000;

/** `outline` has the chain's places and routes. */
export function chainFlows(outline: Network, { products = [], periods = [] }: SupplyChain, plan: ChainPlan): Flows {
  const nothing = outline.places.map(() => 0);
  function flowsOf({ product, period }: Keys): Flows {
    const flows = outline.routes.map(() => 0);
    for (const shipment of plan.shipments) {
      const isShown =
        (product ?? shipment.product) === shipment.product && (period ?? shipment.period) === shipment.period;
      if (isShown) flows[shipment.route] += shipment.quantity;
    }
    return networkFlows(outline, { total: 0, flows, unusedSupply: nothing, unmetDemand: nothing });
  }
  const choices = (names: readonly string[]): (string | undefined)[] => [undefined, ...(names.length > 1 ? names : [])];
  const keys = choices(products.map(({ name }) => name)).flatMap((product) =>
    choices(periods).map((period) => ({ product, period })),
  );
  const steps = keys.length * (outline.routes.length + outline.places.length + plan.shipments.length);
  const fits = keys.length <= MOST_PICTURES && steps <= MOST_STEPS;
  return { ...flowsOf({}), slices: fits ? keys.slice(1).map((own) => ({ ...own, ...flowsOf(own) })) : [] };
}
