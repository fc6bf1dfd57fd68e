/** The text that is kept in the workbook's settings. docs/excel-api.md describes it. */
import type { SiteRules } from "../../core/sites/problem";
import { FIELDS } from "../../input/fields";
import type { ReadOptions } from "../../input/labelled";
import { allRanges, type KeyedRanges, rangesOfKeys } from "../../input/ranges";
import { isMeaning } from "../../input/load/network/meanings";
import type { NetworkOptions } from "../../input/load/network/types";

export const SETTING = "ldvam.problems";
const VERSION = 2;

export interface SavedOptions extends Omit<ReadOptions, "preview">, NetworkOptions {
  readonly method?: string;
  readonly objective: "min" | "max";
  readonly optimumSheet: boolean;
  readonly live: boolean;
  readonly siteRules?: SiteRules;
  /** Set where the problem is the Solver model that is saved on the sheet of these ranges. */
  readonly use?: "saved";
}

export interface Entry {
  readonly id: string;
  /** The id of the binding that follows each range. */
  readonly bindings: KeyedRanges<string>;
  readonly options: SavedOptions;
}

export type SavedState = "ok" | "damaged" | "newer";

export interface Stored {
  readonly state: SavedState;
  /** Latest first. None unless the state is "ok". */
  readonly entries: readonly Entry[];
}

export function encode(entries: readonly Entry[]): string {
  return JSON.stringify({ version: VERSION, problems: entries });
}

/** An earlier version is migrated as it is read. The workbook keeps it until the next save. */
export function decode(setting: unknown): Stored {
  const { version, problems } = settingFields(setting);
  if (typeof version === "number" && version > VERSION) return { state: "newer", entries: [] };
  const entries = version === VERSION ? problems : version === 1 && Array.isArray(problems) && problems.map(migrated);
  return Array.isArray(entries) && entries.every(isEntry)
    ? { state: "ok", entries }
    : { state: "damaged", entries: [] };
}

const VERSION_1_OPTIONS = ["method", "objective", "optimumSheet", "live", "sourcesInColumns", "blankCosts"];

/** Version 1 ignored any other option, so none may gain a meaning now. It had no further ranges either. */
function migrated(entry: unknown): unknown {
  const { id, bindings, options } = fields(entry);
  const isTable = Object.keys(fields(bindings)).every((key) => FIELDS.some((own) => own.id === key && own.since === 1));
  const known = Object.entries(fields(options)).filter(([name]) => VERSION_1_OPTIONS.includes(name));
  return isTable && { id, bindings, options: Object.fromEntries(known) };
}

/** The properties of a setting that is stored as JSON text. There are none if it cannot be parsed. */
export function settingFields(setting: unknown): Record<string, unknown> {
  try {
    return fields(typeof setting === "string" ? JSON.parse(setting) : setting);
  } catch {
    return {};
  }
}

export function fields(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

type Check = (value: unknown) => boolean;

const isId: Check = (value) => typeof value === "string" && value !== "";
const isBoolean: Check = (value) => typeof value === "boolean";
const isNumber: Check = (value) => typeof value === "number";
const isNames: Check = (value) => Array.isArray(value) && value.every(isId);
const isRecord: Check = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function oneOf(...choices: unknown[]): Check {
  return (value) => choices.includes(value);
}

/** A key that is not listed is refused: without what it says, the entry would load as another problem. */
function recordOf(checks: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  return (value) =>
    isRecord(value) &&
    required.every((key) => key in fields(value)) &&
    Object.entries(fields(value)).every(([key, own]) => Object.hasOwn(checks, key) && checks[key](own));
}

const isSiteRules = recordOf({
  // The solver checks the count itself, and says what is wrong with it.
  sites: (value) => isNumber(value) || recordOf({ least: isNumber, most: isNumber })(value),
  singleSource: isBoolean,
  forcedOpen: isNames,
  forcedShut: isNames,
} satisfies Record<keyof SiteRules, Check>);

/** An option that is added here needs a new version, since this one refuses what it does not know. */
const isOptions = recordOf(
  {
    method: isId,
    objective: oneOf("min", "max"),
    optimumSheet: isBoolean,
    live: isBoolean,
    sourcesInColumns: isBoolean,
    blankCosts: oneOf("closed", "zero"),
    rate: isNumber,
    demandIsCeiling: isBoolean,
    meanings: (value) => isRecord(value) && Object.values(fields(value)).every(isMeaning),
    siteRules: isSiteRules,
    use: oneOf("saved"),
  } satisfies Record<keyof SavedOptions, Check>,
  ["objective", "optimumSheet", "live"],
);

function isEntry(value: unknown): value is Entry {
  const { id, bindings, options } = fields(value);
  const [ids, ranges] = [Object.values(fields(bindings)), rangesOfKeys(fields(bindings))];
  const isWhole = ranges !== null && allRanges(ranges).length === ids.length;
  return isId(id) && isWhole && ids.every(isId) && isOptions(options);
}
