/** Ways to read a result sheet. */

import type { Content, Sheet } from "../../src/report/sheet/sheet";
import { cellName } from "../../src/cells/sheet/area";
import type { Table } from "../../src/input/labelled";
import { outcomeReport } from "../../src/report/plan/table-report";
import { reportSheets } from "../../src/report/result/sheet";
import { StandInExcel } from "../host/excel";
import type { PlainProblem } from "../support/problems";
import { tableOf } from "../support/tables";

export const planSheets = (...args: Parameters<typeof outcomeReport>) => reportSheets(outcomeReport(...args));

export function cellsOf({ blocks }: Sheet) {
  return blocks.flatMap(({ row, column, cells }) =>
    cells.flatMap((line, down) =>
      line.map((content, across): [string, Content] => [cellName(row + down, column + across), content]),
    ),
  );
}

/** The sheet's cells in a spreadsheet that works the formulas out for itself. */
export function calculated(sheet: Sheet) {
  const excel = new StandInExcel();
  for (const [address, content] of cellsOf(sheet)) {
    excel.setCells(address, [[typeof content === "object" && content ? { formula: content.formula } : content]]);
  }
  return excel;
}

/** Every row of every block, in the order laid out. */
export const rowsIn = ({ blocks }: Sheet) => blocks.flatMap(({ cells }) => cells);

/** The contents that no cell may get: numbers that are not finite, and their names in a sentence. */
export function unfit(contents: readonly Content[]) {
  const values = contents.map((content) => (typeof content === "object" ? (content?.value ?? "") : content));
  return values.filter((value) => /NaN|Infinity|∞|undefined/.test(String(value)));
}

/** A table that holds any problem, with the names S1, S2, ... and D1, D2, ... */
export async function tableWith(problem: PlainProblem): Promise<Table> {
  return {
    ...(await tableOf({ costs: [[1]], supply: [1], demand: [1] })),
    problem,
    sources: problem.supply.map((_, at) => `S${at + 1}`),
    destinations: problem.demand.map((_, at) => `D${at + 1}`),
  };
}
