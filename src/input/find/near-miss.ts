/** Where no problem was found, the block of numbers that comes nearest to a table, and what stopped it. */

import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, boxName, meets } from "../../cells/sheet/area";
import { areaOf, forEachText, type GridView, kindAt, subview, textAt } from "../../cells/sheet/grid-view";
import type { Workbook } from "../../cells/sheet/workbook";
import { quote } from "../../cells/values/diagnostics";
import { keyOf } from "../../cells/values/names";
import { mentions } from "../../cells/values/words";
import { headedBlocks } from "./lists/blocks";
import { sharedCount } from "./lists/route-blocks";
import { sheetsAt, sheetsOf } from "./sheets";

/** A corner of this size is enough to tell what a block is. */
const CORNER = 200;

/** How many numbers each row and each column of a block's corner holds. */
function numberCounts(block: GridView): Record<"rows" | "columns", number[]> {
  const [rows, columns] = [block.rows, block.columns].map((size) => Array<number>(Math.min(size, CORNER)).fill(0));
  for (const row of rows.keys()) {
    for (const column of columns.keys()) {
      if (kindAt(block, row, column) !== "number") continue;
      rows[row]++;
      columns[column]++;
    }
  }
  return { rows, columns };
}

/** How many numbers a block holds, or 0 if they do not fill two rows and two columns. */
function weightOf(block: GridView): number {
  const filled = numberCounts(block).rows.filter((count) => count > 1);
  return filled.length > 1 ? filled.reduce((sum, count) => sum + count) : 0;
}

function textsIn(view: GridView): string[] {
  const texts: string[] = [];
  forEachText(view, (text) => texts.push(text));
  return texts;
}

/** The first cell that is no number, in a row and a column that are mostly numbers. */
function intruderIn(block: GridView): GridView | undefined {
  const { rows, columns } = numberCounts(block);
  for (let row = 1; row < rows.length; row++) {
    for (let column = 1; column < columns.length; column++) {
      const isAmongNumbers = 2 * rows[row] >= columns.length - 1 && 2 * columns[column] >= rows.length - 1;
      if (isAmongNumbers && ["text", "error"].includes(kindAt(block, row, column)))
        return subview(block, row, column, 1, 1);
    }
  }
  return undefined;
}

function obstacleOf(block: GridView, sheet: GridView): string {
  const intruder = intruderIn(block);
  if (intruder) return `${boxName(areaOf(intruder))} holds ${quote(textAt(intruder, 0))} where a number is expected`;
  const texts = textsIn(sheet);
  const missing = [
    !texts.some((text) => mentions(text, "supply") || mentions(text, "capacity")) && "Supply",
    !texts.some((text) => mentions(text, "demand")) && "Demand",
  ].filter(Boolean);
  return missing.length > 0
    ? `no amounts headed ${missing.join(" or ")} were found for it`
    : "the supplies and demands do not match its rows and columns, by name or by count";
}

function describe(block: GridView, sheet: GridView): Diagnostic {
  const area = areaOf(block);
  return { area, message: `The nearest thing to a table is ${areaName(area)}, but ${obstacleOf(block, sheet)}.` };
}

/**
 * The block of numbers at a selection, unless it belongs with the ranges that were `read` there. A block that shares
 * their names does, since it is most likely a plan.
 */
export async function nearMissAt(book: Workbook, selected: Area, read: readonly Area[]): Promise<Diagnostic | null> {
  if (read.some((area) => meets(area, selected))) return null;
  const nearby = await sheetsAt(book, await book.outline(), selected, false);
  if (!nearby) return null;
  const blocks = headedBlocks(nearby.sheet);
  const clicked = blocks.find((block) => meets(areaOf(block), selected) && weightOf(block) > 0);
  if (!clicked) return null;
  const taken = blocks.filter((block) => read.some((area) => meets(area, areaOf(block))));
  const namesIn = (views: readonly GridView[]): Set<string> => new Set(views.flatMap(textsIn).map(keyOf));
  const own = namesIn([clicked]);
  const belongs = taken.includes(clicked) || 2 * sharedCount(own, namesIn(taken)) > own.size;
  return belongs ? null : describe(clicked, nearby.sheet);
}

/** The largest block of numbers in a workbook, or on one of its sheets. */
export async function nearMissIn(book: Workbook, sheetName?: string): Promise<Diagnostic | null> {
  const { sheets, homes } = await sheetsOf(book, await book.outline(), sheetName);
  const [largest] = sheets
    .filter(({ backing }) => homes.includes(backing.sheet!))
    .flatMap((sheet) => headedBlocks(sheet).map((block) => ({ block, sheet, weight: weightOf(block) })))
    .sort((a, b) => b.weight - a.weight);
  return largest?.weight ? describe(largest.block, largest.sheet) : null;
}
