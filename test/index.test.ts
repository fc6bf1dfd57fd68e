import { ModuleKind, transpile } from "typescript";
import * as library from "../src";
import { MANUAL } from "./support/manual";

test("the library exports these names and no others, since each is a promise", () => {
  expect(Object.keys(library).sort()).toEqual([
    "ProblemError",
    "SolverError",
    "alternativePlan",
    "benchmark",
    "checkPlan",
    "compare",
    "defineMethod",
    "designNetwork",
    "planNetwork",
    "sensitivity",
    "shipMost",
    "shipMostNetwork",
    "solve",
    "solveNetwork",
    "tieRange",
  ]);
});

const EXAMPLES = MANUAL.flatMap(({ path, text }) =>
  [...text.matchAll(/```ts\n(.*?)```/gs)].map(([, code], at) => ({ path, number: at + 1, code })),
);

// A line such as `plan.total; // 385` or `console.log(plan.total); // 385` states a value.
test.each(EXAMPLES)("example $number of $path gives the values in its comments", async ({ code }) => {
  let stated = 0;
  const checked = code.replace(/^\s*(?:console\.log)?(.+); \/\/ (.+)$/gm, (_, actual, expected) => {
    stated++;
    return `expect(${actual}).toEqual(${expected});`;
  });
  expect(stated).toBeGreaterThan(0);
  expect.assertions(stated + 1);
  const script = transpile(checked, { module: ModuleKind.CommonJS });
  await new Function("require", "exports", "expect", `return (async () => {${script}})();`)(() => library, {}, expect);
});
