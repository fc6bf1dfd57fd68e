/** Lists the constraints that a given plan violates. As in `solve`, the smaller side must be shipped in full. */

import { toQuantity } from "../model/unscale";
import type { GivenPlan } from "./given-plan";
import { capacityOf, minimumOf } from "./table-residual";
import type { Breach, Wording } from "./wording";

export interface Violation extends Breach {
  text: string;
}

type Place = Pick<Breach, "source" | "destination">;

/** The violations at sources come first, then those at destinations, and then those on routes. */
export function violationsOf({ model, flows, sent, received }: GivenPlan, wording: Wording): Violation[] {
  const { sources, destinations, columns, costs, closed, supply, demand, dummy, quantityTolerance } = model;
  const violations: Violation[] = [];
  const exceeds = (larger: number, smaller: number): boolean => larger - smaller > quantityTolerance;
  const add = (kind: Breach["kind"], place: Place, units: number, bound: number): void => {
    const breach = { kind, ...place, quantity: toQuantity(model, units), limit: toQuantity(model, bound) };
    violations.push({ ...breach, text: wording.violation(breach, toQuantity(model, Math.abs(units - bound))) });
  };
  sent.forEach((units, source) => {
    if (exceeds(units, supply[source])) add("over-supply", { source }, units, supply[source]);
    else if (dummy === "row" && exceeds(supply[source], units)) add("under-supply", { source }, units, supply[source]);
  });
  received.forEach((units, destination) => {
    const needed = demand[destination];
    if (exceeds(units, needed)) add("over-demand", { destination }, units, needed);
    else if (dummy !== "row" && exceeds(needed, units)) add("under-demand", { destination }, units, needed);
  });
  for (let source = 0; source < sources; source++) {
    for (let destination = 0, cell = source * columns; destination < destinations; destination++, cell++) {
      const units = flows[cell];
      const least = minimumOf(model, cell);
      const most = capacityOf(model, cell);
      if (exceeds(0, units)) add("negative", { source, destination }, units, 0);
      else if (costs[cell] === closed && exceeds(units, 0)) add("closed", { source, destination }, units, 0);
      else if (exceeds(units, most)) add("over-capacity", { source, destination }, units, most);
      else if (exceeds(least, units)) add("under-minimum", { source, destination }, units, least);
    }
  }
  return violations;
}
