/** The benchmark of supply chains, beside the textbook model in HiGHS. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { chosen, flags } from "../flags";
import { assertAgree, figure, printHead, printRow, ratio } from "../measure";
import { CHAINS, type Outcome, SEARCH_SECONDS } from "./targets";

function planned(solver: "ours" | "textbook", name: string): Outcome {
  const command = ["--import", "tsx", join(__dirname, "fresh-process.ts"), solver, name, flags.seed ?? "1"];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

/** JSON has null for an endless total or bound. */
function gapText({ total, bound }: Outcome): string {
  if (total === null || bound === null) return total === null ? "no plan" : "no bound";
  return total === bound ? "proved" : `${((100 * (total - bound)) / total).toFixed(2)}%`;
}

export function chains(): void {
  const searches = chosen(CHAINS).filter(({ shape }) => shape.sites || shape.trucks);
  printHead("Supply chains, to the optimum", ["Chain", "`planNetwork`", "Peak MB", "HiGHS, textbook model"]);
  for (const { name } of chosen(CHAINS).filter((chain) => !searches.includes(chain))) {
    const ours = planned("ours", name);
    const textbook = planned("textbook", name);
    assertAgree(ours, textbook, name);
    const theirs = `${figure(textbook.milliseconds)} (${ratio(textbook.milliseconds / ours.milliseconds)})`;
    printRow([name, figure(ours.milliseconds), figure(ours.megabytes), theirs]);
  }
  const columns = ["Chain", "Within 1%", "Ended", "Gap", "Peak MB", "Gap of HiGHS, textbook model"];
  printHead(`Supply chains, searched for up to ${SEARCH_SECONDS} s`, columns);
  for (const { name } of searches) {
    const ours = planned("ours", name);
    const textbook = planned("textbook", name);
    const slack = 1e-7 * ours.total;
    assert(
      ours.bound <= (textbook.total ?? Infinity) + slack && (textbook.bound ?? -Infinity) <= ours.total + slack,
      `the bounds of ${name}`,
    );
    const within = ours.withinOnePercent === undefined ? "never" : figure(ours.withinOnePercent);
    printRow([name, within, figure(ours.milliseconds), gapText(ours), figure(ours.megabytes), gapText(textbook)]);
  }
}
