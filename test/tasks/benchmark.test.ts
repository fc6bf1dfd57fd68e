import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { STARTER_SET } from "../../src/core/compare/benchmark/starter-set";
import { solve } from "../../src/core/solve";
import { MARKUPS } from "../../src/report/methods/paper/markup";
import { valueOf } from "../../src/report/sheet/sheet";
import { benchmark, starterSet } from "../../src/tasks/methods/benchmark";
import { randomCheck } from "../../src/tasks/methods/random-tables";
import { cellsOf, rowsIn, unfit } from "../report/support";
import { example } from "../support/tables";

const report = () => undefined;
const LINEUP = { methods: ["ldvam", "vam"] };
const run = (sheets, request = {}) => {
  const book = memoryWorkbook(Object.entries(sheets).map(([name, values]) => ({ name, rows: values as never })));
  return benchmark({ book, report }, { lineup: LINEUP, ...request });
};
const tableOf = (result, id) => result.tables.find((table) => table.id === id);
const optima = (result) => tableOf(result, "totals").rows.map((row) => [row[0], row.at(-1)]);
const stacked = (...tables) => tables.flatMap(([name, rows]) => [[name], ...rows, [], []]);
const THREE = { A: example(1), B: example(2), C: example(3) };

function valuesOf({ blocks }) {
  const values: unknown[][] = [];
  for (const { row, column, cells } of blocks) {
    cells.forEach((line, down) =>
      line.forEach((cell, across) => ((values[row + down] ??= [])[column + across] = valueOf(cell))),
    );
  }
  return Array.from(values, (line) => Array.from(line ?? [], (value) => value ?? null));
}

test("the starter set runs without a remark, and the benchmark's own sheet is not taken for a table", async () => {
  const inputs = Object.fromEntries((await starterSet()).sheets.map((sheet) => [sheet.name, valuesOf(sheet)]));
  const first = await run(inputs);
  const stated = STARTER_SET.map(({ name, costs, supply, demand }) => [
    name,
    solve({ costs, supply, demand }, { method: "optimal" }).total,
  ]);
  expect(optima(first)).toEqual(stated);
  const again = await run({ ...inputs, Benchmark: valuesOf(first.sheets[0]) });
  expect([first.warnings, again.warnings, optima(again)]).toEqual([[], [], optima(first)]);
  expect(unfit(rowsIn(first.sheets[0]).flat())).toEqual([]);
});

test("tables with the same labels, stacked or side by side, are all found under their captions", async () => {
  const beside = example(1).map((row, at) => [...row, null, null, ...(example(2)[at] ?? [])]);
  const result = await run({
    Down: stacked(["P1", example(1)], ["P2", example(2)], ["P3", example(1)]),
    Across: beside,
  });
  expect(optima(result)).toEqual([
    ["P1", 2070],
    ["P2", 410],
    ["P3", 2070],
    ["Across!B2:G6", 2070],
    ["Across!K2:O6", 410],
  ]);
  expect(result.warnings.map((warning) => /^(\S+) is the same table as (\S+),/.exec(warning)?.slice(1))).toEqual([
    ["P3", "P1"],
    ["Across!B2:G6", "P1"],
    ["Across!K2:O6", "P2"],
  ]);
});

test("a table that cannot be read or solved is named, and the rest still run", async () => {
  const changed = (rows, change) => rows.map((row, i) => row.map((cell, j) => change(cell, i, j) ?? cell));
  const result = await run({
    Set: stacked(["Good", example(1)], ["No demand", example(1).slice(0, -1)], ["Also good", example(4)]),
    Typo: changed(example(3), (_, i, j) => (i === 2 && j === 2 ? "1O" : null)),
    Cut: changed(example(2), (_, i, j) => (j === 1 && i > 0 && i < 5 ? "x" : null)),
  });
  expect(optima(result)).toEqual([
    ["Good", 2070],
    ["Also good", 1160],
  ]);
  expect(result.warnings).toEqual([
    expect.stringMatching(/^No demand was not run\. .*Set!/),
    expect.stringMatching(/^Typo was not run\. .*C3/),
    expect.stringMatching(/^Cut was not run\. No plan exists.*D1/),
  ]);
  await expect(run({ Notes: [["Nothing here"]] })).rejects.toThrow(/No table could be run/);
});

test("a matrix that would borrow another table's amounts is named, and not run", async () => {
  const second = example(2)
    .slice(0, -1)
    .map((row) => row.slice(0, -1));
  const result = await run({ A: example(1), Two: stacked(["Freight", example(2)], ["Handling", second]) });
  expect(optima(result).map(([name]) => name)).toEqual(["A", "Freight"]);
  expect(result.warnings).toEqual([expect.stringMatching(/^Handling was not run\. .* would share Two!F3:F6/)]);
});

describe("published totals", () => {
  const withPublished = (rows, range) => run({ ...THREE, Paper: rows }, { published: { range, sheet: "Paper" } });

  test("stand in for a rival, by name, and one that beats the optimum is refused", async () => {
    const result = await withPublished(
      [
        ["Problem", "JHM"],
        ["c", "2,170*"],
        ["A", 2100],
        ["B", 400],
        ["Z", 1],
      ],
      "A:B",
    );
    expect(tableOf(result, "totals").rows.map((row) => row[4])).toEqual([2100, null, { starred: 2170 }]);
    expect(tableOf(result, "rivals").rows[1].slice(0, 4)).toEqual(["JHM (published)", 1, 0, 1]);
    expect(result.warnings).toEqual([
      expect.stringMatching(/"Z" were not used/),
      expect.stringMatching(/400, beats the proven optimum, 410/),
    ]);
  });

  test("go by position without names, if there is a row for each problem", async () => {
    const rows = [
      ["JHM", "BCE"],
      [2070, "-"],
      [420, 415],
      [2200, 2300],
    ];
    expect(tableOf(await withPublished(rows, "A1:B4"), "totals").rows[1]).toEqual([
      "B",
      "4 × 4",
      415,
      470,
      420,
      415,
      410,
    ]);
    await expect(withPublished(rows, "A1:B3")).rejects.toThrow(/have 2 rows, and 3 problems ran/);
    await expect(withPublished([[2070], [2070], [420], [2200]], "A1:A4")).rejects.toThrow(/Paper!A1, have no heading/);
    await expect(withPublished([["JHM"], [2070], ["soon"], [2200]], "A1:A4")).rejects.toThrow(/Paper!A3, hold "soon"/);
  });
});

test("the sheet stars each optimum, and its chart stacks up to each method's worst gap", async () => {
  const [sheet] = (await run(THREE)).sheets;
  const stars = sheet.styles.filter(({ style }) => style.numberFormat?.endsWith('"*"'));
  const values = valuesOf(sheet);
  expect(stars.map(({ box }) => values[box.row][box.column])).toEqual([2070]);
  const [{ values: least, more }] = sheet.charts;
  const ends = [0, 1].map((bar) =>
    [least, ...more!.map((part) => part.values)].reduce(
      (sum, { row, column }) => sum + Number(values[row + bar][column]),
      0,
    ),
  );
  expect(ends).toEqual([expect.closeTo(50 / 2170, 12), expect.closeTo(60 / 410, 12)]);
  expect(cellsOf(sheet).map(([, content]) => content)).toContain("Improvement of LD-VAM over each rival");
});

test("LaTeX and Markdown keep a name as text", async () => {
  const name = "[a]_1 & 5% \\input{x} <b>|*$#~^--";
  const totals = tableOf(await run({ Set: stacked([name, example(1)], ["Plain", example(2)]) }), "totals");
  expect(MARKUPS.latex(totals).split("\n").slice(3, 8)).toEqual([
    "\\begin{tabular}{llrrr}",
    "\\hline",
    "Problem & Size & LD-VAM & Vogel & Optimum \\\\",
    "\\hline",
    "{[}a]\\_1 \\& 5\\% \\textbackslash{}input\\{x\\} $<$b$>$\\textbar{}{*}\\$\\#\\textasciitilde{}\\textasciicircum{}-{}- & 4 $\\times$ 5 & 2,070\\rlap{$^*$} & 2,130 & 2,070 \\\\",
  ]);
  expect(MARKUPS.markdown(totals).split("\n").slice(3, 5)).toEqual([
    "| --- | --- | --: | --: | --: |",
    "| \\[a\\]\\_1 \\& 5% \\\\input{x} \\<b\\>\\|\\*\\$#\\~^-- | 4 × 5 | 2,070\\* | 2,130 | 2,070 |",
  ]);
});

test("on random tables, LD-VAM's lead over the north-west corner holds, and the paper's lead over Vogel does not", async () => {
  const { check } = await run({ A: example(1), B: example(2) }, { lineup: { methods: ["ldvam", "vam", "nwc"] } });
  const { verdict, sheets } = await randomCheck({ report }, check);
  expect(verdict.slice(0, 2)).toEqual([
    expect.stringMatching(/^The lead did not hold\. On 1,000 random tables like yours, against Vogel /),
    "LD-VAM still beats North-west corner.",
  ]);
  expect(unfit(rowsIn(sheets[0]).flat())).toEqual([]);
});
