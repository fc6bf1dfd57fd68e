/** Gathers everything that there is to say about a table that has been read. */

import { listFields, mapFields, type PerField } from "../fields";
import type { LabelledProblem } from "../labelled";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Parts } from "../load/parts";
import { closeUpIn } from "../../cells/sheet/skipped-lines";
import { areaOf, type GridView } from "../../cells/sheet/grid-view";
import type { Appearance, Outline } from "../../cells/sheet/workbook";
import { literalsOf } from "../../cells/values/units";
import { accountFor } from "./account";
import { appearanceNotices } from "./appearance";
import { doubtsAbout } from "./doubts";
import { nearTwins } from "./near-twins";
import { captionsOfCosts, profitHeadingIn } from "./objective";
import { unitNotices, type UnitText } from "./units";
import { isAboutMoney } from "../../cells/values/words";

/** What is known about the cells in and around a table. */
export interface Evidence {
  readonly outline: Outline;
  readonly windows: readonly GridView[];
  readonly looks: PerField<Appearance>;
}

/** Gives the notices, with those that ask first, and the heading that says to maximise if there is one. */
export function reviewTable(
  table: LabelledProblem,
  parts: Parts,
  { outline, windows, looks }: Evidence,
): { notices: Diagnostic[]; profitHeading?: string } {
  const { problem, sources, destinations } = table;
  const numbers = listFields(mapFields(parts.numbers, areaOf));
  const unused = accountFor(windows, {
    numbers,
    places: [sources, destinations],
    amounts: [problem.supply, problem.demand],
  });
  const captions = captionsOfCosts(parts.numbers.costs, parts.sources, parts.destinations);
  const profitHeading = profitHeadingIn(captions);
  const formatted = (field: "costs" | "supply" | "demand"): UnitText[] =>
    (looks[field].formats ?? []).map(({ format, cell }) => ({
      text: literalsOf(format),
      cell: closeUpIn(parts.numbers[field], cell),
    }));
  const formats = { costs: formatted("costs"), amounts: [...formatted("supply"), ...formatted("demand")] };
  // Amounts that share no names with the costs are a guess, and other numbers that do share them make it a poor one.
  const isGuess = ({ kind }: Diagnostic): boolean => kind === "by-position" && unused.length > 1;
  const notices = [
    ...unused,
    ...table.notices.map((notice) => (isGuess(notice) ? { ...notice, asks: true as const } : notice)),
    ...nearTwins(table, parts),
    ...doubtsAbout(table, parts, captions[0] ?? ""),
    ...unitNotices(parts, captions.find(isAboutMoney) ?? "", formats),
    ...appearanceNotices(outline, numbers, listFields(looks)),
  ].sort((a, b) => Number(!a.asks) - Number(!b.asks));
  return { notices, ...(profitHeading && { profitHeading }) };
}
