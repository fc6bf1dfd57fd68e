import { EXAMPLES } from "../../src/core/examples";
import type { Table } from "../../src/input/labelled";
import { parseArea } from "../../src/cells/sheet/area";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { readTable } from "../../src/input/load/read";
import { seeded } from "./random";

export interface Numbers {
  costs: readonly (readonly (number | string | null)[])[];
  supply: readonly number[];
  demand: readonly number[];
  sources?: readonly string[];
  destinations?: readonly string[];
}

/** The textbook layout from A1: labels, costs from B2, supply on the right and demand below. */
export function textbook({ costs, supply, demand, sources, destinations }: Numbers) {
  return [
    [null, ...demand.map((_, at) => destinations?.[at] ?? `D${at + 1}`), "Supply"],
    ...costs.map((row, at) => [sources?.[at] ?? `S${at + 1}`, ...row, supply[at]]),
    ["Demand", ...demand, null],
  ];
}

/** The paper's example of this number. */
export const example = (number: number) => textbook(EXAMPLES[number - 1]);

export const PLANTS = {
  sources: ["Leeds", "Cardiff", "Glasgow"],
  destinations: ["London", "Bristol", "Newcastle", "Birmingham"],
  costs: [
    [6, 1, 9, 3],
    [11, 5, 2, 8],
    [10, 12, 4, 7],
  ],
  supply: [70, 55, 110],
  demand: [85, 35, 50, 45],
};

/** A balanced table with costs from 1 to 1,000. */
export function randomTable(sources: number, destinations: number, seed = 1) {
  const { between } = seeded(seed);
  const amounts = (count: number) => Array.from({ length: count }, () => between(1, 1000));
  const [supply, demand] = [amounts(sources), amounts(destinations)];
  const surplus = supply.reduce((a, b) => a + b) - demand.reduce((a, b) => a + b);
  (surplus > 0 ? demand : supply)[0] += Math.abs(surplus);
  return { costs: supply.map(() => amounts(destinations)), supply, demand };
}

/** What the reader makes of `numbers` in the textbook layout. */
export function tableOf(numbers: Numbers, numberFormat?: string): Promise<Table> {
  const [rows, columns] = [numbers.supply.length, numbers.demand.length];
  const numberFormatAt = (row: number, column: number) =>
    (row <= rows && column <= columns && numberFormat) || "General";
  const corner = parseArea("Data!B2", "")!;
  return readTable(memoryWorkbook([{ name: "Data", rows: textbook(numbers), numberFormatAt }]), {
    costs: { ...corner, rows, columns },
    supply: { ...corner, column: columns + 1, rows },
    demand: { ...corner, row: rows + 1, columns },
  });
}
