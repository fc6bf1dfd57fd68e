/**
 * A freight tender is a table whose sources are the carriers and whose destinations are the lanes, even though each lane
 * also names an origin and a destination. What tells it from a network with carriers is that a lane has a volume:
 *
 *     Lane  Origin  Destination  Carrier  Rate      Lane  Volume  Incumbent  Current rate      Carrier  Capacity
 *     L1    Leeds   Hull         Ace       410      L1       120  Bolt                450      Ace           900
 *     L1    Leeds   Hull         Bolt      425
 *
 * The volume may stand beside the bids instead. Without a column of lanes, the origin and the destination name them.
 */

import { gridOf } from "../../../cells/sheet/grid";
import { areaOf, columnOf, countKinds, down, type GridView, textAt, viewOfGrid } from "../../../cells/sheet/grid-view";
import { mentions, saysOnly } from "../../../cells/values/words";
import { parseHeading } from "../../headings/parse";
import { endBias, placeMeaning, routeMeaning, saysMoney } from "../../headings/questions";
import { hasPhrase, isPhrase } from "../../headings/rule-list";
import { columnsOf, hasWords, listBody, MOST_LIST_COLUMNS, type RangeColumns } from "../columns";
import { columnFor, type MappedColumn, type MappedList } from "../mapping";
import type { ColumnMeaning } from "../meanings";
import { distinctKeys, keysIn } from "../names";
import { meaningAtPlaces } from "./place-columns";
import { withRouteMeanings } from "./route-columns";

export interface Bids {
  /** The carrier is `from`, and the lane is `to`. */
  readonly columns: readonly MappedColumn[];
  readonly lanes: ReadonlySet<string>;
  readonly carriers: ReadonlySet<string>;
  readonly origins: ReadonlySet<string>;
  /** Whether the lanes have a column of their own. */
  readonly hasIds: boolean;
}

const columnsIn = (list: GridView): MappedColumn[] =>
  list.columns > MOST_LIST_COLUMNS ? [] : columnsOf(listBody(list));
const isNumeric = ({ cells }: MappedColumn): boolean => !hasWords(cells) && countKinds(cells).number > 0;
const isOfToday = ({ heading }: MappedColumn): boolean =>
  hasPhrase(heading, "current") || hasPhrase(heading, "incumbent");

const headsLanes = ({ heading }: MappedColumn): boolean =>
  mentions(heading, "route") && saysOnly(heading, "route", "identifier", "place");

function endsOf(columns: readonly MappedColumn[]): MappedColumn[] {
  return [1, -1].flatMap(
    (side) => columns.find(({ heading, cells }) => hasWords(cells) && side * endBias(heading) > 0) ?? [],
  );
}

/** A column of names such as "Leeds to Hull", whose cells are those of the destinations. */
function lanesByEnds(columns: readonly MappedColumn[]): MappedColumn | undefined {
  const [origin, destination] = endsOf(columns);
  if (!destination) return undefined;
  const names = down(origin.cells, (cells, row) => [
    textAt(cells, row) && `${textAt(cells, row)} to ${textAt(destination.cells, row)}`,
  ]);
  const { field } = destination.cells.backing;
  return { heading: "Lane", meaning: "unknown", cells: viewOfGrid(gridOf(names), field, areaOf(destination.cells)) };
}

function isVolume(column: MappedColumn): boolean {
  const { heading } = column;
  const isOther = saysMoney(heading) || mentions(heading, "capacity", "minimum", "actual", "share", "emission", "size");
  return (
    isNumeric(column) &&
    !isOther &&
    (["demand", "amount"].includes(placeMeaning(heading)) || mentions(heading, "plan", "loads"))
  );
}

/** Whether all the rows of a lane agree. */
function isOfLane({ cells }: MappedColumn, lanes: MappedColumn): boolean {
  const seen = new Map<string, string>();
  return keysIn(lanes.cells).every((lane, row) => {
    if (!seen.has(lane)) seen.set(lane, textAt(cells, row));
    return seen.get(lane) === textAt(cells, row);
  });
}

function meaningOfToday(column: MappedColumn): ColumnMeaning | undefined {
  if (!isOfToday(column)) return undefined;
  if (hasWords(column.cells))
    return mentions(column.heading, "carrier", "vendor") || hasPhrase(column.heading, "incumbent")
      ? "incumbent"
      : undefined;
  return saysMoney(column.heading) && !mentions(column.heading, "total") ? "currentRate" : undefined;
}

/** A list in which carriers compete for lanes, or nothing. */
export function bidsIn(list: GridView): Bids | undefined {
  const all = columnsIn(list);
  const named = all.filter((column) => hasWords(column.cells) && !isOfToday(column));
  const carrier =
    named.find(({ heading }) => hasPhrase(heading, "bidder")) ??
    named
      .filter(({ heading }) => mentions(heading, "carrier"))
      .sort((a, b) => distinctKeys(b.cells).size - distinctKeys(a.cells).size)[0];
  const id = carrier && all.find(headsLanes);
  const lane = carrier && (id ?? lanesByEnds(all));
  if (!lane || distinctKeys(lane.cells).size >= keysIn(lane.cells).filter(Boolean).length) return undefined;

  const own = new Map<MappedColumn, ColumnMeaning | undefined>(all.map((column) => [column, meaningOfToday(column)]));
  const volume = all.find((column) => isVolume(column) && isOfLane(column, lane));
  if (volume) own.set(volume, "demand");
  own.set(carrier, "from").set(lane, "to");
  for (const end of endsOf(all)) if (!own.get(end)) own.set(end, "ignored");
  const rest = all.filter((column) => !own.get(column));
  const guessed = withRouteMeanings(rest);
  const isPriced = guessed.some(({ meaning }) => meaning === "cost" || meaning === "rate");
  guessed.forEach((column, at) => {
    const { meaning, heading } = column;
    const { facts } = parseHeading(heading);
    const isMeasure = facts.has("emission") || facts.has("duration") || (meaning === "distance" && isPriced);
    const isUsed = guessed.some((other) => other.meaning === "rate") && meaning === "distance";
    if (!isPriced && isPhrase(heading.replace(/[([].*/, ""), "bid")) own.set(rest[at], "cost");
    else if (isMeasure && !isUsed && isNumeric(column) && ["unknown", "distance"].includes(meaning))
      own.set(rest[at], "measure");
    // A bid's least volume holds only if it wins, which a route's minimum would not say.
    else own.set(rest[at], meaning === "minimum" || meaning === "demand" ? "unknown" : meaning);
  });
  const columns = [...own].map(([column, meaning]) => ({ ...column, meaning: meaning! }));
  if (!columns.some(({ meaning }) => meaning === "cost" || meaning === "rate")) return undefined;
  const [origin] = endsOf(all);
  return {
    columns,
    lanes: distinctKeys(lane.cells),
    carriers: distinctKeys(carrier.cells),
    origins: origin ? distinctKeys(origin.cells) : new Set(),
    hasIds: id !== undefined,
  };
}

/** Whether a column has each name once, and most of them are among the keys. */
function isKeyFor({ cells }: MappedColumn, keys: ReadonlySet<string>): boolean {
  const own = [...distinctKeys(cells)];
  return (
    own.length === keysIn(cells).filter(Boolean).length && 2 * own.filter((key) => keys.has(key)).length > own.length
  );
}

/** A list of the tender's lanes with their volumes, or of its carriers, or nothing. */
export function partyIn(list: GridView, bids: Bids): MappedList | undefined {
  const all = columnsIn(list);
  const lane = (bids.hasIds ? all.filter(headsLanes) : [lanesByEnds(all)]).find(
    (column) => column && isKeyFor(column, bids.lanes),
  );
  const volume = all.find(isVolume);
  if (lane && volume) {
    const meaningOf = (column: MappedColumn): ColumnMeaning =>
      column === lane
        ? "name"
        : column === volume
          ? "demand"
          : (meaningOfToday(column) ??
            (routeMeaning(column.heading) === "distance" || endsOf(all).includes(column)
              ? "ignored"
              : meaningAtLane(column)));
    return {
      role: "Lane",
      columns: [...new Set([lane, ...all])].map((column) => ({ ...column, meaning: meaningOf(column) })),
    };
  }
  const carrier = lane ? undefined : all.find((column) => !isOfToday(column) && isKeyFor(column, bids.carriers));
  return (
    carrier && {
      role: "Carrier",
      columns: all.map((column) => ({ ...column, meaning: column === carrier ? "name" : meaningAtPlaces(column) })),
    }
  );
}

function meaningAtLane(column: MappedColumn): ColumnMeaning {
  const meaning = meaningAtPlaces(column);
  return ["priority", "minFill", "shortageCost", "ignored"].includes(meaning) ? meaning : "unknown";
}

export const hasVolumes = (bids: Bids, parties: readonly MappedList[]): boolean =>
  parties.some(({ role }) => role === "Lane") || (bids.hasIds && columnFor(bids, "demand") !== undefined);

/** The lists of a tender, or nothing if the ranges are not one. Each range comes with the user's corrections to it. */
export function tenderLists(
  [bidsRange, bidsColumns]: readonly [GridView, RangeColumns],
  others: readonly (readonly [GridView, RangeColumns])[],
): MappedList[] | undefined {
  const bids = bidsIn(bidsRange);
  const parties = others.flatMap(([list]) => (bids && partyIn(list, bids)) ?? []);
  if (!bids || parties.length < others.length || !hasVolumes(bids, parties)) return undefined;
  const routes = { columns: bids.columns.map((column) => bidsColumns.settle(column, "route")) };
  const beside = (["supply", "demand"] as const).flatMap((amount) => {
    const amounts = columnFor(routes, amount);
    const names = columnFor(routes, amount === "supply" ? "from" : "to");
    return amounts && names
      ? { columns: [{ heading: "", cells: columnOf(names.cells, 0), meaning: "name" } as const, amounts] }
      : [];
  });
  const listed = parties.map((list, at) => ({
    ...list,
    columns: list.columns.map((column) => others[at][1].settle(column, "place")),
  }));
  return [routes, ...beside, ...listed];
}
