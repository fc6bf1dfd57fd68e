/** Recognises subtotals among the places. Both the label and the arithmetic must say so, as "Total" may be a customer. */

import { isClose } from "./sums";
import { mentions } from "./words";

export const isSubtotalLabel = (label: string): boolean => mentions(label, "subtotal");

/**
 * Picks the subtotals out of a line of places. One is labelled as a total, and either has no amount or has the sum of
 * the places just before it, or just after it. Amounts that were rounded for show may be a little off.
 */
export function subtotalsAmong(labels: readonly string[], amounts: readonly number[]): number[] {
  const isLabelled = labels.map(isSubtotalLabel);
  const addsUp = (at: number, step: number): boolean => {
    let sum = 0;
    for (let place = at + step; place >= 0 && place < labels.length; place += step) {
      if (!isLabelled[place]) sum += amounts[place] || 0;
      if (sum > 0 && isClose(sum, amounts[at], 1e-3)) return true;
      if (sum > amounts[at]) break;
    }
    return false;
  };
  return [...labels.keys()].filter(
    (at) => isLabelled[at] && (Number.isNaN(amounts[at]) || addsUp(at, -1) || addsUp(at, 1)),
  );
}
