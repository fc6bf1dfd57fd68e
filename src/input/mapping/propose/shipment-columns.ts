/**
 * What each column of a list of past shipments means. The problem is known by then, so the keys are found from their
 * cells, whatever their headings say:
 *
 *     Shipment  Date        From  To      Material  Quantity  Carrier    Freight paid
 *       800001  2026-10-09  D30   C10001  F-1001         124  Carrier B          1729
 */

import { countKinds, down, everyRow, type GridView, roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { isDateColumn } from "../../../cells/values/dates";
import { mentions, saysOnly } from "../../../cells/values/words";
import { endBias, saysMoney } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { keyHeaded } from "../../headings/keys";
import { hasWords } from "../columns";
import type { MappedColumn } from "../mapping";

export interface ShipmentColumns {
  readonly from: MappedColumn;
  readonly to: MappedColumn;
  /** The columns that could be the quantity. */
  readonly quantities: readonly MappedColumn[];
  readonly product?: MappedColumn;
  readonly period?: MappedColumn;
  readonly carrier?: MappedColumn;
  /** The number that the rows of one shipment share. */
  readonly id?: MappedColumn;
  /** The freight that was paid for a row, or else for each of its units. */
  readonly paid?: MappedColumn;
  readonly unitPaid?: MappedColumn;
}

/** What a name is in the problem: a place where routes start or end, a product, or a period. */
export interface KnownNames {
  starts(name: string): boolean;
  ends(name: string): boolean;
  isProduct(name: string): boolean;
  isPeriod(name: string): boolean;
}

/** So many rows, spread over the list, tell what a column holds. */
const SAMPLED = 200;
/** Documents are numbered with at least this many digits. */
const ID_DIGITS = 5;

function shareOf(cells: GridView, holds: (text: string) => boolean): number {
  const step = Math.ceil(cells.rows / SAMPLED);
  const texts = Array.from({ length: Math.ceil(cells.rows / step) }, (_, at) => textAt(cells, at * step));
  return texts.filter(holds).length / Math.max(1, texts.filter(Boolean).length);
}

function best(columns: readonly MappedColumn[], scoreOf: (column: MappedColumn) => number): MappedColumn | undefined {
  const scores = columns.map(scoreOf);
  const most = Math.max(0, ...scores);
  return most > 0 ? columns[scores.indexOf(most)] : undefined;
}

/** A heading such as "Shipment" or "Load" may stand over quantities too, and then the numbers decide. */
function isId({ heading, cells }: MappedColumn): boolean {
  if (mentions(heading, "identifier") && !mentions(heading, "unit", "filler")) return true;
  if (!saysOnly(heading, "plan", "order", "trip", "product", "selling") || mentions(heading, "unit")) return false;
  if (hasWords(cells) || mentions(heading, "product")) return true;
  const numbers = down(cells, roughNumberAt).filter((number) => !Number.isNaN(number));
  const counts = numbers.every((number, at) => at === 0 || [0, 1].includes(number - numbers[at - 1]));
  const digits = String(numbers[0]).length;
  const isSerial = digits >= ID_DIGITS && everyRow(cells, (row) => [0, digits].includes(textAt(cells, row).length));
  return numbers.length > 2 && (counts ? numbers.at(-1)! > numbers[0] : isSerial && numbers.some((id) => id % 10 > 0));
}

/** Undefined where no two columns name the problem's places, or no numbers stand beside them. */
export function shipmentColumnsIn(all: readonly MappedColumn[], known: KnownNames): ShipmentColumns | undefined {
  let free = [...all];
  const take = (scoreOf: (column: MappedColumn) => number): MappedColumn | undefined => {
    const column = best(free, scoreOf);
    free = free.filter((other) => other !== column);
    return column;
  };
  const endScore =
    (side: 1 | -1) =>
    ({ cells, heading }: MappedColumn): number => {
      const share = shareOf(cells, side > 0 ? known.starts : known.ends);
      return share > 0 ? share + Math.sign(side * endBias(heading)) : 0;
    };
  const from = take(endScore(1));
  const to = take(endScore(-1));
  if (!from || !to) return undefined;
  const period =
    take(({ cells, heading }) => (hasWords(cells) || keyHeaded(heading) ? shareOf(cells, known.isPeriod) : 0)) ??
    take(({ cells, heading }) => (mentions(heading, "date") || hasWords(cells) ? +isDateColumn(cells) : 0)) ??
    take(({ heading }) => +(keyHeaded(heading) === "period"));
  const product =
    take(({ cells, heading }) => (hasWords(cells) || keyHeaded(heading) ? shareOf(cells, known.isProduct) : 0)) ??
    take(({ cells, heading }) => +(keyHeaded(heading) === "product" && hasWords(cells)));
  const carrier = take(({ cells, heading }) => +(hasWords(cells) && mentions(heading, "carrier")));

  const isMoney = ({ heading }: MappedColumn): boolean => saysMoney(heading) || mentions(heading, "freight");
  const ids = free.filter((column) => !isMoney(column) && isId(column));
  const numeric = free.filter((column) => countKinds(column.cells).number > 0 && !hasWords(column.cells));
  const bills = numeric.filter((column) => isMoney(column) && !mentions(column.heading, "selling", "revenue", "tax"));
  const isEach = ({ heading }: MappedColumn): boolean =>
    readHeading(heading, "route").unit.per !== undefined || mentions(heading, "units", "rate", "per");
  const freightFirst = ({ heading }: MappedColumn): number =>
    mentions(heading, "freight") ? 2 : +mentions(heading, "cost", "profit");
  const isOther = ({ heading }: MappedColumn): boolean =>
    mentions(heading, "distance", "time", "date", "capacity", "minimum", "km", "miles") ||
    keyHeaded(heading) === "period";
  const quantities = numeric.filter((column) => !isMoney(column) && !ids.includes(column) && !isOther(column));
  if (quantities.length === 0) return undefined;
  const paid = best(bills, (column) => (isEach(column) ? 0 : freightFirst(column)));
  const unitPaid = best(bills, (column) => (isEach(column) ? freightFirst(column) : 0));
  return { from, to, quantities, product, period, carrier, id: ids[0], paid, unitPaid };
}
