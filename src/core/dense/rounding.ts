/**
 * Rounds costs that do not fit the kernel's 32 bits. The solve is then finished on the true costs by reoptimise.ts, so
 * the choices in this file affect only the speed, and never the result.
 */

import type { Model } from "../model";
import { CLOSED } from "./kernel/dense-problem";

const LARGEST = 2 ** 25;

/** If one cost is this many times the next lower one, it and all above it are outliers, as 1e32 for "no route" is. */
const GAP = 4096;

/** Outliers are capped at this many times the largest cost below the gap. */
const OUTLIER = 256;

export interface NarrowCosts {
  readonly costs: Int32Array;
  readonly bound: number;
}

export function narrowCosts(model: Model): NarrowCosts {
  const { costs, costBound, columns } = model;
  if (costs instanceof Int32Array) return { costs, bound: costBound };
  return roundCosts(model, usefulBound(model), (row) => costs.subarray(row * columns, (row + 1) * columns));
}

/** Scales the magnitudes up to `bound` to fill the kernel's range, and caps larger ones. The rows are the model's. */
export function roundCosts(model: Model, bound: number, costsOfRow: (row: number) => Float64Array): NarrowCosts {
  const factor = 2 ** Math.min(Math.max(Math.floor(Math.log2(LARGEST / bound)), -1000), 1000);
  const rounded = new Int32Array(model.costs.length);
  for (let row = 0; row < model.rows; row++) roundRow(costsOfRow(row), factor, rounded, row * model.columns);
  return { costs: rounded, bound: LARGEST };
}

function roundRow(costs: Float64Array, factor: number, rounded: Int32Array, start: number): void {
  for (let column = 0; column < costs.length; column++) {
    const scaled = costs[column] * factor;
    if (Math.abs(scaled) < LARGEST) rounded[start + column] = Math.floor(scaled + 0.5);
    else rounded[start + column] = costs[column] === Infinity ? CLOSED : Math.sign(scaled) * LARGEST;
  }
}

/** Estimates, from a sample, the largest magnitude of cost that is worth telling apart from others. */
function usefulBound({ costs, costBound, rows, columns }: Model): number {
  const shorter = Math.min(rows, columns);
  const sample = new Float64Array(Math.min(costs.length, 8 * shorter + 256));
  for (let at = 0; at < sample.length; at++) {
    // Steps of the golden ratio spread evenly over rows and columns alike.
    const cell = sample.length === costs.length ? at : Math.floor(((at * 0.618033988749895) % 1) * costs.length);
    sample[at] = Math.min(Math.abs(costs[cell]), costBound);
  }
  sample.sort();
  // A plan uses about one route in `shorter`, so fewer small costs than that cannot be the ones that matter.
  for (let at = Math.floor(sample.length / (2 * shorter)); at < sample.length; at++) {
    if (sample[at] > 0 && (sample[at + 1] ?? costBound) > GAP * sample[at]) return OUTLIER * sample[at];
  }
  return costBound;
}
