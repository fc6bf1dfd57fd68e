/** Seeded chains that mix every field and option. Many have no plan. */

import type {
  ChainOptions,
  ChainPlace,
  ChainRoute,
  Entry,
  Rule,
  SupplyChain,
  Varying,
} from "../../../src/core/chain/chain";
import { seeded } from "../../support/random";

/** With `apart`, the products share nothing and there is nothing to choose. */
export function randomChain(seed: number, apart = false): { chain: SupplyChain; options: ChainOptions } {
  const { between, chance, pick } = seeded(seed);
  const named = (count: number, word: string) => Array.from({ length: count }, (_, at) => `${word} ${at + 1}`);
  const products = named(between(0, 3), "Product");
  const periods = named(between(0, 3), "Week");
  const hasSites = !apart && chance(0.4);
  const hasTrips = !apart && chance(0.35);
  const objective = chance(0.2) ? "max" : "min";
  const sometimes = <T>(probability: number, make: () => T) => (chance(probability) ? make() : undefined);

  /** Entries for one product, or for all: one for every period, some for single periods, or both. */
  const overPeriods = (product: string | undefined, value: () => number): Entry[] => [
    ...(periods.length === 0 || chance(0.85) ? [{ product, value: value() }] : []),
    ...periods.filter(() => chance(0.3)).map((period) => ({ product, period, value: value() })),
  ];
  const byProduct = (value: () => number): Entry[] =>
    (products.length > 0 ? products : [undefined]).flatMap((product) =>
      chance(0.9) ? overPeriods(product, value) : [],
    );
  const cost = (low: number, high: number): Varying => {
    const value = () => between(2 * low, 2 * high) / 2;
    if (chance(0.5)) return value();
    return [...byProduct(value), ...(products.length > 0 && chance(0.5) ? overPeriods(undefined, value) : [])];
  };
  const limit = (low: number, high: number): Varying => {
    const own = byProduct(() => between(low, high));
    const common = () => between(low, high) * Math.max(1, products.length);
    if (apart || products.length === 0 || chance(0.3)) return own;
    return chance(0.6) ? common() : [...(chance(0.5) ? own : []), ...overPeriods(undefined, common)];
  };
  const stock = () => ({
    holdingCost: sometimes(0.5, () => cost(0, 2)),
    storage: sometimes(0.25, () => limit(8, 40)),
    safetyStock: sometimes(0.15, () => byProduct(() => between(0, 6))),
    openingStock: sometimes(0.3, () =>
      (products.length > 0 ? products : [undefined]).map((product) => ({ product, value: between(0, 14) })),
    ),
  });
  const site = () => ({
    throughput: sometimes(0.4, () => limit(20, 70)),
    unitCost: sometimes(0.4, () => cost(0, 3)),
    fixedCost: hasSites ? sometimes(0.7, () => between(0, 150)) : undefined,
  });
  const plants = named(between(1, 3), "Plant");
  const depots = named(between(0, 3), "Depot");
  const towns = named(between(1, 4), "Town");
  const mayLack = pick([0, 0.5, 1, 1]);
  const need = () => ({
    demand: byProduct(() => between(0, 20)),
    shortageCost: sometimes(mayLack, () => cost(10, 50)),
  });
  const places: ChainPlace[] = [
    ...plants.map((name) => ({
      name,
      supply: limit(20, 70),
      productionCost: sometimes(0.6, () => cost(1, 9)),
      ...site(),
      ...(chance(0.4) && stock()),
    })),
    ...depots.map((name) => ({ name, ...site(), ...stock(), ...(chance(0.15) && need()) })),
    ...towns.map((name) => ({ name, ...need(), ...(chance(0.1) && stock()) })),
  ];
  const lanes = (senders: string[], receivers: string[], probability: number) =>
    senders.flatMap((from) =>
      receivers.flatMap((to): ChainRoute[] => {
        if (!chance(probability)) return [];
        const trips = hasTrips &&
          chance(0.5) && {
            tripCost: sometimes(0.9, () => between(0, 40)),
            tripSize: sometimes(0.8, () => between(6, 25)),
          };
        const limits = { capacity: sometimes(0.2, () => limit(5, 30)), minimum: sometimes(0.03, () => limit(0, 3)) };
        const price =
          objective === "max" && towns.includes(to) ? cost(5, 30) : objective === "max" ? cost(-6, 3) : cost(1, 12);
        // Profit on a lane between depots could pay without limit.
        const isCycle = depots.includes(from) && depots.includes(to);
        const leadTime = periods.length > 1 ? sometimes(0.15, () => between(0, 2)) : undefined;
        return [{ from, to, cost: isCycle ? (objective === "max" ? -2 : 2) : price, leadTime, ...limits, ...trips }];
      }),
    );
  const routes = [
    ...lanes(plants, depots, 0.85),
    ...lanes(depots, depots, 0.15),
    ...lanes(depots, towns, 0.85),
    ...lanes(depots, towns, 0.1),
    ...lanes(plants, towns, depots.length > 0 ? 0.4 : 0.9),
  ];
  const candidates = places.filter(({ fixedCost }) => fixedCost !== undefined).map(({ name }) => name);
  const forced = candidates.length > 1 && chance(0.3);
  const options: ChainOptions = {
    singleSource: !apart && chance(0.2),
    keepStock: chance(0.3),
    partLoads: chance(0.25),
    shipMost: !apart && chance(0.3),
    ...(forced && (chance(0.5) ? { forcedOpen: [candidates[0]] } : { forcedShut: [candidates[0]] })),
    ...(candidates.length > 1 && chance(0.4) && { sites: pick([1, { most: 1 }, { least: candidates.length - 1 }]) }),
  };
  const sized = products.map((name) => ({ name, size: sometimes(0.6, () => pick([0.5, 1.5, 2, 3])) }));
  const keys = { ...(products.length > 0 && { products: sized }), ...(periods.length > 0 && { periods }) };
  return { chain: { places, routes, objective, ...keys }, options };
}

/** A seeded chain with tags, rules and priorities. With `apart` it has no rules, and supply is scarce. */
export function randomRules(seed: number, apart = false): { chain: SupplyChain; options: ChainOptions } {
  const { between, chance, pick } = seeded(seed + 1e6);
  const { chain, options } = randomChain(seed, apart);
  const scarce = (supply?: Varying) =>
    Array.isArray(supply) ? supply.map((entry) => ({ ...entry, value: Math.ceil(entry.value / 4) })) : supply;
  const places = chain.places.map((place, at) => ({
    ...place,
    supply: scarce(place.supply),
    shortageCost: chance(0.3) ? place.shortageCost : undefined,
    tags: { Region: at % 2 ? "North" : "South" },
    priority: chance(0.6) ? between(1, 2) : undefined,
    minFill: pick([undefined, 0, 0, 0.1]),
  }));
  const routes = chain.routes.map((route, at) => ({
    ...route,
    tags: { Mode: at % 2 ? "Road" : "Rail" },
    measures: { CO2: between(-1, 6) },
  }));
  const keys = [...(chain.products ? ["product"] : []), ...(chain.periods ? ["period"] : []), "to.Region"];
  const rules: Rule[] = [
    { measure: { count: "from" }, atMost: 2 },
    { each: ["to", pick(keys)], measure: { count: pick(["from", ...keys]) }, atMost: 1 },
    { each: [pick(keys)], where: { Mode: "Rail" }, measure: "share", ...pick([{ atLeast: 0.3 }, { atMost: 0.5 }]) },
    { measure: { sum: "CO2" }, atMost: between(50, 400) },
    { each: [pick(keys)], where: { Mode: ["Rail"] }, measure: "quantity", ...pick([{ atLeast: 3 }, { atMost: 12 }]) },
  ];
  const fair = chance(0.5);
  const chosen = apart || routes.length === 0 ? [] : rules.filter(() => chance(0.25));
  return {
    chain: { ...chain, places, routes },
    options: { ...options, fair, rules: chosen, wholeUnits: !fair && chance(0.4) },
  };
}
