/** What goes into the reading of a network, and what comes out. */

import type { Keys, SupplyChain } from "../../../core/chain/chain";
import type { Network } from "../../../core/sparse/network";
import type { Positions } from "../../../core/geometry";
import type { Objective } from "../../../core/problem";
import type { ReadOptions } from "../../labelled";
import type { Diagnostic } from "../../../cells/diagnostic";
import type { Area } from "../../../cells/sheet/area";
import type { ColumnMeaning, MeaningGroup } from "./meanings";

/** The ranges of a network, each with its headings and labels. */
export interface NetworkRanges<T = Area> {
  /** Each is a list of routes, or a matrix that may have amounts and costs at places along its edges. */
  readonly routes: readonly T[];
  /** Each is a list of places, running down or across. */
  readonly places: readonly T[];
  /** One cell, by which the distances are multiplied. */
  readonly rate?: T;
}

export interface NetworkOptions extends Pick<ReadOptions, "blankCosts" | "rate"> {
  readonly objective?: Objective;
  /** Lets demand go unmet at no cost, wherever no shortage cost is stated. */
  readonly demandIsCeiling?: boolean;
  /** The user's corrections, by a column's `key` or else by its heading. */
  readonly meanings?: Readonly<Record<string, ColumnMeaning>>;
}

export interface LoadOptions extends NetworkOptions {
  /** Set by a caller that can solve a supply chain. For any other, lists that state one are refused. */
  readonly chains?: boolean;
}

/** A line of cells, or the body of a matrix, and what it was taken to mean. */
export interface Column {
  /** It is made of the range's position and the heading, so it survives inserted rows and columns. */
  readonly key: string;
  readonly heading: string;
  readonly area: Area;
  readonly meaning: ColumnMeaning;
  /** Which meanings it could have. */
  readonly group: MeaningGroup;
}

/** A value of a place or of a route, which count from 0. */
export type ValuePosition = ({ readonly place: number } | { readonly route: number }) & {
  readonly field?: string;
} & Readonly<Keys>;

/** A network with the objective set, and what there is to say about how it was read. */
export interface LabelledNetwork {
  /** Beside a `chain` it is only an outline, which must not be solved: the same places and routes, with amounts summed. */
  readonly network: Network;
  /** The problem, where the lists have products, periods, stock or trips. */
  readonly chain?: SupplyChain;
  /** Set where it was a table, whose rule is to ship all that it can when demand exceeds supply. */
  readonly whenShort?: "ship-most";
  /** The cell that holds a value, or else the one that names its place or route. */
  readonly cellOf?: (position: ValuePosition) => { readonly name: string; readonly area?: Area } | undefined;
  /** Where each place is, if any has coordinates. */
  readonly positions?: Positions;
  /** What tells parallel routes apart, with one name for each route, where the sheet says. */
  readonly carriers?: readonly string[];
  /** Set where the routes have capacities and no costs. The total is then the quantity that arrives. */
  readonly maxFlow?: boolean;
  readonly notices: readonly Diagnostic[];
}

/** A network read from a workbook. */
export interface NetworkTable extends LabelledNetwork {
  /** The ranges that it was read from, each with a label, as a result sheet states them. */
  readonly inputs: readonly { readonly label: string; readonly area: Area }[];
  /** Empty for a network that was made from a table. */
  readonly columns: readonly Column[];
  readonly formats: { readonly cost: string; readonly quantity: string };
}

/** Every range, as routes, then places, then the rate. */
export const listRanges = <T>({ routes, places, rate }: NetworkRanges<T>): T[] => [
  ...routes,
  ...places,
  ...(rate === undefined ? [] : [rate]),
];

/** Converts each range. `index` is its position in `listRanges`. */
export function mapRanges<T, U>(
  { routes, places, rate }: NetworkRanges<T>,
  convert: (range: T, part: keyof NetworkRanges, index: number) => U,
): NetworkRanges<U> {
  return {
    routes: routes.map((range, index) => convert(range, "routes", index)),
    places: places.map((range, index) => convert(range, "places", routes.length + index)),
    ...(rate !== undefined && { rate: convert(rate, "rate", routes.length + places.length) }),
  };
}
