/** The limits that a given plan breaks, as sentences and as a list. */
import type { BrokenLimit } from "../../core/baseline/broken";
import type { SupplyChain } from "../../core/chain/chain";
import { keysText } from "../../core/chain/names";
import { difference } from "../../core/model/totals";
import { columnsOver, hasCells, placedByLength } from "../result/lists";
import type { List } from "../result/report";
import { numberText } from "../words";

/** What each limit is called, and what is said of the place or the route that breaks it. */
const WORDS: Record<BrokenLimit["kind"], readonly [string, (actual: string, limit: string) => string]> = {
  supply: ["Supply", (actual, limit) => `supplies ${actual}, and has only ${limit}`],
  throughput: ["Throughput", (actual, limit) => `sends ${actual}, and may send only ${limit}`],
  storage: ["Storage", (actual, limit) => `keeps ${actual}, and has room for only ${limit}`],
  capacity: ["Route capacity", (actual, limit) => `carries ${actual}, and its capacity is ${limit}`],
  minimum: ["Route minimum", (actual, limit) => `carries ${actual}, and its minimum is ${limit}`],
  demand: ["Demand", (actual, limit) => `gets ${actual}, and needs ${limit}`],
  surplus: ["More than the demand", (actual, limit) => `is left with ${actual}, and needs only ${limit}`],
  missing: ["Sends more than it has", (actual) => `sends ${actual} more than it has`],
  safetyStock: ["Safety stock", (actual, limit) => `keeps ${actual}, and its safety stock is ${limit}`],
  closed: ["Closed route", (actual) => `carries ${actual}, and is closed`],
  forcedShut: ["Forced shut", (actual) => `sends ${actual}, and is to be shut`],
  singleSource: ["One supplier", (actual) => `has ${actual} suppliers, and may have only one`],
  sites: ["Number of sites", (actual, limit) => `has ${actual} sites open, and the limit is ${limit}`],
};

function whereOf({ places, routes }: SupplyChain, { place, route }: BrokenLimit): string {
  if (route !== undefined) return `${routes[route].from} to ${routes[route].to}`;
  return place === undefined ? "The plan" : places[place].name;
}

export function brokenText(chain: SupplyChain, broken: BrokenLimit): string {
  const keys = keysText(broken);
  const predicate = WORDS[broken.kind][1](numberText(broken.actual), numberText(broken.limit));
  return `${whereOf(chain, broken)}${keys && `,${keys},`} ${predicate}.`;
}

export function brokenList(chain: SupplyChain, broken: readonly BrokenLimit[], title = "Broken limits"): List {
  const column = columnsOver(broken);
  const keys = [
    column("product", "Product", undefined, ({ product }) => product),
    column("period", "Period", undefined, ({ period }) => period),
  ];
  const columns = [
    column("where", "Where", undefined, (limit) => whereOf(chain, limit)),
    column("kind", "Kind of limit", undefined, ({ kind }) => WORDS[kind][0]),
    ...keys.filter(hasCells),
    column("limit", "Limit", "quantity", ({ limit }) => limit),
    column("actual", "Actual", "quantity", ({ actual }) => actual),
    column("by", "Off by", "quantity", ({ limit, actual }) => Math.abs(difference(actual, limit)), { alarming: true }),
  ];
  return placedByLength({ id: "broken", title, columns });
}
