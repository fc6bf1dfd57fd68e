import { forgetProblem, loadProblems, resetSaved, saveProblem } from "../../src/excel/saved/problems";
import { area, openExcel } from "./open";

const KEY = "ldvam.problems";
const sheets = { Sheet1: [], Data: [] };
const options = { objective: "min", optimumSheet: true, live: false } as const;
const rangesOn = (sheet: string) => ({
  costs: area(`${sheet}!B2:F5`),
  supply: area(`${sheet}!G2:G5`),
  demand: area(`${sheet}!B6:F6`),
});
const savedRanges = async () => (await loadProblems()).problems.map(({ ranges }) => ranges);

/** As workbooks hold it. Never change this: every later version of the add-in must go on reading it. */
const VERSION_1 = {
  settings: {
    [KEY]:
      '{"version":1,"problems":[{"id":"p1","bindings":{"costs":"ldvam.a","supply":"ldvam.b","demand":"ldvam.c",' +
      '"capacities":"ldvam.d","minimums":"ldvam.e"},"options":{"method":"optimal","objective":"max",' +
      '"optimumSheet":false,"live":true,"sourcesInColumns":true,"blankCosts":"closed"}}]}',
  },
  bindings: { "ldvam.a": "B2:F5", "ldvam.b": "G2:G5", "ldvam.c": "B6:F6", "ldvam.d": "B9:F12", "ldvam.e": "B15:F18" },
};

/** As workbooks hold it, with every key. Never change this either. */
const VERSION_2 = {
  settings: {
    [KEY]:
      '{"version":2,"problems":[{"id":"n","bindings":{"routes1":"ldvam.a","routes2":"ldvam.b","places1":"ldvam.c",' +
      '"rate":"ldvam.d"},"options":{"objective":"max","optimumSheet":true,"live":false,"demandIsCeiling":true,' +
      '"meanings":{"routes1:Km":"distance"},"use":"saved","siteRules":{"sites":{"least":1,"most":2},' +
      '"singleSource":true,"forcedOpen":["Hull"],"forcedShut":["York"]}}},{"id":"t","bindings":{"costs":"ldvam.e",' +
      '"supply":"ldvam.f","demand":"ldvam.g","sourceCosts":"ldvam.h","fixedCosts":"ldvam.i"},' +
      '"options":{"objective":"min","optimumSheet":true,"live":false,"rate":0.25,"siteRules":{"sites":2}}}]}',
  },
  bindings: {
    ...{ "ldvam.a": "A10:C19", "ldvam.b": "E10:G19", "ldvam.c": "I10:K15", "ldvam.d": "M10" },
    ...{ "ldvam.e": "B2:F5", "ldvam.f": "G2:G5", "ldvam.g": "B6:F6", "ldvam.h": "H2:H5", "ldvam.i": "I2:I5" },
  },
};

test("reads format version 2 whole, and migrates it at the next save", async () => {
  const excel = await openExcel(VERSION_2);
  const [network, table] = (await loadProblems()).problems;
  expect(network.ranges).toEqual({
    routes: [area("A10:C19"), area("E10:G19")],
    places: [area("I10:K15")],
    rate: area("M10"),
  });
  expect(table.ranges).toEqual({ ...rangesOn("Sheet1"), sourceCosts: area("H2:H5"), fixedCosts: area("I2:I5") });
  for (const { ranges, options } of [table, network]) await saveProblem(ranges, options);
  const written = JSON.parse(excel.host.state.settings.get(KEY) as string);
  expect(written).toEqual({ ...JSON.parse(VERSION_2.settings[KEY]), version: 3 });
  excel.deleteLines("Sheet1!M:M");
  expect(await loadProblems()).toEqual({ problems: [table], lost: 1, state: "ok" });
});

test("a mapping of lists is kept whole, and outlives a renamed sheet and a deleted list that was left out", async () => {
  const excel = await openExcel({ sheets: { Notes: [], Data: [] } });
  const lists = [area("Notes!A1:B4"), area("Data!A1:C9"), area("Data!E1:F5")];
  const lanes = { settled: true, columns: { A: "from", B: "to", C: { meaning: "cost", times: 2, only: ["1..5"] } } };
  const places = { settled: true, role: "Plant", across: { key: "period", meaning: "supply" } };
  const mapping = { lists1: { leftOut: true }, lists2: lanes, lists3: places };
  await saveProblem({ routes: [], places: [], lists }, { ...options, mapping, givenLists: ["lists3"] });
  expect((await loadProblems()).problems).toMatchObject([{ ranges: { lists }, options: { mapping } }]);

  excel.renameSheet("Data", "March");
  excel.deleteSheet("Notes");
  const [problem] = (await loadProblems()).problems;
  expect(problem.ranges.lists).toEqual([area("March!A1:C9"), area("March!E1:F5")]);
  expect(problem.options).toEqual({ ...options, mapping: { lists1: lanes, lists2: places }, givenLists: ["lists2"] });
});

test("an option that version 1 ignored gains no meaning", async () => {
  await openExcel({ ...VERSION_1, settings: { [KEY]: VERSION_1.settings[KEY].replace('"live"', '"rate":3,"live"') } });
  const [{ options }] = (await loadProblems()).problems;
  expect([options.live, options.rate]).toEqual([true, undefined]);
});

test("reads format version 1 whole, and migrates it at the next save", async () => {
  const excel = await openExcel(VERSION_1);
  const problem = {
    id: "p1",
    ranges: { ...rangesOn("Sheet1"), capacities: area("B9:F12"), minimums: area("B15:F18") },
    options: {
      method: "optimal",
      objective: "max",
      optimumSheet: false,
      live: true,
      sourcesInColumns: true,
      blankCosts: "closed",
    },
  } as const;
  expect(await loadProblems()).toEqual({ problems: [problem], lost: 0, state: "ok" });
  expect(Object.fromEntries(excel.host.state.settings)).toEqual(VERSION_1.settings);
  await saveProblem(problem.ranges, problem.options);
  expect(excel.host.state.settings.get(KEY)).toBe(VERSION_1.settings[KEY].replace('"version":1', '"version":3'));
});

test("loading changes nothing in a new workbook", async () => {
  const excel = await openExcel();
  expect(await loadProblems()).toEqual({ problems: [], lost: 0, state: "ok" });
  expect(excel.host.state.settings.size).toBe(0);
});

test("ranges survive reopening, a renamed sheet and inserted lines", async () => {
  const excel = await openExcel({ sheets });
  await saveProblem(rangesOn("Data"), options);
  excel.renameSheet("Data", "Q1 'final' costs");
  excel.renameSheet("Q1 'final' costs", "Bob's Q1");
  excel.insertLines("'Bob''s Q1'!1:2");
  excel.insertLines("'Bob''s Q1'!C:C");
  await openExcel(excel);
  const [costs, supply, demand] = ["B4:G7", "H4:H7", "B8:G8"].map((box) => area(`'Bob''s Q1'!${box}`));
  expect(await savedRanges()).toEqual([{ costs, supply, demand }]);
});

test("keeps one entry for each cost range, latest first, and no spare binding", async () => {
  const excel = await openExcel({ sheets });
  const moved = { ...rangesOn("Sheet1"), supply: area("J2:J5") };
  await Promise.all([
    saveProblem({ ...rangesOn("Sheet1"), capacities: area("B9:F12") }, options),
    saveProblem(rangesOn("Data"), options),
    saveProblem(moved, { ...options, objective: "max" }),
  ]);
  const { problems } = await loadProblems();
  expect(problems.map(({ ranges, options }) => [ranges, options.objective])).toEqual([
    [moved, "max"],
    [rangesOn("Data"), "min"],
  ]);
  expect(excel.host.state.bindings.size).toBe(6);

  await forgetProblem(problems[0].id);
  expect(await savedRanges()).toEqual([rangesOn("Data")]);
  expect(excel.host.state.bindings.size).toBe(3);
});

test.each(["sheet", "cells"])("counts a problem as lost when its %s went, until the next save", async (what) => {
  const excel = await openExcel({ sheets });
  await saveProblem(rangesOn("Sheet1"), options);
  await saveProblem(rangesOn("Data"), options);
  if (what === "sheet") excel.deleteSheet("Data");
  else excel.deleteLines("Data!6:6");
  expect(await loadProblems()).toMatchObject({ problems: [{ ranges: rangesOn("Sheet1") }], lost: 1, state: "ok" });
  await saveProblem(rangesOn("Sheet1"), options);
  expect(await loadProblems()).toMatchObject({ problems: [{ ranges: rangesOn("Sheet1") }], lost: 0 });
});

test.each([
  ["newer", '{"version":4,"anything":1}'],
  ["damaged", '{"version":1,"problems":[{"id"'],
  ["damaged", '{"version":1,"problems":[null]}'],
  ["damaged", '{"version":1,"problems":{}}'],
  ["damaged", VERSION_1.settings[KEY].replace('"max"', '"most"')],
  ["damaged", VERSION_1.settings[KEY].replace('"supply"', '"stock"')],
  ["damaged", VERSION_1.settings[KEY].replace('"capacities"', '"fixedCosts"')],
  ["damaged", VERSION_2.settings[KEY].replace('"routes2"', '"routes3"')],
  ["damaged", VERSION_2.settings[KEY].replace('"places1"', '"supply"')],
  ["damaged", VERSION_2.settings[KEY].replace('"distance"', '"height"')],
  ["damaged", VERSION_2.settings[KEY].replace('"demandIsCeiling"', '"periods"')],
  ["damaged", VERSION_2.settings[KEY].replace('"least"', '"about"')],
  ["damaged", "null"],
  ["damaged", ""],
  ["damaged", 7],
])("leaves %s settings alone until they are reset (%#)", async (state, value) => {
  const excel = await openExcel({ settings: { [KEY]: value } });
  expect(await loadProblems()).toEqual({ problems: [], lost: 0, state });
  await saveProblem(rangesOn("Sheet1"), options);
  await forgetProblem("p1");
  expect([excel.host.state.settings.get(KEY), excel.host.state.bindings.size]).toEqual([value, 0]);

  await resetSaved();
  await saveProblem(rangesOn("Sheet1"), options);
  expect(await savedRanges()).toEqual([rangesOn("Sheet1")]);
});

test.each([0, 0.5, 1])("a save that fails at any sync, with %d of it done, loses nothing", async (done) => {
  for (let sync = 1; sync <= 3; sync++) {
    const excel = await openExcel(VERSION_1);
    excel.host.failSync(sync, { done });
    // The second sync holds several queries, which are sent again in halves.
    const failure = await saveProblem(rangesOn("Sheet1"), options).then(
      () => undefined,
      (error) => error.name,
    );
    expect(failure).toBe(sync === 2 ? undefined : "ExcelError");
    expect(await loadProblems()).toMatchObject({ problems: [{ id: "p1", ranges: rangesOn("Sheet1") }], lost: 0 });
  }
});

test("a cell being edited is not taken for a lost problem", async () => {
  const excel = await openExcel(VERSION_1);
  excel.host.beforeSync(2, () => excel.set({ editing: true }));
  await expect(loadProblems()).rejects.toMatchObject({ code: "editing" });
});
