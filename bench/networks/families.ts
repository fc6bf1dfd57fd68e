/** The benchmark's seeded networks. Each has a plan, because its limits are drawn around one. */

import type { Network, Place, Route } from "../../src/core/sparse/network";
import { seeded } from "../../test/support/random";

export interface NamedNetwork {
  name: string;
  build(): Network;
}

/**
 * Places at random points of a square. Each is fed by `feeders[tier - 1]` places of the tier before: the nearest, at
 * their distance, or else any, at a random cost. Supplies and throughputs have about a fifth to spare.
 */
function tiered(sizes: number[], feeders: number[], nearest: boolean): Network {
  const { next, between } = seeded(sizes.length);
  const tiers = sizes.map((size, tier) =>
    Array.from({ length: size }, (_, at) => ({
      name: `Tier ${tier + 1} place ${at + 1}`,
      x: next(),
      y: next(),
      load: 0,
    })),
  );
  const last = sizes.length - 1;
  const routes: Route[] = [];
  for (const customer of tiers[last]) customer.load = between(1, 100);
  for (let tier = last; tier > 0; tier--) {
    const before = tiers[tier - 1];
    for (const to of tiers[tier]) {
      const distance = (from: typeof to) => Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2);
      const chosen = nearest ? least(before, feeders[tier - 1], distance) : [];
      while (chosen.length < feeders[tier - 1]) {
        const from = before[between(0, before.length - 1)];
        if (!chosen.includes(from)) chosen.push(from);
      }
      chosen[between(0, chosen.length - 1)].load += to.load;
      for (const from of chosen) {
        routes.push({
          from: from.name,
          to: to.name,
          cost: nearest ? Math.ceil(1e4 * distance(from)) : between(1, 1000),
        });
      }
    }
  }
  const places = tiers.flatMap((members, tier) =>
    members.map(({ name, load }): Place => {
      if (tier === last) return { name, demand: load };
      const limit = Math.ceil(load * (1 + 0.4 * next()));
      return tier === 0 ? { name, supply: limit } : { name, throughput: limit, unitCost: between(0, 50) };
    }),
  );
  return { places, routes: routes.reverse() };
}

function least<T>(items: readonly T[], count: number, sizeOf: (item: T) => number): T[] {
  const kept: { item: T; size: number }[] = [];
  for (const item of items) {
    const size = sizeOf(item);
    if (kept.length === count && size >= kept[count - 1].size) continue;
    kept.push({ item, size });
    kept.sort((a, b) => a.size - b.size).splice(count);
  }
  return kept.map(({ item }) => item);
}

/** Eight routes leave each place: seven at random, with capacities, and one dear and unlimited round a ring. */
function mesh(size: number, terminals: number, amount: number): Network {
  const { between } = seeded(size);
  const places = Array.from({ length: size }, (_, at) => ({ name: `Node ${at + 1}`, supply: 0, demand: 0 }));
  for (let pair = 0; pair < terminals; pair++) {
    const quantity = between(1, 2 * amount);
    places[between(0, size - 1)].supply += quantity;
    places[between(0, size - 1)].demand += quantity;
  }
  const routes = places.flatMap(({ name: from }, at): Route[] => [
    { from, to: places[(at + 1) % size].name, cost: 10_000 },
    ...Array.from({ length: 7 }, () => {
      const to = places[(at + between(1, size - 1)) % size].name;
      return { from, to, cost: between(1, 10_000), capacity: between(1, 1000) };
    }),
  ]);
  return { places, routes };
}

export const HEADLINE_NETWORKS: NamedNetwork[] = [
  { name: "2,000 x 20,000, nearest", build: () => tiered([2000, 20_000], [5], true) },
  { name: "50 x 200 x 20,000, nearest", build: () => tiered([50, 200, 20_000], [50, 5], true) },
  { name: "20 x 100 x 1,000 x 50,000, nearest", build: () => tiered([20, 100, 1000, 50_000], [20, 10, 4], true) },
  { name: "mesh of 16,000", build: () => mesh(16_000, 126, 1000) },
  { name: "mesh of 65,000", build: () => mesh(65_000, 255, 1000) },
];

export const OTHER_NETWORKS: NamedNetwork[] = [
  { name: "2,000 x 20,000, random", build: () => tiered([2000, 20_000], [5], false) },
  { name: "50 x 200 x 20,000, random", build: () => tiered([50, 200, 20_000], [50, 5], false) },
  { name: "20 x 100 x 1,000 x 50,000, random", build: () => tiered([20, 100, 1000, 50_000], [20, 10, 4], false) },
  { name: "mesh of 16,000, half of them terminals", build: () => mesh(16_000, 4000, 100) },
  { name: "5 x 10 x 100, nearest", build: () => tiered([5, 10, 100], [5, 5], true) },
];

export const LARGEST_NETWORK: NamedNetwork = {
  name: "100 x 1,000 x 200,000, random",
  build: () => tiered([100, 1000, 200_000], [10, 5], false),
};
