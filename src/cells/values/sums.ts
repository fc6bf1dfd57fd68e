/** Arithmetic for judging a layout. NaN stands for a cell with no number. */

export const isClose = (a: number, b: number, tolerance = 1e-9): boolean =>
  Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));

export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + (number || 0), 0);

export const isRising = (numbers: readonly number[]): boolean =>
  numbers.every((number, index) => index === 0 || number > numbers[index - 1]);
