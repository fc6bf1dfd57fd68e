/** The fast parts of the file readers, against plain oracles. */
import { parse } from "csv-parse/sync";
import { forEachField } from "../../src/cli/files/csv-fields";
import { DenseCells } from "../../src/cli/files/dense-cells";
import { checkCellCount } from "../../src/cli/files/limits";
import { plainNumber } from "../../src/cli/files/plain-number";
import { SparseCells } from "../../src/cli/files/sparse-cells";
import { cellAt } from "../../src/cells/sheet/grid";
import { seeded } from "../support/random";

const random = seeded(1);
const textOf = (pieces: string[], most: number) =>
  Array.from({ length: random.between(0, most) }, () => pieces[random.between(0, pieces.length - 1)]).join("");

test.each([",", "\t"])("fields parted by %j are those that csv-parse finds", (delimiter) => {
  const dialect = {
    delimiter,
    record_delimiter: ["\r\r\n", "\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter === ",",
  };
  const filled = (rows: string[][]) =>
    rows.flatMap((row, i) => row.flatMap((field, j) => (field ? [[i, j, field]] : [])));
  for (let trial = 0; trial < 500; trial++) {
    const text = textOf(["a", "é1", " ", '"', '"', ",", "\t", "\n", "\r"], 12);
    const rows: string[][] = [];
    const open = forEachField(text, delimiter, (row, column, source, start, end) => {
      (rows[row] ??= [])[column] = source.slice(start, end);
    });
    if (open >= 0) expect(() => parse(text, dialect)).toThrow(/Quote Not Closed/);
    else expect([text, filled(rows)]).toEqual([text, filled(parse(text, dialect))]);
  }
});

test("a plain number is one that JavaScript writes back the same", () => {
  const texts = Array.from({ length: 20_000 }, () => textOf([..."0001234567899.-"], 15));
  const expected = texts.map((text) => (String(Number(text)) === text ? Number(text) : NaN));
  expect(expected.filter((number) => number % 1).length).toBeGreaterThan(1000);
  expect(texts.map((text) => plainNumber(`1${text}1`, 1, text.length + 1))).toEqual(expected);
});

test.each([
  ["dense", () => new DenseCells({ row: 1, column: 2, rows: 4, columns: 3 })],
  ["sparse", () => new SparseCells(1)],
])("%s cells give back any box", (_, create) => {
  const cells = create();
  const valueAt = (row: number, column: number) =>
    row < 1 || row > 4 || column < 2 || column > 4 ? null : [10 * row + column, `t${row}`, null][(row + column) % 3];
  for (const row of [3, 1, 4, 2]) {
    for (const column of [2, 3, 4]) {
      const value = valueAt(row, column);
      if (typeof value === "number") cells.setNumber(row, column, value);
      else cells.setOther(row, column, cells.others.placeOf(value));
    }
  }
  const boxes = Array.from({ length: 200 }, () => [0, 0, 1, 1].map((least) => random.between(least, 5)));
  for (const [row, column, rows, columns] of [[2, 2, 3, 3], ...boxes]) {
    const grid = cells.read({ row, column, rows, columns });
    const table = (at) => Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => at(i, j)));
    expect(table((i, j) => cellAt(grid, i, j))).toEqual(table((i, j) => valueAt(row + i, column + j)));
  }
});

test("the limit on cells is twenty million", () => {
  expect(() => checkCellCount(20_000_000)).not.toThrow();
  expect(() => checkCellCount(20_000_001)).toThrow(/more than 20,000,000 cells/);
});
