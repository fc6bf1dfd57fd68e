/** Edits in words, for the pane and the sheets. */

import type { Keys } from "../chain/chain";
import { numberText } from "../format";
import { attributeOf } from "../model/attributes";
import { tidy } from "../model/decimals";
import type { Objective } from "../problem";
import type { Edit, PlaceNumber, RouteEnds, Target } from "./scenario";

export function subjectLabel(subject: Target["subject"], objective?: Objective): string {
  if (subject === "cost") return objective === "max" ? "Route profit" : "Route cost";
  return subject === "unitCost" ? "Cost at a place" : nounOf(subject);
}

function nounOf(subject: PlaceNumber): string {
  const { noun } = attributeOf(subject);
  return noun[0].toUpperCase() + noun.slice(1);
}

/** Gives ` for Cola in March`, or nothing where neither is named. */
export function keysText({ product, period }: Keys): string {
  return `${product === undefined ? "" : ` for ${product}`}${period === undefined ? "" : ` in ${period}`}`;
}

function routesText({ from, to }: RouteEnds): string {
  if (from !== undefined && to !== undefined) return `${from} to ${to}`;
  return from !== undefined ? `all routes from ${from}` : to !== undefined ? `all routes to ${to}` : "all routes";
}

/** Gives `Supply at Leeds` or `Cost of all routes`. */
export function targetText(target: Target, objective?: Objective): string {
  if (target.subject === "cost")
    return `${objective === "max" ? "Profit" : "Cost"} of ${routesText(target)}${keysText(target)}`;
  return `${nounOf(target.subject)} ${target.place === undefined ? "everywhere" : `at ${target.place}`}${keysText(target)}`;
}

/** Gives 10 for a factor of 1.1. */
export const percentOf = (factor: number): number => tidy(tidy(factor * 100) - 100);

/** Gives `+10%` for a factor of 1.1. */
export function factorText(factor: number): string {
  const percent = percentOf(factor);
  return `${percent > 0 ? "+" : ""}${numberText(percent)}%`;
}

export function editText(edit: Edit, objective?: Objective): string {
  if (edit.action === "close")
    return `Close ${edit.subject === "place" ? edit.place : routesText(edit)}${keysText(edit)}`;
  const change = edit.action === "set" ? `set to ${numberText(edit.value)}` : factorText(edit.value);
  return `${targetText(edit, objective)} ${change}`;
}
