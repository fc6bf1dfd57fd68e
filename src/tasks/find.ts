/** What stands at a selection: tables, networks, a saved Solver model, or numbers that are none of these. */
import { type Diagnostic, TableError } from "../cells/diagnostic";
import { type Area, areaName, cellCount, meets } from "../cells/sheet/area";
import type { Workbook } from "../cells/sheet/workbook";
import { checksumOf } from "../core/checksum";
import { nearMissAt } from "../input/find/near-miss";
import { findProblemsAt, type ProblemReading } from "../input/find/problems";
import type { Table } from "../input/labelled";
import { tableOfNetwork } from "../input/load/network/as-table";
import { readTable } from "../input/load/read";
import { allRanges, isNetwork } from "../input/ranges";
import { NAMES_UNAVAILABLE } from "../cells/sheet/formulas";
import type { Context } from "./context";
import type { FoundModel } from "./saved-model/find";

/** With a `doubt`, the reading is solved only once the user has accepted it. */
export type FoundReading = ProblemReading & { readonly doubt?: Diagnostic };

export interface FindRequest extends Area {
  /** A search that was not asked for gives only problems with some cells on the selection's sheet. */
  readonly asked?: boolean;
  /** Turned off, neither a saved Solver model nor a near miss is looked for. */
  readonly withModels?: boolean;
  /** Set where the pane holds no problem. A click on a sheet of notes then means the company's lists beside it. */
  readonly anywhere?: boolean;
}

export interface Found {
  readonly readings: readonly FoundReading[];
  readonly model: FoundModel | null;
  /** The numbers that were clicked, where they are no part of anything that was found. */
  readonly nearMiss: Diagnostic | null;
}

/** Larger problems are not read just to be judged. */
const MOST_CELLS_TRIED = 100_000;
/** Fewer sheets than this are not searched for lists from a click that is on none. */
const LEAST_COMPANY_SHEETS = 3;
/** What the blanks mean does not change where the ranges are. */
const LENIENT = { blankCosts: "closed", preview: true } as const;

/** The same for two tables with the same places and numbers, in whatever order. */
function identityOf({ sources, destinations, problem }: Table): string {
  const { costs, supply, demand, capacities, minimums } = problem;
  const routes = sources.flatMap((from, row) =>
    destinations.map((to, at) =>
      [from, to, costs[row][at], capacities?.[row][at], minimums?.[row][at], supply[row], demand[at]].join(),
    ),
  );
  return checksumOf(routes.sort());
}

/** Lists that three ranges of a plain table state just as well are offered as those. */
async function plainest(book: Workbook, reading: ProblemReading): Promise<ProblemReading> {
  const { ranges } = reading;
  if (!isNetwork(ranges) || ranges.lists || cellCount(ranges.routes[0]) > MOST_CELLS_TRIED) return reading;
  const { readNetwork } = await import(/* webpackChunkName: "network-tasks" */ "../input/load/network/read");
  try {
    const table = tableOfNetwork(await readNetwork(book, ranges, LENIENT));
    const direct = table && (await readTable(book, table.ranges, LENIENT));
    if (!direct || identityOf(direct) !== identityOf(table)) return reading;
    const { costs, supply, demand } = direct.ranges;
    const description = `Costs ${areaName(costs)}, supply ${areaName(supply)}, demand ${areaName(demand)}`;
    return { ...reading, ranges: direct.ranges, sourcesInColumns: direct.sourcesInColumns, description };
  } catch (error) {
    if (error instanceof TableError) return reading;
    throw error;
  }
}

/** The readings of the problem at some cells, as the pane offers them. */
export async function readingsAt(book: Workbook, near: Area): Promise<ProblemReading[]> {
  return Promise.all((await findProblemsAt(book, near)).map((reading) => plainest(book, reading)));
}

/**
 * Doubts a reading that takes a range from a problem which is complete on another sheet. Last month's table has the same
 * names as this month's, and would otherwise lend its supplies until this month's are typed.
 */
async function withDoubt(book: Workbook, reading: ProblemReading): Promise<FoundReading> {
  // A company's lists are on several sheets by design.
  if (isNetwork(reading.ranges) && reading.ranges.lists) return reading;
  const [first, ...rest] = allRanges(reading.ranges);
  for (const area of rest.filter(({ sheet }) => sheet !== first.sheet)) {
    const others = (await findProblemsAt(book, area).catch(() => [])).map(({ ranges }) => allRanges(ranges));
    const owner = others.find((ranges) => ranges[0].sheet === area.sheet && ranges.some((own) => meets(own, area)));
    if (!owner) continue;
    const message =
      `${areaName(area)} belongs to another table, at ${areaName(owner[0])}. ` +
      `Type this table's own figures beside ${areaName(first)}, unless the two share them.`;
    return { ...reading, doubt: { area, message } };
  }
  return reading;
}

/** A company's lists, as a click on one of them would find them. */
async function listsElsewhere(book: Workbook): Promise<ProblemReading[]> {
  const { sheets } = await book.outline();
  if (sheets.filter(({ used }) => used).length < LEAST_COMPANY_SHEETS) return [];
  const { findCompany } = await import(/* webpackChunkName: "guess-lists" */ "../input/find/lists/company");
  const company = await findCompany(book);
  const [list] = company?.isWhole ? company.used : [];
  const readings = list ? await readingsAt(book, { ...list, rows: 1, columns: 1 }) : [];
  const isSpread = readings.length === 1 && new Set(allRanges(readings[0].ranges).map(({ sheet }) => sheet)).size > 1;
  return isSpread ? readings : [];
}

export async function find(
  context: Context,
  { asked = true, withModels = true, anywhere = asked, ...near }: FindRequest,
): Promise<Found> {
  const { book } = context;
  const all = await readingsAt(book, near);
  const here = all.filter(({ ranges }) => asked || allRanges(ranges).some(({ sheet }) => sheet === near.sheet));
  const readings = await Promise.all(here.map((reading) => withDoubt(book, reading)));
  if (!withModels) return { readings, model: null, nearMiss: null };
  const { definedNames, namesUnavailable } = await book.outline();
  if (namesUnavailable && asked && readings.length === 0) throw new TableError([{ message: NAMES_UNAVAILABLE }]);
  const model = definedNames
    ? await (await import(/* webpackChunkName: "model-tasks" */ "./saved-model/find")).findModel(context, near, asked)
    : null;
  const read = [...readings.flatMap(({ ranges }) => allRanges(ranges)), ...(model?.summary.areas ?? [])];
  const nearMiss = await nearMissAt(book, near, read);
  const isNothing = anywhere && readings.length === 0 && !model && !nearMiss;
  return { readings: isNothing ? await listsElsewhere(book) : readings, model, nearMiss };
}
