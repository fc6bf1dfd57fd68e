import type { Network } from "../../../src/core/sparse/network";
import { solveNetwork } from "../../../src/core/sparse/solve";
import type { Random } from "../../support/random";

/** The best total over every subset of sites and, under single sourcing, every choice of suppliers. */
export function bestByTrial(network: Network, { sites, singleSource, forcedOpen = [], forcedShut = [] }: never) {
  const sign = network.objective === "max" ? -1 : 1;
  const candidates = network.places.filter(({ fixedCost }) => fixedCost !== undefined);
  const { least = 0, most = Infinity } = typeof sites === "number" ? { least: sites, most: sites } : (sites ?? {});
  let best = Infinity;
  for (let mask = 0; mask < 2 ** candidates.length; mask++) {
    const open = candidates.filter((_, at) => mask & (1 << at));
    const isOpen = (name) => open.some((site) => site.name === name);
    if (open.length < least || open.length > most || !forcedOpen.every(isOpen) || forcedShut.some(isOpen)) continue;
    const fixed = open.reduce((sum, { fixedCost }) => sum + fixedCost, 0);
    const places = network.places.map(({ fixedCost, ...place }) =>
      fixedCost === undefined || isOpen(place.name) ? place : { ...place, throughput: 0 },
    );
    for (const routes of singleSource ? singleSourcings(network) : [network.routes]) {
      try {
        best = Math.min(best, fixed + sign * solveNetwork({ ...network, places, routes }).total);
      } catch (error) {
        if (error.code !== "infeasible") throw error;
      }
    }
  }
  return best === Infinity ? null : sign * best;
}

function singleSourcings({ places, routes }: Network) {
  let choices = [routes];
  for (const { name } of places.filter(({ demand }) => demand > 0)) {
    const feeds = (route) => route.to === name && route.from !== name;
    const feeders = [...new Set(routes.filter(feeds).map(({ from }) => from))];
    if (feeders.length < 2) continue;
    const only = (kept, feeder) => kept.filter((route) => !feeds(route) || route.from === feeder);
    choices = choices.flatMap((kept) => feeders.map((feeder) => only(kept, feeder)));
  }
  return choices.filter((kept) => routes.every((route) => !route.minimum || kept.includes(route)));
}

/** Sites that ship straight to customers, with every field that such a problem may have. */
export function randomStage({ between, chance, pick }: Random, sites: number, customers: number): Network {
  const objective = chance(0.2) ? "max" : "min";
  const [unit, dearest] = [pick([1, 1, 0.1, 1 / 3, 1e6]), pick([2, 30])];
  const sellers = Array.from({ length: sites }, (_, at) => ({
    name: `W${at}`,
    supply: chance(0.15) ? Infinity : unit * between(2, 12) * customers,
    ...(chance(0.9) && { fixedCost: unit * (chance(0.1) ? between(-5, 0) : between(0, 40) * customers) }),
    ...(chance(0.2) && { unitCost: between(0, 3) }),
    ...(chance(0.1) && { throughput: unit * between(0, 8) * customers }),
  }));
  const buyers = Array.from({ length: customers }, (_, at) => ({
    name: `C${at}`,
    demand: unit * between(0, 25),
    ...(chance(0.15) && { shortageCost: between(0, 40) }),
  }));
  const routes = sellers.flatMap((from) =>
    buyers.flatMap((to) =>
      Array.from({ length: pick([0, 1, 1, 1, 1, 1, 1, 2]) }, () => ({
        from: from.name,
        to: to.name,
        cost: between(0, dearest),
        ...(chance(0.1) && { capacity: unit * between(0, 20) }),
      })),
    ),
  );
  return { places: [...sellers, ...buyers], routes, objective };
}

export function randomRules({ between, chance, pick }: Random, { places }: Network) {
  const names = places.filter(({ fixedCost }) => fixedCost !== undefined).map(({ name }) => name);
  const count = between(1, Math.max(1, names.length - 1));
  return {
    sites: pick([undefined, undefined, undefined, count, { least: count }, { most: count }]),
    forcedOpen: names.slice(0, chance(0.15) ? 1 : 0),
    forcedShut: names.slice(1, chance(0.15) ? 2 : 1),
  };
}
