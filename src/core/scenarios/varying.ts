/** Changes a number that may vary by product and period. `Entry` in core/chain/chain.ts says which entry holds when. */

import type { Entry, Keys, SupplyChain, Varying } from "../chain/chain";
import { ProblemError } from "../errors";
import { type AttributeId, attributeOf } from "../model/attributes";
import { tidy } from "../model/decimals";

/** A key that is left out stands for every product, or every period. */
export interface Change extends Readonly<Keys> {
  readonly action: "set" | "scale";
  readonly value: number;
}

export interface Owner {
  readonly chain: Pick<SupplyChain, "products">;
  /** The place's name, for an error. */
  readonly name: string;
  /** Whether a value may be set where there was none. It would open a closed route, or give every customer a supply. */
  readonly mayAdd: boolean;
}

/** The values by product, and then by period. The key `undefined` is that of an entry which names none. */
type Table = Map<string | undefined, Map<string | undefined, number>>;

export const entriesOf = (value: Varying | undefined): readonly Entry[] =>
  typeof value === "number" ? [{ value }] : (value ?? []);

function tableOf(old: Varying | undefined): Table {
  const table: Table = new Map();
  for (const { product, period, value } of entriesOf(old)) {
    table.set(product, (table.get(product) ?? new Map()).set(period, value));
  }
  return table;
}

function varyingOf(table: Table): Varying {
  const entries = [...table].flatMap(([product, periods]) =>
    [...periods].map(([period, value]): Entry => ({
      ...(product !== undefined && { product }),
      ...(period !== undefined && { period }),
      value,
    })),
  );
  const [first] = entries;
  return entries.length === 1 && first.product === undefined && first.period === undefined ? first.value : entries;
}

function edited(old: number, { action, value }: Change): number {
  if (action === "set") return value;
  return value === 0 ? 0 : tidy(old * value);
}

/** The new value, or undefined if there is nothing for the change to apply to. */
export function changed(old: Varying | undefined, id: AttributeId, change: Change, owner: Owner): Varying | undefined {
  const { period } = change;
  if (typeof old === "number" && change.product === undefined && period === undefined) return edited(old, change);
  const table = tableOf(old);
  const adds = change.action === "set" && owner.mayAdd;
  const products = productsOf(table, id, change, owner);
  if (id === "supply" && adds && products.some((product) => product !== undefined)) nameEveryProduct(table, owner);
  // A product without a cost of its own has that of all products. A limit on all products is not one on each.
  const shared = new Map(attributeOf(id).unit === "quantity" ? [] : table.get(undefined));
  let isChanged = false;
  for (const product of products) {
    const own = new Map(table.get(product));
    const periods = period === undefined ? new Set([...own.keys(), ...shared.keys(), undefined]) : [period];
    for (const at of periods) {
      const before = own.get(at) ?? own.get(undefined) ?? shared.get(at) ?? shared.get(undefined);
      if (before === undefined && !adds) continue;
      table.set(product, (table.get(product) ?? new Map()).set(at, edited(before ?? 0, change)));
      isChanged = true;
    }
  }
  return isChanged ? varyingOf(table) : undefined;
}

/** The products whose entries change. `undefined` is all of them together. */
function productsOf(table: Table, id: AttributeId, change: Change, { chain, name }: Owner): (string | undefined)[] {
  const { products = [] } = chain;
  const { unit, absent, domain, noun } = attributeOf(id);
  if (change.product !== undefined && (products.length > 1 || table.has(change.product))) return [change.product];
  const named = [...table.keys()].filter((product) => product !== undefined);
  if (change.action === "scale") return [...table.keys()];
  if (unit !== "quantity" || (change.value === 0 && absent === Infinity)) return [undefined, ...named];
  if (change.value === 0 && table.size > 0) return [...table.keys()];
  // One quantity cannot stand for several products' own, and a demand or a stock is always of one product.
  if (table.has(undefined) || (named.length === 0 && (domain === "limit" || products.length < 2))) return [undefined];
  if (named.length === 1) return named;
  throw new ProblemError("invalid", `The ${noun} at "${name}" is given for each product. Choose a product.`);
}

/** A place whose supply names any product originates no others, so the rest are named too, with no limit of their own. */
function nameEveryProduct(table: Table, { chain }: Owner): void {
  const shared = table.get(undefined);
  if (!shared || table.size > 1) return;
  for (const { name } of chain.products ?? [])
    table.set(name, new Map([...shared.keys()].map((period) => [period, Infinity])));
}
