/** Scales decimals to whole numbers, so that figures which tie on paper also tie in the solver. */

/** Excel keeps 15 digits. What differs by less than this fraction is the same number with binary noise. */
const NOISE = 5e-15;

/** A fraction with more digits than this is taken for the rounding of something longer, such as a third. */
export const LONGEST_DECIMAL = 1e13;

/** With no more decimal places than this, every power of ten is finite. */
export const MOST_PLACES = 300;

const POWERS_OF_TEN = Float64Array.from({ length: 309 }, (_, exponent) => Number(`1e${exponent}`));

/** `value * 10 ** places`, correctly rounded for the usual numbers of places, whether positive or negative. */
export function shift(value: number, places: number): number {
  return places >= 0 ? value * POWERS_OF_TEN[places] : value / POWERS_OF_TEN[-places];
}

/**
 * Rounds as `Math.round` does, but without its branch on the fraction, which is slow for values that are nearly whole.
 */
function nearest(value: number): number {
  return Math.abs(value) < 2 ** 52 ? Math.floor(value + 0.5) : value;
}

function isNearly(value: number, whole: number): boolean {
  return Math.abs(value - whole) <= NOISE * Math.abs(whole);
}

/** Returns the fewest decimal places, from `least` up, that hold `value`, or `Infinity` if it is no short decimal. */
export function placesOf(value: number, least: number): number {
  if (Number.isInteger(value)) return least;
  for (let places = 0; places <= MOST_PLACES; places++) {
    const scaled = shift(value, places);
    if (Math.abs(scaled) >= LONGEST_DECIMAL) break;
    if (isNearly(scaled, Math.round(scaled))) return Math.max(places, least);
  }
  return Infinity;
}

/**
 * Multiplies values in place, rounds them if they should be `whole`, and puts `filler` for each NaN. Returns the largest
 * magnitude, or `Infinity` if a value was more than noise away from whole.
 */
export function scaleAll(values: Float64Array, factor: number, whole: boolean, filler: number): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const scaled = values[at] * factor + 0;
    const rounded = whole ? nearest(scaled) : scaled;
    if (isNearly(scaled, rounded)) {
      values[at] = rounded;
      if (Math.abs(rounded) > largest) largest = Math.abs(rounded);
    } else if (Number.isNaN(scaled)) values[at] = filler;
    else return Infinity;
  }
  return largest;
}

/** The fewest decimal places that hold all of `values`. */
export function placesOfAll(values: Float64Array): number {
  let places = 0;
  for (let at = 0; at < values.length && places !== Infinity; at++) places = placesOf(values[at], places);
  return places;
}

/** Whether a number has at most 4 places and 13 digits. Such a number has no noise to drop, which spares printing it. */
export const isShort = (value: number): boolean => Math.abs(value) < 1e9 && Math.round(value * 1e4) / 1e4 === value;

/** Drops the binary noise beyond Excel's 15 digits. */
export function tidy(value: number): number {
  return (Number.isInteger(value) && Math.abs(value) < 1e15) || isShort(value)
    ? value + 0
    : Number(value.toPrecision(15));
}
