/** What made lanes rest on, as lines for the user, and the doubts about it. */

import { areaOf, type GridView, isOnSheet, placeName } from "../../../cells/sheet/grid-view";
import { counted, quote } from "../../../cells/values/diagnostics";
import { preciseText } from "../../../core/format";
import type { DistanceUnit, Positions } from "../../../core/geometry";
import { parseHeading } from "../../headings/parse";
import type { MappedColumn } from "../../mapping/mapping";
import type { Draft } from "../network/draft";
import { hasAny } from "../network/values";
import { type Band, hasPrice, hasTrips, type Terms } from "./terms";
import type { Leg, Member } from "./tiers";
import type { Assumption } from "../../made-lanes";

export const lengthText = (length: number, unit: DistanceUnit | undefined): string =>
  preciseText(length) + (unit === "mi" ? " miles" : unit ? " km" : "");

const bandsIn = ({ tariffs }: Terms): Band[] => tariffs.flatMap(({ bands }) => bands);

function legsText(legs: readonly Leg[], lanes: number): string {
  const side = (members: readonly Member[]): string =>
    members.every(({ tier }) => tier === members[0].tier)
      ? counted(members.length, members[0].tier)
      : counted(members.length, "place");
  const steps = new Set(legs.map(({ from, to }) => `from ${side(from)} to ${side(to)}`));
  return `${counted(lanes, "lane")}, ${[...steps].join(" and ")}`;
}

function pricesText(terms: Terms): string {
  const { cards, parameters, unit } = terms;
  const { cost, rate, tripCost, tripRate, tripSize, leastCharge, leastDistance } = parameters;
  const length = unit === "mi" ? "mile" : (unit ?? "unit of distance");
  const said = (value: number | undefined, words: (figure: string) => string): string[] =>
    value === undefined ? [] : [words(preciseText(value))];
  const bands = bandsIn(terms);
  return [
    ...(cards.length > 0 ? [`The rate card's ${counted(bands.length, "row")}`] : []),
    ...(bands.some(hasPrice) ? [] : ["No rate is given, so the cost of a unit is its distance"]),
    ...said(rate, (figure) => `${figure} for each unit and ${length}`),
    ...said(cost, (figure) => `${figure} for each unit`),
    ...said(tripCost, (figure) => `${figure} for each trip`),
    ...said(tripRate, (figure) => `${figure} for each ${length} of a trip`),
    ...said(tripSize, (figure) => `${figure} to a truck`),
    ...said(leastCharge, (figure) => `a least charge of ${figure}`),
    ...said(leastDistance, () => `charged for at least ${lengthText(leastDistance!, unit)}`),
  ].join(", ");
}

export function assumptionsOf(
  legs: readonly Leg[],
  terms: Terms,
  surface: Positions["surface"],
  { routes }: Draft,
): Assumption[] {
  const { columns, parameters, unit } = terms;
  const { roadFactor, maxDistance } = parameters;
  const line = (id: Assumption["id"], label: string, text: string, cells?: GridView): Assumption => ({
    id,
    label,
    text: cells ? `${text} (${placeName(cells)})` : text,
    ...(cells && isOnSheet(cells) && { area: areaOf(cells) }),
  });
  const measure =
    surface === "plane" ? "Straight lines between x and y" : `Great circles, in ${unit === "mi" ? "miles" : "km"}`;
  const factor = roadFactor === undefined ? "1, as none is given" : preciseText(roadFactor);
  const longest = maxDistance === undefined ? "No limit" : `${lengthText(maxDistance, unit)} to a customer`;
  const price = columns.rate ?? columns.tripRate ?? columns.tripCost ?? columns.cost;
  return [
    line("legs", "Lanes", legsText(legs, routes.length)),
    line("distance", "Distances", measure),
    line("roadFactor", "Road factor", factor, columns.roadFactor?.cells),
    line("prices", "Rates", pricesText(terms), price?.cells),
    line("maxDistance", "Longest lane", longest, columns.maxDistance?.cells),
  ];
}

/** Asks where the terms are incomplete, and the total would be far from what the user means. */
export function queryTerms(terms: Terms, coordinates: MappedColumn, { reader, places }: Draft): void {
  const { tripCost, tripRate, tripSize, leastCharge } = terms.columns;
  const bands = bandsIn(terms);
  const ask = (column: MappedColumn | undefined, predicate: string): void =>
    column && reader.question(column.cells, `(${quote(column.heading)}) ${predicate}`);
  if (bands.some((band) => hasTrips(band) && !band.tripSize))
    ask(
      tripCost ?? tripRate,
      "prices a trip, and no truck's size is given, so one trip carries everything. Give the size.",
    );
  if (!bands.some(hasTrips)) ask(tripSize, "was not used, since nothing prices a trip. Say which rate is for a truck.");
  const isForUnit = leastCharge && parseHeading(leastCharge.heading).facts.has("perUnit");
  if (!isForUnit && bands.some((band) => band.leastCharge && !hasTrips(band)))
    ask(leastCharge, `was charged on each unit, since nothing prices a trip. Head it "per unit", or price the trips.`);
  const hasMoney = places.some((place) =>
    [place?.fixedCost, place?.unitCost, place?.productionCost, place?.shortageCost, place?.holdingCost].some(hasAny),
  );
  if (hasMoney && !bands.some(hasPrice))
    reader.question(
      coordinates.cells,
      "gives distances, which were added to the places' costs as they stand. Give the rate for a unit of distance.",
    );
}
