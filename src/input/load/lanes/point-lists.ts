/** A formula's lists of names and coordinates. */

import {
  columnOf,
  type GridView,
  isBlankRow,
  kindAt,
  subview,
  textAt,
  trim,
  valueAt,
} from "../../../cells/sheet/grid-view";
import { diagnosticOn, Findings, refuse } from "../../../cells/values/diagnostics";
import { coordinateMeaning } from "../../headings/lanes";
import { withoutTopRows } from "../../mapping/columns";
import type { MappedColumn } from "../../mapping/mapping";
import type { ColumnMeaning } from "../../mapping/meanings";
import { type Axes, axesOf, isSlip, type Point, pointAt } from "./coordinates";

export interface PointList {
  readonly surface: Axes["surface"];
  /** An id that is a number stays one, so that a look-up finds it. */
  readonly names: readonly (string | number)[];
  readonly points: readonly Point[];
}

/** What the columns of a list without headings are, by how many there are. */
const UNHEADED: Readonly<Record<number, readonly ColumnMeaning[]>> = {
  2: ["name", "coordinates"],
  3: ["name", "latitude", "longitude"],
};

function columnsIn(content: GridView): MappedColumn[] {
  const headings = Array.from({ length: content.columns }, (_, column) => textAt(content, 0, column));
  const headed = headings.map((heading): ColumnMeaning => coordinateMeaning(heading) ?? "name");
  // A first place may itself be called X.
  const hasHeadings =
    headed.some((meaning) => meaning !== "name") && headings.every((_, at) => kindAt(content, 0, at) !== "number");
  const body = withoutTopRows(content, +hasHeadings);
  const meanings = hasHeadings ? headed : (UNHEADED[content.columns] ?? []);
  return meanings.map((meaning, at) => ({ heading: headings[at], cells: columnOf(body, at), meaning }));
}

function pointListIn(range: GridView, findings: Findings): PointList {
  const filled = trim(range) ?? refuse(range, "is empty. Select the names with their coordinates.");
  // Of three columns, a blank one is a coordinate that is missing.
  const content = range.columns === 3 ? subview(range, filled.row - range.row, 0, filled.rows, 3) : filled;
  const columns = columnsIn(content);
  const axes = axesOf({ columns });
  const cells = columns.find(({ meaning }) => meaning === "name")?.cells;
  if (!axes || !cells || cells.rows === 0)
    refuse(
      range,
      "is no list of places. Select a name, a latitude and a longitude for each, or a wider list with its headings.",
    );
  const names: (string | number)[] = [];
  const points: Point[] = [];
  for (let row = 0; row < cells.rows; row++) {
    if (isBlankRow(content, row + content.rows - cells.rows)) continue;
    const name = textAt(cells, row);
    const read = name
      ? pointAt(axes, row, name)
      : { cell: subview(cells, row, 0, 1, 1), predicate: "is blank. Name the place." };
    if (isSlip(read)) findings.fault(() => diagnosticOn(read.cell, read.predicate));
    else points.push(read);
    names.push(typeof valueAt(cells, row) === "number" ? Number(name) : name);
  }
  return { surface: axes.surface, names, points };
}

/** Throws a TableError with every bad cell. */
export function readPointLists(ranges: readonly GridView[]): PointList[] {
  const findings = new Findings();
  const lists = ranges.map((range) => pointListIn(range, findings));
  const other = lists.findIndex(({ surface }) => surface !== lists[0].surface);
  if (other >= 0)
    refuse(
      ranges[other],
      "has another kind of coordinates than the first list. Head both X and Y, or give both in degrees.",
    );
  findings.throwFaults();
  return lists;
}
