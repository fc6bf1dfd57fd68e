/**
 * The finder of lists and networks. It goes by headings and shared names, and has no weights.
 *
 * 1. `blocks.ts` cuts each sheet into blocks with headings and labels.
 * 2. `route-blocks.ts` keeps those that read as a list of routes or a matrix, and tells costs from plans and limits.
 * 3. `gather.ts` joins those that share places, adds each list that says something new about those places, and has
 *    a mapping proposed for them.
 * 4. `judge.ts` decides whether the result needs to be a network, or could as well be a table. `as-table.ts` then
 *    offers a list of one stage as one.
 */

import { counted } from "../../../core/format";
import { profitHeadingOf } from "../../load/network/review";
import { networkSizeText } from "../../load/network/summary";
import { listRanges, mapRanges, type NetworkRanges } from "../../ranges";
import { type Area, areaName, boxName, intersect } from "../../../cells/sheet/area";
import { areaOf, type GridView } from "../../../cells/sheet/grid-view";
import { columnFor } from "../../mapping/mapping";
import { rateCellFor } from "../attach/rate";
import { type JoinedLists, networksFrom, stageCache } from "./gather";
import { tryReading, verdictOn, viewsOf } from "./judge";
import { areTwins, meet } from "./route-blocks";
import { keysIn, listsAbout, type Survey } from "./survey";

export interface NetworkReading {
  readonly ranges: NetworkRanges;
  /** The way that each of its matrices runs is found when it is read. */
  readonly sourcesInColumns?: undefined;
  /** Set where the heading of the costs says that more is better. */
  readonly objective?: "max";
  readonly isTender?: boolean;
  /** Set where the lists state a table, and are to be solved as one. */
  readonly isTable?: boolean;
  /** One line that tells this reading from the others. */
  readonly description: string;
}

export interface FoundNetwork {
  readonly reading: NetworkReading;
  /** Whether no table could state it. If one could, it only stands in for a table that was not found. */
  readonly needed: boolean;
  /** Where its lists of routes are. */
  readonly lists: readonly Area[];
  /** The same for networks with the same places and routes, wherever their cells are. */
  readonly identity: string;
  /** Whether a block is a part of the network, or a plan or a list for its places. */
  concerns(block: GridView, survey: Survey): boolean;
  /** Whether some cells lie in a block that has the very routes of one of its stages, as a plan or a copy has. */
  isPlan(area: Area): boolean;
}

function identityOf(found: JoinedLists, fallback: string): { identity: string; size: string } {
  const { network, chain } = tryReading(found) ?? {};
  if (!network) return { identity: fallback, size: counted(keysIn(found.routeBlocks).size, "place") };
  const lines = [...(chain ?? network).places, ...(chain ?? network).routes].map((item) => JSON.stringify(item));
  return { identity: lines.sort().join(), size: networkSizeText(network, chain) };
}

function foundNetwork(found: JoinedLists, needed: boolean, surveys: readonly Survey[]): FoundNetwork {
  const views = viewsOf(found);
  const sheets = surveys.filter(({ sheet }) => listRanges(views).some(({ backing }) => backing === sheet.backing));
  const costs = found.routeBlocks.filter(({ holds }) => holds === "costs").map(({ numbers }) => numbers);
  const distances = costs.find(({ meaning }) => meaning === "distance");
  const isPriced = found.mapping.lists.some((list) => columnFor(list, "rate"));
  const rate =
    distances && !isPriced
      ? rateCellFor(
          distances.heading,
          sheets.map(({ sheet }) => sheet),
        )
      : undefined;
  const ranges = mapRanges({ ...views, rate }, areaOf);
  const named = (areas: readonly Area[]): string =>
    areas
      .map((area) =>
        area.sheet === ranges.routes[0].sheet && area !== ranges.routes[0] ? boxName(area) : areaName(area),
      )
      .join(" and ");
  const where = `routes ${named(ranges.routes)}${ranges.places.length > 0 ? `, places ${named(ranges.places)}` : ""}`;
  const { identity, size } = identityOf(found, where);
  const known = keysIn(found.routeBlocks);
  return {
    reading: {
      ranges,
      description: `A network of ${size}: ${where}`,
      ...(profitHeadingOf(found.mapping) && { objective: "max" }),
    },
    needed,
    lists: found.routeBlocks.flatMap(({ shape }) => (shape.kind === "list" ? areaOf(shape.body) : [])),
    identity,
    isPlan: (area) =>
      surveys.some(({ routeBlocks }) =>
        routeBlocks.some(
          (routes) =>
            routes.block.backing.sheet === area.sheet &&
            intersect(area, routes.block) &&
            found.routeBlocks.some((own) => areTwins(own, routes)),
        ),
      ),
    concerns: (block, { routeBlocks }) =>
      routeBlocks.some((routes) => routes.block === block && routes.ends.every((keys) => meet(keys, known))) ||
      listsAbout(block, known).length > 0,
  };
}

/** The networks that have routes on any of the `homes`, each once. */
export function findNetworks(homes: readonly Survey[], all: readonly Survey[]): FoundNetwork[] {
  const stages = stageCache(all);
  const found = homes.flatMap((home) =>
    networksFrom(
      home,
      all.filter((survey) => survey !== home),
      stages,
    ).flatMap((joined) => {
      const verdict = verdictOn(joined);
      return verdict === "none" ? [] : foundNetwork(joined, verdict === "needed", all);
    }),
  );
  const placeOf = ({ reading }: FoundNetwork): string => listRanges(reading.ranges).map(areaName).sort().join();
  return found.filter(
    (own, at) => found.findIndex((other) => other.identity === own.identity || placeOf(other) === placeOf(own)) === at,
  );
}
