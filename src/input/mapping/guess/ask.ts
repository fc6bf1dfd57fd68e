/** The guesser's questions. */

import { areaName } from "../../../cells/sheet/area";
import { areaOf, down, textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import type { ColumnMeaning } from "../meanings";
import { columnAnswer, filterAnswer } from "../questions";
import { type Answer, type Question, withChange } from "../spec";
import type { Field, List } from "./profile";

/** How a flag names a list: by its sheet, or by its range where it shares the sheet. */
export const nameOf = ({ frame, sharesSheet }: List): string =>
  sharesSheet ? areaName(areaOf(frame.body)) : frame.name;

export const leaveOut = (lists: readonly List[], label: string): Answer => ({
  label,
  change: Object.fromEntries(lists.map(({ key }) => [key, { leftOut: true }])),
  flags: lists.flatMap((list) => ["--leave-out", nameOf(list)]),
});

/** A question about a column has a meaning for each answer. One about a list is answered by leaving it out. */
export function askAbout(subject: Field | List, predicate: string, meanings: readonly ColumnMeaning[] = []): Question {
  const list = "list" in subject ? subject.list : subject;
  if (!("list" in subject) || !list.fields.includes(subject))
    return { ...diagnosticOn(list.frame.body, predicate), asks: true, answers: [leaveOut([list], "Leave it out")] };
  const { heading, cells } = subject;
  const answers = meanings.map((meaning) => columnAnswer(list.key, list.frame.name, heading, meaning));
  return { ...diagnosticOn(cells, `(${quote(heading)}) ${predicate}`), asks: true, answers };
}

/** One answer that gives several columns a meaning each, or all the same one. */
export function stating(label: string, fields: readonly Field[], ...meanings: ColumnMeaning[]): Answer {
  const parts = fields.map(({ list, heading }, at) =>
    columnAnswer(list.key, list.frame.name, heading, meanings[at % meanings.length]),
  );
  return {
    label,
    change: parts.map(({ change }) => change).reduce(withChange),
    flags: parts.flatMap(({ flags }) => flags),
  };
}

export const keepingOnly = ({ list, heading, cells }: Field): Answer[] =>
  [...new Set(down(cells, textAt))]
    .filter(Boolean)
    .map((text) => filterAnswer(list.key, list.frame.name, heading, text));

/** A question that only a mapping can answer, so that the lists are read through one. */
export const withAnswersFirst = (question: Question, answers: readonly Answer[] = []): Question => ({
  ...question,
  kind: "needs-mapping",
  answers: [...answers, ...question.answers],
});

/** More columns than this are not offered one by one. */
const MOST_OFFERED = 4;

/** A question about several columns. Besides the given answers, each may be the only one that is used. */
export function askAmong(fields: readonly Field[], predicate: string, answers: readonly Answer[]): Question {
  const others = fields.length > 2 ? `${fields.length - 1} more columns` : quote(fields[1].heading);
  const only = fields.slice(0, MOST_OFFERED).map((kept) =>
    stating(
      `Only ${quote(kept.heading)}`,
      fields.filter((field) => field !== kept),
      "ignored",
    ),
  );
  return withAnswersFirst(askAbout(fields[0], `and ${others} ${predicate}`), [...answers, ...only]);
}
