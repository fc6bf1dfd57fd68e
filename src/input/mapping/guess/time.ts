/** Order lines and dated rows, and the conversions that make all the numbers of a problem agree in their units. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { datesIn, lengthBetween } from "../../../cells/values/dates";
import { periodLength, periodNames } from "../../../cells/values/periods";
import { mentions } from "../../../cells/values/words";
import { attributeOf, isAttribute } from "../../../core/model/attributes";
import { parseHeading } from "../../headings/parse";
import { placeMeaning } from "../../headings/questions";
import type { Grouping } from "../spec";
import { KEY_MEANINGS } from "../meanings";
import { askAbout, withAnswersFirst } from "./ask";
import { isDated, isOrderNumber, tellRowsApart } from "./keys";
import { type Field, fieldsOf, isNumeric, type List, meaning } from "./profile";
import { placesIn } from "./roles";

/** How many of each there are in a year. */
const IN_YEAR: Record<string, number> = { days: 365, weeks: 52, months: 12, quarters: 4, years: 1 };
export const KILOGRAMS: Record<string, number> = { kg: 1, tonnes: 1000, lb: 0.45359237 };

const periodOf = ({ heading }: Field): string | undefined => parseHeading(heading).unit.period;

/** Order lines have an order's number or a date beside one place, and are added up. */
export function findOrderLines(lists: readonly List[]): void {
  for (const list of lists.filter((own) => placesIn(own).length === 1)) {
    const free = list.fields.filter((field) => !field.meaning || field.by);
    const isNumbered = free.some(
      (field) =>
        isOrderNumber(field) &&
        (!isNumeric(field) || free.some((own) => own !== field && isNumeric(own) && !isDated(own))),
    );
    const isOfStock = free.some(
      (field) => isNumeric(field) && ["supply", "capacity", "fixedCost"].includes(placeMeaning(field.heading)),
    );
    const repeats = !tellRowsApart(meaning(list, ...KEY_MEANINGS), list);
    const isNamed = mentions(list.frame.name, "order", "demand");
    const hasRowIds = free.some((field) => field.isUnique && parseHeading(field.heading).facts.has("code"));
    if (!isOfStock && (repeats ? isNumbered || free.some(isDated) || (isNamed && hasRowIds) : isNumbered && isNamed))
      list.addsUp ??= true;
    if (list.addsUp)
      for (const field of free)
        if (
          isOrderNumber(field) &&
          isNumbered &&
          placeMeaning(field.heading) === "demand" &&
          field.type === "whole" &&
          free.some(
            (own) => own !== field && ["amount", "demand"].includes(placeMeaning(own.heading)) && !isOrderNumber(own),
          )
        )
          field.meaning = "ignored";
  }
}

/** How long the plan's periods are, where their headings, their names or their dates show it. */
export function lengthOfPeriods(lists: readonly List[]): string | undefined {
  const keys = lists.flatMap((list) => meaning(list, "period")).filter(({ by }) => by !== "all");
  const lengthOf = ({ by, heading, cells }: Field): string | undefined =>
    (by && `${by}s`) ??
    periodLength(periodNames(cells)) ??
    lengthBetween([...new Set(datesIn(cells))].filter(Boolean).sort()) ??
    (["weeks", "months", "years"] as const).find((length) => mentions(heading, length));
  const headed = lists.flatMap(fieldsOf).flatMap(({ period }) => period ?? []);
  const lengths = [...keys.map(lengthOf), periodLength(headed)];
  // A year beside a month only dates that month.
  return lengths.find((length) => length && length !== "years") ?? lengths.find(Boolean);
}

export const havePeriods = (lists: readonly List[]): boolean =>
  lists.flatMap(fieldsOf).some((own) => (own.meaning === "period" && own.by !== "all") || own.period !== undefined);

/** Dated rows make one period, unless other lists have periods, or state their limits for a week or a month. */
export function groupDatedRows(lists: readonly List[], chosen: Grouping | undefined, doubts: Diagnostic[]): void {
  const limits = lists
    .flatMap(fieldsOf)
    .filter(({ heading }) => ["supply", "capacity", "throughput"].includes(placeMeaning(heading)));
  for (const list of lists.filter((own) => !own.addsUp && meaning(own, "period").length === 0)) {
    const keys = meaning(list, ...KEY_MEANINGS);
    const date = list.fields.find((field) => !field.meaning && isDated(field));
    // A limit or a cost that comes once for each date is for periods of its own.
    if (date && keys.length > 0 && placesIn(list).length === 1 && !tellRowsApart(keys, list)) date.meaning = "period";
  }
  const hasPeriods = havePeriods(lists);
  const length = hasPeriods ? lengthOfPeriods(lists) : limits.map(periodOf).find(Boolean);
  const matching = (["week", "month", "quarter"] as const).find((own) => `${own}s` === length);
  for (const list of lists.filter((own) => placesIn(own).length === 1)) {
    const [period] = meaning(list, "period");
    if (period && chosen && isDated(period) && list.fields.includes(period)) {
      period.by = chosen;
      list.addsUp = true;
    }
    if (period) continue;
    const dates = list.fields.filter((field) => !field.meaning && isDated(field));
    // The goods are needed when they are due, and not when they were ordered.
    const date = dates.find(({ heading }) => !mentions(heading, "order")) ?? dates[0];
    if (!date || !list.addsUp) continue;
    date.meaning = "period";
    date.by = chosen ?? matching ?? "all";
    if (date.by === "all" && !chosen && (hasPeriods || length === "days"))
      doubts.push(
        askAbout(date, "has dates that match no periods of the other lists. Is each date a period?", [
          "period",
          "ignored",
        ]),
      );
  }
}

/** Sets each number's factor: for thousands, for another unit of weight than the demand's, and for another length of time. */
export function convertUnits(lists: readonly List[], doubts: Diagnostic[]): void {
  const fields = lists.flatMap(fieldsOf);
  const [demand] = fields.filter((field) => field.meaning === "demand");
  const hasPeriods = havePeriods(lists);
  const isPooled = fields.some(({ by }) => by === "all");
  const length = hasPeriods ? lengthOfPeriods(lists) : demand && periodOf(demand);
  const base = demand && parseHeading(demand.heading).unit.measure;
  const hasSizes = fields.some((field) => field.meaning === "size");
  for (const field of fields) {
    const id = field.meaning === "extra" ? "cost" : field.meaning === "amount" ? "demand" : field.meaning!;
    if (!isAttribute(id) || field.times !== undefined || field.per) continue;
    const { unit, facts } = parseHeading(field.heading);
    const kind = attributeOf(id).unit;
    const weigh = (measure = ""): number =>
      KILOGRAMS[measure] && KILOGRAMS[base ?? ""] && !hasSizes ? KILOGRAMS[measure] / KILOGRAMS[base!] : 1;
    let times =
      unit.times *
      (kind === "quantity" ? weigh(unit.measure) : kind === "money per unit" ? 1 / weigh(unit.per) / unit.perTimes : 1);
    const written =
      id === "leadTime"
        ? ["hours", "days", "weeks", "months"].find((own) => mentions(field.heading, own as "days"))
        : unit.period;
    if (id === "leadTime") {
      if (written && written !== length) field.meaning = field.stated.meaning ?? "unknown";
      continue;
    }
    const isTimed = attributeOf(id).overPeriods === "adds";
    if (isTimed && written && length && written !== length && IN_YEAR[written] && written !== "days")
      times *= IN_YEAR[written] / IN_YEAR[length];
    else if (
      isTimed &&
      written &&
      written !== length &&
      !field.stated.meaning &&
      (hasPeriods
        ? length !== undefined || id === "fixedCost"
        : length !== undefined || (isPooled && kind === "quantity" && written !== "years"))
    )
      doubts.push(
        withAnswersFirst(
          askAbout(
            field,
            `is for another length of time than the demand, and nothing gives the factor. Does it hold as it stands for ${hasPeriods ? "each period" : "the whole plan"}?`,
            [field.meaning!, "ignored"],
          ),
        ),
      );
    if (id === "fixedCost" && hasPeriods && facts.has("perPeriod")) field.per = "period";
    if (times !== 1) field.times = times;
    const measure = kind === "quantity" ? unit.measure : unit.per;
    const differs = measure && base && measure !== base && ![measure, base].includes("units") && weigh(measure) === 1;
    if (differs && !hasSizes && !field.stated.meaning && (kind === "quantity" || kind === "money per unit"))
      doubts.push(
        askAbout(
          field,
          `is in ${measure} and the demand in ${base}, and nothing gives the factor. Convert it, or say that it holds as it stands.`,
          [field.meaning!, "ignored"],
        ),
      );
  }
}
