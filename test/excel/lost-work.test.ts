import { createEngine } from "../../src/worker/engine";
import { startRunner } from "../../src/worker/runner";
import { ANSWER_MILLISECONDS } from "../../src/excel/run";
import { excelWorkbook } from "../../src/excel/read/workbook";
import { writeSheets, type WriteOptions } from "../../src/excel/write/write";
import type { StandInExcel } from "../host/excel";
import { until } from "../support/until";
import { area, openExcel, sheetOf, syncsOf } from "./open";

const PLAN = sheetOf({
  blocks: [{ row: 0, column: 0, cells: [[4, { formula: "=A1*2" }]] }],
  highlights: [{ box: area("A1"), fill: "#DDFFDD", color: "#006600" }],
});
const write = (options?: WriteOptions) => writeSheets([PLAN, { ...PLAN, name: "Optimum" }], options);
/** The syncs of a write, in order. */
const [LIST, ADD, FILL, ACTIVATE] = [1, 2, 3, 4];

function expectWritten(excel: StandInExcel) {
  expect(excel.sheetNames()).toEqual(["Sheet1", "Plan", "Optimum"]);
  for (const name of ["Plan", "Optimum"]) {
    expect([excel.sheetValues(name), excel.sheet(name).highlights.length]).toEqual([[[4, 8]], 1]);
  }
}

/** Lets the test skip the waits between tries, and the time limit. Other time passes as usual. */
beforeEach(() => jest.useFakeTimers({ advanceTimers: 1, doNotFake: ["nextTick", "queueMicrotask", "performance"] }));
afterEach(() => jest.useRealTimers());
const skipWait = () => void setTimeout(() => jest.advanceTimersByTime(500));
const reach = (excel: StandInExcel, sync: number) =>
  until(() => expect(excel.host.statistics.syncs).toBeGreaterThanOrEqual(sync));

describe("another workbook in front", () => {
  test("does not cost finished sheets", async () => {
    const excel = await openExcel({ conditions: { otherWorkbookInFront: true } });
    expect(await write()).toEqual(["Plan", "Optimum"]);
    expectWritten(excel);
  });

  test.each([LIST, ADD, FILL])("is waited for when it stops sync %d half way", async (sync) => {
    const excel = await openExcel();
    const onWait = jest.fn(skipWait);
    excel.host.failSync(sync, { code: "InactiveWorkbook", done: 0.6 });
    await write({ onWait });
    expectWritten(excel);
    expect(onWait).toHaveBeenCalledWith(expect.stringMatching(/come to the front/));
  });
});

describe("a cell that is being edited", () => {
  test.each([LIST, ADD, FILL])("is waited for at sync %d, and no sheet is deleted", async (sync) => {
    const excel = await openExcel();
    excel.host.beforeSync(sync, () => excel.set({ editing: true }));
    const messages: string[] = [];
    const onWait = (message: string) => {
      if (messages.push(message) === 2) excel.set({ editing: false });
      skipWait();
    };
    await write({ onWait });
    expectWritten(excel);
    expect(messages).toEqual(Array(2).fill(expect.stringMatching(/Enter or Esc/)));
    expect(excel.host.session.calls.get("Worksheet.Delete")).toBeUndefined();
  });

  test("does not cost finished sheets", async () => {
    const excel = await openExcel();
    excel.host.beforeSync(ACTIVATE, () => excel.set({ editing: true }));
    await write();
    expectWritten(excel);
  });

  test("does not stop Cancel, and the unfinished sheets go when the edit ends", async () => {
    const excel = await openExcel();
    const cancel = new AbortController();
    excel.host.beforeSync(FILL, () => excel.set({ editing: true }));
    await expect(write({ signal: cancel.signal, onWait: () => cancel.abort("stop") })).rejects.toBe("stop");
    expect(excel.sheetNames()).toHaveLength(3);
    excel.set({ editing: false });
    skipWait();
    await until(() => expect(excel.sheetNames()).toEqual(["Sheet1"]));
  });
});

describe("a sync that is never answered", () => {
  test.each([LIST, ADD, FILL])("does not stop Cancel at sync %d, nor the next write", async (sync) => {
    const excel = await openExcel();
    const cancel = new AbortController();
    excel.host.withholdSync(sync);
    const cancelled = expect(write({ signal: cancel.signal })).rejects.toBe("stop");
    await reach(excel, sync);
    cancel.abort("stop");
    await cancelled;
    await write();
    expectWritten(excel);
  });

  test("times out, names the sheets, and removes them if Excel adds them after all", async () => {
    const excel = await openExcel();
    const release = excel.host.withholdSync(ADD);
    const message = expect.stringMatching(/"Plan" and "Optimum" may be left.*open it again/);
    const failed = expect(write()).rejects.toMatchObject({ code: "timeout", message });
    await reach(excel, ADD);
    jest.advanceTimersByTime(ANSWER_MILLISECONDS);
    await failed;
    await reach(excel, ADD + 1);
    release();
    await until(() => expect(excel.host.session.calls.get("Worksheet.Delete")).toBe(2));
    expect(excel.sheetNames()).toEqual(["Sheet1"]);
  });

  test.each(["time limit", "Cancel"])("holds up the next task only until the %s", async (end) => {
    const excel = await openExcel();
    const noWorker = (): Worker => {
      throw new Error("There are no workers.");
    };
    const engine = createEngine(excelWorkbook, () => startRunner(noWorker));
    const cancel = new AbortController();
    excel.host.withholdSync(1);
    const stuck = engine.run("find", area("A1"), { signal: cancel.signal });
    const ended = expect(stuck).rejects.toThrow(end === "Cancel" ? /abort/ : /did not answer/);
    const next = engine.run("find", area("A1"));
    await reach(excel, 1);
    if (end === "Cancel") cancel.abort(new Error("abort"));
    else jest.advanceTimersByTime(ANSWER_MILLISECONDS);
    await ended;
    expect((await next).readings).toEqual([]);
  });
});

describe("undo", () => {
  const alongside = { queue: (context: Excel.RequestContext) => context.workbook.settings.add("a", "b"), sent() {} };

  test("takes one step for the sheets and what goes with them, from ExcelApi 1.20 on", async () => {
    const excel = await openExcel({ excelApi: "1.20" });
    await write({ alongside });
    expect([excel.host.undo.steps, excel.host.state.settings.size]).toEqual([1, 1]);
  });

  test("is given up when Excel refuses the group", async () => {
    const excel = await openExcel({ excelApi: "1.20", conditions: { undoGroupsFail: true } });
    await write();
    expectWritten(excel);
    expect(excel.host.undo.steps).toBe(2);
  });
});

describe("sheet names that were read earlier", () => {
  test("save a sync", async () => {
    const excel = await openExcel();
    expect(await syncsOf(excel, () => write({ takenNames: ["Sheet1"] }))).toBe(3);
  });

  test.each([undefined, "GeneralException"])("never cost the user a sheet made since (%s)", async (code) => {
    const excel = await openExcel({ sheets: { Sheet1: [], Plan: [["mine"]] } });
    if (code) excel.host.failSync(1, { code });
    const names = await write({ takenNames: ["Sheet1"] }).catch(() => []);
    expect([names, excel.sheetValues("Plan")]).toEqual([code ? [] : ["Plan 2", "Optimum"], [["mine"]]]);
  });
});

test("grouped sheets get the advice to select one", async () => {
  await openExcel({ conditions: { sheetsGrouped: true } });
  await expect(write()).rejects.toThrow(/Select one ordinary sheet/);
});
