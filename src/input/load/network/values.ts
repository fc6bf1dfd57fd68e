/** An attribute's numbers while they are loaded: a plain one, or one for each product and period that a list names. */

/** A product and a period in one number. Either may be -1, for all, and the slot for all of both is 0. */
export type Slot = number;

export type Values = number | Map<Slot, number>;

/** More than a list has rows. */
const BASE = 2 ** 24;

export const slotOf = (product: number, period: number): Slot => (product + 1) * BASE + period + 1;
export const productOf = (slot: Slot): number => Math.floor(slot / BASE) - 1;
export const periodOf = (slot: Slot): number => (slot % BASE) - 1;

/** Whether two slots have any product in any period in common. */
export const overlap = (a: Slot, b: Slot): boolean =>
  [productOf, periodOf].every((keyOf) => keyOf(a) < 0 || keyOf(b) < 0 || keyOf(a) === keyOf(b));

export const entriesOf = (values: Values | undefined): [Slot, number][] =>
  values === undefined ? [] : typeof values === "number" ? [[0, values]] : [...values];

/** Whether there is any number but 0. */
export const hasAny = (values: Values | undefined): boolean =>
  typeof values === "object" ? [...values.values()].some(Boolean) : Boolean(values);

/** The number that is stated for exactly this slot. */
export const statedFor = (values: Values | undefined, slot: Slot): number | undefined =>
  typeof values === "object" ? values.get(slot) : slot === 0 ? values : undefined;

/** The values with one more. A map is changed in place. */
export function withValue(values: Values | undefined, slot: Slot, value: number): Values {
  if (typeof values === "object") return values.set(slot, value);
  return slot === 0 ? value : new Map([...entriesOf(values), [slot, value]]);
}

/** The cost that holds in a slot: the product's beats that of all products, and then the period's that of all periods. */
export function costFor(values: Values, slot: Slot): number | undefined {
  const candidates = [slot, slotOf(productOf(slot), -1), slotOf(-1, periodOf(slot)), 0];
  return candidates.map((own) => statedFor(values, own)).find((cost) => cost !== undefined);
}

/** A product or a sum of typed decimals, without the noise that binary arithmetic adds in its last digits. */
export const withoutNoise = (value: number): number =>
  Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));

/** Adds a charge to a route's cost wherever it has one. `slots` are those of every product in every period. */
export function withCharge(costs: Values, charges: Values, slots: () => readonly Slot[], sign = 1): Values {
  if (typeof costs === "number" && typeof charges === "number") return withoutNoise(costs + sign * charges);
  const sumAt = (slot: Slot): number =>
    withoutNoise((costFor(costs, slot) ?? NaN) + sign * (costFor(charges, slot) ?? 0));
  return new Map(slots().map((slot) => [slot, sumAt(slot)]));
}
