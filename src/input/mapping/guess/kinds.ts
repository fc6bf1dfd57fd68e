/** What each key names, and so what each list is about: places, routes, products, terms, or no part of the problem. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions } from "../../../cells/values/words";
import { coordinateMeaning, rateCardMeanings, termMeanings } from "../../headings/lanes";
import { parseHeading } from "../../headings/parse";
import { placeMeaning, routeMeaning } from "../../headings/questions";
import { isListOfRules } from "../../headings/rule-list";
import { readHeading } from "../../headings/rules";
import { keyHeaded } from "../../headings/keys";
import { type ColumnMeaning, holdsData } from "../meanings";
import { askAbout, withAnswersFirst } from "./ask";
import { haveLikeHeadings, isDated, isOrderNumber, type Keys, kindWords } from "./keys";
import { type Field, fieldsOf, isNumeric, type List, looksLikePeriods, meaning, openNumbers, shareIn } from "./profile";
import { namesEnd, namesPlace, parameterMeaning } from "./words";

/**
 * In a list of vehicles a capacity is a trip's size, and the prices are for a trip.
 *
 *     Vehicle  Capacity  Cost per km
 *     Trailer        33          1.4
 */
function fleetMeanings({ fields }: List): (ColumnMeaning | undefined)[] | undefined {
  const [first, ...others] = fields;
  const isSize = (field: Field): boolean =>
    isNumeric(field) && (placeMeaning(field.heading) === "capacity" || termMeanings([field.heading])[0] === "tripSize");
  const namesVehicles = first?.type === "text" && first.isUnique && mentions(kindWords(first), "trip");
  if (!namesVehicles || !others.some(isSize) || others.some(({ heading }) => namesPlace(heading))) return undefined;
  const headings = others.map((field) => (isSize(field) ? "Truck size" : field.heading));
  return ["carrier", ...termMeanings(headings, true)];
}

/** Sets aside the lists that are known by their headings alone, and gives rate cards and parameters their meanings. */
export function settleByHeadings(list: List): boolean {
  const { fields, frame, layout, stated } = list;
  const headings = fields.map(({ heading }) => heading);
  const isRules = isListOfRules(headings);
  const isScenarios = mentions(headings[0] ?? "", "scenario") && fields[0].isUnique && layout !== "parameters";
  if ((isRules || isScenarios) && stated.leftOut !== false) {
    list.holds = isRules ? "rules" : "scenarios";
    return (list.leftOut = true);
  }
  if (fields.some((field) => ["name", "from", "to"].includes(field.meaning!)) || list.across) return false;
  const isRow =
    frame.body.rows === 1 &&
    fields.every(isNumeric) &&
    !headings.some((own) => namesPlace(own) && !parameterMeaning(own));
  // Beside a truck's size, a rate that names no unit of goods is the truck's.
  const terms = termMeanings(headings);
  const parameters = headings.map((heading, at) => (terms[at] === "tripRate" ? terms[at] : parameterMeaning(heading)));
  const meanings = layout === "parameters" || isRow ? parameters : (fleetMeanings(list) ?? rateCardMeanings(headings));
  fields.forEach((field, at) => {
    if (meanings)
      field.meaning ??=
        (meanings[at] !== undefined && (isNumeric(field) || layout !== "parameters") && meanings[at]) || "unknown";
  });
  return meanings !== undefined;
}

function kindOf(domain: readonly Field[], { ofList }: Keys): "name" | "product" | "period" | "carrier" | undefined {
  const stated = domain.find((field) => field.meaning)?.meaning;
  if (stated) return stated === "product" || stated === "period" || stated === "carrier" ? stated : "name";
  const words = domain.map(kindWords);
  const headed = words.map(keyHeaded).find(Boolean);
  if (headed) return headed;
  if (domain.some(({ heading }) => namesPlace(heading) || namesEnd(heading))) return "name";
  // W1 is a week, unless a list is about nothing else, as one of warehouses is.
  const isSubject = domain.some(({ list }) => ofList.get(list)!.length === 1);
  if (
    !isSubject &&
    domain.every(({ cells, type, heading }) => (type === "text" || !heading) && looksLikePeriods(cells))
  )
    return "period";
  if (words.some((own) => mentions(own, "carrier"))) return "carrier";
  if (words.some((own) => mentions(own, "product") && !namesPlace(own))) return "product";
  const [{ list, type }] = domain;
  if (
    domain.every((field) => field === field.list.across?.key) &&
    list.fields.length > 0 &&
    routeMeaning(list.across!.numbers.heading) !== "cost" &&
    domain.every((field) => field.list.fields.length > 0)
  )
    return type === "text" ? "product" : "period";
  return words.some((own) => namesPlace(own) || mentions(own, "place", "hub")) ? "name" : undefined;
}

const sizeOf = (domain: readonly Field[]): number => Math.max(...domain.map(({ values }) => values.size));

/**
 * Gives each key its kind. Where no word tells, a key names places, unless it is a third beside two others, or the
 * smaller of two that have no numbers of their own. Products and periods cannot then be told apart, so that is asked.
 */
export function settleKinds(keys: Keys, doubts: Diagnostic[]): void {
  const { domains, ofList } = keys;
  const kinds = new Map(domains.map((domain) => [domain, kindOf(domain, keys)]));
  const domainOf = new Map(domains.flatMap((domain) => domain.map((field) => [field, domain] as const)));
  const placesIn = (list: List): Field[][] =>
    ofList
      .get(list)!
      .map((key) => domainOf.get(key)!)
      .filter((domain) => (kinds.get(domain) ?? "name") === "name");
  const numbersIn = (list: List): Field[] => openNumbers(list).filter((field) => !domainOf.has(field));
  const hasOwnNumbers = (domain: Field[]): boolean =>
    domain.some(({ list }) => placesIn(list).length === 1 && numbersIn(list).length > 0);
  for (const domain of domains.filter((own) => !kinds.get(own)).sort((a, b) => sizeOf(a) - sizeOf(b))) {
    const narrows = ({ list }: Field): boolean => {
      const others = placesIn(list).filter((other) => other !== domain);
      const isAtPlaces =
        numbersIn(list).length > 0 && numbersIn(list).every(({ heading }) => placeMeaning(heading) === "demand");
      return (
        others.length > 1 ||
        (others.length === 1 && (isAtPlaces || (!hasOwnNumbers(domain) && !hasOwnNumbers(others[0]))))
      );
    };
    const field = domain.find(narrows);
    if (!field) continue;
    kinds.set(domain, "product");
    const isDoubt =
      field !== field.list.across?.key &&
      (field.type === "whole" ||
        [...field.values].every((own) => /^\D{0,2}\d{1,2}$/.test(own)) ||
        domain.every(({ list }) => placesIn(list).length > 0));
    if (!isDoubt) continue;
    const asked = askAbout(field, "tells rows apart. Does it name products or periods?", ["product", "period"]);
    doubts.push(withAnswersFirst(asked));
  }
  for (const [[field, ...others], kind] of kinds)
    if (
      kind === "product" &&
      !field.meaning &&
      field === field.list.across?.key &&
      others.length === 0 &&
      !field.list.leftOut
    )
      doubts.push(diagnosticOn(field.cells, "was read as the names of products, each over its own numbers."));
  for (const [domain, kind = "name"] of kinds) for (const field of domain) field.meaning ??= kind;
}

/** An end of some routes that names no place may name the zones that a list of places gives them. It then stands for those. */
export function findZones(lists: readonly List[]): void {
  const placesIn = (list: List): Field[] => meaning(list, "name", "from", "to");
  const ends = lists.filter((list) => placesIn(list).length > 1 && openNumbers(list).length > 0).flatMap(placesIn);
  for (const list of lists.filter((own) => placesIn(own).length === 1 && !own.leftOut)) {
    const [key] = placesIn(list);
    // Places that have routes of their own need none from their zones.
    if (ends.some((end) => key.links.includes(end))) continue;
    const isNamed = (zone: Field, end: Field): boolean =>
      shareIn(zone, end) >= 0.8 && (zone.type === "text" || haveLikeHeadings(zone, end));
    const zone = list.fields.find((own) => (own.meaning ?? "zone") === "zone" && ends.some((end) => isNamed(own, end)));
    for (const end of zone ? ends.filter((own) => isNamed(zone, own)) : []) {
      zone!.meaning = "zone";
      Object.assign(end, { values: key.values, type: key.type });
      end.links.push(key);
      key.links.push(end);
    }
  }
}

const isQuantity = ({ heading }: Field): boolean => {
  const { facts } = parseHeading(heading);
  return (
    (facts.has("bareQuantity") || facts.has("shipped") || facts.has("actual")) &&
    !facts.has("money") &&
    !facts.has("perTrip")
  );
};

/** Dated rows with two places and a quantity are past shipments. So are undated ones that have no price, as in a plan. */
function isOfShipments(list: List): boolean {
  const numbers = openNumbers(list).filter((field) => !isDated(field) && !isOrderNumber(field));
  const isPriced = numbers.some(
    ({ heading }) => !["unknown", "ignored"].includes(routeMeaning(heading)) || readHeading(heading, "route").field,
  );
  const isDatedList = list.fields.some((field) => isDated(field) && field.meaning !== "period");
  return numbers.some(isQuantity) && (isDatedList || !isPriced);
}

/** More unrelated lists than this get one note between them. */
const MOST_NAMED = 5;

/** Leaves out the lists that are no part of the problem, and tells the user of those that hold numbers. */
export function leaveOutStrangers(lists: readonly List[], doubts: Diagnostic[]): void {
  const open = (): List[] => lists.filter(({ leftOut }) => leftOut === undefined);
  for (const list of open()) {
    if (meaning(list, "name", "from", "to").length < 2 || !isOfShipments(list)) continue;
    list.leftOut = true;
    list.holds = "shipments";
  }
  const hasRoutes = lists.some((list) => !list.leftOut && meaning(list, "name", "from", "to").length > 1);
  const isJoined = (key: Field): boolean => key.links.some(({ list }) => !list.leftOut);
  const strangers = open().filter((list) => {
    const places = meaning(list, "name", "from", "to");
    if (places.length === 0) return !meaning(list, "product").some(isJoined);
    const isLocated = !hasRoutes && list.fields.some(({ heading }) => coordinateMeaning(heading));
    const isOfRoutes =
      places.length > 1 &&
      (openNumbers(list).length > 0 || fieldsOf(list).some((field) => holdsData(field.meaning ?? "unknown")));
    if (places.length > 1) return !isOfRoutes || !(places.some(isJoined) || lists.length === 1);
    return !isLocated && !places.some(isJoined);
  });
  const unrelated: List[] = [];
  for (const list of strangers) {
    list.leftOut = true;
    const numbers = openNumbers(list);
    const isPairs = meaning(list, "name", "from", "to").filter(isJoined).length > 1;
    if (numbers.length === 0 && !isPairs) continue;
    const matters = numbers.find(({ heading }) =>
      ["supply", "demand", "capacity", "fixedCost"].includes(placeMeaning(heading)),
    );
    const cause = isPairs
      ? "pairs places without a cost, and a list of the pairs that are allowed cannot be modelled. Give them costs"
      : matters
        ? `has ${quote(matters.heading)}, but names no place of the other lists. Spell the names alike`
        : "";
    if (cause) doubts.push(askAbout(list, `${cause}, or leave it out.`));
    else unrelated.push(list);
  }
  const named = unrelated.length > MOST_NAMED ? unrelated.slice(0, 1) : unrelated;
  const more = named.length < unrelated.length ? ` So it is with ${unrelated.length - 1} more lists.` : "";
  for (const { frame } of named)
    doubts.push(
      diagnosticOn(frame.body, `names no place or product of the other lists, so it was not used.${more}`, "not-used"),
    );
}
