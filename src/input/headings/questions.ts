/** The questions that the readers of routes and places ask of a heading. */

import { isOn, mentions, saysOnly, termsOf, type Topic } from "../../cells/values/words";
import { parseHeading } from "./parse";
import { type HeadingMeaning, readHeading } from "./rules";

/** The meaning of numbers that belong to routes: a column of a list, or a matrix under this caption. */
export const routeMeaning = (heading: string): HeadingMeaning => readHeading(heading, "route").meaning;

/** The meaning of numbers that belong to places. */
export const placeMeaning = (heading: string): HeadingMeaning => readHeading(heading, "place").meaning;

/** Whether a heading is like "Cost per km" or "€/mile". */
export const isRateHeading = (heading: string): boolean => routeMeaning(heading) === "rate";

/** Whether a heading speaks of money, as the topic `cost` does of distances too. */
export const saysMoney = (heading: string): boolean => parseHeading(heading).facts.has("money");

/** Whether a heading or a status says that a place may be chosen as a site. */
export const saysCandidate = (text: string): boolean => mentions(text, "candidate");

/** Whether a heading is like "Fuel surcharge %". A duty or an insurance in percent is on the goods, and not on the freight. */
export const isSurchargeHeading = (heading: string): boolean =>
  mentions(heading, "surcharge") && parseHeading(heading).facts.has("share");

/** Whether each of some costs is for an activity that the others are not, as material and labour are, so that they add up. */
export function areCostParts(headings: readonly string[]): boolean {
  const activities = headings.map((heading) =>
    termsOf(heading)
      .filter((term) => isOn(term, "buying", "operating", "extra", "inbound", "outbound") && !isOn(term, "plan"))
      .map(({ text }) => text),
  );
  return activities.every((own) =>
    own.some((word) => activities.every((other) => other === own || !other.includes(word))),
  );
}

/** Above 0 where a heading speaks of a route's start, and below 0 where it speaks of its end. */
export function endBias(heading: string): number {
  // "De" is "from", but only "of" in "Ciudad de destino".
  const terms = termsOf(heading).filter((term, at) => at === 0 || !isOn(term, "filler"));
  const has = (...topics: Topic[]): number => +terms.some((term) => isOn(term, ...topics));
  return 2 * (has("from") - has("to")) || has("source", "start") - has("destination", "end");
}

/** Whether a heading names places and nothing else, as "From node" does, so that numbers under it are names. */
export const headsPlaces = (heading: string): boolean =>
  termsOf(heading).length > 0 && saysOnly(heading, "source", "destination", "start", "end", "place", "hub");

/** Whether a label at the edge of a matrix heads something about the places, and is not a place like "Supply 2". */
export function isFieldLabel(label: string): boolean {
  if (/(^|\P{L})(\d+|\p{Lu})$/u.test(label) || mentions(label, "dummy")) return false;
  if (termsOf(label).length === 1 && mentions(label, "minimum", "position")) return false;
  const { meaning, ruledOut, facts } = readHeading(label, "place");
  return meaning !== "unknown" || ruledOut !== undefined || facts.has("money") || facts.has("minimum");
}

/** How far along a supply chain a kind of place is, from 1 for a supplier to 4 for a customer, or 0. */
export function tierOf(text: string): number {
  if (mentions(text, "warehouse")) return 3;
  if (mentions(text, "vendor")) return 1;
  const isSource = mentions(text, "source");
  return isSource === mentions(text, "destination") ? 0 : isSource ? 2 : 4;
}
