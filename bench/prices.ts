/** The time of the prices, with their own solve, against that of the solve alone. */

import assert from "node:assert/strict";
import { pricesOf } from "../src/core/analysis/prices/prices";
import type { SupplyChain } from "../src/core/chain/chain";
import { planNetwork } from "../src/core/chain/plan-network";
import { company } from "../test/support/company";
import { CHAINS } from "./chains/targets";
import { chosen } from "./flags";
import { assertAgree, figure, printHead, printRow, ratio } from "./measure";
import { HEADLINE_NETWORKS, LARGEST_NETWORK } from "./networks/families";

const PROBLEMS: readonly { readonly name: string; build(): SupplyChain }[] = [
  LARGEST_NETWORK,
  HEADLINE_NETWORKS.at(-1)!,
  ...CHAINS.slice(0, 2).map(({ name, shape }) => ({ name: `chain, ${name}`, build: () => company(shape, 1) })),
];

/** The better of two runs, in milliseconds of processor time. */
async function timed<T>(work: () => Promise<T>): Promise<{ result: T; milliseconds: number }> {
  const runs = [];
  for (let run = 0; run < 2; run++) {
    const before = process.cpuUsage();
    const result = await work();
    const { user, system } = process.cpuUsage(before);
    runs.push({ result, milliseconds: (user + system) / 1000 });
  }
  return runs.sort((a, b) => a.milliseconds - b.milliseconds)[0];
}

export async function prices(): Promise<void> {
  const columns = [
    "Problem",
    "`planNetwork`",
    "Solve and prices",
    "Limits with a worth",
    "of those exact",
    "Demands exact",
  ];
  printHead("Prices, in milliseconds of processor time", columns);
  for (const { name, build } of chosen(PROBLEMS)) {
    const problem = build();
    const solved = await timed(() => planNetwork(problem));
    const priced = await timed(() => pricesOf(problem));
    assertAgree(priced.result, solved.result, name);
    const { limits, demands } = priced.result;
    const binding = limits.filter(({ worth }) => worth > 0);
    assert(binding.length > 0);
    const share = (rows: readonly { exact: boolean }[]): string =>
      `${Math.floor((100 * rows.filter(({ exact }) => exact).length) / rows.length)}%`;
    const time = `${figure(priced.milliseconds)} (${ratio(priced.milliseconds / solved.milliseconds)})`;
    printRow([name, figure(solved.milliseconds), time, figure(binding.length), share(binding), share(demands)]);
  }
}
