/**
 * A pass before the finder, for the usual large file: one sheet that holds a textbook tableau and nothing else. Its
 * edges show that, so the search is spared. Anything that the search might read otherwise is left to the search.
 */

import { MAX_ROUTES } from "../../core/problem";
import { profitHeadingIn } from "../review/objective";
import { isFieldLabel } from "../headings/questions";
import type { Area } from "../../cells/sheet/area";
import {
  countKinds,
  down,
  type GridView,
  kindAt,
  subview,
  textAt,
  transpose,
  viewOfGrid,
} from "../../cells/sheet/grid-view";
import type { Outline, Workbook } from "../../cells/sheet/workbook";
import type { Reading } from "../labelled";
import { keyOf } from "../../cells/values/names";
import { mentions, saysOnly } from "../../cells/values/words";
import { readingOf } from "./choose";
import { isSmall } from "./windows";

/** The keys of the names along an edge, if every one is a place's and `topic` heads the line after them. */
function placesOn(labels: GridView, amounts: GridView, topic: "supply" | "demand"): string[] | null {
  const names = subview(labels, 1, 0, labels.rows - 2, 1);
  const last = labels.rows - 1;
  const isHeaded = kindAt(labels, last) === "text" && saysOnly(textAt(labels, last), topic);
  const isFull = countKinds(subview(amounts, 1, 0, names.rows, 1)).number === names.rows;
  if (!isHeaded || !isFull || countKinds(names).text < names.rows) return null;
  const texts = down(names, textAt);
  return texts.some(isFieldLabel) ? null : texts.map(keyOf);
}

/** `sheet` is the only one to look on, if any is. */
export async function loneTableau(book: Workbook, { sheets }: Outline, sheet?: string): Promise<Reading | null> {
  const [only, another] = sheets.filter(({ used }) => used);
  if (!only?.used || another || isSmall(only.used) || Math.min(only.used.rows, only.used.columns) < 30) return null;
  // The search words the refusal of a table past the limit.
  if ((sheet ?? only.name) !== only.name || (only.used.rows - 2) * (only.used.columns - 2) > MAX_ROUTES) return null;
  const whole: Area = { ...only.used, sheet: only.name };
  const bottom = whole.row + whole.rows - 1;
  const right = whole.column + whole.columns - 1;
  const aRow = { ...whole, rows: 1 };
  const aColumn = { ...whole, columns: 1 };
  const areas = [aColumn, { ...aColumn, column: right }, aRow, { ...aRow, row: bottom }];
  const [left, last, top, under] = (await book.read(areas)).map((grid, at) => viewOfGrid(grid, "table", areas[at]));
  const sources = placesOn(left, last, "demand");
  const destinations = sources && placesOn(transpose(top), transpose(under), "supply");
  // A corner with words may say that the figures are profits or distances, and shared names make a network.
  const corner = textAt(left, 0);
  const isBare =
    kindAt(left, 0) === "blank" ||
    (mentions(corner, "source") && mentions(corner, "destination") && saysOnly(corner, "source", "destination"));
  if (!destinations || !isBare || new Set([...sources, ...destinations]).size < sources.length + destinations.length)
    return null;
  const costs = {
    ...whole,
    row: whole.row + 1,
    column: whole.column + 1,
    rows: sources.length,
    columns: destinations.length,
  };
  const ranges = { costs, supply: { ...costs, column: right, columns: 1 }, demand: { ...costs, row: bottom, rows: 1 } };
  const isProfit = profitHeadingIn([only.name]) !== undefined;
  return {
    ...readingOf(ranges, [costs.rows, costs.columns], { layout: "matrix", sourcesInColumns: false }),
    ...(isProfit && { objective: "max" }),
  };
}
