/** The two paired tests that papers on starting methods report. Both are two-sided, and take the pairs' differences. */

import { sum } from "../../model/totals";

/** It is NaN for no values. */
export const mean = (values: readonly number[]): number => sum(values) / values.length;

/** The quantile of ascending values, interpolated as Excel's QUARTILE.INC does. */
export function quantile(sorted: readonly number[], share: number): number {
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}

/** Student's paired t test. With fewer than two pairs, or none that differ, t is 0 and p is 1. */
export function pairedT(differences: readonly number[]): { t: number; p: number } {
  const freedom = differences.length - 1;
  const centre = mean(differences);
  if (freedom < 1 || centre === 0) return { t: 0, p: 1 };
  const variance = sum(differences.map((difference) => (difference - centre) ** 2)) / freedom;
  const isConstant = differences.every((difference) => difference === differences[0]);
  const t = centre / (isConstant ? 0 : Math.sqrt(variance / differences.length));
  return { t, p: Number.isFinite(t) ? studentTails(t, freedom) : 0 };
}

/** The chance of a larger |t|, which is the incomplete beta function I(x; freedom / 2, 1 / 2). */
function studentTails(t: number, freedom: number): number {
  const a = freedom / 2;
  const x = freedom / (freedom + t * t);
  const rest = (t * t) / (freedom + t * t);
  // B(1/2, 1/2) is pi, B(1, 1/2) is 2, and B(a + 1, 1/2) is B(a, 1/2) times a / (a + 1/2).
  let beta = freedom % 2 === 1 ? Math.PI : 2;
  for (let each = a % 1 || 1; each < a; each++) beta *= each / (each + 0.5);
  const front = (x ** a * Math.sqrt(rest)) / beta;
  return x < (a + 1) / (a + 2.5)
    ? (front * betaFraction(x, a, 0.5)) / a
    : 1 - (front * betaFraction(rest, 0.5, a)) / 0.5;
}

/** The continued fraction of Abramowitz and Stegun, 26.5.8, from its far end. Its depth need only grow as a root. */
function betaFraction(x: number, a: number, b: number): number {
  let tail = 1;
  for (let m = 50 + Math.ceil(4 * Math.sqrt(a + b)); m >= 0; m--) {
    tail = 1 - ((a + m) * (a + b + m) * x) / ((a + 2 * m) * (a + 2 * m + 1)) / tail;
    if (m > 0) tail = 1 + (m * (b - m) * x) / ((a + 2 * m - 1) * (a + 2 * m)) / tail;
  }
  return 1 / tail;
}

/** Up to this many unequal pairs, the p-value is exact. */
export const MOST_EXACT_PAIRS = 50;

/**
 * Wilcoxon's signed-rank test (Biometrics Bulletin 1, 1945). Equal pairs are dropped, and tied sizes share their mean rank.
 * `rankSums` are those of the positive and of the negative differences. Past `MOST_EXACT_PAIRS`, p comes from the normal
 * approximation, corrected for ties and not for continuity.
 */
export function wilcoxon(differences: readonly number[]): { rankSums: [number, number]; p: number } {
  const unequal = differences.filter((difference) => difference !== 0).sort((a, b) => Math.abs(a) - Math.abs(b));
  const ranks: number[] = [];
  for (let first = 0, end = 0; first < unequal.length; first = end) {
    while (end < unequal.length && Math.abs(unequal[end]) === Math.abs(unequal[first])) end++;
    while (ranks.length < end) ranks.push((first + end + 1) / 2);
  }
  const positive = sum(ranks.filter((_, at) => unequal[at] > 0));
  const negative = sum(ranks) - positive;
  const p =
    ranks.length <= MOST_EXACT_PAIRS
      ? 2 * chanceOfAtMost(ranks, Math.min(positive, negative))
      : normalTails((positive - negative) / Math.sqrt(sum(ranks.map((rank) => rank * rank))));
  return { rankSums: [positive, negative], p: Math.min(1, p) };
}

/** The chance that the ranks which a fair coin picks add up to no more than `limit`. Doubling makes half ranks whole. */
function chanceOfAtMost(ranks: readonly number[], limit: number): number {
  const ways = new Array<number>(2 * limit + 1).fill(0);
  ways[0] = 1;
  for (const rank of ranks)
    for (let total = 2 * limit; total >= 2 * rank; total--) ways[total] += ways[total - 2 * rank];
  return sum(ways) / 2 ** ranks.length;
}

/** The chance of a larger |z|: by the series of Abramowitz and Stegun, 26.2.11, or in the tail by their fraction 26.2.14. */
function normalTails(z: number): number {
  const size = Math.abs(z);
  const density = Math.exp((-size * size) / 2) / Math.sqrt(2 * Math.PI);
  if (size < 3) {
    let series = 0;
    for (let term = size, odd = 3; term > 1e-18; term *= (size * size) / odd, odd += 2) series += term;
    return 1 - 2 * density * series;
  }
  let fraction = size;
  for (let depth = 80; depth > 0; depth--) fraction = size + depth / fraction;
  return (2 * density) / fraction;
}
