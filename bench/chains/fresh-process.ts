/** Plans one chain in a process that has solved nothing before. Usage: fresh-process.ts ours|textbook CHAIN SEED */

import { createRequire } from "node:module";
import loadHighs from "highs";
import type * as Library from "../../src";
import { company } from "../../test/support/company";
import { solveTextbook } from "../../test/support/textbook-chain";
import { CHAINS, type Outcome, SEARCH_SECONDS } from "./targets";

async function main(solver: string, name: string, seed: number): Promise<Omit<Outcome, "megabytes">> {
  const { shape } = CHAINS.find((chain) => chain.name === name)!;
  const chain = company(shape, seed);
  const isSearch = shape.sites || shape.trucks;
  const seconds = isSearch ? SEARCH_SECONDS : Infinity;
  if (solver === "textbook") return solveTextbook(await loadHighs(), chain, { seconds })!;

  const { planNetwork }: typeof Library = createRequire(__filename)("../../lib");
  let withinOnePercent: number | undefined;
  const start = performance.now();
  const onProgress = ({ total, bound }: Library.ChainPlan): void => {
    if (total - bound <= 0.01 * bound) withinOnePercent ??= performance.now() - start;
  };
  const { total, bound } = await planNetwork(chain, { seconds, ...(isSearch && { onProgress }) });
  return { total, bound, milliseconds: performance.now() - start, withinOnePercent };
}

main(process.argv[2], process.argv[3], Number(process.argv[4])).then((outcome) =>
  console.log(JSON.stringify({ ...outcome, megabytes: process.resourceUsage().maxRSS / 1024 })),
);
