/** Puts a network before the review that every reading gets. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { type Line, linesMeaning } from "../../mapping/columns";
import { captionsOver } from "../../mapping/matrix";
import type { Layout } from "../../mapping/propose";
import { profitHeadingIn } from "../../review/objective";
import { review, type Reviewed, type Surroundings } from "../../review/review";
import { isAskedAbout, pricingLines } from "./assemble";
import type { LabelledNetwork } from "./types";

export function allLines({ lists, charts, places }: Layout): Line[] {
  const lines = [...charts.map(({ chart }) => chart.numbers), ...[...lists, ...places].flatMap((list) => list.lines)];
  return [...new Set(lines)];
}

/** The heading of the routes' figures, if it says that more is better. */
export function profitHeadingOf(layout: Layout): string | undefined {
  const [line] = linesMeaning(pricingLines(layout, undefined), "cost");
  if (!line) return undefined;
  const isChart = layout.charts.some(({ chart }) => chart.numbers === line);
  return profitHeadingIn([line.heading, ...(isChart ? captionsOver(line.cells) : []), line.cells.backing.sheet ?? ""]);
}

/** The columns that were not understood or not needed. Money among them has been asked about by the loader. */
function unusedLines(layout: Layout, rate: number | undefined): Line[] {
  const pricing = pricingLines(layout, rate);
  return allLines(layout).filter((line) =>
    line.meaning === "unknown" ? !isAskedAbout(line) : line.meaning === "distance" && !pricing.includes(line),
  );
}

/** The places in tiers: those that only send, those that pass goods on, and those that only receive. */
function tiersOf({ network: { places, routes } }: LabelledNetwork): string[][] {
  const [senders, receivers] = [new Set<string>(), new Set<string>()];
  for (const { from, to } of routes) {
    senders.add(from);
    receivers.add(to);
  }
  const names = places.map(({ name }) => name);
  return [
    names.filter((name) => senders.has(name) && !receivers.has(name)),
    names.filter((name) => senders.has(name) === receivers.has(name)),
    names.filter((name) => !senders.has(name) && receivers.has(name)),
  ].filter((tier) => tier.length > 0);
}

/** `used` are the columns that hold its data, and `ranges` all its ranges. */
export function reviewNetwork(
  labelled: LabelledNetwork,
  layout: Layout,
  { used, ranges, rate }: Pick<Reviewed, "used" | "ranges"> & { readonly rate: number | undefined },
  surroundings: Surroundings,
): Diagnostic[] {
  const { places } = labelled.network;
  const amounts = (["supply", "demand"] as const).map((field) => places.flatMap((place) => place[field] ?? []));
  return review({ used, ranges, unused: unusedLines(layout, rate), places: tiersOf(labelled), amounts }, surroundings);
}
