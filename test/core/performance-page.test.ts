/** What docs/performance.md says of the solver agrees with the code. */
import { solve } from "../../src/core/solve";
import { MANUAL } from "../support/manual";

const performancePage = MANUAL.find(({ path }) => path === "docs/performance.md")!.text;

test("starting methods see a tie within the stated tolerance, and none beyond it", () => {
  const tolerance = Number(/Starting methods [^|]*?(1e-\d+)/.exec(performancePage)![1]);
  // The first row takes its first cell in a tie, and otherwise its second, which is the cheaper.
  const chosenAt = (difference: number) => {
    const costs = [
      [(1 + difference) / 3, 1 / 3],
      [1, 1],
    ];
    return solve({ costs, supply: [1, 1], demand: [1, 1] }, { method: "lcm" }).shipments[0].destination;
  };
  expect([tolerance / 10, tolerance * 10].map(chosenAt)).toEqual([0, 1]);
});
