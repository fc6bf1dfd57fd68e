/** Checks a caller's network and takes it into columns. Each error names the place or the route at fault. */

import { ProblemError } from "../errors";
import { checkNetworkFields } from "../fields/network";
import { fieldsAmong } from "../fields/present";
import { countText } from "../format";
import { ATTRIBUTES, attributesWith, DOMAINS } from "../model/attributes";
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
/** Each place by its name. The keys of an object are interned, which makes it twice as quick to search as a Map. */
type PlaceIndex = Record<string, number | undefined>;

const PLACE_ATTRIBUTES = attributesWith({ owner: "place", model: "network" });

/** @throws ProblemError "invalid" or "too-large" */
export function indexNetwork(network: Network): IndexedNetwork {
  checkNetworkFields(network);
  checkShape(network);
  const index: PlaceIndex = Object.create(null);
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

function readPlaces(places: readonly Place[], index: PlaceIndex): PlaceColumns {
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (typeof place?.name !== "string" || place.name === "") {
      throw invalid({ place: at, field: "name" }, `Place ${at + 1} has no name. Give each place a name, as text.`);
    }
    const first = (index[place.name] ??= at);
    if (first !== at) {
      const fault = `Places ${first + 1} and ${at + 1} are both called ${JSON.stringify(place.name)}`;
      throw invalid({ place: at, field: "name" }, `${fault}. Merge them, or rename one.`);
    }
  }
  const isGiven = fieldsAmong(places);
  const columns = PLACE_ATTRIBUTES.map((id) => [
    id,
    isGiven(id) ? readPlaceColumn(places, id) : newDoubles(places.length).fill(ATTRIBUTES[id].absent),
  ]);
  return { names: places.map(({ name }) => name), ...Object.fromEntries(columns) };
}

function readPlaceColumn(places: readonly Place[], id: (typeof PLACE_ATTRIBUTES)[number]): Float64Array {
  const { noun, unit, domain, absent } = ATTRIBUTES[id];
  const { has } = DOMAINS[domain];
  const column = newDoubles(places.length);
  for (let at = 0; at < places.length; at++) {
    const value: unknown = places[at][id];
    if (value == null) column[at] = absent;
    else if (has(value)) column[at] = value;
    else {
      // An endless cost is accepted, but it is no limit, so the remedy does not offer it.
      const { remedy } = DOMAINS[domain === "limit" && unit !== "quantity" ? "amount" : domain];
      throw invalid({ place: at, field: id }, `The ${noun} of ${places[at].name} is ${shown(value)}. ${remedy}`);
    }
  }
  return column;
}

function readRoutes(routes: readonly Route[], index: PlaceIndex): RouteColumns {
  const count = routes.length;
  const from = newInts(count);
  const to = newInts(count);
  const cost = newDoubles(count);
  const capacity = newDoubles(count);
  const minimum = newDoubles(count);
  // There may be millions of routes, so their attributes are read by name, and not in a loop over the table.
  const capacities = DOMAINS[ATTRIBUTES.capacity.domain];
  const minimums = DOMAINS[ATTRIBUTES.minimum.domain];
  for (let at = 0; at < count; at++) {
    const route = routes[at];
    if (typeof route !== "object" || route === null) {
      throw invalid({ route: at, field: "from" }, `Route ${at + 1} is ${shown(route)}. Give it from, to and cost.`);
    }
    from[at] = typeof route.from === "string" ? (index[route.from] ?? -1) : -1;
    to[at] = typeof route.to === "string" ? (index[route.to] ?? -1) : -1;
    if (from[at] < 0) throw unknownPlace(route, at, "from");
    if (to[at] < 0) throw unknownPlace(route, at, "to");
    const most = route.capacity ?? ATTRIBUTES.capacity.absent;
    const least = route.minimum ?? ATTRIBUTES.minimum.absent;
    if (!Number.isFinite(route.cost)) throw badRoute(route, at, "cost", "Give a finite number, or remove the route.");
    if (!capacities.has(most)) throw badRoute(route, at, "capacity", capacities.remedy);
    if (!minimums.has(least)) throw badRoute(route, at, "minimum", minimums.remedy);
    if (least > most && tidy(least) > tidy(most)) {
      throw badRoute(route, at, "minimum", `The route's capacity is only ${most}: raise it, or lower the minimum.`);
    }
    cost[at] = route.cost;
    capacity[at] = most;
    minimum[at] = Math.min(least, most);
  }
  return { from, to, cost, capacity, minimum };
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
