/** The headings of coordinates, of a rate card's columns, and of the parameters by which lanes are made. */

import { DISTANCE_UNITS } from "../../cells/values/units";
import { isOn, mentions, termsOf } from "../../cells/values/words";
import { type Fact, parseHeading } from "./parse";
import { readHeading } from "./rules";

export type CoordinateMeaning = "latitude" | "longitude" | "coordinates" | "x" | "y";

// prettier-ignore
export type TermMeaning =
  | "fromDistance" | "toDistance" | "cost" | "rate" | "tripCost" | "tripRate" | "tripSize" | "leastCharge"
  | "leastDistance" | "roadFactor" | "maxDistance";

/** "Lat", "Longitude (°)", "Lat, long", "X" and "Ycoordinate". Not "Long tons" or "Long term cost". */
export function coordinateMeaning(heading: string): CoordinateMeaning | undefined {
  const terms = termsOf(heading.replace(/\b([xy])(?=[ck]oord|pos)/i, "$1 "));
  if (terms.some((term) => isOn(term, "supply", "demand", "capacity", "unit", "charge", "time", "product"))) return;
  if (parseHeading(heading).facts.has("money")) return;
  const [isLatitude, isLongitude] = (["latitude", "longitude"] as const).map((axis) => mentions(heading, axis));
  if (isLatitude || isLongitude) return !isLongitude ? "latitude" : !isLatitude ? "longitude" : "coordinates";
  const words = terms.filter((term) => !isOn(term, "place", "filler", ...DISTANCE_UNITS)).map(({ text }) => text);
  const axes = words.filter((word) => word === "x" || word === "y");
  const others = words.filter((word) => !axes.some((axis) => axis === word));
  if (!others.every((word) => word === "m" || mentions(word, "coordinates", "onAxis"))) return;
  if (axes.length === 1) return axes[0];
  return axes.length === 0 && others.some((word) => mentions(word, "coordinates")) ? "coordinates" : undefined;
}

const BAND_START = ["from", "source", "start", "onwards"] as const;
const BAND_END = ["to", "destination", "end", "upTo"] as const;

/** The tonne-kilometre is two units in one word. */
const spelt = (heading: string): string => heading.replace(/\btkm\b/i, "t per km").replace(/ткм/i, "т/км");

/** What a parameter's name or a rate card's heading means by itself. A bare "Cost per km" is for one unit. */
export function termMeaning(heading: string): TermMeaning | undefined {
  const { facts, meaning, field } = readHeading(spelt(heading), "route");
  const has = (...wanted: Fact[]): boolean => wanted.some((fact) => facts.has(fact));
  const isMoney = has("money");
  if (has("share", "emission", "duration", "shortage", "penalty")) return undefined;
  if (!isMoney && (has("roadFactor") || (has("multiplier") && has("distance", "km", "miles")))) return "roadFactor";
  if (!isMoney && has("distance", ...DISTANCE_UNITS) && !has("perDistance")) {
    if (has("minimum", "maximum")) return has("minimum") ? "leastDistance" : "maxDistance";
    // "From km" has one such word, and "Km from plant" has two.
    const ends = termsOf(heading).filter((term) => isOn(term, ...BAND_START, ...BAND_END));
    return ends.length !== 1 ? undefined : isOn(ends[0], ...BAND_START) ? "fromDistance" : "toDistance";
  }
  if (meaning === "rate" && !has("minimum", "maximum"))
    return has("perTrip", "trip") && !has("perUnit") ? "tripRate" : "rate";
  if (isMoney && has("minimum")) return "leastCharge";
  if (field === "tripCost" || field === "tripSize") return field;
  if (!isMoney || has("maximum", "perPeriod", "production", "holding", "handling", "selling", "revenue")) return;
  if (has("perUse")) return "tripCost";
  if (meaning !== "cost" || (has("price") && !has("freight", "transport"))) return undefined;
  // A rate with no unit is what a distance is multiplied by.
  return has("rate") && !has("perUnit") ? "rate" : "cost";
}

/**
 * What some headings mean together. Beside a truck's size or price, a rate that names no unit of goods is the truck's.
 * In a rate card, the least and the most distance are the ends of a band.
 */
export function termMeanings(headings: readonly string[], isCard = false): (TermMeaning | undefined)[] {
  const meanings = headings.map(termMeaning);
  const hasTrips = meanings.some((meaning) => meaning === "tripCost" || meaning === "tripSize");
  return meanings.map((meaning, at) => {
    const { facts } = parseHeading(spelt(headings[at]));
    if (meaning === "rate" && hasTrips && !facts.has("perUnit")) return "tripRate";
    if (!isCard) return meaning;
    if (meaning === "maxDistance" && !meanings.includes("toDistance")) return "toDistance";
    if (meaning === "leastDistance" && meanings.includes("maxDistance") && !meanings.includes("fromDistance"))
      return "fromDistance";
    return !meaning && hasTrips && facts.has("money") && facts.has("fixed") ? "tripCost" : meaning;
  });
}

/**
 * The meaning of each column of a rate card, or nothing for another list. A rate card has prices, and either legs or
 * distance bands, or else a rate for the distance. It has no column of places.
 */
export function rateCardMeanings(
  headings: readonly string[],
): (TermMeaning | "leg" | "carrier" | "product" | "unknown")[] | undefined {
  const terms = termMeanings(headings, true);
  const meanings = headings.map((heading, at) => {
    if (terms[at]) return terms[at];
    const isEnd = mentions(heading, "from", "to", "source", "destination");
    if (mentions(heading, "leg") || (isEnd && mentions(heading, "type"))) return "leg";
    if (mentions(heading, "carrier")) return "carrier";
    return mentions(heading, "product") ? "product" : "unknown";
  });
  const has = (...wanted: string[]): boolean => meanings.some((meaning) => wanted.includes(meaning));
  const isOfPlaces = headings.some(
    (heading, at) =>
      meanings[at] === "unknown" &&
      (mentions(heading, "from", "to", "source", "destination", "warehouse") || coordinateMeaning(heading)),
  );
  const isKeyed = has("leg", "fromDistance", "toDistance") || (has("carrier") && has("rate", "tripRate"));
  return isKeyed && has("cost", "rate", "tripCost", "tripRate") && !isOfPlaces ? meanings : undefined;
}
