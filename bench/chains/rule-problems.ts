/** The benchmark's seeded tender and shortage. */

import type { ChainOptions, Network, SupplyChain } from "../../src";
import { seeded } from "../../test/support/random";

/**
 * Each carrier bids on most lanes, at its own level of rates, and for part of a lane's loads or all. The incumbents are
 * the first few carriers, and keep a fifth of their lanes. At most a quarter of the carriers win, and two on a lane.
 */
export function tender(lanes: number, carriers: number, seed: number): { chain: SupplyChain; options: ChainOptions } {
  const { next, between, chance } = seeded(seed);
  const winners = Math.round(carriers / 4);
  const loads = Array.from({ length: lanes }, (_, at) => ({ name: `Lane ${at + 1}`, demand: between(20, 400) }));
  const total = loads.reduce((sum, { demand }) => sum + demand, 0);
  const bidders = Array.from({ length: carriers }, (_, at) => ({
    name: `Carrier ${at + 1}`,
    supply: Math.round(((1.2 + next()) * total) / winners),
    level: 0.92 + 0.16 * next(),
  }));
  const routes = loads.flatMap(({ name: to, demand }) => {
    const rate = between(300, 2000);
    const incumbent = between(0, Math.floor(winners / 2) - 1);
    return bidders.flatMap(({ name: from, level }, at) => {
      if (at !== incumbent && !chance(0.75)) return [];
      const capacity = at === incumbent || chance(0.6) ? demand : Math.ceil(demand * (0.4 + 0.5 * next()));
      const tags = { Incumbent: at === incumbent ? "yes" : "no" };
      return { from, to, cost: Math.round(rate * level * (0.85 + 0.3 * next())), capacity, tags };
    });
  });
  const rules: ChainOptions["rules"] = [
    { measure: { count: "from" }, atMost: winners },
    { each: ["to"], measure: { count: "from" }, atMost: 2 },
    { each: ["to"], where: { Incumbent: "yes" }, measure: "share", atLeast: 0.2 },
  ];
  const places = [...bidders.map(({ name, supply }) => ({ name, supply })), ...loads];
  return { chain: { places, routes }, options: { rules, wholeUnits: true } };
}

/** Each customer can be served by its three nearest plants, which together have about `cover` of the demand. */
export function shortage(customers: number, plants: number, cover: number, seed: number): Network {
  const { next, between } = seeded(seed);
  const spots = (count: number, word: string) =>
    Array.from({ length: count }, (_, at) => ({ name: `${word} ${at + 1}`, x: next(), y: next() }));
  const makers = spots(plants, "Plant");
  const buyers = spots(customers, "Customer");
  const routes = buyers.flatMap((to) =>
    makers
      .map((from) => ({
        from: from.name,
        to: to.name,
        cost: Math.ceil(1000 * Math.hypot(from.x - to.x, from.y - to.y)),
      }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, 3),
  );
  const supplies = makers.map(({ name }) => ({
    name,
    supply: Math.round((cover * (0.5 + next()) * 55 * customers) / plants),
  }));
  return { places: [...supplies, ...buyers.map(({ name }) => ({ name, demand: between(10, 100) }))], routes };
}
