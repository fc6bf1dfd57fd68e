/** The result of a transportation table. */
import { tidy } from "../../core/model/decimals";
import type { Objective, Plan } from "../../core/problem";
import type { LabelledProblem, Table } from "../../input/labelled";
import { planWarnings } from "../../input/load/big-m";
import { flowsOf } from "../flows";
import { tableMovements } from "../map/movements";
import { rangeFacts } from "../ranges";
import {
  columnsOver,
  gapFigures,
  leftoverList,
  leftoverText,
  ON_SHEET,
  partialLead,
  productOf,
  totalFigure,
} from "../result/lists";
import type { Figure, List, Report } from "../result/report";
import { formatFor, moneyText } from "../sheet/formats";
import { capitalised, moneyWord, sizeText, sum } from "../words";
import { atOptimum, type Outcome, verdict } from "./outcome";
import { shipmentList, unitCost } from "./shipments";

const EDITED = "Edited shipping plan";

/** A method's plan beside the proven optimum. */
export function outcomeReport(table: Table, outcome: Outcome, { optimumSheet = true } = {}): Report {
  const { objective, method, plan, optimum, gap } = outcome;
  const solved = { method, optimum: optimum.total, gap };
  const isOptimum = method.id === "optimal";
  const report = tableReport(table, plan, objective);
  const amount = moneyText(gap.amount, formatFor(table.formats.cost, [gap.amount]));
  return {
    ...report,
    status: isOptimum ? "optimal" : "heuristic",
    names: isOptimum
      ? ["Optimal plan", "Optimal shipping plan", EDITED]
      : [`${method.name} plan`, `Shipping plan: ${method.name}`, EDITED],
    method: method.name,
    solved,
    comparisons: gapFigures(objective, solved),
    sentences: [verdict(outcome, amount), ...report.sentences],
    allocation: { ...report.allocation!, outcome },
    better: optimumSheet && gap.amount > 0 ? () => outcomeReport(table, atOptimum(outcome)) : undefined,
  };
}

/** The plan that is offered when no full one exists. */
export function partialReport(table: Table, plan: Plan): Report {
  const { objective = "min" } = table.problem;
  const report = tableReport(table, plan, objective);
  return {
    ...report,
    status: "partial",
    names: ["Partial plan", "Plan that ships as much as possible", EDITED],
    method: "Most shipped",
    sentences: [partialLead(objective), ...report.sentences],
  };
}

function tableReport(table: Table, plan: Plan, objective: Objective): Omit<Report, "status" | "names" | "method"> {
  const { unusedSupply, unmetDemand } = plan;
  const note = costPartsText(table, objective);
  const shipments = { ...shipmentList(table, plan, objective), note };
  const { parts = [], lists = [] } = sourceCosts(table, plan, objective) ?? {};
  // Limits on routes can split a unit, and then there is no list of who does what.
  const isAssignment = table.assignment && plan.shipments.every(({ quantity }) => quantity === 1);
  const listed = isAssignment
    ? [assignmentList(table, plan, objective), { ...shipments, only: ON_SHEET }]
    : [
        shipments,
        leftoverList("unused", "Unused supply", table.sources, unusedSupply),
        leftoverList("unmet", "Unmet demand", table.destinations, unmetDemand),
      ];
  return {
    objective,
    size: sizeText(table.problem),
    inputs: rangeFacts(table.ranges, objective),
    formats: table.formats,
    total: { ...totalFigure(objective, plan.total), formula: (at) => at.sum("shipments", "freight") },
    parts,
    comparisons: [],
    unmet: sum(unmetDemand),
    sentences: [
      ...leftoverText("Unused supply", unusedSupply, "source"),
      ...leftoverText("Unmet demand", unmetDemand, "destination"),
    ],
    notices: table.notices,
    diagnostics: planWarnings(table, plan.shipments),
    lists: [...lists, ...listed],
    allocation: { table: { ...table, problem: { ...table.problem, objective } }, plan },
    picture: () => flowsOf(table, plan.shipments),
    movements: () => tableMovements(table, plan),
  };
}

/** A row for each source, then one for each destination that is left over. */
function assignmentList(table: LabelledProblem, plan: Plan, objective: Objective): List {
  const { sources, destinations } = table;
  const shipmentOf = new Map(plan.shipments.map((shipment) => [shipment.source, shipment]));
  const assigned = sources.map((who, source) => {
    const shipment = shipmentOf.get(source);
    return { who, what: shipment ? destinations[shipment.destination] : "(nothing)", shipment };
  });
  const left = destinations.filter((_, at) => plan.unmetDemand[at] > 0);
  const column = columnsOver([...assigned, ...left.map((what) => ({ who: "(nobody)", what, shipment: undefined }))]);
  return {
    id: "assignments",
    title: "Who does what",
    editedTitle: "Who does what, before the edits below",
    position: "first",
    columns: [
      column("who", "Who", undefined, ({ who }) => who),
      column("what", "Assigned to", undefined, ({ what }) => what),
      column(
        "cost",
        capitalised(moneyWord(objective)),
        "cost",
        ({ shipment }) => shipment && unitCost(table, shipment),
      ),
    ],
  };
}

/** How the unit costs were made, unless they are the figures as written. */
function costPartsText({ costParts }: LabelledProblem, objective: Objective): string | undefined {
  if (!costParts) return undefined;
  const rate = costParts.rate === undefined ? "" : ` times the rate of ${costParts.rate}`;
  const own = costParts.sourceCosts
    ? `${rate && ","} ${objective === "max" ? "less" : "plus"} its source's own cost`
    : "";
  return `Each unit ${moneyWord(objective)} is the table's figure${rate}${own}.`;
}

/** Where the sources have costs of their own: what each sends and pays, and the total in its two parts. */
function sourceCosts(table: Table, plan: Plan, objective: Objective): Pick<Report, "parts" | "lists"> | undefined {
  const costs = table.costParts?.sourceCosts;
  if (!costs) return undefined;
  const sent = table.sources.map(() => 0);
  for (const { source, quantity } of plan.shipments) sent[source] = tidy(sent[source] + quantity);
  const paid = sent.map((quantity, source) => tidy(quantity * costs[source]));
  const column = columnsOver(table.sources);
  const columns = [
    column("source", "Source", undefined, (name) => name),
    column("sent", "Sent", "quantity", (_, source) => sent[source], {
      formula: (_, { matrix }, source) => matrix?.sentCell(source) ?? String(sent[source]),
    }),
    column("unitCost", "Own unit cost", "cost", (_, source) => costs[source]),
    column("cost", "Cost", "total", (_, source) => paid[source], productOf("sent", "unitCost")),
  ];
  const isProfit = objective === "max";
  const parts: Figure[] = [
    {
      id: "freight",
      label: isProfit ? "Profit before the sources' costs" : "Freight",
      amount: tidy(plan.total + (isProfit ? sum(paid) : -sum(paid))),
      formula(at) {
        const total = at.figure("total");
        return `IF(ISNUMBER(${total}),${total}${isProfit ? "+" : "-"}${at.figure("atSources")},${total})`;
      },
    },
    { id: "atSources", label: "Cost at sources", amount: sum(paid), formula: (at) => at.sum("sources", "cost") },
  ];
  return { parts, lists: [{ id: "sources", title: "Cost at sources", columns, only: ON_SHEET }] };
}
