/** What the columns of a list of places mean. */

import { down, roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions, termsOf } from "../../../cells/values/words";
import { coordinateMeaning } from "../../headings/lanes";
import { parseHeading } from "../../headings/parse";
import { isRateHeading, saysCandidate } from "../../headings/questions";
import { isSellingPrice, readHeading } from "../../headings/rules";
import type { ColumnMeaning } from "../meanings";
import { meaningAtPlaces } from "../propose/place-columns";
import { askAbout, withAnswersFirst } from "./ask";
import { isDated, isFlag } from "./keys";
import { type Field, isNumeric, type List, meaning, openNumbers, shareIn } from "./profile";
import { areSamePlaces, isOfRoutes, placesIn, sideOf } from "./roles";
import { areAlike, saysName, stemsOf } from "./words";
import { asColumn, type Context, everywhere, isBlind, needsRate } from "./context";

/** The first text that differs in each row names what an id stands for, where its heading says so or repeats the id's. */
export function findLabel(list: List, key: Field): void {
  if (meaning(list, "label").length > 0 || !key.isUnique) return;
  const isId = [...key.values].every((value) => /\d/.test(value)) || parseHeading(key.heading).facts.has("code");
  const names = list.fields.filter(
    (own) => !own.meaning && own.type === "text" && own.values.size > 0.8 * key.values.size,
  );
  const label =
    names.find(({ heading }) => saysName(heading)) ??
    names.find(
      ({ heading }) => stemsOf(key.heading).length === 0 && areAlike(stemsOf(heading), stemsOf(list.frame.name)),
    );
  if (label && isId) label.meaning = "label";
}

/** Columns that mark sites: as forced open, as open today, or as those that may be chosen. */
function markOfSites({ heading, cells, type }: Field, isYesNo: boolean): ColumnMeaning | undefined {
  if (isYesNo) {
    if (saysCandidate(heading)) return "candidate";
    if (mentions(heading, "existing")) return "existing";
    return mentions(heading, "required") ? "forcedOpen" : undefined;
  }
  const texts = type === "text" ? [...new Set(down(cells, textAt))].filter(Boolean) : [];
  if (!texts.some(saysCandidate) || texts.some((text) => mentions(text, "closed"))) return undefined;
  // The places that are no candidates are today's sites, unless they are said to be no sites at all.
  return texts.every((text) => saysCandidate(text) || mentions(text, "no", "noSite")) ? "candidate" : "existing";
}

function placeNumber(field: Field, isLone: boolean, context: Context): ColumnMeaning {
  const { list, heading } = field;
  if (isRateHeading(heading) && needsRate(context)) return "rate";
  const own = meaningAtPlaces(asColumn(field));
  // A bare "Quantity" or "Value" is what its sheet says it is.
  const isBare =
    isLone &&
    (own === "amount" || (own === "unknown" && isBlind(field)) || parseHeading(heading).facts.has("bareCost"));
  const titled = [list.frame.caption, list.frame.name]
    .map((text) => readHeading(text, "place"))
    .find((text) => !["unknown", "ignored"].includes(text.meaning) || text.field);
  const isSigned = down(field.cells, roughNumberAt).some((number) => number < 0);
  const reading =
    isBare && titled && !isSigned && titled.facts.has("money") === parseHeading(heading).facts.has("money")
      ? titled
      : { ...readHeading(heading, "place"), meaning: own };
  const { field: inChain, facts } = reading;
  if (
    list.addsUp &&
    own === "unknown" &&
    facts.has("shipped") &&
    !facts.has("money") &&
    !facts.has("actual") &&
    !openNumbers(list).some((other) => other !== field && mentions(other.heading, "shipped")) &&
    meaning(list, "demand", "amount").length === 0
  )
    return "demand";
  if (
    reading.meaning === "ignored" &&
    own === "ignored" &&
    isLone &&
    isBlind(field) &&
    !mentions(heading, "actual", "outcome")
  )
    return "unknown";
  if (inChain === "productionCost")
    return (meaning(list, "product", "period").length > 0 || (field.product ?? field.period)) &&
      sideOf(placesIn(list)[0], context.lists) >= 0
      ? inChain
      : reading.meaning;
  if (inChain && context.hasPeriods) return inChain;
  if (inChain === "holdingCost" && reading.meaning === "unitCost")
    context.doubts.push(
      diagnosticOn(field.cells, `(${quote(heading)}) is paid on each unit that passes, since the plan has one period.`),
    );
  // Stock on hand comes on top of a supply or a capacity.
  return inChain === "openingStock" ? inChain : reading.meaning;
}

export function settlePlaceList(list: List, context: Context): void {
  const [key] = placesIn(list);
  findLabel(list, key);
  for (const field of list.fields.filter((own) => !own.meaning)) {
    const mark = markOfSites(field, isFlag(field));
    const axis = coordinateMeaning(field.heading);
    if (mark ?? axis) field.meaning = mark ?? axis;
    else if (field.type === "text" && meaningAtPlaces(asColumn(field)) !== "type")
      field.meaning = meaningAtPlaces(asColumn(field)) === "priority" ? "priority" : "unknown";
    else if (field.type === "text") field.meaning = "type";
    else if (isFlag(field) && /^is(?![a-z])/i.test(field.heading.replace(/^Is(?=[A-Z])/, "is ")))
      field.meaning = "unknown";
  }
  const numbers = openNumbers(list);
  for (const field of numbers) field.meaning = placeNumber(field, numbers.length === 1, context);
  const side = sideOf(key, context.lists);
  for (const field of numbers) {
    // Among order lines a negative quantity is a return.
    const isSigned = !list.addsUp && down(field.cells, roughNumberAt).some((number) => number < 0);
    if (field.meaning === "amount" && side !== 0 && !isSigned && meaning(list, "type").length === 0)
      field.meaning = side > 0 ? "supply" : "demand";
    if (field.meaning === "unitCost" && side < 0 && isSellingPrice(field.heading)) field.meaning = "unknown";
  }
}

/** Places that lack their supply or their demand have it in the one column that was not understood. Several are a question. */
export function fillAmounts(list: List, context: Context): void {
  const [key] = placesIn(list);
  const side = sideOf(key, context.lists);
  const isShared = (other: Field): boolean => other !== key && areSamePlaces(key, other) && shareIn(key, other) > 0;
  const amounts = everywhere(context, "supply", "demand", "capacity", "amount", "netSupply", "netDemand");
  if (
    amounts.some((field) =>
      placesIn(field.list).some(
        (other) =>
          other === key ||
          (isShared(other) && !isOfRoutes(field.list) && !(list.addsUp && side <= 0 && field.meaning !== "demand")),
      ),
    )
  )
    return;
  const blind = meaning(list, "unknown").filter(
    (field) => isNumeric(field) && !field.stated.meaning && isBlind(field) && !isDated(field),
  );
  const isSigned = blind.length === 1 && down(blind[0].cells, roughNumberAt).some((number) => number < 0);
  const rivals = context.lists.filter(
    (other) =>
      !isOfRoutes(other) &&
      placesIn(other).some(isShared) &&
      meaning(other, "unknown").some((own) => isNumeric(own) && isBlind(own)),
  );
  if (blind.length === 1 && rivals.length === 0 && (side !== 0 || isSigned)) {
    const [field] = blind;
    field.meaning = isSigned ? "amount" : side > 0 ? "supply" : "demand";
    if (!isSigned && termsOf(field.heading).every(({ own }) => own.length === 0))
      context.doubts.push(
        diagnosticOn(
          field.cells,
          `(${quote(field.heading)}) was read as the ${field.meaning}, since these places have no other.`,
        ),
      );
  } else if (side !== 0)
    for (const field of blind)
      context.doubts.push(
        askAbout(
          field,
          `may be the ${side > 0 ? "supply" : "demand"}. What is it?`,
          side > 0 ? ["supply", "fixedCost", "unitCost", "ignored"] : ["demand", "shortageCost", "ignored"],
        ),
      );
  // A list that has one number is there for that number's sake.
  else if (blind.length === 1 && list.fields.filter((own) => isNumeric(own) && own !== key).length === 1) {
    const asked = askAbout(blind[0], "was not understood. What is it?", [
      "capacity",
      "fixedCost",
      "unitCost",
      "ignored",
    ]);
    if (!termsOf(blind[0].heading).some(({ own }) => own.length > 0)) context.doubts.push(withAnswersFirst(asked));
  }
}
