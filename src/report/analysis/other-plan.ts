/** What the search for another optimal plan found, in a table or in a network. */
import type { Objective } from "../../core/problem";
import type { Report } from "../result/report";
import { reportSheet } from "../result/sheet";
import { counted, moneyWord, numberText } from "../words";
import type { Findings } from "./findings";
import { type Move, movesList, movesTable } from "./moves";

/** `known` counts the optimal plans before this one. `found` has its report, and how it differs from the first. */
export function otherPlanFindings(
  objective: Objective | undefined,
  optimum: number,
  known: number,
  found: { readonly report: Report; readonly moves: readonly Move[] } | null,
): Findings {
  const total = `total ${moneyWord(objective)}, ${numberText(optimum)}`;
  if (!found) {
    const none =
      known === 1
        ? `There is only one optimal plan: no other reaches its ${total}.`
        : `No further plan was found. Any blend of the ${known} plans so far has the same ${total}.`;
    return { findings: [none], sheets: [] };
  }
  const { report, moves } = found;
  const name = `Other optimal plan${known > 1 ? ` ${known}` : ""}`;
  const lead = `The optimal plan is not the only one. This one has the same ${total}, and differs on ${counted(moves.length, "route")}.`;
  const sheet = reportSheet({
    ...report,
    names: [name, "Another optimal shipping plan", report.names[2]],
    sentences: [lead, ...report.sentences.slice(1)],
    lists: [movesList(moves), ...report.lists],
  });
  return { findings: [lead], table: movesTable("What differs", moves), sheets: [sheet] };
}
