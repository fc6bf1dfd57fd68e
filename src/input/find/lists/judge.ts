/** Whether the lists that were joined need to be a network. Whatever a table can state stays a table. */

import { TableError } from "../../../cells/diagnostic";
import type { GridView } from "../../../cells/sheet/grid-view";
import { MAX_ROUTES } from "../../../core/problem";
import { chainColumnOf, loadMapping } from "../../load/network/assemble";
import type { LabelledNetwork } from "../../load/network/types";
import type { NetworkRanges } from "../../ranges";
import { tellsRowsApart } from "../../mapping/propose/chain-columns";
import { columnFor, columnsMeaning, isOfRoutes, type MappedColumn, type MappedList } from "../../mapping/mapping";
import { namesBand } from "../../mapping/propose/route-columns";
import { isComplete, type JoinedLists, pairsOf } from "./gather";
import { type RouteBlock, sharedCount } from "./route-blocks";

/** Larger networks are not read just to be judged. */
const MOST_CELLS_TRIED = 100_000;
/** What `1,234` is worth does not change where the ranges are. */
const LENIENT = { blankCosts: "closed", separators: { decimal: ".", thousands: "," }, chains: true } as const;

export const viewsOf = ({ routeBlocks, placeBlocks }: JoinedLists): NetworkRanges<GridView> => ({
  routes: routeBlocks.map(({ block }) => block),
  places: placeBlocks,
});

/** The network as it reads, or null if it has faults or is too large to try. */
export function tryReading(found: JoinedLists): LabelledNetwork | null {
  if (found.routeBlocks.reduce((cells, { block }) => cells + block.rows * block.columns, 0) > MOST_CELLS_TRIED)
    return null;
  try {
    return loadMapping(found.mapping, viewsOf(found), LENIENT);
  } catch (error) {
    if (error instanceof TableError) return null;
    throw error;
  }
}

/**
 * Whether a list has a pair twice, and something that could tell the two routes apart:
 *
 *     From   To    Carrier  Cost
 *     Leeds  Hull  Ace         4
 *     Leeds  Hull  Bolt        5
 */
function hasParallelRoutes(routes: RouteBlock): boolean {
  const { shape } = routes;
  if (shape.kind !== "list") return false;
  const apart = columnsMeaning(shape.columns, "carrier", "capacity", "minimum", "unknown");
  if (apart.length === 0 && !shape.columns.some(namesBand)) return false;
  const pairs = pairsOf(routes);
  return new Set(pairs).size < pairs.length;
}

/** Whether a list has several rows for a place, which are order lines or differ in a column that was not understood. */
const repeatsPlaces = (list: MappedList): boolean =>
  !isOfRoutes(list) &&
  (list.addsUp || columnsMeaning(list.columns, "unknown").some((column) => tellsRowsApart(list, column)));

/**
 * Goods pass through a place that both receives and sends. But a table may use one name on both of its sides, and such
 * a name has both a supply and a demand:
 *
 *             1   2  Supply
 *     1       4   6      30
 *     2       5   3      40
 *     Demand 20  25
 */
function hasTransit({ senders, receivers, stated }: JoinedLists): boolean {
  const has = (key: string, meaning: string): boolean => stated.get(meaning)?.has(key) ?? false;
  const hubs = [...senders].filter((key) => receivers.has(key));
  const twoSided = hubs.filter((key) => has(key, "demand") && (has(key, "supply") || has(key, "capacity")));
  return 2 * twoSided.length < hubs.length;
}

/** Whether only priorities and fill rates make it more than a table, and nobody can go short. */
function hasIdlePriorities(found: JoinedLists): boolean {
  const { mapping, senders, receivers } = found;
  const isOther = ({ meaning }: MappedColumn): boolean => meaning !== "priority" && meaning !== "minFill";
  const lists = mapping.lists.map((list) => ({ ...list, columns: list.columns.filter(isOther) }));
  const network = chainColumnOf({ lists }) ? undefined : tryReading(found)?.network;
  if (!network) return false;
  const spare = network.places.reduce((rest, { supply = 0, demand = 0 }) => rest + supply - demand, 0);
  const isOpen =
    network.routes.length === senders.size * receivers.size &&
    network.routes.every(({ capacity }) => capacity === undefined);
  return spare >= 0 && isOpen;
}

/** `needed` where no table could state it, `possible` where it can stand in for a table that was not found. */
export function verdictOn(found: JoinedLists): "needed" | "possible" | "none" {
  const { routeBlocks, mapping, senders, receivers, stated } = found;
  const costs = routeBlocks.filter(({ holds }) => holds === "costs");
  const lists = routeBlocks.filter(({ shape }) => shape.kind === "list");
  const hasHubs = sharedCount(senders, receivers) > 0;
  if (mapping.assignment) return "possible";
  // Where the last stage ends in capacities, those are the demands.
  const endsInCapacities = [...receivers].some((key) => !senders.has(key) && stated.get("capacity")?.has(key));
  if (!isComplete(found) && !(endsInCapacities && costs.length > 1))
    return hasHubs && (lists.length > 0 || costs.length > 1 || stated.size > 0) ? "possible" : "none";
  const isBeyondTables =
    hasTransit(found) ||
    stated.has("shortageCost") ||
    mapping.lists.some((list) => columnFor(list, "surcharge")) ||
    (stated.has("throughput") && (stated.has("supply") || stated.has("capacity"))) ||
    (chainColumnOf(mapping) !== undefined && !hasIdlePriorities(found)) ||
    mapping.lists.some(repeatsPlaces) ||
    mapping.questions!.length > 0 ||
    lists.length > 1 ||
    (lists.length > 0 && senders.size * receivers.size > MAX_ROUTES) ||
    routeBlocks.some(hasParallelRoutes);
  return isBeyondTables ? "needed" : lists.length > 0 || tryReading(found) ? "possible" : "none";
}
