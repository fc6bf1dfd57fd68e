/** Two rows of a list for one route, product and period: parallel routes, a copy, the bands of a tariff, or a slip. */

import { kindAt, roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { quote } from "../../../cells/values/diagnostics";
import { attributeOf, attributesWith } from "../../../core/model/attributes";
import { hasWords } from "../../mapping/columns";
import { columnFor, columnsMeaning, type MappedColumn, type MappedList } from "../../mapping/mapping";
import { namesBand } from "../../mapping/propose/route-columns";
import type { Draft } from "./draft";
import { columnApart, toldApart } from "./keys";

/** Every attribute of a route but its cost. The capacity comes before the minimum, which is checked against it. */
export const FURTHER = attributesWith({ owner: "route" }).filter((id) => id !== "cost");

/**
 * Whether two rows of one route and carrier look like the bands of a volume discount, which are no parallel routes:
 * the lower rate would be paid from the first unit, and a band's lower edge would have to be shipped.
 *
 *     Min  Max  Rate      Max  Rate      Tier  Rate      From qty  To qty  Rate
 *       0   25     6       20     6         1     6             0      20     6
 *      25  999     5              3         2     4            21      99     4
 */
function areBands(list: MappedList, rows: readonly number[], costs: readonly (number | null)[]): boolean {
  const isEdge = (column: MappedColumn): boolean =>
    namesBand(column) && textAt(column.cells, rows[0]) !== textAt(column.cells, rows[1]);
  if (list.columns.some(isEdge)) return true;
  const [most, least] = (["capacity", "minimum"] as const).map((id) => {
    const cells = columnFor(list, id)?.cells;
    return rows.map((row) => (cells && roughNumberAt(cells, row)) || attributeOf(id).absent);
  });
  return [0, 1].some((low) => {
    const high = 1 - low;
    if (least[high] > 0 && [0, 1].includes(least[high] - most[low])) return true;
    const falls = (costs[high] ?? Infinity) < (costs[low] ?? -Infinity);
    return falls && most[high] === Infinity && (most[low] < Infinity || least[high] > least[low]);
  });
}

/**
 * Judges a row whose keys an earlier row has too. It is a parallel route under another carrier or with limits of its
 * own. A mere copy is passed over, and anything else is a fault.
 */
export function isParallel(
  list: MappedList,
  rows: [number, number],
  costs: (number | null)[],
  ends: string,
  draft: Draft,
): boolean {
  const [earlier, row] = rows;
  const differs = ({ cells }: MappedColumn): boolean => textAt(cells, earlier) !== textAt(cells, row);
  const setAside = columnsMeaning(list.columns, "ignored").filter(({ cells }) => hasWords(cells));
  const further = columnsMeaning(list.columns, ...FURTHER);
  if (columnsMeaning(list.columns, "carrier").some(differs)) return true;
  const [subject] = [...columnsMeaning(list.columns, "cost", "distance", "capacity"), columnFor(list, "to")!];
  if (areBands(list, rows, costs) && !setAside.some(differs)) {
    const doubt = `looks like a second quantity band for ${ends}. A rate that steps with the quantity cannot be modelled, and the rows would be read as parallel routes.`;
    draft.askOnce(subject, row, `${doubt} Keep one rate for each route, or name each row's carrier.`);
    return true;
  }
  const [first, second] = rows.map((own) => roughNumberAt((columnFor(list, "capacity") ?? subject).cells, own));
  if (
    columnFor(list, "capacity") &&
    first < second &&
    costs[1] !== null &&
    costs[1] < costs[0]! &&
    !setAside.some(differs)
  )
    draft.noteOnce(
      subject,
      row,
      `gives ${ends} a lower rate with a higher limit. The rows were read as parallel routes, and not as the bands of a discount, so that rate is paid from the first unit.`,
    );
  const apart = columnApart(list, earlier, row);
  const isNamed = apart !== undefined && hasWords(apart.column.cells);
  if (isNamed && !apart.isId)
    draft.askOnce(apart.column, row, `${toldApart(apart.column, ends)} products, periods or carriers.`);
  const isLimited = further.some(({ cells }) => kindAt(cells, row) !== "blank");
  if (isNamed || setAside.some(differs) || further.some(differs)) return true;
  if (costs[0] !== costs[1] && further.some(({ cells }) => kindAt(cells, row) === "number")) return true;
  const remedy = apart ? `say what ${quote(apart.column.heading)} means` : "name each row's carrier";
  if (isLimited || costs[0] !== costs[1])
    draft.faultAt(subject, row, 0, `gives ${ends} a second time. Keep one row for each route, or ${remedy}.`);
  return false;
}
