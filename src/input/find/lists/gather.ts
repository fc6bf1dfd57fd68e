/** Putting one network together: the blocks of routes that share places, then the lists that say more about those. */

import { type GridView, kindAt, roughNumberAt } from "../../../cells/sheet/grid-view";
import { signBeside } from "../../mapping/columns";
import { columnFor, isOfRoutes, type Mapping } from "../../mapping/mapping";
import { distinctKeys, keysIn as keysDown } from "../../mapping/names";
import type { PlaceList } from "../../mapping/propose/place-columns";
import { proposeMapping } from "../../mapping/propose/propose";
import { areTwins, isCovered, type Keys, meet, rivalGroups, type RouteBlock, sharedCount } from "./route-blocks";
import { dataColumns, hasPlacesAcross, keysIn, listsAbout, type Survey } from "./survey";

/** The blocks that make up one problem, and the mapping that they come to. */
export interface JoinedLists {
  readonly routeBlocks: readonly RouteBlock[];
  readonly placeBlocks: readonly GridView[];
  readonly mapping: Mapping;
  readonly senders: Keys;
  readonly receivers: Keys;
  /** For each meaning that a list of places may have, the places that have a number other than 0 for it. */
  readonly stated: ReadonlyMap<string, Keys>;
}

/** Blocks with the same routes and other numbers, such as this year's costs and next year's, the likeliest first. */
type Rivals = RouteBlock[];

/** So many rival sets of costs are offered. */
const MOST_RIVALS = 3;
const AMOUNTS: readonly string[] = ["supply", "demand", "capacity", "throughput", "amount"];

const areLinked = (a: RouteBlock, b: RouteBlock): boolean =>
  a.ends.some((own) => b.ends.some((other) => meet(own, other)));

/** The stages that share places with some others, directly or through each other, in the order given. */
function joinedTo(start: readonly Rivals[], stages: readonly Rivals[]): Rivals[] {
  const joined = [...start];
  for (const [routes] of joined)
    joined.push(...stages.filter((stage) => !joined.includes(stage) && areLinked(routes, stage[0])));
  return joined;
}

/**
 * The blocks of costs on a sheet, less any whose routes a larger matrix has too. A list of capacities counts where
 * it is linked to no costs, as it then asks for a maximum flow.
 */
function stagesOn(survey: Survey, all: readonly Survey[]): Rivals[] {
  const stages = rivalGroups(survey.routeBlocks).filter(([routes]) => hasPlacesAcross(routes, all));
  const isExcerpt = ([routes]: Rivals): boolean =>
    stages.some(([other]) => other !== routes && other.shape.kind === "matrix" && isCovered(routes, other));
  const limitsAlone = survey.routeBlocks.filter(
    (routes) =>
      routes.holds === "further" && routes.shape.kind === "list" && !stages.some(([other]) => areLinked(routes, other)),
  );
  return [...stages.filter((stage) => !isExcerpt(stage)), ...limitsAlone.map((routes) => [routes])];
}

function eachValue(lists: readonly PlaceList[], visit: (key: string, meaning: string, value: number) => void): void {
  for (const list of lists) {
    const keys = keysDown(list.names);
    for (const { cells, meaning } of dataColumns(list))
      keys.forEach((key, row) => kindAt(cells, row) === "blank" || visit(key, meaning, roughNumberAt(cells, row)));
  }
}

/** A list on another sheet must be about these very places, but for a total or a slip. A lone number is a name by chance. */
function isMostlyKnown({ names }: PlaceList, known: Keys): boolean {
  const keys = keysDown(names).filter(Boolean);
  if (keys.length === 1 && kindAt(names, 0) === "number") return false;
  return keys.filter((key) => !known.has(key)).length <= Math.max(1, keys.length / 5);
}

/**
 * The blocks that say something new about the places. A plan counts last, and only for amounts. Here its Limit is
 * taken only if no list gives Leeds a supply, and the 0 never is, since it only balances the flows at a warehouse:
 *
 *     Shipped  Hub  Sent      Limit        Node  Net flow     RHS
 *     Leeds     30    30  <=     30        Hub          0  =    0
 */
function placeBlocksFor(
  routeBlocks: readonly RouteBlock[],
  home: Survey,
  others: readonly Survey[],
  hubs: Keys,
): GridView[] {
  const known = keysIn(routeBlocks);
  const given = new Set<string>();
  const record = (key: string, meaning: string): unknown =>
    given.add(`${meaning} ${key}`).add(AMOUNTS.includes(meaning) ? key : "");
  eachValue(
    routeBlocks.flatMap(({ shape }) => (shape.kind === "matrix" ? shape.sides : [])),
    record,
  );
  const taken: GridView[] = [];
  for (const survey of [home, ...others]) {
    const routesAt = (block: GridView): RouteBlock | undefined =>
      survey.routeBlocks.find((routes) => routes.block === block);
    const isPlan = (block: GridView): boolean => routesAt(block)?.ends.every((keys) => meet(keys, known)) ?? false;
    const free = survey.blocks.filter(
      (block) => !routeBlocks.some((routes) => routes.block === block) && routesAt(block)?.shape.kind !== "list",
    );
    for (const block of [...free.filter((block) => !isPlan(block)), ...free.filter(isPlan)]) {
      const lists = listsAbout(block, known);
      if (survey !== home && !lists.every((list) => isMostlyKnown(list, known))) continue;
      const isData =
        !isPlan(block) &&
        survey === home &&
        !lists.some(({ columns }) => columns.some(({ meaning }) => meaning === "ignored"));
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

/** The matrices of limits and further costs that have the labels of a matrix of costs, less any copies. */
function furtherMatrices(costs: readonly RouteBlock[], surveys: readonly Survey[]): RouteBlock[] {
  const further = surveys
    .flatMap(({ routeBlocks }) => routeBlocks)
    .filter(({ holds, shape }) => holds === "further" && shape.kind === "matrix")
    .filter((routes) => costs.some((own) => own.shape.kind === "matrix" && isCovered(routes, own)));
  return further.filter(
    (routes, at) =>
      !further
        .slice(0, at)
        .some((other) => other.numbers.heading === routes.numbers.heading && areTwins(other, routes)),
  );
}

function joinLists(costs: readonly RouteBlock[], home: Survey, others: readonly Survey[]): JoinedLists {
  const routeBlocks = [...costs, ...furtherMatrices(costs, [home, ...others])];
  const ends = costs.flatMap((routes) => routes.ends);
  const hubs = new Set([...keysIn(costs)].filter((key) => ends.filter((keys) => keys.has(key)).length > 1));
  // The balances beside a maximum flow are its results.
  const isMaxFlow = costs.every(({ holds }) => holds === "further");
  const hasBalances = ({ columns }: PlaceList): boolean =>
    columns.some(({ meaning, cells }) => meaning === "amount" || signBeside(cells, -1));
  const placeBlocks = placeBlocksFor(routeBlocks, home, others, hubs).filter(
    (block) => !isMaxFlow || !listsAbout(block, keysIn(costs)).some(hasBalances),
  );
  const { mapping } = proposeMapping({ routes: routeBlocks.map(({ block }) => block), places: placeBlocks }, {});
  const [senders, receivers] = (["from", "to"] as const).map(
    (end) =>
      new Set(mapping.lists.filter(isOfRoutes).flatMap((list) => [...distinctKeys(columnFor(list, end)!.cells)])),
  );
  const stated = new Map<string, Set<string>>();
  eachValue(
    mapping.lists.flatMap((list) => (isOfRoutes(list) ? [] : { ...list, names: columnFor(list, "name")!.cells })),
    (key, meaning, value) => value === 0 || stated.set(meaning, (stated.get(meaning) ?? new Set()).add(key)),
  );
  return { routeBlocks, placeBlocks, mapping, senders, receivers, stated };
}

/** Whether something is known of the places where goods start, and the places where they end have a demand. */
export function isComplete({ senders, receivers, stated }: JoinedLists): boolean {
  const has = (places: Keys, ...meanings: string[]): boolean =>
    meanings.some((meaning) => sharedCount(places, stated.get(meaning) ?? new Set()) > 0);
  const origins = new Set([...senders].filter((key) => !receivers.has(key)));
  const starts = origins.size > 0 && !has(senders, "amount") ? origins : senders;
  return (
    has(starts, ...AMOUNTS, "fixedCost", "unitCost", "productionCost", "openingStock") &&
    has(receivers, "demand", "amount")
  );
}

const headingsOf = ({ shape }: RouteBlock): string =>
  shape.kind === "list"
    ? shape.columns
        .map(({ heading }) => heading.toLowerCase())
        .sort()
        .join()
    : "";

/**
 * The networks whose routes start on one sheet. Another sheet adds routes only if it is no complete problem of its
 * own, since exercises often reuse their names. It then adds any that the first sheet needs to be complete, and those
 * of a list that carries on under the same headings:
 *
 *     Trunk!  From   To   Cost        Direct!  From   To    Cost
 *             Leeds  Hub     2                 Leeds  Hull     5
 *             Hub    Hull    4
 */
export function networksFrom(home: Survey, others: readonly Survey[], stages: StageCache): JoinedLists[] {
  const firsts = (groups: readonly Rivals[]): RouteBlock[] => groups.map(([routes]) => routes);
  const own = stages.networksOn(home);
  if (own.length === 0) return [];
  const helpers = others.filter((survey) => !stages.isWhole(survey));
  return own.flatMap((local) => {
    const isEnough = others.length === 0 || isComplete(joinLists(firsts(local), home, []));
    const carriesOn = ([routes]: Rivals): boolean =>
      /\w/.test(headingsOf(routes)) && local.some(([other]) => headingsOf(other) === headingsOf(routes));
    const afar = helpers.flatMap(stages.on).filter((stage) => !isEnough || carriesOn(stage));
    const isNew = ([routes]: Rivals, at: number): boolean =>
      ![...local, ...afar.slice(0, at)].some(([other]) =>
        carriesOn([routes]) && other.shape.kind === "list"
          ? areTwins(routes, other) && pairsOf(routes).length === pairsOf(other).length
          : isCovered(routes, other) || isCovered(other, routes),
      );
    const groups = joinedTo(local, afar.filter(isNew));
    // Names such as A or 1 recur in lists that have nothing to do with one another.
    const hasOwnNames = [...keysIn(firsts(local))].some((key) => key.length > 1);
    const isSource = (survey: Survey): boolean =>
      hasOwnNames && stages.on(survey).every((stage) => groups.includes(stage));
    const sources = isEnough ? helpers.filter(isSource) : helpers;
    const rivals = Math.min(MOST_RIVALS, Math.max(...groups.map(({ length }) => length)));
    return Array.from({ length: rivals }, (_, rank) =>
      joinLists(
        groups.map((group) => group[rank] ?? group[0]),
        home,
        sources,
      ),
    );
  });
}

/** The keys of the two ends of each row of a list. A matrix has none. */
export function pairsOf({ shape }: RouteBlock): string[] {
  if (shape.kind !== "list") return [];
  const [from, to] = (["from", "to"] as const).map((end) => keysDown(columnFor(shape, end)!.cells));
  return to.flatMap((end, row) => (end && from[row] ? `${from[row]}\n${end}` : []));
}

export interface StageCache {
  readonly on: (survey: Survey) => Rivals[];
  /** The stages of each network that the sheet has by itself. */
  readonly networksOn: (survey: Survey) => Rivals[][];
  /** Whether one of those is complete. */
  readonly isWhole: (survey: Survey) => boolean;
}

/** Works out what each sheet holds only once, though the search from every other sheet asks. */
export function stageCache(all: readonly Survey[]): StageCache {
  const once = <T>(work: (survey: Survey) => T): ((survey: Survey) => T) => {
    const results = new Map<Survey, T>();
    return (survey) => results.get(survey) ?? results.set(survey, work(survey)).get(survey)!;
  };
  const on = once((survey) => stagesOn(survey, all));
  const networksOn = once((survey) => {
    const found: Rivals[][] = [];
    for (const stage of on(survey)) if (!found.flat().includes(stage)) found.push(joinedTo([stage], on(survey)));
    return found;
  });
  const isWhole = once((survey) =>
    networksOn(survey).some((stages) =>
      isComplete(
        joinLists(
          stages.map(([routes]) => routes),
          survey,
          [],
        ),
      ),
    ),
  );
  return { on, networksOn, isWhole };
}
