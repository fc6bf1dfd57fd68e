/** Chooses the powers of ten that make a network's quantities and costs whole numbers, so that sums are exact. */

import { LONGEST_DECIMAL, MOST_PLACES, placesOf, placesOfAll, shift } from "../model/decimals";
import type { IndexedNetwork } from "./network";

export interface Scale {
  readonly quantityPlaces: number;
  /** 0 unless the quantities had to be rounded, as thirds do. A scaled quantity up to this is then rounding dust. */
  readonly quantityTolerance: number;
  /** No optimal plan needs more than this on any route, so a larger limit is none. It is in the caller's units. */
  readonly mostFlow: number;
  /** `Infinity` when the costs are not short decimals, and are used as they stand. */
  readonly costPlaces: number;
}

/** Whole quantities are exact up to this total, which is a little under 2 ** 53. */
const LARGEST_WHOLE_TOTAL = 9e15;
const LARGEST_ROUNDED_TOTAL = 1e15;
const ROUNDING = 1e-13;

/** A limit this large, such as 1e30, stands for none, even on a cycle that would fill it. */
export const UNLIMITED = 1e15;

/** Sums of a few whole costs up to this are exact. */
const LARGEST_WHOLE_COST = 2 ** 50;

/** `total` is the most that an optimal plan needs to move. */
export function chooseScale(network: IndexedNetwork, total: number): Scale {
  const { supply, demand, throughput, capacity, minimum } = network;
  const mostFlow = total * (1 + 1e-9);
  const needed = Math.max(
    ...[supply, demand, throughput, capacity, minimum].map((column) => placesUpTo(column, mostFlow)),
  );
  const exact =
    needed === 0 ? total <= LARGEST_WHOLE_TOTAL : needed <= MOST_PLACES && shift(total, needed) < LONGEST_DECIMAL;
  const room = Math.floor(Math.log10(LARGEST_ROUNDED_TOTAL) - Math.log10(total));
  const quantityPlaces = exact ? needed : Math.min(needed, room, MOST_PLACES);
  const quantityTolerance = exact ? 0 : Math.ceil(shift(total, quantityPlaces) * ROUNDING) + demand.length;
  return { quantityPlaces, quantityTolerance, mostFlow, costPlaces: costPlacesOf(network) };
}

export function scaleQuantity({ quantityPlaces, mostFlow }: Scale, quantity: number): number {
  if (quantity > mostFlow) return Infinity;
  return Math.floor(quantity) === quantity && quantityPlaces === 0
    ? quantity
    : Math.round(shift(quantity, quantityPlaces));
}

export function scaleCost({ costPlaces }: Pick<Scale, "costPlaces">, cost: number): number {
  return costPlaces === Infinity || (Math.floor(cost) === cost && costPlaces === 0)
    ? cost
    : Math.round(shift(cost, costPlaces));
}

export function unscaleQuantity({ quantityPlaces, quantityTolerance }: Scale, quantity: number): number {
  return quantity > quantityTolerance ? shift(quantity, -quantityPlaces) : 0;
}

export function unscaleCost({ costPlaces }: Scale, cost: number): number {
  return (costPlaces === Infinity ? cost : shift(cost, -costPlaces)) + 0;
}

function placesUpTo(values: Float64Array, largest: number): number {
  let places = 0;
  for (let at = 0; at < values.length && places !== Infinity; at++) {
    const value = values[at];
    if (value <= largest && Math.floor(value) !== value) places = placesOf(value, places);
  }
  return places;
}

export function costPlacesOf({ cost, unitCost, shortageCost }: IndexedNetwork): number {
  const places = Math.max(placesOfAll(cost), placesOfAll(unitCost), placesUpTo(shortageCost, Number.MAX_VALUE));
  if (places === Infinity) return places;
  const largest = Math.max(...[cost, unitCost, shortageCost].map(largestFinite));
  return shift(largest, places) <= LARGEST_WHOLE_COST ? places : Infinity;
}

export function largestFinite(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (size > largest && size !== Infinity) largest = size;
  }
  return largest;
}
