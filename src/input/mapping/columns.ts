/** The headed columns that lists of routes and places are made of, and the user's corrections to their meanings. */

import {
  areaOf,
  columnOf,
  countKinds,
  down,
  type GridView,
  kindAt,
  rowOf,
  subview,
  textAt,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { type ColumnMeaning, MEANING_GROUPS, type MeaningGroup } from "./meanings";
import type { Column, NetworkOptions } from "./options";
import type { MappedColumn } from "./mapping";

/** The columns of one range. It applies the user's corrections, and keeps each column for the user to correct. */
export class RangeColumns {
  private readonly settled: (Omit<Column, "area"> & { readonly cells: GridView })[] = [];

  constructor(
    private readonly rangeId = "",
    private readonly meanings: NonNullable<NetworkOptions["meanings"]> = {},
  ) {}

  settle(column: MappedColumn, group: MeaningGroup): MappedColumn {
    const { heading, cells } = column;
    const repeat = this.settled.filter((other) => other.heading === heading).length;
    const key = `${this.rangeId}:${heading}${repeat > 0 ? `:${repeat + 1}` : ""}`;
    const choices: readonly ColumnMeaning[] = MEANING_GROUPS[group];
    const isFor = (name: string): boolean => name === key || name.toLowerCase() === heading.toLowerCase();
    const stated = Object.entries(this.meanings).find(([name, meaning]) => isFor(name) && choices.includes(meaning));
    const meaning = stated?.[1] ?? column.meaning;
    this.settled.push({ key, heading, cells, meaning, group });
    return { ...column, meaning, stated: stated !== undefined };
  }

  /** The columns that were settled, with the meanings that they have among the `mapped` ones. */
  choices(mapped: readonly MappedColumn[]): Column[] {
    return this.settled.map(({ cells, ...column }) => {
      const own = column.group === "labels" ? undefined : mapped.find((other) => other.cells === cells);
      return { ...column, area: areaOf(cells), meaning: own?.meaning ?? column.meaning };
    });
  }
}

/** Anything wider is a matrix, or a list that runs across. */
export const MOST_LIST_COLUMNS = 100;

/** Whether a line has one text several times, as "tbc" may stand for its numbers, and no other. Labels would differ. */
export function repeatsOneText(line: GridView): boolean {
  const { text } = countKinds(line);
  return text > 1 && new Set(down(line, wordsAt).filter(Boolean)).size === 1;
}

export function hasWords(cells: GridView): boolean {
  const { text, number } = countKinds(cells);
  return text > number && !(number > 0 && repeatsOneText(cells));
}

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
 * Whether a row holds the units of the headings above it. It has words or is empty, with nothing over the names:
 *
 *     Plant  Supply
 *            t
 */
export function isRowOfUnits(list: GridView, row: number): boolean {
  const isOverNumbers = (): boolean =>
    countKinds(rowOf(list, row)).blank > 1 && kindAt(list, row, 1) === "blank" && kindAt(list, row + 1) === "number";
  return (
    (kindAt(list, row) === "blank" || isOverNumbers()) &&
    kindAt(list, row - 1) === "text" &&
    kindAt(list, row - 1, 1) === "text" &&
    [row - 1, row].every((own) => countKinds(rowOf(list, own)).number === 0)
  );
}

/**
 * A list without its titles, headings and units, which are the rows at its top that have no number. Its headings are
 * then just above it, where they also are for a range on a sheet that was selected without them.
 */
export function listBody(content: GridView): GridView {
  const isHeadings = (row: number): boolean => {
    const { number, marker, error } = countKinds(rowOf(content, row));
    return number + error === 0 && marker < content.columns - 2 + +(marker === 0) * 3;
  };
  const width = (row: number): number => content.columns - countKinds(rowOf(content, row)).blank;
  let top = 0;
  while (top < content.rows && isHeadings(top) && width(top) < 2 && isHeadings(top + 1)) top++;
  if (top < content.rows && isHeadings(top)) top++;
  return withoutTopRows(content, top + +(top < content.rows && isRowOfUnits(content, top)));
}

/** Each column of a list's body that has anything in it, under its heading and any unit. */
export function columnsOf(body: GridView): MappedColumn[] {
  const hasUnits = isRowOfUnits(body, -1);
  const headingOf = (cells: GridView): string => {
    const near = kindAt(cells, -1) === "number" ? "" : textAt(cells, -1);
    return hasUnits ? `${textAt(cells, -2)}${near && ` (${near})`}` : near;
  };
  return Array.from({ length: body.columns }, (_, column) => columnOf(body, column))
    .map((cells): MappedColumn => ({ cells, heading: headingOf(cells), meaning: "unknown" }))
    .filter(({ cells, heading }) => !hasSigns(cells) && (heading !== "" || countKinds(cells).blank < cells.rows));
}
