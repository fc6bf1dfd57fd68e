/** Putting one network together: the pieces of routes that share places, then the lists that say more about those. */

import { keysOf } from "../../mapping/direction";
import { type Layout, layoutOf } from "../../mapping/propose";
import { signBeside } from "../../mapping/columns";
import type { PlaceList } from "../../mapping/place-columns";
import { type GridView, kindAt, roughNumberAt } from "../../../cells/sheet/grid-view";
import { areTwins, isCovered, type Keys, meet, type Piece, rivalGroups, sharedCount } from "./route-blocks";
import { dataLines, hasPlacesAcross, listsAbout, type Survey } from "./survey";

export interface Gathered {
  readonly pieces: readonly Piece[];
  readonly placeBlocks: readonly GridView[];
  readonly layout: Layout;
  readonly senders: Keys;
  readonly receivers: Keys;
  /** For each meaning that a list of places may have, the places that have a number other than 0 for it. */
  readonly stated: ReadonlyMap<string, Keys>;
}

/** So many rival sets of costs are offered. */
const MOST_RIVALS = 3;
const AMOUNTS: readonly string[] = ["supply", "demand", "capacity", "throughput", "amount"];

export const keysIn = (pieces: readonly Piece[]): Set<string> =>
  new Set(pieces.flatMap(({ ends }) => ends.flatMap((keys) => [...keys])));

const areLinked = (a: Piece, b: Piece): boolean => a.ends.some((own) => b.ends.some((other) => meet(own, other)));

/** The groups that are joined to some others, directly or through each other, in the order given. */
function joinedTo(start: readonly Piece[][], groups: readonly Piece[][]): Piece[][] {
  const joined = [...start];
  for (const [piece] of joined)
    joined.push(...groups.filter((group) => !joined.includes(group) && areLinked(piece, group[0])));
  return joined;
}

/** The pieces of costs on a sheet, less any matrix that is only a part of a larger one. */
function stagesOn(survey: Survey, all: readonly Survey[]): Piece[][] {
  const groups = rivalGroups(survey.pieces).filter(([piece]) => hasPlacesAcross(piece, all));
  const isPart = ([piece]: Piece[]): boolean =>
    groups.some(([other]) => other !== piece && other.part.kind === "chart" && isCovered(piece, other));
  const limitsAlone = survey.pieces.filter(
    (piece) =>
      piece.holds === "further" && piece.part.kind === "list" && !groups.some(([other]) => areLinked(piece, other)),
  );
  return [...groups.filter((group) => !isPart(group)), ...limitsAlone.map((piece) => [piece])];
}

function eachValue(lists: readonly PlaceList[], visit: (key: string, meaning: string, value: number) => void): void {
  for (const list of lists) {
    const [keys, lines] = [keysOf(list), dataLines(list)];
    for (const { cells, meaning } of lines)
      keys.forEach((key, row) => kindAt(cells, row) === "blank" || visit(key, meaning, roughNumberAt(cells, row)));
  }
}

/** A list on another sheet must be about these very places, but for a total or a slip. */
function isMostlyKnown(list: PlaceList, known: Keys): boolean {
  const keys = keysOf(list).filter(Boolean);
  return keys.filter((key) => !known.has(key)).length <= Math.max(1, keys.length / 5);
}

/**
 * The blocks that say something new about the places. A plan counts last, and only for amounts: its right-hand sides
 * repeat the data where the sheet has any, and its balance of flows at a warehouse is no input.
 */
function placeBlocksFor(pieces: readonly Piece[], home: Survey, others: readonly Survey[], hubs: Keys): GridView[] {
  const known = keysIn(pieces);
  const given = new Set<string>();
  const record = (key: string, meaning: string): unknown =>
    given.add(`${meaning} ${key}`).add(AMOUNTS.includes(meaning) ? key : "");
  eachValue(
    pieces.flatMap(({ part }) => (part.kind === "chart" ? part.sides : [])),
    record,
  );
  const taken: GridView[] = [];
  for (const survey of [home, ...others]) {
    const pieceAt = (block: GridView): Piece | undefined => survey.pieces.find((piece) => piece.block === block);
    const isPlan = (block: GridView): boolean => pieceAt(block)?.ends.every((keys) => meet(keys, known)) ?? false;
    const free = survey.blocks.filter(
      (block) => !pieces.some((piece) => piece.block === block) && pieceAt(block)?.part.kind !== "list",
    );
    for (const block of [...free.filter((block) => !isPlan(block)), ...free.filter(isPlan)]) {
      const lists = listsAbout(block, known);
      if (survey !== home && !lists.every((list) => isMostlyKnown(list, known))) continue;
      const isData =
        !isPlan(block) &&
        survey === home &&
        !lists.some(({ lines }) => lines.some(({ meaning }) => meaning === "ignored"));
      let isNew = false;
      eachValue(lists, (key, meaning, value) => {
        const isBalance = meaning === "amount" && hubs.has(key) && !(value < 0);
        const hasIt = given.has(
          meaning === "amount" || (AMOUNTS.includes(meaning) && !isData) ? key : `${meaning} ${key}`,
        );
        isNew ||= known.has(key) && !hasIt && !isBalance && (AMOUNTS.includes(meaning) || !isPlan(block));
      });
      if (!isNew) continue;
      taken.push(block);
      eachValue(lists, record);
    }
  }
  return taken;
}

function gathered(costs: readonly Piece[], home: Survey, others: readonly Survey[]): Gathered {
  const further = [home, ...others].flatMap((survey) =>
    survey.pieces.filter(
      (piece) =>
        piece.holds === "further" &&
        piece.part.kind === "chart" &&
        costs.some((own) => own.part.kind === "chart" && isCovered(piece, own)),
    ),
  );
  const isRepeat = (piece: Piece, at: number): boolean =>
    further.slice(0, at).some((other) => other.numbers.heading === piece.numbers.heading && areTwins(other, piece));
  const pieces = [...costs, ...further.filter((piece, at) => !isRepeat(piece, at))];
  const ends = costs.flatMap((piece) => piece.ends);
  const hubs = new Set([...keysIn(costs)].filter((key) => ends.filter((keys) => keys.has(key)).length > 1));
  // The balances beside a maximum flow are its results.
  const isMaxFlow = costs.every(({ holds }) => holds === "further");
  const placeBlocks = placeBlocksFor(pieces, home, others, hubs).filter(
    (block) =>
      !isMaxFlow ||
      listsAbout(block, keysIn(costs)).every(({ lines }) =>
        lines.every(({ meaning, cells }) => meaning !== "amount" && !signBeside(cells, -1)),
      ),
  );
  const layout = layoutOf({ routes: pieces.map(({ block }) => block), places: placeBlocks }, {});
  const directed = costs.map(({ part, ends }) =>
    part.kind === "chart" &&
    layout.charts.some(
      ({ chart, turned }) =>
        turned &&
        chart.numbers.cells.backing === part.numbers.cells.backing &&
        chart.numbers.cells.row === part.numbers.cells.row &&
        chart.numbers.cells.column === part.numbers.cells.column,
    )
      ? [ends[1], ends[0]]
      : ends,
  );
  const [senders, receivers] = [0, 1].map((end) => new Set(directed.flatMap((pair) => [...pair[end]])));
  const stated = new Map<string, Set<string>>();
  eachValue(
    layout.places,
    (key, meaning, value) => value === 0 || stated.set(meaning, (stated.get(meaning) ?? new Set()).add(key)),
  );
  return { pieces, placeBlocks, layout, senders, receivers, stated };
}

/** Whether something is known of the places where goods start, and the places where they end have a demand. */
export function isComplete({ senders, receivers, stated }: Gathered): boolean {
  const has = (places: Keys, ...meanings: string[]): boolean =>
    meanings.some((meaning) => sharedCount(places, stated.get(meaning) ?? new Set()) > 0);
  const only = (own: Keys, other: Keys): Keys => {
    const ends = new Set([...own].filter((key) => !other.has(key)));
    return ends.size > 0 && !has(own, "amount") ? ends : own;
  };
  return has(only(senders, receivers), ...AMOUNTS, "fixedCost", "unitCost") && has(receivers, "demand", "amount");
}

/**
 * The networks whose routes start on one sheet. Other sheets supply routes only where that sheet is not enough by
 * itself, and only if they are not complete problems of their own, since exercises often reuse their names.
 */
export function networksFrom(home: Survey, others: readonly Survey[]): Gathered[] {
  const all = [home, ...others];
  const networksOn = (survey: Survey): Piece[][][] => {
    const groups = stagesOn(survey, all);
    const found: Piece[][][] = [];
    for (const group of groups) if (!found.flat().includes(group)) found.push(joinedTo([group], groups));
    return found;
  };
  const firsts = (groups: readonly Piece[][]): Piece[] => groups.map(([piece]) => piece);
  const own = networksOn(home);
  const helpers =
    own.length === 0
      ? []
      : others.filter(
          (survey) => !networksOn(survey).some((groups) => isComplete(gathered(firsts(groups), survey, []))),
        );
  return own.flatMap((local) => {
    let groups = local;
    const isEnough = others.length === 0 || isComplete(gathered(firsts(local), home, []));
    if (!isEnough) {
      const afar = helpers.flatMap((survey) => stagesOn(survey, all));
      const isNew = ([piece]: Piece[], at: number): boolean =>
        ![...local, ...afar.slice(0, at)].some(([other]) => isCovered(piece, other) || isCovered(other, piece));
      groups = joinedTo(local, afar.filter(isNew));
    }
    // Names such as A or 1 recur in lists that have nothing to do with one another.
    const hasOwnNames = [...keysIn(firsts(local))].some((key) => key.length > 1);
    const sources = isEnough ? helpers.filter((survey) => hasOwnNames && stagesOn(survey, all).length === 0) : helpers;
    const rivals = Math.min(MOST_RIVALS, Math.max(...groups.map(({ length }) => length)));
    return Array.from({ length: rivals }, (_, rank) =>
      gathered(
        groups.map((group) => group[rank] ?? group[0]),
        home,
        sources,
      ),
    );
  });
}
