import { solve } from "../../src/core/solve";
import type { Cell } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { mapFields, type PerField } from "../../src/input/fields";
import { readTable } from "../../src/input/load/read";
import { describeShared, sharedList } from "../support/shared";
import { at, tablesAt, tablesIn } from "./support/sheets";

interface Layout {
  id: string;
  ranges: PerField<string>;
  sourcesInColumns: boolean;
  objective: "min" | "max";
  optimal: number;
  sheets: Record<string, { rows: Cell[][] }>;
}

const layouts = (sharedList("data/layouts.json") as Layout[]).map((layout) => ({
  ...layout,
  ranges: mapFields(layout.ranges, at),
  book: memoryWorkbook(Object.entries(layout.sheets).map(([name, { rows }]) => ({ name, rows }))),
}));

describeShared("sheets from real workbooks", () => {
  test("are all here", () => expect(layouts).toHaveLength(18));

  for (const { id, book, ranges, sourcesInColumns, objective, optimal } of layouts) {
    test(`${id} has its known optimum when given its ranges`, async () => {
      const table = await readTable(book, ranges);
      expect(table).toMatchObject({ ranges, sourcesInColumns });
      expect(solve({ ...table.problem, objective }, { method: "optimal" }).total).toBeCloseTo(optimal, 6);
    });

    test(`${id} is the first reading from the corners and the middle of its costs`, async () => {
      const { row, column, rows, columns } = ranges.costs;
      for (const cell of [0, columns - 1, (rows * columns) >> 1, (rows - 1) * columns, rows * columns - 1]) {
        const selection = { ...at("A1"), row: row + Math.floor(cell / columns), column: column + (cell % columns) };
        expect((await tablesAt(book, selection))[0]).toMatchObject({ ranges, sourcesInColumns });
      }
    });

    test(`${id} has no look-alike taken for costs`, async () => {
      const known = layouts.map((layout) => layout.ranges.costs);
      const readings = await tablesIn(book);
      expect(readings.map((reading) => reading.ranges)).toContainEqual(ranges);
      for (const reading of readings) expect(known).toContainEqual(reading.ranges.costs);
    });
  }
});
