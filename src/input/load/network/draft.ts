/** The routes of a network while they are gathered from its lists and matrices. */

import type { Route } from "../../../core/sparse/network";
import type { CellReader } from "../../../cells/values/cells";
import type { Directory } from "./directory";

export type RouteDraft = { -readonly [Key in keyof Route]: Route[Key] };

/** What the readers of routes and places share. */
export interface Gathering {
  readonly directory: Directory;
  readonly reader: CellReader;
  readonly routes: RouteSet;
  /** What distances are multiplied by, if anything. */
  readonly rate: number | undefined;
}

/** More than any network has places, so that a pair of them makes one exact number. */
const PAIR_BASE = 2 ** 26;

export const pairOf = (from: number, to: number): number => from * PAIR_BASE + to;

export class RouteSet {
  readonly all: RouteDraft[] = [];
  readonly carriers: string[] = [];
  /** The numbers of the places that some open route leaves, and of those that one reaches. */
  readonly senders = new Set<number>();
  readonly receivers = new Set<number>();

  constructor(private readonly directory: Directory) {}

  add(from: number, to: number, cost: number, carrier: string): RouteDraft {
    const { names } = this.directory;
    const route = { from: names[from], to: names[to], cost };
    this.all.push(route);
    this.carriers.push(carrier);
    this.senders.add(from);
    this.receivers.add(to);
    return route;
  }
}

/** A product or a sum of typed decimals, without the noise that binary arithmetic adds in its last digits. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(15));

/** What is wrong with a route's minimum, or "". A closed route has no `route`. */
export function minimumFault(minimum: number, route: RouteDraft | undefined): string {
  if (!route)
    return minimum > 0 ? `is a minimum of ${minimum}, but its route is closed. Lower it, or open the route.` : "";
  if (minimum <= (route.capacity ?? Infinity)) return "";
  return `is a minimum of ${minimum}, but its route has a capacity of ${route.capacity}. Lower it, or raise the capacity.`;
}
