/** The result of a network: its flows, each place's balance, and the total in its parts. */
import { gapOf } from "../../core/compare/gap";
import type { MethodLabel } from "../../core/methods/names";
import type { Objective } from "../../core/problem";
import { UNLIMITED } from "../../core/sparse/scale";
import { networkSizeText } from "../../input/load/network/summary";
import type { NetworkTable } from "../../input/load/network/types";
import { optimalText, verdict } from "../plan/outcome";
import { inputFacts } from "../ranges";
import { gapFigures, leftoverText, partialLead, totalFigure } from "../result/lists";
import type { Figure, Report } from "../result/report";
import { sum } from "../words";
import { ledgerOf } from "./ledger";
import { flowList, placeList, type PricedPlan } from "./lists";
import { networkMovements } from "../map/movements";
import { networkFlows } from "./picture";

/** The plan of a starting method, which ran on the equivalent table. */
export interface Start {
  readonly method: MethodLabel;
  readonly repaired: boolean;
  readonly optimum: number;
}

const EDITED = "Edited flows";
const ON_EQUIVALENT = "It ran on the network's equivalent transportation table.";

/** What each part is called in a cost, and in a profit. */
const PART_LABELS = {
  freight: ["Freight", "Profit on routes"],
  atPlaces: ["Costs at places", "Less costs at places"],
  fixed: ["Fixed costs", "Less fixed costs"],
  shortage: ["Shortage", "Less shortage"],
} as const;

/** A part that `list` sums in a column of the same id. */
export function partOf(objective: Objective, id: keyof typeof PART_LABELS, amount: number, list: string): Figure {
  return { id, label: PART_LABELS[id][objective === "max" ? 1 : 0], amount, formula: (at) => at.sum(list, id) };
}

/** The report of the proven optimum, from which those of other plans are made. */
export function networkReport(source: NetworkTable, plan: PricedPlan): Report {
  const { network, maxFlow } = source;
  const { objective = "min" } = network;
  const ledger = ledgerOf(network, plan);
  const flows = flowList(source, plan, ledger);
  const places = placeList(source, plan, ledger);
  const freight = partOf(objective, "freight", ledger.freight, flows.id);
  const others = (["atPlaces", "shortage"] as const)
    .filter((part) => places.columns.some(({ id }) => id === part))
    .map((part) => partOf(objective, part, ledger[part], places.id));
  const total = totalFigure(objective, plan.total);
  // What is left of an unlimited supply is no news.
  const limited = (amounts: readonly number[]): number[] => amounts.filter((amount) => amount < UNLIMITED);
  const leftovers = [
    ...leftoverText("Unused supply", limited(plan.unusedSupply), "place"),
    ...leftoverText("Unmet demand", limited(plan.unmetDemand), "place"),
  ];
  return {
    status: "optimal",
    objective,
    names: ["Optimal flows", "Optimal flows through the network", EDITED],
    size: networkSizeText(network),
    inputs: inputFacts(source),
    formats: source.formats,
    method: "Proven optimum",
    total: maxFlow
      ? { ...total, label: "Total flow", unit: "quantity" }
      : { ...total, ...(others.length === 0 && { formula: freight.formula }) },
    parts: others.length > 0 ? [freight, ...others] : [],
    comparisons: [],
    unmet: sum(plan.unmetDemand.filter((_, place) => network.places[place].shortageCost !== 0)),
    sentences: maxFlow ? ["No plan gets more through."] : [optimalText(objective), ...leftovers],
    notices: source.notices,
    diagnostics: [],
    lists: [flows, places],
    picture: () => networkFlows(network, plan, ledger),
    movements: () => networkMovements(network, plan),
  };
}

/** The same report for a plan that ships as much as possible. Its first sentence, on optimality, is replaced. */
export function asPartial(report: Report): Report {
  return {
    ...report,
    status: "partial",
    names: ["Partial flows", "Flows that ship as much as possible", EDITED],
    method: "Most shipped",
    sentences: [partialLead(report.objective), ...report.sentences.slice(1)],
  };
}

/** The same report for the plan of a starting method. */
export function asStart(report: Report, { method, repaired, optimum }: Start): Report {
  const { objective } = report;
  const solved = { method, optimum, gap: gapOf(report.total.amount, optimum) };
  return {
    ...report,
    status: "heuristic",
    names: [`${method.name} flows`, `Flows through the network: ${method.name}`, EDITED],
    method: method.name,
    solved,
    comparisons: gapFigures(objective, solved),
    sentences: [verdict({ objective, plan: { repaired }, ...solved }), ON_EQUIVALENT, ...report.sentences.slice(1)],
  };
}
