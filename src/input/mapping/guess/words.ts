/** What the guesser asks of a heading, beyond what a column of numbers means. */

import { isOn, mentions, saysOnly, termsOf } from "../../../cells/values/words";
import { termMeaning } from "../../headings/lanes";
import { isSurchargeHeading, tierOf } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { parseHeading } from "../../headings/parse";
import { keyHeaded } from "../../headings/keys";
import type { ColumnMeaning } from "../meanings";

export const saysName = (heading: string): boolean => mentions(heading, "label");

/** The words that say what a key names: "customer" in "To customer id". */
export const stemsOf = (heading: string): string[] =>
  termsOf(heading)
    .filter((term) => !isOn(term, "from", "to", "filler", "label") && !/^\d/.test(term.text))
    .filter((term) => !isOn(term, "identifier") || isOn(term, "product"))
    .map(({ text }) => text);

/** A plural or a compound begins as its word does. */
export const areAlike = (own: readonly string[], other: readonly string[]): boolean =>
  own.some((a) =>
    other.some((b) => {
      const length = Math.min(a.length, b.length);
      const compared = length > 4 ? length - 1 : length;
      return (
        a === b ||
        ((length > 2 || Math.abs(a.length - b.length) === 1) &&
          length > 1 &&
          a.slice(0, compared) === b.slice(0, compared))
      );
    }),
  );

/** Whether a heading names an end of a route, as "Origin" does, and no kind of place, as "Plant" does. */
export const namesEnd = (heading: string): boolean =>
  mentions(heading, "start", "end", "routeEnd") ||
  (mentions(heading, "from", "to") && stemsOf(heading).every((word) => saysOnly(word, "hub", "anyPlace")));

export const namesPlace = (heading: string): boolean =>
  !keyHeaded(heading) && mentions(heading, "source", "destination", "warehouse", "start", "end");

/** What a parameter's name means. */
export function parameterMeaning(name: string): ColumnMeaning | undefined {
  if (mentions(name, "total", "objective")) return undefined;
  const term = termMeaning(name);
  if (term) return term;
  if (isSurchargeHeading(name)) return "surcharge";
  const { facts } = parseHeading(name);
  const isOfSites = mentions(name, "source", "warehouse", "facility", "sites");
  if (
    !isOfSites ||
    facts.has("money") ||
    mentions(name, "supply", "demand", "distance", "minimum") ||
    facts.has("capacity")
  )
    return undefined;
  if (facts.has("maximum")) return "mostSites";
  return termsOf(name).some((own) => isOn(own, "filler", "identifier") && /^n/.test(own.text)) ? "sites" : undefined;
}

/** What a parameter would be at each of some places, as "Penalty for each unit short" or "Warehouse capacity" is. */
export function placeParameterMeaning(name: string): ColumnMeaning | undefined {
  const { meaning, field, facts } = readHeading(name, "place");
  if (facts.has("total") || facts.has("objective") || /(^|\P{L})\d{1,2}$/u.test(name)) return undefined;
  if (field === "holdingCost") return field;
  if (meaning === "shortageCost" || meaning === "minFill" || meaning === "fixedCost") return meaning;
  if (meaning === "unitCost") return mentions(name, "handling", "production") ? meaning : undefined;
  return ["capacity", "throughput"].includes(meaning) && tierOf(name) > 0 ? meaning : undefined;
}
