/** Functions that pick cells. What they pick may depend on the variables, but the picking may not. */

import { notLinear } from "../unsupported";
import { Linear } from "../linear";
import { ERRORS, Matrix, type Plain, tabulate, type Value } from "../values";
import type { Call, Definition, Definitions } from "../scope";
import { equalTo, everyPlace, findExact, findNearest, findSorted } from "./search";

const rowOf = (range: Matrix, row: number): Matrix => range.part(row, 0, 1, range.columns);
const columnOf = (range: Matrix, column: number): Matrix => range.part(0, column, range.rows, 1);

/** As MATCH: `kind` 0 is exact, 1 is the largest that is no larger, and -1 the smallest that is no smaller. */
function match(call: Call, wanted: Plain, line: Matrix, kind: number): number {
  if (wanted === null) return -1;
  if (kind !== 0) return findSorted(line, wanted, -Math.sign(kind), call);
  return findExact(line, equalTo(wanted, call, { strict: true }), call);
}

/** As XMATCH: `mode` 0 is exact, -1 and 1 fall back to the next smaller and larger, and 2 has wildcards. */
function newMatch(call: Call, wanted: Plain, line: Matrix, mode = 0, direction = 1): number {
  const exact = findExact(line, equalTo(wanted, call, { strict: true, wildcards: mode === 2 }), call, direction === -1);
  return exact < 0 && Math.abs(mode) === 1 ? findNearest(line, wanted, mode, call) : exact;
}

const counted = (place: number): Value => (place < 0 ? ERRORS.missing : place + 1);

function index(_: Call, range: Matrix, first = 0, second?: number): Value {
  const [row, column] = (second === undefined && range.rows === 1 ? [0, first] : [first, second ?? 0]).map(Math.trunc);
  if (row < 0 || column < 0 || row > range.rows || column > range.columns) return ERRORS.reference;
  const rows = row > 0 ? rowOf(range, row - 1) : range;
  return column > 0 ? columnOf(rows, column - 1) : rows;
}

const tableLookup = (lineOf: typeof rowOf, count: "rows" | "columns"): Definition => ({
  takes: "crnn",
  run(call, wanted: Plain, table: Matrix, line: number, sorted: number = 1) {
    if (line < 1 || line > table[count]) return ERRORS.reference;
    const place = match(call, wanted, lineOf(table, 0), sorted ? 1 : 0);
    return place < 0 ? ERRORS.missing : lineOf(table, Math.trunc(line) - 1).item(place);
  },
});

function filter(call: Call, values: Matrix, include: Matrix, otherwise: Value = ERRORS.missing): Value {
  const kept = everyPlace(include, call).filter((place) => {
    const cell = include.item(place);
    return cell instanceof Linear ? notLinear("uses FILTER to test variable cells") : cell;
  });
  if (kept.length === 0) return otherwise;
  return include.columns === 1 && include.rows === values.rows
    ? new Matrix(kept.length, values.columns, (row, column) => values.at(kept[row], column))
    : new Matrix(values.rows, kept.length, (row, column) => values.at(row, kept[column]));
}

export const LOOKUPS: Definitions = {
  INDEX: { takes: "rnn", run: index },
  MATCH: {
    takes: "crn",
    run: (call, wanted: Plain, line: Matrix, kind: number = 1) => counted(match(call, wanted, line, kind)),
  },
  XMATCH: { takes: "crnn", run: (...args: Parameters<typeof newMatch>) => counted(newMatch(...args)) },
  VLOOKUP: tableLookup(columnOf, "columns"),
  HLOOKUP: tableLookup(rowOf, "rows"),
  LOOKUP: {
    takes: "crr",
    run(call, wanted: Plain, range: Matrix, results?: Matrix) {
      const [lineOf, lines] = range.columns > range.rows ? [rowOf, range.rows] : [columnOf, range.columns];
      const place = match(call, wanted, lineOf(range, 0), 1);
      return place < 0 ? ERRORS.missing : (results ?? lineOf(range, lines - 1)).item(place);
    },
  },
  XLOOKUP: {
    takes: "crrann",
    run(call, wanted: Plain, line: Matrix, results: Matrix, otherwise?: Value, mode?: number, direction?: number) {
      const isColumn = line.columns === 1 && line.rows === results.rows;
      if (!isColumn && line.columns !== results.columns) return ERRORS.value;
      const place = newMatch(call, wanted, line, mode, direction);
      return place < 0 ? (otherwise ?? ERRORS.missing) : (isColumn ? rowOf : columnOf)(results, place);
    },
  },
  CHOOSE: {
    takes: "n|a",
    run: (_, place: number, ...options: Value[]) =>
      place < 1 || place >= options.length + 1 ? ERRORS.value : options[Math.trunc(place) - 1],
  },
  FILTER: { takes: "rra", run: filter },
  ROWS: { takes: "r", run: (_, range: Matrix) => range.rows },
  COLUMNS: { takes: "r", run: (_, range: Matrix) => range.columns },
  SEQUENCE: {
    takes: "nnnn",
    run({ spend }, height: number, width: number = 1, start: number = 1, step: number = 1) {
      const [rows, columns] = [height, width].map((count) => Math.max(1, Math.trunc(count)));
      return tabulate(rows, columns, spend, (row, column) => start + step * (row * columns + column));
    },
  },
};
