/**
 * Every table of a workbook, for a benchmark. Each block of numbers is looked at as if the user had clicked in it, since
 * the search of a whole workbook takes tables with the same labels for one problem's parts. Nothing can be asked here, so a
 * table about which Solve would ask is left out. Every block that does not run is named.
 */
import { TableError } from "../../cells/diagnostic";
import { type Area, areaName, boxName, cellCount, meets, grow } from "../../cells/sheet/area";
import { areaOf, forEachText, type GridView, subview, textAt } from "../../cells/sheet/grid-view";
import type { Outline, Workbook } from "../../cells/sheet/workbook";
import { mentions } from "../../cells/values/words";
import { ProblemError } from "../../core/errors";
import type { Objective } from "../../core/problem";
import { blocksOf } from "../../input/find/blocks";
import { nearMissAt } from "../../input/find/near-miss";
import { findProblemsAt, type ProblemReading } from "../../input/find/problems";
import { readFirstTable } from "../../input/find/sheets";
import { sourceOfReport } from "../../input/own-sheets";
import { readSheets } from "../../input/find/windows";
import { allRanges, isNetwork } from "../../input/ranges";
import { CONTEST_TITLES } from "../../report/methods/benchmark";
import type { MethodTable } from "../../report/ranges";
import { failureOf } from "../failure";
import { noticesOf, readInstance } from "../instance";
import { simplest } from "../simplest";
import { captionOf } from "./caption";
import { methodTableOf } from "./method-table";
import { readingOnce, withoutCells } from "./workbook-views";

export interface NamedTable {
  readonly name: string;
  /** The address of its costs. */
  readonly place: string;
  readonly table: MethodTable;
}

export interface Collection {
  readonly tables: readonly NamedTable[];
  /** The tables that could not be read, and the doubts about those that were. */
  readonly warnings: readonly string[];
}

export interface CollectOptions {
  /** The one sheet to look on. */
  readonly sheet?: string;
  /** Left out, each table's headings decide. */
  readonly objective?: Objective;
  readonly blankCosts?: "closed" | "zero";
  /** Cells that are known to hold no problem. */
  readonly ignored?: Area;
  readonly onProgress?: (done: number, all: number) => void;
}

/** The numbers of a block, and the readings of a click in it. */
interface Block {
  readonly view: GridView;
  readonly area: Area;
  readonly readings: readonly ProblemReading[];
}

export const notRun = (name: string, why: string): string => `${name} was not run. ${why}`;

export async function collectTables(whole: Workbook, options: CollectOptions): Promise<Collection> {
  const { book, sheets, warnings } = await inputSheets(whole, options);
  const views = sheets
    .flatMap(blocksOf)
    .filter((view) => isTableSized(view) && !(options.ignored && meets(areaOf(view), options.ignored)));
  const blocks: Block[] = [];
  for (const view of views) {
    options.onProgress?.(blocks.length, views.length);
    const area = areaOf(view);
    const middle = areaOf(subview(view, (view.rows - 1) >> 1, (view.columns - 1) >> 1, 1, 1));
    const readings = await findProblemsAt(book, middle).catch(
      (error) => (warnings.push(notRun(areaName(area), faultOf(error))), null),
    );
    if (readings) blocks.push({ view, area, readings });
  }

  const homeOf = (reading: ProblemReading): Area => allRanges(reading.ranges)[0];
  const owners = blocks.filter(({ area, readings }) => readings.some((reading) => meets(homeOf(reading), area)));
  // A network is found from each of its lists.
  const isSame = (a: Block, b: Block): boolean =>
    costsOf(a).some((area) => costsOf(b).some((other) => meets(area, other)));
  const problems = owners.filter((block, at) => !owners.slice(0, at).some((other) => isSame(other, block)));
  const used = problems.flatMap(({ readings }) => readings.flatMap(({ ranges }) => allRanges(ranges)));
  const named = blocks.filter((block) => problems.includes(block) || !used.some((area) => meets(area, block.area)));
  const names = namesOf(named, problems);
  const headed = named.filter((block) => problems.includes(block) || hasAmounts(block.view));
  const cellsOfOthers = (own: Block): Area[] =>
    headed
      .filter((other) => other !== own)
      .flatMap((other) => (problems.includes(other) ? cellsOf(other) : [other.area]))
      .filter((area) => !allRanges(own.readings[0].ranges).some((range) => meets(range, area)))
      .map((area) => grow(area, 1, 1));
  const tables: NamedTable[] = [];
  for (const [at, block] of named.entries()) {
    const name = names[at];
    try {
      if (!problems.includes(block)) refuse(await whyNoTable(book, block));
      const { table, notices } = await readBlock(withoutCells(book, cellsOfOthers(block)), block, problems, options);
      tables.push({ name, place: areaName(homeOf(block.readings[0])), table });
      warnings.push(...notices.map((notice) => `${name}: ${notice}`));
    } catch (error) {
      warnings.push(notRun(name, faultOf(error)));
    }
  }
  return { tables, warnings };
}

const cellsOf = ({ area, readings }: Block): Area[] => [area, ...allRanges(readings[0].ranges)];

const costsOf = ({ readings: [{ ranges }] }: Block): readonly Area[] =>
  isNetwork(ranges) ? ranges.routes : [ranges.costs];

function refuse(message: string): never {
  throw new TableError([{ message }]);
}

/** A fault of Excel's or of ours is no table's, and stops the work. */
export function faultOf(error: unknown): string {
  if (error instanceof TableError || error instanceof ProblemError) return failureOf(error).message;
  throw error;
}

const isTableSized = ({ rows, columns }: GridView): boolean => rows > 1 && columns > 1;

/** The sheets that are no results of ours, in a workbook that has only those, and reads each range once. */
async function inputSheets(
  whole: Workbook,
  { sheet }: CollectOptions,
): Promise<{ book: Workbook; sheets: GridView[]; warnings: string[] }> {
  const outline = await whole.outline();
  const cached = readingOnce(whole);
  const titles: readonly string[] = Object.values(CONTEST_TITLES);
  const corners = (await readSheets(cached, outline.sheets, [])).filter(
    (corner) => !sourceOfReport(corner) && !titles.includes(textAt(corner, 0)),
  );
  const kept = new Set(corners.map(({ backing }) => backing.sheet));
  const inputs: Outline = { ...outline, sheets: outline.sheets.filter(({ name }) => kept.has(name)) };
  const book: Workbook = { ...cached, outline: async () => inputs };
  const sheets: GridView[] = [];
  const warnings: string[] = [];
  for (const [at, { name, used }] of inputs.sheets.entries()) {
    if (sheet !== undefined && name !== sheet) continue;
    try {
      const view = await readFirstTable(book, inputs, corners[at]);
      sheets.push(view);
      if (cellCount(view) < cellCount(used!))
        warnings.push(`The sheet "${name}" is large, so only ${boxName(view)} was searched.`);
    } catch (error) {
      warnings.push(notRun(name, faultOf(error)));
    }
  }
  return { book, sheets, warnings };
}

/** Whether a block's labels speak of a supply or a demand, as those of a table with a fault still do. */
function hasAmounts(view: GridView): boolean {
  let found = false;
  forEachText(
    subview(view, -1, -1, view.rows + 1, view.columns + 1),
    (text) => (found ||= mentions(text, "supply", "demand")),
  );
  return found;
}

async function whyNoTable(book: Workbook, { area, readings }: Block): Promise<string> {
  if (readings.length > 0)
    return `${areaName(area)} seems to belong with ${areaName(allRanges(readings[0].ranges)[0])}, as its plan might.`;
  return (
    (await nearMissAt(book, area, []))?.message ?? `${areaName(area)} has no supplies and demands that could be found.`
  );
}

async function readBlock(
  book: Workbook,
  block: Block,
  all: readonly Block[],
  { objective: stated, blankCosts }: CollectOptions,
): Promise<{ table: MethodTable; notices: string[] }> {
  const { area, readings } = block;
  if (readings.length > 1) {
    refuse(`${areaName(area)} can be read in ${readings.length} ways. Head its amounts with Supply and Demand.`);
  }
  const [{ ranges, sourcesInColumns, objective = "min" }] = readings;
  // A matrix that shares its amounts may be only one part of a cost, and must not be run as if it were the whole.
  for (const range of allRanges(ranges).filter((each) => !meets(area, each))) {
    const isShared = all.some((other) => other !== block && cellsOf(other).some((cells) => meets(cells, range)));
    if (isShared)
      refuse(`${areaName(area)} would share ${areaName(range)} with another table. Give it amounts of its own.`);
  }
  const read = await readInstance(book, ranges, { sourcesInColumns, blankCosts, objective: stated ?? objective });
  const notices = noticesOf(read).filter(({ kind }) => !(stated && kind === "objective"));
  const question = notices.find(({ asks }) => asks);
  if (question) refuse(`It may not be the whole problem. ${question.message}`);
  return { table: methodTableOf(simplest(read)), notices: notices.map(({ message }) => message) };
}

/** A table that is alone on its sheet has the sheet's name. Any other has its caption, or else its address. */
function namesOf(blocks: readonly Block[], problems: readonly Block[]): string[] {
  const isAlone = (block: Block, among: readonly Block[]): boolean =>
    among.includes(block) && among.every((other) => other === block || other.area.sheet !== block.area.sheet);
  const wanted = blocks.map((block) => {
    const caption = isAlone(block, blocks) ? undefined : captionOf(block.view);
    return caption ?? (isAlone(block, blocks) || isAlone(block, problems) ? block.area.sheet : undefined);
  });
  return wanted.map((name, at) =>
    name && wanted.indexOf(name) === wanted.lastIndexOf(name) ? name : areaName(blocks[at].area),
  );
}
