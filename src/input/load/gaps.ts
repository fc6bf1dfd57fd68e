/** Leaves out the lines inside a table's ranges that are not places: subtotals, and lines with nothing in them. */

import { listFields, mapFields } from "../fields";
import { type Diagnostic, TableError } from "../../cells/diagnostic";
import {
  columnOf,
  countKinds,
  down,
  type GridView,
  isBlankRow,
  isOnSheet,
  kindAt,
  roughNumberAt,
  subview,
  transpose,
  trim,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { emptyRowsIn, withoutLines } from "../../cells/sheet/skipped-lines";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { keyOf } from "../../cells/values/names";
import { isSubtotalLabel, subtotalsAmong } from "../../cells/values/subtotals";
import type { Ranges } from "../parts";

/** The label of a row is in the first column of its range, or up to this many columns before. */
const LABEL_OFFSETS = [0, -1, -2];
const MOST_QUOTED = 3;

const labelAt = (view: GridView, row: number): string =>
  LABEL_OFFSETS.map((column) => wordsAt(view, row, column)).find(Boolean) ?? "";

/** Finds the subtotals among some amounts, by their own labels or else by those of the costs that they are level with. */
function subtotalsIn(range: GridView, costs: GridView): { line: GridView; rows: number[]; labels: string[] } {
  const content = trim(range) ?? range;
  const isDown = content.rows > content.columns;
  const [view, beside] = isDown ? [content, costs] : [transpose(content), transpose(costs)];
  const line = columnOf(view, view.columns - 1);
  const isLevel = isOnSheet(view) ? view.backing.sheet === beside.backing.sheet : false;
  // In a formula nothing is level, so bare amounts are matched with the last lines of the costs.
  const shift = isLevel ? view.row - beside.row : beside.rows - view.rows;
  const isInCosts = (row: number): boolean =>
    (isLevel || !isOnSheet(view)) && row + shift >= 0 && row + shift < beside.rows;
  const labels = down(view, (_, row) => {
    const own = view.columns > 1 ? wordsAt(view, row) : wordsAt(view, row, -1);
    return own || (isInCosts(row) ? labelAt(beside, row + shift) : "");
  });
  const rows = labels.some(isSubtotalLabel) ? subtotalsAmong(labels, down(line, roughNumberAt)) : [];
  // A single total at the end is left to the reader, which knows whether the costs have a line for it.
  const isInner = (row: number): boolean => row < view.rows - 1 && (row > 0 || kindAt(line, row) === "number");
  const found = rows.some(isInner) ? rows.filter((row) => row > 0 || isInner(row)) : [];
  return { line, rows: found, labels: found.map((row) => labels[row]) };
}

interface Skips {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Finds the lines of each range that are subtotals. Those of a matrix are known by the amounts that go with them. */
function subtotalLines(ranges: Ranges): { skips: Skips[]; notices: Diagnostic[] } {
  const [supply, demand] = [ranges.supply, ranges.demand].map((range) => subtotalsIn(range, ranges.costs));
  const labels = [...supply.labels, ...demand.labels];
  const keys = new Set(labels.map(keyOf));
  const labelled = (view: GridView): number[] =>
    view.columns > 1 ? down(view, (_, row) => (keys.has(keyOf(labelAt(view, row))) ? view.row + row : [])).flat() : [];
  const skips = mapFields(ranges, (range, field): Skips => {
    if (keys.size === 0) return { rows: [], columns: [] };
    if (field !== "supply" && field !== "demand") return { rows: labelled(range), columns: labelled(transpose(range)) };
    const { line, rows } = field === "supply" ? supply : demand;
    const lines = rows.map((row) => line.row + row);
    return line.transposed ? { rows: [], columns: lines } : { rows: lines, columns: [] };
  });
  const names =
    [...new Set(labels)].slice(0, MOST_QUOTED).map(quote).join(", ") + (keys.size > MOST_QUOTED ? " and more" : "");
  const { line } = supply.rows.length > 0 ? supply : demand;
  const notices = keys.size > 0 ? [diagnosticOn(line, `has subtotals, which were left out: ${names}.`)] : [];
  return { skips: listFields(skips), notices };
}

/** Lists the rows inside a range that have neither a value nor a label. */
function emptyRowsOf(range: GridView): number[] {
  const content = trim(range);
  if (!content || !isOnSheet(range)) return [];
  const labelled = subview(content, 0, -1, content.rows, content.columns + 1);
  return down(content, (_, row) => (isBlankRow(labelled, row) ? content.row + row : [])).flat();
}

/** A list may have a place with a blank amount, which is a fault. So a line of amounts needs names to have gaps. */
function emptyLinesOf(range: GridView): Skips {
  const gapsIn = (view: GridView): number[] =>
    view.columns > 1 || countKinds(columnOf(view, -1)).blank < view.rows ? emptyRowsOf(view) : [];
  return { rows: gapsIn(range), columns: gapsIn(transpose(range)) };
}

function without(ranges: Ranges, ...sets: readonly (readonly Skips[])[]): Ranges {
  return mapFields(ranges, (range, _, index) => {
    const all = (way: keyof Skips): number[] =>
      [...new Set(sets.flatMap((set) => set[index][way]))].sort((a, b) => a - b);
    return withoutLines(range, all("rows"), all("columns"));
  });
}

/**
 * Reads the ranges without their subtotals. If that fails, it tries again without the rows that are empty right across
 * the sheet, and then without the empty lines of each range. A refusal that names one cell is preferred.
 */
export function readOverGaps<T>(ranges: Ranges, read: (ranges: Ranges, notices: readonly Diagnostic[]) => T): T {
  const { skips, notices } = subtotalLines(ranges);
  const views = listFields(ranges);
  const acrossSheet = (): Skips[] =>
    views.map((view) => ({
      rows: isOnSheet(view) ? emptyRowsIn(views.filter(({ backing }) => backing.sheet === view.backing.sheet)) : [],
      columns: [],
    }));
  try {
    return read(without(ranges, skips), notices);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    let refusal = error;
    for (const gaps of [acrossSheet(), views.map(emptyLinesOf)]) {
      if (gaps.every(({ rows, columns }) => rows.length + columns.length === 0)) continue;
      try {
        return read(without(ranges, skips, gaps), notices);
      } catch (other) {
        if (!(other instanceof TableError)) throw other;
        const { rows = 0, columns = 0 } = other.diagnostics[0].area ?? {};
        if (rows * columns === 1) refusal = other;
      }
    }
    throw refusal;
  }
}
