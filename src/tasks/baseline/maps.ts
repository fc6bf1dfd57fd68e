/** The baseline and the plan on two maps of one frame, on which each site keeps its colour. */
import type { PricedPlan } from "../../core/baseline/price";
import type { Positions } from "../../core/geometry";
import type { Network } from "../../core/sparse/network";
import { backdropOf } from "../../report/map/backdrop";
import { chainMovements } from "../../report/map/movements";
import { type Panel, panelsPicture } from "../../report/map/page";
import { type Movements, planMap } from "../../report/map/plan-map";

export { panelsPicture };

function movementsOf(network: Network, { plan }: PricedPlan): Movements {
  const movements = chainMovements(network, plan);
  const open = new Set(plan.open);
  const places = movements.places.map((place, at): Movements["places"][number] =>
    network.places[at].fixedCost === undefined || place.role === "customer"
      ? place
      : { ...place, role: open.has(place.name) ? "site" : "shut" },
  );
  return { ...movements, places };
}

export async function panelsOf(
  network: Network,
  positions: Positions,
  plans: readonly (readonly [caption: string, plan: PricedPlan])[],
): Promise<Panel[]> {
  const backdrop = await backdropOf(positions);
  const all = plans.map(([, plan]) => movementsOf(network, plan));
  const { colours } = planMap(backdrop, { ...all[0], shipments: all.flatMap(({ shipments }) => shipments) });
  return all.map((movements, at) => [plans[at][0], { ...planMap(backdrop, movements), colours }]);
}
