/** The benchmark of rules and fair shares. */

import loadHighs from "highs";
import { planNetwork } from "../../src";
import recorded from "../../test/core/chain/rules.json";
import { solveTextbook } from "../../test/support/textbook-chain";
import { flags } from "../flags";
import { assertAgree, figure, printHead, printRow, ratio } from "../measure";
import { shortage, tender } from "./rule-problems";

const SEARCH_SECONDS = 30;

/** The least time of three calls, and the last result. */
async function best<Result>(work: () => Result | Promise<Result>): Promise<Awaited<Result> & { milliseconds: number }> {
  let milliseconds = Infinity;
  for (let run = 1; ; run++) {
    const start = performance.now();
    const result = await work();
    milliseconds = Math.min(milliseconds, performance.now() - start);
    if (run === 3) return { ...result, milliseconds };
  }
}

export async function rules(): Promise<void> {
  const seed = Number(flags.seed ?? 1);
  printHead("Rules and fair shares", ["Problem", "`planNetwork`", "Against", "Its time"]);

  const highs = await loadHighs();
  const { chain, options } = recorded.find(({ id }) => id === "tender") as unknown as ReturnType<typeof tender>;
  const textbook = await best(() => solveTextbook(highs, chain, options)!);
  const ours = await best(() => planNetwork(chain, options));
  assertAgree(ours, textbook, "the tender");
  const theirs = `${figure(textbook.milliseconds)} (${ratio(textbook.milliseconds / ours.milliseconds)})`;
  printRow(["A tender of 60 lanes and 8 carriers, proved", figure(ours.milliseconds), "HiGHS, textbook model", theirs]);

  const network = shortage(5000, 50, 0.7, seed);
  const penalised = { ...network, places: network.places.map((place) => ({ ...place, shortageCost: 5000 })) };
  const plain = await best(() => planNetwork(penalised));
  const fair = await best(() => planNetwork(network, { fair: true }));
  const cell = `${figure(fair.milliseconds)} (${ratio(fair.milliseconds / plain.milliseconds)} as long)`;
  printRow(["Fair shares among 5,000 customers", cell, "A shortage cost in their place", figure(plain.milliseconds)]);

  const large = tender(1000, 40, seed);
  const controller = new AbortController();
  const start = performance.now();
  let within = "never";
  await planNetwork(large.chain, {
    ...large.options,
    seconds: SEARCH_SECONDS,
    signal: controller.signal,
    onProgress({ total, bound }) {
      if (total - bound > 0.01 * bound || controller.signal.aborted) return;
      within = figure(performance.now() - start);
      controller.abort();
    },
  });
  printRow(["A tender of 1,000 lanes and 40 carriers, within 1%", within, "", ""]);
}
