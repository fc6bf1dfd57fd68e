import { formatFor, moneyText, numberWidth } from "../../src/report/sheet/formats";
import { flowsOf } from "../../src/report/flows";
import { CachedProblem } from "../../src/tasks/formulas/cached-problem";
import { freeSheetName } from "../../src/report/sheet/sheet";
import { numberText } from "../../src/report/words";
import { seeded } from "../support/random";
import { PLANTS, randomTable, tableOf } from "../support/tables";
import { calculated, cellsOf, planSheets } from "./support";

test.each([...Array(30).keys()])(
  "every formula of a plan sheet gives the value that is stored with it (seed %i)",
  async (seed) => {
    const { between, pick } = seeded(seed);
    const amounts = (count: number, low: number) =>
      Array.from({ length: count }, () => between(low, 400) / pick([1, 10]));
    const [supply, demand] = [amounts(between(1, 6), 0), amounts(between(1, 6), 0)];
    const table = await tableOf({ costs: supply.map(() => amounts(demand.length, -50)), supply, demand });
    const turned = { ...table, sourcesInColumns: seed % 2 === 0 };
    const outcome = new CachedProblem({
      ...turned,
      problem: { ...turned.problem, objective: pick(["min", "max"] as const) },
    }).outcome("nwc");
    const sheets = planSheets(turned, outcome);
    expect(sheets).toHaveLength(outcome.gap.amount > 0 ? 2 : 1);
    for (const sheet of sheets) {
      const [cells, excel] = [cellsOf(sheet), calculated(sheet)];
      expect(new Set(cells.map(([address]) => address)).size).toBe(cells.length);
      const formulas = cells.flatMap(([address, content]) =>
        typeof content === "object" && content ? [{ address, ...content }] : [],
      );
      expect(formulas.length).toBeGreaterThan(4);
      for (const { address, value } of formulas) {
        expect(excel.value(address)).toEqual(typeof value === "number" ? expect.closeTo(value, 8) : value);
      }
    }
  },
);

test("the total follows an edit to the allocation, without the add-in", async () => {
  const table = await tableOf({ ...PLANTS, supply: [70, 55, 90] });
  const excel = calculated(planSheets(table, new CachedProblem(table).outcome())[0]);
  const rowOf = (label: string) => excel.sheetValues("Sheet1").findIndex(([first]) => first === label) + 1;
  excel.type(`E${rowOf("Leeds")}`, 25);
  expect(excel.value(`B${rowOf("Total cost")}`)).toBe(1165 - 10 * 3);
  expect(excel.value(`H${rowOf("Leeds")}`)).toBe(10);
});

test("a table wider than a sheet is turned to fit", async () => {
  const table = await tableOf({ costs: [[1]], supply: [1], demand: [1] });
  const problem = randomTable(2, 17_000);
  const wide = { ...table, problem, sources: ["A", "B"], destinations: problem.demand.map((_, at) => `Shop ${at}`) };
  const [{ blocks }] = planSheets(wide, new CachedProblem(wide).outcome("nwc"), { optimumSheet: false });
  expect(Math.max(...blocks.map(({ column, cells }) => column + cells[0].length))).toBe(6);
});

test("a plan that uses a stand-in cost says so", async () => {
  const table = await tableOf({
    costs: [
      [1, 999],
      [2, 999],
    ],
    supply: [5, 5],
    demand: [5, 5],
  });
  const texts = cellsOf(planSheets(table, new CachedProblem(table).outcome())[0]).map(([, content]) => String(content));
  expect(texts.filter((text) => /[a-z] 999/.test(text))).toHaveLength(1);
});

test.each([
  ["General", [1, 2000], "#,##0"],
  ["General", [0.1 + 0.2, 2.25], "#,##0.00"],
  ["General", [1 / 3], "#,##0.0000"],
  ["General", [1e32], "General"],
  ["@", [1], "#,##0"],
  ["dd/mm/yyyy", [1], "#,##0"],
  ['#,##0 "days"', [1.5], '#,##0 "days"'],
  ["[$€-407] 0.00;[Red]-0.00", [1], "[$€-407] 0.00;[Red]-0.00"],
  ["#,##0.##", [1.5, 2], "#,##0.00"],
  ["0.0##", [3], "0.0"],
  ['0.## "No.#"', [3], '0 "No.#"'],
  ['"€"General', [2.5], '"€"#,##0.00'],
  ['General" EUR"', [2], '#,##0" EUR"'],
])("the input format %s with %j gives %s", (input, values, format) => {
  expect(formatFor(input, values)).toBe(format);
});

test.each([
  [1234.5, '"£"#,##0.00', "£1,234.50"],
  [-1234.5, "#,##0.00 [$€-407]", "-1,234.50 €"],
  [12, '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)', "$12.00"],
  [12.345, "$0", "$12.345"],
  [0.5, "0.0%", "0.5"],
  [2500, '#,##0,"k"', "2,500"],
  [1e32, "$0.00", "1e+32"],
])("%d under %s is written %s in a sentence", (value, format, text) => {
  expect(moneyText(value, format)).toBe(text);
});

test("columns are wide enough for formatted numbers", () => {
  expect(numberWidth(1234567.5, '"£"#,##0.00')).toBeGreaterThanOrEqual("£1,234,567.50".length);
  expect(numberWidth(0.125, "0.00%")).toBeGreaterThanOrEqual("12.50%".length);
});

test("numbers in sentences show no rounding noise and lose no digit", () => {
  const values = [0.1 + 0.2, -0, 12850.64, 123456789012.25, 9007199254740991, 1e32];
  expect(values.map(numberText)).toEqual([
    "0.3",
    "0",
    "12,850.64",
    "123,456,789,012.25",
    "9,007,199,254,740,991",
    "1e+32",
  ]);
});

test("a sheet's name is legal and free in any letter case", () => {
  expect(freeSheetName("Plan", ["PLAN", "plan 2"])).toBe("Plan 3");
  expect(freeSheetName("History", [])).toBe("History 2");
  expect(freeSheetName("a/b:c".repeat(9), ["a b c".repeat(9).slice(0, 31)])).toBe("a b ca b ca b ca b ca b ca b 2");
});

test("the picture of a large plan groups its small flows and accounts for the rest", async () => {
  const table = await tableOf(randomTable(40, 40));
  const { shipments } = new CachedProblem(table).outcome().plan;
  const { places, flows, note } = flowsOf(table, shipments);
  const drawn = flows.reduce((count, flow) => count + flow.shipments, 0);
  expect(places.length).toBeLessThanOrEqual(26);
  expect(flows.map(({ quantity }) => quantity)).toContain(Math.max(...shipments.map(({ quantity }) => quantity)));
  expect(note).toContain(`Not drawn: ${shipments.length - drawn} shipments`);
});

test.each([
  [1000 / 3, "#,##0.0000"],
  [1e6 / 3, "#,##0.0000"],
  [2e7 / 3, "#,##0.0000"],
  [12.34567, "#,##0.00000"],
])("a column that holds %d has the format %s", (value, format) => {
  expect(formatFor("General", [value])).toBe(format);
});
