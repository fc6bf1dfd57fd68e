/** Applies a scenario's edits to a copy of a network. A table takes part as the network that it is equivalent to. */

import { ProblemError } from "../errors";
import { numberText } from "../format";
import { tidy } from "../model/decimals";
import type { Network, Place, Route } from "../sparse/network";
import type { Edit, NumberEdit, PlaceNumber, RouteEnds } from "./scenario";

/**
 * Every place and route keeps its position, so the plans before and after can be compared item by item.
 * @throws ProblemError "invalid" when an edit names a place or a route that the network does not have.
 */
export function applyEdits(network: Network, edits: readonly Edit[]): Network {
  return edits.reduce(applyEdit, network);
}

function applyEdit(network: Network, edit: Edit): Network {
  if (edit.action === "close") {
    return edit.subject === "place" ? closePlace(network, edit.place) : changeRoutes(network, edit, closed);
  }
  checkValue(edit);
  if (edit.subject !== "cost") return changePlaces(network, edit);
  return changeRoutes(network, edit, (route) => ({ ...route, cost: edited(route.cost, edit) }));
}

function invalid(message: string): never {
  throw new ProblemError("invalid", message);
}

/** @throws ProblemError "invalid" for a value that no network could take. */
export function checkValue({ subject, action, value }: NumberEdit): void {
  if (!Number.isFinite(value)) invalid("A change has no number. Enter one.");
  const mayBeNegative = action === "set" && (subject === "cost" || subject === "unitCost");
  if (value < 0 && !mayBeNegative) {
    invalid(action === "set" ? `The new value, ${numberText(value)}, is negative. Enter 0 or more.` : TOO_DEEP);
  }
}

const TOO_DEEP = "A number cannot fall by more than 100%. Enter a smaller change.";

function edited(old: number, { action, value }: NumberEdit): number {
  if (action === "set") return value;
  return value === 0 ? 0 : tidy(old * value);
}

const keyOf = (name: string): string => name.normalize("NFKC").trim().toLowerCase();

/** The place that an edit names. A name that has only changed its letter case or its Unicode form still counts. */
function placeNamed({ places }: Network, name: string): Place {
  const exact = places.find((place) => place.name === name);
  const alike = exact ? [exact] : places.filter((place) => keyOf(place.name) === keyOf(name));
  return alike.length === 1 ? alike[0] : invalid(`"${name}" is no longer among the places. Choose another place.`);
}

/** Whether a change to all places covers this one. It would be no use to give every customer a supply. */
export function hasNumber(place: Place, subject: PlaceNumber): boolean {
  const value = place[subject];
  return value !== undefined && (value !== 0 || subject === "fixedCost");
}

function changePlaces(network: Network, edit: Extract<NumberEdit, { subject: PlaceNumber }>): Network {
  const { subject } = edit;
  const named = edit.place === undefined ? undefined : placeNamed(network, edit.place);
  const isChanged = (place: Place): boolean => (named ? place === named : hasNumber(place, subject));
  const noun = subject.replace("Cost", " cost");
  if (!network.places.some(isChanged)) invalid(`No place has a ${noun}. Remove that change.`);
  if (named && edit.action === "scale" && named[subject] === undefined) {
    invalid(`"${named.name}" has no ${noun} to scale. Set one instead.`);
  }
  const change = (place: Place): Place => ({ ...place, [subject]: edited(place[subject] ?? 0, edit) });
  return { ...network, places: network.places.map((place) => (isChanged(place) ? change(place) : place)) };
}

function changeRoutes(network: Network, ends: RouteEnds, change: (route: Route) => Route): Network {
  const [from, to] = [ends.from, ends.to].map((name) => (name === undefined ? name : placeNamed(network, name).name));
  const isChanged = (route: Route): boolean => (from ?? route.from) === route.from && (to ?? route.to) === route.to;
  if (!network.routes.some(isChanged)) {
    const where = `${from === undefined ? "" : ` from "${from}"`}${to === undefined ? "" : ` to "${to}"`}`;
    invalid(`There is no open route${where}. Choose another route.`);
  }
  return { ...network, routes: network.routes.map((route) => (isChanged(route) ? change(route) : route)) };
}

const closed = (route: Route): Route => ({ ...route, capacity: 0, minimum: 0 });

/**
 * A closed plant or warehouse makes and sends nothing, and pays no fixed cost, but what is needed there is still needed.
 * A place that only receives is a customer, and closing it takes its demand away.
 */
function closePlace(network: Network, name: string): Network {
  const place = placeNamed(network, name);
  const sends = hasNumber(place, "supply") || network.routes.some(({ from }) => from === place.name);
  const left: Place = { name: place.name, demand: sends ? place.demand : 0, shortageCost: place.shortageCost };
  const isCut = ({ from, to }: Route): boolean => from === place.name || (to === place.name && !left.demand);
  return {
    ...network,
    places: network.places.map((other) => (other === place ? left : other)),
    routes: network.routes.map((route) => (isCut(route) ? closed(route) : route)),
  };
}
