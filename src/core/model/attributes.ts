/**
 * Every number that a place or a route can have, declared once. The checks of networks and chains, the scenarios, the
 * loader of lists and the choices that a user has for a column all follow this table. The ids are the library's field
 * names, and are saved in workbooks and typed in flags, so they never change.
 */

/** What a number may vary by. */
export type Key = "product" | "period";

/** The values that an attribute may take. Only a "limit" may be `Infinity`, and only a "finite" one negative. */
export type Domain = "finite" | "amount" | "limit" | "positive" | "whole" | "fraction";

export interface Attribute {
  readonly owner: "place" | "route";
  /** Its name inside a sentence. */
  readonly noun: string;
  readonly unit: "quantity" | "money per unit" | "money" | "periods" | "rank" | "fraction";
  readonly domain: Domain;
  /** What leaving it out amounts to. NaN where no number says the same: a place with no fixed cost is not a site. */
  readonly absent: number;
  readonly variesBy: readonly Key[];
  /** How several periods become one. A level, such as a stock or a price, averages. */
  readonly overPeriods: "adds" | "averages";
  /** The simplest problem that has it. */
  readonly model: "network" | "chain";
  /** Set where a scenario may change it. */
  readonly inScenarios?: true;
}

const BOTH = ["product", "period"] as const;

/** A quantity that moves in each period. */
const FLOW = { unit: "quantity", variesBy: BOTH, overPeriods: "adds" } as const;
/** A quantity that is held at a moment. */
const LEVEL = { unit: "quantity", variesBy: BOTH, overPeriods: "averages" } as const;
const PRICE = { unit: "money per unit", domain: "finite", absent: 0, variesBy: BOTH, overPeriods: "averages" } as const;
/** One number for all products and periods. */
const CONSTANT = { variesBy: [], overPeriods: "averages" } as const;

const PLACE = { owner: "place", model: "network" } as const;
const ROUTE = { owner: "route", model: "network" } as const;
const CHAIN_PLACE = { owner: "place", model: "chain" } as const;
const CHAIN_ROUTE = { owner: "route", model: "chain" } as const;

// prettier-ignore
export const ATTRIBUTES = {
  supply:         { ...PLACE, ...FLOW, noun: "supply", domain: "limit", absent: 0, inScenarios: true },
  demand:         { ...PLACE, ...FLOW, noun: "demand", domain: "amount", absent: 0, inScenarios: true },
  throughput:     { ...PLACE, ...FLOW, noun: "throughput", domain: "limit", absent: Infinity, inScenarios: true },
  unitCost:       { ...PLACE, ...PRICE, noun: "unit cost", inScenarios: true },
  shortageCost:   { ...PLACE, ...PRICE, noun: "shortage cost", domain: "limit", absent: Infinity },
  fixedCost:      { ...PLACE, ...CONSTANT, noun: "fixed cost", unit: "money", domain: "finite", absent: NaN, overPeriods: "adds", inScenarios: true },
  productionCost: { ...CHAIN_PLACE, ...PRICE, noun: "production cost", inScenarios: true },
  holdingCost:    { ...CHAIN_PLACE, ...PRICE, noun: "holding cost", overPeriods: "adds", inScenarios: true },
  storage:        { ...CHAIN_PLACE, ...LEVEL, noun: "storage", domain: "limit", absent: Infinity, inScenarios: true },
  safetyStock:    { ...CHAIN_PLACE, ...LEVEL, noun: "safety stock", domain: "amount", absent: 0, inScenarios: true },
  openingStock:   { ...CHAIN_PLACE, ...LEVEL, noun: "opening stock", domain: "amount", absent: 0, variesBy: ["product"] },
  priority:       { ...CHAIN_PLACE, ...CONSTANT, noun: "priority", unit: "rank", domain: "finite", absent: NaN },
  minFill:        { ...CHAIN_PLACE, ...CONSTANT, noun: "least fill rate", unit: "fraction", domain: "fraction", absent: NaN },
  cost:           { ...ROUTE, ...PRICE, noun: "cost", absent: NaN, inScenarios: true },
  capacity:       { ...ROUTE, ...FLOW, noun: "capacity", domain: "limit", absent: Infinity },
  minimum:        { ...ROUTE, ...FLOW, noun: "minimum", domain: "amount", absent: 0 },
  leadTime:       { ...CHAIN_ROUTE, ...CONSTANT, noun: "lead time", unit: "periods", domain: "whole", absent: 0 },
  tripCost:       { ...CHAIN_ROUTE, ...CONSTANT, noun: "trip cost", unit: "money", domain: "amount", absent: 0 },
  tripSize:       { ...CHAIN_ROUTE, ...CONSTANT, noun: "trip size", unit: "quantity", domain: "positive", absent: Infinity },
} as const satisfies Record<string, Attribute>;

export type AttributeId = keyof typeof ATTRIBUTES;

/** The ids of the attributes that have some traits. */
export type AttributeWith<Traits> = {
  [Id in AttributeId]: (typeof ATTRIBUTES)[Id] extends Traits ? Id : never;
}[AttributeId];

export type PlaceAttribute = AttributeWith<{ owner: "place" }>;
export type RouteAttribute = AttributeWith<{ owner: "route" }>;

export const attributeOf = (id: AttributeId): Attribute => ATTRIBUTES[id];

export const isAttribute = (id: string): id is AttributeId => Object.hasOwn(ATTRIBUTES, id);

/** The ids of the attributes that have some traits, in the table's order. */
export function attributesWith<const Traits extends Partial<Attribute>>(traits: Traits): AttributeWith<Traits>[] {
  const wanted = Object.entries(traits) as [keyof Attribute, unknown][];
  const ids = Object.keys(ATTRIBUTES) as AttributeId[];
  return ids.filter((id) =>
    wanted.every(([trait, value]) => attributeOf(id)[trait] === value),
  ) as AttributeWith<Traits>[];
}

/** For each domain, the test of a caller's value and what to tell a caller whose value fails it. */
export const DOMAINS: Record<Domain, { readonly has: (value: unknown) => value is number; readonly remedy: string }> = {
  finite: {
    has: (value): value is number => Number.isFinite(value),
    remedy: "Give a finite number.",
  },
  amount: {
    has: (value): value is number => typeof value === "number" && value >= 0 && value < Infinity,
    remedy: "Give a finite number, zero or more.",
  },
  limit: {
    has: (value): value is number => typeof value === "number" && value >= 0,
    remedy: "Give a number, zero or more, or Infinity for no limit.",
  },
  positive: {
    has: (value): value is number => typeof value === "number" && value > 0,
    remedy: "Give a number above zero.",
  },
  fraction: {
    has: (value): value is number => typeof value === "number" && value >= 0 && value <= 1,
    remedy: "Give a fraction from 0 to 1.",
  },
  whole: {
    has: (value): value is number => Number.isInteger(value) && (value as number) >= 0,
    remedy: "Give a whole number, zero or more.",
  },
};
