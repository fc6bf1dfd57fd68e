/** Saved Solver models of 10,000 and 100,000 variables, from the workbook's cells to the optimum. */

import { openModel } from "../src/saved-model/model";
import { solveModel } from "../src/saved-model/solve";
import { asList, asMatrix, type FlowModel, type Layout } from "../test/saved-model/layouts";
import { bookOf, HOME } from "../test/saved-model/support";
import { seeded } from "../test/support/random";
import { chosen } from "./flags";
import { figure, printHead, printRow } from "./measure";

function flowModel(sources: number, destinations: number): FlowModel {
  const { between } = seeded(sources);
  const nodes = Array.from({ length: sources + destinations }, (_, node) =>
    node < sources
      ? { relation: "<=", amount: Math.ceil((60 * destinations) / sources), receives: false }
      : { relation: "=", amount: between(10, 90), receives: true },
  );
  const arcs = Array.from({ length: sources * destinations }, (_, arc) => ({
    from: Math.floor(arc / destinations),
    to: sources + (arc % destinations),
    cost: between(1, 1000),
    now: between(0, 3),
  }));
  return { goal: "min", nodes, arcs, limits: [], whole: false };
}

/** One constraint across two routes, which makes the table a general linear model. */
const withSideConstraint: Layout = (model) => {
  const [entries, dialog] = asList(model);
  return [
    { ...entries, K2: "=D2+2*D3" },
    { ...dialog, constraints: [...dialog.constraints!, "K2 >= 5"] },
  ];
};

const LAYOUTS = [
  { name: "Matrix with SUMPRODUCT", layout: asMatrix },
  { name: "List with SUMIF and a formula a route", layout: asList },
  { name: "The list with a side constraint (HiGHS)", layout: withSideConstraint },
];

function heapBytes(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function measure(layout: Layout, model: FlowModel): Promise<number[]> {
  const book = bookOf(...layout(model));
  const outline = await book.outline();
  const [before, start] = [heapBytes(), performance.now()];
  const opened = await openModel(book, outline, HOME);
  const compiled = performance.now();
  await solveModel(opened);
  const solved = performance.now();
  return [compiled - start, solved - compiled, (heapBytes() - before) / opened.present.length];
}

export async function savedModels(): Promise<void> {
  // The memory that a model holds shows only after a collection.
  (await import("node:v8")).setFlagsFromString("--expose-gc");
  globalThis.gc ??= (await import("node:vm")).runInNewContext("gc");
  printHead("Saved Solver models", ["Layout", "Variables", "Compile (ms)", "Solve (ms)", "Bytes kept a variable"]);
  for (const { name, layout } of chosen(LAYOUTS)) {
    await measure(layout, flowModel(50, 100));
    for (const model of [flowModel(100, 100), flowModel(250, 400)]) {
      printRow([name, ...[model.arcs.length, ...(await measure(layout, model))].map(figure)]);
    }
  }
}
