/** A company's year, as the benchmark and the tests of the supply chain plan it. */

import type { ChainPlace, ChainRoute, SupplyChain } from "../../src/core/chain/chain";

export interface Company {
  readonly plants: number;
  readonly depots: number;
  readonly customers: number;
  readonly products: number;
  readonly periods: number;
  /** Each product has limits of its own. Otherwise the products share them. */
  readonly apart?: boolean;
  /** The depots are candidates. */
  readonly sites?: boolean;
  /** The lanes from the plants are priced by the trip. */
  readonly trucks?: boolean;
}

/** Mulberry32. */
function random(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

const named = (count: number, word: string) => Array.from({ length: count }, (_, at) => `${word} ${at + 1}`);

/** Plants feed depots, and each customer its nearest few. Demand peaks above capacity, so stock is built ahead. */
export function company(shape: Company, seed: number): SupplyChain {
  const { apart, sites, trucks } = shape;
  const next = random(seed);
  const spots = (count: number, word: string) =>
    named(count, word).map((name) => ({ name, x: next() * 1000, y: next() * 1000 }));
  const plants = spots(shape.plants, "Plant");
  const depots = spots(shape.depots, "Depot");
  const towns = spots(shape.customers, "Town");
  const products = named(shape.products, "Product");
  const periods = named(shape.periods, "Month");
  const season = (at: number) => (periods.length > 1 ? 1 - 0.35 * Math.cos((2 * Math.PI * at) / periods.length) : 1);

  const customers = towns.map(({ name }) => ({
    name,
    shortageCost: 500,
    demand: products.flatMap((product) => {
      const base = 2 + next() * 20;
      return periods.map((period, at) => ({
        product,
        period,
        value: Math.round(base * season(at) * (0.8 + 0.4 * next())),
      }));
    }),
  }));
  const mean = customers.flatMap(({ demand }) => demand).reduce((sum, { value }) => sum + value, 0) / periods.length;
  const limit = (total: number) =>
    apart ? products.map((product) => ({ product, value: Math.round(total / products.length) })) : Math.round(total);
  const makers = plants.map(({ name }): ChainPlace => ({
    name,
    supply: limit(((1.1 + 0.15 * next()) * mean) / plants.length),
    productionCost: products.map((product) => ({ product, value: 20 + Math.round(next() * 30) })),
  }));
  const keepers = depots.map(({ name }): ChainPlace => ({
    name,
    throughput: limit(((sites ? 5 : 2.2) * mean) / depots.length),
    unitCost: 2,
    holdingCost: 1 + Math.round(next() * 8) / 4,
    ...(sites && { fixedCost: Math.round(((20 + 20 * next()) * mean * periods.length) / depots.length) }),
  }));

  const km = (a: (typeof towns)[0], b: (typeof towns)[0]) => Math.hypot(a.x - b.x, a.y - b.y);
  const trunk = plants.flatMap((plant) =>
    depots.map((depot): ChainRoute => {
      const byTrip = { cost: 0, tripCost: Math.round(150 + 1.3 * km(plant, depot)), tripSize: 33 };
      return {
        from: plant.name,
        to: depot.name,
        ...(trucks ? byTrip : { cost: Math.round(5 + km(plant, depot) / 25) }),
      };
    }),
  );
  const last = towns.flatMap((town) =>
    [...depots]
      .sort((a, b) => km(a, town) - km(b, town))
      .slice(0, sites ? 6 : 3)
      .map((depot) => ({ from: depot.name, to: town.name, cost: Math.round(3 + km(depot, town) / 8) })),
  );
  return {
    products: products.map((name) => ({ name })),
    periods,
    places: [...makers, ...keepers, ...customers],
    routes: [...trunk, ...last],
  };
}
