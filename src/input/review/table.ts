/** Puts a table before the review, and adds the doubts that only a table can have. */

import type { Diagnostic } from "../../cells/diagnostic";
import { columnOf, type GridView, subview, wordsAt } from "../../cells/sheet/grid-view";
import type { Appearance } from "../../cells/sheet/workbook";
import { currencyIn } from "../../cells/values/units";
import { isAboutMoney } from "../../cells/values/words";
import { type FieldId, listFields, mapFields, type PerField } from "../fields";
import { headingOf } from "../headings/locate";
import type { LabelledProblem } from "../labelled";
import type { Parts } from "../parts";
import { doubtsAbout } from "./doubts";
import { nearTwins } from "./near-twins";
import { captionsOfCosts, profitHeadingIn } from "./objective";
import { questionsFirst, review, type Surroundings } from "./review";
import { type UnitText } from "./units";

const MEANINGS: Record<FieldId, string> = {
  costs: "cost",
  supply: "supply",
  demand: "demand",
  capacities: "capacity",
  minimums: "minimum",
  sourceCosts: "unitCost",
  rate: "rate",
  fixedCosts: "fixedCost",
};

/** The whole heading of a line of numbers, with any unit in a cell of its own. A matrix of limits has none. */
function headingWithUnit(cells: GridView): string {
  if (cells.columns > 1) return "";
  const heading = headingOf(columnOf(cells, 0));
  return heading.includes(wordsAt(cells, -1)) ? heading : `${heading} ${wordsAt(cells, -1)}`;
}

/** The currencies in brackets after the names of places, as in "Birch (EUR)". */
function labelledUnits({ sources, destinations }: Parts): UnitText[] {
  return [sources, destinations].flatMap((line) =>
    (line?.names ?? []).flatMap((name, row) => {
      const text = /[([].*[)\]]$/.exec(name)?.[0];
      return text && currencyIn(text) ? { text, cell: subview(line!.view, row, 0, 1, 1) } : [];
    }),
  );
}

/** Gives the notices, with those that ask first, and the heading that says to maximise if there is one. */
export function reviewTable(
  table: LabelledProblem,
  parts: Parts,
  { looks, ...surroundings }: Surroundings & { readonly looks: PerField<Appearance> },
): { notices: Diagnostic[]; profitHeading?: string } {
  const { problem, sources, destinations } = table;
  const captions = captionsOfCosts(parts.numbers.costs, parts.sources, parts.destinations);
  const used = mapFields(parts.numbers, (cells, field) => ({
    cells,
    heading: field === "costs" ? (captions.find(isAboutMoney) ?? "") : headingWithUnit(cells),
    meaning: MEANINGS[field],
    look: looks[field]!,
    ...(field === "costs" && { labels: labelledUnits(parts) }),
  }));
  const common = review(
    { used: listFields(used), places: [sources, destinations], amounts: [problem.supply, problem.demand] },
    surroundings,
  );
  // Amounts that share no names with the costs are a guess, and other numbers that do share them make it a poor one.
  const unused = common.filter(({ kind }) => kind === "not-used");
  const isGuess = ({ kind }: Diagnostic): boolean => kind === "by-position" && unused.length > 1;
  const notices = questionsFirst([
    ...unused,
    ...table.notices.map((notice) => (isGuess(notice) ? { ...notice, asks: true as const } : notice)),
    ...nearTwins(table, parts),
    ...doubtsAbout(table, parts, captions[0] ?? ""),
    ...common.filter(({ kind }) => kind !== "not-used"),
  ]);
  const profitHeading = profitHeadingIn(captions);
  return { notices, ...(profitHeading && { profitHeading }) };
}
