/** Whether a problem has sites to choose. This is apart from the solver, which is fetched only when it has. */
import type { SiteCount, SiteRules } from "../../core/sites/problem";
import type { Signal } from "../../core/sites/search";
import type { Instance } from "../instance";

export interface SiteOptions extends SiteRules {
  /** How long the search may take. */
  readonly seconds?: number;
  /** Aborting it ends the search with the best plan so far. */
  readonly signal?: Signal;
}

/** Reads "3" as exactly that many sites, and "2..4", "2.." or "..4" as limits. Anything else gives undefined. */
export function parseSiteCount(text: string): SiteCount | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  const [, least, most] = /^(\d*)\.\.(\d*)$/.exec(text) ?? [];
  return least || most ? { ...(least && { least: Number(least) }), ...(most && { most: Number(most) }) } : undefined;
}

export function hasSiteRules({ sites, singleSource, forcedOpen, forcedShut }: SiteRules): boolean {
  return sites !== undefined || Boolean(singleSource || forcedOpen?.length || forcedShut?.length);
}

/** The places that may be open or shut, for the pane to list. */
export interface Candidates {
  /** Only the first, if there are very many. */
  readonly names: readonly string[];
  readonly count: number;
  /** Whether they have fixed costs, so that Solve chooses among them unasked. */
  readonly priced: boolean;
}

const MOST_LISTED = 300;

function pricedSites(instance: Instance): string[] {
  if (instance.kind !== "network") return [];
  return instance.network.places.filter(({ fixedCost }) => fixedCost !== undefined).map(({ name }) => name);
}

export function choosesSites(instance: Instance, rules: SiteRules = {}): boolean {
  return hasSiteRules(rules) || pricedSites(instance).length > 0;
}

export function candidatesIn(instance: Instance): Candidates {
  const priced = pricedSites(instance);
  const names = priced.length > 0 ? priced : sourcesOf(instance);
  return { names: names.slice(0, MOST_LISTED), count: names.length, priced: priced.length > 0 };
}

/** With no fixed costs the sources are the sites, but only where they ship straight to their customers. */
function sourcesOf(instance: Instance): readonly string[] {
  if (instance.kind === "table") return [...new Set(instance.table.sources)];
  if (instance.kind !== "network") return [];
  const senders = new Set(instance.network.routes.map(({ from }) => from));
  return instance.network.routes.some(({ to }) => senders.has(to)) ? [] : [...senders];
}
