import type { Cell } from "../../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../../src/cells/sheet/memory";
import { findProblemsIn } from "../../../src/input/find/problems";
import type { LoadOptions } from "../../../src/input/load/network/types";
import { noticesOf, readInstance } from "../../../src/tasks/instance";
import { solveInstance } from "../../../src/tasks/solve/solve-instance";

export type Sheets = Record<string, Cell[][]>;

/** Rows are apart by semicolons or lines, and cells by bars. */
export const rowsOf = (text: string): Cell[][] =>
  text
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((row) => row.split("|").map((cell) => (cell === "" ? null : Number.isNaN(+cell) ? cell : +cell)));

export const sheetsOf = (texts: Record<string, string>): Sheets =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, rowsOf(text)]));

export const bookOf = (sheets: Sheets) =>
  memoryWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, rows })));

/** Finds and reads the workbook's one problem, and solves it unless there is a question. */
export async function outcomeOf(sheets: Sheets, options: LoadOptions = {}) {
  const book = bookOf(sheets);
  const readings = await findProblemsIn(book);
  if (readings.length !== 1) throw new Error(`There are ${readings.length} readings.`);
  const [{ ranges, sourcesInColumns }] = readings;
  const instance = await readInstance(book, ranges, { ...options, sourcesInColumns, chains: true, objective: "min" });
  const notices = noticesOf(instance);
  const questions = notices.filter(({ asks }) => asks);
  const solved = questions.length > 0 ? undefined : await solveInstance(instance, { method: "optimal" });
  return { instance, notices, questions, total: (solved?.value as { total: number } | undefined)?.total };
}
