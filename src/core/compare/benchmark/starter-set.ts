/**
 * Tables to start a benchmark with: the LD-VAM paper's five, and classic ones from textbooks: Taha's Operations Research:
 * An Introduction, Winston's Operations Research: Applications and Algorithms, Hillier and Lieberman's Introduction to
 * Operations Research, and Dantzig's Linear Programming and Extensions, as GLPK's transp.mod states it.
 */

import { EXAMPLES } from "../../examples";

export interface StarterTable {
  readonly name: string;
  readonly source: string;
  /** Null closes a route. */
  readonly costs: readonly (readonly (number | null)[])[];
  readonly supply: readonly number[];
  readonly demand: readonly number[];
}

const TAHA = "From Taha's textbook";
const HILLIER = "From Hillier and Lieberman's textbook";

// prettier-ignore
export const STARTER_SET: readonly StarterTable[] = [
  ...EXAMPLES.map((example, at) => ({ name: `Das ${at + 1}`, source: `Example ${at + 1} of the LD-VAM paper`, ...example })),
  {
    name: "SunRay", source: TAHA,
    costs: [[10, 2, 20, 11], [12, 7, 9, 20], [4, 14, 16, 18]],
    supply: [15, 25, 10], demand: [5, 15, 15, 15],
  },
  {
    name: "MG Auto", source: TAHA,
    costs: [[80, 215], [100, 108], [102, 68]],
    supply: [1000, 1500, 1200], demand: [2300, 1400],
  },
  {
    name: "Powerco", source: "From Winston's textbook",
    costs: [[8, 6, 10, 9], [9, 12, 13, 7], [14, 9, 16, 5]],
    supply: [35, 50, 40], demand: [45, 20, 30, 30],
  },
  {
    name: "P & T", source: HILLIER,
    costs: [[464, 513, 654, 867], [352, 416, 690, 791], [995, 682, 388, 685]],
    supply: [75, 125, 100], demand: [80, 65, 70, 85],
  },
  {
    name: "Metro Water", source: HILLIER,
    costs: [[16, 16, 13, 22, 17], [14, 14, 13, 19, 15], [19, 19, 20, 23, null], [null, 0, null, 0, 0]],
    supply: [50, 60, 50, 50], demand: [30, 20, 70, 30, 60],
  },
  {
    name: "Northern Airplane", source: HILLIER,
    costs: [[1.08, 1.095, 1.11, 1.125], [null, 1.11, 1.125, 1.14], [null, null, 1.1, 1.115], [null, null, null, 1.13]],
    supply: [25, 35, 30, 10], demand: [10, 15, 25, 20],
  },
  {
    name: "Canneries", source: "From Dantzig's textbook",
    costs: [[0.225, 0.153, 0.162], [0.225, 0.162, 0.126]],
    supply: [350, 600], demand: [325, 300, 275],
  },
];
