/** What the columns that are no keys mean, from their list's keys, their headings and their cells. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { countKinds, down, everyRow, roughNumberAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { mentions, saysOnly, termsOf } from "../../../cells/values/words";
import { coordinateMeaning } from "../../headings/lanes";
import { parseHeading } from "../../headings/parse";
import { routeMeaning, saysCandidate, saysMoney } from "../../headings/questions";
import { isSellingPrice, readHeading } from "../../headings/rules";
import { keyHeaded } from "../chain-columns";
import type { MappedColumn } from "../mapping";
import type { ColumnMeaning } from "../meanings";
import { meaningAtPlaces } from "../place-columns";
import { columnAnswer, likelyMeanings } from "../questions";
import { type Answer, withChange } from "../spec";
import { withRouteMeanings } from "../route-columns";
import { askAbout } from "./ask";
import { isDated, isFlag, isOrderNumber, KEY_MEANINGS, tellRowsApart } from "./keys";
import { type Field, fieldsOf, isNumeric, type List, meaning, openNumbers, shareIn } from "./profile";
import { areSamePlaces, isOfRoutes, placesIn, sideOf } from "./roles";
import { areAlike, saysName, stemsOf } from "./words";

export interface Context {
  /** The lists that are a part of the problem. */
  readonly lists: readonly List[];
  readonly hasPeriods: boolean;
  readonly doubts: Diagnostic[];
}

const asColumn = ({ heading, cells }: Field): MappedColumn => ({ heading, cells, meaning: "unknown" });

const everywhere = ({ lists }: Context, ...wanted: ColumnMeaning[]): Field[] =>
  lists.flatMap((list) => meaning(list, ...wanted));

/** Whether nothing in a heading speaks against any meaning. */
function isBlind({ heading }: Field): boolean {
  const { facts } = parseHeading(heading);
  const isOther = mentions(
    heading,
    "identifier",
    "priority",
    "share",
    "time",
    "emission",
    "size",
    "loss",
    "minimum",
    "revenue",
  );
  return !isOther && !facts.has("money") && !readHeading(heading, "place").ruledOut;
}

/** Sets aside what cannot matter: an id of the row, and a column of nothing but zeros that is no amount. */
function ignoreIdle(list: List): void {
  for (const field of list.fields.filter((own) => !own.meaning)) {
    const { facts, meaning: said } = readHeading(field.heading, "place");
    const isZero =
      field.type === "whole" &&
      field.values.size === 1 &&
      field.values.has("0") &&
      said === "unknown" &&
      routeMeaning(field.heading) !== "cost" &&
      routeMeaning(field.heading) !== "capacity";
    const isId =
      field.type === "whole" &&
      ((facts.has("code") && !coordinateMeaning(field.heading)) ||
        (list.addsUp && ((isOrderNumber(field) && said !== "demand") || keyHeaded(field.heading))));
    const isSerial =
      list.addsUp &&
      field.type === "whole" &&
      (isOrderNumber(field) || (said === "unknown" && field.isUnique)) &&
      [...field.values].every((value) => value.length > 4) &&
      openNumbers(list).filter((own) => !isDated(own)).length > 1;
    // "Sales rep" and "Cost centre" speak of money, and hold none.
    const isWords =
      field.type === "text" &&
      saysMoney(field.heading) &&
      !mentions(field.heading, "currency", "units") &&
      countKinds(field.cells).number === 0;
    if (isSerial || isWords || field.type === "empty" || isZero || isId || (isDated(field) && list.addsUp))
      field.meaning = "ignored";
  }
}

/** The first text that differs in each row names what an id stands for, where its heading says so or repeats the id's. */
function findLabel(list: List, key: Field): void {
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
function markOfSites({ heading, values, type }: Field, isYesNo: boolean): ColumnMeaning | undefined {
  if (isYesNo)
    return saysCandidate(heading)
      ? "candidate"
      : /exist/i.test(heading)
        ? "existing"
        : mentions(heading, "required")
          ? "forcedOpen"
          : undefined;
  if (type !== "text" || ![...values].some(saysCandidate) || [...values].some((value) => mentions(value, "closed")))
    return undefined;
  return [...values].every((value) => saysCandidate(value) || /^(pure|cannot|no)/.test(value))
    ? "candidate"
    : "existing";
}

function placeNumber(field: Field, isLone: boolean, context: Context): ColumnMeaning {
  const { list, heading } = field;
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
    return meaning(list, "product", "period").length > 0 && sideOf(placesIn(list)[0], context.lists) >= 0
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

function settlePlaceList(list: List, context: Context): void {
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
    const isSigned = down(field.cells, roughNumberAt).some((number) => number < 0);
    if (field.meaning === "amount" && side !== 0 && !isSigned && meaning(list, "type").length === 0)
      field.meaning = side > 0 ? "supply" : "demand";
    if (field.meaning === "unitCost" && side < 0 && isSellingPrice(field.heading)) field.meaning = "unknown";
  }
}

/** Places that lack their supply or their demand have it in the one column that was not understood. Several are a question. */
function fillAmounts(list: List, context: Context): void {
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
}

function settleRouteList(list: List, context: Context): void {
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
  const rest = open.filter((field) => !trips.includes(field));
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
    field.meaning =
      inChain === "leadTime" && context.hasPeriods ? inChain : isRival || isTime ? "unknown" : column.meaning;
  });
}

/** An x and a y with the range and the precision of degrees may well be a longitude and a latitude. */
function queryDegrees(list: List, { lists, doubts }: Context): void {
  const pairs = lists.flatMap((own) =>
    meaning(own, "x").length * meaning(own, "y").length > 0 ? [[meaning(own, "x")[0], meaning(own, "y")[0]]] : [],
  );
  const fits = ({ cells, type, stated }: Field, axis: number): boolean =>
    !stated.meaning &&
    type === "number" &&
    everyRow(cells, (row) => !(Math.abs(roughNumberAt(cells, row)) > 180 / (axis + 1)));
  const isPrecise = ([{ cells }]: Field[]): boolean => down(cells, roughNumberAt).some((x) => /\.\d{3}/.test(`${x}`));
  if (pairs[0]?.[0].list !== list || !pairs.every((pair) => pair.every(fits)) || !pairs.some(isPrecise)) return;
  const answer = (label: string, meanings: readonly ColumnMeaning[]): Answer => {
    const parts = pairs.flatMap((pair) =>
      pair.map((own, axis) => columnAnswer(own.list.key, own.list.frame.name, own.heading, meanings[axis])),
    );
    return {
      label,
      change: parts.map(({ change }) => change).reduce(withChange),
      flags: parts.flatMap(({ flags }) => flags),
    };
  };
  const answers = [
    answer("Longitude and latitude", ["longitude", "latitude"]),
    answer("Positions on a plane", ["x", "y"]),
  ];
  doubts.push(
    Object.assign(askAbout(pairs[0][0], "and the column of y look like degrees. What are they?"), { answers }),
  );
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
function settlePrices(context: Context): void {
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
  if (routes.length === 0) {
    for (const list of context.lists) queryDegrees(list, context);
    const mayBeFactor = (field: Field): boolean =>
      field.cells.rows === 1 &&
      !field.stated.meaning &&
      isBlind(field) &&
      Math.abs(roughNumberAt(field.cells, 0) - 1.5) < 0.5;
    const unknown = everywhere(context, "roadFactor").length > 0 ? [] : everywhere(context, "unknown");
    for (const field of unknown.filter((own) => placesIn(own.list).length === 0 && mayBeFactor(own)))
      context.doubts.push(
        askAbout(field, "was not understood. Is it what the distances are multiplied by?", [
          "roadFactor",
          "rate",
          "ignored",
        ]),
      );
    return;
  }
  const needsRate = routes.some(
    (list) => meaning(list, "distance").length > 0 && meaning(list, "cost", "rate", "tripCost").length === 0,
  );
  const isPriced = everywhere(context, "cost").some(({ list }) => isOfRoutes(list));
  for (const list of context.lists.filter((own) => placesIn(own).length + meaning(own, "product").length === 0)) {
    if (list.frame.body.rows > 1 && list.layout !== "parameters") {
      context.doubts.push(
        askAbout(
          list,
          "is a rate card, which prices only lanes that are made from coordinates. Leave it out, or the lists of routes.",
        ),
      );
      continue;
    }
    const terms = list.fields.filter(
      (own) => !own.stated.meaning && !["unknown", "sites", "mostSites"].includes(own.meaning!),
    );
    const rate = needsRate && !isPriced ? (meaning(list, "rate")[0] ?? meaning(list, "cost")[0]) : undefined;
    for (const field of terms) {
      if (field === rate) field.meaning = "rate";
      else if (!needsRate && (field.meaning === "rate" || parseHeading(field.heading).unknown.length > 1)) {
        field.meaning = "ignored";
        context.doubts.push(
          diagnosticOn(
            field.cells,
            `(${quote(field.heading)}) was not used, since the routes have their own costs.`,
            "not-used",
          ),
        );
      } else if (field.meaning !== "tripSize" || !routes.some((own) => meaning(own, "tripCost").length > 0)) {
        context.doubts.push(
          askAbout(field, "was not used, since the routes are listed. Does it change their costs?", [
            field.meaning === "tripSize" ? "tripSize" : "rate",
            "ignored",
          ]),
        );
        field.meaning = "ignored";
      }
    }
  }
}

/** A product's size counts only where a limit is in its unit. Any other number needs a role, from its heading or its sheet. */
function settleProductList(list: List, context: Context): void {
  findLabel(list, meaning(list, "product")[0]);
  const limits = everywhere(context, "capacity", "throughput", "storage", "tripSize").map(
    ({ heading }) => parseHeading(heading).unit.measure,
  );
  const counted = everywhere(context, "demand").map(({ heading }) => parseHeading(heading).unit.measure);
  const roles = [
    ...new Set(
      context.lists.flatMap((own) => [own.role, ...own.fields.map(({ role }) => role)]).flatMap((role) => role ?? []),
    ),
  ];
  for (const field of list.fields.filter((own) => isNumeric(own) && own.meaning !== "product")) {
    const { heading } = field;
    const role = [heading, list.frame.name].flatMap((text) =>
      roles.filter((own) => areAlike(stemsOf(own), stemsOf(text))),
    )[0];
    const { unit, field: inChain } = readHeading(
      saysMoney(list.frame.name) ? `${heading} ${list.frame.name}` : heading,
      "place",
    );
    const isBareSize = saysOnly(heading, "size", "length", "product", "units") || /^volume$/i.test(heading);
    const isSize =
      unit.measure && unit.measure !== "units"
        ? !counted.includes(unit.measure) && limits.length > 0 && limits.every((own) => own === unit.measure)
        : isBareSize && limits.length > 0 && limits.every((own) => !own);
    field.meaning ??= isSize ? "size" : role && inChain && context.hasPeriods ? inChain : "unknown";
    if (["size", "unknown", "ignored"].includes(field.meaning) || !role) continue;
    field.role ??= role;
    if (!field.stated.meaning && field.meaning !== "holdingCost")
      context.doubts.push(askAbout(field, `names no place. Does it hold at each ${role}?`, [field.meaning, "ignored"]));
  }
}

export function settleNumbers(context: Context): void {
  const { lists, doubts } = context;
  const ofPlaces = lists.filter((list) => placesIn(list).length === 1);
  lists.forEach(ignoreIdle);
  for (const list of lists.filter(isOfRoutes)) settleRouteList(list, context);
  for (const list of ofPlaces) settlePlaceList(list, context);
  const [stocks, supplies] = [
    everywhere(context, "openingStock"),
    everywhere(context, "supply", "capacity").filter(({ list }) => !isOfRoutes(list)),
  ];
  if (!context.hasPeriods && supplies.length === 0)
    for (const field of stocks) field.meaning = field.stated.meaning ?? "supply";
  const isForeign = everywhere(context, "supply", "demand", "capacity").length === 0;
  for (const list of ofPlaces) fillAmounts(list, context);
  settlePrices(context);
  for (const list of lists)
    if (placesIn(list).length === 0 && meaning(list, "product").length > 0 && meaning(list, "leg").length === 0)
      settleProductList(list, context);
  for (const field of lists.flatMap(fieldsOf)) field.meaning ??= "unknown";
  for (const field of everywhere(context, "fixedCost"))
    if (field === field.list.across?.numbers && field.list.across.key.meaning === "product")
      doubts.push(
        askAbout(
          field,
          "gives each site several fixed costs. A choice among sizes of a site cannot be modelled. Give each size a row and a name of its own.",
        ),
      );
  for (const field of isForeign ? everywhere(context, "unknown") : [])
    if (
      field.list.addsUp &&
      field.type === "text" &&
      !field.stated.meaning &&
      field.values.size > 1 &&
      2 * field.values.size <= field.cells.rows
    )
      doubts.push(
        askAbout(field, "was not understood, and rows that differ in it would be added up. What is it?", [
          "product",
          "period",
          "ignored",
        ]),
      );
  // Where no amount's heading was understood, a number that is left over may be anything.
  for (const field of isForeign ? everywhere(context, "unknown") : [])
    if (
      isNumeric(field) &&
      !field.stated.meaning &&
      isBlind(field) &&
      !isFlag(field) &&
      !doubts.some(({ message }) => message.startsWith(diagnosticOn(field.cells, "").message))
    )
      doubts.push(
        askAbout(field, "was not understood. What is it?", [
          ...likelyMeanings(asColumn(field), isOfRoutes(field.list)),
          "ignored",
        ]),
      );
}
