/** A network of one stage as the transportation table that it is. from-table.ts goes the other way. */

import { meets } from "../../../cells/sheet/area";
import { positionsAt } from "../../../core/geometry";
import { MAX_ROUTES } from "../../../core/problem";
import type { Place } from "../../../core/sparse/network";
import type { Table, TableRanges } from "../../labelled";
import { withoutNoise } from "./values";
import type { ColumnMeaning } from "../../mapping/meanings";
import type { NetworkTable } from "./types";

const statesOnly = (place: Place, ...fields: (keyof Place)[]): boolean =>
  Object.entries(place).every(
    ([field, value]) => field === "name" || value === undefined || fields.includes(field as keyof Place),
  );

/** The cells of the costs, the supplies and the demands. One column may hold both of the last two. */
function tableRangesOf({ columns, lanes, inputs }: NetworkTable): TableRanges | undefined {
  const first = (...meanings: ColumnMeaning[]): TableRanges["costs"] | undefined =>
    meanings.flatMap((wanted) => columns.filter(({ meaning }) => meaning === wanted))[0]?.area;
  // The costs of a matrix are in no one column, so its whole range stands for them.
  const labels = first("from", "to");
  const matrix = labels && inputs.find(({ area }) => meets(area, labels))?.area;
  const costs = lanes ? first("latitude", "coordinates", "x") : (first("cost", "distance") ?? matrix);
  const supply = first("supply", "netSupply", "netDemand", "amount", "capacity");
  const demand =
    first("demand", "netDemand", "netSupply") ?? columns.filter(({ meaning }) => meaning === "amount").at(-1)?.area;
  return costs && supply && demand && { costs, supply, demand };
}

/** Gives nothing for a network that has anything which a table cannot state. */
export function tableOfNetwork(read: NetworkTable): Table | undefined {
  const { places, routes, objective = "min" } = read.network;
  const sources = places.filter((place) => Number.isFinite(place.supply) && statesOnly(place, "supply", "unitCost"));
  const destinations = places.filter((place) => place.demand !== undefined && statesOnly(place, "demand"));
  const ranges = tableRangesOf(read);
  // No lane is made to a customer who needs nothing.
  const idle = read.lanes ? places.filter((place) => statesOnly(place)).length : 0;
  const isTwoSided =
    sources.length > 0 && destinations.length > 0 && sources.length + destinations.length + idle === places.length;
  if (
    read.chain ||
    read.maxFlow ||
    read.tender ||
    read.siteChoices ||
    !ranges ||
    !isTwoSided ||
    sources.length * destinations.length > MAX_ROUTES
  )
    return undefined;

  const [rowOf, columnOf] = [sources, destinations].map((side) => new Map(side.map(({ name }, at) => [name, at])));
  const matrix = (): (number | null)[][] => sources.map(() => Array<number | null>(destinations.length).fill(null));
  const costs = matrix();
  const capacities = routes.some(({ capacity }) => Number.isFinite(capacity)) ? matrix() : undefined;
  const minimums = routes.some(({ minimum }) => minimum) ? matrix() : undefined;
  for (const { from, to, cost, capacity, minimum } of routes) {
    const row = rowOf.get(from);
    const column = columnOf.get(to);
    if (row === undefined || column === undefined || costs[row][column] !== null) return undefined;
    const own = (objective === "max" ? -1 : 1) * (sources[row].unitCost ?? 0);
    costs[row][column] = own ? withoutNoise(cost + own) : cost;
    if (capacities && Number.isFinite(capacity)) capacities[row][column] = capacity!;
    if (minimums && minimum) minimums[row][column] = minimum;
  }
  const sourceCosts = sources.map(({ unitCost = 0 }) => unitCost);
  const numberOf = new Map(places.map((place, at) => [place, at]));
  const order = [...sources, ...destinations].map((place) => numberOf.get(place)!);
  return {
    problem: {
      costs,
      supply: sources.map(({ supply }) => supply!),
      demand: destinations.map(({ demand }) => demand!),
      objective,
      ...(capacities && { capacities }),
      ...(minimums && { minimums }),
    },
    sources: sources.map(({ name }) => name),
    destinations: destinations.map(({ name }) => name),
    layout: "list",
    sourcesInColumns: false,
    labelled: true,
    notices: read.notices,
    ...(sourceCosts.some(Boolean) && { costParts: { sourceCosts } }),
    ...(read.positions && { positions: positionsAt(read.positions, order) }),
    ...(read.lanes && { lanes: read.lanes.summary }),
    ranges,
    sentences: read.sentences,
    formats: read.formats,
  };
}
