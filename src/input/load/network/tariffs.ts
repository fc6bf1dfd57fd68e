/** Prices listed distances by a rate card or by parameters, as lanes from coordinates are priced. */

import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { keyOf } from "../../../cells/values/names";
import { preciseText } from "../../../core/format";
import { KM_PER_MILE } from "../../../core/geometry";
import { columnsMeaning, type MappedColumn, type Mapping } from "../../mapping/mapping";
import { queryTerms } from "../lanes/assumptions";
import { pricedLegs } from "../lanes/lanes";
import { bandAt } from "../lanes/survey";
import { isOfTerms, priceIn, readTerms, type Tariff, termColumns, type Terms, unitIn } from "../lanes/terms";
import { membersOf } from "../lanes/tiers";
import type { Draft, RouteDraft } from "./draft";
import type { ListKeys } from "./keys";
import { costColumns } from "./route-costs";
import { withoutNoise } from "./values";

/** The column of distances, if every listed route has a bare distance for its cost, in one unit. */
function bareDistances(routeLists: readonly ListKeys[], draft: Draft): MappedColumn | undefined {
  const lists = routeLists.map(({ list }) => list);
  const parts = lists.flatMap((list) => costColumns(list, draft.rate).parts);
  const isBare =
    draft.rate === undefined &&
    parts.every((part) => part.meaning === "distance" && unitIn(part) === unitIn(parts[0])) &&
    lists.every(({ columns }) => columnsMeaning(columns, "rate", "surcharge", "extra", "tripCost").length === 0) &&
    draft.routes.every(({ cost }) => typeof cost === "number");
  return isBare ? parts[0] : undefined;
}

/** The tariffs of a route: those of its leg, or else those of every leg, and of its own carrier if it names one. */
function tariffFinder(
  terms: Terms,
  placeLists: readonly ListKeys[],
  draft: Draft,
): (route: RouteDraft, carrier: string) => Tariff[] {
  const ofLegs = terms.tariffs.filter(({ leg }) => leg.length > 0);
  const members = ofLegs.length > 0 ? membersOf(placeLists, draft) : [];
  const legs = pricedLegs({ ...terms, tariffs: ofLegs }, members, draft).map(({ from, to, tariff }) => ({
    tariff,
    ends: [from, to].map((side) => new Set(side.map(({ place }) => draft.directory.names[place]))),
  }));
  return ({ from, to }, carrier) => {
    const own = legs.filter(({ ends }) => ends[0].has(from) && ends[1].has(to)).map(({ tariff }) => tariff);
    const common = terms.tariffs.filter(
      (tariff) => tariff.leg.length === 0 && !own.some((other) => other.carrier === tariff.carrier),
    );
    return [...own, ...common].filter((tariff) => !carrier || ["", keyOf(carrier)].includes(keyOf(tariff.carrier)));
  };
}

/**
 * Gives each route its price, and a parallel route for each further carrier. Returns the columns that it used, which are
 * none unless the workbook has prices for routes that have only their distances.
 */
export function priceDistances(
  { lists }: Mapping,
  routeLists: readonly ListKeys[],
  placeLists: readonly ListKeys[],
  draft: Draft,
): MappedColumn[] {
  const { reader, directory, routes, carriers } = draft;
  const cards = lists.filter(isOfTerms);
  const stated = cards.flatMap(termColumns);
  const [price] = columnsMeaning(stated, "rate", "tripRate", "cost", "tripCost");
  const distances = price && bareDistances(routeLists, draft);
  if (!distances) return [];
  const unit = unitIn(distances);
  const terms = readTerms(cards, {}, unit, draft);
  const length = !unit || unit === terms.unit ? 1 : unit === "mi" ? KM_PER_MILE : 1 / KM_PER_MILE;
  const tariffsOf = tariffFinder(terms, placeLists, draft);
  const measured = routes.length;
  for (const [at, route] of [...routes, ...draft.ownRoutes.map((own) => own.route)].entries()) {
    const distance = (route.cost as number) * length;
    const carrier = at < measured ? carriers[at] : "";
    const offers = tariffsOf(route, carrier).flatMap((tariff) => {
      const band = bandAt(tariff, distance);
      return band ? { carrier: carrier || tariff.carrier, price: priceIn(band, distance) } : [];
    });
    const fault = (predicate: string): void =>
      reader.fault(() =>
        diagnosticOn(price.cells, predicate.replace("the route", `${quote(route.from)} to ${quote(route.to)}`)),
      );
    if (offers.length === 0)
      fault(
        `has no price for the route${carrier && ` by ${quote(carrier)}`}, at ${preciseText(distance)}. Add a row for it.`,
      );
    else if (offers.length > 1 && (route.capacity ?? route.minimum) !== undefined)
      fault("gives the route several carriers, which cannot share its limit. Name the route's carrier, or keep one.");
    offers.slice(0, at < measured ? undefined : 1).forEach((offer, rank) => {
      const priced = Object.assign(rank === 0 ? route : { ...route }, offer.price, {
        cost: withoutNoise(offer.price.cost),
      });
      if (rank > 0) draft.addRoute(directory.find(route.from), directory.find(route.to), priced, offer.carrier);
      else if (at < measured) carriers[at] = offer.carrier;
    });
  }
  // A list's other columns are then about all the routes that have a record's two ends.
  if (routes.length > measured) draft.routesOfRecords.clear();
  queryTerms(terms, distances, draft);
  const used = stated.filter(({ meaning }) => meaning !== "roadFactor" && meaning !== "maxDistance");
  const prices = columnsMeaning(used, "rate", "tripRate", "cost", "tripCost").map(({ heading }) => quote(heading));
  reader.notice(distances.cells, `gives the distances that were priced by ${prices.join(" and ")}.`);
  return used;
}
