/** `ldvam solve`: a plan for the table in a file. */
import type { Plan } from "../core/problem";
import { assignmentValues, isWholeAssignment } from "../report/plan/assignment";
import { costPartsOf, costPartsText } from "../report/plan/cost-parts";
import { verdict, type Outcome } from "../report/plan/outcome";
import { partialLead } from "../report/plan/plan-sheet";
import { shipmentValues, type Values } from "../report/plan/shipments";
import { moneyWord, numberText } from "../report/words";
import type { Table } from "../input/labelled";
import type { SiteOptions } from "../tasks/solve/site-options";
import { type Solved, solveInstance } from "../tasks/solve/solve-instance";
import type { TablePlan } from "../tasks/solve/solve-table";
import { deliver, type AnswerOptions } from "./answer";
import { networkLines } from "./network-lines";
import { sitesLines } from "./sites";
import { aligned, type Terminal } from "./terminal";

export interface SolveFlags extends AnswerOptions, SiteOptions {
  readonly method?: string;
  readonly shipMost?: boolean;
}

function leftovers(title: string, names: readonly string[], left: readonly number[]): string[] {
  const rows = names.flatMap((name, index) => (left[index] > 0 ? [[name, numberText(left[index])]] : []));
  return rows.length > 0 ? ["", ...aligned([[title, "Quantity"], ...rows], "lr")] : [];
}

const asText = (values: Values): string[][] =>
  values.map((row) => row.map((value) => (typeof value === "number" ? numberText(value) : value)));

function planLines(table: Table, plan: Plan, method: string): string[] {
  const { objective = "min" } = table.problem;
  const listed = isWholeAssignment(table, plan)
    ? aligned(asText(assignmentValues(table, plan, objective)), "llr")
    : [
        ...aligned(asText(shipmentValues(table, plan, objective)), "llrrr"),
        ...leftovers("Unused supply", table.sources, plan.unusedSupply),
        ...leftovers("Unmet demand", table.destinations, plan.unmetDemand),
      ];
  return [
    ...listed,
    "",
    ...[costPartsText(table, objective)].filter(Boolean),
    ...costPartsOf(table, plan, objective).map(({ label, amount }) => `${label}: ${numberText(amount)}`),
    `Total ${moneyWord(objective)}: ${numberText(plan.total)} (${method})`,
  ];
}

function outcomeLines(table: Table, outcome: Outcome): string[] {
  const { method, plan, optimum, gap } = outcome;
  return [
    ...planLines(table, plan, method.name),
    verdict(outcome),
    ...(gap.amount > 0 ? [`--method optimal gives the plan that reaches ${numberText(optimum.total)}.`] : []),
  ];
}

function tablePlanLines({ table, value, outcome }: TablePlan): string[] {
  const full = outcome();
  if (full) return outcomeLines(table, full);
  return [...planLines(table, value, "most shipped"), partialLead(table.problem.objective ?? "min")];
}

function linesOf(result: Solved): string[] {
  switch (result.kind) {
    case "table":
      return tablePlanLines(result);
    case "network":
      return networkLines(result);
    case "sites":
      return sitesLines(result);
  }
}

export function solveFile(path: string, flags: SolveFlags, terminal: Terminal): Promise<void> {
  return deliver(path, flags, terminal, async (instance) => {
    const result = await solveInstance(instance, flags);
    return { result, lines: () => linesOf(result) };
  });
}
