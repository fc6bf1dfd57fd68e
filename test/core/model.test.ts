import { ProblemError } from "../../src/core/errors";
import { buildModel } from "../../src/core/model";
import { toCost, toPlan, totalOf } from "../../src/core/model/unscale";
import { written, writtenTable } from "../support/problems";

const base = written("1 2 3; 4 5 6", "5 5", "3 3 4");

function errorOf(problem) {
  try {
    buildModel(problem);
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
  throw new Error("The problem was accepted.");
}

describe("bad input", () => {
  const BAD_NUMBERS = [NaN, -Infinity, "5", "", true, undefined, 5n, [5], {}];

  test.each([
    ["whole numbers", [4, 5]],
    ["decimals", [0.4, 5]],
    ["closed routes", [null, 5]],
    ["doubles", [Math.PI, 1e32]],
  ])("a bad cost among %s is named by its position", (_, others) => {
    for (const value of [...BAD_NUMBERS, Infinity]) {
      expect(
        errorOf({
          ...base,
          costs: [
            [1, ...others],
            [...others, value],
          ],
        }),
      ).toMatchObject({
        code: "invalid",
        position: { field: "costs", source: 1, destination: 2 },
        message: expect.stringMatching(/^The cost in row 2, column 3 is .+ or null to close the route\.$/),
      });
    }
  });

  test("so is a bad supply, demand, capacity or minimum", () => {
    for (const value of [...BAD_NUMBERS, -1]) {
      const table = [
        [null, value, 0],
        [0, 0, 0],
      ];
      expect(errorOf({ ...base, supply: [5, value] }).position).toEqual({ field: "supply", source: 1 });
      expect(errorOf({ ...base, demand: [value, 1, 1] }).position).toEqual({ field: "demand", destination: 0 });
      for (const field of ["capacities", "minimums"]) {
        expect(errorOf({ ...base, [field]: table }).position).toEqual({ field, source: 0, destination: 1 });
      }
    }
  });

  test.each([
    [null, "The problem is null."],
    [{ ...base, supply: [] }, "The supply must be a list of at least one number."],
    [{ ...base, demand: "334" }, "The demand must be a list"],
    [{ ...base, supply: [5, -2] }, "The supply of source 2 is -2. Give a finite number, zero or more."],
    [{ ...base, demand: [1, 1, null] }, "The demand of destination 3 is null."],
    [{ ...base, demand: [1e308, 1e308, 1], supply: [1e308, 1e308] }, "add up to more than a number can hold"],
    [{ ...base, costs: undefined }, "The costs must be a list of rows"],
    [{ ...base, supply: [10] }, "The costs have 2 rows, but the supply has 1 value."],
    [{ ...base, costs: writtenTable("1 2 3; 4 5") }, "Row 2 of the costs has 2 values, but the demand has 3 values."],
    [{ ...base, capacities: [7, 7] }, "Row 1 of the capacities is 7"],
    [{ ...base, objective: "most" }, 'The objective is the text "most". Use "min" or "max".'],
    [
      { ...base, capacities: writtenTable("- - -; - 2 -"), minimums: writtenTable("- - -; - 3 -") },
      "The minimum in row 2, column 2 is 3. The route's capacity is only 2",
    ],
    [{ ...written("1 -", "2", "1 1"), minimums: [[0, 1]] }, "The minimum in row 1, column 2 is 1. The route is closed"],
  ])("case %# says what is wrong", (problem, message) => {
    expect(errorOf(problem)).toMatchObject({ code: "invalid", message: expect.stringContaining(message) });
  });

  test("too many routes are refused before any cost is read", () => {
    const problem = { costs: [], supply: new Float64Array(10_001), demand: new Float64Array(1000) };
    expect(errorOf(problem)).toMatchObject({ code: "too-large", message: expect.stringContaining("10,001,000") });
  });
});

describe("costs", () => {
  test.each([
    ["whole numbers", "1 -2; 3 4", 0, [1, -2, 3, 4], Int32Array],
    ["decimals that first appear in a later row", "1 2; 0.25 4", 2, [100, 200, 25, 400], Int32Array],
    ["binary noise", `${0.1 + 0.2} ${1.1 - 1}; 0.3 0`, 1, [3, 1, 3, 0], Int32Array],
    ["a large whole number", "1 2; 3 3e9", 0, [1, 2, 3, 3e9], Float64Array],
    ["a number that later decimals make large", "3e7 2; 3 0.01", 2, [3e9, 200, 300, 1], Float64Array],
  ])("%s are held exactly", (_, costs, costPlaces, scaled, Table) => {
    const model = buildModel(written(costs, "1 1", "1 1"));
    expect(model).toMatchObject({ costs: Table.from(scaled), costPlaces, costTolerance: 0, hasClosed: false });
    expect(model.costBound).toBeGreaterThanOrEqual(Math.max(...scaled));
  });

  test("thirds are kept as they are, with a tolerance", () => {
    const model = buildModel({ costs: [[0.5, null, 1 / 3]], supply: [3], demand: [1, 1, 1] });
    expect(model).toMatchObject({ costs: Float64Array.of(0.5, model.closed, 1 / 3), costPlaces: 0, hasClosed: true });
    expect(model.costTolerance).toBeGreaterThan(0);
  });

  test("maximising negates them, but not a closed route", () => {
    const model = buildModel({ ...written("0 1.5 -", "3", "1 1 1"), objective: "max" });
    expect(Array.from(model.costs)).toEqual([0, -15, model.closed]);
    expect([toCost(model, -15), toCost(model, 0)]).toEqual([1.5, 0]);
  });

  test("typed arrays and other array-likes give the same model", () => {
    const costs = [Int16Array.of(1, 2, 3), { length: 3, 0: 4.5, 1: null, 2: 6 }];
    expect(buildModel({ ...base, costs, supply: Float32Array.of(5, 5) })).toEqual({
      ...buildModel({ ...base, costs: writtenTable("1 2 3; 4.5 - 6") }),
      problem: expect.anything(),
    });
  });
});

describe("quantities", () => {
  test.each([
    ["0.1 0.2", "0.3", null, [1, 2], [3]],
    ["4 5", "6", "column", [4, 5], [6, 3]],
    ["0.25 1", "2", "row", [25, 100, 75], [200]],
    ["4000000000000001 1", "4000000000000001", "column", [4000000000000001, 1], [4000000000000001, 1]],
  ])("supply %s and demand %s balance with the dummy %s", (supply, demand, dummy, rows, columns) => {
    const model = buildModel(written("1; 2", supply, demand));
    expect([model.dummy, [...model.supply], [...model.demand], model.quantityTolerance]).toEqual([
      dummy,
      rows,
      columns,
      0,
    ]);
  });

  test("limits share their scale, and the dummy has none", () => {
    const model = buildModel({ ...written("1 2", "5", "1 2"), capacities: [[1.25, null]], minimums: [[null, 0.5]] });
    expect([...model.capacities, ...model.minimums]).toEqual([125, Infinity, Infinity, 0, 50, 0]);
  });
});

describe("plans", () => {
  const solution = (cells, quantities) => ({
    cells: Int32Array.from(cells),
    quantities: Float64Array.from(quantities),
  });

  test("have exact decimal totals, and shipments in order without zeros or the dummy", () => {
    const model = buildModel(written("0.1 0.2; 0.3 0.1", "0.1 0.3", "0.1 0.2"));
    expect(toPlan(model, solution([5, 4, 1, 0], [1, 2, 0, 1]))).toEqual({
      total: 0.03,
      shipments: [
        { source: 0, destination: 0, quantity: 0.1 },
        { source: 1, destination: 1, quantity: 0.2 },
      ],
      unusedSupply: [0, 0.1],
      unmetDemand: [0, 0],
    });
  });

  test("stay exact when terms beyond 2 ** 53 cancel", () => {
    const model = buildModel(written("100000001 -100000000", "2000000002", "1000000001 1000000001"));
    expect(totalOf(model, solution([0, 1], [1000000001, 1000000001]))).toBe(1000000001);
  });
});
