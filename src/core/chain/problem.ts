/** A checked chain with the rules that the options add to it. */

import { ProblemError } from "../errors";
import { shown } from "../phrases";
import { siteProblem, type SiteProblem } from "../sites/problem";
import type { ChainOptions, SupplyChain } from "./chain";
import { IndexedChain } from "./indexed";
import { indexChain } from "./read";
import { type IndexedRule, indexRules } from "./rules/read";

const FLAGS = ["keepStock", "partLoads", "shipMost", "wholeUnits", "fair"] as const;

type Flags = Readonly<Record<(typeof FLAGS)[number], boolean>>;

export interface ChainProblem extends Flags {
  readonly chain: IndexedChain;
  /** The candidates, their forced states and their count. Its network is only the chain's outline. */
  readonly sites: SiteProblem;
  readonly rules: readonly IndexedRule[];
  /** By place. */
  readonly priority: readonly (number | undefined)[];
  readonly minFill: readonly (number | undefined)[];
  /** Set to explain why there is no plan: the demand that must be met, and only that, may then go unserved. */
  readonly elastic?: boolean;
  /** Set to price the demand: no limit may then be worked out from the demand as it stands. */
  readonly demandVaries?: boolean;
}

/** @throws ProblemError "invalid" or "too-large", or "infeasible" when the count and the forced sites contradict. */
export function chainProblem(given: SupplyChain, options: ChainOptions): ChainProblem {
  const { outline, productNames, periodNames, sizes, grids } = indexChain(given);
  const sites = siteProblem(outline, options);
  // The rules may have made sites of a table's sources.
  const chain = new IndexedChain(sites.network, productNames, periodNames, sizes, grids);
  const ofPlaces = (
    field: "priority" | "minFill",
    has: (value: number) => boolean,
    remedy: string,
  ): (number | undefined)[] =>
    given.places.map(({ name, [field]: value }, place) => {
      if (value == null || (Number.isFinite(value) && has(value))) return value ?? undefined;
      const fault = `The ${field === "minFill" ? "least fill rate" : field} of ${name} is ${shown(value)}. ${remedy}`;
      throw new ProblemError("invalid", fault, { networkPosition: { place, field } });
    });
  const priority = ofPlaces("priority", () => true, "Give a number, with 1 for those who are served first.");
  const minFill = ofPlaces("minFill", (value) => value >= 0 && value <= 1, "Give a fraction from 0 to 1.");
  return { chain, sites, rules: indexRules(given, chain, options.rules), priority, minFill, ...flagsOf(options) };
}

/** Whether the place's demand may go unmet even where it has no shortage cost. */
export function mayGoShort({ shipMost, fair, priority, minFill }: ChainProblem, place: number): boolean {
  return shipMost || fair || (priority[place] ?? minFill[place]) !== undefined;
}

/** @throws ProblemError "invalid" */
export function flagsOf(options: ChainOptions): Flags {
  const flags = FLAGS.map((name) => {
    const value: unknown = options[name] ?? false;
    if (typeof value === "boolean") return [name, value];
    throw new ProblemError("invalid", `${name} is ${shown(value)}. Use true or false.`);
  });
  return Object.fromEntries(flags);
}
