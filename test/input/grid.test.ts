import { type Cell, cellAt, createGrid, fillGrid, gridBuffers, gridOf } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { at } from "./support/sheets";

test("a grid gives back every kind of cell, and blanks outside itself", () => {
  const cells: Cell[] = [0, -1.5, "a", false, { error: "#N/A" }, null];
  const grid = gridOf([cells, [""]]);
  expect(cells.map((_, column) => cellAt(grid, 0, column))).toEqual(cells);
  expect([cellAt(grid, 1, 0), cellAt(grid, 1, 5), cellAt(grid, -1, 0), cellAt(grid, 0, 6)]).toEqual([
    null,
    null,
    null,
    null,
  ]);
});

test("a grid is filled in pieces, and keeps a repeated text once", () => {
  const grid = createGrid(2, 3);
  fillGrid(grid, [["x", "x"]], 1, 1);
  fillGrid(grid, [[7]]);
  expect([cellAt(grid, 0, 0), cellAt(grid, 1, 0), cellAt(grid, 1, 2), grid.others]).toEqual([
    7,
    null,
    "x",
    [null, "x"],
  ]);
});

test("a grid's buffers are transferred, not copied", () => {
  const grid = gridOf([[1, "a"]]);
  const moved = structuredClone(grid, { transfer: gridBuffers(grid) });
  expect([cellAt(moved, 0, 0), cellAt(moved, 0, 1), grid.numbers.length, grid.otherIndex.length]).toEqual([
    1,
    "a",
    0,
    0,
  ]);
});

test("a workbook in memory knows its used cells, however sparse its rows", async () => {
  const rows: Cell[][] = [[""]];
  rows[2] = [null, null, 0, ""];
  (rows[5] = [] as Cell[])[1] = "a";
  const book = memoryWorkbook([
    { name: "Sheet1", rows },
    { name: "Empty", rows: [[null]] },
  ]);
  expect((await book.outline()).sheets.map(({ used }) => used)).toEqual([
    { row: 2, column: 1, rows: 4, columns: 2 },
    null,
  ]);
  const [grid] = await book.read([at("B3:E9")]);
  expect([grid.rows, grid.columns, cellAt(grid, 0, 1), cellAt(grid, 3, 0)]).toEqual([7, 4, 0, "a"]);
});
