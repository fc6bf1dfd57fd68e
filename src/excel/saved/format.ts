/** The text that is kept in the workbook's settings. docs/excel-api.md describes it. */
import * as v from "valibot";
import type { SiteRules } from "../../core/sites/problem";
import { FIELDS } from "../../input/fields";
import type { ReadOptions } from "../../input/labelled";
import { allRanges, type KeyedRanges, rangesOfKeys } from "../../input/ranges";
import { type ColumnMeaning, isMeaning } from "../../input/mapping/meanings";
import type { NetworkOptions } from "../../input/mapping/options";
import { ListSpecSchema } from "../../input/mapping/spec";
import type { RuleOptions, RuleText } from "../../input/rule-text";
import { decodeSetting, type SavedState } from "./versioned";

export const SETTING = "ldvam.problems";
const VERSION = 3;

export interface SavedOptions extends Omit<ReadOptions, "preview">, NetworkOptions, RuleOptions {
  readonly method?: string;
  readonly objective: "min" | "max";
  readonly optimumSheet: boolean;
  readonly live: boolean;
  readonly siteRules?: SiteRules;
  readonly keepStock?: boolean;
  readonly partLoads?: boolean;
  /** The keys of the lists that the user gave. The others were found, and may be found again with more rows. */
  readonly givenLists?: readonly string[];
  /** Set where the problem is the Solver model that is saved on the sheet of these ranges. */
  readonly use?: "saved";
}

export interface Entry {
  readonly id: string;
  /** The id of the binding that follows each range. */
  readonly bindings: KeyedRanges<string>;
  readonly options: SavedOptions;
}

export interface Stored {
  readonly state: SavedState;
  /** Latest first. None unless the state is "ok". */
  readonly entries: readonly Entry[];
}

export function encode(entries: readonly Entry[]): string {
  return JSON.stringify({ version: VERSION, problems: entries });
}

const Id = v.pipe(v.string(), v.nonEmpty());

const VERSION_1_OPTIONS = {
  method: v.optional(Id),
  objective: v.picklist(["min", "max"]),
  optimumSheet: v.boolean(),
  live: v.boolean(),
  sourcesInColumns: v.optional(v.boolean()),
  blankCosts: v.optional(v.picklist(["closed", "zero"])),
};

const Rules = v.strictObject({
  // The solver checks the count itself, and says what is wrong with it.
  sites: v.optional(
    v.union([v.number(), v.strictObject({ least: v.optional(v.number()), most: v.optional(v.number()) })]),
  ),
  singleSource: v.optional(v.boolean()),
  forcedOpen: v.optional(v.array(Id)),
  forcedShut: v.optional(v.array(Id)),
} satisfies Record<keyof SiteRules, unknown>);

const TypedRule = v.strictObject({
  name: v.optional(v.string()),
  each: v.optional(v.string()),
  where: v.optional(v.string()),
  measure: v.string(),
  atLeast: v.optional(v.number()),
  atMost: v.optional(v.number()),
} satisfies Record<keyof RuleText, unknown>);

/**
 * An option that is not listed is refused: without what it says, the entry would load as another problem. So an option
 * or a meaning that is added after a release needs a new version.
 */
const Options = v.strictObject({
  ...VERSION_1_OPTIONS,
  rate: v.optional(v.number()),
  demandIsCeiling: v.optional(v.boolean()),
  mapping: v.optional(v.record(v.string(), ListSpecSchema)),
  meanings: v.optional(v.record(v.string(), v.custom<ColumnMeaning>(isMeaning))),
  siteRules: v.optional(Rules),
  keepStock: v.optional(v.boolean()),
  partLoads: v.optional(v.boolean()),
  roadFactor: v.optional(v.number()),
  maxDistance: v.optional(v.number()),
  givenLists: v.optional(v.array(Id)),
  rulesAt: v.nullish(Id),
  rules: v.optional(v.array(TypedRule)),
  todayAt: v.optional(Id),
  wholeUnits: v.optional(v.boolean()),
  fair: v.optional(v.boolean()),
  priceRules: v.optional(v.boolean()),
  use: v.optional(v.literal("saved")),
} satisfies Record<keyof SavedOptions, unknown>);

function isWhole(bindings: KeyedRanges<string>): boolean {
  const ranges = rangesOfKeys(bindings);
  return ranges !== null && allRanges(ranges).length === Object.keys(bindings).length;
}

const entriesOf = (
  key: v.GenericSchema<string>,
  options: v.GenericSchema<unknown, SavedOptions>,
): v.GenericSchema<unknown, Entry[]> =>
  v.array(
    v.object({
      id: Id,
      bindings: v.pipe(
        v.record(key, Id),
        v.check((ids) => isWhole(ids)),
      ),
      options,
    }),
  );

const VERSION_1_KEYS = FIELDS.flatMap(({ id, since }) => (since === 1 ? id : []));

/** Version 1 ignored any other option, so none may gain a meaning now. Version 3 only adds to version 2. */
const Setting = v.variant("version", [
  v.object({ version: v.literal(1), problems: entriesOf(v.picklist(VERSION_1_KEYS), v.object(VERSION_1_OPTIONS)) }),
  v.object({ version: v.picklist([2, VERSION]), problems: entriesOf(v.string(), Options) }),
]);

/** An earlier version is migrated as it is read. The workbook keeps it until the next save. */
export function decode(setting: unknown): Stored {
  const { state, value } = decodeSetting(setting, VERSION, Setting);
  return { state, entries: value?.problems ?? [] };
}
