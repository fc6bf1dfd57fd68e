/** Reads the commonest numbers straight from a file's text, without making a string of each. */

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Up to this many digits make an exact whole number, so one division by a power of ten rounds it correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * Returns the value of `source.slice(start, end)` if it is a number of up to 15 digits, written just as JavaScript would
 * write it. Anything else gives NaN. So `007` and `1.10`, which may be names, are never mistaken for 7 and 1.1.
 */
export function plainNumber(source: string, start: number, end: number): number {
  const negative = source.charCodeAt(start) === MINUS;
  const first = negative ? start + 1 : start;
  let digits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = source.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === POINT - ZERO && point < 0) point = at;
    else return NaN;
  }
  const wholeDigits = (point < 0 ? end : point) - first;
  const places = point < 0 ? 0 : end - point - 1;
  if (wholeDigits <= 0 || wholeDigits + places > EXACT_DIGITS) return NaN;
  if ((wholeDigits > 1 && source.charCodeAt(first) === ZERO) || (negative && digits === 0)) return NaN;
  if (point < 0) return negative ? -digits : digits;
  const size = digits / POWERS_OF_TEN[places];
  if (places === 0 || source.charCodeAt(end - 1) === ZERO || size < 1e-6) return NaN;
  return negative ? -size : size;
}
