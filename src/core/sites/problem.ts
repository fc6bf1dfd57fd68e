/**
 * The choice of sites in a network. A candidate pays its fixed cost if it is open, and sends nothing if it is shut.
 * This folder always minimises a loss, which is the total, or minus the total when the objective is "max".
 */

import { ProblemError } from "../errors";
import { counted } from "../format";
import type { IndexedNetwork } from "../sparse/network";
import { listOf, shown } from "../phrases";
import { flowLimits, type FlowLimits } from "./limits";

export type SiteCount = number | { readonly least?: number; readonly most?: number };

export interface SiteRules {
  /** How many candidates are open, each paying its fixed cost. */
  readonly sites?: SiteCount;
  /** A place with demand is fed by one place. */
  readonly singleSource?: boolean;
  /** The names of candidates that must be open, and of those that must be shut. */
  readonly forcedOpen?: readonly string[];
  readonly forcedShut?: readonly string[];
}

export const FREE = 0;
export const OPEN = 1;
export const SHUT = -1;

export interface SiteProblem {
  readonly network: IndexedNetwork;
  readonly limits: FlowLimits;
  /** Multiplies a total to give a loss, and a loss to give a total. */
  readonly sign: 1 | -1;
  /** The places that may be open or shut. */
  readonly candidates: readonly number[];
  /** FREE, OPEN or SHUT for each place. One that is no candidate is OPEN. */
  readonly state: Int8Array;
  /** How many candidates are open, with `most` no more than the number that are not shut. */
  readonly least: number;
  readonly most: number;
  readonly singleSource: boolean;
}

/** @throws ProblemError "invalid", or "infeasible" when the count and the forced sites contradict each other. */
export function siteProblem(given: IndexedNetwork, rules: SiteRules): SiteProblem {
  const { singleSource = false } = rules;
  if (typeof singleSource !== "boolean") throw invalid(`singleSource is ${shown(singleSource)}. Use true or false.`);
  for (const field of ["forcedOpen", "forcedShut"] as const) {
    const names: unknown = rules[field] ?? [];
    if (Array.isArray(names) && names.every((name) => typeof name === "string")) continue;
    throw invalid(`${field} must be a list of the names of sites, such as ["Leeds"].`);
  }
  const choosing = rules.sites != null || Boolean(rules.forcedOpen?.length || rules.forcedShut?.length);
  const network = choosing && given.fixedCost.every(Number.isNaN) ? withFreeSources(given) : given;
  const candidates = candidatesOf(network);
  const state = forcedStates(network, rules);
  const { least, most } = countOf(rules.sites);
  const [open, shut] = [OPEN, SHUT].map((forced) => candidates.filter((place) => state[place] === forced));
  const available = candidates.length - shut.length;
  if (least > available) {
    const despite = shut.length > 0 ? `with ${namesOf(network, shut)} forced shut ` : "";
    const fault = `${counted(least, "site")} must be open, but ${despite}there ${available === 1 ? "is" : "are"} only`;
    throw new ProblemError("infeasible", `No plan exists. ${fault} ${available} to choose from. Ask for fewer.`);
  }
  if (open.length > most) {
    const fault = `At most ${counted(most, "site")} may be open, but you have forced ${namesOf(network, open)} open`;
    throw new ProblemError("infeasible", `No plan exists. ${fault}. Allow more sites, or force fewer.`);
  }
  const sign = network.objective === "max" ? -1 : 1;
  const limits = flowLimits(network);
  return { network, limits, sign, candidates, state, least, most: Math.min(most, available), singleSource };
}

export function candidatesOf({ fixedCost }: IndexedNetwork): number[] {
  return [...fixedCost.keys()].filter((place) => !Number.isNaN(fixedCost[place]));
}

export function namesOf({ names }: IndexedNetwork, places: readonly number[]): string {
  return listOf(places, (place) => names[place]);
}

/** The loss on each unit along a route, with its sender's unit cost. */
export function unitLoss({ network, sign }: SiteProblem, route: number): number {
  return sign * network.cost[route] + network.unitCost[network.from[route]];
}

/** With no fixed costs, the sources of a table are the sites. In a deeper network that would be a guess. */
function withFreeSources(network: IndexedNetwork): IndexedNetwork {
  const receives = new Set(network.to);
  if (network.from.some((place) => receives.has(place))) {
    throw invalid(
      "No place has a fixed cost, so it is not clear which places are the sites to choose from. " +
        "Give each of them a fixed cost, which may be 0.",
    );
  }
  const sends = new Set(network.from);
  const isSource = (place: number): boolean => sends.has(place) || (network.supply[place] > 0 && !receives.has(place));
  return { ...network, fixedCost: network.fixedCost.map((_, place) => (isSource(place) ? 0 : NaN)) };
}

function forcedStates({ names, fixedCost }: IndexedNetwork, rules: SiteRules): Int8Array {
  const state = Int8Array.from(fixedCost, (cost) => (Number.isNaN(cost) ? OPEN : FREE));
  const force = (name: string, forced: number): void => {
    const place = names.indexOf(name);
    if (place < 0 || Number.isNaN(fixedCost[place])) {
      throw invalid(`${name} is not among the sites to choose from, so it cannot be forced open or shut.`);
    }
    if (state[place] === -forced) throw invalid(`${name} is forced both open and shut. Choose one.`);
    state[place] = forced;
  };
  for (const name of rules.forcedOpen ?? []) force(name, OPEN);
  for (const name of rules.forcedShut ?? []) force(name, SHUT);
  return state;
}

function countOf(sites: SiteCount | undefined): { least: number; most: number } {
  if (sites == null) return { least: 0, most: Infinity };
  const isRange = typeof sites === "object" && !Array.isArray(sites);
  const [least, most] = isRange ? [sites.least ?? 0, sites.most ?? Infinity] : [sites as number, sites as number];
  const unknown = isRange && Object.keys(sites).find((key) => key !== "least" && key !== "most");
  if (unknown) throw invalid(`The number of sites has no setting "${unknown}". Use "least" and "most".`);
  for (const count of most === Infinity ? [least] : [least, most]) {
    if (Number.isInteger(count) && count >= 0) continue;
    throw invalid(`The number of sites is ${shown(count)}. Give a whole number, zero or more.`);
  }
  if (least > most) throw invalid(`At least ${least} and at most ${most} sites cannot both hold. Change one of them.`);
  return { least, most };
}

function invalid(message: string): ProblemError {
  return new ProblemError("invalid", message);
}
