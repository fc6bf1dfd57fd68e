import { groupFormats } from "../../src/excel/write/format-groups";
import { cellWrites } from "../../src/excel/write/cell-writes";
import type { Block, StyledBox } from "../../src/report/sheet/sheet";
import type { Box } from "../../src/cells/sheet/area";
import { seeded } from "../support/random";

const cellsOf = ({ row, column, rows, columns }: Box) =>
  Array.from({ length: rows * columns }, (_, i) => [row + Math.floor(i / columns), column + (i % columns)]);

/** What each cell and each horizontal line ends up with, when the boxes are painted in order. */
function paint(styles: StyledBox[]) {
  const result: Record<string, unknown> = {};
  for (const { box, style } of styles) {
    const { lineAbove, lineBelow, ...plain } = style;
    for (const [row, column] of cellsOf(box)) {
      for (const [property, value] of Object.entries(plain)) result[`${property} ${row} ${column}`] = value;
      if (lineAbove) result[`line ${box.row} ${column}`] = lineAbove;
      if (lineBelow) result[`line ${box.row + box.rows} ${column}`] = lineBelow;
    }
  }
  return result;
}

test("format groups paint the same as the boxes one by one", () => {
  for (let seed = 0; seed < 40; seed++) {
    const { between, pick } = seeded(seed);
    const colour = () => pick(["#111111", "#222222", "#333333"]);
    const styles = Array.from({ length: 60 }, () => ({
      box: { row: between(0, 40), column: between(0, 8), rows: between(1, 20), columns: between(1, 3) },
      style: pick([{ fill: colour(), bold: pick([true, false]) }, { lineAbove: colour() }, { lineBelow: colour() }]),
    }));
    expect(paint(groupFormats(styles).flatMap(({ style, boxes }) => boxes.map((box) => ({ box, style }))))).toEqual(
      paint(styles),
    );
  }
});

test("neighbouring boxes of one style become one", () => {
  const block = { row: 2, column: 1, rows: 30, columns: 4 };
  const style = { numberFormat: "0" };
  const styles = cellsOf(block).map(([row, column]) => ({ box: { row, column, rows: 1, columns: 1 }, style }));
  expect(groupFormats(styles)).toEqual([{ style, boxes: [block] }]);
});

test("cell writes hold every cell of the blocks exactly once", () => {
  for (let seed = 0; seed < 40; seed++) {
    const { between, chance } = seeded(seed);
    const expected: string[] = [];
    const blocks: Block[] = [];
    const size = between(1, 50);
    for (const [down, across] of cellsOf({ row: 0, column: 0, rows: 4, columns: 4 }).filter(() => chance(0.6))) {
      const box = { row: down * size, column: across * size, rows: between(1, size), columns: between(1, size) };
      const cells: number[][] = Array.from({ length: box.rows }, () => []);
      for (const [row, column] of cellsOf(box)) {
        cells[row - box.row].push(expected.length);
        expected.push(`${row} ${column} ${expected.length}`);
      }
      blocks.unshift({ ...box, cells });
    }
    const written = [...cellWrites(blocks)].flatMap(({ box, entries }) =>
      cellsOf(box).flatMap(([row, column]) => {
        const entry = entries[row - box.row][column - box.column];
        return entry === null ? [] : `${row} ${column} ${entry}`;
      }),
    );
    expect(written.sort().join()).toBe(expected.sort().join());
  }
});
