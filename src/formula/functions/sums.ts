/** Functions over whole ranges. */

import { notLinear } from "../unsupported";
import { type Amount, Linear, scaled, Sum } from "../linear";
import { product } from "../operators";
import {
  amountOf,
  ERRORS,
  finite,
  type FormulaError,
  isAmount,
  isError,
  Matrix,
  rangesOf,
  type Scalar,
  tabulate,
  Union,
  type Value,
} from "../values";
import type { Call, Definition, Definitions } from "../scope";

export function cellsOf({ spend }: Call, values: readonly Value[]): Scalar[] {
  const cells: Scalar[] = [];
  for (const range of values.flatMap(rangesOf)) {
    spend(range.size);
    for (let index = 0; index < range.size; index++) cells.push(range.item(index));
  }
  return cells;
}

/** In a range only numbers count, while an argument of its own is turned into one. */
function overAmounts(work: (amounts: Amount[], call: Call) => Value): Definition {
  const run = (call: Call, ...values: Value[]): Value => {
    const given = values.map((value) => (value instanceof Matrix || value instanceof Union ? value : amountOf(value)));
    const cells = cellsOf(call, given);
    return cells.find(isError) ?? work(cells.filter(isAmount), call);
  };
  return { takes: "|a", run };
}

export function overConstants(work: (numbers: number[]) => Scalar): Definition {
  return overAmounts((amounts, { name }) =>
    work(amounts.map((amount) => (amount instanceof Linear ? notLinear(`uses ${name} on a variable cell`) : amount))),
  );
}

/** The sheet leaves an empty variable cell out of these, and so shows what no plan would give. */
function skippingBlanks(work: (amounts: Amount[], call: Call) => Scalar): Definition {
  return overAmounts((amounts, call) => {
    const result = work(amounts, call);
    const hasBlank = amounts.some((amount) => amount instanceof Linear && amount.isBlank);
    return hasBlank && result instanceof Linear ? result.uncheckable() : result;
  });
}

export function total(amounts: readonly Amount[], { spend }: Call): Amount {
  return amounts.reduce((sum: Sum, amount) => sum.add(amount), new Sum(spend)).result();
}

export function mean(amounts: readonly Amount[], call: Call): Scalar {
  return amounts.length > 0 ? scaled(total(amounts, call), 1 / amounts.length) : ERRORS.division;
}

/** Adds the product of `factors` to `sum`, or gives the first error among them. What is not a number counts as 0. */
function addProduct(sum: Sum, factors: readonly Scalar[], { name }: Call): FormulaError | undefined {
  let weight = 1;
  let variables: Linear | undefined;
  let isSquare = false;
  for (const factor of factors) {
    if (factor instanceof Linear) [isSquare, variables] = [variables !== undefined, factor];
    else if (isError(factor)) return factor;
    else weight *= typeof factor === "number" ? factor : 0;
  }
  if (isSquare && weight !== 0) notLinear(`multiplies variable cells by one another in ${name}`);
  sum.add(variables ?? 1, weight);
  return undefined;
}

function sumProduct(call: Call, ...ranges: Matrix[]): Value {
  const [{ rows, columns }] = ranges;
  if (ranges.some((range) => range.rows !== rows || range.columns !== columns)) return ERRORS.value;
  call.spend(rows * columns * ranges.length);
  call.sheets?.pair("product", ranges);
  const sum = new Sum(call.spend);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const error = addProduct(
        sum,
        ranges.map((range) => range.at(row, column)),
        call,
      );
      if (error) return error;
    }
  }
  return sum.result();
}

function matrixProduct(call: Call, left: Matrix, right: Matrix): Value {
  if (left.columns !== right.rows) return ERRORS.value;
  call.spend(left.size * right.columns);
  return tabulate(left.rows, right.columns, call.spend, (row, column) => {
    const sum = new Sum(call.spend);
    for (let inner = 0; inner < left.columns; inner++) {
      const factors = [left.at(row, inner), right.at(inner, column)];
      if (!factors.every(isAmount)) return factors.find(isError) ?? ERRORS.value;
      addProduct(sum, factors, call);
    }
    return sum.result();
  });
}

const counting = (counts: (cell: Scalar) => boolean): Definition => ({
  takes: "|a",
  run: (call, ...values: Value[]) => cellsOf(call, values).filter(counts).length,
});

const logical = (work: (truths: boolean[]) => boolean): Definition => ({
  takes: "|a",
  run(call, ...values: Value[]) {
    const cells = cellsOf(call, values).filter((cell) => cell !== null && typeof cell !== "string");
    if (cells.some((cell) => cell instanceof Linear)) notLinear(`uses ${call.name} on a variable cell`);
    return cells.find(isError) ?? work(cells.map(Boolean));
  },
});

const extreme = (pick: (a: number, b: number) => number): Definition =>
  overConstants((numbers) => numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0));

export const SUMS: Definitions = {
  SUM: overAmounts(total),
  AVERAGE: skippingBlanks(mean),
  PRODUCT: skippingBlanks((amounts) => (amounts.length > 0 ? amounts.reduce(product) : 0)),
  SUMPRODUCT: { takes: "|r", run: sumProduct },
  MMULT: { takes: "rr", run: matrixProduct },
  TRANSPOSE: {
    takes: "r",
    run: (_, { rows, columns, at }: Matrix) => new Matrix(columns, rows, (row, column) => at(column, row)),
  },
  NPV: {
    takes: "n|a",
    run(call, rate: number, ...values: never[]) {
      const discounted = (amounts: Amount[]): Amount =>
        total(
          amounts.map((amount, period) => scaled(amount, (1 + rate) ** -(period + 1))),
          call,
        );
      return overAmounts(discounted).run(call, ...values);
    },
  },
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  SUMSQ: overConstants((numbers) => finite(numbers.reduce((sum, number) => sum + number * number, 0))),
  COUNT: counting(isAmount),
  COUNTA: counting((cell) => cell !== null),
  AND: logical((truths) => truths.every(Boolean)),
  OR: logical((truths) => truths.some(Boolean)),
};
