/** Offers the road factor that a workbook's past freight bills fit. */

import type { Area } from "../../../cells/sheet/area";
import { type GridView, roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { loadRanges } from "../../../cells/sheet/load";
import type { Workbook } from "../../../cells/sheet/workbook";
import type { MadeLanes } from "../../made-lanes";
import { columnsOf, listBody } from "../../mapping/columns";
import type { MappedColumn } from "../../mapping/mapping";
import { type ShipmentColumns, shipmentColumnsIn } from "../../mapping/propose/shipment-columns";
import type { LabelledNetwork } from "../network/types";
import { ProblemNames } from "../shipments/names";
import { type Bill, fitRoadFactor } from "./road-factor";

/** Only the top of a long list is read, since a few hundred bills settle one figure. */
const MOST_ROWS = 2000;

/** The rows of one shipment, such as one for each product, make one bill. */
function billsIn(
  body: GridView,
  { from, to, id, period, paid, unitPaid }: ShipmentColumns,
  quantities: MappedColumn,
  pricesOn: (from: string, to: string) => Bill["pricesAt"] | undefined,
): Bill[] {
  const bills = new Map<string, Bill>();
  for (let row = 0; row < body.rows; row++) {
    const [start, end] = [from, to].map(({ cells }) => textAt(cells, row));
    const shipment = id ?? period;
    const key = [start, end, shipment ? textAt(shipment.cells, row) : row].join("\n");
    const earlier = bills.get(key);
    const pricesAt = earlier?.pricesAt ?? pricesOn(start, end);
    if (!pricesAt) continue;
    const quantity = roughNumberAt(quantities.cells, row);
    const amount = paid ? roughNumberAt(paid.cells, row) : quantity * roughNumberAt(unitPaid!.cells, row);
    bills.set(key, {
      quantity: quantity + (earlier?.quantity ?? 0),
      paid: (amount || 0) + (earlier?.paid ?? 0),
      pricesAt,
    });
  }
  return [...bills.values()].filter((bill) => bill.quantity > 0 && bill.paid > 0);
}

/** `area` is a list of past shipments, with its headings. The lanes come back unchanged where no factor fits. */
export async function withFittedFactor(book: Workbook, area: Area, labelled: LabelledNetwork): Promise<MadeLanes> {
  const lanes = labelled.lanes!;
  const top = { ...area, rows: Math.min(area.rows, MOST_ROWS) };
  const [range] = await loadRanges(book, await book.outline(), [{ area: top, field: "shipments" }]);
  const body = listBody(range);
  const names = new ProblemNames(labelled);
  const columns = body.rows > 0 ? shipmentColumnsIn(columnsOf(body), names) : undefined;
  if (!columns || !(columns.paid ?? columns.unitPaid)) return lanes;
  const numberOf = new Map(labelled.network.places.map(({ name }, place) => [name, place]));
  const pricesOn = (from: string, to: string): Bill["pricesAt"] | undefined => {
    const route = labelled.network.routes[names.routesBetween(from, to)[0]];
    return route && lanes.pricesOn(numberOf.get(route.from)!, numberOf.get(route.to)!);
  };
  const factor = columns.quantities
    .map((column) => fitRoadFactor(billsIn(body, columns, column, pricesOn)))
    .find(Boolean);
  if (!factor || factor === 1) return lanes;
  const text = `The freight that was paid in ${area.sheet} fits a road factor of ${factor}.`;
  return { ...lanes, summary: { ...lanes.summary, fittedFactor: { factor, text } } };
}
