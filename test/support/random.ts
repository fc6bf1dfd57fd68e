/** A seeded generator (Park and Miller's), so that a failing property test fails the same way again. */
export function seeded(seed: number) {
  let state = (Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646 || 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  /** A whole number from `low` to `high`, both included. */
  const between = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  const pick = <T>(items: readonly T[]) => items[between(0, items.length - 1)];
  const chance = (probability: number) => next() < probability;
  return { next, between, pick, chance };
}

export type Random = ReturnType<typeof seeded>;

/** The seeds of a property test, which are few so that it is quick. LDVAM_SEEDS=10 gives ten times as many. */
export const seeds = (count: number, first = 0) =>
  Array.from({ length: count * Number(process.env.LDVAM_SEEDS ?? 1) }, (_, at) => first + at);
