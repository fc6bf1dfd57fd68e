/** The two problems that the tests of a working session type, change and solve. */
import { EXAMPLES } from "../../src/core/examples";
import { textbook } from "../support/tables";

/** The paper's Example 2 in A1:F6. LD-VAM gives 415, and the optimum is 410. */
export const T = textbook({ ...EXAMPLES[1], sources: ["A", "B", "C", "D"], destinations: ["W", "X", "Y", "Z"] });

/** Routes in A1:C6 and places in E1:G6. The optimum is 270. */
export const N = [
  ["From", "To", "Cost", null, "Place", "Supply", "Demand"],
  ["Leeds", "Depot", 1, null, "Leeds", 100, null],
  ["Bath", "Depot", 2, null, "Bath", 50, null],
  ["Depot", "York", 2, null, "Depot", null, null],
  ["Depot", "Hull", 3, null, "York", null, 50],
  ["Leeds", "Hull", 9, null, "Hull", null, 30],
];

/** T with its costs, its supplies and its demands each on a sheet of their own. */
export const T_APART = {
  Costs: T.slice(0, 5).map((row) => row.slice(0, 5)),
  Plants: [["Plant", "Tons"], ...T.slice(1, 5).map((row) => [row[0], row[5]])],
  Orders: [T[0].slice(1, 5), T[5].slice(1, 5)],
};
