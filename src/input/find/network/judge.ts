/** Whether what was gathered needs to be a network. Whatever a table can state stays a table. */

import { MAX_ROUTES } from "../../../core/problem";
import { TableError } from "../../../cells/diagnostic";
import { assembleNetwork } from "../../load/network/assemble";
import { linesMeaning } from "../../mapping/columns";
import type { LabelledNetwork, NetworkRanges } from "../../load/network/types";
import { down, type GridView, textAt } from "../../../cells/sheet/grid-view";
import { type Gathered, isComplete } from "./gather";
import { type Piece, sharedCount } from "./route-blocks";

/** Larger networks are not read just to be judged. */
const MOST_CELLS_TRIED = 100_000;
/** What `1,234` is worth does not change where the ranges are. */
const LENIENT = { blankCosts: "closed", separators: { decimal: ".", thousands: "," } } as const;

export const viewsOf = ({ pieces, placeBlocks }: Gathered): NetworkRanges<GridView> => ({
  routes: pieces.map(({ block }) => block),
  places: placeBlocks,
});

/** The network as it reads, or null if it has faults or is too large to try. */
export function tryReading(found: Gathered): LabelledNetwork | null {
  if (found.pieces.reduce((cells, { block }) => cells + block.rows * block.columns, 0) > MOST_CELLS_TRIED) return null;
  try {
    return assembleNetwork(viewsOf(found), found.layout, LENIENT);
  } catch (error) {
    if (error instanceof TableError) return null;
    throw error;
  }
}

/** Whether a list has a pair twice, and something that could tell the two routes apart. */
function hasParallelRoutes({ part }: Piece): boolean {
  if (part.kind !== "list" || linesMeaning(part.lines, "carrier", "capacity", "minimum", "unknown").length === 0)
    return false;
  const [from, to] = (["from", "to"] as const).map((end) => linesMeaning(part.lines, end)[0].cells);
  const pairs = down(to, textAt).flatMap((end, row) =>
    end && textAt(from, row) ? `${textAt(from, row)}\n${end}` : [],
  );
  return new Set(pairs).size < pairs.length;
}

/**
 * Goods pass through a place that both receives and sends. But a table may use one name on both of its sides, as
 * tables numbered 1, 2, 3 do, and such a name has both a supply and a demand.
 */
function hasTransit({ senders, receivers, stated }: Gathered): boolean {
  const has = (key: string, meaning: string): boolean => stated.get(meaning)?.has(key) ?? false;
  const hubs = [...senders].filter((key) => receivers.has(key));
  const twoSided = hubs.filter((key) => has(key, "demand") && (has(key, "supply") || has(key, "capacity")));
  return 2 * twoSided.length < hubs.length;
}

/** `needed` where no table could state it, `possible` where it can stand in for a table that was not found. */
export function verdictOn(found: Gathered): "needed" | "possible" | "none" {
  const { pieces, senders, receivers, stated } = found;
  const costs = pieces.filter(({ holds }) => holds === "costs");
  const isListed = pieces.some(({ part }) => part.kind === "list");
  const hasHubs = sharedCount(senders, receivers) > 0;
  // Where the last stage ends in capacities, those are the demands.
  const endsInCapacities = [...receivers].some((key) => !senders.has(key) && stated.get("capacity")?.has(key));
  if (!isComplete(found) && !(endsInCapacities && costs.length > 1))
    return hasHubs && (isListed || costs.length > 1 || stated.size > 0) ? "possible" : "none";
  const isBeyondTables =
    hasTransit(found) ||
    stated.has("shortageCost") ||
    (isListed && senders.size * receivers.size > MAX_ROUTES) ||
    pieces.some(hasParallelRoutes);
  return isBeyondTables ? "needed" : isListed || tryReading(found) ? "possible" : "none";
}
