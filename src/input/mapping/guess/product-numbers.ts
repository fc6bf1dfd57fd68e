/** What the columns of a list of products mean, and the numbers that hold at places which they do not name. */

import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions, saysOnly } from "../../../cells/values/words";
import { parseHeading } from "../../headings/parse";
import { isRateHeading, saysMoney, tierOf } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { type ColumnMeaning, STOCK_MEANINGS } from "../meanings";
import { isOfPlaces } from "../spread";
import { askAbout, withAnswersFirst } from "./ask";
import { type Context, everywhere, needsRate } from "./context";
import { findLabel } from "./place-numbers";
import { type Field, isNumeric, type List, meaning } from "./profile";
import { placesIn } from "./roles";
import { areAlike, placeParameterMeaning, stemsOf } from "./words";

const rolesIn = ({ lists }: Context): string[] => [
  ...new Set(lists.flatMap((own) => [own.role, ...own.fields.map(({ role }) => role)]).flatMap((role) => role ?? [])),
];

/** The role that a column's heading or its sheet names. */
function roleNamedBy({ heading, list }: Field, context: Context): string | undefined {
  const roles = rolesIn(context);
  const alike = [heading, list.frame.name].flatMap((text) =>
    roles.filter((own) => areAlike(stemsOf(own), stemsOf(text))),
  );
  return alike[0] ?? roles.find((own) => tierOf(heading) > 0 && tierOf(own) === tierOf(heading));
}

/** The role that most often has such a number: the plants make, and the warehouses handle, hold and are chosen. */
function likelyRole({ heading }: Field, context: Context): string | undefined {
  const tiers = mentions(heading, "production") ? [2, 1] : [3, 2, 1];
  return tiers.flatMap((tier) => rolesIn(context).filter((own) => tierOf(own) === tier))[0];
}

/** Gives a number that names no place its meaning, if there are places for it. Where they are a guess, it asks. */
function holdAtPlaces(field: Field, own: ColumnMeaning, isClear: boolean, context: Context): void {
  const atPlaces = (...meanings: ColumnMeaning[]): Field[] =>
    everywhere(context, ...meanings).filter(({ list }) => placesIn(list).length > 0);
  const isImplied = own === "shortageCost" || (own === "holdingCost" && atPlaces(...STOCK_MEANINGS).length > 0);
  const named = field.role ?? (own === "shortageCost" ? undefined : roleNamedBy(field, context));
  const role = named ?? (isImplied ? undefined : likelyRole(field, context));
  const isStatedByPlace = atPlaces(own).some(({ list }) => !role || list.role === role);
  if (!field.stated.meaning && ((!role && !isImplied) || isStatedByPlace)) return;
  Object.assign(field, { meaning: own, role });
  if (field.stated.meaning && field.stated.role) return;
  const where = role ? `at each ${role}` : own === "shortageCost" ? "for each customer" : "wherever stock is kept";
  if (field.stated.meaning || (isClear && (named || isImplied)))
    context.doubts.push(diagnosticOn(field.cells, `(${quote(field.heading)}) was used ${where}.`));
  else
    context.doubts.push(withAnswersFirst(askAbout(field, `names no place. Does it hold ${where}?`, [own, "ignored"])));
}

/** A result has a "Fixed cost" or a "Shortage cost" too, so a parameter is clear only if it says what it is paid for. */
export function settlePlaceParameters(list: List, context: Context): void {
  for (const field of list.fields.filter(isNumeric)) {
    const { heading, stated } = field;
    const own = stated.meaning ?? (field.meaning === "unknown" ? placeParameterMeaning(heading) : undefined);
    if (!own || !(isOfPlaces(own) || own === "capacity") || (own === "holdingCost" && !context.hasPeriods)) continue;
    const { facts } = parseHeading(heading);
    const isClear = !facts.has("money") || facts.has("penalty") || facts.has("perUnit") || mentions(heading, "per");
    holdAtPlaces(field, own, isClear, context);
  }
}

/** A product's size counts only where a limit is in its unit. */
function isSize({ heading }: Field, context: Context): boolean {
  const measuresOf = (...meanings: ColumnMeaning[]): (string | undefined)[] =>
    everywhere(context, ...meanings).map((own) => parseHeading(own.heading).unit.measure);
  const limits = measuresOf("capacity", "throughput", "storage", "tripSize");
  const { measure } = parseHeading(heading).unit;
  if (limits.length === 0) return false;
  if (measure && measure !== "units")
    return !measuresOf("demand").includes(measure) && limits.every((own) => own === measure);
  const isBare = saysOnly(heading, "size", "length", "product", "units") || /^volume$/i.test(heading);
  return isBare && limits.every((own) => !own);
}

export function settleProductList(list: List, context: Context): void {
  findLabel(list, meaning(list, "product")[0]);
  for (const field of list.fields.filter((own) => isNumeric(own) && own.meaning !== "product")) {
    const { heading, stated } = field;
    const { name } = list.frame;
    const { field: inChain } = readHeading(saysMoney(name) ? `${heading} ${name}` : heading, "place");
    const isShortage = readHeading(heading, "place").meaning === "shortageCost";
    const own = stated.meaning ?? (isShortage ? "shortageCost" : context.hasPeriods ? inChain : undefined);
    if (!field.meaning && isSize(field, context)) field.meaning = "size";
    else if (!field.meaning && isRateHeading(heading) && needsRate(context)) field.meaning = "rate";
    else if (own && (isOfPlaces(own) || own === "capacity"))
      holdAtPlaces(field, own, own === "holdingCost" || isShortage, context);
  }
}
