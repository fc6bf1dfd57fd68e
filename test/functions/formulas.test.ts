import { functionsJson } from "../../scripts/build/functions-json";
import { METHODS } from "../../src/core/methods/registry";
import { explainInfeasibility } from "../../src/core/model/infeasibility";
import { fitMessage } from "../../src/functions/message";
import { area, openExcel } from "../excel/open";
import { seeded } from "../support/random";
import { until } from "../support/until";

jest.mock("../../src/worker/spawn", () => ({
  spawnWorker() {
    throw new Error("There are no workers.");
  },
}));

let metadata;
beforeAll(async () => (metadata = JSON.parse((await functionsJson()).get("functions.json"))));

/** With the blank as 0 the total is 25. With that route closed it is 65. E1:F2 has a true 0, and A5:B6 holds limits. */
// prettier-ignore
const CELLS = [
  [1, 2, 20, null, 1, 2],
  [3, null, 10, null, 3, 0],
  [15, 15],
  [],
  [null, null],
  [null, 4],
];
const AMOUNTS = "C1:C2, A3:B3";
const BLANK_COST = { error: "#VALUE!", message: expect.stringMatching(/row 2, column 2/i) };

async function open(blankArgument: 0 | null = 0) {
  const excel = await openExcel({ sheets: { Sheet1: CELLS }, functions: metadata, conditions: { blankArgument } });
  jest.resetModules();
  await import("../../src/functions/functions");
  return excel;
}

/** Enters the formulas at once, and gives the first cell of each result. */
async function results(excel, formulas: string[]) {
  const cells = formulas.map((_, index) => `H${20 * index + 1}`);
  cells.forEach((cell, index) => excel.type(cell, formulas[index]));
  const values = () => cells.map((cell) => excel.value(cell));
  await until(() => expect(values()).not.toContainEqual({ error: "#BUSY!" }));
  return values();
}

describe("a blank cell", () => {
  test.each([0, null] as const)("that arrives as %p is never taken for a 0", async (blankArgument) => {
    const excel = await open(blankArgument);
    const expected = {
      [`=LDVAM.COST(A1:B2, ${AMOUNTS})`]: BLANK_COST,
      [`=LDVAM.GAP(A1:B2, ${AMOUNTS})`]: BLANK_COST,
      [`=LDVAM.ISUNIQUE(Sheet1!$A$1:$B$2, ${AMOUNTS})`]: BLANK_COST,
      [`=LDVAM.ALLOCATION(A1:B2, ${AMOUNTS})`]: BLANK_COST,
      [`=LDVAM.CHECK(E1:F2, A1:B2, ${AMOUNTS})`]: BLANK_COST,
      [`=LDVAM.COST(IF(A1:B2="", "", A1:B2), ${AMOUNTS})`]: BLANK_COST,
      [`=LDVAM.COST(E1:F2, ${AMOUNTS})`]: 25,
      // Blank capacities are no limit. The plan is 9, 11 / 6, 4.
      [`=1+ROUND(LDVAM.COST(E1:F2, ${AMOUNTS}, , , A5:B6), 0)`]: 50,
      [`=LDVAM.ALLOCATION(E1:F2, ${AMOUNTS}, , , A5:B6)`]: 9,
      [`=LDVAM.COST(E1:F2, ${AMOUNTS}, , , A5:B6)-LDVAM.COST(E1:F2, ${AMOUNTS})`]: 24,
    };
    expect(await results(excel, Object.keys(expected))).toEqual(Object.values(expected));
  });

  test("is looked for once a cell edit ends, and two calls that cannot be told apart are refused", async () => {
    const excel = await open();
    excel.set({ editing: true });
    excel.host.beforeSync(2, () => excel.set({ editing: false }));
    const twice = `=LDVAM.ISUNIQUE(E1:F2, ${AMOUNTS})-LDVAM.ISUNIQUE(A1:B2, ${AMOUNTS})`;
    const refused = { error: "#VALUE!", message: expect.stringMatching(/cell of its own/) };
    expect(await results(excel, [`=LDVAM.BALANCE(A1:B2, ${AMOUNTS})`, twice])).toEqual([BLANK_COST, refused]);
  });

  test("in a network's lists is no limit, and no shortage cost", async () => {
    const excel = await open();
    // prettier-ignore
    excel.setCells("A10", [
      ["From", "To", "Cost", "Capacity"],
      ["Leeds", "Hull", 3, null],
      ["Place", "Supply", "Demand", "Shortage cost"],
      ["Leeds", 10, null, null],
      ["Hull", null, 10, null],
    ]);
    const lists = "A10:D11, A12:D14";
    expect(await results(excel, [`=LDVAM.FLOWCOST(${lists})`, `=INDEX(LDVAM.FLOWS(${lists}), 2, 3)`])).toEqual([
      30, 10,
    ]);
  });

  test("costs no sync where no argument holds a 0", async () => {
    const excel = await open();
    excel.type("B2", "x");
    expect(await results(excel, [`=LDVAM.COST(A1:B2, ${AMOUNTS})`])).toEqual([65]);
    expect(excel.host.statistics.syncs).toBe(0);
  });

  test("is found behind names and tables", async () => {
    const excel = await open();
    excel.setCells("A10", [["From", "To", "Cost"]]);
    excel.addTable("Routes", "A10:C14");
    excel.addName("Stock", "C1:C2");
    const formula = "=_xldudf_LDVAM_COST(Routes,Stock,Routes[Cost],,OFFSET(A1,1,1),Routes[#All])";
    jest.spyOn(excel.book, "formulas").mockReturnValue([[formula]]);
    const { callsIn } = await import("../../src/functions/call-sites");
    const areas = ["A11:C14", "C1:C2", "C11:C14", undefined, null, "A10:C14"].map(
      (address) => address && area(address),
    );
    expect(await callsIn(area("H1"), "COST")).toEqual([areas]);
  });

  test("can be looked for by every formula that takes a range, in a way that Microsoft allows", () => {
    const takeRanges = metadata.functions.filter(({ parameters }) => parameters.some((one) => one.dimensionality));
    expect(takeRanges.length).toBeGreaterThan(13);
    for (const { name, options, result } of takeRanges) {
      const option = result.dimensionality === "matrix" ? "requiresParameterAddresses" : "requiresAddress";
      expect([name, options]).toEqual([name, { cancelable: true, [option]: true }]);
    }
  });
});

test("COST and GAP spill over a range of methods, and every method argument takes a recipe", async () => {
  const excel = await open();
  const table = `E1:F2, ${AMOUNTS}`;
  Object.entries({ T1: "nwc", U1: "optimal", T2: "nope", T3: "name=Mine; score=-cost" }).forEach(([cell, text]) =>
    excel.type(cell, text),
  );
  const formulas = [
    `COST(${table}, T1:U3)`,
    `GAP(${table}, T3:U3)`,
    `ALLOCATION(${table}, T3)`,
    `COMPARE(${table}, , T3:U3)`,
  ];
  await results(
    excel,
    formulas.map((formula) => `=LDVAM.${formula}`),
  );
  const unknown = { error: "#VALUE!", message: expect.stringMatching(/no method "nope"/) };
  expect(["H1", "I1", "H2", "I2", "H3", "H21", "H41", "H62", "I62"].map((cell) => excel.value(cell))).toEqual([
    25,
    25,
    unknown,
    "",
    65,
    1.6,
    5,
    "Mine",
    65,
  ]);
});

test("DISTANCES gives a labelled matrix that other formulas take as costs, and names a bad cell", async () => {
  const excel = await open();
  // prettier-ignore
  const lists = {
    T1: [["Pole", "90°N", 0], [7, "0,0", "90 W"]],
    T4: [["Site", "City", "Long", "Lat"], ["East", "Ayr", 90, 0], ["Far", "Bath", 180, 45]],
    T8: [["Name", "X", "Y"], ["A", 0, 0], ["B", 3, 4]],
    T12: [["Gap", 50, null]],
    T14: [[3, null], [0, null], [1, 2]],
  };
  for (const [cell, rows] of Object.entries(lists)) excel.setCells(cell, rows);
  const values = await results(
    excel,
    [
      'DISTANCES(T1:V2, T4:W6, "mi", 2)',
      "COST(LDVAM.DISTANCES(T8:V10, T8:V10), T14:T15, T16:U16)",
      "DISTANCES(T12:V12, T1:V2)",
      "DISTANCES(T1:V2, T8:V10)",
      'DISTANCES(T1:V2, T1:V2, "yards")',
    ].map((formula) => `=LDVAM.${formula}`),
  );
  const arc = (degrees: number) => expect.closeTo((2 * 6371 * Math.PI * degrees) / 180 / 1.609344, 3);
  expect(["I1", "J1", "H2", "I2", "J2", "H3", "I3", "J3"].map((cell) => excel.value(cell))).toEqual([
    ...["East", "Far"],
    ...["Pole", arc(90), arc(45)],
    ...[7, arc(180), arc(90)],
  ]);
  const refused = (message: RegExp) => ({ error: "#VALUE!", message: expect.stringMatching(message) });
  expect(values.slice(1)).toEqual([
    10,
    refused(/row 1, column 3 of from is blank. Enter the longitude of "Gap"/i),
    refused(/another kind of coordinates/),
    refused(/Use "km" or "mi"/),
  ]);
});

test("Excel offers every method and both objectives while a formula is typed", () => {
  const offered = (parameter) =>
    metadata.enums.find(({ id }) => id === parameter.customEnumId)?.values.map(({ stringValue }) => stringValue);
  const lists = { method: METHODS.map(({ id }) => id), objective: ["min", "max"] };
  for (const parameter of metadata.functions.flatMap(({ parameters }) => parameters)) {
    expect(offered(parameter)).toEqual(lists[parameter.name]);
  }
  expect(metadata.enums[0].values.map(({ name }) => name)).toEqual(lists.method);
  expect(metadata.enums[0].values.map(({ tooltip }) => tooltip)).toEqual(METHODS.map(({ name }) => name));
});

describe("a message", () => {
  test("keeps its shortfall and its remedy within 255 characters", () => {
    let shortened = 0;
    for (let seed = 0; seed < 200; seed++) {
      const { between, pick } = seeded(seed);
      const names = Array.from(
        { length: 9 },
        (_, i) => `${pick(["Leeds", "Newcastle upon Tyne regional depot"])} ${i}`,
      );
      const places = () => [...names.keys()].slice(0, between(1, 9));
      const routes = () =>
        places()
          .slice(1)
          .map((source) => ({ source, destination: 0, limit: 1250 }));
      const why = { sources: places(), destinations: places(), capacities: routes(), minimums: routes() };
      const figures = { kind: pick(["demand", "supply"] as const), needed: 9000, available: 4679, shortfall: 4321 };
      const full = explainInfeasibility({ ...why, ...figures }, { sources: names, destinations: names });
      const fitted = fitMessage({ message: full, shortfall: figures.shortfall });
      if (fitted !== full) shortened++;
      expect(fitted.length).toBeLessThanOrEqual(255);
      expect(fitted).toMatch(/^No plan exists\..*(: 4321 (short|left over)\.|\(shortfall: 4321\))/);
      expect(fitted.endsWith(full.slice(full.indexOf("Open another route")))).toBe(true);
    }
    expect(shortened).toBeGreaterThan(100);
  });

  test("reaches the cell with its remedy", async () => {
    const excel = await open(null);
    const names = (kind: string) => [1, 2, 3, 4].map((i) => `${kind} distribution centre ${i}`);
    excel.setCells("A10", [["", ...names("Southern")], ...names("Northern").map((name) => [name, 1, 2, 3, 4, 50])]);
    excel.setCells("B15", [Array(4).fill(50), ...Array(4).fill(Array(4).fill(5))]);
    const [{ message }] = await results(excel, ["=LDVAM.COST(A10:E14, F11:F14, B15:E15, , , B16:E19)"]);
    expect(message).toMatch(/ … \(shortfall: \d+\) … .*Open another route.*lower the demand\.$/);
  });
});
