/** What a column of a list can mean. The ids are saved in workbooks and typed in flags, so they never change. */

import { type AttributeId, ATTRIBUTES, attributesWith } from "../../core/model/attributes";

/** The meanings of the columns that hold names, and not numbers. */
const NAME_LABELS = {
  from: "From",
  to: "To",
  name: "Place",
  product: "Product",
  period: "Period",
  carrier: "Carrier",
  type: "Kind of place",
  zone: "Zone that routes name",
  leg: "Leg",
  label: "Name beside the id",
  forcedOpen: "Must stay open",
  existing: "Open today",
  candidate: "May be a site",
};

/** Every attribute is a meaning, labelled by its noun. */
const ATTRIBUTE_LABELS = Object.fromEntries(
  Object.entries(ATTRIBUTES).map(([id, { noun }]) => [id, noun[0].toUpperCase() + noun.slice(1)]),
) as Record<AttributeId, string>;

/** Where a place is. */
const POSITION_LABELS = {
  latitude: "Latitude",
  longitude: "Longitude",
  coordinates: "Latitude and longitude",
  x: "x on a plane",
  y: "y on a plane",
};

export const POSITION_MEANINGS = Object.keys(POSITION_LABELS) as (keyof typeof POSITION_LABELS)[];

/** What is set beside the plan, and does not change it. */
const RESULT_LABELS = {
  measure: "Measure to total",
  currentRate: "Current rate",
  incumbent: "Current carrier",
};

export const MEANING_LABELS = {
  ...NAME_LABELS,
  ...POSITION_LABELS,
  ...ATTRIBUTE_LABELS,
  ...RESULT_LABELS,
  cost: "Unit cost",
  unitCost: "Cost of each unit sent",
  extra: "Further unit cost",
  surcharge: "Surcharge in percent",
  distance: "Distance",
  rate: "Rate for the distance",
  tripRate: "Rate for a trip's distance",
  leastCharge: "Least charge",
  leastDistance: "Least distance charged",
  fromDistance: "Start of the distance band",
  toDistance: "End of the distance band",
  roadFactor: "Road factor",
  maxDistance: "Longest distance to a customer",
  netSupply: "Supply (+) or demand (−)",
  netDemand: "Demand (+) or supply (−)",
  amount: "Supply or demand, by the place",
  size: "Size of the product",
  sites: "Number of sites",
  mostSites: "Most sites",
  /** Known to be no input, such as a plan or its totals, or set aside by the user. */
  ignored: "Ignore",
  /** Not understood, so the user is told of it. */
  unknown: "Not used",
} as const;

export type ColumnMeaning = keyof typeof MEANING_LABELS;

/**
 * The meanings that a user may choose from: in a list of routes, for a matrix and its row labels, for places,
 * and for the terms on which lanes are made, in a rate card or among parameters. A list whose keys may change can have any.
 */
// prettier-ignore
export const MEANING_GROUPS = {
  route: ["from", "to", ...attributesWith({ owner: "route" }), "extra", "surcharge", "distance", "rate", "carrier", "product", "period", "supply", "demand", "measure", "currentRate", "incumbent", "ignored"],
  matrix: ["cost", "extra", "distance", "capacity", "minimum", "measure", "ignored"],
  labels: ["from", "to"],
  place: ["name", ...attributesWith({ owner: "place" }), "netSupply", "netDemand", "amount", "type", "capacity", "product", "period", "size", ...POSITION_MEANINGS, "currentRate", "incumbent", "ignored"],
  terms: ["leg", "carrier", "fromDistance", "toDistance", "cost", "rate", "tripCost", "tripRate", "tripSize", "leastCharge", "leastDistance", "roadFactor", "maxDistance", "ignored"],
  list: [
    "name", "from", "to", "product", "period", "carrier", "label", "type", "zone", ...attributesWith({}), "amount", "netSupply", "netDemand",
    "extra", "surcharge", "distance", "rate", "size", "forcedOpen", "existing", "candidate", ...POSITION_MEANINGS, "leg", "fromDistance", "toDistance",
    "tripRate", "leastCharge", "leastDistance", "roadFactor", "maxDistance", "sites", "mostSites", "ignored",
  ],
} as const satisfies Record<string, readonly ColumnMeaning[]>;

export type MeaningGroup = keyof typeof MEANING_GROUPS;

export const KEY_MEANINGS = ["name", "from", "to", "product", "period", "carrier"] as const;

export const isKeyMeaning = (meaning: ColumnMeaning | undefined): boolean =>
  KEY_MEANINGS.some((key) => key === meaning);

/** A place that has any of these keeps stock. */
export const STOCK_MEANINGS = ["storage", "safetyStock", "openingStock"] as const;

/** The costs that one list may give a place in several columns, which are then added up. */
export const ADDED_COSTS: readonly ColumnMeaning[] = ["unitCost", "productionCost", "fixedCost"];

/** Whether a column of this meaning holds amounts, limits or costs of the problem. */
export const holdsData = (meaning: ColumnMeaning): boolean =>
  meaning !== "ignored" &&
  meaning !== "unknown" &&
  !(meaning in NAME_LABELS || meaning in POSITION_LABELS || meaning in RESULT_LABELS);

export const isMeaning = (text: unknown): text is ColumnMeaning =>
  typeof text === "string" && text !== "unknown" && Object.hasOwn(MEANING_LABELS, text);
