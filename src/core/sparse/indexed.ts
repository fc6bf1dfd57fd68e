/** Checks a caller's network and takes it into columns. Each error names the place or the route at fault. */

import { ProblemError } from "../errors";
import { countText } from "../format";
import { tidy } from "../model/decimals";
import { shown } from "../phrases";
import {
  type IndexedNetwork,
  MAX_NETWORK_PLACES,
  MAX_NETWORK_ROUTES,
  type Network,
  type NetworkPosition,
  type Place,
  type Route,
} from "./network";
import { newDoubles, newInts } from "./scratch";

type PlaceColumns = Omit<IndexedNetwork, keyof RouteColumns | "objective">;
type RouteColumns = Pick<IndexedNetwork, "from" | "to" | "cost" | "capacity" | "minimum">;

const FINITE = "Give a finite number.";
const AMOUNT = "Give a finite number, zero or more.";
const LIMIT = "Give a number, zero or more, or Infinity for no limit.";

/** @throws ProblemError "invalid" or "too-large" */
export function indexNetwork(network: Network): IndexedNetwork {
  checkShape(network);
  const index = new Map<string, number>();
  const places = readPlaces(network.places, index);
  return { objective: network.objective ?? "min", ...places, ...readRoutes(network.routes, index) };
}

function checkShape(network: Network): void {
  if (typeof network !== "object" || network === null) {
    throw new ProblemError("invalid", `The network is ${shown(network)}. Give an object with places and routes.`);
  }
  const { places, routes, objective } = network;
  if (!Array.isArray(places) || places.length === 0) {
    throw new ProblemError("invalid", "The places must be a list of at least one place.");
  }
  if (!Array.isArray(routes)) throw new ProblemError("invalid", "The routes must be a list.");
  checkNetworkSize(places.length, routes.length);
  if (objective != null && objective !== "min" && objective !== "max") {
    throw new ProblemError("invalid", `The objective is ${shown(objective)}. Use "min" or "max".`);
  }
}

/** @throws ProblemError "too-large" */
export function checkNetworkSize(places: number, routes: number): void {
  for (const [noun, count, limit] of [
    ["routes", routes, MAX_NETWORK_ROUTES],
    ["places", places, MAX_NETWORK_PLACES],
  ] as const) {
    if (count <= limit) continue;
    const fault = `The network has ${countText(count)} ${noun}, and the limit is ${countText(limit)}`;
    throw new ProblemError("too-large", `${fault}. Leave out unlikely routes, or group nearby places.`);
  }
}

function readPlaces(places: readonly Place[], index: Map<string, number>): PlaceColumns {
  const column = (): Float64Array => newDoubles(places.length);
  const [supply, demand, unitCost] = [column(), column(), column()];
  const [throughput, shortageCost, fixedCost] = [column(), column(), column()];
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (typeof place?.name !== "string" || place.name === "") {
      throw invalid({ place: at, field: "name" }, `Place ${at + 1} has no name. Give each place a name, as text.`);
    }
    if (index.set(place.name, at).size === at) {
      const first = places.findIndex(({ name }) => name === place.name);
      const fault = `Places ${first + 1} and ${at + 1} are both called ${JSON.stringify(place.name)}`;
      throw invalid({ place: at, field: "name" }, `${fault}. Merge them, or rename one.`);
    }
    const supplied = place.supply ?? 0;
    const demanded = place.demand ?? 0;
    const paid = place.unitCost ?? 0;
    const limit = place.throughput ?? Infinity;
    const penalty = place.shortageCost ?? Infinity;
    if (!isLimit(supplied)) throw badPlace(place, at, "supply", LIMIT);
    if (!isAmount(demanded)) throw badPlace(place, at, "demand", AMOUNT);
    if (!Number.isFinite(paid)) throw badPlace(place, at, "unitCost", FINITE);
    if (!isLimit(limit)) throw badPlace(place, at, "throughput", LIMIT);
    if (!isLimit(penalty)) throw badPlace(place, at, "shortageCost", AMOUNT);
    if (place.fixedCost != null && !Number.isFinite(place.fixedCost)) throw badPlace(place, at, "fixedCost", FINITE);
    supply[at] = supplied;
    demand[at] = demanded;
    unitCost[at] = paid;
    throughput[at] = limit;
    shortageCost[at] = penalty;
    fixedCost[at] = place.fixedCost ?? NaN;
  }
  return { names: places.map(({ name }) => name), supply, demand, unitCost, throughput, shortageCost, fixedCost };
}

function readRoutes(routes: readonly Route[], index: Map<string, number>): RouteColumns {
  const count = routes.length;
  const [from, to] = [newInts(count), newInts(count)];
  const [cost, capacity, minimum] = [newDoubles(count), newDoubles(count), newDoubles(count)];
  for (let at = 0; at < count; at++) {
    const route = routes[at];
    if (typeof route !== "object" || route === null) {
      throw invalid({ route: at, field: "from" }, `Route ${at + 1} is ${shown(route)}. Give it from, to and cost.`);
    }
    from[at] = index.get(route.from) ?? -1;
    to[at] = index.get(route.to) ?? -1;
    if (from[at] < 0) throw unknownPlace(route, at, "from");
    if (to[at] < 0) throw unknownPlace(route, at, "to");
    const most = route.capacity ?? Infinity;
    const least = route.minimum ?? 0;
    if (!Number.isFinite(route.cost)) throw badRoute(route, at, "cost", "Give a finite number, or remove the route.");
    if (!isLimit(most)) throw badRoute(route, at, "capacity", LIMIT);
    if (!isAmount(least)) throw badRoute(route, at, "minimum", AMOUNT);
    if (least > most && tidy(least) > tidy(most)) {
      throw badRoute(route, at, "minimum", `The route's capacity is only ${most}: raise it, or lower the minimum.`);
    }
    cost[at] = route.cost;
    capacity[at] = most;
    minimum[at] = Math.min(least, most);
  }
  return { from, to, cost, capacity, minimum };
}

function isLimit(value: unknown): boolean {
  return typeof value === "number" && value >= 0;
}

function isAmount(value: unknown): boolean {
  return isLimit(value) && value !== Infinity;
}

function badPlace(place: Place, at: number, field: keyof Place, remedy: string): ProblemError {
  const noun = field.replace("Cost", " cost");
  return invalid({ place: at, field }, `The ${noun} of ${place.name} is ${shown(place[field])}. ${remedy}`);
}

function badRoute(route: Route, at: number, field: keyof Route, remedy: string): ProblemError {
  const subject = `The ${field} of route ${at + 1}, ${route.from} to ${route.to},`;
  return invalid({ route: at, field }, `${subject} is ${shown(route[field])}. ${remedy}`);
}

function unknownPlace(route: Route, at: number, field: "from" | "to"): ProblemError {
  const name = route[field];
  const fault =
    typeof name === "string"
      ? `Route ${at + 1} runs ${field} ${JSON.stringify(name)}, which is not among the places. Add it, or correct the name.`
      : `The "${field}" of route ${at + 1} is ${shown(name)}. Give the name of a place, as text.`;
  return invalid({ route: at, field }, fault);
}

function invalid(networkPosition: NetworkPosition, message: string): ProblemError {
  return new ProblemError("invalid", message, { networkPosition });
}
