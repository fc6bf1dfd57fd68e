/**
 * Finding networks, as a pass beside the table finder. It goes by headings and shared names, and has no weights.
 *
 * 1. `headed-blocks.ts` cuts each sheet into blocks with headings and labels.
 * 2. `pieces.ts` keeps those that read as a list of routes or a matrix, and tells costs from plans and limits.
 * 3. `gather.ts` joins the pieces that share places, and adds each list that says something new about those places.
 * 4. `judge.ts` decides whether the result needs to be a network, or could as well be a table.
 */

import { counted } from "../../../core/format";
import { profitHeadingOf } from "../../load/network/review";
import { networkSizeText } from "../../load/network/summary";
import { listRanges, mapRanges, type NetworkRanges } from "../../load/network/types";
import { type Area, areaName, boxName, intersect } from "../../../cells/sheet/area";
import { areaOf, type GridView } from "../../../cells/sheet/grid-view";
import { rateCellFor } from "../attach/rate";
import { type Gathered, keysIn, networksFrom } from "./gather";
import { tryReading, verdictOn, viewsOf } from "./judge";
import { areTwins, meet } from "./route-blocks";
import { listsAbout, type Survey } from "./survey";

export interface NetworkReading {
  readonly ranges: NetworkRanges;
  /** The way that each of its matrices runs is found when it is read. */
  readonly sourcesInColumns?: undefined;
  /** Set where the heading of the costs says that more is better. */
  readonly objective?: "max";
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

function identityOf(found: Gathered, fallback: string): { identity: string; size: string } {
  const network = tryReading(found)?.network;
  if (!network) return { identity: fallback, size: counted(keysIn(found.pieces).size, "place") };
  const lines = [...network.places, ...network.routes].map((item) => JSON.stringify(item));
  return { identity: lines.sort().join(), size: networkSizeText(network) };
}

function foundNetwork(found: Gathered, needed: boolean, surveys: readonly Survey[]): FoundNetwork {
  const views = viewsOf(found);
  const sheets = surveys.filter(({ sheet }) => listRanges(views).some(({ backing }) => backing === sheet.backing));
  const costs = found.pieces.filter(({ holds }) => holds === "costs").map(({ numbers }) => numbers);
  const distances = costs.find(({ meaning }) => meaning === "distance");
  const isPriced = found.layout.lists.some(({ lines }) => lines.some(({ meaning }) => meaning === "rate"));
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
  const known = keysIn(found.pieces);
  return {
    reading: {
      ranges,
      description: `A network of ${size}: ${where}`,
      ...(profitHeadingOf(found.layout) && { objective: "max" }),
    },
    needed,
    lists: found.layout.lists.map(({ body }) => areaOf(body)),
    identity,
    isPlan: (area) =>
      surveys.some(({ pieces }) =>
        pieces.some(
          (piece) =>
            piece.block.backing.sheet === area.sheet &&
            intersect(area, piece.block) &&
            found.pieces.some((own) => areTwins(own, piece)),
        ),
      ),
    concerns: (block, { pieces }) =>
      pieces.some((piece) => piece.block === block && piece.ends.every((keys) => meet(keys, known))) ||
      listsAbout(block, known).length > 0,
  };
}

/** The networks that have routes on any of the `homes`, each once. */
export function findNetworks(homes: readonly Survey[], all: readonly Survey[]): FoundNetwork[] {
  const found = homes.flatMap((home) =>
    networksFrom(
      home,
      all.filter((survey) => survey !== home),
    ).flatMap((gathered) => {
      const verdict = verdictOn(gathered);
      return verdict === "none" ? [] : foundNetwork(gathered, verdict === "needed", all);
    }),
  );
  const placeOf = ({ reading }: FoundNetwork): string => listRanges(reading.ranges).map(areaName).sort().join();
  return found.filter(
    (own, at) => found.findIndex((other) => other.identity === own.identity || placeOf(other) === placeOf(own)) === at,
  );
}
