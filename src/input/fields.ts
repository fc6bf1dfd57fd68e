/**
 * The registry of input fields: every range of a table that a user can point at. The readers, the pane's form, the command's
 * flags, the saved bindings and the reports all follow this list, so a new field starts as one entry here.
 */

import type { Topic } from "../cells/values/words";
import { type AttributeId, attributesWith, type RouteAttribute } from "../core/model/attributes";

export interface Field {
  /** It is also the key of the saved binding and, with hyphens, the command's flag, so it never changes. */
  readonly id: string;
  readonly label: string;
  /** What the range holds, as the command's help says it. */
  readonly help: string;
  /** The attribute that it holds, which says whose number it is. A rate is none: it only multiplies the costs. */
  readonly meaning: AttributeId | "rate";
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
    meaning: "cost",
    required: true,
    topics: ["cost"],
    since: 1,
  },
  {
    id: "supply",
    label: "Supply",
    help: "what each source has",
    meaning: "supply",
    required: true,
    topics: ["supply", "capacity"],
    since: 1,
  },
  {
    id: "demand",
    label: "Demand",
    help: "what each destination needs",
    meaning: "demand",
    required: true,
    topics: ["demand"],
    since: 1,
  },
  {
    id: "capacities",
    label: "Capacities",
    help: "the most that each route may carry",
    meaning: "capacity",
    required: false,
    topics: ["capacity"],
    since: 1,
  },
  {
    id: "minimums",
    label: "Minimums",
    help: "the least that each route must carry",
    meaning: "minimum",
    required: false,
    topics: ["minimum"],
    since: 1,
  },
  {
    id: "sourceCosts",
    label: "Cost at source",
    help: "a cost on each unit that a source sends, such as making it",
    meaning: "unitCost",
    required: false,
    topics: ["cost"],
    since: 2,
  },
  {
    id: "rate",
    label: "Rate",
    help: "a number or a cell that multiplies the costs, as when they are distances",
    meaning: "rate",
    required: false,
    topics: ["cost"],
    since: 2,
  },
  {
    id: "fixedCosts",
    label: "Fixed costs",
    help: "what it costs to use each source at all, so that sites are chosen",
    meaning: "fixedCost",
    required: false,
    topics: ["cost"],
    since: 2,
  },
] as const satisfies readonly Field[];

type Entry = (typeof FIELDS)[number];
type RouteLimit = Extract<Entry, { meaning: RouteAttribute; required: false }>;

export type FieldId = Entry["id"];

/** A value for every required field, and for any of the others. */
export type PerField<T> = { readonly [Id in Extract<Entry, { required: true }>["id"]]: T } & {
  readonly [Id in FieldId]?: T;
};

export type PerRouteLimit<T> = { readonly [Id in RouteLimit["id"]]?: T };

export const FIELD_IDS: readonly FieldId[] = FIELDS.map(({ id }) => id);

/** The optional fields that are shaped like the costs. */
export const ROUTE_LIMITS = FIELDS.filter(
  (field): field is RouteLimit =>
    !field.required && attributesWith({ owner: "route" }).some((id) => id === field.meaning),
);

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
