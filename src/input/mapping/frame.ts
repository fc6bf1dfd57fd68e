/** A list's range as headed columns. The guesser and the resolver both see a list through this, so they agree on its headings. */

import {
  areaOf,
  columnOf,
  countKinds,
  type GridView,
  isEmpty,
  kindAt,
  rowOf,
  subview,
  textAt,
  transpose,
  trim,
  viewOfGrid,
} from "../../cells/sheet/grid-view";
import { createGrid } from "../../cells/sheet/grid";
import { keyOf } from "../../cells/values/names";
import { mentions } from "../../cells/values/words";
import { headsPlaces, placeMeaning, routeMeaning } from "../headings/questions";
import { isRowOfUnits, withoutTopRows } from "./columns";
import type { MappedColumn } from "./mapping";
import type { ListSpec } from "./spec";

export interface Frame {
  /** What the user calls it: its sheet. */
  readonly name: string;
  /** What says what it holds: the words in a matrix's corner, or else its title, or else its name. */
  readonly caption: string;
  /** The row of headings, turned into a column. */
  readonly headings: GridView;
  readonly body: GridView;
  /** No two have the same heading. */
  readonly columns: readonly MappedColumn[];
}

const filledIn = (view: GridView, row: number): number => view.columns - countKinds(rowOf(view, row)).blank;

/** A title or a note is one text, or none, over a row that has more. */
const MOST_TITLE_ROWS = 6;

function titleRows(content: GridView): number {
  const isTitle = (row: number): boolean =>
    filledIn(content, row) === 0 ||
    (filledIn(content, row) === 1 && (kindAt(content, row) === "text" || content.columns > 2));
  let top = 0;
  while (content.columns > 1 && top < Math.min(MOST_TITLE_ROWS, content.rows - 2) && isTitle(top)) top++;
  return top;
}

/** The names are in the first column, and the values in the one that has most numbers. A column of units joins the names. */
function parameterColumns(list: GridView): MappedColumn[] {
  const others = Array.from({ length: list.columns - 1 }, (_, at) => columnOf(list, at + 1));
  const [values] = [...others].sort((a, b) => countKinds(b).number - countKinds(a).number);
  if (!values) return [];
  const hasHeadings = kindAt(values, 0) === "text";
  const units = others.find((own) => own !== values && hasHeadings && mentions(textAt(own, 0), "units"));
  return Array.from({ length: list.rows }, (_, row): MappedColumn => {
    const unit = units ? textAt(units, row) : "";
    const heading = `${textAt(list, row)}${unit && ` (${unit})`}`;
    return { heading, cells: subview(values, row, 0, 1, 1), meaning: "unknown" };
  }).filter(({ cells }, row) => row >= +hasHeadings && !isEmpty(cells));
}

export function frameOf(range: GridView, layout: ListSpec["layout"] = "down"): Frame {
  const content = trim(range) ?? subview(range, 0, 0, 1, 1);
  const top = titleRows(content);
  const untitled = withoutTopRows(content, top);
  const list = layout === "across" ? transpose(untitled) : untitled;
  const hasUnits = list.rows > 2 && isRowOfUnits(list, 1);
  const body = withoutTopRows(list, 1 + +hasUnits);
  const found =
    layout === "parameters"
      ? parameterColumns(list)
      : Array.from({ length: list.columns }, (_, at): MappedColumn => {
          const unit = hasUnits ? textAt(list, 1, at) : "";
          return {
            heading: textAt(list, 0, at) + (unit && ` (${unit})`),
            cells: columnOf(body, at),
            meaning: "unknown",
          };
        }).filter(({ heading, cells }) => heading !== "" || !isEmpty(cells));
  const counts = new Map<string, number>();
  const columns = found.map((column) => {
    const count = (counts.get(keyOf(column.heading)) ?? 0) + 1;
    counts.set(keyOf(column.heading), count);
    return count > 1 ? { ...column, heading: `${column.heading} (${count})`.trim() } : column;
  });
  const name = range.backing.sheet ?? "";
  const corner = textAt(list, 0);
  const isCaption = routeMeaning(corner) !== "unknown" && !headsPlaces(corner) && !mentions(corner, "route");
  const title = top > 0 ? textAt(content, 0) : "";
  const isNameClearer = [routeMeaning, placeMeaning].every((of) => of(title) === "unknown");
  const caption = isCaption
    ? corner
    : isNameClearer && [routeMeaning, placeMeaning].some((of) => of(name) !== "unknown")
      ? name
      : title || name;
  return { name, caption, headings: rowOf(list, 0), body, columns };
}

/** A line with other values in it, at the same address, so that a fault still names the user's cell. */
export function withValues(line: GridView, valueAt: (row: number) => string | number): GridView {
  const area = areaOf(line);
  const grid = createGrid(area.rows, area.columns);
  const places = new Map<string, number>([["", 0]]);
  for (let row = 0; row < line.rows; row++) {
    const value = valueAt(row);
    if (typeof value === "number") grid.numbers[row] = value;
    else {
      if (!places.has(value)) places.set(value, grid.others.push(value) - 1);
      grid.otherIndex[row] = places.get(value)!;
    }
  }
  const view = viewOfGrid(grid, line.backing.field, area);
  return line.transposed ? transpose(view) : view;
}

/** A column in which each blank has the text above it. */
export function filledDown(column: GridView): GridView {
  let last = "";
  return withValues(column, (row) => (last = textAt(column, row) || last));
}
