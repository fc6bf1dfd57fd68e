import { areaName, parseArea } from "../../../src/cells/sheet/area";
import { findProblemsAt, findProblemsIn, type ProblemReading } from "../../../src/input/find/problems";
import type { Cell } from "../../../src/cells/sheet/grid";
import type { LabelledProblem, Reading, ReadOptions, TableRanges } from "../../../src/input/labelled";
import { TableError } from "../../../src/cells/diagnostic";
import { memoryWorkbook } from "../../../src/cells/sheet/memory";
import { mapFields, type PerField } from "../../../src/input/fields";
import { readTable } from "../../../src/input/load/read";
import type { Workbook } from "../../../src/cells/sheet/workbook";

/** The small problem that many of the sheets hold. */
export const PROBLEM = {
  costs: [
    [4, 6, 9],
    [5, 3, 8],
  ],
  supply: [50, 40],
  demand: [20, 30, 25],
};

/** Rows from text: a line (or `;`) a row and `|` between cells. A leading `'` keeps a number as text. */
export function rowsOf(text: string): Cell[][] {
  const cellOf = (typed: string): Cell => {
    if (typed.startsWith("'")) return typed.slice(1);
    if (/^#.*[!A?]$/.test(typed)) return { error: typed };
    return /^-?\d+(\.\d+)?(e\d+)?$/.test(typed) ? Number(typed) : typed || null;
  };
  const lines = text.replace(/^\n/, "").split(/[\n;]/);
  return lines.map((line) => line.split("|").map((cell) => cellOf(cell.trim())));
}

/** A workbook whose first sheet is Sheet1. */
export const bookOf = (first: string, others: Record<string, string> = {}) =>
  memoryWorkbook(Object.entries({ Sheet1: first, ...others }).map(([name, text]) => ({ name, rows: rowsOf(text) })));

export const at = (address: string) => parseArea(address, "Sheet1")!;

/** Costs, supply, demand, capacities and minimums from addresses with spaces between them. */
export function rangesOf(addresses: string): TableRanges {
  const [costs, supply, demand, capacities, minimums] = addresses.split(" ");
  return mapFields({ costs, supply, demand, capacities, minimums } as PerField<string>, at);
}

export const addressesOf = (ranges: TableRanges) =>
  Object.values(mapFields(ranges, areaName)).join(" ").replaceAll("Sheet1!", "");

export const shown = (readings: Reading[]) =>
  readings.map(({ ranges, sourcesInColumns }) => addressesOf(ranges) + (sourcesInColumns ? " turned" : ""));

const tablesAmong = (readings: ProblemReading[]) => readings.filter(({ ranges }) => "costs" in ranges) as Reading[];

export const tablesAt = async (...at: Parameters<typeof findProblemsAt>) => tablesAmong(await findProblemsAt(...at));
export const tablesIn = async (...at: Parameters<typeof findProblemsIn>) => tablesAmong(await findProblemsIn(...at));

export const find = async (sheet: string | Workbook, cell: string) =>
  shown(await tablesAt(typeof sheet === "string" ? bookOf(sheet) : sheet, at(cell)));

export const read = (sheet: string | Workbook, addresses: string, options?: ReadOptions) =>
  readTable(typeof sheet === "string" ? bookOf(sheet) : sheet, rangesOf(addresses), options);

/** The problem in ordinary arrays, for comparing. */
export function plain({ problem }: Pick<LabelledProblem, "problem">) {
  const rows = (matrix: readonly ArrayLike<number | null>[]) => matrix.map((row) => Array.from(row));
  return {
    costs: rows(problem.costs),
    supply: Array.from(problem.supply),
    demand: Array.from(problem.demand),
    ...(problem.capacities && { capacities: rows(problem.capacities) }),
    ...(problem.minimums && { minimums: rows(problem.minimums) }),
  };
}

/** The TableError that something ends in. */
export async function refusal(action: Promise<unknown> | (() => unknown)): Promise<TableError> {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

/** A workbook that counts the calls made to it and the cells read. */
export function metered(book: Workbook) {
  const meter = { calls: 0, cells: 0 };
  const watched: Workbook = {
    outline: () => (meter.calls++, book.outline()),
    appearance: (areas) => (meter.calls++, book.appearance(areas)),
    read(areas) {
      meter.calls++;
      for (const { rows, columns } of areas) meter.cells += rows * columns;
      return book.read(areas);
    },
  };
  return { meter, book: watched };
}
