import { recordSteps } from "../../src/core/compare/steps/record";
import { STARTING_METHODS } from "../../src/core/methods/registry";
import { stepRows, stepsSheet } from "../../src/report/methods/steps";
import { COLORS } from "../../src/report/sheet/theme";
import { cellName } from "../../src/cells/sheet/area";
import { feasibleProblems } from "../core/compare/feasible";
import paper from "../support/paper.json";
import { randomProblem } from "../support/problems";
import { cellsOf, rowsIn, tableWith, unfit } from "./support";

const sheetOf = async (problem, options?) => stepsSheet(await tableWith(problem), recordSteps(problem, options));
const tableausOf = (sheet) => sheet.blocks.filter(({ cells }) => cells[0].includes("Supply") && cells[0][0] === null);
const filledIn = (sheet, { row, cells }, fill) =>
  sheet.styles
    .filter(({ box, style }) => style.fill === fill && box.row >= row && box.row < row + cells.length)
    .map(({ box }) => box);

test("the second tableau of the first example has the paper's figures, with D2 grey and the choice green", async () => {
  const sheet = await sheetOf(paper[0]);
  const { row, cells } = tableausOf(sheet)[1];
  expect(cells.map((line) => line.map((cell) => cell ?? ".").join(" "))).toEqual([
    ". D1 D2 D3 D4 D5 Supply Penalty",
    "S1 10 8 9 5 13 100 4",
    ". . . . . . . .",
    "S2 7 9 8 10 4 80 3",
    ". . . . . . . .",
    "S3 9 3 7 10 6 30 1",
    ". . 40 . . . . .",
    "S4 11 4 8 3 9 90 5",
    ". . . . 50 . . .",
    "Demand 60 0 100 50 90 . .",
    "Penalty 2 . 1 2 2 . .",
  ]);
  const filled = (fill) => filledIn(sheet, { row, cells }, fill);
  expect(filled(COLORS.used)).toEqual([
    { row: row + 7, column: 7, rows: 2, columns: 1 },
    { row: row + 7, column: 4, rows: 2, columns: 1 },
  ]);
  expect(filled("#E4E4E4")).toEqual([{ row: row + 1, column: 2, rows: 10, columns: 1 }]);
});

test("the first step marks the tie at penalty 3, and the costs by which LD-VAM breaks it", async () => {
  const marks = async (method, fill) => {
    const sheet = await sheetOf(paper[0], { method });
    const [first] = tableausOf(sheet);
    return filledIn(sheet, first, fill).map(({ row, column }) => {
      const line = first.cells[row - first.row];
      return `${line[0]} ${first.cells[0][column]} ${line[column]}`;
    });
  };
  expect(await marks("ldvam", COLORS.used)).toEqual(["S3 Penalty 3", "S3 D2 3"]);
  expect(await marks("ldvam", COLORS.warning)).toEqual(["S1 D4 5", "S2 D5 4", "S1 Penalty 3", "S2 Penalty 3"]);
  expect(await marks("vam", COLORS.used)).toEqual(["S1 Penalty 3", "S1 D4 5"]);
  expect(await marks("vam", COLORS.warning)).toEqual(["S2 Penalty 3", "S3 Penalty 3"]);
  expect(await marks("lcm", COLORS.warning)).toEqual([]);
});

test("a pivot shows u, v, the reduced costs and the signed loop", async () => {
  const { cells } = tableausOf(await sheetOf(paper[1], { modi: true })).at(-2);
  expect(cells.slice(0, 5)).toEqual([
    [null, "D1", "D2", "D3", "D4", "Supply", "u"],
    ["S1", 7, 5, 9, 11, 30, 0],
    [null, "5 − ↓", "5 + ←", 20, "[3]", null, null],
    ["S2", 4, 3, 8, 6, 25, -2],
    [null, "[−1] + →", "25 − ↑", "[1]", "[0]", null, null],
  ]);
  expect(cells.at(-1)).toEqual(["v", 7, 5, 9, 8, null, null]);
});

test("every method's sheet is made of full blocks that do not overlap", async () => {
  const problems = [...feasibleProblems(2 * STARTING_METHODS.length, { largest: 5 })];
  for (const [index, problem] of problems.entries()) {
    const sheet = await sheetOf(problem, { method: STARTING_METHODS[index >> 1].id, modi: true });
    const addresses = cellsOf(sheet).map(([address]) => address);
    expect(new Set(addresses).size).toBe(addresses.length);
    expect(unfit(rowsIn(sheet).flat())).toEqual([]);
    const ragged = sheet.blocks.filter(({ cells }) => cells.some((line) => line.length !== cells[0].length));
    expect(ragged.map(({ row, column }) => cellName(row, column))).toEqual([]);
  }
});

test("a big table gets one row a step", async () => {
  const sheet = await sheetOf(randomProblem(1, { sources: 20, destinations: 20, closed: 0, balanced: true }));
  expect(tableausOf(sheet)).toEqual([]);
  expect(rowsIn(sheet).filter(([title]) => /^Step \d/.test(String(title)))).toHaveLength(39);
});

test("the formula's log has a header and one row a shipment", () => {
  const [header, ...rows] = stepRows(recordSteps(paper[0]));
  expect(header).toEqual(["Step", "From", "To", "Quantity", "Total cost", "Removed", "Reason"]);
  expect(rows[0].slice(0, 6)).toEqual(["Step 1", "S3", "D2", 40, 120, "D2"]);
  expect(rows.map((row) => row[4])).toEqual([120, 270, 590, 650, 970, 1110, 1470, 2070]);
});
