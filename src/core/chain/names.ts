/** The names of a chain's numbers, as messages give them and as errors locate them. */

import type { Figure } from "../gate/breach";
import { type AttributeId, attributeOf } from "../model/attributes";
import type { NetworkPosition } from "../sparse/network";
import type { Keys } from "./chain";
import type { IndexedChain } from "./indexed";

/** One number of the chain. `owner` is a place or a route, as the field requires, and the keys may be ALL. */
export interface FigureName {
  readonly field: AttributeId;
  readonly owner: number;
  readonly product: number;
  readonly period: number;
}

export function ownerText({ outline }: Pick<IndexedChain, "outline">, field: AttributeId, owner: number): string {
  const { names, from, to } = outline;
  return attributeOf(field).owner === "place" ? names[owner] : `${names[from[owner]]} to ${names[to[owner]]}`;
}

/** " for Cola in March", or as much of that as there is. */
export function keysText({ product, period }: Keys): string {
  return (product === undefined ? "" : ` for ${product}`) + (period === undefined ? "" : ` in ${period}`);
}

export function positionOf(field: AttributeId, owner: number, keys: Keys = {}): NetworkPosition {
  return { [attributeOf(field).owner]: owner, field, ...keys } as NetworkPosition;
}

export function figureOf(chain: IndexedChain, { field, owner, product, period }: FigureName, value?: number): Figure {
  const keys = chain.named({}, product, period);
  const name = `the ${attributeOf(field).noun} of ${ownerText(chain, field, owner)}${keysText(keys)}`;
  return { name, value, networkPosition: positionOf(field, owner, keys) };
}
