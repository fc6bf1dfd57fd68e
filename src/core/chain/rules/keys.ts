/** The keys by which rules group and pick routes, and the measures that they sum. */

import { ProblemError } from "../../errors";
import { isObject } from "../../fields/check";
import { shown } from "../../phrases";
import type { NetworkPosition } from "../../sparse/network";
import type { SupplyChain } from "../chain";
import type { IndexedChain } from "../indexed";

export interface Key {
  readonly values: readonly string[];
  /** Set where the value is not the route's own. */
  readonly varies?: "product" | "period";
  /** The place of the value among `values`, or -1 for a route that lacks the tag. */
  at(route: number, product: number, period: number): number;
}

/** Makes each key when it is first asked for. A tag of an end that has the same name as a route's own gives way to it. */
export function keysOf({ places, routes }: SupplyChain, chain: IndexedChain): Map<string, () => Key> {
  const { outline, productNames, periodNames } = chain;
  const ofRoutes = (valueOf: (route: number) => string | undefined) => (): Key => {
    const index = new Map<string, number>();
    const codes = outline.from.map((_, route) => {
      const value = valueOf(route);
      return value == null ? -1 : (index.get(value) ?? index.set(value, index.size).size - 1);
    });
    return { values: [...index.keys()], at: (route) => codes[route] };
  };
  const keys = new Map<string, () => Key>();
  for (const end of ["from", "to"] as const)
    keys.set(
      end,
      ofRoutes((route) => outline.names[outline[end][route]]),
    );
  if (productNames.length > 0)
    keys.set("product", () => ({ values: productNames, varies: "product", at: (_, product) => product }));
  if (periodNames.length > 0)
    keys.set("period", () => ({ values: periodNames, varies: "period", at: (_, __, period) => period }));
  const add = (name: string, valueOf: (route: number) => string | undefined): unknown =>
    keys.has(name) || keys.set(name, ofRoutes(valueOf));
  for (const tag of namesIn(routes, "route", "tags")) add(tag, (route) => ownValue(routes[route].tags, tag));
  for (const tag of namesIn(places, "place", "tags")) {
    for (const end of ["from", "to"] as const) {
      const valueOf = (route: number): string | undefined => ownValue(places[outline[end][route]].tags, tag);
      if (routes.some((_, route) => valueOf(route) != null)) add(`${end}.${tag}`, valueOf);
    }
  }
  return keys;
}

/** A name such as "constructor" is the user's, and not JavaScript's. */
export function ownValue<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** The names of the tags, or of the measures, that any owner has. @throws ProblemError "invalid" */
export function namesIn(
  owners: readonly { tags?: unknown; measures?: unknown }[],
  owner: "place" | "route",
  field: "tags" | "measures",
): string[] {
  const names = new Set<string>();
  owners.forEach(({ [field]: record }, at) => {
    if (record == null) return;
    const invalid = (fault: string): ProblemError =>
      new ProblemError("invalid", fault, { networkPosition: { [owner]: at, field } as NetworkPosition });
    if (!isObject(record) || Array.isArray(record))
      throw invalid(`The ${field} of ${owner} ${at + 1} must be an object of names and values.`);
    for (const [name, value] of Object.entries(record)) {
      if (value == null) continue;
      if (field === "tags" ? typeof value === "string" : Number.isFinite(value)) names.add(name);
      else
        throw invalid(
          `${name} of ${owner} ${at + 1} is ${shown(value)}. Give ${field === "tags" ? "it as text" : "a finite number"}.`,
        );
    }
  });
  return [...names];
}
