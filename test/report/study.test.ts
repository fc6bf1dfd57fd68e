import { DEFAULT_STUDY } from "../../src/core/compare/study/options";
import { study as trialsOf } from "../../src/core/compare/study/study";
import { duelSentence, leadVerdict } from "../../src/report/methods/verdicts";
import { study } from "../../src/tasks/methods/random-tables";
import { rowsIn, unfit } from "./support";

const sizes = [4, 5].map((sources) => ({ sources, destinations: 6 }));
const options = { ...DEFAULT_STUDY, sizes, count: 8, imbalance: -0.1 };
const run = () =>
  study({ report: () => undefined }, { options, lineup: { methods: ["ldvam", "ssm", "name=Mine; lines=rows"] } });

test("the same seed gives the same sheet", async () => expect(await run()).toEqual(await run()));

test("the sheet has the summary and its tests, a table for each size, every problem and the recipe", async () => {
  const rows = rowsIn((await run()).sheets[0]);
  const headings = [
    "Summary",
    "LD-VAM against each rival",
    "Each method against Vogel",
    "Spread of the gaps",
    "Summary at 5 × 6",
  ];
  for (const text of [...headings, "The recipe of Mine: name=Mine; lines=rows"]) expect(rows).toContainEqual([text]);
  expect(rows).toContainEqual(["Imbalance", "Supply is 10% below demand"]);
  const { optimum, totals, pivots } = trialsOf(options, ["ldvam", "ssm"]).trials[15];
  expect(rows.at(-1)!.filter((_, at) => at < 5 || at === 7 || at === 8)).toEqual([
    "5 × 6",
    8,
    optimum,
    ...totals,
    ...pivots!,
  ]);
  expect(unfit(rows.flat())).toEqual([]);
});

test.each([
  [[30, 20], 0.1, 0.66, "no evidence that either is better (Wilcoxon's test, p = 0.66)."],
  [[90, 9], 0.1, 0.001, "it does better than chance explains (Wilcoxon's test, p = 0.001)."],
  [[90, 9], -0.1, 0.001, "no evidence that either is better (Wilcoxon's test, p = 0.001)."],
  [[9, 90], -0.1, 1e-9, "it does worse than chance explains (Wilcoxon's test, p under 0.0001)."],
])(
  "the verdict on rank sums %j and a mean lead of %p claims no more than they show",
  (rankSums, meanLead, wilcoxonP, ending) => {
    const duel = { wins: 1, ties: 2, losses: 3, rankSums, meanLead, wilcoxonP };
    expect(duelSentence("A", "B", duel as never)).toBe(`Against B, A won 1, tied 2 and lost 3: ${ending}`);
  },
);

test.each([
  [0, [1], /^The lead held\. .* LD-VAM still beats North-west corner\.$/],
  [0, [2], /^The lead did not hold\. .* against LD-VAM there is no evidence of a difference\.$/],
  [0, [1, 2], /^The lead held only in part\./],
  [1, [0], /^The lead did not hold\. .* against LD-VAM it does worse\.$/],
  [0, [], /led no rival on your own tables/],
])("the lead of entrant %i over %j is judged by the random tables", (own, led, verdict) => {
  expect(leadVerdict({ ...trialsOf(options, ["ldvam", "nwc", "ldvam"]), own, against: own }, led)[0]).toMatch(verdict);
});
