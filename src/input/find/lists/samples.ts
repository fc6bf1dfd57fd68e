/** Where each list of a workbook is, from the first rows of every sheet, which are read in one call. */

import type { Area } from "../../../cells/sheet/area";
import {
  areaOf,
  countKinds,
  type GridView,
  isBlankRow,
  kindAt,
  rowOf,
  subview,
  textAt,
  transpose,
  trim,
  viewOfGrid,
} from "../../../cells/sheet/grid-view";
import type { Outline, Workbook } from "../../../cells/sheet/workbook";
import { sourceOfReport } from "../../own-sheets";
import { GUIDE_TITLE } from "../../template-guide";
import { AWARD_TITLE } from "../../rule-text";

export interface SurveyedList {
  /** All of it, with its headings. */
  readonly area: Area;
  /** Its first rows. */
  readonly sample: GridView;
}

/** So many cells are read from a sheet, and from the whole workbook. */
const SHEET_CELLS = 40_000;
const BOOK_CELLS = 600_000;
const LEAST_ROWS = 12;

/** Cuts a block at each run of blank rows before a row at which `starts` holds. */
function cut(block: GridView, starts: (row: number, first: number) => boolean): GridView[] {
  const edges = [0];
  for (let row = 1; row < block.rows; row++)
    if (isBlankRow(block, row - 1) && !isBlankRow(block, row) && starts(row, edges.at(-1)!)) edges.push(row);
  return edges.flatMap(
    (edge, at) => trim(subview(block, edge, 0, (edges[at + 1] ?? block.rows) - edge, block.columns)) ?? [],
  );
}

const filledIn = (block: GridView, row: number): number => block.columns - countKinds(rowOf(block, row)).blank;

/** After an empty row a list goes on, unless the next row is a title or has headings where the list has numbers. */
function stackedIn(block: GridView): GridView[] {
  return cut(block, (row, first) => {
    let last = row - 1;
    while (isBlankRow(block, last)) last--;
    const columns = Array.from({ length: block.columns }, (_, column) => column);
    const isHeadings = columns.some(
      (column) =>
        kindAt(block, row, column) === "text" &&
        [last, row + 1].some((near) => kindAt(block, near, column) === "number"),
    );
    const isTitle = (at: number): boolean =>
      block.columns > 1 && filledIn(block, at) === 1 && countKinds(rowOf(block, at)).text === 1;
    const isCorner = kindAt(block, row) === "blank" && kindAt(block, last) !== "blank";
    return isHeadings || isTitle(row) || isCorner || (last === first && isTitle(last));
  });
}

function blocksIn(block: GridView, depth = 0): GridView[] {
  const beside = cut(transpose(block), () => true).map(transpose);
  const parts = beside.length > 1 ? beside : stackedIn(block);
  return parts.length > 1 && depth < 4 ? parts.flatMap((part) => blocksIn(part, depth + 1)) : parts;
}

const isOurs = (sheet: GridView): boolean =>
  sourceOfReport(sheet) !== null || [GUIDE_TITLE, AWARD_TITLE].includes(textAt(sheet, 0));

export async function surveyLists(book: Workbook, { sheets }: Outline): Promise<SurveyedList[]> {
  const filled = sheets.flatMap(({ name, used, hidden }) => (used && !hidden ? { ...used, sheet: name } : []));
  const cells = Math.min(SHEET_CELLS, BOOK_CELLS / filled.length);
  const heads = filled.map((used) => ({
    ...used,
    rows: Math.min(used.rows, Math.max(LEAST_ROWS, Math.floor(cells / used.columns))),
  }));
  const grids = await book.read(heads);
  return heads.flatMap((head, at) => {
    const sheet = viewOfGrid(grids[at], "lists", head);
    const content = isOurs(sheet) ? null : trim(sheet);
    const blocks = content ? blocksIn(content) : [];
    return blocks
      .filter(({ rows }) => rows > 1)
      .map((sample) => {
        const area = areaOf(sample);
        const goesOn = head.rows < filled[at].rows && area.row + area.rows >= head.row + head.rows - 2;
        return { sample, area: goesOn ? { ...area, rows: head.row + filled[at].rows - area.row } : area };
      });
  });
}
