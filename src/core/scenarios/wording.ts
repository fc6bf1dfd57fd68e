/** Edits in words, for the pane and the sheets. */

import { numberText } from "../format";
import { tidy } from "../model/decimals";
import type { Objective } from "../problem";
import type { Edit, RouteEnds, Target } from "./scenario";

export function subjectLabel(subject: Target["subject"], objective?: Objective): string {
  if (subject === "cost") return objective === "max" ? "Route profit" : "Route cost";
  return {
    supply: "Supply",
    demand: "Demand",
    throughput: "Throughput",
    unitCost: "Cost at a place",
    fixedCost: "Fixed cost",
  }[subject];
}

function routesText({ from, to }: RouteEnds): string {
  if (from !== undefined && to !== undefined) return `${from} to ${to}`;
  return from !== undefined ? `all routes from ${from}` : to !== undefined ? `all routes to ${to}` : "all routes";
}

/** Gives `Supply at Leeds` or `Cost of all routes`. */
export function targetText(target: Target, objective?: Objective): string {
  if (target.subject === "cost") return `${objective === "max" ? "Profit" : "Cost"} of ${routesText(target)}`;
  const label = target.subject === "unitCost" ? "Unit cost" : subjectLabel(target.subject);
  return `${label} ${target.place === undefined ? "everywhere" : `at ${target.place}`}`;
}

/** Gives 10 for a factor of 1.1. */
export const percentOf = (factor: number): number => tidy(tidy(factor * 100) - 100);

/** Gives `+10%` for a factor of 1.1. */
export function factorText(factor: number): string {
  const percent = percentOf(factor);
  return `${percent > 0 ? "+" : ""}${numberText(percent)}%`;
}

export function editText(edit: Edit, objective?: Objective): string {
  if (edit.action === "close") return `Close ${edit.subject === "place" ? edit.place : routesText(edit)}`;
  const change = edit.action === "set" ? `set to ${numberText(edit.value)}` : factorText(edit.value);
  return `${targetText(edit, objective)} ${change}`;
}
