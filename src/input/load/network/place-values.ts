/** The numbers that lists give to places, each settled as one of a place's attributes. */

import { kindAt, roughNumberAt, subview, textAt } from "../../../cells/sheet/grid-view";
import { counted, quote } from "../../../cells/values/diagnostics";
import { isEndless } from "../../../cells/values/numbers";
import { mentions } from "../../../cells/values/words";
import { attributeOf, isAttribute } from "../../../core/model/attributes";
import { columnFor, columnsMeaning, type MappedColumn, type MappedList } from "../../mapping/mapping";
import { withValues } from "../../mapping/frame";
import type { Draft, PlaceDraft } from "./draft";
import { rankOf } from "../../../cells/values/ranks";
import { areCostParts, endBias } from "../../headings/questions";
import { columnApart, eachRecord, type ListKeys, toldApart } from "./keys";
import { ADDED_COSTS, type ColumnMeaning, holdsData, MEANING_LABELS } from "../../mapping/meanings";
import { isInPercent, isNoLimit, numberIn } from "./route-costs";
import { periodOf, productOf, type Slot, slotOf, statedFor, withoutNoise, withValue } from "./values";

const AMOUNTS: readonly ColumnMeaning[] = ["supply", "demand", "amount", "netSupply", "netDemand"];

/** A cell's number, or undefined for none. An endless limit is Infinity. */
function numberAt(column: MappedColumn, row: number, across: number, draft: Draft): number | undefined {
  const { cells, meaning } = column;
  const kind = kindAt(cells, row, across);
  if (isNoLimit(column, row, across, draft)) return Infinity;
  if (kind === "number") return numberIn(column, "cost", row, across, draft) ?? undefined;
  const text = textAt(cells, row, across);
  if (meaning === "priority" && rankOf(text) !== undefined) return rankOf(text);
  if (!isEndless(text) && (kind === "blank" || kind === "marker")) return undefined;
  if (isEndless(text) && meaning === "shortageCost") return undefined;
  if (isEndless(text) && (meaning === "amount" || (isAttribute(meaning) && attributeOf(meaning).domain === "limit")))
    return Infinity;
  const noun = MEANING_LABELS[meaning].toLowerCase().replace(/ ?[(,].*/, "");
  draft.faultAt(column, row, across, `holds ${quote(text)}. Enter the ${noun} as a number.`);
  return 0;
}

/**
 * 1 where a column's positive numbers are supplies, -1 where they are demands, and 0 where it has no negative ones.
 * Textbooks differ, so unless its meaning says, the places that only send or only receive decide, and then the heading.
 */
function signOf(
  { meaning, cells, heading }: MappedColumn,
  keys: ListKeys,
  { senders, receivers, reader }: Draft,
): number {
  if (meaning === "netSupply" || meaning === "netDemand") return meaning === "netSupply" ? 1 : -1;
  if (!AMOUNTS.includes(meaning) || keys.list.addsUp) return 0;
  let votes = 0;
  let isSigned = false;
  eachRecord(keys, (row, across, id) => {
    const sign = Math.sign(roughNumberAt(cells, row, across) || 0);
    isSigned ||= sign < 0;
    votes += sign * (+senders.has(id) - +receivers.has(id));
  });
  const sign = Math.sign(votes) || +mentions(heading, "supply") - +mentions(heading, "demand");
  if (!isSigned || sign !== 0) return isSigned ? sign : 0;
  reader.notice(cells, "was read with a positive number as a supply, and a negative one as a demand.");
  return 1;
}

/** What an amount without a sign is: by the kind of place, where the list states it, and else by its routes. */
function fieldOfAmount(id: number, kind: string, { senders, receivers }: Draft): keyof PlaceDraft | null {
  const lean =
    +mentions(kind, "supply") - +mentions(kind, "demand") || endBias(kind) || +(kind === "S") - +(kind === "D");
  const side = lean || +senders.has(id) - +receivers.has(id);
  return side > 0 ? "supply" : side < 0 ? "demand" : kind ? "capacity" : null;
}

/** A record's slot without the keys that an attribute cannot vary by. */
function slotFor(field: keyof PlaceDraft, slot: Slot): Slot {
  const { variesBy } = attributeOf(field);
  return slotOf(variesBy.includes("product") ? productOf(slot) : -1, variesBy.includes("period") ? periodOf(slot) : -1);
}

function loadColumn(column: MappedColumn, keys: ListKeys, draft: Draft): void {
  const { list } = keys;
  const { cells, meaning } = column;
  const kinds = columnFor(list, "type")?.cells;
  const sign = signOf(column, keys, draft);
  /** The first row of this list that gave each place a field, for a product and a period. */
  const firstRows = new Map<string, number>();
  // One stray 90 among fractions is a slip, and must not shrink the others.
  const scale = meaning === "minFill" && isInPercent(column, "every") ? 100 : 1;
  let added = 0;
  const returns: { row: number; across: number; id: number; slot: Slot }[] = [];
  eachRecord(keys, (row, across, id, _to, keyed) => {
    const number = numberAt(column, row, across, draft);
    if (number === undefined) {
      const isMissing = kindAt(cells, row, across) === "blank" && (AMOUNTS.includes(meaning) || meaning === "capacity");
      if (isMissing && !draft.blanks.has(id)) draft.blanks.set(id, subview(cells, row, across, 1, 1));
      return;
    }
    const place = draft.places[id]!;
    if (number === 0 && (sign !== 0 || meaning === "amount")) return void (place.supply ??= 0);
    const name = quote(draft.directory.names[id]);
    const fault = (predicate: string): void => draft.faultAt(column, row, across, predicate);
    let field = meaning as keyof PlaceDraft | null;
    if (sign !== 0) field = sign * number > 0 ? "supply" : "demand";
    else if (meaning === "amount") field = fieldOfAmount(id, kinds ? textAt(kinds, row) : "", draft);
    if (!field)
      return fault(
        `could be the supply or the demand of ${name}. Head its column Supply or Demand, or make demands negative.`,
      );
    const { noun, domain } = attributeOf(field);
    const value = sign === 0 ? number / scale : Math.abs(number);
    if (domain === "fraction" && value > 1) return fault(`is a ${noun} of ${number}. Enter a percentage up to 100%.`);
    if (value < 0 && list.addsUp && field === "demand") returns.push({ row, across, id, slot: slotFor(field, keyed) });
    else if (value < 0 && (domain !== "finite" || field === "fixedCost"))
      return fault(
        `is ${value}, and ${field === "openingStock" ? "an" : "a"} ${noun} cannot be negative. Enter 0 or more.`,
      );
    const slot = slotFor(field, keyed);
    const earlier = statedFor(place[field], slot);
    if (value === 0 && earlier && slot !== keyed) return;
    const key = `${id} ${field} ${keyed}`;
    const earlierRow = firstRows.get(key);
    if (earlierRow === undefined) firstRows.set(key, row);
    const isAdded = list.addsUp && (earlierRow !== undefined || earlier !== undefined);
    if (isAdded) added += +(earlierRow !== undefined);
    else if (earlier) {
      const apart = earlierRow === undefined ? undefined : columnApart(list, earlierRow, row)?.column;
      const remedy = apart ? `, or say what ${quote(apart.heading)} means` : "";
      if (earlier !== value) return fault(`gives ${name} a second ${noun}. Keep one for each place${remedy}.`);
      if (apart) draft.askOnce(apart, row, `${toldApart(apart, name)} products or periods, or keep one of the rows.`);
    }
    place[field] = withValue(place[field], slot, isAdded ? withoutNoise(earlier! + value) : value);
    if (!isAdded && (value !== 0 || earlier === undefined))
      (draft.origins[id] ??= []).push({ field, slot: keyed, list, column, row, across });
  });
  for (const { row, across, id, slot } of returns) {
    draft.noteOnce(column, row, "is negative, and was taken off the demand as a return, as any others like it were.");
    if (statedFor(draft.places[id]!.demand, slot)! < 0)
      draft.faultAt(
        column,
        row,
        across,
        `leaves ${quote(draft.directory.names[id])} a negative demand. Leave out the returns.`,
      );
  }
  if (added > 0)
    draft.reader.notice(
      cells,
      `has ${counted(firstRows.size + added, "row")}, which were added up to ${counted(firstRows.size, "amount")}.`,
    );
}

export function loadSizes(column: MappedColumn, keys: ListKeys, draft: Draft): void {
  eachRecord(keys, (row, across, _id, _to, slot) => {
    const size = numberAt(column, row, across, draft);
    const product = productOf(slot);
    if (size === undefined) return;
    const fault = (predicate: string): void => draft.faultAt(column, row, across, predicate);
    if (product < 0) fault("is a size in a row that names no product. Name the product, or clear the size.");
    else if (!(size > 0)) fault(`is a size of ${size}. Enter a number above 0.`);
    else if ((draft.sizes[product] ??= size) !== size)
      fault(`gives ${quote(draft.products.names[product])} a second size. Give it the same one on each of its rows.`);
  });
}

/** A list's columns, with one in place of several that are the parts of a cost. */
function withCostsAdded({ columns, across }: MappedList, draft: Draft): readonly MappedColumn[] {
  return ADDED_COSTS.reduce((own, id) => {
    const parts = columnsMeaning(own, id);
    const headings = parts.map(({ heading }) => heading);
    if (across || parts.length < 2 || !(parts.every(({ stated }) => stated) || areCostParts(headings))) return own;
    const others = headings.slice(1).map(quote).join(" and ");
    draft.reader.notice(parts[0].cells, `(${quote(headings[0])}) and ${others} were added up for each place.`);
    const cells = withValues(parts[0].cells, (row) => {
      const numbers = parts.flatMap((part) => numberAt(part, row, 0, draft) ?? []);
      return numbers.length > 0 ? withoutNoise(numbers.reduce((sum, number) => sum + number)) : "";
    });
    return [...own.filter((column) => !parts.includes(column)), { heading: headings[0], cells, meaning: id }];
  }, columns);
}

export function loadPlaces(keys: ListKeys, draft: Draft): void {
  for (const id of Array.from(keys.first)) if (id >= 0) draft.places[id] ??= {};
  for (const column of withCostsAdded(keys.list, draft)) {
    if (column.meaning === "size") loadSizes(column, keys, draft);
    else if (holdsData(column.meaning) && !["rate", "surcharge"].includes(column.meaning))
      loadColumn(column, keys, draft);
  }
}
