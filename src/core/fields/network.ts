/** The fields of a network or a supply chain, of its places and routes, and of the options for solving it. */

import { attributeOf, type AttributeId, attributesWith } from "../model/attributes";
import {
  belongingIn,
  checkFields,
  type Fields,
  type Holder,
  isFlag,
  isFunction,
  isNumber,
  isNumeric,
  isObject,
  isText,
  maximising,
  type Misplaced,
  OBJECTIVE,
  objectiveIn,
} from "./check";

/** To a network, a chain's field such as `leadTime` is the caller's own. */
type Kind = "network" | "chain";

const SITE_RULES: Fields["own"] = {
  sites: (value) => isNumber(value) || (isObject(value) && ("least" in value || "most" in value)),
  singleSource: isFlag,
  forcedOpen: Array.isArray,
  forcedShut: Array.isArray,
};
const SEARCH = { seconds: isNumber, signal: isObject, onProgress: isFunction };
const CHAIN_RULES = {
  keepStock: isFlag,
  partLoads: isFlag,
  shipMost: isFlag,
  rules: Array.isArray,
  wholeUnits: isFlag,
  fair: isFlag,
};

/** What an attribute most likely stands for, when it is found on a place and is a route's, or the other way round. */
const STANDS_FOR: Partial<Record<AttributeId, readonly AttributeId[]>> = {
  capacity: ["throughput", "supply"],
  cost: ["unitCost", "fixedCost"],
  throughput: ["capacity"],
  unitCost: ["cost"],
};

/** It takes a network of any shape, and leaves the faults of that shape to be found. @throws ProblemError "invalid" */
export function checkNetworkFields(network: unknown, kind: Kind = "network"): void {
  if (!isObject(network)) return;
  const own = { places: Array.isArray, routes: Array.isArray, ...OBJECTIVE };
  const lists = kind === "chain" && { products: Array.isArray, periods: Array.isArray };
  checkFields([network], { own: { ...own, ...lists }, misplaced: maximising(network) }, () => `The ${kind}`);
  const { places, routes } = network;
  if (!Array.isArray(places) || !Array.isArray(routes)) return;
  const ofPlaces = idsOf("place", kind);
  const ofRoutes = idsOf("route", kind);
  checkFields(
    places,
    {
      own: {
        name: isText,
        ...(kind === "chain" && { priority: isNumber, minFill: isNumber }),
        ...byId(ofPlaces, () => isNumeric),
      },
      misplaced: byId(ofRoutes, onPlace),
    },
    (at) => (isText(places[at].name) ? `The place ${places[at].name}` : `Place ${at + 1}`),
  );
  let byName: Map<unknown, Holder | undefined> | undefined;
  const placeCalled = (name: unknown): Holder | undefined =>
    (byName ??= new Map(places.map((place) => [place?.name, place]))).get(name);
  const misplaced = byId(ofPlaces, (id) => onRoute(id, placeCalled));
  checkFields(
    routes,
    { own: { from: isText, to: isText, ...byId(ofRoutes, () => isNumeric) }, misplaced },
    (at) => `Route ${at + 1}`,
  );
}

/** Checks the options, and that none was put in the network. @throws ProblemError "invalid" */
export function checkNetworkOptions(network: unknown, options: unknown, kind: Kind = "network"): void {
  const rules = { ...SITE_RULES, ...(kind === "chain" && CHAIN_RULES) };
  checkFields(
    [options],
    { own: { ...rules, ...SEARCH }, misplaced: objectiveIn(network) },
    () => "The second argument",
  );
  const unset = {
    singleSource: false,
    keepStock: false,
    partLoads: false,
    shipMost: false,
    wholeUnits: false,
    fair: false,
  };
  const misplaced = belongingIn(options, rules, "the options, which are the second argument", unset);
  checkFields([network], { own: {}, misplaced }, () => `The ${kind}`);
}

function idsOf(owner: "place" | "route", kind: Kind): AttributeId[] {
  return attributesWith({ owner }).filter((id) => kind === "chain" || attributeOf(id).model === "network");
}

function byId<T>(ids: readonly AttributeId[], valueOf: (id: AttributeId) => T): Record<string, T> {
  return Object.fromEntries(ids.map((id) => [id, valueOf(id)]));
}

function onPlace(id: AttributeId): Misplaced {
  const meant = STANDS_FOR[id] ?? [];
  function isHeeded(value: unknown, place: Holder): boolean {
    if (id !== "capacity") return meant.some((field) => place[field] === value);
    // A plant's or a store's own record often has a capacity, from which its supply or demand was taken.
    return "throughput" in place || Number(place.supply ?? place.demand) <= Number(value);
  }
  return { fits: isNumeric, isHeeded, remedy: remedyFor(id) };
}

/** A row that was joined from a company's lists may repeat the numbers of the route's ends. */
function onRoute(id: AttributeId, placeCalled: (name: unknown) => Holder | undefined): Misplaced {
  const isHeeded = (value: unknown, route: Holder): boolean =>
    (STANDS_FOR[id] ?? []).some((field) => route[field] === value) ||
    [route.from, route.to].some((end) => placeCalled(end)?.[id] != null);
  return { fits: (value) => value !== 0 && isNumeric(value), isHeeded, remedy: remedyFor(id) };
}

function remedyFor(id: AttributeId): string {
  const meant = STANDS_FOR[id]?.map((field) => `"${field}"`).join(" or ");
  const advice = meant ? `Did you mean ${meant}?` : "Move it there, or rename it if it is your own.";
  return `"${id}" is a field of a ${attributeOf(id).owner}. ${advice}`;
}
