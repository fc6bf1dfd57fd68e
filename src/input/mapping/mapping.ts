/**
 * A mapping says what each column of each list means. It is all that the loader goes by, so whatever is guessed from
 * headings and layout is guessed on the way to it, and the user can overrule it.
 *
 * A list's keys say what it is about: `from` and `to` make it routes, `name` makes it places, and a `product` or a
 * `period` narrows either. A matrix is a list whose last key runs across:
 *
 *            Hull  York   <- across: to
 *     Leeds     4     6
 *     Cork      5     3
 *     ^ from    ^ cost
 */

import type { Diagnostic } from "../../cells/diagnostic";
import type { GridView } from "../../cells/sheet/grid-view";
import type { ColumnMeaning } from "./meanings";

export interface MappedColumn {
  readonly heading: string;
  /** Its cells without the heading, a row for each row of the list. Numbers under a key that runs across are as wide as that. */
  readonly cells: GridView;
  readonly meaning: ColumnMeaning;
  /** Whether the user chose the meaning. */
  readonly stated?: boolean;
  /** What its numbers are multiplied by, such as 1000 under "Rent (k EUR)". */
  readonly times?: number;
  /** Set where an amount that is paid once in a plan is stated for each of its periods. */
  readonly per?: "period";
  /** The kind of place that it names. */
  readonly role?: string;
  /** Only the rows that hold one of these texts are a part of the problem. */
  readonly only?: readonly string[];
}

export interface MappedList {
  readonly columns: readonly MappedColumn[];
  /** What kind of place it lists, such as "Plant" or "DC". */
  readonly role?: string;
  /** The key whose names head the numbers, turned into a column. */
  readonly across?: MappedColumn;
  /** The side of a square matrix that is blank, and takes its numbers from the other. */
  readonly mirrored?: "upper" | "lower";
  /** Set where rows with the same keys are added up, as order lines are. Otherwise they must agree. */
  readonly addsUp?: boolean;
}

export interface Mapping {
  /** Places and routes are numbered in the order of the lists, those of routes first. */
  readonly lists: readonly MappedList[];
  /** The name beside each id. */
  readonly labels?: Readonly<Record<"places" | "products", ReadonlyMap<string, string>>>;
  /** One cell, by which the distances are multiplied. */
  readonly rate?: GridView;
  /** Set where there are no amounts, and each source is to take one destination. */
  readonly assignment?: boolean;
  /** Set where the routes are bids, each from a carrier to a lane. */
  readonly tender?: boolean;
  /** What whoever proposed it could not settle. They are passed on with the loaded problem. */
  readonly questions?: readonly Diagnostic[];
}

export const columnsMeaning = (columns: readonly MappedColumn[], ...meanings: ColumnMeaning[]): MappedColumn[] =>
  columns.filter(({ meaning }) => meanings.includes(meaning));

/** The column with a meaning that a list can have only once. The user's choice comes before ours. */
export function columnFor({ columns, across }: MappedList, meaning: ColumnMeaning): MappedColumn | undefined {
  if (across?.meaning === meaning) return across;
  const all = columnsMeaning(columns, meaning);
  return all.find(({ stated }) => stated) ?? all[0];
}

export const isOfRoutes = (list: MappedList): boolean =>
  (columnFor(list, "from") ?? columnFor(list, "to")) !== undefined;

/** Every column of every list. One that two lists share, as a supply beside its routes is, comes once. */
export const allColumns = ({ lists }: Mapping): MappedColumn[] => [
  ...new Map(lists.flatMap(({ columns }) => columns.map((column) => [column.cells, column] as const))).values(),
];
