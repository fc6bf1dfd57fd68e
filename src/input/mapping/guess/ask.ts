/** The guesser's questions. */

import { areaName } from "../../../cells/sheet/area";
import { areaOf } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import type { ColumnMeaning } from "../meanings";
import { columnAnswer } from "../questions";
import type { Answer, Question } from "../spec";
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
