/** Works out from the heading of the costs whether more is better, and tells the user what follows from it. */

import type { Objective, Shipment } from "../../core/problem";
import { captionsOf } from "../look-alikes";
import type { LabelledProblem } from "../labelled";
import type { Diagnostic } from "../../cells/diagnostic";
import { type GridView, subview, transpose, wordsAt } from "../../cells/sheet/grid-view";
import { quote } from "../../cells/values/diagnostics";
import type { NameLine } from "../../cells/values/names";
import { isOn, termsOf } from "../../cells/values/words";

type Names = Pick<NameLine, "names" | "view"> | undefined;

const MOST_NAMED = 5;

/** Lists the texts that may say what the costs are, nearest first. The sheet's name comes last. */
export function captionsOfCosts(costs: GridView, sources: Names, destinations: Names): string[] {
  const body = costs.transposed ? transpose(costs) : costs;
  const places = new Set([sources, destinations].flatMap((line) => line?.names ?? []));
  const isList =
    body.columns === 1 &&
    body.rows > 1 &&
    sources?.view.transposed === false &&
    destinations?.view.transposed === false;
  const left = isList ? Math.min(sources.view.column, destinations.view.column, body.column) - body.column : 0;
  const own = isList ? [wordsAt(body, -1), wordsAt(body, -2)] : [];
  // The title of a list stands over its first column, above the headings of the others.
  const titles = isList ? captionsOf(subview(body, -1, left + 1, 1, 1 - left)) : captionsOf(body);
  const headings = isList ? [0, 1].map((column) => wordsAt(body, -1, left + column - 1)) : [];
  return [...own, ...titles.filter((text) => !headings.includes(text)), body.backing.sheet ?? ""].filter(
    (text) => text !== "" && !places.has(text),
  );
}

/** The first word that takes a side decides, so that "Profit after freight" is a profit and "Lost profit" a cost. */
function objectiveIn(caption: string): Objective | undefined {
  for (const term of termsOf(caption)) {
    if (isOn(term, "profit", "maximise", "score") || term.own.includes("revenue")) return "max";
    if (isOn(term, "cost", "loss", "minimise", "charge", "time", "emission")) return "min";
  }
  return undefined;
}

/** Gives the nearest caption that says what the costs are, if it says that more is better. */
export function profitHeadingIn(captions: readonly string[]): string | undefined {
  const caption = captions.find(objectiveIn);
  return caption && objectiveIn(caption) === "max" ? caption : undefined;
}

/** Tells the user how a heading such as "Profit" was taken. */
export function objectiveNotices(heading: string | undefined, objective: Objective): Diagnostic[] {
  if (!heading) return [];
  const outcome = objective === "max" ? "so the total is maximised" : "but the total is minimised, as for costs";
  return [{ message: `The figures are headed ${quote(heading)}, ${outcome}.`, kind: "objective" }];
}

/** Demand is met even when maximising, so this names the destinations that a plan serves at a loss. */
export function lossWarnings({ problem, destinations }: LabelledProblem, shipments: readonly Shipment[]): Diagnostic[] {
  if (problem.objective !== "max") return [];
  const losing = new Set<number>();
  for (const { source, destination } of shipments) if (problem.costs[source][destination]! < 0) losing.add(destination);
  if (losing.size === 0) return [];
  const names = [...losing].slice(0, MOST_NAMED).map((destination) => destinations[destination]);
  const more = losing.size > MOST_NAMED ? ` and ${losing.size - MOST_NAMED} more` : "";
  const message =
    `The plan ships to ${names.join(", ")}${more} at a loss, because demand has to be met. ` +
    "If it need not be, treat demand as a ceiling.";
  return [{ message, kind: "loss" }];
}
