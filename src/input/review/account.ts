/**
 * Accounts for every cell around a reading, so that no answer is given to part of a sheet in silence.
 *
 * A cell is related to a reading if it touches a used area, is level with one, or stands beside the names of the same
 * places. Each such cell must be one of three things:
 *
 * - used by the reading;
 * - harmless, as a title, a code, a copy, a total that adds up, or a plan with its totals and its cost are;
 * - named to the user, with its heading and its address. The note `asks` when the answer probably depends on it.
 *
 * Only the used areas and the names of the places are needed, so tables and networks are treated alike. Each step
 * passes over a cell a bounded number of times, and the used cells of a clean table are never read.
 */

import { sourceOfReport } from "../own-sheets";
import type { Diagnostic } from "../../cells/diagnostic";
import { forEachText, type GridView, transpose } from "../../cells/sheet/grid-view";
import { isSummary, mentions } from "../../cells/values/words";
import { type Axis, edgesOf, runsOfNames } from "./axes";
import { accountForCells, nameFurtherRows } from "./cells";
import { Ledger, type Note, type Usage } from "./ledger";
import { accountForLines, settleQuantities } from "./lines";
import { nameTwins, settlePlans } from "./twins";

export type { Usage };

/** The first few notes are given in full. Up to `MOST_FOUND` others are gathered into one. */
const [MOST_NOTES, MOST_FOUND] = [5, 20];

/** Another sheet with a supply or a demand of its own holds another problem, though it may use the same names. */
function isAnotherProblem(window: GridView): boolean {
  let hasAmounts = false;
  forEachText(window, (text) => {
    hasAmounts ||= mentions(text, "supply", "demand") || (mentions(text, "capacity") && isSummary(text));
  });
  return hasAmounts || sourceOfReport(window) !== null;
}

function shortened(notes: readonly Note[]): Diagnostic[] {
  const sorted = [...notes].sort((a, b) => Number(!a.diagnostic.asks) - Number(!b.diagnostic.asks));
  const diagnostics = sorted.map(({ diagnostic }) => diagnostic);
  if (sorted.length <= MOST_NOTES + 1) return diagnostics;
  const rest = sorted.slice(MOST_NOTES, MOST_FOUND).map(({ subject }) => subject);
  const message = `Not used either: ${rest.join("; ")}${sorted.length >= MOST_FOUND ? "; and more" : ""}.`;
  return [...diagnostics.slice(0, MOST_NOTES), { message, area: diagnostics[MOST_NOTES].area, kind: "not-used" }];
}

/** `windows` are the cells around the reading, as `loadWithSurroundings` gives them. A clean table gets no note. */
export function accountFor(windows: readonly GridView[], usage: Usage): Diagnostic[] {
  const isOwn = ({ backing }: GridView): boolean => usage.numbers.some(({ sheet }) => sheet === backing.sheet);
  const related = windows.filter((window) => isOwn(window) || !isAnotherProblem(window));
  const ledger = new Ledger(related, usage);
  const runs = related.flatMap((window) => runsOfNames(ledger, window));
  const axes = [...ledger.used.flatMap(edgesOf), ...runs.map((line): Axis => ({ line, step: 1 }))];
  // Plans come first, because they explain the totals, the slacks and the sums of money around them.
  for (const axis of axes) settlePlans(ledger, axis);
  for (const axis of axes) settleQuantities(ledger, axis);
  for (const axis of axes) nameTwins(ledger, axis);
  for (const area of ledger.used) {
    const list = area.rows === 1 ? transpose(area) : area;
    if (list.rows > 1 && list.columns === 1) nameFurtherRows(ledger, list);
  }
  for (const axis of [...axes, ...ledger.plans.flatMap(edgesOf)]) accountForLines(ledger, axis);
  accountForCells(ledger, related, MOST_FOUND);
  return shortened(ledger.notes);
}
