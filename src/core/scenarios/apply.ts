/** Applies a scenario's edits to a copy of a supply chain. A network is one, and a table takes part as its network. */

import type { ChainPlace, ChainRoute, Keys, SupplyChain, Varying } from "../chain/chain";
import { ProblemError } from "../errors";
import { numberText } from "../format";
import { attributeOf, type AttributeId } from "../model/attributes";
import type { Edit, NumberEdit, PlaceNumber, RouteEnds } from "./scenario";
import { changed, entriesOf } from "./varying";
import { keysText } from "./wording";

/**
 * Every place and route keeps its position, so the plans before and after can be compared item by item. A network stays
 * a network, since it has no product, period or stock for an edit to name.
 * @throws ProblemError "invalid" when an edit names something that the problem does not have.
 */
export function applyEdits<Chain extends SupplyChain>(chain: Chain, edits: readonly Edit[]): Chain {
  return edits.reduce<SupplyChain>(applyEdit, chain) as Chain;
}

function applyEdit(chain: SupplyChain, stated: Edit): SupplyChain {
  const keys = keysIn(chain, stated);
  const edit = { ...stated, ...keys };
  const isWhole = keys.product === undefined && keys.period === undefined;
  if (edit.action !== "close") {
    checkValue(edit);
    return edit.subject === "cost" ? changeCosts(chain, edit) : changePlaces(chain, edit);
  }
  if (edit.subject === "route") return changeRoutes(chain, edit, isWhole ? closed : closedFor(chain, keys));
  const place = placeNamed(chain, edit.place);
  return isWhole ? closePlace(chain, place) : pausePlace(chain, place, keys);
}

function invalid(message: string): never {
  throw new ProblemError("invalid", message);
}

/** @throws ProblemError "invalid" for a value that no problem could take. */
export function checkValue({ subject, action, value }: NumberEdit): void {
  if (!Number.isFinite(value)) invalid("A change has no number. Enter one.");
  const mayBeNegative = action === "set" && attributeOf(subject).unit === "money per unit";
  if (value < 0 && !mayBeNegative) {
    invalid(action === "set" ? `The new value, ${numberText(value)}, is negative. Enter 0 or more.` : TOO_DEEP);
  }
}

const TOO_DEEP = "A number cannot fall by more than 100%. Enter a smaller change.";

const keyOf = (name: string): string => name.normalize("NFKC").trim().toLowerCase();

/** Finds what an edit names. A name that has only changed its letter case or its Unicode form still counts. */
function indexOf(names: readonly string[], name: string, noun: string): number {
  const alike = names.includes(name) ? [name] : names.filter((other) => keyOf(other) === keyOf(name));
  if (alike.length !== 1) invalid(`"${name}" is no longer among the ${noun}s. Choose another ${noun}.`);
  return names.indexOf(alike[0]);
}

function placeNamed({ places }: SupplyChain, name: string): ChainPlace {
  return places[
    indexOf(
      places.map((place) => place.name),
      name,
      "place",
    )
  ];
}

/** The edit's product and period, as the chain spells them. */
function keysIn({ products = [], periods = [] }: SupplyChain, { product, period }: Keys): Keys {
  const names = products.map(({ name }) => name);
  return {
    ...(product !== undefined && { product: names[indexOf(names, product, "product")] }),
    ...(period !== undefined && { period: periods[indexOf(periods, period, "period")] }),
  };
}

/** Whether a change to all places covers this one. It would be no use to give every customer a supply. */
export function hasNumber(place: ChainPlace, subject: PlaceNumber): boolean {
  return entriesOf(place[subject]).some(({ value }) => value !== 0 || subject === "fixedCost");
}

function changePlaces(chain: SupplyChain, edit: Extract<NumberEdit, { subject: PlaceNumber }>): SupplyChain {
  const { subject } = edit;
  const { noun, variesBy, model } = attributeOf(subject);
  if (variesBy.length === 0 && keysText(edit)) invalid(`A ${noun} is for all products and periods. Name neither.`);
  const named = edit.place === undefined ? undefined : placeNamed(chain, edit.place);
  const mayAdd =
    named !== undefined && (model === "network" || chain.places.some((place) => place[subject] !== undefined));
  const places = chain.places.map((place) => {
    const isCovered = named ? place === named : hasNumber(place, subject);
    const value = isCovered ? changed(place[subject], subject, edit, { chain, name: place.name, mayAdd }) : undefined;
    return value === undefined ? place : { ...place, [subject]: value };
  });
  if (places.some((place, at) => place !== chain.places[at])) return { ...chain, places };
  const what = `${noun}${keysText(edit)}`;
  return invalid(
    mayAdd
      ? `"${named.name}" has no ${what} to scale. Set one instead.`
      : `No place has a ${what}. Remove that change.`,
  );
}

function changeCosts(chain: SupplyChain, edit: Extract<NumberEdit, { subject: "cost" }>): SupplyChain {
  return changeRoutes(chain, edit, (route) => {
    const cost = changed(route.cost, "cost", edit, { chain, name: route.from, mayAdd: false });
    return cost === undefined ? route : { ...route, cost };
  });
}

/** `change` gives back the route itself where it has nothing to change. */
function changeRoutes(
  chain: SupplyChain,
  ends: RouteEnds & Keys,
  change: (route: ChainRoute) => ChainRoute,
): SupplyChain {
  const [from, to] = [ends.from, ends.to].map((name) => (name === undefined ? name : placeNamed(chain, name).name));
  const isCovered = (route: ChainRoute): boolean =>
    (from ?? route.from) === route.from && (to ?? route.to) === route.to;
  const routes = chain.routes.map((route) => (isCovered(route) ? change(route) : route));
  if (routes.some((route, at) => route !== chain.routes[at])) return { ...chain, routes };
  const where = `${from === undefined ? "" : ` from "${from}"`}${to === undefined ? "" : ` to "${to}"`}`;
  return invalid(`There is no open route${where}${keysText(ends)}. Choose another route.`);
}

/** Makes a limit 0 for a product or a period. Leaving one out means no limit, or none of it, so only the first is added. */
function zeroed(chain: SupplyChain, keys: Keys, id: AttributeId, old: Varying | undefined): Varying | undefined {
  const mayAdd = attributeOf(id).absent === Infinity || (id === "supply" && old !== undefined);
  return changed(old, id, { ...keys, action: mayAdd ? "set" : "scale", value: 0 }, { chain, name: "", mayAdd }) ?? old;
}

const closed = (route: ChainRoute): ChainRoute => ({ ...route, capacity: 0, minimum: 0 });

const closedFor =
  (chain: SupplyChain, keys: Keys) =>
  (route: ChainRoute): ChainRoute => ({
    ...route,
    capacity: zeroed(chain, keys, "capacity", route.capacity),
    minimum: zeroed(chain, keys, "minimum", route.minimum),
  });

const sends = ({ routes }: SupplyChain, place: ChainPlace): boolean =>
  hasNumber(place, "supply") || routes.some(({ from }) => from === place.name);

function replaced(chain: SupplyChain, place: ChainPlace, change: (route: ChainRoute) => ChainRoute): SupplyChain {
  return {
    ...chain,
    places: chain.places.map((other) => (other.name === place.name ? place : other)),
    routes: chain.routes.map(change),
  };
}

/**
 * A closed plant or warehouse makes and sends nothing, and pays no fixed cost, but what is needed there is still needed,
 * and its opening stock stays. A place that only receives is a customer, and closing it takes its demand away.
 */
function closePlace(chain: SupplyChain, place: ChainPlace): SupplyChain {
  const { name, shortageCost, openingStock, holdingCost } = place;
  const demand = sends(chain, place) ? place.demand : 0;
  const left = { name, demand, shortageCost, ...(openingStock !== undefined && { openingStock, holdingCost }) };
  const isCut = ({ from, to }: ChainRoute): boolean => from === name || (to === name && !demand);
  return replaced(chain, left, (route) => (isCut(route) ? closed(route) : route));
}

/** The same for one product or period. The place keeps its stock and its fixed cost, and may still receive. */
function pausePlace(chain: SupplyChain, place: ChainPlace, keys: Keys): SupplyChain {
  const isSender = sends(chain, place);
  const stopped = isSender ? "supply" : "demand";
  const left = { ...place, [stopped]: zeroed(chain, keys, stopped, place[stopped]) };
  return replaced(chain, left, (route) => {
    if (route.from === place.name) return closedFor(chain, keys)(route);
    return route.to === place.name ? { ...route, minimum: zeroed(chain, keys, "minimum", route.minimum) } : route;
  });
}
