/** A plan as rows of plain values: the list of a plan sheet, and what the formulas spill. */
import type { Objective, Plan, Shipment } from "../../core/problem";
import { tidy } from "../../core/model/decimals";
import type { LabelledProblem } from "../../input/labelled";
import { cornerText } from "./allocation";
import type { Column } from "../sheet/builder";
import { capitalised, moneyWord } from "../words";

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

export function shipmentColumns(objective: Objective, formats?: Formats): Column[] {
  return [
    { title: "From" },
    { title: "To" },
    { title: "Quantity", format: formats?.quantity },
    { title: `Unit ${moneyWord(objective)}`, format: formats?.cost },
    { title: capitalised(moneyWord(objective)), format: formats?.total },
  ];
}

/** From, to, quantity, unit cost and cost, under a header row. */
export function shipmentValues(table: LabelledProblem, plan: Plan, objective: Objective): Values {
  const rows = plan.shipments.map((shipment) => {
    const { source, destination, quantity } = shipment;
    const cost = unitCost(table, shipment);
    return [table.sources[source], table.destinations[destination], quantity, cost, tidy(quantity * cost)];
  });
  return [shipmentColumns(objective).map(({ title }) => title), ...rows];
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
