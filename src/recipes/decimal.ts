/** Rounding that lets figures which tie on paper also tie in a recipe: 0.3 - 0.2 equals 0.2 - 0.1. */

const asFloat = new Float64Array(1);
const asWords = new Uint32Array(asFloat.buffer);
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** For each binary exponent, the power of ten that leaves about 13 digits before the point. */
const UNITS = Float64Array.from({ length: 2048 }, (_, exponent) => {
  const places = 12 - Math.floor((exponent - 1023) * Math.log10(2));
  return Number(`1e${Math.min(places, 300)}`);
});

/** Rounds at about the 13th digit of `size`, which is the largest magnitude that went into the value. */
export function roundAt(value: number, size: number): number {
  if (Math.floor(value) === value) return value;
  asFloat[0] = size;
  const unit = UNITS[(asWords[HIGH_WORD] >>> 20) & 2047];
  return unit < 1 ? value : Math.floor(value * unit + 0.5) / unit;
}
