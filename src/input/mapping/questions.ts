/** The answers to a question about lists. Each is a change of the mapping, and has the flags that make it. */

import type { Diagnostic } from "../../cells/diagnostic";
import { meets } from "../../cells/sheet/area";
import { areaOf, down, textAt } from "../../cells/sheet/grid-view";
import { quote } from "../../cells/values/diagnostics";
import { mentions } from "../../cells/values/words";
import { saysMoney } from "../headings/questions";
import type { RangeKey } from "../ranges";
import { hasWords } from "./columns";
import { isOfRoutes, type MappedColumn, type MappedList } from "./mapping";
import { type ColumnMeaning, MEANING_LABELS } from "./meanings";
import type { Proposal } from "./propose/propose";
import { type Answer, answersOf } from "./spec";

export const columnAnswer = (
  key: RangeKey,
  sheet: string,
  heading: string,
  meaning: ColumnMeaning,
  label: string = MEANING_LABELS[meaning],
): Answer => ({
  label,
  change: { [key]: { columns: { [heading]: meaning } } },
  flags: ["--column", `${sheet}!${heading}=${meaning}`],
});

export const filterAnswer = (key: RangeKey, sheet: string, heading: string, text: string): Answer => ({
  label: `Keep only the rows with ${quote(text)}`,
  change: { [key]: { columns: { [heading]: { only: [text] } } } },
  flags: ["--only", `${sheet}!${heading}=${text}`],
});

/** A column with more different texts than this is no status. */
const MOST_STATES = 4;

/** What a column that was not understood most likely is. */
export function likelyMeanings({ heading, cells }: MappedColumn, isOnRoutes: boolean): ColumnMeaning[] {
  if (mentions(heading, "loss", "revenue") && !mentions(heading, "shortage")) return [];
  if (!isOnRoutes && mentions(heading, "minimum")) return [];
  if (hasWords(cells)) return isOnRoutes ? ["product", "period", "carrier"] : ["product", "period"];
  if (isOnRoutes) return saysMoney(heading) ? ["cost", "extra", "tripCost"] : ["cost", "capacity", "minimum"];
  return saysMoney(heading)
    ? ["fixedCost", "unitCost", "holdingCost"]
    : ["capacity", "demand", "fixedCost", "unitCost"];
}

function answersAbout(column: MappedColumn, list: MappedList, key: RangeKey, isUnused: boolean): Answer[] {
  const { heading, cells } = column;
  const sheet = cells.backing.sheet!;
  const states = [...new Set(down(cells, textAt))].filter(Boolean);
  const isStatus =
    isUnused && cells.rows > 1 && states.length <= MOST_STATES && (hasWords(cells) || states.every((own) => +own <= 1));
  const filters = states.map((state) => filterAnswer(key, sheet, heading, state));
  const meanings = likelyMeanings(column, isOfRoutes(list)).map((own) => columnAnswer(key, sheet, heading, own));
  return [...(isStatus ? filters : meanings), columnAnswer(key, sheet, heading, "ignored")];
}

/** Gives its answers to a question of the loader's or the review's about a column that has no meaning. */
export function withAnswers(notice: Diagnostic, { mapping, columns }: Proposal): Diagnostic {
  const { asks, area, kind } = notice;
  if (!asks || !area || answersOf(notice).length > 0) return notice;
  const key = columns.find((own) => own.meaning === "unknown" && meets(own.area, area))?.key.split(":")[0];
  for (const list of key ? mapping.lists : []) {
    const column = list.columns.find(({ meaning, cells }) => meaning === "unknown" && meets(areaOf(cells), area));
    if (column)
      return Object.assign({ answers: answersAbout(column, list, key as RangeKey, kind === "not-used") }, notice);
  }
  return notice;
}
