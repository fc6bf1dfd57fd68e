/** Methods on random tables: a study, and the check of a lead that was won on the user's own. */
import { type Likeness, tryLookAlikes } from "../../core/compare/study/look-alikes";
import type { StudyOptions } from "../../core/compare/study/options";
import { study as runStudy } from "../../core/compare/study/study";
import { type ContestPage, randomCheckSheet } from "../../report/methods/benchmark";
import { summaryTables } from "../../report/methods/paper/tables";
import { studySheet } from "../../report/methods/study";
import { contestVerdict, leadVerdict, unfinishedSentences } from "../../report/methods/verdicts";
import type { Context } from "../context";
import { type ContestResult, contestResult, fieldOf, type Lineup, problemCounter } from "./contest";

export async function study(
  { report }: Pick<Context, "report">,
  request: { options: StudyOptions; lineup: Lineup },
): Promise<ContestResult> {
  const { methods, own, against } = await fieldOf(request.lineup);
  const contest = { ...runStudy(request.options, methods, problemCounter(report)), own, against };
  const page = {
    contest,
    verdict: [contestVerdict(contest)],
    warnings: unfinishedSentences(contest),
    tables: summaryTables(contest),
  };
  return contestResult(page, studySheet(page, request.options));
}

export interface RandomCheckRequest {
  readonly lineup: Lineup;
  readonly originals: readonly Likeness[];
  /** The places in the lineup of the rivals that were behind on the user's own tables. */
  readonly led: readonly number[];
}

export async function randomCheckPage(
  report: Context["report"],
  { lineup, originals, led }: RandomCheckRequest,
): Promise<ContestPage> {
  const { methods, own, against } = await fieldOf(lineup);
  const contest = { ...tryLookAlikes(originals, methods, problemCounter(report)), own, against };
  return {
    contest,
    verdict: leadVerdict(contest, led),
    warnings: unfinishedSentences(contest),
    tables: summaryTables(contest),
  };
}

export async function randomCheck(
  { report }: Pick<Context, "report">,
  request: RandomCheckRequest,
): Promise<ContestResult> {
  const page = await randomCheckPage(report, request);
  return contestResult(page, randomCheckSheet(page));
}
