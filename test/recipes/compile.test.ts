import { compile } from "../../src/recipes/compile";
import { interpret, readFormula } from "../../src/recipes/formula";
import { type Random, seeded } from "../support/random";

function list(random: Random, depth: number): string {
  if (depth === 0) return "costs";
  const [a, b, x] = [list(random, depth - 1), list(random, depth - 1), single(random, depth - 1)];
  const operator = random.pick(["+", "-", "*", "/", ">", "="]);
  return random.pick([
    `(${a}${operator}${x})`,
    `(${x}${operator}${a})`,
    `(${a}${operator}${b})`,
    `UNIQUE(${a})`,
    `ABS(${a})`,
    `IF(${a}>${x},${b},0)`,
    `IFERROR(${a},${x})`,
    `FILTER(${a},${a}>${x})`,
    `FILTER(costs,costs<=${x},${x})`,
    `LET(some,FILTER(costs,costs<>${x}),some*some)`,
    `SMALL(${a},${random.pick(["{1,2}", "{3;1;2}"])})`,
    `NOT(${a})*1`,
    `ISERROR(${a})*1`,
    "costs",
  ]);
}

function single(random: Random, depth: number): string {
  if (depth === 0) return random.pick(["score", "cost", "shipment", "0", "2", "0.5"]);
  const [a, x, y] = [list(random, depth - 1), single(random, depth - 1), single(random, depth - 1)];
  const statistic = random.pick(
    "MIN MAX SUM AVERAGE COUNT MEDIAN STDEV VAR.P COUNTA ROWS AND OR SUMSQ SUMPRODUCT".split(" "),
  );
  return random.pick([
    `${statistic}(${a})`,
    `${statistic}(${a})`,
    `${random.pick(["SMALL", "LARGE"])}(${a},${random.pick([0, 1, 2, 3, 9, 10])})`,
    `(${x}${random.pick(["+", "-", "*", "/", "<", "<>", ">="])}${y})`,
    `(${x})^${random.pick([0, 2, 3, 0.5])}`,
    `-${x}`,
    `COUNTIF(${a},${x})`,
    `${random.pick(["SMALL", "LARGE"])}(UNIQUE(${a}),${random.between(1, 4)})`,
    `MEDIAN(${a})`,
    `COUNTIF(costs,"${random.pick(["=", "<>", "<", "<=", ">", ">="])}"&${x})`,
    `${random.pick(["SUMIF", "AVERAGEIF"])}(costs,"${random.pick(["=", "<>", "<", ">="])}"&${x})`,
    `${random.pick(["COUNTIF", "SUMIF", "AVERAGEIF"])}(costs,"${random.pick([">1", "<=-2", "<>0", "=8"])}")`,
    `INDEX(${random.pick(["costs", `FILTER(costs,costs>${x})`, "SMALL(costs,{1,2})"])},${random.pick([1, 2.5, 7, `MATCH(${x},costs,0)`, `ROWS(${a})`])})`,
    `MATCH(${x},${a},0)`,
    `${random.pick(["AND", "OR", "SUM"])}(${x},${a},${y})`,
    `SUMPRODUCT(${a},${a})`,
    `MAX(${x},${y},${a})`,
    `SQRT(${x})`,
    `IF(${x},${y},3)`,
    `IFERROR(${x},${y})`,
    `LET(own,${x},own*own-${y})`,
  ]);
}

const valueOf = (text: string, costs: number[], numbers = [0, 0, 0]) => {
  const inputs = { numbers: Float64Array.from(numbers), list: Float64Array.from(costs), count: costs.length };
  const formula = readFormula("penalty", text);
  return { general: interpret(formula, inputs, () => undefined), compiled: compile(formula, inputs)?.() };
};

test("a compiled formula gives what the general evaluator gives, errors included", () => {
  const random = seeded(1);
  const seen = { numbers: 0, errors: 0 };
  for (let round = 0; round < Number(process.env.SEEDS ?? 2000); round++) {
    const text = single(random, random.between(1, 3));
    const draw = (length: number) => Array.from({ length }, () => random.pick([-2, 0, 1, 1, 2, 4, 8]));
    const { general, compiled } = valueOf(text, draw(random.between(2, 11)), draw(3));
    if (compiled === undefined) continue;
    const expected = typeof general === "object" ? NaN : Number(general);
    // Only the compiled form rounds as it goes, and the root of the other's rounding error is about 1e-8.
    const agrees = Object.is(compiled, expected) || Math.abs(compiled - expected) <= 1e-7 * (1 + Math.abs(expected));
    expect(agrees || { text, compiled, general }).toBe(true);
    seen[Number.isNaN(expected) ? "errors" : "numbers"]++;
  }
  expect(Math.min(seen.numbers, 8 * seen.errors)).toBeGreaterThan(600);
});

test.each([
  ["SUM(FILTER(costs,costs<=2*score))", 8],
  ["MIN(FILTER(costs,costs>9,-1))", -1],
  ["SUM(SMALL(costs,{1,2,3}))", 8],
  ['AVERAGEIF(costs,">"&score)', 20 / 3],
  ["INDEX(costs,MATCH(9,costs,0))", 9],
  ["IF(AND(costs>1,score=2),ROWS(costs),0)", 5],
])("%s is compiled", (text, expected) => {
  expect(valueOf(text, [7, 2, 9, 2, 4], [2, 2, 1]).compiled).toBeCloseTo(expected, 10);
});

// The expected values are those of Python's statistics module.
test.each([
  ["SMALL(costs,2)", 2],
  ["LARGE(costs,2)", 7],
  ["SMALL(UNIQUE(costs),2)", 4],
  ["SUM(UNIQUE(costs,FALSE,TRUE))", 20],
  ["COUNT(UNIQUE({1,2;1,2;1,3}))", 4],
  ["SUM(UNIQUE({1,1,2},TRUE))", 3],
  ["SUM(SMALL(costs,{1,3}))", 6],
  ["MEDIAN(costs)", 4],
  ["MEDIAN(costs,100)", 5.5],
  ["VAR.S(costs)", 9.7],
  ["STDEV.P(costs)", 2.7856776554368237],
  ["SMALL(costs,6)", { error: "#NUM!" }],
  ["STDEV(1)", { error: "#DIV/0!" }],
])("%s of 7, 2, 9, 2 and 4 is %j", (text, expected) => {
  expect(valueOf(text, [7, 2, 9, 2, 4]).general).toEqual(
    typeof expected === "number" ? expect.closeTo(expected, 12) : expected,
  );
});
