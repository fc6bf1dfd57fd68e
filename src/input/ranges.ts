/** The ranges that state a problem: the fields of a table, or the routes and places of a network. */

import { type FieldId, FIELDS, listFields, mapFields, type PerField } from "./fields";
import type { Area } from "../cells/sheet/area";

export type ProblemRanges<T = Area> = PerField<T> | NetworkRanges<T>;

export const isNetwork = <T>(ranges: ProblemRanges<T>): ranges is NetworkRanges<T> => "routes" in ranges;

/** Every range. The first is the costs, the first routes or the first list, by which a problem is known. */
export const allRanges = <T>(ranges: ProblemRanges<T>): T[] =>
  isNetwork(ranges) ? listRanges(ranges) : listFields(ranges);

export function convertRanges<T, U>(ranges: ProblemRanges<T>, convert: (range: T) => U): ProblemRanges<U> {
  return isNetwork(ranges)
    ? mapRanges(ranges, (range) => convert(range))
    : mapFields(ranges, (range) => convert(range));
}

export const NETWORK_PARTS = ["routes", "places", "lists"] as const;
export type NetworkPart = (typeof NETWORK_PARTS)[number];

/** Names one range of a problem of either kind. A network's are counted from 1, as in "routes2". */
export type RangeKey = FieldId | `${NetworkPart}${number}`;

/** A problem's ranges side by side, as the pane's fields and the saved bindings hold them. */
export type KeyedRanges<T> = { readonly [Key in RangeKey]?: T };

export function keyedRanges<T>(ranges: ProblemRanges<T>): KeyedRanges<T> {
  if (!isNetwork(ranges)) return mapFields(ranges, (range) => range);
  const counted = NETWORK_PARTS.flatMap((part) => (ranges[part] ?? []).map((range, at) => [`${part}${at + 1}`, range]));
  return { ...Object.fromEntries(counted), ...(ranges.rate && { rate: ranges.rate }) };
}

/** The keys of a network's routes, places or lists, up to the first that is missing. */
export function keysOfPart(keyed: KeyedRanges<unknown>, part: NetworkPart): RangeKey[] {
  const keys: RangeKey[] = [];
  while (keyed[`${part}${keys.length + 1}`] !== undefined) keys.push(`${part}${keys.length + 1}`);
  return keys;
}

export const isListKey = (key: string): boolean => /^lists\d+$/.test(key);

/** What is kept for each list, once the lists stand in this order. An `undefined` is a new list. */
export function renumbered<T>(keyed: KeyedRanges<T>, order: readonly (RangeKey | undefined)[]): KeyedRanges<T> {
  return Object.fromEntries(order.flatMap((key, at) => (key && key in keyed ? [[`lists${at + 1}`, keyed[key]]] : [])));
}

/** The inverse of `keyedRanges`. It passes over empty values, and gives null while a required range is missing. */
export function rangesOfKeys<T>(keyed: KeyedRanges<T>): ProblemRanges<T> | null {
  const [routes, places, lists] = NETWORK_PARTS.map((part) =>
    keysOfPart(keyed, part).flatMap((key) => keyed[key] || []),
  );
  if (routes.length + lists.length > 0)
    return { routes, places, ...(lists.length > 0 && { lists }), ...(keyed.rate && { rate: keyed.rate }) };
  const isComplete = FIELDS.every(({ id, required }) => !required || keyed[id]);
  return isComplete ? mapFields(keyed as PerField<T>, (range) => range) : null;
}

/** The ranges of a network, each with its headings and labels. */
export interface NetworkRanges<T = Area> {
  /** Each is a list of routes, or a matrix that may have amounts and costs at places along its edges. */
  readonly routes: readonly T[];
  /** Each is a list of places, running down or across. */
  readonly places: readonly T[];
  /** Each is a list of any kind, whose keys say what it is about. */
  readonly lists?: readonly T[];
  /** One cell, by which the distances are multiplied. */
  readonly rate?: T;
}

/** Every range, as routes, then places, then other lists, then the rate. */
export const listRanges = <T>({ routes, places, lists = [], rate }: NetworkRanges<T>): T[] => [
  ...routes,
  ...places,
  ...lists,
  ...(rate === undefined ? [] : [rate]),
];

/** Converts each range. `index` is its position in `listRanges`. */
export function mapRanges<T, U>(
  { routes, places, lists, rate }: NetworkRanges<T>,
  convert: (range: T, part: keyof NetworkRanges, index: number) => U,
): NetworkRanges<U> {
  const before = routes.length + places.length;
  return {
    routes: routes.map((range, index) => convert(range, "routes", index)),
    places: places.map((range, index) => convert(range, "places", routes.length + index)),
    ...(lists && { lists: lists.map((range, index) => convert(range, "lists", before + index)) }),
    ...(rate !== undefined && { rate: convert(rate, "rate", before + (lists?.length ?? 0)) }),
  };
}
