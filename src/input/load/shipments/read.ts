/** Past shipments as companies export them, with dates, ids and repeats, or as one of our own result sheets lists them. */

import { type Diagnostic, TableError } from "../../../cells/diagnostic";
import type { Area } from "../../../cells/sheet/area";
import { down, type GridView, isBlankRow, kindAt, roughNumberAt, textAt, trim } from "../../../cells/sheet/grid-view";
import { loadRanges } from "../../../cells/sheet/load";
import type { Outline, Workbook } from "../../../cells/sheet/workbook";
import { CellReader } from "../../../cells/values/cells";
import { quote, refuse } from "../../../cells/values/diagnostics";
import { keyOf } from "../../../cells/values/names";
import { isSummary, mentions } from "../../../cells/values/words";
import type { PastPeriod } from "../../../core/baseline/restate";
import type { ChainPlan } from "../../../core/chain/chain";
import { indexOf } from "../../../core/chain/ledger";
import { tidy } from "../../../core/model/decimals";
import { joined } from "../../../core/phrases";
import { readHeading } from "../../headings/rules";
import type { Table } from "../../labelled";
import { columnsOf, listBody } from "../../mapping/columns";
import type { MappedColumn } from "../../mapping/mapping";
import { type ShipmentColumns, shipmentColumnsIn } from "../../mapping/propose/shipment-columns";
import { shipmentsIn } from "../current-plan";
import type { LabelledNetwork, NetworkTable } from "../network/types";
import { type EarlierTotals, earlierFlows, earlierTotals } from "./earlier";
import { ProblemNames } from "./names";
import { type Omission, omissionNotices } from "./omissions";
import { pastPeriods, spanOf } from "./periods";

/** All that went on one route, of one product in one period. */
export type PastShipment = ChainPlan["shipments"][number] & {
  /** The freight that was paid, or that an earlier result gave. It is NaN unless every row states it. */
  paid: number;
  /** The rows that were added up, counted from the first under the headings. */
  readonly rows: number[];
};

export interface PastShipments {
  readonly shipments: readonly PastShipment[];
  /** The periods that the shipments name. It is left out where the problem has none. */
  readonly periods?: readonly PastPeriod[];
  /** Their first and last date, in words. */
  readonly span?: string;
  /** Set for one of our own results. */
  readonly earlier?: EarlierTotals;
  readonly omissions: readonly Omission[];
  /** The rows and the columns that were read. A matrix has neither. */
  readonly list?: { readonly body: GridView; readonly columns: ShipmentColumns };
  /** About how it was read. `omissionNotices` words the rest. */
  readonly notices: readonly Diagnostic[];
}

type Source = LabelledNetwork & Partial<Pick<NetworkTable, "columns">>;

const NO_LIST =
  "is no list of shipments between this problem's places. Give a list with From, To and Quantity columns, and the names spelt as in the problem.";
/** A result's lists are among the next few sheets. */
const SHEETS_APART = 3;

/** `table` is the table that `source` was made from, whose plan may also be a matrix. Throws a TableError. */
export async function readShipments(book: Workbook, area: Area, source: Source, table?: Table): Promise<PastShipments> {
  const outline = await book.outline();
  const [range] = await loadRanges(book, outline, [{ area, field: "shipments" }]);
  const content = trim(range) ?? refuse(range, "is empty. Select the past shipments, with their headings.");
  const totals = earlierTotals(content);
  const flows =
    earlierFlows(content) ?? (totals.total === undefined ? undefined : await flowsApart(book, outline, area));
  const body = flows ?? listBody(content);
  const names = new ProblemNames(source);
  const columns = body.rows > 0 ? shipmentColumnsIn(columnsOf(body), names) : undefined;
  // A matrix of numbered places has numbers that pass for names.
  const isMatrix =
    table && !flows && (!columns || [columns.from, columns.to].some(({ heading }) => names.ends(heading)));
  if (isMatrix) return fromMatrix(range, table, source, outline);
  if (!columns) refuse(content, NO_LIST);
  const past = fromList(body, columns, names, source, new CellReader([body], outline));
  if (past.shipments.length > 0) return { ...past, earlier: flows && totals };
  const faults = omissionNotices(past.omissions, body);
  if (faults.length > 0) throw new TableError(faults);
  refuse(content, "ships nothing. Select the quantities that were shipped.");
}

/** A supply chain's result has its shipments on a sheet of their own. */
async function flowsApart(book: Workbook, outline: Outline, { sheet }: Area): Promise<GridView | undefined> {
  const next = outline.sheets.findIndex(({ name }) => name === sheet) + 1;
  const own = outline.sheets.slice(next, next + SHEETS_APART).find(({ name }) => name.startsWith("Shipments"));
  if (!own?.used) return undefined;
  const [view] = await loadRanges(book, outline, [{ area: { sheet: own.name, ...own.used }, field: "shipments" }]);
  return earlierFlows(view);
}

/** Numbers a table's open routes as the network that is made from it does, in the order of its rows. */
export function routeNumbers({ problem: { costs } }: Table): (pair: { source: number; destination: number }) => number {
  const openIn = (row: ArrayLike<number | null>, end = row.length): number => {
    let count = 0;
    for (let at = 0; at < end; at++) if (row[at] !== null) count++;
    return count;
  };
  const firsts = [0];
  for (const row of costs) firsts.push(firsts.at(-1)! + openIn(row));
  return ({ source, destination }) => firsts[source] + openIn(costs[source], destination);
}

function fromMatrix(range: GridView, table: Table, { network }: Source, { separators }: Outline): PastShipments {
  const { shipments: given, notices } = shipmentsIn(range, table, separators);
  const { costs } = table.problem;
  const shipments: PastShipment[] = [];
  const omissions: Omission[] = [];
  const routeOf = routeNumbers(table);
  for (const { source, destination, quantity } of given) {
    const example = `${network.places[source].name} to ${table.destinations[destination]}`;
    if (costs[source][destination] === null) omissions.push({ cause: "lane", row: 0, example, quantity, paid: NaN });
    else shipments.push({ route: routeOf({ source, destination }), quantity, paid: NaN, rows: [0] });
  }
  if (shipments.length === 0) refuse(range, "ships nothing on an open route. Select the quantities that were shipped.");
  return { shipments, omissions, notices };
}

/** Of several columns, the quantity is the one in the demand's unit, or else the one whose sum is nearest to it. */
function quantityAmong({ quantities }: ShipmentColumns, source: Source, reader: CellReader): MappedColumn {
  const measureOf = (heading = ""): string | undefined => readHeading(heading, "place").unit.measure;
  const demands = source.columns?.find(({ meaning }) => meaning === "demand")?.heading;
  const wanted = measureOf(demands);
  const fitting = quantities.filter(({ heading }) => !wanted || (measureOf(heading) ?? wanted) === wanted);
  if (fitting.length === 0)
    refuse(
      quantities[0].cells,
      `(${quote(quantities[0].heading)}) is in another unit than the demand (${quote(demands!)}). Add a column of the quantities in the demand's unit.`,
    );
  const headed = [
    fitting.filter(({ heading }) => wanted && measureOf(heading) === wanted),
    fitting.filter(({ heading }) => mentions(heading, "plan", "actual")),
    fitting,
  ].find(({ length }) => length > 0)!;
  const demand = source.network.places.reduce((sum, place) => sum + (place.demand ?? 0), 0);
  const distance = ({ cells }: MappedColumn): number =>
    Math.abs(Math.log(down(cells, roughNumberAt).reduce((sum, cell) => sum + Math.abs(cell || 0), 0) / demand));
  const [chosen] = [...headed].sort((a, b) => distance(a) - distance(b));
  const others = quantities.filter((column) => column !== chosen).map(({ heading }) => quote(heading));
  if (others.length > 0)
    reader.notice(
      chosen.cells,
      `(${quote(chosen.heading)}) was read as the quantities. No number under ${joined(others, "or")} was used.`,
    );
  return chosen;
}

function fromList(
  body: GridView,
  columns: ShipmentColumns,
  names: ProblemNames,
  source: Source,
  reader: CellReader,
): PastShipments {
  const { products = [], periods: planned = [] } = names.chain;
  const quantities = quantityAmong(columns, source, reader);
  if (products.length > 1 && !columns.product)
    refuse(body, "has no column of products, and the problem has several. Add one, with the products spelt as there.");
  const dated = columns.period && planned.length > 0 ? pastPeriods(columns.period.cells, planned) : undefined;
  if (!dated && planned.length > 1)
    reader.notice(body, "has no dates, so each row was spread evenly over the periods.");
  const text = (column: MappedColumn | undefined, row: number): string => (column ? textAt(column.cells, row) : "");
  function numberAt(column: MappedColumn | undefined, row: number): number {
    if (!column || kindAt(column.cells, row) !== "number") return NaN;
    const rough = roughNumberAt(column.cells, row);
    return rough < 0 ? rough : (reader.cell("quantity", column.cells, row) ?? NaN);
  }
  const routeAmong = routeChooser(source, body, reader);
  const productAt = indexOf(products.map(({ name }) => name));
  const periodNames = dated?.periods.map(({ name }) => name) ?? planned;
  const periodAt = indexOf(periodNames);
  const merged = new Map<number, PastShipment>();
  const omissions: Omission[] = [];
  for (let row = 0; row < body.rows; row++) {
    const from = text(columns.from, row);
    const to = text(columns.to, row);
    const isSum =
      (!from || !to) && Array.from({ length: body.columns }).some((_, at) => isSummary(textAt(body, row, at)));
    const quantity = numberAt(quantities, row);
    if (isSum || (!from && isBlankRow(body, row)) || quantity === 0 || (!from && !to && row === body.rows - 1))
      continue;
    const unitPaid = numberAt(columns.unitPaid, row);
    const paid = columns.paid ? numberAt(columns.paid, row) : quantity * unitPaid;
    const omit = (cause: Omission["cause"], example: string): void =>
      void omissions.push({ cause, row, example, quantity: quantity || 0, paid });
    const routes = names.routesBetween(from, to);
    const stranger = routes.length > 0 ? undefined : [from, to].find((name) => names.placesCalled(name).length === 0);
    const product = columns.product ? names.productNamed(text(columns.product, row)) : products[0]?.name;
    const periods = dated ? [dated.names[row]] : planned.length > 0 ? planned : [undefined];
    if (!from || !to) omit("blank", "");
    else if (Number.isNaN(quantity)) omit("quantity", quote(text(quantities, row)));
    else if (stranger) omit("place", stranger);
    else if (routes.length === 0) omit("lane", `${from} to ${to}`);
    else if (products.length > 0 && !product) omit("product", quote(text(columns.product, row)));
    else if (periods[0] === "") omit("date", quote(text(columns.period, row)));
    else {
      const route = routeAmong(routes, text(columns.carrier, row), unitPaid);
      for (const period of periods) {
        const key =
          (route * (products.length || 1) + productAt(product)) * (periodNames.length || 1) + periodAt(period);
        const sum =
          merged.get(key) ?? merged.set(key, { route, product, period, quantity: 0, paid: 0, rows: [] }).get(key)!;
        sum.quantity = tidy(sum.quantity + quantity / periods.length);
        sum.paid += paid / periods.length;
        sum.rows.push(row);
      }
    }
  }
  reader.throwFaults();
  const all = [...merged.values()];
  for (const shipment of all) if (shipment.quantity < 0) omissions.push(...omitted("returned", shipment, source));
  return {
    shipments: all.filter(({ quantity }) => quantity > 0),
    periods: dated?.periods ?? (planned.length > 0 ? planned.map((name) => ({ name, like: name })) : undefined),
    span: columns.period && spanOf(columns.period.cells),
    omissions,
    list: { body, columns: { ...columns, quantities: [quantities] } },
    notices: reader.notices,
  };
}

/** A shipment's rows as omissions. Each has an equal share, since only their sum is told. */
export function omitted(cause: Omission["cause"], shipment: PastShipment, { network }: LabelledNetwork): Omission[] {
  const { route, rows, quantity, paid } = shipment;
  const example = `${network.routes[route].from} to ${network.routes[route].to}`;
  return rows.map((row) => ({ cause, row, example, quantity: quantity / rows.length, paid: paid / rows.length }));
}

/** Among parallel routes a row's carrier decides, or its cost. Otherwise it is the cheapest, which claims the least saving. */
function routeChooser(
  { network, carriers }: Source,
  body: GridView,
  reader: CellReader,
): (routes: readonly number[], carrier: string, unitPaid: number) => number {
  const sign = network.objective === "max" ? -1 : 1;
  let isTold = false;
  return (routes, carrier, unitPaid) => {
    if (routes.length === 1) return routes[0];
    const stated =
      routes.find((route) => carrier && keyOf(carriers?.[route] ?? "") === keyOf(carrier)) ??
      routes.find((route) => network.routes[route].cost === unitPaid);
    if (stated !== undefined) return stated;
    if (!isTold)
      reader.notice(body, "does not always name a carrier of its lane, so those rows were priced at the cheapest.");
    isTold = true;
    return routes.reduce((a, b) => (sign * network.routes[b].cost < sign * network.routes[a].cost ? b : a));
  };
}
