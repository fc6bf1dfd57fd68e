import type { Network } from "../../../src/core/sparse/network";
import { solveNetwork } from "../../../src/core/sparse/solve";

const between = (from: unknown, names: readonly string[]): Network => ({
  places: [
    { name: names[0], supply: 2 },
    { name: names[1], demand: 2 },
  ],
  routes: [{ from: from as string, to: names[1], cost: 3 }],
});

test.each([
  ["__proto__", "constructor"],
  ["1", "01"],
  ["4294967295", "0"],
])("%s and %s are names like any others", (...names) => {
  expect(solveNetwork(between(names[0], names)).total).toBe(6);
});

test.each([
  ["toString", /not among the places/],
  [1, /as text/],
])("a route from %j is refused", (from, message) => {
  expect(() => solveNetwork(between(from, ["1", "2"]))).toThrow(message);
});
