/**
 * The choice of sites, beside HiGHS on the textbook model. A sample is the benchmark's section "sites". All of it is
 *
 *   npx tsx bench/sites.ts [--only PATTERN] [--seconds N] [--ours]
 *
 * `--seconds` is the time that each solver has for each problem, and `--ours` leaves HiGHS out.
 */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ModelBuilder, type LinearModel } from "../src/core/linear/model";
import { solveLinear } from "../src/core/linear/solve";
import type { Network } from "../src/core/sparse/network";
import { designNetwork } from "../src/core/sites/design";
import { gapOf } from "../src/core/sites/summary";
import { scatteredSites } from "../test/support/sites";
import { assertAgree, figure, printHead, printRow, ratio } from "./measure";

const PUBLISHED = join(__dirname, "../../shared/data/sites.json");

interface Case {
  readonly id: string;
  readonly network: Network;
  readonly singleSource?: boolean;
  readonly optimal?: number;
}

interface Run {
  readonly milliseconds: number;
  readonly total: number;
  readonly gap: number;
}

/** Sites that ship straight to customers, with demand rows, capacity rows and no more. */
function textbookModel({ network, singleSource }: Case): LinearModel {
  const builder = new ModelBuilder();
  const rows = new Map(network.places.map((place) => [place.name, { ...place, terms: [] as [number, number][] }]));
  for (const { from, to, cost } of network.routes) {
    const { demand = 0, terms } = rows.get(to)!;
    const share = builder.addVariable({ cost: cost * demand, upper: 1, integer: singleSource });
    terms.push([share, 1]);
    rows.get(from)!.terms.push([share, demand]);
  }
  for (const { supply, fixedCost: cost, terms } of rows.values()) {
    if (supply === undefined) builder.addRow(1, terms, 1);
    else builder.addRow(-Infinity, [...terms, [builder.addVariable({ cost, upper: 1, integer: true }), -supply]], 0);
  }
  return builder.build();
}

async function textbook(problem: Case, seconds: number): Promise<Run> {
  const start = performance.now();
  const result = await solveLinear(textbookModel(problem), { seconds });
  if (!("bound" in result)) throw new Error(`HiGHS found ${problem.id} ${result.status}.`);
  const total = result.solution?.objective ?? NaN;
  return { milliseconds: performance.now() - start, total, gap: gapOf({ total, bound: result.bound }) };
}

async function ours({ network, singleSource }: Case, seconds: number) {
  const start = performance.now();
  const times = { first: NaN, close: NaN };
  const onProgress = (soFar: { total: number; bound: number }): void => {
    times.first ||= performance.now() - start;
    if (gapOf(soFar) <= 0.01) times.close ||= performance.now() - start;
  };
  const found = await designNetwork(network, { singleSource, seconds, onProgress });
  onProgress(found);
  return { ...times, milliseconds: performance.now() - start, total: found.total, gap: gapOf(found) };
}

function outcome({ milliseconds, gap }: Run): string {
  if (gap === 0) return figure(milliseconds);
  return `${Number.isNaN(gap) ? "no plan" : `${figure(100 * gap)}% gap`} after ${figure(milliseconds)}`;
}

async function benchSites({ only = "", seconds = 60, withHighs = true } = {}): Promise<void> {
  const published: Case[] = existsSync(PUBLISHED) ? JSON.parse(readFileSync(PUBLISHED, "utf8")) : [];
  if (published.length === 0) console.log("\nThe published site problems are skipped: ../shared is not here.");
  const scattered = (seed: number, singleSource = false): Case => ({
    id: `100 x 1,000, seed ${seed}${singleSource ? ", single sourcing" : ""}`,
    network: scatteredSites(seed, 100, 1000),
    singleSource,
  });
  const cases: Case[] = [...published, ...[1, 2, 3].map((seed) => scattered(seed)), scattered(1, true)];
  const chosen = cases.filter(({ id }) => new RegExp(only).test(id));
  // All of ours run first, so that the peak memory is ours alone.
  const runs = [];
  for (const problem of chosen) runs.push(await ours(problem, seconds));
  const peak = process.resourceUsage().maxRSS / 1024;

  printHead("Sites to open, in milliseconds", [
    "Problem",
    "First plan",
    "Within 1%",
    "Proved",
    "HiGHS, textbook model",
  ]);
  for (const [at, problem] of chosen.entries()) {
    const [run, theirs] = [runs[at], withHighs ? await textbook(problem, seconds) : undefined];
    for (const optimum of [problem.optimal, theirs?.gap === 0 ? theirs.total : undefined]) {
      if (run.gap === 0 && optimum !== undefined) assertAgree(run, { total: optimum }, problem.id);
    }
    const slower = theirs?.gap === 0 && run.gap === 0 ? ` (${ratio(theirs.milliseconds / run.milliseconds)})` : "";
    const times = [run.first, run.close].map((time) => (time ? figure(time) : "-"));
    printRow([problem.id, ...times, outcome(run), theirs ? outcome(theirs) + slower : "-"]);
  }
  console.log(`\nThe process's peak memory, before HiGHS ran the textbook models, was ${figure(peak)} MB.`);
}

/** The benchmark's section, which is a short sample. */
export const sites = () => benchSites({ only: "cap41|cap124|p41|^100.*seed 1$", seconds: 20 });

if (require.main === module) {
  const options = { only: { type: "string" }, seconds: { type: "string" }, ours: { type: "boolean" } } as const;
  const { only, seconds = 60, ours: alone } = parseArgs({ options }).values;
  void benchSites({ only, seconds: Number(seconds), withHighs: !alone });
}
