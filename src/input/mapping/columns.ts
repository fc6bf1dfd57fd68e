/** The headed lines that lists of routes and places are made of, and the user's corrections to their meanings. */

import {
  areaOf,
  columnOf,
  countKinds,
  type GridView,
  kindAt,
  rowOf,
  subview,
  textAt,
} from "../../cells/sheet/grid-view";
import { type ColumnMeaning, MEANING_GROUPS, type MeaningGroup } from "../load/network/meanings";
import type { Column, NetworkOptions } from "../load/network/types";

export interface Line {
  readonly heading: string;
  /** Always a column, without its heading. */
  readonly cells: GridView;
  readonly meaning: ColumnMeaning;
  /** Whether the user chose the meaning. */
  readonly stated?: boolean;
}

/** The columns of one range. It applies the corrections, and keeps what each column came to mean. */
export class RangeColumns {
  readonly columns: Column[] = [];
  private readonly repeats = new Map<string, number>();

  constructor(
    private readonly rangeId: string,
    private readonly meanings: NonNullable<NetworkOptions["meanings"]> = {},
  ) {}

  settle(line: Line, group: MeaningGroup): Line {
    const { heading } = line;
    const repeat = this.repeats.get(heading) ?? 0;
    this.repeats.set(heading, repeat + 1);
    const key = `${this.rangeId}:${heading}${repeat > 0 ? `:${repeat + 1}` : ""}`;
    const choices: readonly ColumnMeaning[] = MEANING_GROUPS[group];
    const isFor = (name: string): boolean => name === key || name.toLowerCase() === heading.toLowerCase();
    const stated = Object.entries(this.meanings).find(([name, meaning]) => isFor(name) && choices.includes(meaning));
    const meaning = stated?.[1] ?? line.meaning;
    this.columns.push({ key, heading, area: areaOf(line.cells), meaning, group });
    return { ...line, meaning, stated: stated !== undefined };
  }
}

/** Anything wider is a matrix, or a list that runs across. */
export const MOST_LIST_COLUMNS = 100;

export const linesMeaning = (lines: readonly Line[], ...meanings: ColumnMeaning[]): Line[] =>
  lines.filter(({ meaning }) => meanings.includes(meaning));

export const hasWords = (cells: GridView): boolean => countKinds(cells).text > countKinds(cells).number;

export const hasSigns = (cells: GridView): boolean => countKinds(cells).sign > countKinds(cells).number;

/** The first of the constraint signs in the column just before (-1) or after (1) some cells, or "". */
export function signBeside(cells: GridView, side: 1 | -1): "<=" | ">=" | "=" | "" {
  const signs = columnOf(cells, side);
  if (!hasSigns(signs)) return "";
  let row = 0;
  while (kindAt(signs, row) !== "sign") row++;
  const sign = textAt(signs, row);
  return /[<≤≦⩽]/.test(sign) ? "<=" : /[>≥≧⩾]/.test(sign) ? ">=" : "=";
}

export const withoutTopRows = (view: GridView, rows: number): GridView =>
  subview(view, rows, 0, view.rows - rows, view.columns);

/**
 * A list without its titles and headings, which are the rows at its top that have no number. Its headings are then in
 * row -1, where they also are for a range on a sheet that was selected without them.
 */
export function listBody(content: GridView): GridView {
  const isHeadings = (row: number): boolean => {
    const { number, marker, error } = countKinds(rowOf(content, row));
    return number + error === 0 && marker < content.columns - 2 + +(marker === 0) * 3;
  };
  const width = (row: number): number => content.columns - countKinds(rowOf(content, row)).blank;
  let top = 0;
  while (top < content.rows && isHeadings(top) && width(top) < 2 && isHeadings(top + 1)) top++;
  return withoutTopRows(content, top + +(top < content.rows && isHeadings(top)));
}

/** Each column of a list's body that has anything in it, under the heading just above it. */
export function linesOf(body: GridView): Line[] {
  return Array.from({ length: body.columns }, (_, column) => columnOf(body, column))
    .map((cells): Line => ({
      cells,
      heading: kindAt(cells, -1) === "number" ? "" : textAt(cells, -1),
      meaning: "unknown",
    }))
    .filter(({ cells, heading }) => !hasSigns(cells) && (heading !== "" || countKinds(cells).blank < cells.rows));
}
