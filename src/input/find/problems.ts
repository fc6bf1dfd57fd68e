/**
 * Finding a problem of any kind. The table finder and the search for networks look at the same cells. A network wins
 * where no table could state it, a table gains its further fields, and a bare matrix is the last resort, an assignment.
 */

import { headingOf } from "../headings/locate";
import { listFields } from "../fields";
import { MOST_LIST_COLUMNS } from "../mapping/columns";
import { listRanges } from "../ranges";
import { type Area, meets, grow } from "../../cells/sheet/area";
import { areaOf, down, type GridView, rowOf, textAt } from "../../cells/sheet/grid-view";
import type { Outline, Workbook } from "../../cells/sheet/workbook";
import { mentions } from "../../cells/values/words";
import { assignmentsOn } from "./attach/assignments";
import { withFurtherFields } from "./attach/attach";
import type { Candidate } from "./candidates";
import { isCertain } from "./choose";
import { isOfCoordinates } from "./coordinates";
import { candidatesAtSelection, candidatesOnSheets, toReadings } from "./find";
import { NEAR, orCompany, type ProblemReading } from "./or-company";
import { loneTableau } from "./lone-tableau";
import type { FoundNetwork, NetworkReading } from "./lists/networks";
import { sharedCount } from "./lists/route-blocks";
import { keysIn, listsAbout, mayHoldNetwork, promisesNetwork, type Survey, surveyOf } from "./lists/survey";
import { readFirstTable, selectionMeant, type SheetsAtSelection, sheetsOf } from "./sheets";
import { isSmall } from "./windows";

export type { ProblemReading };

/** A plain table needs no search for networks, so that is no part of the pane's first load. */
async function findNetworks(homes: readonly Survey[], all: readonly Survey[]): Promise<FoundNetwork[]> {
  if (homes.every(({ blocks }) => blocks.length === 0)) return [];
  return (await import(/* webpackChunkName: "network-tasks" */ "./lists/networks")).findNetworks(homes, all);
}

/** Each list of a tender has a heading for its lanes or its carriers. */
function mayHoldTender({ blocks }: Survey): boolean {
  const speaks = (heading: string): boolean => mentions(heading, "route", "carrier") && !/\d$/.test(heading);
  return blocks.some((block) => block.columns <= MOST_LIST_COLUMNS && down(rowOf(block, 0), textAt).some(speaks));
}

async function findTenders(
  book: Workbook,
  outline: Outline,
  homes: readonly Survey[],
  others: () => Promise<readonly GridView[]>,
): Promise<NetworkReading[]> {
  if (!homes.some(mayHoldTender)) return [];
  const finder = await import(/* webpackChunkName: "network-tasks" */ "./lists/tender");
  return finder.findTenders(
    book,
    outline,
    homes.map(({ sheet }) => sheet),
    await others(),
  );
}

/** Whether a table is only a stage of a network, a plan for one, or some columns of a list of routes. */
function isPartOf({ ranges, layout }: Candidate, network: FoundNetwork): boolean {
  const costs = areaOf(ranges.costs);
  if (!network.needed) return layout === "matrix" && network.lists.some((area) => meets(area, costs));
  return listRanges(network.reading.ranges).some((area) => meets(area, costs)) || network.isPlan(costs);
}

/** Of another sheet only a corner is read at first. Where that names places of `home`, the rest is needed too. */
async function surveyOthers(
  book: Workbook,
  outline: Outline,
  home: Survey,
  others: readonly GridView[],
): Promise<Survey[]> {
  const known = keysIn(home.routeBlocks);
  const isRelated = ({ blocks, routeBlocks }: Survey): boolean =>
    sharedCount(known, keysIn(routeBlocks)) > 0 ||
    blocks.some((block) => listsAbout(block, known).length > 0) ||
    home.blocks.some((block) => listsAbout(block, keysIn(routeBlocks)).length > 0);
  return Promise.all(
    others.map(surveyOf).map(async (survey) => {
      const whole = isRelated(survey) ? await readFirstTable(book, outline, survey.sheet) : survey.sheet;
      return whole === survey.sheet ? survey : surveyOf(whole);
    }),
  );
}

/** The blocks at a selection, or else the nearest. */
function blocksAt({ blocks }: Survey, selection: Area): GridView[] {
  for (let reach = 0; reach <= NEAR; reach++) {
    const near = blocks.filter((block) => meets(areaOf(block), grow(selection, reach, reach, reach, reach)));
    if (near.length > 0) return near;
  }
  return [];
}

function readingsOf(
  tables: readonly Candidate[],
  networks: readonly FoundNetwork[],
  surveys: readonly Survey[],
  home?: string,
): ProblemReading[] {
  const needed = networks.filter((network) => network.needed);
  const standing = tables.filter(
    (table) =>
      !isOfCoordinates(table.ranges.costs, surveys) &&
      !networks.some((network) => isPartOf(table, network)) &&
      (needed.length === 0 || isCertain(table)),
  );
  const offered = standing.length > 0 || needed.length > 0 ? needed : networks;
  const complete = standing.map((table) => withFurtherFields(table, surveys));
  return [...offered.map(({ reading }) => reading), ...toReadings(complete, home)];
}

/**
 * Whether a table needs no look at the other sheets. One whose destinations have only a capacity may be the first stage
 * of a network that goes on elsewhere, and a list of amounts on another sheet may say more, such as their products.
 */
const isSettled = (table: Candidate): boolean =>
  isCertain(table) &&
  listFields(table.ranges).every(({ backing }) => backing.sheet === table.block.backing.sheet) &&
  (table.layout === "list" || !mentions(headingOf(table.ranges.demand), "capacity"));

async function readingsAt(book: Workbook, outline: Outline, nearby: SheetsAtSelection): Promise<ProblemReading[]> {
  const { selection } = nearby;
  const home = surveyOf(nearby.sheet);
  const clicked = blocksAt(home, selection);
  const tenders = (await findTenders(book, outline, [{ ...home, blocks: clicked }], nearby.others)).filter(
    ({ ranges }) => listRanges(ranges).some((area) => clicked.some((block) => meets(area, areaOf(block)))),
  );
  if (tenders.length > 0) return tenders.map((tender) => ({ ...tender, isTender: true }));
  const networksAmong = async (homes: readonly Survey[], all: readonly Survey[]): Promise<FoundNetwork[]> =>
    (await findNetworks(homes, all)).filter((network) => clicked.some((block) => network.concerns(block, home)));
  const isInside = ({ reading }: FoundNetwork): boolean => reading.ranges.routes.some((area) => meets(area, selection));
  let surveys = [home];
  const lookFurther = async (): Promise<FoundNetwork[]> => {
    surveys = [home, ...(await surveyOthers(book, outline, home, await nearby.others()))];
    return networksAmong([home], surveys);
  };
  // Hubs, or a list too long for a table, are reason enough to read the other sheets at once.
  let networks = promisesNetwork(home)
    ? await lookFurther()
    : mayHoldNetwork(home)
      ? await networksAmong([home], surveys)
      : [];
  const tables = networks.some((network) => network.needed && isInside(network))
    ? []
    : await candidatesAtSelection(nearby);
  if (surveys.length === 1 && (tables.length === 0 || !tables.every(isSettled))) networks = await lookFurther();
  if (networks.length === 0 && tables.every(({ block }) => block.backing.sheet !== selection.sheet))
    networks = await networksAmong(surveys.slice(1), surveys);
  // A click inside a table that is no part of the network means that table.
  const meant = tables.filter(
    (table) => meets(areaOf(table.block), selection) && !networks.some((network) => isPartOf(table, network)),
  );
  const readings = readingsOf(tables, meant.length > 0 ? [] : networks, surveys, selection.sheet);
  if (readings.length > 0) return readings;
  const bare = assignmentsOn(home).filter(({ block }) => clicked.includes(block));
  return toReadings(bare, selection.sheet);
}

async function readingsIn(book: Workbook, outline: Outline, sheet?: string): Promise<ProblemReading[]> {
  const lone = await loneTableau(book, outline, sheet);
  if (lone) return [lone];
  const { sheets, homes } = await sheetsOf(book, outline, sheet);
  const isHome = ({ backing }: GridView): boolean => homes.includes(backing.sheet!);
  const own = sheets.filter(isHome).map(surveyOf);
  const tenders = await findTenders(book, outline, own, async () => sheets.filter((other) => !isHome(other)));
  if (tenders.length > 0) return tenders.map((tender) => ({ ...tender, isTender: true }));
  const others =
    own.length === 1
      ? await surveyOthers(
          book,
          outline,
          own[0],
          sheets.filter((other) => !isHome(other)),
        )
      : [];
  const surveys = [...own, ...others];
  const networks = await findNetworks(own, surveys);
  // The table finder is slow on a long list, and could only find a part of its network.
  const isTaken = (view: GridView): boolean =>
    !isSmall(view) &&
    networks.some(({ needed, reading }) => needed && reading.ranges.routes[0].sheet === view.backing.sheet);
  const tables = candidatesOnSheets(
    outline,
    sheets.filter((view) => !isTaken(view)),
    homes,
  );
  const readings = readingsOf(tables, networks, surveys);
  return readings.length > 0 ? readings : toReadings(own.flatMap(assignmentsOn));
}

/**
 * The readings of the problem at a selection, best first: one when sure, several when more than one is plausible, and
 * none when there is no telling. A plain table is found on its own sheet alone.
 */
export async function findProblemsAt(book: Workbook, selected: Area): Promise<ProblemReading[]> {
  const outline = await book.outline();
  const source = await selectionMeant(book, outline, selected);
  if (!source) return [];
  const search = async (sheet?: string): Promise<ProblemReading[]> =>
    sheet === undefined ? readingsAt(book, outline, await source.read()) : readingsIn(book, outline, sheet);
  return orCompany(book, outline, search, source.selection);
}

/** The readings of every problem in a workbook, or on one of its sheets, best first. */
export async function findProblemsIn(book: Workbook, sheet?: string): Promise<ProblemReading[]> {
  const outline = await book.outline();
  return orCompany(book, outline, (only = sheet) => readingsIn(book, outline, only), sheet);
}
