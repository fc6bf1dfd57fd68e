/** What a column of a network can mean. The ids are saved in workbooks and typed in flags, so they never change. */

export const MEANING_LABELS = {
  from: "From",
  to: "To",
  cost: "Unit cost",
  extra: "Further unit cost",
  distance: "Distance",
  rate: "Rate for the distance",
  capacity: "Capacity",
  minimum: "Minimum",
  carrier: "Carrier",
  name: "Place",
  supply: "Supply",
  demand: "Demand",
  netSupply: "Supply (+) or demand (−)",
  netDemand: "Demand (+) or supply (−)",
  amount: "Supply or demand, by the place",
  type: "Kind of place",
  throughput: "Throughput",
  unitCost: "Cost of each unit sent",
  shortageCost: "Shortage cost",
  fixedCost: "Fixed cost",
  /** Known to be no input, such as a plan or its totals, or set aside by the user. */
  ignored: "Ignore",
  /** Not understood, so the user is told of it. */
  unknown: "Not used",
} as const;

export type ColumnMeaning = keyof typeof MEANING_LABELS;

/** The meanings that a user may choose from: in a list of routes, for a matrix and its row labels, and for places. */
export const MEANING_GROUPS = {
  route: [
    "from",
    "to",
    "cost",
    "extra",
    "distance",
    "rate",
    "capacity",
    "minimum",
    "carrier",
    "supply",
    "demand",
    "ignored",
  ],
  matrix: ["cost", "extra", "distance", "capacity", "minimum", "ignored"],
  labels: ["from", "to"],
  place: [
    "name",
    "supply",
    "demand",
    "netSupply",
    "netDemand",
    "amount",
    "type",
    "capacity",
    "throughput",
    "unitCost",
    "shortageCost",
    "fixedCost",
    "ignored",
  ],
} as const satisfies Record<string, readonly ColumnMeaning[]>;

export type MeaningGroup = keyof typeof MEANING_GROUPS;

/** Whether the numbers in a column of this meaning go into the network. */
export const holdsData = (meaning: ColumnMeaning): boolean =>
  !["ignored", "unknown", "name", "from", "to", "carrier", "type"].includes(meaning);

export const isMeaning = (text: unknown): text is ColumnMeaning =>
  typeof text === "string" && text !== "unknown" && Object.hasOwn(MEANING_LABELS, text);
