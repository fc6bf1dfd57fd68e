/** Timing, and the Markdown that reports it. */

import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Library from "../src";
import { assertClose } from "../test/support/certificate";

interface Timing {
  milliseconds: number;
  total: number;
}

/** The least time of `runs` calls, and of more while they fit in `budget` milliseconds. `solve` returns its total. */
export function timed(solve: () => number, runs: number, budget: number): Timing {
  const best = { milliseconds: Infinity, total: NaN };
  for (const end = performance.now() + budget; runs-- > 0 || performance.now() < end;) {
    const start = performance.now();
    best.total = solve();
    best.milliseconds = Math.min(best.milliseconds, performance.now() - start);
  }
  return best;
}

/** Builds lib/, so that what is measured is what would be installed. run.ts does so before the first section. */
export function buildLibrary(): void {
  execFileSync(process.execPath, [join(__dirname, "../scripts/build-lib.js")], { stdio: "inherit" });
}

export const builtLibrary = (): typeof Library => createRequire(__filename)("../lib");

interface FreshProcess {
  total: number;
  /** The milliseconds of each call. */
  times: number[];
  bytesPerRoute: number;
}

/** Solves a table `calls` times in a process of its own, with nothing compiled or allocated beforehand. */
export function inFreshProcess(table: string, method: string, calls: number): FreshProcess {
  const command = ["--expose-gc", "--import", "tsx", join(__dirname, "fresh-process.ts"), table, method, `${calls}`];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

export function assertAgree(ours: { total: number }, theirs: { total: number }, table: string): void {
  assertClose(ours.total, theirs.total, `optimum of ${table}`);
}

/** Three significant digits, or all the whole ones. */
export function figure(value: number): string {
  return value.toLocaleString("en-GB", value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

export function ratio(value: number): string {
  return `${value >= 100 ? figure(value) : value.toFixed(value < 1 ? 2 : 1)}x`;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  printRow(columns.map((_, at) => (at === 0 ? "---" : "--:")));
}

export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}
