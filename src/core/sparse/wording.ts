/** Words a network's bottleneck, or its cycle that pays without limit, with the names of the places. */

import { preciseText } from "../format";
import { joined, listOf } from "../phrases";
import type { Bottleneck } from "./bottleneck";
import type { IndexedNetwork } from "./network";

export function explainBottleneck(network: IndexedNetwork, why: Bottleneck): string {
  const sentences = why.kind === "demand" ? tooLittle(network, why) : tooMuch(network, why);
  return ["No plan exists.", ...sentences].join(" ");
}

function tooLittle(network: IndexedNetwork, why: Bottleneck): string[] {
  const { names, supply, demand, shortageCost } = network;
  const needy = why.places.filter((place) => why.canShipLess && demand[place] > 0 && shortageCost[place] === Infinity);
  const suppliers = why.places.filter((place) => supply[place] > 0);
  const needs = [listOf(needy, (place) => names[place]), routeLimits(network, why.minimums, "minimum")].filter(Boolean);
  const [need, them] = needy.length + why.minimums.length === 1 ? ["needs", "it"] : ["need", "them"];
  const limits = [placeLimits(network, suppliers, "supply"), ...waysThrough(network, why)].filter(Boolean);
  const limit =
    limits.length === 0
      ? `no route brings ${them} any supply`
      : `at most ${preciseText(why.available)} can reach ${them}, within ${limits.join(", and ")}`;
  const subject = needs.join(", and ").replace(/^the minimum/, needy.length > 0 ? "$&" : "The minimum");
  return [
    `${subject} ${need} ${preciseText(why.needed)}, but ${limit}: ${preciseText(why.shortfall)} short.`,
    remedy(why, suppliers.length > 0 && "add supply", needy.length > 0 && "give the demand a shortage cost"),
  ];
}

function tooMuch(network: IndexedNetwork, why: Bottleneck): string[] {
  const keepers = why.places.filter((place) => network.demand[place] > 0);
  const limits = [placeLimits(network, keepers, "demand"), ...waysThrough(network, why)].filter(Boolean);
  const limit =
    limits.length === 0
      ? "none of it can be kept or passed on"
      : `only ${preciseText(why.available)} can be kept or passed on, within ${limits.join(", and ")}`;
  const forced = `${preciseText(why.needed)} must arrive, because of ${routeLimits(network, why.minimums, "minimum")}`;
  return [`${forced}, but ${limit}: ${preciseText(why.shortfall)} too much.`, remedy(why, "add demand there")];
}

function waysThrough(network: IndexedNetwork, why: Bottleneck): string[] {
  return [placeLimits(network, why.throughputs, "throughput"), routeLimits(network, why.capacities, "capacity")];
}

function placeLimits(
  network: IndexedNetwork,
  places: readonly number[],
  field: "supply" | "demand" | "throughput",
): string {
  const list = listOf(places, (place) => `${network.names[place]} (${preciseText(network[field][place])})`);
  return list && `the ${field} of ${list}`;
}

function routeLimits(network: IndexedNetwork, routes: readonly number[], field: "capacity" | "minimum"): string {
  const { names, from, to } = network;
  const list = listOf(
    routes,
    (route) => `${names[from[route]]} to ${names[to[route]]} (${preciseText(network[field][route])})`,
  );
  return list && `the ${field} of ${list}`;
}

function remedy(why: Bottleneck, ...others: (string | false)[]): string {
  const remedies = [
    "Add a route",
    why.capacities.length > 0 && "raise a capacity",
    why.throughputs.length > 0 && "raise a throughput",
    why.minimums.length > 0 && "lower a minimum",
    ...others,
  ];
  return `${joined(
    remedies.filter((words) => words !== false),
    "or",
  )}.`;
}

const LONGEST_CYCLE = 8;

export function explainCycle(network: IndexedNetwork, cycle: readonly number[]): string {
  const { names, from, cost, unitCost, objective } = network;
  const sign = objective === "max" ? 1 : -1;
  const gain = cycle.reduce((total, route) => total + sign * cost[route] - unitCost[from[route]], 0);
  const stops = cycle.slice(0, LONGEST_CYCLE).map((route) => names[from[route]]);
  if (cycle.length > LONGEST_CYCLE) stops.push(`${cycle.length - LONGEST_CYCLE} more`);
  const round = [...stops, stops[0]].join(" to ");
  const pays = `${objective === "max" ? "earns" : "saves"} ${preciseText(gain)}`;
  return (
    `There is no best plan. Each unit sent round ${round} ${pays}, and nothing limits how many go round. ` +
    "Check the signs of those routes, or give one of them a capacity."
  );
}
