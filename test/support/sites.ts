import type { Network } from "../../src/core/sparse/network";
import { seeded } from "./random";

/**
 * Sites and customers at random points of the unit square, in the manner of the usual benchmarks: fixed costs grow with
 * the root of the capacity, and the capacities add up to `ratio` times the demand.
 */
export function scatteredSites(seed: number, sites: number, customers: number, ratio = 5): Network {
  const { next, between } = seeded(seed);
  const point = () => ({ x: next(), y: next() });
  const buyers = Array.from({ length: customers }, (_, at) => ({
    name: `C${at + 1}`,
    demand: between(5, 35),
    ...point(),
  }));
  const sellers = Array.from({ length: sites }, (_, at) => ({
    name: `W${at + 1}`,
    size: between(10, 160),
    ...point(),
  }));
  const scale =
    (ratio * buyers.reduce((sum, { demand }) => sum + demand, 0)) / sellers.reduce((sum, { size }) => sum + size, 0);
  const places = sellers.map(({ name, size }) => {
    const supply = Math.round(size * scale);
    return { name, supply, fixedCost: Math.round(between(0, 90) + between(100, 110) * Math.sqrt(supply)) };
  });
  const routes = sellers.flatMap((from) =>
    buyers.map((to) => ({
      from: from.name,
      to: to.name,
      cost: Math.round(1000 * Math.hypot(from.x - to.x, from.y - to.y)) / 100,
    })),
  );
  return { places: [...places, ...buyers.map(({ name, demand }) => ({ name, demand }))], routes };
}
