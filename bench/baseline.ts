/** The benchmark of a baseline: reading past shipments of other demand, pricing them, and solving again for that demand. */

import assert from "node:assert/strict";
import { memoryWorkbook } from "../src/cells/sheet/memory";
import type { SupplyChain } from "../src/core/chain/chain";
import { isPlainNetwork } from "../src/core/chain/features";
import { baselineArea } from "../src/tasks/baseline/area";
import { measure, readPast } from "../src/tasks/baseline/measure";
import type { Instance } from "../src/tasks/instance";
import { solveInstance } from "../src/tasks/solve/solve-instance";
import { company } from "../test/support/company";
import { CHAINS } from "./chains/targets";
import { chosen } from "./flags";
import { figure, printHead, printRow, ratio } from "./measure";
import { LARGEST_NETWORK } from "./networks/families";

/** The past shipments are this share of the optimum's, so that the demand differs and a second solve is needed. */
const SHARE = 0.75;

const PROBLEMS: readonly { name: string; build: () => SupplyChain }[] = [
  LARGEST_NETWORK,
  ...CHAINS.slice(0, 2).map(({ name, shape }) => ({ name: `A year, ${name}`, build: () => company(shape, 1) })),
];

function instanceOf(chain: SupplyChain): Instance {
  const read = {
    kind: "network",
    notices: [],
    inputs: [],
    columns: [],
    formats: { cost: "General", quantity: "General" },
  } as const;
  if (isPlainNetwork(chain)) return { ...read, network: chain };
  const places = chain.places.map(({ name }) => ({ name }));
  return { ...read, chain, network: { places, routes: chain.routes.map(({ from, to }) => ({ from, to, cost: 0 })) } };
}

async function cpuTime<Value>(work: () => Promise<Value>): Promise<[Value, number]> {
  const start = process.cpuUsage();
  const value = await work();
  const { user, system } = process.cpuUsage(start);
  return [value, (user + system) / 1000];
}

export async function baseline(): Promise<void> {
  printHead("A baseline of other demand, in milliseconds of processor time", ["Problem", "Rows", "Solve", "Baseline"]);
  for (const { name, build } of chosen(PROBLEMS)) {
    const chain = build();
    const instance = instanceOf(chain);
    const [solved, solving] = await cpuTime(() => solveInstance(instance, {}));
    const { plan } = await measure(instance, solved, undefined, {});
    const rows = plan.plan.shipments.map(({ route, product = null, period = null, quantity }) => {
      const { from, to } = chain.routes[route];
      return [from, to, SHARE * quantity, product, period];
    });
    const headings = ["From", "To", "Quantity", ...(chain.products ? ["Product", "Month"] : [])];
    const book = memoryWorkbook([{ name: "Past", rows: [headings, ...rows] }]);
    const area = baselineArea(await book.outline(), "Past", "Past");
    const [{ baseline }, measuring] = await cpuTime(async () =>
      measure(instance, solved, await readPast(book, area, instance), {}),
    );
    assert(baseline?.restated && baseline.saving >= 0 && baseline.notices.length === 0, `the baseline of ${name}`);
    printRow([name, figure(rows.length), figure(solving), `${figure(measuring)} (${ratio(measuring / solving)})`]);
  }
}
