import { inEnglishNotation } from "../../src/excel/read/notation";
import { checkPlan } from "../../src/saved-model/gate";
import { openModel } from "../../src/saved-model/model";
import { solveModel } from "../../src/saved-model/solve";
import { modelReport } from "../../src/report/saved-model/report";
import { Shipping } from "../../src/tasks/saved-model/result";
import * as tasks from "../../src/tasks/solve/solve-instance";
import { attempt, weigh, withoutReports } from "../../src/tasks/saved-model/weigh";
import { at, bookOf, HOME, opened, SHIPPING, SHIPPING_DIALOG, solved } from "./support";

jest.mock("../../src/tasks/solve/solve-instance", () => ({
  ...jest.requireActual("../../src/tasks/solve/solve-instance"),
}));

describe("the last gate", () => {
  const SWITCH = { A1: [[0, 0, "=A1-99999999*B1", "=4*A1+300*B1"]] };
  const DIALOG = { variables: "A1:B1", objective: "D1", constraints: ["C1 <= 0", "B1 bin", "A1 >= 100"] };

  test.each([
    [[100, 0], /a factor in Model!C1 \(99,999,999\).*breaks the limit on Model!C1 \(0\): it comes to 100/],
    [[100, 0.5], /the rule that Model!B1 is whole/],
    [[99, 1], /the bounds of Model!A1: it comes to 99/],
  ])("withholds the plan %j", async (values, message) => {
    const model = await opened(SWITCH, DIALOG);
    expect(() => checkPlan(model, Float64Array.from(values))).toThrow(message);
    expect((await solveModel(model)).total).toBe(700);
  });

  test("a cost that HiGHS takes as infinite is named", async () => {
    const entries = { A1: [[0, 1e30, "=A1*B1", "=2*A1"]] };
    const failing = solved(entries, { variables: "A1", objective: "C1", constraints: ["D1 >= 5"] });
    await expect(failing).rejects.toMatchObject({ code: "imprecise", message: expect.stringContaining("Model!B1") });
  });
});

describe("a running balance", () => {
  const days = (count: number) =>
    Array.from({ length: count }, (_, day) => [0, 10 + ((day * 7919) % 21), 5 + ((day * 104_729) % 46)]);
  const stock = (count: number, formula = "=D1+A2-C2") =>
    [
      { A2: days(count), [`D2:D${count + 1}`]: formula, F1: "=SUMPRODUCT(A:A,B:B)+SUM(D:D)" },
      { variables: `A2:A${count + 1}`, objective: "F1", constraints: [`D2:D${count + 1} >= 0`] },
    ] as const;

  test.each(["=D1+A2-C2", "=SUM(A$2:A2)-SUM(C$2:C2)"])(
    "%s has terms in line with its length, and the right optimum",
    async (formula) => {
      // Each day's demand is made on that day, or a day's holding dearer than the day before's.
      let unit = Infinity;
      const right = days(1000).reduce((sum, [, cost, demand]) => sum + demand * (unit = Math.min(cost, unit + 1)), 0);
      const model = await opened(...stock(1000, formula));
      expect(model.model.entryValue.length).toBeLessThan(40_000);
      expect((await solveModel(model)).total).toBe(right);
    },
  );

  test("is not read past the deadline", async () => {
    const { model, failure } = await attempt(bookOf(...stock(50)), HOME, { deadline: Date.now() - 1 });
    expect([model, failure?.message]).toEqual([undefined, expect.stringContaining("The time ran out")]);
  });
});

describe("slips", () => {
  const slipsOf = async (entries, dialog = {}) =>
    (await solved({ ...SHIPPING, ...entries }, { ...SHIPPING_DIALOG, ...dialog })).slips;

  test("a blank freight is told of where production is charged too", async () => {
    const B13 = "=SUMPRODUCT(B2:D4,B8:D10)+SUMPRODUCT(F2:F4,E8:E10)";
    expect(await slipsOf({ D2: null, F2: [[1], [1], [1]], B13 })).toMatchObject([
      { message: expect.stringMatching(/^Model!D2 is a cost but is blank.* without that cost/) },
    ]);
  });

  test("a line that the objective leaves out is grave unless it is a dummy's", async () => {
    const B13 = "=SUMPRODUCT(B2:D3,B8:D9)";
    const constraints = ["E8:E9 <= E2:E3", "E10 = E4", "B11:D11 = B5:D5"];
    expect(await slipsOf({ B13, B4: [[500, 500, 500]] }, { constraints })).toMatchObject([{ grave: false }]);
    expect(await slipsOf({ B13 }, { constraints })).toMatchObject([{ grave: true }]);
  });

  test("integer constraints that an option turns off are told of", async () => {
    const dialog = { constraints: [...SHIPPING_DIALOG.constraints, "B8:D10 int"], hidden: { solver_rlx: "1" } };
    expect(await slipsOf({}, dialog)).toMatchObject([{ message: expect.stringContaining("Ignore Integer") }]);
  });
});

test("Solver's own reports are no rivals to its model", async () => {
  const book = bookOf({ ...SHIPPING, "Report!A1": "Microsoft Excel 16.0 Sensitivitätsbericht" }, SHIPPING_DIALOG);
  const [own, report] = ["B2:D4", "Report!D9:H11"].map((costs) => ({
    ranges: { costs: at(costs), supply: at("E2:E4"), demand: at("B5:D5") },
  }));
  expect(await withoutReports(book, [report, own])).toEqual([own]);
});

test("a large plan of few values is listed without its zeros", async () => {
  const costs = Array.from({ length: 27 }, (_, row) =>
    Array.from({ length: 28 }, (_, column) => 1 + ((row * 31 + column * 17) % 29)),
  );
  const entries = { A1: costs, "A60:AB60": "=SUM(A30:A56)", A62: "=SUMPRODUCT(A1:AB27,A30:AB56)" };
  const model = await opened(entries, {
    variables: "A30:AB56",
    objective: "A62",
    constraints: ["A60:AB60 = 5", "A30:AB56 <= 9"],
  });
  const { lists } = modelReport(model, await solveModel(model), []);
  const onSheet = lists.filter(({ only }) => only!.includes("sheet"));
  expect(onSheet.map(({ columns }) => columns[0].cells.length)).toEqual([28, 28]);
  expect(onSheet[0].note).toBe("The other 728 cells are 0.");
});

test("a model that is its table is solved once, under the best names that either has", async () => {
  const book = bookOf({ ...SHIPPING, B1: [[null, null, null]] }, SHIPPING_DIALOG);
  const ranges = { costs: at("A2:D4"), supply: at("E2:E4"), demand: at("B5:D5") };
  const solving = jest.spyOn(jest.requireMock("../../src/tasks/solve/solve-instance"), "solveInstance");
  const shipping = new Shipping(
    async (instance) => ({ result: await tasks.solveInstance(instance, { method: "optimal" }) }),
    "optimal",
  );
  const { model, plan, rivalTotal } = await weigh(book, await attempt(book, HOME), [{ ranges }], shipping);
  await shipping.answer(model!);
  expect([plan!.total, rivalTotal, solving.mock.calls.length]).toEqual([290, 290, 1]);
  expect(model!.shape).toMatchObject({
    table: { sources: ["Leeds", "Derby", "Luton"], destinations: ["Bath", "Hull", "York"] },
  });
});

test("a heading of symbols is its column's label", async () => {
  const { labels } = await opened({ ...SHIPPING, D7: "#?" }, SHIPPING_DIALOG);
  expect(labels.partsOf(2)).toEqual(["Leeds", "#?"]);
});

describe("names as desktop Excel gives them", () => {
  test.each([
    ["100,5", ",", 100.5, "100.5"],
    ["0,9*Blatt1!$D$2", ",", undefined, "0.9*Blatt1!$D$2"],
    ["0,9*(A1+1,5)", undefined, undefined, "0.9*(A1+1.5)"],
    ["'a;1,2'!$A$1;Blatt1!$C$1", ",", undefined, "'a;1,2'!$A$1,Blatt1!$C$1"],
    ['MAX(A1;2,5;"1,5")', ",", undefined, 'MAX(A1,2.5,"1,5")'],
    ["MAX(1,5)", ",", 5, "MAX(1,5)"],
    ["SUM({1,2;3,4})", ".", 10, "SUM({1,2;3,4})"],
  ])("%s", (formula, decimal, value, english) => expect(inEnglishNotation(formula, decimal, value)).toBe(english));

  async function withLiveName(formula: string, number?: number) {
    const dialog = { variables: "A1", objective: "A1", goal: "max", constraints: ["A1 <= Most"] } as const;
    const book = bookOf({ A1: [[0, 3, 4]] }, dialog);
    const outline = await book.outline();
    const definedNames = [...outline.definedNames!, { name: "Most", formula, live: { number } }];
    return solveModel(await openModel(book, { ...outline, definedNames }, HOME));
  }

  test("a function in another language is taken at its value, unless a variable feeds it", async () => {
    expect((await withLiveName("SUMME(Model!$B$1:$C$1)", 7)).total).toBe(7);
    await expect(withLiveName("SUMME(Model!$A$1:$C$1)", 7)).rejects.toThrow("uses SUMME");
  });

  test("a relative reference is declined", () => expect(withLiveName("Model!B1")).rejects.toThrow("is relative"));
});
