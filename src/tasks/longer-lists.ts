/** Rows that have been added under a problem's lists. The finder is not asked, since it may never have known them. */
import { type Area, areaName, cellCount, meets } from "../cells/sheet/area";
import { countKinds, down, type GridView, rowOf, textAt, viewOfGrid } from "../cells/sheet/grid-view";
import { sheetNamed } from "../cells/sheet/load";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import { isSummary } from "../cells/values/words";
import { joined } from "../core/phrases";
import type { NetworkRanges } from "../input/ranges";
import type { Growth } from "./ranges-summary";

/** A list's first columns are enough to tell where it ends. */
const COLUMNS_READ = 4;

/** A note under a list has one cell, and a total says that it is one. */
function isEntry(row: GridView): boolean {
  return row.rows - countKinds(row).blank >= Math.min(2, row.rows) && !down(row, textAt).some(isSummary);
}

/** The rows in use under a list, down to the next list. */
function rowsUnder(list: Area, lists: readonly Area[], outline: Outline): Area {
  const { used } = sheetNamed(outline, list.sheet);
  const row = list.row + list.rows;
  const under = { ...list, row, rows: Math.max(0, used ? used.row + used.rows - row : 0) };
  const starts = lists.filter((other) => under.rows > 0 && meets(other, under)).map((other) => other.row - row);
  return {
    ...under,
    rows: Math.max(0, Math.min(under.rows, ...starts)),
    columns: Math.min(list.columns, COLUMNS_READ),
  };
}

export async function longerLists(book: Workbook, ranges: NetworkRanges): Promise<Growth | undefined> {
  const { lists = [] } = ranges;
  const outline = await book.outline();
  if (!lists.every(({ sheet }) => outline.sheets.some(({ name }) => name === sheet))) return undefined;
  const longer = await Promise.all(
    lists.map(async (list) => {
      const under = rowsUnder(list, lists, outline);
      if (under.rows === 0) return list;
      const view = viewOfGrid((await book.read([under]))[0], "lists", under);
      let rows = 0;
      while (rows < view.rows && isEntry(rowOf(view, rows))) rows++;
      return rows > 0 ? { ...list, rows: list.rows + rows } : list;
    }),
  );
  const grown = longer.filter((list, at) => list !== lists[at]);
  if (grown.length === 0) return undefined;
  const description = `It fills ${joined(grown.map(areaName), "and")}.`;
  const cells = longer.reduce((sum, list, at) => sum + cellCount(list) - cellCount(lists[at]), 0);
  return { reading: { ranges: { ...ranges, lists: longer }, description }, cells };
}
