/** A transportation table as a network, for what a table cannot state: sites to choose, and demand as a ceiling. */

import type { Place, Route } from "../../../core/sparse/network";
import { fieldOf, fieldsOf } from "../../fields";
import type { LabelledProblem, Table } from "../../labelled";
import { placeOf } from "./finish";
import { withoutNoise } from "./values";
import type { LabelledNetwork, NetworkTable } from "./types";
import type { NetworkOptions } from "../../mapping/options";

/** A network knows its places by name, whereas a table may have one name twice, or on both of its sides. */
function distinctNames({ sources, destinations }: LabelledProblem): string[] {
  const taken = new Set<string>();
  const inSources = new Set(sources);
  const names = [...sources, ...destinations.map((name) => (inSources.has(name) ? `${name} (destination)` : name))];
  return names.map((name) => {
    let free = name;
    for (let repeat = 2; taken.has(free); repeat++) free = `${name} (${repeat})`;
    taken.add(free);
    return free;
  });
}

/** The sources come first among the places, then the destinations. The open routes are in the order of the rows. */
export function labelledNetworkOf(
  table: LabelledProblem,
  { demandIsCeiling }: Pick<NetworkOptions, "demandIsCeiling"> = {},
): LabelledNetwork {
  const { costs, supply, demand, capacities, minimums, objective = "min" } = table.problem;
  const names = distinctNames(table);
  const ownCosts = table.costParts?.sourceCosts;
  const places: Place[] = names.map((name, at) =>
    at < supply.length
      ? placeOf(name, { supply: supply[at], unitCost: ownCosts?.[at], fixedCost: table.fixedCosts?.[at] ?? undefined })
      : placeOf(name, { demand: demand[at - supply.length] }, demandIsCeiling),
  );
  const routes: Route[] = [];
  costs.forEach((row, source) => {
    const folded = (objective === "max" ? -1 : 1) * (ownCosts?.[source] ?? 0);
    for (let destination = 0; destination < row.length; destination++) {
      const cost = row[destination];
      if (cost === null) continue;
      const capacity = capacities?.[source][destination];
      const minimum = minimums?.[source][destination];
      routes.push({
        from: names[source],
        to: names[supply.length + destination],
        cost: folded ? withoutNoise(cost - folded) : cost,
        ...(capacity != null && { capacity }),
        ...(minimum && { minimum }),
      });
    }
  });
  const { notices, positions } = table;
  return { network: { places, routes, objective }, whenShort: "ship-most", notices, ...(positions && { positions }) };
}

export function networkOfTable(table: Table, options: Pick<NetworkOptions, "demandIsCeiling"> = {}): NetworkTable {
  const inputs = fieldsOf(table.ranges).map((id) => ({ label: fieldOf(id).label, area: table.ranges[id]! }));
  return { ...labelledNetworkOf(table, options), inputs, columns: [], formats: table.formats };
}
