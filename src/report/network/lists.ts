/** A network's plan as two lists, of flows and of places. Each has only the columns that the network gives a use. */
import { tidy } from "../../core/model/decimals";
import type { NetworkPlan, Place } from "../../core/sparse/network";
import type { LabelledNetwork } from "../../input/load/network/types";
import { type Formats, shipmentColumns, type Values } from "../plan/shipments";
import { finiteOrZero, type Ledger } from "./ledger";

/** One column of a list. A cell is null where it does not apply. */
export interface ListColumn {
  readonly id: string;
  readonly title: string;
  /** The kind of number that it holds. Names have none. */
  readonly unit?: keyof Formats | "share";
  readonly cells: readonly (string | number | null)[];
  /** The ids of two columns whose product it is, or whose quotient, for a share. */
  readonly from?: readonly [string, string];
  /** Whether its sum means anything. */
  readonly summed?: boolean;
}

export type PricedPlan = NetworkPlan & { readonly prices?: readonly number[] };

const hasCells = ({ cells }: ListColumn): boolean => cells.some((cell) => cell !== null);
const limitCell = (limit = Infinity): number | null => (limit === Infinity ? null : limit);

export function flowList(
  { network, carriers, maxFlow }: LabelledNetwork,
  { flows }: NetworkPlan,
  { used }: Ledger,
): ListColumn[] {
  const routes = used.map(({ route }) => network.routes[route]);
  const quantities = used.map(({ route }) => flows[route]);
  const [from, to, quantity, unitCost, cost] = shipmentColumns(network.objective ?? "min").map(({ title }) => title);
  const amounts = routes.map((route, at) => tidy(route.cost * quantities[at]));
  const money: ListColumn[] = [
    { id: "unitCost", title: unitCost, unit: "cost", cells: routes.map((route) => route.cost) },
    { id: "freight", title: cost, unit: "total", cells: amounts, from: ["quantity", "unitCost"], summed: true },
  ];
  const optional: ListColumn[] = [
    { id: "capacity", title: "Capacity", unit: "quantity", cells: routes.map(({ capacity }) => limitCell(capacity)) },
    { id: "minimum", title: "Minimum", unit: "quantity", cells: routes.map(({ minimum }) => minimum || null) },
    { id: "carrier", title: "Carrier", cells: used.map(({ route }) => carriers?.[route] || null) },
  ];
  return [
    { id: "from", title: from, cells: routes.map((route) => route.from) },
    { id: "to", title: to, cells: routes.map((route) => route.to) },
    { id: "quantity", title: quantity, unit: "quantity", cells: quantities, summed: true },
    ...(maxFlow ? [] : money),
    ...optional.filter(hasCells),
  ];
}

export function placeList(
  { network: { places }, maxFlow }: LabelledNetwork,
  plan: PricedPlan,
  ledger: Ledger,
): ListColumn[] {
  const { sent, received, originated } = ledger;
  const column = (
    id: string,
    title: string,
    unit: ListColumn["unit"],
    cellOf: (place: Place, at: number) => string | number | null,
    more?: Pick<ListColumn, "from" | "summed">,
  ): ListColumn => ({ id, title, unit, cells: places.map(cellOf), ...more });
  const summed = { summed: true };
  const isLimited = ({ supply }: Place): boolean => finiteOrZero(supply) > 0;
  const isShort = plan.unmetDemand.some((unmet) => unmet > 0) || places.some(({ shortageCost }) => shortageCost);
  const penalty = ({ shortageCost }: Place): number | null => finiteOrZero(shortageCost) || null;
  const balance = [
    column("place", "Place", undefined, ({ name }) => name),
    column("supply", "Supply", "quantity", ({ supply }) => (supply === Infinity ? "No limit" : supply || null)),
    column("unused", "Unused", "quantity", (place, at) => (isLimited(place) ? plan.unusedSupply[at] : null)),
    column("originated", "Supplied", "quantity", ({ supply }, at) => (supply ? originated[at] : null), summed),
    column("received", "Received", "quantity", ({ supply }, at) => received[at] || (supply ? null : 0)),
    column(
      "sent",
      "Sent",
      "quantity",
      ({ demand, unitCost, throughput }, at) => sent[at] || (demand && !unitCost && !throughput ? null : 0),
    ),
    column("demand", "Demand", "quantity", ({ demand }) => demand || null, summed),
    column("unmet", "Unmet", "quantity", ({ demand }, at) => (demand && isShort ? plan.unmetDemand[at] : null), summed),
    column("throughput", "Throughput", "quantity", ({ throughput }) => limitCell(throughput)),
    column("load", "Load", "share", ({ throughput }, at) => (limitCell(throughput) ? sent[at] / throughput! : null), {
      from: ["sent", "throughput"],
    }),
  ];
  // The supplies, demands and prices of a maximum flow are devices of ours.
  if (maxFlow)
    return balance
      .filter(({ id }) => ["place", "received", "sent", "throughput", "load"].includes(id))
      .filter(hasCells);
  return [
    ...balance,
    column("price", "Price", "cost", (_, at) => plan.prices?.[at] ?? null),
    column("unitCost", "Unit cost", "cost", ({ unitCost }) => unitCost || null),
    column("atPlaces", "Cost at place", "total", ({ unitCost }, at) => (unitCost ? tidy(unitCost * sent[at]) : null), {
      from: ["sent", "unitCost"],
      summed: true,
    }),
    column("shortageCost", "Shortage cost", "cost", (place) => (place.demand ? penalty(place) : null)),
    column(
      "shortage",
      "Shortage",
      "total",
      (place, at) => (place.demand && penalty(place) ? tidy(penalty(place)! * plan.unmetDemand[at]) : null),
      { from: ["unmet", "shortageCost"], summed: true },
    ),
  ].filter(hasCells);
}

/** A list as plain rows under a header row. */
export function listValues(columns: readonly ListColumn[]): Values {
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row] ?? ""));
  return [columns.map(({ title }) => title), ...rows];
}
