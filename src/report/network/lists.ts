/** A network's plan as two lists, of flows and of places. Each has only the columns that the network gives a use. */
import { tidy } from "../../core/model/decimals";
import type { NetworkPlan, Place } from "../../core/sparse/network";
import type { LabelledNetwork } from "../../input/load/network/types";
import { columnsOver, hasCells, NOT_SPILLED, ON_SHEET, productOf, shareOf, shipmentColumns } from "../result/lists";
import type { List } from "../result/report";
import { moneyWord } from "../words";
import { finiteOrZero, type Ledger } from "./ledger";

export type PricedPlan = NetworkPlan & { readonly prices?: readonly number[] };

const limitCell = (limit = Infinity): number | null => (limit === Infinity ? null : limit);

const MAX_FLOW_COLUMNS = ["place", "received", "sent", "throughput", "load"];

export function flowList(
  { network, carriers, maxFlow }: LabelledNetwork,
  { flows }: NetworkPlan,
  { used }: Ledger,
): List {
  const rows = used.map(({ route }) => {
    const { from, to, cost, capacity, minimum } = network.routes[route];
    return { from, to, quantity: flows[route], unitCost: cost, capacity, minimum };
  });
  const column = columnsOver(rows);
  const optional = [
    column("capacity", "Capacity", "quantity", ({ capacity }) => limitCell(capacity), NOT_SPILLED),
    column("minimum", "Minimum", "quantity", ({ minimum }) => minimum || null, NOT_SPILLED),
    column("carrier", "Carrier", undefined, (_, at) => carriers?.[used[at].route] || null, NOT_SPILLED),
  ];
  const shipped = shipmentColumns(rows, network.objective ?? "min");
  const columns = [
    ...shipped.filter(({ unit }) => !maxFlow || !unit || unit === "quantity"),
    ...optional.filter(hasCells),
  ];
  return { id: "flows", title: "Flows", columns };
}

export function placeList({ network, maxFlow }: LabelledNetwork, plan: PricedPlan, ledger: Ledger): List {
  const { places, objective } = network;
  const { sent, received, originated } = ledger;
  const column = columnsOver(places);
  const summed = { summed: true };
  // The sheet has room for these. In a terminal they would make the lines wrap.
  const wide = { only: ON_SHEET };
  const isShort = plan.unmetDemand.some((unmet) => unmet > 0) || places.some(({ shortageCost }) => shortageCost);
  const penalty = ({ demand, shortageCost }: Place): number | null => (demand && finiteOrZero(shortageCost)) || null;
  const all = [
    column("place", "Place", undefined, ({ name }) => name),
    column("supply", "Supply", "quantity", ({ supply }) => supply || null),
    column("unused", "Unused", "quantity", ({ supply }, at) =>
      finiteOrZero(supply) > 0 ? plan.unusedSupply[at] : null,
    ),
    column("originated", "Supplied", "quantity", ({ supply }, at) => (supply ? originated[at] : null), {
      ...summed,
      ...wide,
    }),
    column("received", "Received", "quantity", ({ supply }, at) => received[at] || (supply ? null : 0)),
    column(
      "sent",
      "Sent",
      "quantity",
      ({ demand, unitCost, throughput }, at) => sent[at] || (demand && !unitCost && !throughput ? null : 0),
    ),
    column("demand", "Demand", "quantity", ({ demand }) => demand || null, summed),
    column("unmet", "Unmet", "quantity", ({ demand }, at) => (demand && isShort ? plan.unmetDemand[at] : null), {
      ...summed,
      alarming: true,
    }),
    column("throughput", "Throughput", "quantity", ({ throughput }) => limitCell(throughput)),
    column(
      "load",
      "Load",
      "share",
      ({ throughput }, at) => (limitCell(throughput) ? sent[at] / throughput! : null),
      shareOf("sent", "throughput"),
    ),
    column("price", "Price", "cost", (_, at) => plan.prices?.[at]),
    column("unitCost", "Unit cost", "cost", ({ unitCost }) => unitCost || null, wide),
    column("atPlaces", "Cost at place", "total", ({ unitCost }, at) => (unitCost ? tidy(unitCost * sent[at]) : null), {
      ...productOf("sent", "unitCost"),
      ...wide,
    }),
    column("shortageCost", "Shortage cost", "cost", penalty, wide),
    column(
      "shortage",
      "Shortage",
      "total",
      (place, at) => penalty(place) && tidy(penalty(place)! * plan.unmetDemand[at]),
      { ...productOf("unmet", "shortageCost"), ...wide },
    ),
  ];
  // The supplies, demands and prices of a maximum flow are devices of ours.
  const columns = all.filter((own) => hasCells(own) && (!maxFlow || MAX_FLOW_COLUMNS.includes(own.id)));
  const note =
    `Price: what the last unit of demand at a place adds to the total ${moneyWord(objective)}. Where all of a place's ` +
    `supply is used, a price ${objective === "max" ? "below" : "above"} 0 is the most that one more unit of supply is worth.`;
  return { id: "places", title: "Places", columns, note: plan.prices && !maxFlow ? note : undefined };
}
