/**
 * The terms on which lanes are made, from rate cards and parameters. Both are lists that name no place. A rate card has
 * a row for each leg, carrier and distance band, and the parameters hold wherever it says nothing.
 */

import { type GridView, kindAt, placeName, subview, textAt } from "../../../cells/sheet/grid-view";
import { quote, refuse } from "../../../cells/values/diagnostics";
import { keyOf } from "../../../cells/values/names";
import { isEndless } from "../../../cells/values/numbers";
import { mentions } from "../../../cells/values/words";
import { type DistanceUnit, KM_PER_MILE } from "../../../core/geometry";
import type { Price } from "../../made-lanes";
import { columnFor, columnsMeaning, isOfRoutes, type MappedColumn, type MappedList } from "../../mapping/mapping";
import { MEANING_LABELS } from "../../mapping/meanings";
import type { Draft } from "../network/draft";
import { numberIn } from "../network/route-costs";

const PRICES = ["cost", "rate", "tripCost", "tripRate", "tripSize", "leastCharge", "leastDistance"] as const;
const SETTINGS = ["roadFactor", "maxDistance"] as const;
const EDGES = ["fromDistance", "toDistance"] as const;
const TERMS = [...PRICES, ...SETTINGS, ...EDGES];

type Term = (typeof TERMS)[number];

/** Distances and rates are in the lanes' unit, whatever their own headings say. */
export type Values = { [Id in Term]?: number };

/** It holds from its start, up to but not including its end. */
export interface Band extends Values {
  readonly fromDistance: number;
  readonly toDistance: number;
}

/** One carrier's prices on one leg. A leg without a name is every leg. */
export interface Tariff {
  readonly leg: readonly string[];
  readonly carrier: string;
  readonly bands: readonly Band[];
  /** The cell that names its leg. */
  readonly cell?: GridView;
}

export interface Terms {
  /** There is none on a plane, unless a heading names one. */
  readonly unit?: DistanceUnit;
  readonly tariffs: readonly Tariff[];
  readonly parameters: Values;
  /** A column for each term that the workbook states, and that is in force. */
  readonly columns: { readonly [Id in Term]?: MappedColumn };
  readonly cards: readonly MappedList[];
}

export const isOfTerms = (list: MappedList): boolean =>
  !isOfRoutes(list) && !columnFor(list, "name") && columnsMeaning(list.columns, ...TERMS).length > 0;

export const termColumns = ({ columns }: MappedList): MappedColumn[] => columnsMeaning(columns, ...TERMS);

const isCard = ({ columns }: MappedList): boolean =>
  columnsMeaning(columns, "leg", "carrier", ...EDGES).length > 0 || columns.some(({ cells }) => cells.rows > 1);

export const unitIn = ({ heading }: MappedColumn): DistanceUnit | undefined =>
  mentions(heading, "miles") ? "mi" : /km\b|км/i.test(heading) || mentions(heading, "km") ? "km" : undefined;

/** A row's terms. A blank states nothing, and nor does a limit that is endless. */
function valuesAt(list: MappedList, row: number, unit: Terms["unit"], draft: Draft): Values {
  const values: Values = {};
  for (const column of termColumns(list)) {
    const id = column.meaning as Term;
    const kind = kindAt(column.cells, row);
    const text = textAt(column.cells, row);
    const isLimit = id === "toDistance" || id === "maxDistance" || id === "tripSize";
    if (kind === "blank" || (kind === "marker" && (isLimit || !isEndless(text)))) continue;
    const value = kind === "number" ? numberIn(column, "cost", row, 0, draft)! : NaN;
    const isPositive = isLimit || id === "roadFactor";
    if (!(isPositive ? value > 0 : value >= 0)) {
      draft.faultAt(column, row, 0, `holds ${quote(text)}. Enter a number ${isPositive ? "above 0" : "of 0 or more"}.`);
      continue;
    }
    const own = unitIn(column) ?? unit;
    const length = own === unit ? 1 : own === "mi" ? KM_PER_MILE : 1 / KM_PER_MILE;
    const inUnit =
      id === "rate" || id === "tripRate" ? value / length : id.endsWith("Distance") ? value * length : value;
    // Two charges of one kind, such as a rate and a toll for each km, are both paid.
    const adds = ["cost", "rate", "tripCost", "tripRate"].includes(id);
    if (values[id] !== undefined && !adds && values[id] !== inUnit)
      draft.faultAt(column, row, 0, `contradicts ${quote(columnFor(list, id)!.heading)}. Keep one of the two.`);
    values[id] = adds ? (values[id] ?? 0) + inUnit : inUnit;
  }
  return values;
}

interface Row {
  readonly list: MappedList;
  readonly row: number;
  readonly values: Values;
}

/** Puts one tariff's rows in order of distance. A missing edge is its neighbour's, and the bands must meet exactly. */
function bandsOf(unsorted: readonly Row[], draft: Draft): Band[] {
  const hasStarts = unsorted.some(({ values }) => values.fromDistance !== undefined);
  const order = ({ values }: Row): number =>
    hasStarts ? (values.fromDistance ?? 0) : (values.toDistance ?? Number.MAX_VALUE);
  const rows = [...unsorted].sort((a, b) => order(a) - order(b));
  return rows.map(({ list, row, values }, at) => {
    const before = rows[at - 1];
    const end = before?.values.toDistance;
    const fromDistance = values.fromDistance ?? (hasStarts ? 0 : (end ?? 0));
    const toDistance = values.toDistance ?? rows[at + 1]?.values.fromDistance ?? Infinity;
    const column = columnsMeaning(list.columns, ...EDGES)[0] ?? termColumns(list)[0];
    const fault = (predicate: string): void => draft.faultAt(column, row, 0, predicate);
    const endCell = before && columnFor(before.list, "toDistance")?.cells;
    if (before && order(before) === order(rows[at]))
      fault("prices the same leg and distances as another row. Keep one, or name each row's leg or carrier.");
    else if (values.toDistance !== undefined && toDistance <= fromDistance)
      fault("starts a band that ends no later. Correct its start or its end.");
    else if (endCell && end !== undefined && end !== fromDistance) {
      const edge = textAt(endCell, before.row);
      const cause = end < fromDistance ? "leaves a gap after" : "overlaps";
      fault(
        `${cause} the band that ends at ${edge} in ${placeName(subview(endCell, before.row, 0, 1, 1))}. Start it at ${edge}: a band holds up to its end, and not at it.`,
      );
    }
    return { ...values, fromDistance, toDistance };
  });
}

function tariffsIn(
  cards: readonly MappedList[],
  unit: Terms["unit"],
  draft: Draft,
  onRow: (row: Row) => void,
): Tariff[] {
  const groups = new Map<string, Omit<Tariff, "bands"> & { readonly rows: Row[] }>();
  for (const list of cards) {
    const key = columnFor(list, "product") ?? columnFor(list, "period");
    if (key)
      refuse(
        key.cells,
        `gives a rate card a ${key.meaning}, and its rates must be the same for all. Keep the rows of one, or list the lanes with their costs.`,
      );
    const legs = columnsMeaning(list.columns, "leg");
    const carriers = columnFor(list, "carrier")?.cells;
    const filters = list.columns.filter(({ only }) => only);
    for (let row = 0; row < list.columns[0].cells.rows; row++) {
      if (!filters.every(({ cells, only }) => only!.map(keyOf).includes(keyOf(textAt(cells, row))))) continue;
      const values = valuesAt(list, row, unit, draft);
      if (Object.keys(values).length === 0) continue;
      onRow({ list, row, values });
      const [price] = columnsMeaning(list.columns, "cost", "rate", "tripCost", "tripRate");
      if (
        price &&
        (values.cost ?? values.rate ?? values.tripCost ?? values.tripRate ?? values.leastCharge) === undefined
      )
        draft.faultAt(price, row, 0, "has no price, and nor has the rest of its row. Enter one, or clear the row.");
      const leg = legs.flatMap(({ cells }) => textAt(cells, row).replace(/^([*–—-]|all|any)$/i, "") || []);
      const carrier = carriers ? textAt(carriers, row) : "";
      const id = [...leg, carrier].map(keyOf).join("\n");
      if (!groups.has(id))
        groups.set(id, { leg, carrier, cell: legs[0] && subview(legs[0].cells, row, 0, 1, 1), rows: [] });
      groups.get(id)!.rows.push({ list, row, values });
    }
  }
  return [...groups.values()].map(({ rows, ...tariff }) => ({ ...tariff, bands: bandsOf(rows, draft) }));
}

/** `given` is what the user typed, which beats the cells. Throws a TableError with every bad cell. */
export function readTerms(lists: readonly MappedList[], given: Values, usualUnit: Terms["unit"], draft: Draft): Terms {
  const all = lists.flatMap(termColumns);
  const unit = [...columnsMeaning(all, "rate", "tripRate"), ...all].map(unitIn).find(Boolean) ?? usualUnit;
  const cards = lists.filter(isCard);
  const stated: Values = {};
  const state = (list: MappedList, row: number, values: Values, ids: readonly Term[]): void => {
    for (const id of ids) {
      if (values[id] === undefined || (stated[id] ??= values[id]) === values[id]) continue;
      const predicate = `gives a second ${MEANING_LABELS[id].toLowerCase()}, after ${stated[id]}. Keep one for all lanes.`;
      draft.faultAt(columnFor(list, id)!, row, 0, predicate);
    }
  };
  for (const list of lists) if (!isCard(list)) state(list, 0, valuesAt(list, 0, unit, draft), [...PRICES, ...SETTINGS]);
  const typed: Values = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const listed = tariffsIn(cards, unit, draft, ({ list, row, values }) => state(list, row, values, SETTINGS));
  draft.reader.throwFaults();
  const plain: Tariff = { leg: [], carrier: "", bands: [{ fromDistance: 0, toDistance: Infinity }] };
  return {
    unit,
    cards,
    parameters: { ...stated, ...typed },
    tariffs: (listed.length > 0 ? listed : [plain]).map((tariff) => ({
      ...tariff,
      bands: tariff.bands.map((band) => ({ ...stated, ...band, ...typed })),
    })),
    columns: Object.fromEntries(all.flatMap((column) => (column.meaning in typed ? [] : [[column.meaning, column]]))),
  };
}

export const hasTrips = ({ tripCost, tripRate }: Values): boolean => (tripCost ?? tripRate) !== undefined;

export const hasPrice = (band: Values): boolean => hasTrips(band) || (band.cost ?? band.rate) !== undefined;

/** A band's rate applies to the whole distance. With no price at all, the cost is the distance. */
export function priceIn(band: Band, distance: number): Price {
  const { cost = 0, rate = 0, tripCost = 0, tripRate = 0, tripSize, leastCharge = 0, leastDistance = 0 } = band;
  const charged = Math.max(distance, leastDistance);
  const forUnit = hasPrice(band) ? cost + rate * charged : charged;
  if (!hasTrips(band)) return { cost: Math.max(forUnit, leastCharge) };
  return {
    cost: forUnit,
    tripCost: Math.max(leastCharge, tripCost + tripRate * charged),
    ...(tripSize && { tripSize }),
  };
}
