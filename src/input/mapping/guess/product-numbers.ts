/** What the columns of a list of products mean, and the numbers that hold at places which they do not name. */

import { textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { isAboutResults, mentions, saysOnly } from "../../../cells/values/words";
import { type HeadingUnit, parseHeading } from "../../headings/parse";
import { isRateHeading, saysMoney, tierOf } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { type ColumnMeaning, STOCK_MEANINGS } from "../meanings";
import { isOfPlaces } from "../spread";
import { askAbout, withAnswersFirst } from "./ask";
import { type Context, everywhere, needsRate } from "./context";
import { findLabel } from "./place-numbers";
import { type Field, isNumeric, type List, meaning } from "./profile";
import { isOfRoutes, placesIn } from "./roles";
import { KILOGRAMS } from "./time";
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

/** The roles that most often have such a number: the plants make, and the warehouses handle, hold and are chosen. */
function likelyRoles({ heading }: Field, context: Context): string[] {
  const tiers = mentions(heading, "production") ? [2, 1] : [3, 2, 1];
  return tiers.flatMap((tier) => rolesIn(context).filter((own) => tierOf(own) === tier));
}

/** Gives a number that names no place its meaning, if there are places for it. Where they are a guess, it asks. */
function holdAtPlaces(field: Field, own: ColumnMeaning, isClear: boolean, context: Context): void {
  const atPlaces = (...meanings: ColumnMeaning[]): Field[] =>
    everywhere(context, ...meanings).filter(({ list }) => placesIn(list).length > 0);
  const isOfCustomers = own === "shortageCost" || own === "minFill";
  const isImplied = isOfCustomers || (own === "holdingCost" && atPlaces(...STOCK_MEANINGS).length > 0);
  const likely = isImplied ? [] : likelyRoles(field, context);
  const named = field.role ?? (isOfCustomers ? undefined : roleNamedBy(field, context));
  const role = named ?? likely[0];
  const isStatedByPlace = atPlaces(own).some(({ list }) => !role || list.role === role);
  if (!field.stated.meaning && ((!role && !isImplied) || isStatedByPlace)) return;
  Object.assign(field, { meaning: own, role });
  if (field.stated.meaning && field.stated.role) return;
  const where = role ? `at each ${role}` : isOfCustomers ? "for each customer" : "wherever stock is kept";
  if (field.stated.meaning || (isClear && (named || likely.length < 2)))
    context.doubts.push(diagnosticOn(field.cells, `(${quote(field.heading)}) was used ${where}.`));
  else
    context.doubts.push(withAnswersFirst(askAbout(field, `names no place. Does it hold ${where}?`, [own, "ignored"])));
}

/** The figures of a result have a "Fixed cost" or a "Shortage cost" too, but with a total or under a name that says so. */
export function settlePlaceParameters(list: List, context: Context): void {
  const mayBeResult = [list.frame.name, list.frame.caption, ...list.fields.map(({ heading }) => heading)].some(
    isAboutResults,
  );
  for (const field of list.fields.filter(isNumeric)) {
    const { heading, stated } = field;
    const own = stated.meaning ?? (field.meaning === "unknown" ? placeParameterMeaning(heading) : undefined);
    if (!own || !(isOfPlaces(own) || own === "capacity") || (own === "holdingCost" && !context.hasPeriods)) continue;
    holdAtPlaces(field, own, !mayBeResult || mentions(heading, "per", "penalty"), context);
  }
  const isSwitchedOn = ({ meaning: own, type, cells }: Field): boolean =>
    own === "unknown" && type === "text" && cells.rows === 1 && saysOnly(textAt(cells, 0), "yes");
  for (const { heading, cells } of list.fields.filter(isSwitchedOn))
    context.doubts.push(
      diagnosticOn(
        cells,
        `(${quote(heading)}) was not used. If it is an option of Solve, choose it there.`,
        "needs-mapping",
      ),
    );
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
  const isBare = saysOnly(heading, "size", "length", "product", "units") || saysOnly(heading, "volume");
  return isBare && limits.every((own) => !own);
}

/** A freight for each kg is multiplied by a product's weight, where the demand counts units. Any other mixture is asked about. */
function weighFreight(field: Field, context: Context): void {
  const unitOf = ({ heading }: Field): HeadingUnit => parseHeading(heading).unit;
  const own = KILOGRAMS[unitOf(field).measure ?? ""];
  const prices = everywhere(context, "cost", "rate").filter(
    ({ list }) => list !== field.list && (isOfRoutes(list) || placesIn(list).length === 0),
  );
  const factors = new Set(prices.map((price) => own / KILOGRAMS[unitOf(price).per ?? ""]));
  const isWeighed = everywhere(context, "demand").some((demand) => KILOGRAMS[unitOf(demand).measure ?? ""]);
  if (isWeighed || field.stated.meaning || ![...factors].some(Boolean)) return;
  const [times] = factors;
  if (
    !field.meaning &&
    factors.size === 1 &&
    prices.every(({ meaning: id, list }) => id === "cost" && isOfRoutes(list))
  ) {
    Object.assign(field, { meaning: "rate" }, times !== 1 && { times });
    for (const price of prices) price.times ??= 1;
  } else {
    const predicate =
      "is a weight, and the freight is priced by weight, but was read as for each unit. Write it for each unit of each product.";
    context.doubts.push(withAnswersFirst(askAbout(field, predicate, [field.meaning ?? "ignored"])));
  }
}

export function settleProductList(list: List, context: Context): void {
  findLabel(list, meaning(list, "product")[0]);
  for (const field of list.fields.filter((own) => isNumeric(own) && own.meaning !== "product")) {
    const { heading, stated } = field;
    const { name } = list.frame;
    const { field: inChain } = readHeading(saysMoney(name) ? `${heading} ${name}` : heading, "place");
    const isShortage = readHeading(heading, "place").meaning === "shortageCost";
    const own =
      stated.meaning ??
      (isShortage ? "shortageCost" : context.hasPeriods || inChain === "productionCost" ? inChain : undefined);
    if (!field.meaning && isSize(field, context)) field.meaning = "size";
    else if (!field.meaning && isRateHeading(heading) && needsRate(context)) field.meaning = "rate";
    else if (own && (isOfPlaces(own) || own === "capacity"))
      holdAtPlaces(field, own, !STOCK_MEANINGS.some((id) => id === own), context);
    weighFreight(field, context);
  }
}
