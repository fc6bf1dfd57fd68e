/**
 * The one review of a reading, be it a table, a network or a chain. It sees only columns and their meanings, so that
 * every kind of problem has the same safeguards.
 */

import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, boxName } from "../../cells/sheet/area";
import { areaOf, countKinds, forEachText, type GridView, subview } from "../../cells/sheet/grid-view";
import type { Outline } from "../../cells/sheet/workbook";
import { diagnosticOn } from "../../cells/values/diagnostics";
import { accountFor } from "./account";
import { appearanceNotices } from "./appearance";
import { isText } from "./axes";
import type { Usage } from "./ledger";
import { fixedCostDoubts } from "../headings/magnitudes";
import { unitNotices, type UsedColumn } from "./units";
import { doubtAboutNumbers, doubtAboutWords } from "./unused";

export interface Reviewed extends Omit<Usage, "numbers" | "hasSites"> {
  /** Each column or matrix whose numbers went into the problem, with the costs first. */
  readonly used: readonly UsedColumn[];
  /** Ranges in which every other column has a meaning, or is among the `unused`. */
  readonly ranges?: readonly Area[];
  readonly unused?: readonly UnusedColumn[];
}

export interface UnusedColumn extends Pick<UsedColumn, "heading" | "cells"> {
  /** The part of it to judge it by, where that is not all. */
  readonly sample?: GridView;
}

/** What is known about the cells around a reading. `windows` are as `loadWithSurroundings` gives them. */
export interface Surroundings {
  readonly outline: Outline;
  readonly windows: readonly GridView[];
}

function unusedNotices({ heading, cells, sample = cells }: UnusedColumn, hasSites: boolean): Diagnostic[] {
  const isNumbers = !isText(sample) && countKinds(sample).number > 0;
  const doubt = doubtAboutWords(heading, sample, { hasSites }) ?? (isNumbers && doubtAboutNumbers(heading));
  if (!doubt) return [];
  const area = areaOf(cells);
  const subject = heading
    ? `${heading} (${cells.backing.field === "lists" ? areaName(area) : boxName(area)})`
    : `the ${isNumbers ? "numbers" : "words"} in ${boxName(area)}`;
  const message = `Not used: ${subject}. ${doubt.advice}`.trim();
  return [{ message, area, kind: "not-used", ...(doubt.asks && { asks: true }) }];
}

/** Excel's accounting format shows 0 as a dash padded with spaces, and a text file keeps just that. */
function paddedDashes({ cells, meaning }: UsedColumn): Diagnostic[] {
  const found: Diagnostic[] = [];
  if (meaning !== "cost") return found;
  forEachText(cells, (text, row, column) => {
    if (!/^\s*[-–]\s{2,}$/.test(text)) return;
    const predicate =
      "is a dash, and was read as a closed route. The accounting format shows 0 like that, so enter 0 or x.";
    found.push({ ...diagnosticOn(subview(cells, row, column, 1, 1), predicate), asks: true });
  });
  return found.slice(0, 1);
}

export const questionsFirst = (notices: readonly Diagnostic[]): Diagnostic[] =>
  [...notices].sort((a, b) => Number(!a.asks) - Number(!b.asks));

/** A clean reading gets no notice. */
export function review(reading: Reviewed, { outline, windows }: Surroundings): Diagnostic[] {
  const { used, ranges = [], unused = [], places, amounts } = reading;
  const areas = used.map(({ cells }) => areaOf(cells));
  const hasSites = used.some(({ meaning }) => meaning === "fixedCost");
  return [
    ...unused.flatMap((column) => unusedNotices(column, hasSites)),
    ...accountFor(windows, { numbers: [...areas, ...ranges], places, amounts, hasSites }),
    ...used.flatMap(paddedDashes),
    ...unitNotices(used),
    ...fixedCostDoubts(used),
    ...appearanceNotices(
      outline,
      areas,
      used.map(({ look }) => look),
    ),
  ];
}
