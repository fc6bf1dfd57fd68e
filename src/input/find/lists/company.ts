/** Decides whether a workbook is a company's lists, or is better read as the finders of tables and networks read it. */

import { type Area, meets } from "../../../cells/sheet/area";
import { countKinds, type GridView } from "../../../cells/sheet/grid-view";
import { isCounting } from "../../../cells/values/names";
import { AMOUNTS, mentions } from "../../../cells/values/words";
import { saysMoney } from "../../headings/questions";
import { frameOf } from "../../mapping/frame";
import type { Workbook } from "../../../cells/sheet/workbook";
import { counted } from "../../../core/format";
import { MAX_ROUTES } from "../../../core/problem";
import { profitHeadingOf } from "../../load/network/review";
import { MOST_LIST_COLUMNS } from "../../mapping/columns";
import { guessLists } from "../../mapping/guess/guess";
import { allColumns, columnFor, columnsMeaning, isOfRoutes, type MappedColumn } from "../../mapping/mapping";
import { ADDED_COSTS, holdsData, POSITION_MEANINGS } from "../../mapping/meanings";
import { distinctKeys } from "../../mapping/names";
import { resolveLists } from "../../mapping/resolve";
import { type ColumnDetails, CONSTANT_KEYS, detailsOf, listKey, type ListSpec } from "../../mapping/spec";
import { allRanges, isNetwork, type ProblemRanges } from "../../ranges";
import type { NetworkReading } from "./networks";
import { routeBlockOf } from "./route-blocks";
import { type SurveyedList, surveyLists } from "./samples";

export interface Company {
  readonly reading: NetworkReading;
  /** The lists whose numbers are in the problem, and those that were recognised as something else. */
  readonly used: readonly Area[];
  readonly aside: readonly Area[];
  /** The lists in which a click means this problem. */
  readonly concerned: readonly Area[];
  /** Whether it has routes or coordinates, and a demand or a question about one. */
  readonly isWhole: boolean;
  /** Whether it has anything that only a mapping can say, such as roles that keep two places apart, or a conversion. */
  readonly needsMapping: boolean;
  /** Whether that would change the numbers of a table, as a label, a role or one scale for all the amounts would not. */
  readonly changesTable: boolean;
  /** Whether it has a name beside each id, and converts nothing. */
  readonly onlyAddsLabels: boolean;
  /** The sheet of its first list of routes. */
  readonly routeSheet?: string;
  readonly questions: number;
  /** Whether its numbers are in several plain lists, each alone on its sheet, so that none is a part of a table. */
  readonly hasListOnEachSheet: boolean;
  /** Whether a sheet of the problem also holds numbers that fit no list, as a worked model does. */
  readonly isUntidy: boolean;
}

const ONLY_MAPPED = ["forcedOpen", "existing", "candidate", "sites", "mostSites", "size", "surcharge", "zone"];

const detailsIn = ({ columns = {} }: ListSpec): ColumnDetails[] => Object.values(columns).map(detailsOf);

/** Whether the supplies and the demands are all in one multiple, such as thousands, and nothing else is in any. */
function hasOneScale(specs: readonly ListSpec[]): boolean {
  const numbers = specs.flatMap(detailsIn).filter(({ meaning = "ignored" }) => holdsData(meaning));
  const isAmount = ({ meaning }: ColumnDetails): boolean => AMOUNTS.some((amount) => amount === meaning);
  const { times } = numbers.find(isAmount) ?? {};
  const isForEachUnit = ({ meaning }: ColumnDetails): boolean => meaning === "cost" || meaning === "distance";
  return numbers.every((own) => (isAmount(own) ? own.times === times : isForEachUnit(own) && !own.times));
}

/** Whether a list states a problem that its cells would not state as they stand, apart from any factor. */
function saysMore(spec: ListSpec): boolean {
  const { across, addsUp, bothWays, layout } = spec;
  const details = detailsIn(spec);
  const count = (...wanted: string[]): number => details.filter(({ meaning = "" }) => wanted.includes(meaning)).length;
  return (
    details.some(({ meaning = "", only, by }) => ONLY_MAPPED.includes(meaning) || only || (by && by !== "all")) ||
    [...details, across].some((own) => CONSTANT_KEYS.some((key) => own?.[key])) ||
    count("period") > 1 ||
    ADDED_COSTS.some((id) => count(id) > 1) ||
    (count("rate") > 0 && count("from") === 0 && count("name", "product") > 0) ||
    (count("fixedCost", "shortageCost") > 0 && count("from") > 0) ||
    ["product", "period"].includes(across?.key ?? "") ||
    bothWays === true ||
    addsUp === true ||
    (layout === "parameters" && details.some(({ meaning = "unknown" }) => holdsData(meaning)))
  );
}

/** A company's lists have a heading over each column of numbers, and no plan, constraints or loose figures beside them. */
function isScrap(sample: GridView, { leftOut, holds, role, layout, across }: ListSpec): boolean {
  const { columns } = frameOf(sample, layout);
  const numeric = columns.filter(({ cells }) => countKinds(cells).number > 0);
  if (across?.key === "name" && numeric.length === columns.length && numeric[0].cells.rows > 1) return true;
  if (across?.meaning === "cost" && routeBlockOf(sample)?.holds === "plan") return true;
  if (leftOut) return !holds && !role && numeric.length > 0;
  const isUnheaded = ({ heading, cells }: MappedColumn, at: number): boolean =>
    /^(\(\d+\))?$/.test(heading) && !(at === 0 && (across || (cells === columns[0].cells && isCounting(cells))));
  return columns.some(({ cells }) => countKinds(cells).sign > 0) || numeric.some(isUnheaded);
}

/** A number over a column of amounts or costs is the first of them, and no heading. */
const lacksHeadings = ({ columns = {} }: ListSpec): boolean =>
  Object.entries(columns).some(
    ([heading, own]) => /^[\d.,]+$/.test(heading) && holdsData(detailsOf(own).meaning ?? "unknown"),
  );

/** Whether a list has numbers of the problem, or some that the user must be told of: money, or a product's. */
function holdsNumbers({ leftOut, across, columns = {} }: ListSpec): boolean {
  const meanings = [across, ...Object.values(columns)].map((own) => detailsOf(own).meaning ?? "ignored");
  const unknown = Object.keys(columns).filter((heading) => columns[heading] === "unknown");
  const isTold = (heading: string): boolean =>
    saysMoney(heading) || (meanings.includes("product") && mentions(heading, "size", "length"));
  return !leftOut && (meanings.some(holdsData) || unknown.some(isTold));
}

function companyOf(lists: readonly SurveyedList[]): Company {
  const samples = lists.map(({ sample }) => sample);
  const guess = guessLists(samples);
  const { mapping, splitsNames } = resolveLists(samples, guess.lists, {});
  const specs = lists.map((_, at) => guess.lists[listKey(at)]!);
  const areasOf = (holds: (spec: ListSpec) => unknown): Area[] =>
    lists.filter((_, at) => holds(specs[at])).map(({ area }) => area);
  const columns = allColumns(mapping);
  const has = (...meanings: Parameters<typeof holdsData>[0][]): boolean =>
    columnsMeaning(columns, ...meanings).length > 0;
  const used = areasOf(holdsNumbers);
  const questions = guess.doubts.filter(({ asks }) => asks).length;
  const located = mapping.lists.filter(
    (list) => columnFor(list, "name") && columnsMeaning(list.columns, ...POSITION_MEANINGS).length > 0,
  );
  const hasLanes =
    mapping.lists.some(isOfRoutes) ||
    located.length > 1 ||
    (located.length > 0 && has("supply", "capacity", "candidate", "fixedCost"));
  const keptAreas = areasOf(({ leftOut }) => !leftOut);
  const sheets = [...new Set(keptAreas.map(({ sheet }) => sheet))];
  // A problem is known by its first range, and is looked for again there, so that must be a list which is a part of it.
  const first = keptAreas.slice(0, 1);
  const hasRivals = specs.some(({ leftOut, role }) => leftOut && role);
  const kept = specs.filter(({ leftOut }) => !leftOut);
  const details = kept.flatMap(detailsIn);
  const changesTable =
    kept.some(saysMore) ||
    (details.some(({ times }) => times) && !hasOneScale(kept)) ||
    hasRivals ||
    (sheets.length > 1 && guess.doubts.some(({ kind }) => kind === "needs-mapping"));
  return {
    reading: {
      ranges: { routes: [], places: [], lists: [...first, ...areasOf(() => true).filter((area) => area !== first[0])] },
      description: `${counted(keptAreas.length, "list")} on ${sheets.length > 3 ? counted(sheets.length, "sheet") : sheets.join(", ")}`,
      ...(profitHeadingOf(mapping) && { objective: "max" }),
    },
    used,
    concerned: areasOf(({ leftOut, holds, role }) => !leftOut || holds || role),
    aside: areasOf(({ leftOut, holds }) => leftOut && holds),
    isWhole:
      hasLanes &&
      !specs.some(lacksHeadings) &&
      (has("demand", "amount") || (sheets.length > 2 && (questions > 0 || has("supply", "capacity")))),
    needsMapping:
      changesTable ||
      splitsNames === true ||
      details.some(({ meaning, fillsDown }) => meaning === "label" || fillsDown),
    changesTable,
    onlyAddsLabels: has("label") && !details.some(({ times }) => times),
    routeSheet: mapping.lists.find(isOfRoutes)?.columns[0].cells.backing.sheet,
    questions,
    hasListOnEachSheet:
      used.length > 1 &&
      new Set(used.map(({ sheet }) => sheet)).size === used.length &&
      specs.every(({ across }) => !across),
    isUntidy: lists.some(({ area, sample }, at) => sheets.includes(area.sheet) && isScrap(sample, specs[at])),
  };
}

/** More lists than this about the same places are a problem on each sheet, as for each week, and not one problem. */
const MOST_JOINED = 60;

function areTooMany(lists: readonly SurveyedList[]): boolean {
  if (lists.length <= MOST_JOINED) return false;
  const listsWith = new Map<string, number>();
  for (const { sample } of lists)
    for (const name of distinctKeys(frameOf(sample).columns[0]?.cells ?? sample))
      if (/\D/.test(name)) listsWith.set(name, (listsWith.get(name) ?? 0) + 1);
  return [...listsWith.values()].some((count) => count > MOST_JOINED);
}

/** A matrix with so many routes would be refused however it was read. */
const isPastLimit = ({ area }: SurveyedList): boolean =>
  area.columns > MOST_LIST_COLUMNS && (area.rows - 2) * (area.columns - 2) > MAX_ROUTES;

/** Every list of the workbook as one problem. Those of `home` alone are taken where they leave fewer doubts. */
export async function findCompany(book: Workbook, home?: string): Promise<Company | undefined> {
  const lists = await surveyLists(book, await book.outline());
  if (lists.every(isPastLimit) || areTooMany(lists)) return undefined;
  const all = companyOf(lists);
  const own = lists.filter(({ area }) => area.sheet === home);
  const alone =
    (all.questions > 0 || !all.isWhole) && own.length > 0 && own.length < lists.length ? companyOf(own) : undefined;
  return alone?.isWhole && alone.questions < Math.max(1, all.questions) ? alone : all;
}

type Readings = readonly { readonly ranges: ProblemRanges }[];

const isAmong =
  (areas: readonly Area[]) =>
  (area: Area): boolean =>
    areas.some((other) => meets(area, other));

/** Whether the one reading is a table of these very lists. */
function isTableOf({ used, changesTable }: Company, readings: Readings): boolean {
  if (readings.length !== 1 || isNetwork(readings[0].ranges) || changesTable) return false;
  const ranges = allRanges(readings[0].ranges);
  return used.every(isAmong(ranges)) && ranges.every(isAmong(used));
}

/**
 * A table stays a table, with its default method and its `--json`. Its lists are read in its place only for their labels.
 * This gives nothing where the `readings` are no table of these lists.
 */
export function keptAsTable<T extends Readings[number]>(
  company: Company,
  readings: readonly T[],
): (T | NetworkReading)[] | undefined {
  if (!isTableOf(company, readings)) return undefined;
  return company.onlyAddsLabels ? [{ ...company.reading, isTable: true }] : [...readings];
}

/** Whether the lists are to be offered in place of the readings that the other finders gave. */
export function beatsReadings(company: Company, readings: Readings): boolean {
  const { used, aside, concerned, isWhole, needsMapping, isUntidy } = company;
  if (!isWhole) return false;
  if (readings.length === 0) return !isUntidy || new Set(used.map(({ sheet }) => sheet)).size > 1;
  const found = readings.map(({ ranges }) => allRanges(ranges));
  const isOnOneSheet = (areas: readonly Area[]): boolean => areas.every(({ sheet }) => sheet === areas[0].sheet);
  if (
    isUntidy ||
    (found.length > 1 && found.every(isOnOneSheet) && (isOnOneSheet(used) || !isOnOneSheet(found.flat())))
  )
    return false;
  const exports = aside.filter(({ sheet }) => used.every((area) => area.sheet !== sheet));
  if (found.flat().some(isAmong(exports))) return true;
  if (!found.flat().every(isAmong(needsMapping || (found.length > 1 && company.questions === 0) ? concerned : used)))
    return false;
  return needsMapping || found.length > 1 || used.some(({ sheet }) => found[0].every((area) => area.sheet !== sheet));
}
