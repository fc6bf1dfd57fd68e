/** What there is to say about the cells in and around a network that it does not use. */

import { accountFor } from "../../review/account";
import { profitHeadingIn } from "../../review/objective";
import { says } from "../../review/words";
import type { Diagnostic } from "../../../cells/diagnostic";
import { boxName } from "../../../cells/sheet/area";
import { areaOf, countKinds, down, type GridView, wordsAt } from "../../../cells/sheet/grid-view";
import { pricingLines } from "./assemble";
import { captionsOver } from "../../mapping/matrix";
import { saysMoney } from "./headings";
import type { Layout } from "../../mapping/propose";
import { hasWords, type Line, linesMeaning } from "../../mapping/columns";
import { holdsData } from "./meanings";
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

/** Names the columns of numbers that were not understood, and asks about words that may close a route or a place. */
function unusedColumns(layout: Layout, rate: number | undefined): Diagnostic[] {
  const pricing = pricingLines(layout, rate);
  return allLines(layout).flatMap((line): Diagnostic[] => {
    const { cells, heading, meaning } = line;
    const isLeftOut = meaning === "unknown" ? !saysMoney(heading) : meaning === "distance" && !pricing.includes(line);
    if (!isLeftOut) return [];
    const area = areaOf(cells);
    const message = `Not used: ${heading ? `${heading} (${boxName(area)})` : `the numbers in ${boxName(area)}`}.`;
    const isStatus = says(heading, "status");
    const words = hasWords(cells) ? [...new Set(down(cells, wordsAt))] : [];
    if (words.some((word) => says(word, "closed")) || (isStatus && words.filter(Boolean).length > 1))
      return [{ message: `${message} To close a route, enter x as its cost.`, area, asks: true }];
    return words.length > 0 || countKinds(cells).number === 0
      ? []
      : [{ message, area, ...(isStatus && { asks: true }) }];
  });
}

/** The places in tiers: those that only send, those that pass goods on, and those that only receive. */
function tiersOf({ network: { places, routes } }: LabelledNetwork): string[][] {
  const [senders, receivers] = [new Set<string>(), new Set<string>()];
  for (const { from, to } of routes) {
    senders.add(from);
    receivers.add(to);
  }
  const tiers: string[][] = [[], [], []];
  for (const { name } of places) tiers[1 + +receivers.has(name) - +senders.has(name)].push(name);
  return tiers.filter((tier) => tier.length > 0);
}

/** `ranges` are all the network's ranges, and `windows` the cells around them. */
export function reviewNetwork(
  labelled: LabelledNetwork,
  layout: Layout,
  { ranges, windows, rate }: { ranges: readonly GridView[]; windows: readonly GridView[]; rate: number | undefined },
): Diagnostic[] {
  const { places } = labelled.network;
  const amounts = (["supply", "demand"] as const).map((field) => places.flatMap((place) => place[field] ?? []));
  const used = allLines(layout).filter(({ meaning }) => holdsData(meaning));
  // Whatever lies inside the ranges has a meaning, or is named above.
  const numbers = [...used.map(({ cells }) => cells), ...ranges].map(areaOf);
  return [...unusedColumns(layout, rate), ...accountFor(windows, { numbers, places: tiersOf(labelled), amounts })];
}
