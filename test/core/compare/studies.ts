/** Runs the studies of docs/methods.md and prints their rows: npx tsx test/core/compare/studies.ts */
import { duelOf, standingOf } from "../../../src/core/compare/benchmark/summary";
import { DEFAULT_STUDY } from "../../../src/core/compare/study/options";
import { study } from "../../../src/core/compare/study/study";
import { ranking } from "../../../src/report/methods/paper/tables";

const print = (...cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`);
const percent = (fraction: number) => `${(100 * fraction).toFixed(2)}%`;
const [LDVAM, VAM] = [0, 1];
const full = study(DEFAULT_STUDY, "all");
const others = [{ highestCost: 10 }, { imbalance: 0.2 }].map((changes) =>
  study({ ...DEFAULT_STUDY, ...changes }, ["ldvam", "vam"]),
);

for (const { options, trials } of [full, ...others]) {
  const { wins, ties, losses, wilcoxonP } = duelOf(trials, LDVAM, VAM);
  const setting = [`${options.lowestCost} to ${options.highestCost}`, `${100 * options.imbalance}%`];
  const gaps = [LDVAM, VAM].map((at) => percent(standingOf(trials, at).meanGap));
  print(...setting, ...gaps, wins, ties, losses, wilcoxonP.toFixed(2));
}
for (const { at, meanGap, worstGap, best, meanPivots } of ranking(full)) {
  const { wins, ties, losses } = duelOf(full.trials, at, VAM);
  print(
    `\`${full.entrants[at].method!.id}\``,
    percent(meanGap),
    percent(worstGap),
    best,
    meanPivots.toFixed(1),
    wins,
    ties,
    losses,
  );
}
