/** Numbers and phrases for sentences, in the pane, on sheets and in the command's output. */
import { counted, numberText, percentText } from "../core/format";
import { tidy } from "../core/model/decimals";
import { sum as plainSum } from "../core/model/totals";
import type { Objective, Problem } from "../core/problem";

export { counted, numberText, percentText };

/** A sum as it is shown, without binary noise. */
export const sum = (values: ArrayLike<number>): number => tidy(plainSum(values));

/** `4 sources, 5 destinations, supply 340, demand 340`. */
export function sizeText({ supply, demand }: Problem): string {
  const places = `${counted(supply.length, "source")}, ${counted(demand.length, "destination")}`;
  return `${places}, supply ${numberText(sum(supply))}, demand ${numberText(sum(demand))}`;
}

/** What the table's numbers are called: costs when minimising, profits when maximising. */
export function moneyWord(objective: Objective | undefined): "cost" | "profit" {
  return objective === "max" ? "profit" : "cost";
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
