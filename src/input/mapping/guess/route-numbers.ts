/** What the columns of a list of routes mean. */

import { everyRow, roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions } from "../../../cells/values/words";
import { placeMeaning, routeMeaning } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { type ColumnMeaning, KEY_MEANINGS } from "../meanings";
import { keysIn } from "../names";
import { likelyMeanings } from "../questions";
import { withRouteMeanings } from "../propose/route-columns";
import { askAbout } from "./ask";
import { asColumn, type Context, everywhere, isBlind } from "./context";
import { tellRowsApart } from "./keys";
import { type Field, fieldsOf, isNumeric, type List, meaning, openNumbers } from "./profile";
import { areSamePlaces, isOfRoutes, placesIn, sideOf } from "./roles";
import { areAlike, stemsOf } from "./words";

/** Whether a column has one value for all the rows of each place at an end, though that place has several. */
function belongsTo(end: Field, { cells }: Field): boolean {
  const values = new Map<string, string>();
  const places = keysIn(end.cells);
  for (const [row, place] of places.entries()) {
    const value = textAt(cells, row);
    if (value && (values.get(place) ?? values.set(place, value).get(place)) !== value) return false;
  }
  return 2 * new Set(places).size <= places.length;
}

/**
 * One flat list may repeat each place's own numbers on all its routes.
 *
 *     Depot  Customer  Cost  Capacity  Fixed cost
 *     Leeds  Hull         4       100         900
 *     Leeds  York         6       100         900
 */
function findPlaceNumbers(list: List, context: Context): void {
  const [from, to] = (["from", "to"] as const).map((end) => meaning(list, end)[0]);
  const isAlone = context.lists.every((other) => other === list || placesIn(other).length === 0);
  const hasSupply = list.fields.some(({ heading }) => routeMeaning(heading) === "supply");
  for (const field of list.across ? [] : openNumbers(list)) {
    const own = placeMeaning(field.heading);
    if (own === "shortageCost" && belongsTo(to, field)) field.meaning = own;
    if (!isAlone || !belongsTo(from, field)) continue;
    if (own === "fixedCost" && !mentions(field.heading, "route", "freight")) field.meaning = own;
    if (own === "capacity" && !hasSupply && sideOf(from, [list]) > 0) field.meaning = "supply";
  }
}

/** A fixed cost that differs between a place's routes is paid once for a route that is used, as a trip of any size is. */
function findRouteCharges(list: List, { doubts }: Context): void {
  const isCharge = (field: Field): boolean => {
    const { ruledOut, facts } = readHeading(field.heading, "route");
    const isOnce = ruledOut?.by === "fixed" || ruledOut?.by === "once";
    return (
      isOnce && !facts.has("perTrip") && !facts.has("perUse") && !placesIn(list).some((end) => belongsTo(end, field))
    );
  };
  const [charge, second] = list.across ? [] : openNumbers(list).filter(isCharge);
  if (!charge || second || list.fields.some(({ heading }) => readHeading(heading, "route").field?.startsWith("trip")))
    return;
  charge.meaning = "tripCost";
  const predicate = `(${quote(charge.heading)}) is paid once for each route that is used, in each period.`;
  doubts.push(diagnosticOn(charge.cells, predicate, "needs-mapping"));
}

export function settleRouteList(list: List, context: Context): void {
  findPlaceNumbers(list, context);
  const open = fieldsOf(list).filter((field) => !field.meaning);
  const hasCost = meaning(list, "cost", "tripCost").length > 0;
  const fieldAt = (own: Field): string | undefined =>
    ["tripCost", "tripSize"].includes(own.meaning!) ? own.meaning : readHeading(own.heading, "route").field;
  const hasSize = [...fieldsOf(list).map(fieldAt), ...everywhere(context, "tripSize").map(fieldAt)].includes(
    "tripSize",
  );
  const hasTrips = hasSize && fieldsOf(list).some((own) => fieldAt(own) === "tripCost");
  const trips = hasTrips ? open.filter((own) => isNumeric(own) && fieldAt(own)?.startsWith("trip")) : [];
  for (const field of trips) field.meaning = fieldAt(field) as ColumnMeaning;
  findRouteCharges(list, context);
  const rest = open.filter((field) => !field.meaning);
  // What a sheet of one bare number holds is said by its name.
  const numbers = rest.filter(isNumeric);
  const isTitled = (field: Field): boolean =>
    numbers.length === 1 &&
    field === numbers[0] &&
    routeMeaning(field.heading) === "unknown" &&
    isBlind(field) &&
    routeMeaning(list.frame.name) !== "ignored";
  withRouteMeanings(
    rest.map((field) => ({ ...asColumn(field), ...(isTitled(field) && { heading: list.frame.name }) })),
  ).forEach((column, at) => {
    const field = rest[at];
    const { facts, field: inChain } = readHeading(field.heading, "route");
    const isRival = column.meaning === "cost" && (hasCost || hasTrips) && !(hasTrips && facts.has("money"));
    const isTime = column.meaning === "distance" && facts.has("duration") && numbers.length > 1;
    // The routes have a cost for each product, period or carrier that a heading names.
    const isOwn = (field.product ?? field.period ?? field.carrier) !== undefined && column.meaning === "unknown";
    field.meaning = isOwn
      ? routeMeaning(field.heading)
      : inChain === "leadTime" && context.hasPeriods
        ? inChain
        : isRival || isTime
          ? "unknown"
          : column.meaning;
  });
}

/** A route that comes many times, each with a lower and an upper edge, is priced by the weight or the quantity. */
function queryBands(list: List, { doubts }: Context): void {
  if (tellRowsApart(meaning(list, ...KEY_MEANINGS), list)) return;
  const edge = list.fields.find((upper, at) => {
    const lower = list.fields[at - 1];
    const isPair =
      lower &&
      isNumeric(lower) &&
      isNumeric(upper) &&
      mentions(upper.heading, "maximum", "to", "upTo") &&
      areAlike(stemsOf(lower.heading), stemsOf(upper.heading));
    return (
      isPair && everyRow(upper.cells, (row) => !(roughNumberAt(lower.cells, row) > roughNumberAt(upper.cells, row)))
    );
  });
  if (edge && !edge.stated.meaning)
    doubts.unshift(
      askAbout(
        edge,
        "ends a band. A rate that steps with the weight or the quantity cannot be modelled. Keep one rate for each route.",
        ["ignored"],
      ),
    );
}

/** A distance beside a cost for each unit is only reported, even where the two are in different lists. */
export function settlePrices(context: Context): void {
  const routes = context.lists.filter(isOfRoutes);
  const areTwins = (a: List, b: List): boolean =>
    (["from", "to"] as const).every((end) => areSamePlaces(meaning(a, end)[0], meaning(b, end)[0]));
  for (const list of routes) {
    const twin = routes.find(
      (other) => other !== list && areTwins(list, other) && meaning(other, "cost", "tripCost").length > 0,
    );
    if (twin && meaning(list, "cost", "tripCost", "rate").length === 0)
      for (const field of meaning(list, "distance")) field.meaning = field.stated.meaning ?? "unknown";
    for (const field of twin ? meaning(list, "cost").filter((own) => !own.stated.meaning) : []) {
      const words = `${field.heading} ${list.frame.name}`;
      const isOther = (own: Field): boolean =>
        routeMeaning(own.heading) === "cost" && !mentions(own.heading, "buying", "operating");
      if (!meaning(twin!, "cost", "tripCost").some(isOther)) continue;
      if (routeMeaning(field.heading) !== "cost" && routeMeaning(list.frame.name) !== "cost") field.meaning = "unknown";
      else if (mentions(words, "buying", "operating") && !mentions(words, "freight")) field.meaning = "extra";
    }
    queryBands(list, context);
    const blind = meaning(list, "unknown").filter(
      (field) => isNumeric(field) && !field.stated.meaning && isBlind(field),
    );
    if (!twin && meaning(list, "cost", "tripCost", "distance").length === 0)
      for (const field of blind)
        context.doubts.push(
          askAbout(field, "may be the cost. What is it?", [
            ...likelyMeanings(asColumn(field), true),
            "distance",
            "ignored",
          ]),
        );
  }
}
