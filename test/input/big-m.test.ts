import { readArguments } from "../../src/input/load/arguments";
import { gridOf } from "../../src/cells/sheet/grid";
import { bigMWarnings } from "../../src/input/load/big-m";
import { rowsOf } from "./support/sheets";

/** The warnings for a plan that uses the diagonal. */
function warnings(costs: string, objective: "min" | "max" = "min") {
  const read = readArguments({ costs: gridOf(rowsOf(costs)), supply: gridOf([[1], [1]]), demand: gridOf([[1, 1, 0]]) });
  const shipments = [0, 1].map((index) => ({ source: index, destination: index, quantity: 1 }));
  return bigMWarnings({ ...read, problem: { ...read.problem, objective } }, shipments).map(({ message }) => message);
}

test("a plan that pays a stand-in is flagged once, by route", () => {
  expect(warnings("999|4|7; 12|999|x")).toEqual([
    'The plan uses S1 to D1 at 999 a unit, and 1 more such route. That looks like a stand-in for "no route", but it counts in the total. To close a route, enter x as its cost.',
  ]);
});

test.each([
  "1000|4|7; 12|3|9",
  "1e32|4|7; 12|3|9",
  "54321|4|7; 12|3|9",
  "999|4|99999; 12|3|9",
  "99|4|7; 12|3|9",
  "611538|400|189810; 135864|350|500",
])("%s has one", (costs) => expect(warnings(costs)).toHaveLength(1));

test.each([
  "4|999|7; 12|3|9",
  "999|850|700; 920|300|410",
  "1000|1000|1000; 1000|1000|1000",
  "60|4|7; 2|3|9",
  "100|0|0; 0|100|0",
  "250|0.5|300; 280|250|300",
])("%s has none in use", (costs) => expect(warnings(costs)).toEqual([]));

test("when maximising, the stand-ins are negative", () => {
  expect([warnings("-999|4|7; 12|3|9", "max").length, warnings("999|4|7; 12|3|9", "max").length]).toEqual([1, 0]);
});
