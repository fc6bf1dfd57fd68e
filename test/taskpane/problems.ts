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

/** A company's lists, joined by ids, with order lines and a column that means nothing to us. */
export const COMPANY: Record<string, unknown[][]> = {
  Plants: [
    ["Plant", "Name", "Capacity"],
    ["P1", "Leeds", 50],
    ["P2", "Cork", 50],
  ],
  Lanes: [
    ["Plant", "Customer", "Cost per unit", "Blorp"],
    ["P1", "C1", 4, 1],
    ["P1", "C2", 6, 7],
    ["P2", "C1", 5, 9],
    ["P2", "C2", 3, 2],
  ],
  Orders: [
    ["Order no", "Customer", "Qty", "Stage"],
    [5001, "C1", 20, "Firm"],
    [5002, "C2", 15, "Firm"],
    [5003, "C1", 10, "Quote"],
    [5004, "C2", 10, "Firm"],
  ],
};
