/**
 * Finite limits on the flows, which some optimal plan keeps to whichever sites are open. They tie a site's flow to its
 * switch even when it has no capacity, and the smaller they are, the stronger is every bound.
 */

import { trimNetwork } from "../sparse/most-flow";
import type { IndexedNetwork } from "../sparse/network";

export interface FlowLimits {
  /** The most that each route carries. */
  readonly route: Float64Array;
  /** The most that each place sends. */
  readonly send: Float64Array;
  /** The most that each place keeps, which is its demand unless that is optional and far more than can reach it. */
  readonly demand: Float64Array;
}

/** Each pass carries a limit one stage further, and stopping early only leaves the limits looser. */
const PASSES = 6;

export function flowLimits(stated: IndexedNetwork): FlowLimits {
  const trimmed = trimNetwork(stated);
  const { from, to, supply, demand, throughput, capacity } = trimmed.network;
  const mostFlow = Number((trimmed.mostFlow * (1 + 1e-9)).toPrecision(15));
  const route = capacity.slice();
  const send = throughput.map((limit) => Math.min(limit, mostFlow));
  for (let pass = 0, changed = true; pass < PASSES && changed; pass++) {
    const [inflow, outflow] = [new Float64Array(send.length), new Float64Array(send.length)];
    for (let at = 0; at < route.length; at++) {
      route[at] = Math.min(route[at], send[from[at]], demand[to[at]] + send[to[at]]);
      outflow[from[at]] += route[at];
      inflow[to[at]] += route[at];
    }
    changed = false;
    for (let place = 0; place < send.length; place++) {
      const limit = Math.min(outflow[place], supply[place] + inflow[place]);
      if (limit < send[place]) [send[place], changed] = [limit, true];
    }
  }
  return { route, send, demand };
}
