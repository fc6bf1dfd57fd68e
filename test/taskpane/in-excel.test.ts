/** The pane's real store over the real Office.js and the stand-in host, with the tasks running in the page. */
import { withField, withOptions } from "../../src/taskpane/store/form";
import { updateScenarios } from "../../src/excel/saved/scenarios";
import savedV1 from "../excel/saved-v1.json";
import savedV2 from "../excel/saved-v2.json";
import { openExcel, syncsOf } from "../excel/open";
import type { ExcelOptions } from "../host/excel";
import { example } from "../support/tables";
import { until } from "../support/until";

jest.mock("../../src/worker/spawn", () => ({
  spawnWorker() {
    throw new Error("There are no workers.");
  },
}));

/** LD-VAM misses the optimum of the second example, so solving it writes two sheets. */
const SHEETS = { Notes: [["Nothing here"]], First: example(1), Second: example(2) };
/** The store follows a selection after 200 ms, so any sync that an action causes has begun by then. */
const quiet = () => new Promise((resolve) => setTimeout(resolve, 260));

async function openPane(options: ExcelOptions = {}) {
  const excel = await openExcel({ sheets: SHEETS, ...options });
  jest.resetModules();
  const { store } = await import("../../src/taskpane/excel-store");
  if (!options.paneHidden) {
    store.setView({ visible: true, following: true });
    await until(() => expect(excel.host.state.events.size).toBe(2));
    await quiet();
  }
  const read = () => until(() => expect(store.get().inspection).toMatchObject({ pending: false, summary: {} }));
  const ended = () => until(() => expect(store.solving.get().progress).toBeNull());
  return {
    excel,
    store,
    read,
    ended,
    async click(sheet: string) {
      excel.select(`${sheet}!C3`);
      await until(() => expect(store.get().inspection.summary?.ranges.costs.sheet).toBe(sheet));
    },
    async solve() {
      store.solve();
      await ended();
      expect(store.solving.get()).toMatchObject({ failure: null, result: {} });
      await quiet();
    },
  };
}

test("a click on a table takes 4 syncs, and a Solve 7 and one undo step", async () => {
  const { excel, store, click, solve, read } = await openPane({ excelApi: "1.20" });
  const counts: Record<string, number> = {};
  const count = async (what: string, action: () => Promise<unknown>) => (counts[what] = await syncsOf(excel, action));
  await count("first click", () => click("First"));
  await count("first Solve", solve);
  expect([excel.host.undo.steps, store.get().stored.problems.length]).toEqual([1, 1]);
  await count("click on another table", () => click("Second"));
  await count("Solve with two sheets", solve);
  expect(store.solving.get().result?.sheetNames).toHaveLength(2);
  await count("click on a saved table", () => click("First"));
  store.update((form) => withOptions(form, { live: true }));
  await count("live Solve of a saved table", solve);
  excel.select("First!C3");
  store.update((form) => withField(withOptions(form, { live: false }), "supply", "G1:G5"));
  await read();
  await quiet();
  await count("Solve with a typed field", solve);
  expect(Object.entries(counts).filter(([what, syncs]) => syncs > (what.includes("click") ? 4 : 7))).toEqual([]);

  const { loadProblems } = await import("../../src/excel/saved/problems");
  expect(store.get().stored).toEqual(await loadProblems());
  expect([excel.host.undo.steps, excel.host.state.bindings.size]).toEqual([4, 6]);
});

test("a repeat that updates its two sheets in place stays within 7 syncs and one undo step", async () => {
  const { excel, store, click, solve } = await openPane({ excelApi: "1.20" });
  await click("Second");
  await solve();
  const [sheets, steps] = [excel.sheetNames(), excel.host.undo.steps];
  store.setUpdateInPlace(true);
  excel.set({ eventsEnabled: false });
  excel.setCells(
    "Second!B2:E5",
    example(2)
      .slice(1, 5)
      .map((row) => row.slice(1, 5).map((cost) => 2 * Number(cost))),
  );
  expect(await syncsOf(excel, solve)).toBeLessThanOrEqual(7);
  expect([excel.sheetNames(), excel.host.undo.steps]).toEqual([sheets, steps + 1]);
  expect(excel.value("'Optimal plan'!B5")).toBe(820);
});

test("Solve reads the cells afresh, on a chart sheet too, and its sheets can be taken back", async () => {
  const { excel, store, click, solve } = await openPane();
  await click("First");
  excel.set({ eventsEnabled: false, chartSheetActive: true });
  excel.type("First!C4", 2);
  await solve();
  const { result } = store.solving.get();
  expect(result).toMatchObject({ total: 2030 });

  excel.renameSheet(result!.sheetNames[0], "Renamed");
  excel.book.addSheet(result!.sheetNames[0]);
  const { removeWritten } = await import("../../src/excel/write/remove");
  await removeWritten(result!.sheetNames);
  expect(excel.sheetNames()).toEqual([...Object.keys(SHEETS), result!.sheetNames[0]]);
});

test("a result waits for a cell edit, and is remembered though its sheet cannot come to the front", async () => {
  const { excel, store, click, ended } = await openPane();
  await click("First");
  excel.host.beforeSync(5, () => excel.set({ editing: true }));
  store.solve();
  await until(() => expect(store.solving.get().progress?.stage).toMatch(/Press Enter or Esc/));
  excel.set({ editing: false, otherWorkbookInFront: true });
  await ended();
  expect(store.solving.get().result).toMatchObject({ total: 2070 });
  expect(excel.sheetNames()).toContain("LD-VAM plan");
  await until(() => expect(store.get().stored.problems).toHaveLength(1));
});

test("Cancel ends a Solve whichever sync is never answered, and the next Solve works", async () => {
  const { excel, store, click, solve, ended } = await openPane();
  await click("First");
  await solve();
  const sheets = excel.sheetNames();
  const releases: (() => void)[] = [];
  for (let sync = 1; sync < 7; sync++) {
    const reached = excel.host.statistics.syncs + sync;
    releases.push(excel.host.withholdSync(sync));
    store.solve();
    await until(() => expect(excel.host.statistics.syncs).toBe(reached));
    store.solving.cancel();
    await ended();
    expect([store.solving.get().cancelled, excel.sheetNames()]).toEqual([true, sheets]);
  }
  await solve();
  const solved = excel.sheetNames();
  for (const release of releases) release();
  await quiet();
  expect(excel.sheetNames()).toEqual(solved);
});

test.each(["chooseMenuItem", "pressShortcut"] as const)("%s opens the pane and solves the table", async (command) => {
  const { excel, store } = await openPane({ paneHidden: true });
  excel.host[command]("SolveAtSelection");
  await until(() => expect(store.get().hint).toMatch(/No table/));
  expect(store.solving.get()).toMatchObject({ progress: null, result: null });

  excel.select("First!C3");
  excel.host[command]("SolveAtSelection");
  await until(() => expect(store.solving.get().result).toMatchObject({ total: 2070 }));
  expect(excel.host.session.calls.get("AppRuntimeService.SetAppRuntimeState")).toBe(2);
  expect(excel.host.completedCommands).toEqual(command === "chooseMenuItem" ? [0, 0] : []);
  await quiet();
});

test.each([
  [1, savedV1],
  [2, savedV2],
])("a workbook that was saved in format %i gives its total, before and after it is migrated", async (_, saved) => {
  let options: ExcelOptions = saved.workbook;
  for (const version of [undefined, 3]) {
    if (version) expect(JSON.parse(options.settings!["ldvam.problems"] as string).version).toBe(version);
    const { excel, store, solve } = await openPane(options);
    await until(() => expect(Object.values(store.get().form.fields).filter(Boolean)).toEqual(saved.shows));
    await solve();
    expect(store.solving.get().result).toMatchObject({ total: saved.total });
    expect((await updateScenarios()).scenarios.map(({ name }) => name)).toEqual(saved.scenarios ?? []);
    options = { ...options, settings: Object.fromEntries(excel.host.state.settings) };
  }
});
