/**
 * What the numbers under a heading are. A heading is understood as a whole or not at all: a rule needs all of its
 * words, a qualifier that we know rules it out, and a heading that two rules read differently is not understood. So
 * the order of the rules does not matter.
 */

import { mentions } from "../../cells/values/words";
import { type Fact, type Heading, parseHeading } from "./parse";

// prettier-ignore
export type HeadingMeaning =
  | "cost" | "extra" | "distance" | "rate" | "capacity" | "minimum" | "supply" | "demand" | "amount" | "throughput"
  | "unitCost" | "shortageCost" | "fixedCost" | "priority" | "minFill" | "ignored" | "unknown";

/** The attributes that only a supply chain has. Without periods or trips, such a column has its `meaning`. */
// prettier-ignore
export type ChainField =
  | "productionCost" | "holdingCost" | "storage" | "safetyStock" | "openingStock" | "leadTime" | "tripCost" | "tripSize";

export interface HeadingReading extends Heading {
  readonly meaning: HeadingMeaning;
  readonly field?: ChainField;
  /** Set where a word suggests a meaning and a qualifier rules it out. `reason` completes "The column ...". */
  readonly ruledOut?: { readonly meaning: HeadingMeaning; readonly by: Qualifier; readonly reason: string };
}

/** The facts that can rule a meaning out, each with what the user is told. */
const REASONS = {
  duration: "is a time",
  time: "is a time",
  leadTime: "is a time",
  days: "is a time",
  weeks: "is a time",
  date: "is a date",
  code: "is a code",
  distance: "is a distance",
  share: "is a share, and not an amount",
  fillRate: "is a share, and not an amount",
  emission: "measures emissions",
  physical: "measures something other than the goods",
  outcome: "is what a plan comes to",
  route: "is for the lane, and may not be for each unit",
  priority: "is a priority",
  safety: "is stock to keep, and not a supply",
  minimum: "is a lower limit",
  maximum: "is an upper limit",
  once: "is paid once, and not on each unit",
  fixed: "is paid once, and not on each unit",
  perUse: "is paid once for each use, and not on each unit",
  perTrip: "is for each trip, and not for each unit",
  trip: "is for one vehicle",
  perPeriod: "is for each period, and not for each unit sent",
  perDistance: "is for each unit of distance",
  leftover: "is for what is left unshipped, and not for what is sent",
  selling: "is what the goods sell for",
  revenue: "is what the goods sell for",
  profit: "is what the goods earn",
  discount: "is a discount",
} as const satisfies Partial<Record<Fact, string>>;

export type Qualifier = keyof typeof REASONS;

/** One fact, or any one of several. */
type Need = Fact | readonly Fact[];

interface Rule<Meaning> {
  readonly is: Meaning;
  /** The heading has all of these. */
  readonly all: readonly Need[];
  /** It has none of these, each of which makes it the matter of another rule. */
  readonly none?: readonly Fact[];
  /** Any of these rules the meaning out. */
  readonly not?: readonly Qualifier[];
}

const SUPPLY = ["supply", "stock"] as const;
const LIMIT = ["capacity", "maximum"] as const;
const AMOUNT = [...SUPPLY, "demand", ...LIMIT, "minimum"] as const;
const SHORTAGE = ["shortage", "penalty"] as const;
const CHARGE = ["extra", "tax", "handling"] as const;
const FREIGHT = ["freight", "transport"] as const;
const SENT = ["actual", "leftover"] as const;
const RESULT = ["outcome", "choice"] as const;
const ACTIVITY = ["production", "buying", "handling", "operating", "holding", "throughput", "product"] as const;
/** What no quantity of goods and no sum of money is. */
const OTHER_MEASURE = ["share", "fillRate", "emission", "physical", "priority", "date"] as const;

const ON_ROUTE = ["money", "fixed", "perDistance", ...SHORTAGE, ...SENT] as const;
const ROUTE_COST = ["distance", "perDistance", ...SHORTAGE] as const;
const NOT_ROUTE_AMOUNT = [...OTHER_MEASURE, "distance", "perTrip", "leadTime", "code"] as const;

// prettier-ignore
const ROUTE_RULES: readonly Rule<HeadingMeaning>[] = [
  // Cost, Freight rate, Min cost flow. Not: Margin %, Fixed cost, Flat rate.
  { is: "cost", all: ["money"], none: [...ROUTE_COST, ...CHARGE, "perUnit"], not: ["share", "fixed", "once", "discount"] },
  { is: "cost", all: ["money", "perUnit"], none: [...ROUTE_COST, ...CHARGE], not: ["share", "fixed", "discount"] },
  // Freight charge. Not: Min freight charge.
  { is: "cost", all: ["money", CHARGE, FREIGHT], none: ROUTE_COST, not: ["share", "fixed", "once", "minimum", "maximum"] },
  // Toll, Customs. Not: Fuel surcharge %, Flat fee, Fee per order, Lane fee, Min charge.
  { is: "extra", all: ["money", CHARGE], none: [...ROUTE_COST, ...FREIGHT],
    not: ["share", "fixed", "once", "perUse", "perPeriod", "route", "minimum", "maximum"] },
  { is: "extra", all: ["money", CHARGE, "route", "perUnit"], none: [...ROUTE_COST, ...FREIGHT],
    not: ["share", "fixed", "minimum", "maximum"] },
  // Cost per km, Mileage rate. Not: CO2 per km, Minutes per km.
  { is: "rate", all: ["perDistance"], none: SHORTAGE, not: ["emission", "duration", "share", "fixed"] },
  { is: "rate", all: ["distance", "rate"], none: SHORTAGE, not: ["emission", "share", "fixed"] },
  // Distance, km. Not: Max distance, km/h.
  { is: "distance", all: ["distance"], none: ["perDistance", "rate", ...SHORTAGE],
    not: ["emission", "share", "fixed", "maximum", "perPeriod"] },
  // Transit time, Length: what is minimised where there is no cost.
  { is: "distance", all: [["duration", "length"]], none: [...ON_ROUTE, ...AMOUNT, "plan", "unit", "total", "period", ...RESULT],
    not: OTHER_MEASURE },
  // Min, Minimum volume. Not: Min lead time.
  { is: "minimum", all: ["minimum"], none: ON_ROUTE, not: [...NOT_ROUTE_AMOUNT, "duration"] },
  { is: "supply", all: [SUPPLY], none: [...ON_ROUTE, "minimum"], not: [...NOT_ROUTE_AMOUNT, "safety"] },
  { is: "demand", all: ["demand"], none: [...ON_ROUTE, "minimum", ...SUPPLY], not: NOT_ROUTE_AMOUNT },
  // Flow capacity, Capacity per week, Max. Not: Truck capacity, Capacity utilisation, Max transit days, Max stops.
  { is: "capacity", all: ["capacity"], none: [...ON_ROUTE, "minimum", ...SUPPLY, "demand"], not: [...NOT_ROUTE_AMOUNT, "trip", "outcome"] },
  { is: "capacity", all: ["maximum"], none: [...ON_ROUTE, "minimum", ...SUPPLY, "demand", "capacity"],
    not: [...NOT_ROUTE_AMOUNT, "trip", "duration"] },
  // Shipped, Flow, Slack. Not: Units per truck, CO2 (kg).
  { is: "ignored", all: [SENT], none: ["money", "fixed", "distance", "perDistance", ...SHORTAGE] },
  { is: "ignored", all: [["plan", "unit", "total", "route", ...RESULT]], none: [...ON_ROUTE, ...AMOUNT, "distance", "loss"],
    not: ["perTrip", "trip", "emission"] },
];

const AT_PLACE = ["money", ...SHORTAGE, ...SENT, ...RESULT] as const;
const NOT_PLACE_AMOUNT = [...OTHER_MEASURE, "distance", "perTrip", "leadTime", "code", "minimum"] as const;
const PLACE_COST = ["total", ...SHORTAGE] as const;
// prettier-ignore
const NOT_UNIT_COST = [
  "share", "selling", "revenue", "profit", "discount", "leftover", "distance", "perDistance", "perTrip",
  "minimum", "maximum",
] as const;

// prettier-ignore
const PLACE_RULES: readonly Rule<HeadingMeaning>[] = [
  // Shortage cost, Penalty. A bare Shortage is what a plan leaves.
  { is: "shortageCost", all: ["shortage", "money"], not: ["share"] },
  { is: "shortageCost", all: ["penalty"], not: ["share"] },
  { is: "ignored", all: ["shortage"], none: ["money", "penalty"] },
  // Priority, Customer priority. Not: Priority demand, Priority weight.
  { is: "priority", all: ["priority"], none: [...AT_PLACE, ...AMOUNT, "share", "length", "score", "multiplier", "plan", "date"] },
  // Min fill rate, Required service level, Min % of demand. A bare Fill rate is what a plan comes to.
  { is: "minFill", all: ["fillRate", ["minimum", "required", "demand"]], none: [...SHORTAGE, ...SENT, "cost", "maximum"] },
  { is: "minFill", all: ["share", "minimum", "demand"], none: [...AT_PLACE, "maximum"] },
  // Fixed cost, Rent, Facility cost. Not: Setup time.
  { is: "fixedCost", all: ["fixed"], none: [...PLACE_COST, ...SUPPLY, "demand", ...LIMIT, "perUnit"], not: ["share", "time", "leadTime"] },
  { is: "fixedCost", all: ["facility", "money"], none: [...PLACE_COST, ...SUPPLY, "demand", ...LIMIT, "perUnit", "units", "handling", "production"],
    not: ["share"] },
  // Cost per unit, Production cost, Unit cost, Cost. Not: Tax rate, Selling price, Annual operating cost.
  { is: "unitCost", all: [["money", "fixed"], "perUnit"], none: [...PLACE_COST, "holding"], not: NOT_UNIT_COST },
  { is: "unitCost", all: ["money", [...ACTIVITY, "units", "perOther", "bareCost"]], none: [...PLACE_COST, "fixed", "facility"],
    not: [...NOT_UNIT_COST, "perPeriod", "perUse", "once"] },
  { is: "unitCost", all: ["money", "facility", ["units", "handling", "production"]], none: [...PLACE_COST, "fixed"],
    not: [...NOT_UNIT_COST, "perPeriod", "perUse", "once"] },
  // Total cost, Shipped, Slack, Latitude.
  { is: "ignored", all: ["total", ["money", "fixed"]], none: [...SHORTAGE] },
  { is: "ignored", all: [[...SENT, ...RESULT, "bareTotal"]], none: ["money", "fixed", "penalty", "maximum", "budget"] },
  { is: "ignored", all: [["total", "flow"]], none: [...AT_PLACE, ...AMOUNT, "fixed", "throughput", "net"] },
  { is: "throughput", all: ["throughput"], none: AT_PLACE, not: NOT_PLACE_AMOUNT },
  // Net supply, Supply / demand, Quantity.
  { is: "amount", all: ["net"], none: [...AT_PLACE, "throughput"], not: NOT_PLACE_AMOUNT },
  { is: "amount", all: [SUPPLY, "demand"], none: [...AT_PLACE, "throughput"], not: NOT_PLACE_AMOUNT },
  { is: "amount", all: ["bareQuantity"], none: [...AT_PLACE, "flow", "perUnit"], not: NOT_PLACE_AMOUNT },
  // Supply, Hours available, Opening stock. Not: Safety stock, Days of stock, Supply lead time.
  { is: "supply", all: ["supply"], none: [...AT_PLACE, "throughput", "net", "demand", "stock"], not: NOT_PLACE_AMOUNT },
  { is: "supply", all: ["stock"], none: [...AT_PLACE, "throughput", "net", "demand"], not: [...NOT_PLACE_AMOUNT, "safety", "days", "weeks"] },
  // Demand, Max demand. Not: Order no, Min order, Demand %.
  { is: "demand", all: ["demand"], none: [...AT_PLACE, "throughput", "net", ...SUPPLY], not: NOT_PLACE_AMOUNT },
  // Capacity, Max hours. Not: Truck capacity, Max distance, Max days.
  { is: "capacity", all: ["capacity"], none: [...AT_PLACE, "throughput", "net", ...SUPPLY, "demand"], not: [...NOT_PLACE_AMOUNT, "trip"] },
  { is: "capacity", all: ["maximum"], none: [...AT_PLACE, "throughput", "net", ...SUPPLY, "demand", "capacity"],
    not: [...NOT_PLACE_AMOUNT, "trip", "days", "weeks"] },
];

// prettier-ignore
const ROUTE_FIELDS: readonly Rule<ChainField>[] = [
  { is: "leadTime", all: ["leadTime"], none: ["money", "minimum", "maximum", "share"] },
  { is: "tripCost", all: ["money", ["perTrip", "trip"]], none: ["perUnit", "perDistance", "share", "minimum", "maximum"] },
  { is: "tripSize", all: ["perTrip", ["plan", "unit", "units", "pallets", "tonnes", "kg", "cases", "size", ...LIMIT]], none: ["money", "emission"] },
  { is: "tripSize", all: ["trip", ["size", "loads", ...LIMIT]], none: ["money", "emission"] },
];

// prettier-ignore
const PLACE_FIELDS: readonly Rule<ChainField>[] = [
  { is: "productionCost", all: ["money", "production"], none: ["fixed", "holding", "total", "share"] },
  { is: "holdingCost", all: ["money", ["holding", "stock"]], none: ["fixed", "total", "share", ...SHORTAGE] },
  { is: "storage", all: ["holding"], none: ["money", "fixed", "duration", "share", "minimum"] },
  { is: "storage", all: ["stock", LIMIT], none: ["money", "duration", "share", "minimum"] },
  { is: "safetyStock", all: ["stock", ["safety", "minimum"]], none: ["money", "duration", "share", ...LIMIT] },
  { is: "openingStock", all: ["stock"], none: ["money", "duration", "share", "safety", "minimum", "holding", ...LIMIT] },
];

const RULES = { route: [ROUTE_RULES, ROUTE_FIELDS], place: [PLACE_RULES, PLACE_FIELDS] } as const;

/** Reads the heading of numbers that belong to routes, as a column or a matrix, or to places. */
export function readHeading(text: string, owner: "route" | "place"): HeadingReading {
  const heading = parseHeading(text);
  const has = (need: Need): boolean => (typeof need === "string" ? heading.facts.has(need) : need.some(has));
  const suggested = <T>(rules: readonly Rule<T>[]): Rule<T>[] =>
    rules.filter(({ all, none = [] }) => all.every(has) && !has(none));
  const agreed = <T>(rules: readonly Rule<T>[]): T | undefined =>
    rules.every(({ is }) => is === rules[0].is) ? rules[0]?.is : undefined;

  const rules = suggested(RULES[owner][0]);
  const standing = rules.filter(({ not = [] }) => !has(not));
  const field = agreed(suggested(RULES[owner][1]));
  const reading = { ...heading, meaning: agreed(standing) ?? "unknown", ...(field && { field }) };
  if (standing.length > 0 || rules.length === 0) return reading;
  const by = rules[0].not!.find(has)!;
  return { ...reading, ruledOut: { meaning: rules[0].is, by, reason: REASONS[by] } };
}

/** What goods sell for does not change what it costs to deliver them. */
export const isSellingPrice = (heading: string): boolean =>
  mentions(heading, "price", "revenue") && !mentions(heading, "buying", "supply", "profit", "freight", "charge");
