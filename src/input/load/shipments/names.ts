/** A problem's places, routes, products and periods, looked up by the names that an export gives them. */

import type { SupplyChain } from "../../../core/chain/chain";
import { placeKey } from "../../mapping/names";
import type { KnownNames } from "../../mapping/shipment-columns";
import type { LabelledNetwork } from "../network/types";

/** Gives the positions of a name: several where two places differ only by their roles. Each text is looked up once. */
function finder(spellings: readonly (readonly string[])[]): (name: string) => readonly number[] {
  const byKey = new Map<string, number[]>();
  const found = new Map<string, readonly number[]>();
  // A name comes before any other spelling.
  for (let rank = 0; spellings.some(({ length }) => length > rank); rank++) {
    spellings.forEach((names, at) => {
      const key = rank < names.length && placeKey(names[rank]);
      if (key && byKey.get(key)?.push(at) === undefined) byKey.set(key, [at]);
    });
  }
  return (name) => found.get(name) ?? found.set(name, byKey.get(placeKey(name)) ?? []).get(name)!;
}

/** Where ids clash, the loader has made "Plant 1" of the plant 1, and "Leeds (destination)" of a second Leeds. */
function bareNames(name: string): string[] {
  const bare = /^(.+) \(destination\)$/.exec(name)?.[1] ?? /^\p{L}+ (\d+)$/u.exec(name)?.[1];
  return bare === undefined ? [] : [bare];
}

export class ProblemNames implements KnownNames {
  readonly chain: SupplyChain;
  private readonly placesCalled: (name: string) => readonly number[];
  private readonly productsCalled: (name: string) => readonly number[];
  private readonly periodsCalled: (name: string) => readonly number[];
  /** By the name of a place, the routes that leave it. */
  private readonly leaving = new Map<string, number[]>();
  private readonly receivers = new Set<string>();

  constructor({ network, chain = network, labels = [] }: LabelledNetwork) {
    const aliases = new Map(labels.map(({ name, id, label }) => [name, [id, label]]));
    const spellings = ({ name }: { name: string }): string[] => [name, ...(aliases.get(name) ?? bareNames(name))];
    this.chain = chain;
    this.placesCalled = finder(chain.places.map(spellings));
    this.productsCalled = finder((chain.products ?? []).map(spellings));
    this.periodsCalled = finder((chain.periods ?? []).map((name) => [name]));
    chain.routes.forEach(({ from, to }, route) => {
      if (this.leaving.get(from)?.push(route) === undefined) this.leaving.set(from, [route]);
      this.receivers.add(to);
    });
  }

  starts = (name: string): boolean => this.placesNamed(name).some((own) => this.leaving.has(own));
  ends = (name: string): boolean => this.placesNamed(name).some((own) => this.receivers.has(own));
  isProduct = (name: string): boolean => this.productsCalled(name).length > 0;
  isPeriod = (name: string): boolean => this.periodsCalled(name).length > 0;

  placesNamed(name: string): string[] {
    return this.placesCalled(name).map((place) => this.chain.places[place].name);
  }

  productNamed(name: string): string | undefined {
    return this.chain.products?.[this.productsCalled(name)[0]]?.name;
  }

  /** The routes between two places. There are several where they run in parallel. */
  routesBetween(from: string, to: string): number[] {
    for (const start of this.placesNamed(from)) {
      for (const end of this.placesNamed(to)) {
        const routes = this.lanesFrom(start).get(end);
        if (routes) return routes;
      }
    }
    return [];
  }

  private readonly lanes = new Map<string, Map<string, number[]>>();

  private lanesFrom(start: string): Map<string, number[]> {
    let lanes = this.lanes.get(start);
    if (lanes) return lanes;
    this.lanes.set(start, (lanes = new Map()));
    for (const route of this.leaving.get(start) ?? []) {
      const { to } = this.chain.routes[route];
      if (lanes.get(to)?.push(route) === undefined) lanes.set(to, [route]);
    }
    return lanes;
  }
}
