import { compare, comparisons } from "../../src/core/compare/compare";
import { tieRange } from "../../src/core/compare/tie-range";
import { METHODS } from "../../src/core/methods/registry";
import {
  cancelledText,
  comparisonRows,
  comparisonSheet,
  comparisonVerdict,
  methodRows,
  tieSentence,
} from "../../src/report/methods/comparison";
import { cellName } from "../../src/cells/sheet/area";
import paper from "../support/paper.json";
import { written } from "../support/problems";
import { cellsOf, rowsIn, tableWith, unfit } from "./support";

const example = { ...paper[1], objective: "min" as const };

test("the sheet ranks the methods, charts their gaps, and gives the tie ranges", async () => {
  const ties = { ldvam: tieRange(example), vam: tieRange(example, { method: "vam" }) };
  const sheet = comparisonSheet(await tableWith(example), compare(example), { ties });
  const cells = new Map(cellsOf(sheet));
  const [{ categories, values }] = sheet.charts;
  const row = categories.row + 1;
  const [total, gap] = [cellName(row, 2), cellName(row, 3)];
  const optimum = [...cells].find(([, content]) => content === 410)![0];
  expect([categories.rows, values.rows]).toEqual([13, 13]);
  expect([0, 1, 2].map((column) => cells.get(cellName(row, column)))).toEqual(["LD-VAM", 2, 415]);
  expect(cells.get(gap)).toEqual({ formula: `=ABS(${total}-${optimum})`, value: 5 });
  expect(cells.get(cellName(row, values.column))).toEqual({ formula: `=${gap}/ABS(${optimum})`, value: 5 / 410 });
  expect(rowsIn(sheet)).toContainEqual(["LD-VAM can give 410 or 415."]);
  expect(rowsIn(sheet)).toContainEqual(["Vogel can give 6 totals from 410 to 495: 410; 415; 430; 470; 480; 495."]);
});

test("a cancelled comparison says how many rows it has, even none", async () => {
  const stages = [...comparisons(example)];
  expect([12, 20, 25].map((at) => cancelledText(stages[at]).slice(-28))).toEqual([
    "lacks some counts of pivots.",
    "lacks some counts of pivots.",
    "",
  ]);
  for (const rows of [stages[1].comparison.rows, []]) {
    const cancelled = cancelledText({ ...stages[1], done: rows.length });
    const sheet = comparisonSheet(await tableWith(example), { optimum: 410, rows }, { cancelled });
    expect(rowsIn(sheet).join()).toContain(`only ${rows.length} of the 13 methods`);
    expect(sheet.charts.map(({ values }) => values.rows)).toEqual(rows.length > 0 ? [rows.length] : []);
  }
});

test("an optimum of 0 gives gaps in money alone", async () => {
  const problem = written("5 0; 0 5", "1 1", "1 1");
  const comparison = compare(problem);
  const sheet = comparisonSheet(await tableWith(problem), comparison);
  expect(unfit([...rowsIn(sheet), ...comparisonRows(comparison)].flat())).toEqual([]);
  expect(comparisonRows(comparison).at(-1)!.slice(0, 4)).toEqual(["North-west corner", 10, 10, ""]);
  expect(sheet.charts[0].numberFormat).not.toContain("%");
});

test("the verdict names the best methods", () => {
  const { optimum, rows } = compare(example);
  expect(comparisonVerdict({ optimum, rows })).toBe("IVAM reaches the proven optimum, 410.");
  expect(comparisonVerdict({ optimum, rows: rows.slice(1) })).toBe(
    "LD-VAM, Hakim and Two highest penalties come closest with 415, which is 5 (1.22%) from the proven optimum.",
  );
  expect(comparisonVerdict(compare(written("1", "2", "2")))).toBe("All 13 methods reach the proven optimum, 2.");
});

test("an incomplete tie range says so", () => {
  expect(tieSentence("vam", { totals: [7], complete: true })).toBe("Vogel gives 7 however its ties are broken.");
  expect(tieSentence("vam", { totals: [7], complete: false })).toMatch(/too large to try every way/);
  expect(tieSentence("vam", { totals: [7, 9], complete: false })).toMatch(/7 or 9\. .* may be more/);
});

test("the list of methods has a full row for each", () => {
  const [header, ...rows] = methodRows();
  expect(rows.map(([id]) => id)).toEqual(METHODS.map(({ id }) => id));
  for (const row of rows) expect(row.filter(Boolean)).toHaveLength(header.length);
});
