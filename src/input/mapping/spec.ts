/**
 * A mapping as plain data, which a workbook saves and a file holds. It names each column by its heading, so a moved
 * column and more rows do no harm. `resolve.ts` turns it into the cells that the loader reads.
 */

import * as v from "valibot";
import type { Diagnostic } from "../../cells/diagnostic";
import type { RangeKey } from "../ranges";
import { type ColumnMeaning, isMeaning } from "./meanings";

/** How dated rows are grouped into periods. */
export const GROUPINGS = ["week", "month", "quarter", "all"] as const;

export type Grouping = (typeof GROUPINGS)[number];

const Meaning = v.custom<ColumnMeaning>((text) => text === "unknown" || isMeaning(text), "This is no meaning");

const CONVERSION = {
  /** What the numbers are multiplied by. */
  times: v.optional(v.pipe(v.number(), v.finite(), v.gtValue(0))),
  /** Set where an amount that is paid once in a plan is stated for each of its periods. */
  per: v.optional(v.literal("period")),
  /** The kind of place that a key names, or that a product's number is for. One id under two roles is two places. */
  role: v.optional(v.string()),
  /** The one product, period, carrier or leg that the numbers are for, as under "Demand March" or "Rail cost". */
  product: v.optional(v.string()),
  period: v.optional(v.string()),
  carrier: v.optional(v.string()),
  leg: v.optional(v.string()),
};

export const CONSTANT_KEYS = ["product", "period", "carrier", "leg"] as const;

const Details = v.strictObject({
  meaning: v.optional(Meaning),
  ...CONVERSION,
  /** Only the rows that hold one of these are kept. Each is a value, or FIRST..LAST. */
  only: v.optional(v.array(v.string())),
  /** How a column of dates becomes periods. */
  by: v.optional(v.picklist(GROUPINGS)),
  /** Set where a name holds for the blank cells under it too, as in merged cells or a PivotTable. */
  fillsDown: v.optional(v.boolean()),
});

const LIST = {
  /** What kind of place it lists, such as "Plant". */
  role: v.optional(v.string()),
  leftOut: v.optional(v.boolean()),
  /** What a list that is left out was recognised as. */
  holds: v.optional(v.picklist(["shipments", "rules", "scenarios"])),
  /** Its headings are in its first row, unless they are in its first column, or it has a name and a value in each row. */
  layout: v.optional(v.picklist(["down", "across", "parameters"])),
  /** By heading. A heading that repeats is followed by " (2)", " (3)" and so on. */
  columns: v.optional(
    v.record(
      v.string(),
      v.lazy((column) => (typeof column === "string" ? Meaning : Details)),
    ),
  ),
  /** Set where the headings that `columns` does not name are the values of a key, over numbers of one meaning. */
  across: v.optional(
    v.strictObject({ key: v.picklist(["from", "to", "name", "product", "period"]), meaning: Meaning, ...CONVERSION }),
  ),
  /** Set where rows with the same keys are added up, as order lines are. */
  addsUp: v.optional(v.boolean()),
  /** Set where each route also runs the other way. */
  bothWays: v.optional(v.boolean()),
  /** Set where it is taken as it stands. Otherwise whatever it does not state is guessed. */
  settled: v.optional(v.boolean()),
};

export const ListSpecSchema = v.strictObject(LIST);

export const MappingFileSchema = v.strictObject({
  version: v.literal(1),
  lists: v.array(v.strictObject({ sheet: v.string(), range: v.optional(v.string()), ...LIST })),
});

export type ColumnDetails = v.InferOutput<typeof Details>;
export type ColumnSpec = ColumnMeaning | ColumnDetails;
export type ListSpec = v.InferOutput<typeof ListSpecSchema>;
export type MappingFile = v.InferOutput<typeof MappingFileSchema>;

/** By the key of each list's range, such as "lists2". */
export type ListSpecs = { readonly [Key in RangeKey]?: ListSpec };

export interface Answer {
  readonly label: string;
  /** What `withChange` applies to the mapping. */
  readonly change: ListSpecs;
  /** The command's arguments that do the same. */
  readonly flags: readonly string[];
}

export interface Question extends Diagnostic {
  readonly asks: true;
  readonly answers: readonly Answer[];
}

export const answersOf = (diagnostic: Diagnostic): readonly Answer[] => (diagnostic as Question).answers ?? [];

export const listKey = (index: number): RangeKey => `lists${index + 1}`;

export const detailsOf = (column: ColumnSpec | undefined): ColumnDetails =>
  typeof column === "string" ? { meaning: column } : (column ?? {});

/** A change replaces each column that it names, and each other field that it has. */
export function withChange(specs: ListSpecs, change: ListSpecs): ListSpecs {
  const changed = (Object.keys(change) as RangeKey[]).map((key) => [
    key,
    { ...specs[key], ...change[key], columns: { ...specs[key]?.columns, ...change[key]?.columns } },
  ]);
  return { ...specs, ...Object.fromEntries(changed) };
}

/** A list that was left out has no columns, so they are guessed if it is taken back. */
export const isSettled = ({ settled: isFixed, leftOut, columns = {}, across }: ListSpec = {}): boolean =>
  isFixed === true && (leftOut === true || across !== undefined || Object.keys(columns).length > 0);

/** The form in which a mapping is kept, so that a later guess cannot change an old answer. */
export const settled = (specs: ListSpecs): ListSpecs =>
  Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, { ...spec, settled: true }]));
