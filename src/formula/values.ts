/** What a formula's parts stand for, and Excel's rules for turning one kind of value into another. */

import { tidy } from "../core/model/decimals";
import { type Amount, Linear, type Spend } from "./linear";

export type Plain = number | string | boolean | null;
export type FormulaError = { readonly error: string };
export type Constant = Plain | FormulaError;
export type Scalar = Constant | Linear;

/** A range or an array. A range's cells are looked at only when asked for. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly at: (row: number, column: number) => Scalar,
  ) {}

  get size(): number {
    return this.rows * this.columns;
  }

  /** Counting row by row. */
  item(index: number): Scalar {
    return this.at(Math.floor(index / this.columns), index % this.columns);
  }

  part(row: number, column: number, rows: number, columns: number): Matrix {
    return new Matrix(rows, columns, (down, across) => this.at(row + down, column + across));
  }
}

/** Several ranges: `(A1:A3,C1:C3)`, or the same cells on a run of sheets. */
export class Union {
  constructor(readonly ranges: readonly Matrix[]) {}
}

export type Value = Scalar | Matrix | Union;

export const ERRORS = {
  value: { error: "#VALUE!" },
  missing: { error: "#N/A" },
  division: { error: "#DIV/0!" },
  number: { error: "#NUM!" },
  /** An index that is out of range. A deleted reference is declined instead. */
  reference: { error: "#REF!" },
} as const;

export function isError(value: Value | undefined): value is FormulaError {
  return typeof value === "object" && value !== null && "error" in value;
}

export const isAmount = (value: Value): value is Amount => typeof value === "number" || value instanceof Linear;

export function matrixOf(value: Value): Matrix {
  if (value instanceof Matrix) return value;
  return new Matrix(1, 1, () => (value instanceof Union ? ERRORS.value : value));
}

export const rangesOf = (value: Value): readonly Matrix[] =>
  value instanceof Union ? value.ranges : [matrixOf(value)];

export function firstOf(value: Value): Scalar {
  return value instanceof Matrix ? value.at(0, 0) : value instanceof Union ? ERRORS.value : value;
}

export function tabulate(rows: number, columns: number, spend: Spend, at: Matrix["at"]): Matrix {
  spend(rows * columns);
  const cells = new Array<Scalar>(rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) cells[row * columns + column] = at(row, column);
  }
  return new Matrix(rows, columns, (row, column) => cells[row * columns + column]);
}

/** A matrix's cell as an array formula sees it: one row or column repeats, and beyond the rest there is #N/A. */
export function stretchedAt({ rows, columns, at }: Matrix, row: number, column: number): Scalar {
  const [down, across] = [rows === 1 ? 0 : row, columns === 1 ? 0 : column];
  return down < rows && across < columns ? at(down, across) : ERRORS.missing;
}

/** Applies `work` cell by cell. Where every value is single, so is the result, which may then be a reference. */
export function broadcast(values: readonly Value[], spend: Spend, work: (cells: Scalar[]) => Value): Value {
  if (!values.some((value) => value instanceof Matrix && value.size > 1)) return work(values.map(firstOf));
  const matrices = values.map(matrixOf);
  const rows = Math.max(...matrices.map((matrix) => matrix.rows));
  const columns = Math.max(...matrices.map((matrix) => matrix.columns));
  return tabulate(rows, columns, spend, (row, column) =>
    firstOf(work(matrices.map((matrix) => stretchedAt(matrix, row, column)))),
  );
}

/** The number that a text spells, or NaN. */
export function numberInText(text: string): number {
  const [, digits, percent] = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(text.trim()) ?? [];
  return Number(digits) / (percent ? 100 : 1);
}

/** As arithmetic takes it: a blank is 0, TRUE is 1, and a text must spell a number. */
export function amountOf(value: Scalar): Amount | FormulaError {
  if (typeof value === "string") return Number.isNaN(numberInText(value)) ? ERRORS.value : numberInText(value);
  return value === null || typeof value === "boolean" ? Number(value) : value;
}

export const finite = (value: number): Scalar => (Number.isFinite(value) ? value : ERRORS.number);

export function textOf(value: Plain): string {
  if (typeof value === "number") return String(tidy(value));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

const rank = (value: Plain): number => (typeof value === "number" ? 0 : typeof value === "string" ? 1 : 2);

/** Negative, zero or positive. Numbers come before texts and those before truth values, and case is ignored. */
export function order(left: Plain, right: Plain): number {
  const blankLike = (other: Plain): Plain => (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);
  const [a, b] = [left ?? blankLike(right), right ?? blankLike(left)];
  if (typeof a !== typeof b) return rank(a) - rank(b);
  if (typeof a !== "string") return a === b ? 0 : tidy(Number(a)) - tidy(Number(b));
  const [x, y] = [a.toLowerCase(), String(b).toLowerCase()];
  return x === y ? 0 : x < y ? -1 : 1;
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (sign) => sign === 0,
  "<>": (sign) => sign !== 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};
