/** The road factor under which a rate card gives the freight that was paid for past shipments. */

import type { Price } from "../../made-lanes";

export interface Bill {
  /** What was shipped together, and the freight for all of it. */
  readonly quantity: number;
  readonly paid: number;
  /** What each carrier on its lane charges under a road factor. */
  readonly pricesAt: (roadFactor: number) => readonly Price[];
}

/** The factors that are tried, in hundredths. */
const LEAST = 100;
const MOST = 200;
const FEWEST_BILLS = 5;
const MOST_BILLS = 300;
/** A factor fits where it gives this share of the bills to within this share of each. */
const SHARE_OF_BILLS = 0.8;
const TOLERANCE = 0.05;

/** How far a bill is from the nearest of its prices, in whole trucks or in part loads, as a share of the bill. */
function errorOf({ quantity, paid, pricesAt }: Bill, roadFactor: number): number {
  const charges = pricesAt(roadFactor).flatMap(({ cost, tripCost = 0, tripSize = quantity }) =>
    [Math.ceil(quantity / tripSize), quantity / tripSize].map((trips) => cost * quantity + tripCost * trips),
  );
  return Math.min(1, ...charges.map((charge) => Math.abs(charge / paid - 1)));
}

/** Gives nothing where no one factor fits, or where the rates do not depend on it enough to tell. */
export function fitRoadFactor(all: readonly Bill[]): number | undefined {
  const bills = all.filter((_, at) => at % Math.ceil(all.length / MOST_BILLS) === 0);
  if (bills.length < FEWEST_BILLS) return undefined;
  const trials = Array.from({ length: MOST - LEAST + 1 }, (_, step) => {
    const factor = (LEAST + step) / 100;
    const errors = bills.map((bill) => errorOf(bill, factor));
    const fits = errors.filter((error) => error <= TOLERANCE).length >= SHARE_OF_BILLS * bills.length;
    return { factor, fits, error: errors.reduce((sum, error) => sum + error) };
  });
  const best = trials.reduce((least, trial) => (trial.error < least.error ? trial : least));
  return best.fits && !trials.every(({ fits }) => fits) ? best.factor : undefined;
}
