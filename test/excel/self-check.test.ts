import { formulaChecks } from "../../src/excel/self-check/formula-checks";
import * as host from "../../src/excel/host";
import { requestChecks } from "../../src/excel/self-check/request-checks";
import { checkExcel, checkReport } from "../../src/excel/self-check/self-check";
import { blankSafe } from "../../src/functions/blanks";
import type { ExcelOptions } from "../host/excel";
import { openExcel, syncsOf } from "./open";

jest.mock("../../src/worker/spawn", () => ({}));

const parameters = [
  ...Array(3).fill({ dimensionality: "matrix" }),
  ...Array(2).fill({ type: "string", optional: true }),
];
const SPILLS = { result: { dimensionality: "matrix" }, options: { requiresParameterAddresses: true } };
const functions = {
  functions: [
    { id: "ISUNIQUE", name: "ISUNIQUE", parameters, options: { requiresAddress: true } },
    { id: "COST", name: "COST", parameters, ...SPILLS },
    { id: "ALLOCATION", name: "ALLOCATION", parameters, ...SPILLS },
  ],
};
const sheets = { First: [], "Secret prices": [["Secret Ltd", 4711]] };

/** Costs the one plan that is best for both of the check's tables. */
async function cost([[a, b], [c, d]]: unknown[][]) {
  if (typeof d !== "number")
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, "A cost is blank.");
  return 10 * Number(a) + 0 * Number(b) + 5 * Number(c) + 15 * d;
}

async function open(options: ExcelOptions = { functions }) {
  const excel = await openExcel({ sheets, ...options });
  CustomFunctions.associate(blankSafe({ COST: cost, ISUNIQUE: cost, ALLOCATION: cost }));
  excel.select("'Secret prices'!B1");
  return excel;
}

const failed = (results: { name: string; ok: boolean }[]) => results.filter(({ ok }) => !ok).map(({ name }) => name);

test.each([
  ["de-DE", "", /passes a blank as a blank/],
  ["en-US", 0, /passes a blank as 0/],
] as const)("passes in %s where a blank is %p, and leaves no trace", async (locale, blankArgument, blank) => {
  const excel = await open({ functions, locale, excelApi: "1.20", conditions: { blankArgument } });
  const results = await checkExcel([{ name: "Worker", run: async () => "It runs." }]);
  const report = checkReport(results);
  expect(report).not.toMatch(/FAILED|Secret|4711/);
  expect(report).toContain(
    `${results.length} of ${results.length} passed\nExcel 16.0.0.0 (PC, ${locale}), ExcelApi 1.20`,
  );
  expect(report).toMatch(blank);
  expect(report).toContain("Worker: It runs.");
  expect([excel.sheetNames(), excel.selection()]).toEqual([Object.keys(sheets), "'Secret prices'!B1"]);
  expect([excel.host.state.settings.size, excel.host.state.bindings.size]).toEqual([0, 0]);
});

test("reports formulas that are not registered, and a failing extra check", async () => {
  await open({});
  const results = await checkExcel([{ name: "Worker", run: () => Promise.reject(new Error("It crashed.")) }]);
  expect(failed(results)).toEqual([...formulaChecks("").map(({ name }) => name), "Worker"]);
  expect(checkReport(results)).toMatch(/FAILED LDVAM formulas: .*#NAME\?[^]*FAILED Worker: It crashed\./);
});

test("notices an Excel whose bindings stay put, that gives no addresses, and whose undo groups fail", async () => {
  const bare = { functions: functions.functions.map((formula) => ({ ...formula, options: {} })) };
  const excel = await open({
    functions: bare,
    excelApi: "1.20",
    conditions: { blankArgument: 0, undoGroupsFail: true },
  });
  jest.spyOn(excel.book, "insertRows").mockImplementation(() => undefined);
  expect(failed(await checkExcel())).toEqual([
    "Bindings",
    "A blank in a formula for one value",
    "A blank in a formula that spills",
    "One undo step",
  ]);
});

test.each([
  ["https://browser.pipe.aria.microsoft.com/Collector/3.0/", true],
  ["https://cdn.example.com/excel.js", false],
])("with %s blocked, the check of the security policy gives %p", async (address, passes) => {
  jest.spyOn(host, "blockedAddresses").mockReturnValueOnce([address]);
  const check = requestChecks("").find(({ name }) => name === "Blocked content")!;
  expect(await check.run().then(Boolean, () => false)).toBe(passes);
});

test("says why it could not add its sheet", async () => {
  await open({ conditions: { protected: true } });
  expect(await checkExcel()).toEqual([
    { name: "Adding a sheet", ok: false, detail: expect.stringMatching(/protected/) },
  ]);
});

test("removes its sheet whichever sync fails", async () => {
  const excel = await open({});
  const syncs = await syncsOf(excel, checkExcel);
  // The first sync only asks for the active sheet.
  // The checks in the middle all fail in the same way, so every seventh stands for them.
  for (let sync = 2; sync <= syncs; sync += sync < 8 || sync > syncs - 14 ? 1 : 7) {
    excel.host.failSync(sync);
    expect(checkReport(await checkExcel())).not.toMatch(/Secret/);
    expect(excel.sheetNames()).toEqual(Object.keys(sheets));
  }
});
