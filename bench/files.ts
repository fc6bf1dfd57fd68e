/** The built command as a whole process, from a file to its answer, against the bare read of the same file. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeXlsx } from "hucre/xlsx";
import type { Problem } from "../src/core/problem";
import { solve } from "../src/core/solve";
import { type Numbers, textbook } from "../test/support/tables";
import { FAMILIES } from "./families";
import { chosen } from "./flags";
import { figure, printHead, printRow, ratio } from "./measure";

export const FOLDER = join(__dirname, "../.cache/bench");
export const COMMAND = join(__dirname, "../lib/cli/main.js");
export const BASELINES = join(__dirname, "baselines.js");
const RUNS = 3;
const OPTIMAL = ["solve", "--method", "optimal", "--json"];

type Rows = (string | number | null)[][];

const matrix = (problem: Problem): Rows => textbook(problem as Numbers);

/** A from, to and cost list, with the lists of supply and demand beside it. */
function list({ costs, supply, demand }: Problem): Rows {
  const rows: Rows = [["From", "To", "Cost"]];
  costs.forEach((row, i) => Array.from(row, (cost, j) => rows.push([`S${i + 1}`, `D${j + 1}`, cost])));
  rows[0].push(null, "Source", "Supply", null, "Destination", "Demand");
  Array.from(supply, (amount, i) => rows[i + 1].push(null, `S${i + 1}`, amount, null, `D${i + 1}`, demand[i]));
  return rows;
}

interface Case {
  readonly name: string;
  readonly file: string;
  readonly size: number;
  readonly family?: keyof typeof FAMILIES;
  readonly layout?: (problem: Problem) => Rows;
  readonly command?: readonly string[];
  readonly refused?: boolean;
}

const CASES: readonly Case[] = [
  { name: "`solve`, 1,000 x 1,000", file: "1000.csv", size: 1000 },
  { name: "`solve`, 1,000 x 1,000 with two decimals", file: "decimals.csv", size: 1000, family: "two decimals" },
  { name: "`solve`, 1,000 x 1,000 as .xlsx", file: "1000.xlsx", size: 1000 },
  { name: "`solve`, a list of a million routes", file: "list.csv", size: 1000, layout: list },
  { name: "`solve`, 3,000 x 3,000", file: "3000.csv", size: 3000 },
  { name: "Refusing 3,500 x 3,500", file: "3500.csv", size: 3500, refused: true },
];

const COMPARISONS: readonly Case[] = [
  { name: "`compare --no-pivots`", file: "1000.csv", size: 1000, command: ["compare", "--json", "--no-pivots"] },
  { name: "`compare`", file: "1000.csv", size: 1000, command: ["compare", "--json"] },
];

async function write(path: string, rows: Rows): Promise<void> {
  if (path.endsWith(".xlsx")) writeFileSync(path, await writeXlsx({ sheets: [{ name: "Data", rows }] }));
  else writeFileSync(path, rows.map((row) => `${row.join(",")}\n`).join(""));
}

/** Runs Node, and gives its time, its output and its peak memory. */
export function runNode(args: readonly string[]) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", join(__dirname, "peak-memory.js"), ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  return {
    milliseconds: performance.now() - start,
    status,
    out: output[1]!,
    err: output[2]!,
    bytes: Number(output[3]),
  };
}

export const fromFileToAnswer = () => measure("From the file to the answer, in milliseconds", CASES);

export const comparisons = () =>
  measure("Comparing on 1,000 x 1,000, in milliseconds: the targets are 5x and 12x", COMPARISONS);

async function measure(title: string, cases: readonly Case[]): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const columns = ["Work", "Bare read", "`ldvam`", "Ratio", "Peak bytes a route"];
  printHead(title, columns);
  for (const { name, file, size, family = "uniform", layout = matrix, command = OPTIMAL, refused } of chosen(cases)) {
    const path = join(FOLDER, file);
    const problem = FAMILIES[family](size, size);
    if (!existsSync(path)) await write(path, layout(problem));
    const optimum = refused ? null : solve(problem, { method: "optimal" }).total;
    const runs = Array.from({ length: RUNS }, () => [runNode([BASELINES, path]), runNode([COMMAND, ...command, path])]);
    const [bare, ours] = [0, 1].map(
      (at) => runs.map((run) => run[at]).sort((a, b) => a.milliseconds - b.milliseconds)[0],
    );
    assert.equal(bare.status, 0, bare.err);
    if (refused) assert.match(ours.err, /the limit is 10 million routes/);
    else {
      assert.equal(ours.status, 0, ours.err);
      const answer = JSON.parse(ours.out);
      assert.equal(answer.optimum ?? answer.total, optimum, name);
    }
    printRow([
      name,
      figure(bare.milliseconds),
      figure(ours.milliseconds),
      ratio(ours.milliseconds / bare.milliseconds),
      figure(Math.round(ours.bytes / size ** 2)),
    ]);
  }
}
