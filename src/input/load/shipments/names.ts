/** A problem's places, routes, products and periods, looked up by the names that an export gives them. */

import type { SupplyChain } from "../../../core/chain/chain";
import { placeKey } from "../../mapping/names";
import type { KnownNames } from "../../mapping/propose/shipment-columns";
import type { LabelledNetwork } from "../network/types";

/**
 * Gives the positions of a name: several where two places differ only by their roles. A name that is spelt exactly
 * comes first, and the keys of all the spellings are worked out only once another is asked for.
 */
function finder(
  names: readonly string[],
  aliasesOf: (name: string) => readonly string[],
): (name: string) => readonly number[] {
  const found = new Map<string, readonly number[]>();
  names.forEach((name, at) => found.set(name, [at]));
  let byKey: Map<string, number[]> | undefined;
  function keyed(): Map<string, number[]> {
    const all = new Map<string, number[]>();
    function add(name: string, at: number): void {
      const key = placeKey(name);
      if (!all.get(key)?.push(at)) all.set(key, [at]);
    }
    names.forEach(add);
    names.forEach((name, at) => aliasesOf(name).forEach((alias) => add(alias, at)));
    return all;
  }
  return (name) => found.get(name) ?? found.set(name, (byKey ??= keyed()).get(placeKey(name)) ?? []).get(name)!;
}

/** Where ids clash, the loader has made "Plant 1" of the plant 1. */
const bareNames = (name: string): string[] => /^\p{L}+ (\d+)$/u.exec(name)?.slice(1) ?? [];

/** A table's second Leeds is "Leeds (destination)" in its network. */
const TWIN = " (destination)";

export class ProblemNames implements KnownNames {
  readonly chain: SupplyChain;
  readonly placesCalled: (name: string) => readonly number[];
  private readonly productsCalled: (name: string) => readonly number[];
  private readonly periods: ReadonlySet<string>;
  /** The routes into each place are a chain of links, which ends with -1. */
  private readonly firstInto: Int32Array;
  private readonly nextInto: Int32Array;
  private readonly senders = new Set<string>();
  /** The twin of each place whose name a table has on both of its sides. */
  private readonly twins = new Map<string, number>();

  constructor({ network, chain = network, labels = [] }: LabelledNetwork) {
    const aliases = new Map(labels.map(({ name, id, label }) => [name, [id, label]]));
    const aliasesOf = (name: string): string[] => aliases.get(name) ?? bareNames(name);
    const names = chain.places.map(({ name }) => name);
    this.chain = chain;
    this.placesCalled = finder(names, aliasesOf);
    this.productsCalled = finder(chain.products?.map(({ name }) => name) ?? [], aliasesOf);
    this.periods = new Set(chain.periods?.map(placeKey));
    names.forEach((name, at) => name.endsWith(TWIN) && this.twins.set(placeKey(name.slice(0, -TWIN.length)), at));
    this.firstInto = new Int32Array(names.length).fill(-1);
    this.nextInto = new Int32Array(chain.routes.length);
    for (let route = chain.routes.length - 1, end = -1; route >= 0; route--) {
      const { from, to } = chain.routes[route];
      if (to !== names[end]) end = this.placesCalled(to)[0];
      this.nextInto[route] = this.firstInto[end];
      this.firstInto[end] = route;
      if (from !== chain.routes[route + 1]?.from) this.senders.add(from);
    }
  }

  starts = (name: string): boolean =>
    this.placesCalled(name).some((place) => this.senders.has(this.chain.places[place].name));
  ends = (name: string): boolean => this.endsCalled(name).some((place) => this.firstInto[place] >= 0);
  isProduct = (name: string): boolean => this.productsCalled(name).length > 0;
  isPeriod = (name: string): boolean => this.periods.has(placeKey(name));

  productNamed(name: string): string | undefined {
    return this.chain.products?.[this.productsCalled(name)[0]]?.name;
  }

  /** The routes between two places. There are several where they run in parallel. */
  routesBetween(from: string, to: string): number[] {
    const routes: number[] = [];
    for (const start of this.placesCalled(from)) {
      const { name } = this.chain.places[start];
      for (const end of this.endsCalled(to)) {
        for (let route = this.firstInto[end]; route >= 0; route = this.nextInto[route])
          if (this.chain.routes[route].from === name) routes.push(route);
        if (routes.length > 0) return routes;
      }
    }
    return routes;
  }

  private endsCalled(name: string): readonly number[] {
    const twin = this.twins.size > 0 ? this.twins.get(placeKey(name)) : undefined;
    return twin === undefined ? this.placesCalled(name) : [twin];
  }
}
