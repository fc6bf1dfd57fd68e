/** Checks a caller's chain and indexes it. Each error names the place or the route at fault, and its product and period. */

import { ProblemError } from "../errors";
import { checkFields, isNumber, isText } from "../fields/check";
import { fieldsAmong } from "../fields/present";
import { counted, countText } from "../format";
import { type AttributeId, attributeOf, attributesWith, DOMAINS } from "../model/attributes";
import { tidy } from "../model/decimals";
import { listOf, shown } from "../phrases";
import { indexNetwork } from "../sparse/indexed";
import type { IndexedNetwork, Network } from "../sparse/network";
import { type Entry, type Keys, MAX_CHAIN_SIZE, type SupplyChain } from "./chain";
import { ALL, type Grid, IndexedChain } from "./indexed";
import { keysText, ownerText, positionOf } from "./names";

/** These are amounts of one product, so an entry cannot stand for several together. */
const OF_ONE_PRODUCT: readonly AttributeId[] = ["demand", "safetyStock", "openingStock"];

const ENTRY_FIELDS = { own: { product: isText, period: isText, value: isNumber } };
const PRODUCT_FIELDS = { own: { name: isText, size: isNumber } };

interface Reader {
  readonly outline: IndexedNetwork;
  readonly product: ReadonlyMap<string, number>;
  readonly period: ReadonlyMap<string, number>;
}

/** @throws ProblemError "invalid" or "too-large" */
export function indexChain(chain: SupplyChain): IndexedChain {
  const products = listed(chain?.products, "products");
  checkFields(products, PRODUCT_FIELDS, (at) => `Product ${at + 1}`);
  const product = indexNames(products.map((item) => item?.name), "Product"); // prettier-ignore
  const period = indexNames(listed(chain?.periods, "periods"), "Period");
  if (Array.isArray(chain?.places) && Array.isArray(chain.routes)) {
    checkChainSize(chain.places.length, chain.routes.length, product.size, period.size);
  }
  const sizes = products.map(({ name, size }) => {
    if (size == null || (Number.isFinite(size) && size > 0)) return size ?? 1;
    throw new ProblemError("invalid", `The size of ${name} is ${shown(size)}. Give a finite number above zero.`);
  });
  const reader = { outline: indexNetwork(outlineOf(chain)), product, period };
  const grids = Object.fromEntries([
    ...readColumns(reader, "place", chain.places),
    ...readColumns(reader, "route", chain.routes),
  ]) as Record<AttributeId, Grid[]>;
  const names = [[...product.keys()], [...period.keys()]] as const;
  const indexed = new IndexedChain(reader.outline, ...names, sizes.length > 0 ? sizes : [1], grids);
  checkMinimums(indexed);
  return indexed;
}

/** @throws ProblemError "too-large" */
export function checkChainSize(places: number, routes: number, products: number, periods: number): void {
  const size = (places + routes) * Math.max(1, products) * Math.max(1, periods);
  if (size <= MAX_CHAIN_SIZE) return;
  const keys = [counted(Math.max(1, products), "product"), counted(Math.max(1, periods), "period")].join(" and ");
  throw new ProblemError(
    "too-large",
    `${counted(places, "place")} and ${counted(routes, "route")}, for ${keys}, make ${countText(size)} combinations, ` +
      `and the limit is ${countText(MAX_CHAIN_SIZE)}. Plan fewer periods, group similar products, or leave out unlikely routes.`,
  );
}

function listed<Item>(list: readonly Item[] | undefined, noun: string): readonly Item[] {
  if (list == null || Array.isArray(list)) return list ?? [];
  throw new ProblemError("invalid", `The ${noun} must be a list.`);
}

function indexNames(names: readonly unknown[], noun: "Product" | "Period"): Map<string, number> {
  const index = new Map<string, number>();
  for (const [at, name] of names.entries()) {
    if (typeof name !== "string" || name === "") {
      const form = noun === "Product" ? 'as in { name: "Cola" }' : "as text";
      throw new ProblemError("invalid", `${noun} ${at + 1} has no name. Give each a name, ${form}.`);
    }
    if (index.has(name)) {
      const fault = `${noun}s ${index.get(name)! + 1} and ${at + 1} are both called ${JSON.stringify(name)}`;
      throw new ProblemError("invalid", `${fault}. Remove one, or rename it.`);
    }
    index.set(name, at);
  }
  return index;
}

/** What a chain has in common with a network, so that the network's checks apply. A bad item is passed on as it is. */
function outlineOf(chain: SupplyChain): Network {
  if (!Array.isArray(chain?.places) || !Array.isArray(chain.routes)) return chain as Network;
  return {
    objective: chain.objective,
    places: chain.places.map(
      (place) => place && { name: place.name, fixedCost: place.fixedCost, supply: Number(place.supply != null) },
    ),
    routes: chain.routes.map((route) => route && { from: route.from, to: route.to, cost: 0 }),
  };
}

type Owners = readonly Partial<Record<AttributeId, unknown>>[];

function readColumns(reader: Reader, owner: "place" | "route", owners: Owners): [AttributeId, Grid[]][] {
  const isGiven = fieldsAmong(owners);
  const absent = new Array<Grid>(owners.length).fill(undefined);
  return attributesWith({ owner }).map((id) => [
    id,
    isGiven(id) || id === "cost" ? readColumn(reader, id, owners) : absent,
  ]);
}

function readColumn(reader: Reader, id: AttributeId, owners: Owners): Grid[] {
  const { domain, variesBy } = attributeOf(id);
  const { has, remedy } = DOMAINS[domain];
  return owners.map((owner, at) => {
    const given = owner[id];
    if (given == null && id !== "cost") return undefined;
    if (Array.isArray(given) && variesBy.length > 0) return readEntries(reader, id, at, given);
    if (!has(given)) throw invalid(reader, id, at, {}, `is ${shown(given)}. ${remedy}`);
    checkProductIsNamed(reader, id, at, { value: given });
    // One trip that can carry any amount is a trip without a size.
    return id === "tripSize" && given === Infinity ? undefined : given;
  });
}

function readEntries(reader: Reader, id: AttributeId, owner: number, entries: readonly Entry[]): Float64Array {
  const { has, remedy } = DOMAINS[attributeOf(id).domain];
  const products = Math.max(1, reader.product.size);
  const periods = Math.max(1, reader.period.size);
  const grid = new Float64Array((products + 1) * periods).fill(NaN);
  checkFields(
    entries,
    ENTRY_FIELDS,
    () => `An entry for the ${attributeOf(id).noun} of ${ownerText(reader, id, owner)}`,
  );
  const inEveryPeriod = new Map<number, number>();
  for (const entry of entries) {
    if (typeof entry !== "object" || entry === null) {
      throw invalid(reader, id, owner, {}, `has an entry that is ${shown(entry)}. Give { product, period, value }.`);
    }
    const { value } = entry;
    const row = entry.product == null ? products : keyOf(reader, id, owner, entry, "product");
    const period = entry.period == null ? ALL : keyOf(reader, id, owner, entry, "period");
    if (!has(value)) throw invalid(reader, id, owner, entry, `is ${shown(value)}. ${remedy}`);
    if (row === products) checkProductIsNamed(reader, id, owner, entry);
    if (period === ALL ? inEveryPeriod.has(row) : !Number.isNaN(grid[row * periods + period])) {
      throw invalid(reader, id, owner, entry, "is given twice. Merge the two entries, or remove one.");
    }
    if (period === ALL) inEveryPeriod.set(row, value);
    else if (id !== "openingStock") grid[row * periods + period] = value;
    else
      throw invalid(reader, id, owner, entry, "names a period. It is the stock before the first, so leave that out.");
  }
  for (const [row, value] of inEveryPeriod) {
    for (let at = row * periods; at < (row + 1) * periods; at++) if (Number.isNaN(grid[at])) grid[at] = value;
  }
  return grid;
}

function keyOf(reader: Reader, id: AttributeId, owner: number, entry: Entry, key: keyof Keys): number {
  const found = reader[key].get(entry[key]!);
  if (found !== undefined) return found;
  const known = listOf([...reader[key].keys()], (name) => JSON.stringify(name));
  const remedy = known ? `The ${key}s are ${known}. Add it, or correct the name.` : `List the ${key}s in "${key}s".`;
  throw invalid(reader, id, owner, entry, `names a ${key} that the chain does not have. ${remedy}`);
}

function checkProductIsNamed(reader: Reader, id: AttributeId, owner: number, entry: Entry): void {
  if (reader.product.size < 2 || entry.value === 0 || !OF_ONE_PRODUCT.includes(id)) return;
  throw invalid(reader, id, owner, entry, "names no product, and there are several. Say which product it is.");
}

function checkMinimums(chain: IndexedChain): void {
  chain.grids.minimum.forEach((minimum, route) => {
    if (minimum === undefined) return;
    for (let product = ALL; product < chain.products; product++) {
      for (let period = 0; period < chain.periods; period++) {
        const least = chain.limit(minimum, product, period, 0);
        const most = chain.limit(chain.grids.capacity[route], product, period);
        if (least <= most || tidy(least) <= tidy(most)) continue;
        const fault = `is ${least}. The route's capacity is only ${most}: raise it, or lower the minimum.`;
        throw invalid(chain, "minimum", route, chain.named({}, product, period), fault);
      }
    }
  });
}

function invalid(chain: Pick<Reader, "outline">, id: AttributeId, owner: number, entry: Keys, fault: string): Error {
  const { product, period } = entry;
  const keys = { ...(product != null && { product }), ...(period != null && { period }) };
  const { noun, owner: kind } = attributeOf(id);
  const name = kind === "place" ? ownerText(chain, id, owner) : `route ${owner + 1}, ${ownerText(chain, id, owner)},`;
  const networkPosition = positionOf(id, owner, keys);
  return new ProblemError("invalid", `The ${noun} of ${name}${keysText(keys)} ${fault}`, { networkPosition });
}
