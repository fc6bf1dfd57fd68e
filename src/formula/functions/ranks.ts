/** Functions of the order and the spread of a range's numbers. */

import { notLinear } from "../unsupported";
import { Linear } from "../linear";
import { ERRORS, finite, isError, Matrix, type Scalar } from "../values";
import type { Call, Definition, Definitions } from "../scope";
import { cellsOf, overConstants } from "./sums";

function median(numbers: ArrayLike<number>): number {
  const sorted = Float64Array.from(numbers).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `lost` is the degrees of freedom that the mean takes: 1 for a sample, and 0 for a whole population. Too few give NaN. */
export function variance(numbers: ArrayLike<number>, lost: 0 | 1): number {
  const { length } = numbers;
  let sum = 0;
  let squares = 0;
  for (let at = 0; at < length; at++) sum += numbers[at];
  for (let at = 0; at < length; at++) squares += (numbers[at] - sum / length) * (numbers[at] - sum / length);
  return length > lost ? squares / (length - lost) : NaN;
}

const ranked = (sign: 1 | -1): Definition => ({
  takes: "rn",
  run(call: Call, range: Matrix, rank: number) {
    const pick = (numbers: number[]): Scalar =>
      numbers.sort((a, b) => sign * (a - b))[Math.ceil(rank) - 1] ?? ERRORS.number;
    return overConstants(pick).run(call, range as never);
  },
});

const spread = (lost: 0 | 1, power: number): Definition =>
  overConstants((numbers) => (numbers.length > lost ? finite(variance(numbers, lost) ** power) : ERRORS.division));

/** The distinct rows, or with `byColumn` the distinct columns. With `once`, only those that do not repeat. */
function unique(call: Call, range: Matrix, byColumn = 0, once = 0): Matrix | Scalar {
  const whole = byColumn ? new Matrix(range.columns, range.rows, (row, column) => range.at(column, row)) : range;
  const counts = new Map<string, { row: number; count: number }>();
  for (let row = 0; row < whole.rows; row++) {
    const cells = cellsOf(call, [whole.part(row, 0, 1, whole.columns)]);
    if (cells.some((cell) => cell instanceof Linear)) notLinear("uses UNIQUE on a variable cell");
    const key = JSON.stringify(cells.map((cell) => (isError(cell) ? [cell.error] : cell))).toLowerCase();
    (counts.get(key) ?? counts.set(key, { row, count: 0 }).get(key)!).count++;
  }
  const kept = [...counts.values()].filter(({ count }) => !once || count === 1).map(({ row }) => row);
  if (kept.length === 0) return { error: "#CALC!" };
  return byColumn
    ? new Matrix(range.rows, kept.length, (row, column) => range.at(row, kept[column]))
    : new Matrix(kept.length, range.columns, (row, column) => range.at(kept[row], column));
}

export const RANKS: Definitions = {
  SMALL: ranked(1),
  LARGE: ranked(-1),
  UNIQUE: { takes: "rnn", run: unique },
  MEDIAN: overConstants((numbers) => finite(median(numbers))),
  VAR: spread(1, 1),
  "VAR.S": spread(1, 1),
  "VAR.P": spread(0, 1),
  STDEV: spread(1, 0.5),
  "STDEV.S": spread(1, 0.5),
  "STDEV.P": spread(0, 0.5),
};
