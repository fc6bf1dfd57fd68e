/**
 * The registry of input fields: every range that a user can point at. The readers, the pane's form, the command's
 * flags, the saved bindings and the reports all follow this list, so a new field starts as one entry here.
 */

import type { Meaning } from "../cells/values/cells";
import type { Topic } from "../cells/values/words";

export interface Field {
  /** It is also the key of the saved binding and, with hyphens, the command's flag, so it never changes. */
  readonly id: string;
  readonly label: string;
  /** What the range holds, as the command's help says it. */
  readonly help: string;
  /** What the field has one value for. */
  readonly per: "route" | "source" | "destination" | "table";
  /** How a cell is read, a blank one included. */
  readonly meaning: Meaning;
  readonly required: boolean;
  /** The topics of the headings that announce the field. */
  readonly topics: readonly Topic[];
  /** The first version of the saved settings that may hold the field. */
  readonly since: number;
}

/** The order is that of the formulas' arguments, and the one in which fields are shown. */
export const FIELDS = [
  {
    id: "costs",
    label: "Costs",
    help: "unit costs: an address, a named range or Table[Column]",
    per: "route",
    meaning: "cost",
    required: true,
    topics: ["cost"],
    since: 1,
  },
  {
    id: "supply",
    label: "Supply",
    help: "what each source has",
    per: "source",
    meaning: "supply",
    required: true,
    topics: ["supply", "capacity"],
    since: 1,
  },
  {
    id: "demand",
    label: "Demand",
    help: "what each destination needs",
    per: "destination",
    meaning: "demand",
    required: true,
    topics: ["demand"],
    since: 1,
  },
  {
    id: "capacities",
    label: "Capacities",
    help: "the most that each route may carry",
    per: "route",
    meaning: "capacity",
    required: false,
    topics: ["capacity"],
    since: 1,
  },
  {
    id: "minimums",
    label: "Minimums",
    help: "the least that each route must carry",
    per: "route",
    meaning: "minimum",
    required: false,
    topics: ["minimum"],
    since: 1,
  },
  {
    id: "sourceCosts",
    label: "Cost at source",
    help: "a cost on each unit that a source sends, such as making it",
    per: "source",
    meaning: "cost",
    required: false,
    topics: ["cost"],
    since: 2,
  },
  {
    id: "rate",
    label: "Rate",
    help: "a number or a cell that multiplies the costs, as when they are distances",
    per: "table",
    meaning: "cost",
    required: false,
    topics: ["cost"],
    since: 2,
  },
  {
    id: "fixedCosts",
    label: "Fixed costs",
    help: "what it costs to use each source at all, so that sites are chosen",
    per: "source",
    meaning: "cost",
    required: false,
    topics: ["cost"],
    since: 2,
  },
] as const satisfies readonly Field[];

type Entry = (typeof FIELDS)[number];
type RouteLimit = Extract<Entry, { per: "route"; required: false }>;

export type FieldId = Entry["id"];

/** A value for every required field, and for any of the others. */
export type PerField<T> = { readonly [Id in Extract<Entry, { required: true }>["id"]]: T } & {
  readonly [Id in FieldId]?: T;
};

export type PerRouteLimit<T> = { readonly [Id in RouteLimit["id"]]?: T };

export const FIELD_IDS: readonly FieldId[] = FIELDS.map(({ id }) => id);

/** The optional fields that are shaped like the costs. */
export const ROUTE_LIMITS = FIELDS.filter((field): field is RouteLimit => field.per === "route" && !field.required);

export const fieldOf = (id: FieldId): Field => FIELDS[FIELD_IDS.indexOf(id)];

/** The fields that have a value, in the registry's order. */
export const fieldsOf = (values: PerField<unknown>): FieldId[] => FIELD_IDS.filter((id) => values[id]);

export const listFields = <T>(values: PerField<T>): T[] => fieldsOf(values).map((id) => values[id]!);

/** Converts each field that has a value. `index` is the field's position in `listFields`. */
export function mapFields<T, U>(
  values: PerField<T>,
  convert: (value: T, id: FieldId, index: number) => U,
): PerField<U> {
  return Object.fromEntries(fieldsOf(values).map((id, index) => [id, convert(values[id]!, id, index)])) as PerField<U>;
}

/** Converts each route limit that has a value, and leaves out every other field. */
export function mapRouteLimits<T, U>(
  values: PerRouteLimit<T>,
  convert: (value: T, field: RouteLimit) => U,
): PerRouteLimit<U> {
  const given = ROUTE_LIMITS.filter(({ id }) => values[id]);
  return Object.fromEntries(given.map((field) => [field.id, convert(values[field.id]!, field)]));
}
