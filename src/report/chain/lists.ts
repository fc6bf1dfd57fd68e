/** The lists of a supply chain's plan. Each has a column for the product and for the period only where there are any. */
import type { ChainPlan, Keys, SupplyChain } from "../../core/chain/chain";
import type { ChainSummary, LimitUse, PeriodTotals } from "../../core/chain/summary-types";
import {
  columnsOver,
  hasCells,
  NOT_SPILLED,
  ON_SHEET,
  placedByLength,
  rowCount,
  shareOf,
  shipmentColumns,
  SPILLED,
} from "../result/lists";
import type { Column, List } from "../result/report";
import { sum } from "../words";

export interface Planned {
  readonly chain: SupplyChain;
  readonly plan: ChainPlan;
  readonly summary: ChainSummary;
  readonly carriers?: readonly string[];
}

const SUMMED = { summed: true };
export const LIMIT_NAMES = {
  supply: "Supply",
  throughput: "Throughput",
  storage: "Storage",
  capacity: "Route capacity",
};

export function keyColumns(
  { products, periods }: SupplyChain,
  rows: readonly Keys[],
  more?: Partial<Column>,
): Column[] {
  const column = columnsOver(rows);
  return [
    ...(products?.length
      ? [column("product", "Product", undefined, ({ product }) => product ?? "All together", more)]
      : []),
    ...(periods?.length ? [column("period", "Period", undefined, ({ period }) => period, more)] : []),
  ];
}

/** An empty list is left out. */
const placed = (list: List): List[] => (rowCount(list) === 0 ? [] : [placedByLength(list)]);

/** One flat list, which a PivotTable can take. A formula spills a network's five columns first, and the others after them. */
export function shipmentList({ chain, plan, summary, carriers }: Planned): List {
  const { routes, periods = [] } = chain;
  const { shipments } = plan;
  const column = columnsOver(shipments);
  const rows = shipments.map(({ route, quantity }, at) => {
    const { from, to } = routes[route];
    return { from, to, quantity, unitCost: summary.unitCosts[at] };
  });
  const [from, to, ...amounts] = shipmentColumns(rows, chain.objective ?? "min");
  const periodAt = new Map(periods.map((period, at) => [period, at]));
  const arrives = column(
    "arrives",
    "Arrives",
    undefined,
    ({ route, period }) => periods[periodAt.get(period!)! + (routes[route].leadTime ?? 0)],
    NOT_SPILLED,
  );
  // A route's trips stand beside its first shipment of the period, so that the columns add up to the freight.
  const unlisted = new Map(summary.trips.map((use) => [`${use.route} ${use.period}`, use]));
  const uses = shipments.map(({ route, period }) => {
    const use = unlisted.get(`${route} ${period}`);
    unlisted.delete(`${route} ${period}`);
    return use;
  });
  const hasTrips = routes.some(({ tripCost, tripSize }) => tripCost !== undefined || tripSize !== undefined);
  const trips = [
    column("trips", "Trips", "count", (_, at) => uses[at]?.trips, SPILLED),
    column("tripCost", "Cost of trips", "total", (_, at) => uses[at]?.cost, SPILLED),
  ];
  const columns = [
    from,
    to,
    ...keyColumns(chain, shipments, NOT_SPILLED),
    ...(periods.length > 0 && routes.some(({ leadTime }) => leadTime) ? [arrives] : []),
    ...amounts,
    ...[column("carrier", "Carrier", undefined, ({ route }) => carriers?.[route] || null, NOT_SPILLED)].filter(
      hasCells,
    ),
    ...keyColumns(chain, shipments, SPILLED),
    ...(hasTrips ? trips : []),
  ];
  const note = hasTrips ? "The cost of the trips comes on top of these." : undefined;
  return { id: "flows", title: "Shipments", position: "apart", columns, note };
}

function amountColumns(rows: readonly PeriodTotals[]): Column[] {
  const column = columnsOver(rows);
  return [
    column("produced", "Produced", "quantity", ({ produced }) => produced, SUMMED),
    column("demand", "Demand", "quantity", ({ demand }) => demand, SUMMED),
    column("stock", "Closing stock", "quantity", ({ stock }) => stock),
    column("unmet", "Unmet", "quantity", ({ unmet }) => unmet, { ...SUMMED, alarming: true }),
  ].filter(({ id, cells }) => id === "produced" || id === "demand" || cells.some(Boolean));
}

/** Production and stock against demand: by period with a chart, and by product where there are several. */
export function periodLists({ chain, summary }: Planned): List[] {
  const { periods = [], products = [] } = chain;
  const totals = periods.map((period) => {
    const own = summary.periods.filter((row) => row.period === period);
    const totalOf = (amount: Exclude<keyof PeriodTotals, keyof Keys>): number => sum(own.map((row) => row[amount]));
    return {
      period,
      produced: totalOf("produced"),
      demand: totalOf("demand"),
      stock: totalOf("stock"),
      unmet: totalOf("unmet"),
    };
  });
  const amounts = amountColumns(totals);
  const byPeriod: List = {
    id: "periods",
    title: "By period",
    columns: [columnsOver(periods)("period", "Period", undefined, (period) => period), ...amounts],
    note: products.length > 1 ? "These are the units of all products together." : undefined,
    chart: { title: "Production and stock against demand", lines: amounts.map(({ id }) => id) },
  };
  const columns = [...keyColumns(chain, summary.periods), ...amountColumns(summary.periods)];
  return [
    ...(periods.length > 1 ? [byPeriod] : []),
    ...(products.length > 1 ? placed({ id: "products", title: "By product", columns }) : []),
  ];
}

/** What each place makes, holds and goes short of. */
export function balanceLists({ chain, plan: { balances } }: Planned): List[] {
  const column = columnsOver(balances);
  const amounts = [
    column("produced", "Produced", "quantity", ({ produced }) => produced || null, SUMMED),
    column("stock", "Closing stock", "quantity", ({ stock }) => stock || null),
    column("unmet", "Unmet", "quantity", ({ unmet }) => unmet || null, { ...SUMMED, alarming: true }),
  ];
  const place = column("place", "Place", undefined, (row) => chain.places[row.place].name);
  return placed({
    id: "places",
    title: "By place",
    columns: [place, ...keyColumns(chain, balances), ...amounts.filter(hasCells)],
  });
}

export function tripLists({ chain, summary: { trips }, carriers }: Planned): List[] {
  const column = columnsOver(trips);
  const columns = [
    column("from", "From", undefined, ({ route }) => chain.routes[route].from),
    column("to", "To", undefined, ({ route }) => chain.routes[route].to),
    column("period", "Period", undefined, ({ period }) => period),
    column("trips", "Trips", "count", (use) => use.trips, SUMMED),
    column("load", "Load", "quantity", ({ load }) => load, SUMMED),
    column("fill", "Fill", "share", ({ fill }) => fill),
    column("cost", "Cost of trips", "total", ({ cost }) => cost, SUMMED),
    column("carrier", "Carrier", undefined, ({ route }) => carriers?.[route] || null),
  ];
  return trips.length > 0 ? placed({ id: "trips", title: "Trucks", columns: columns.filter(hasCells) }) : [];
}

/** The fullest come first. A limit of 0 closes something, and is no news. */
export function limitLists({ chain, summary }: Planned): List[] {
  const fullness = ({ used, limit }: LimitUse): number => used / limit;
  const uses = summary.limits.filter(({ limit }) => limit > 0).sort((a, b) => fullness(b) - fullness(a));
  const nameOf = ({ place, route }: LimitUse): string =>
    route === undefined ? chain.places[place!].name : `${chain.routes[route].from} to ${chain.routes[route].to}`;
  const column = columnsOver(uses);
  const columns = [
    column("where", "Where", undefined, nameOf),
    column("kind", "Limit on", undefined, ({ field }) => LIMIT_NAMES[field]),
    ...keyColumns(chain, uses),
    column("used", "Used", "quantity", ({ used }) => used),
    column("limit", "Limit", "quantity", ({ limit }) => limit),
    column("full", "Full", "share", fullness, shareOf("used", "limit")),
  ];
  const sized = chain.products?.some(({ size = 1 }) => size !== 1);
  const note = sized ? "A limit on all products together counts each unit as its product's size." : undefined;
  return placed({ id: "limits", title: "Limits", columns, note });
}

/** The opening stock that the plan uses up, and any that stays at a shut site. */
export function stockLists({ chain, summary: { stock, stranded } }: Planned): List[] {
  const end = columnsOver(stock);
  const left = columnsOver(stranded);
  const ends = [
    end("product", "Product", undefined, ({ product }) => product ?? "All"),
    end("opening", "At the start", "quantity", ({ opening }) => opening),
    end("closing", "At the end", "quantity", ({ closing }) => closing),
    end("used", "Used up", "quantity", ({ used }) => used),
  ];
  const shut = [
    left("site", "Shut site", undefined, ({ place }) => chain.places[place].name),
    left("product", "Product", undefined, ({ product }) => product ?? "All"),
    left("quantity", "Quantity", "quantity", ({ quantity }) => quantity, { alarming: true }),
    left("holding", "Holding cost", "total", ({ holdingCost }) => holdingCost),
  ];
  const note = stranded.length > 0 ? "This is the stock at the places that are open." : undefined;
  return [
    ...placed({
      id: "stock",
      title: "Opening stock",
      columns: ends,
      note,
      only: stock.length > 1 ? undefined : ON_SHEET,
    }),
    ...placed({ id: "stranded", title: "Stranded stock", columns: shut }),
  ];
}
