/** A plan as rows of plain values: the list of a plan sheet, and what the formulas spill. */
import type { Objective, Plan, Shipment } from "../../core/problem";
import { tidy } from "../../core/model/decimals";
import type { LabelledProblem } from "../../input/labelled";
import { shipmentColumns } from "../result/lists";
import type { Column, List } from "../result/report";
import { cornerText, orientation } from "./allocation";

export type Values = (string | number)[][];

export interface Formats {
  readonly quantity: string;
  readonly cost: string;
  readonly total: string;
}

export const BALANCE_TITLES = ["Place", "Side", "Quantity", "Moved", "Left over"] as const;

export function unitCost({ problem }: LabelledProblem, { source, destination }: Shipment): number {
  return problem.costs[source][destination] ?? 0;
}

/** On a sheet that has room for the allocation matrix, the quantities follow it. */
export function shipmentList(table: LabelledProblem, { shipments }: Plan, objective: Objective): List {
  const rows = shipments.map((shipment) => ({
    from: table.sources[shipment.source],
    to: table.destinations[shipment.destination],
    quantity: shipment.quantity,
    unitCost: unitCost(table, shipment),
  }));
  const formula: Column["formula"] = (_, { matrix }, row) =>
    matrix!.cellOf(shipments[row].source, shipments[row].destination);
  const columns = shipmentColumns(rows, objective, orientation(table) === null ? {} : { formula });
  return { id: "shipments", title: "Shipments", columns };
}

/** Each source and destination with its supply or demand, what the plan moves of it, and the rest. */
export function balanceValues({ sources, destinations, problem }: LabelledProblem, plan: Plan): Values {
  const side = (names: readonly string[], role: string, stated: ArrayLike<number>, left: number[]): Values =>
    names.map((name, at) => [name, role, stated[at], tidy(stated[at] - left[at]), left[at]]);
  return [
    [...BALANCE_TITLES],
    ...side(sources, "Supply", problem.supply, plan.unusedSupply),
    ...side(destinations, "Demand", problem.demand, plan.unmetDemand),
  ];
}

/** One value a route, laid out as the costs were given: turned the same way, and labelled if they were. */
export function routeValues(
  table: LabelledProblem,
  valueOf: (source: number, destination: number) => string | number,
): Values {
  const { sources, destinations, sourcesInColumns: turned } = table;
  const [down, across] = turned ? [destinations, sources] : [sources, destinations];
  const body = down.map((_, row) => across.map((_, column) => (turned ? valueOf(column, row) : valueOf(row, column))));
  return table.labelled ? [[cornerText(turned), ...across], ...body.map((line, row) => [down[row], ...line])] : body;
}

export function allocationValues(table: LabelledProblem, { shipments }: Plan): Values {
  const width = table.destinations.length;
  const quantities = new Float64Array(table.sources.length * width);
  for (const { source, destination, quantity } of shipments) quantities[source * width + destination] = quantity;
  return routeValues(table, (source, destination) => quantities[source * width + destination]);
}
