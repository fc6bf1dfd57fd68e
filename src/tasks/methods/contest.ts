/** What a benchmark, a study and a check on random tables share: who takes part, the progress, and the result's form. */
import { duelOf } from "../../core/compare/benchmark/summary";
import { withRival } from "../../core/compare/benchmark/benchmark";
import { methodsOf } from "../../core/compare/race";
import type { OnProgress } from "../../core/compare/study/study";
import type { Method } from "../../core/methods/registry";
import type { ContestPage } from "../../report/methods/benchmark";
import type { PaperTable } from "../../report/methods/paper/table";
import { ranking } from "../../report/methods/paper/tables";
import type { Sheet } from "../../report/sheet/sheet";
import { numberText, percentText } from "../../report/words";
import type { Context } from "../context";
import { chooseMethod, chooseMethods } from "./choose-method";

/** Each method is an id, a name or a recipe's text. */
export interface Lineup {
  readonly methods: readonly string[];
  /** The place among them of the method that is being proposed. The default is the first, and -1 is the last. */
  readonly own?: number;
  /** What all are measured against. It joins them if it is not there. The default is Vogel's method. */
  readonly against?: string;
}

export interface Field {
  readonly methods: readonly Method[];
  /** How many of them were listed, which leaves out a rival that had to be added. */
  readonly listed: number;
  readonly own: number;
  readonly against: number;
}

export async function fieldOf({ methods: texts, own = 0, against = "vam" }: Lineup): Promise<Field> {
  const listed = methodsOf(await chooseMethods(texts));
  return {
    ...withRival(listed, await chooseMethod(against)),
    listed: listed.length,
    own: own < 0 ? listed.length + own : own,
  };
}

export interface ContestResult {
  readonly verdict: readonly string[];
  readonly warnings: readonly string[];
  /** The least mean gap first. */
  readonly standings: readonly {
    readonly name: string;
    readonly length: number;
    readonly figure: string;
    readonly detail: string;
  }[];
  readonly tables: readonly PaperTable[];
  readonly sheets: readonly Sheet[];
}

export function contestResult({ contest, verdict, warnings, tables }: ContestPage, sheet: Sheet): ContestResult {
  const { entrants, trials, against } = contest;
  const standings = ranking(contest).map(({ at, name, meanGap }) => {
    const { wins, ties, losses } = duelOf(trials, at, against);
    const record = `${numberText(wins)} won, ${numberText(ties)} tied, ${numberText(losses)} lost against ${entrants[against].name}`;
    const detail = at === against ? "The method that the others are measured against" : record;
    return { name, length: meanGap || 0, figure: Number.isFinite(meanGap) ? percentText(meanGap) : "None", detail };
  });
  return { verdict, warnings, standings, tables, sheets: [sheet] };
}

const REPORT_MILLISECONDS = 100;

/** Reports the count of problems solved, but not more often than a person can follow. */
export function problemCounter(report: Context["report"]): OnProgress {
  let reported = -Infinity;
  return (done, all) => {
    if (performance.now() - reported < REPORT_MILLISECONDS) return;
    reported = performance.now();
    report({ stage: `Solved ${numberText(done)} of ${numberText(all)} problems`, fraction: done / all });
  };
}
