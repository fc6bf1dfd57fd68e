/** Says why a chain has no plan: the product, the period and the limits that bind. */

import { ProblemError } from "../errors";
import { counted, numberText } from "../format";
import { attributeOf } from "../model/attributes";
import { difference } from "../model/totals";
import { joined, listOf } from "../phrases";
import { Clock, type Signal } from "../search/search";
import { SHUT } from "../sites/problem";
import type { Bottleneck } from "../sparse/bottleneck";
import { type Binding, findShortfall, type Shortfall } from "./bottleneck";
import { ARC } from "./expanded";
import { ALL, type IndexedChain } from "./indexed";
import { keysText, ownerText } from "./names";
import type { ChainProblem } from "./problem";
import { smallestClash } from "./rules/clash";
import type { IndexedRule } from "./rules/read";
import { ChainSearch } from "./search";

/** The longest that the flows may take to explain, and then the choice of sites and feeders. */
const SECONDS_FOR_FLOWS = 60;
const SECONDS_FOR_CHOICES = 5;

const SHIP_LESS = "give the demand a shortage cost, or ship as much as possible";

export async function explainNoPlan(problem: ChainProblem, signal?: Signal): Promise<ProblemError> {
  const { chain } = problem;
  const hasNoPlan = (changes: Partial<ChainProblem>): Promise<boolean> =>
    new ChainSearch({ ...problem, ...changes }, { signal }).hasNoPlan(SECONDS_FOR_CHOICES);
  if (problem.rules.length > 0 && !(await hasNoPlan({ rules: [] }))) {
    return explainClash(await smallestClash(problem.rules, (rules) => hasNoPlan({ rules })), problem);
  }
  const search = new ChainSearch({ ...problem, rules: [], elastic: true }, { signal });
  const found = await findShortfall(search.expanded, chain.periods, new Clock({ seconds: SECONDS_FOR_FLOWS, signal }));
  if (!found) return explainChoices(problem, search);
  const isForFill = found.places.some((place) => problem.minFill[place] !== undefined);
  const fault = found.requirement ? requirementText(chain, found) : demandText(chain, found);
  const limits = limitsText(chain, found.limits);
  const remedy = found.requirement
    ? `Lower it, or ${limits ? "ease one of those" : "add a route"}.`
    : `${limits ? "Ease one of those" : "Add a route or a supply"}, ${isForFill ? "or lower a least fill rate, which is what that need counts" : SHIP_LESS}.`;
  const cause = limits
    ? `That is because of ${limits}.`
    : found.requirement
      ? ""
      : "No open route brings any supply in time.";
  return infeasible([fault, cause, remedy], {
    ...bottleneckOf(chain, found),
    ...(isForFill && { canShipLess: false }),
  });
}

function explainClash(clash: readonly IndexedRule[], { wholeUnits }: ChainProblem): ProblemError {
  const titles = capitalised(
    joined(
      clash.map(({ title }) => title),
      "and",
    ),
  );
  const [kept, remedy] =
    clash.length === 1 ? ["be kept", "it"] : [`${clash.length === 2 ? "both" : "all"} be kept`, "one of them"];
  const within = `within the demand and the limits${wholeUnits ? ", in whole units" : ""}`;
  const message = `No plan exists. ${titles} cannot ${kept} ${within}. Ease ${remedy}.`;
  return new ProblemError("infeasible", message, { clashingRules: clash.map(({ index }) => index) });
}

/** "In March, Cola needs 4,200 and at most 3,900 can be made or stocked: 300 short." */
function demandText(chain: IndexedChain, { needed, shortfall, product, period, places, limits }: Shortfall): string {
  const keys = chain.named({}, product, period);
  const { names } = chain.outline;
  const isEverywhere = names.every((_, place) => places.includes(place) || !chain.hasDemand(place));
  const where = isEverywhere ? "" : ` at ${listOf(places, (place) => names[place])}`;
  const subject = keys.product
    ? `${keys.product} needs`
    : chain.products > 1
      ? "the products together need"
      : "the demand is";
  const isMaking = limits.every(
    ({ name }) => name.kind === "limit" && name.field !== "capacity" && name.field !== "throughput",
  );
  const most = `at most ${quantityText(difference(needed, shortfall))} can be ${isMaking && limits.length > 0 ? "made or stocked" : "delivered"}`;
  const sentence = `${subject} ${quantityText(needed)}${where} and ${most}: ${quantityText(shortfall)} short.`;
  return keys.period ? `In ${keys.period}, ${sentence}` : keys.product ? sentence : capitalised(sentence);
}

function requirementText(chain: IndexedChain, { requirement, shortfall, isSurplus }: Shortfall): string {
  const subject = limitsText(chain, [requirement!]);
  const amount = quantityText(shortfall);
  return isSurplus
    ? `Of ${subject}, ${amount} can be neither used nor kept.`
    : `${capitalised(subject)} cannot be kept: ${amount} short.`;
}

/** A limit that binds in several periods is named once, with its sum over them. */
function limitsText(chain: IndexedChain, limits: readonly Binding[]): string {
  const merged = new Map<string, Binding[]>();
  for (const limit of limits) {
    const key = JSON.stringify({ ...limit.name, period: undefined });
    merged.set(key, [...(merged.get(key) ?? []), limit]);
  }
  return listOf([...merged.values()], (same) => {
    const [{ name }] = same;
    const value = quantityText(same.reduce((total, limit) => total + limit.value, 0));
    if (name.kind === "shut site") return `${chain.outline.names[name.place]} being forced shut`;
    if (name.kind === "closing stock")
      return `the stock to end with${keysText(chain.named({}, name.product, ALL))} (${value})`;
    if (name.kind !== "limit") return "the rules on sites and suppliers";
    const periods = same.map((limit) => ("period" in limit.name ? limit.name.period : ALL)).sort((a, b) => a - b);
    const [first, last] = [periods[0], periods.at(-1)!].map((period) => chain.periodNames[period]);
    const isRun = periods.length > 2 && periods.at(-1)! - periods[0] === periods.length - 1;
    const period = isRun ? `${first} to ${last}` : first && listOf(periods, (at) => chain.periodNames[at]);
    const keys = keysText({ ...chain.named({}, name.product, ALL), period });
    const subject = `the ${attributeOf(name.field).noun} of ${ownerText(chain, name.field, name.owner)}`;
    return `${subject}${keys} (${value}${same.length > 1 ? " in all" : ""})`;
  });
}

function bottleneckOf(chain: IndexedChain, found: Shortfall): Bottleneck {
  const { needed, shortfall, requirement, limits } = found;
  const ownersOf = (...fields: string[]): number[] => {
    const names = [...(requirement ? [requirement] : []), ...limits].map(({ name }) => name);
    return [
      ...new Set(names.flatMap((name) => (name.kind === "limit" && fields.includes(name.field) ? name.owner : []))),
    ];
  };
  const bottleneck: Bottleneck = {
    kind: found.isSurplus ? "surplus" : "demand",
    places: [...new Set([...found.places, ...ownersOf("supply", "storage", "safetyStock", "openingStock")])].sort(
      (a, b) => a - b,
    ),
    capacities: ownersOf("capacity"),
    throughputs: ownersOf("throughput"),
    minimums: ownersOf("minimum"),
    needed,
    available: difference(needed, shortfall),
    shortfall,
    canShipLess: !requirement,
  };
  return chain.named(bottleneck, found.product, found.period);
}

/** The flows alone have a plan, so the number of sites, single sourcing or what an open site must hold is to blame. */
async function explainChoices(problem: ChainProblem, search: ChainSearch): Promise<ProblemError> {
  const { chain, sites, keepStock } = problem;
  const { candidates, state, least, most } = sites;
  const holdsStock = candidates.some((place) => chain.grids.safetyStock[place] !== undefined);
  const rules = [
    most < candidates.filter((place) => state[place] !== SHUT).length && `at most ${counted(most, "site")} open`,
    least > 0 && (holdsStock || keepStock) && `at least ${counted(least, "site")} open`,
    sites.singleSource && "one supplier for each customer",
    problem.wholeUnits && "whole units",
    holdsStock && "safety stock at each open site",
    keepStock && "as much stock at the end as at the start",
  ].filter((rule) => rule !== false);
  const given = rules.length > 0 ? ` with ${joined(rules, "and")}` : "";
  const closest = await search.serveMost(SECONDS_FOR_CHOICES).catch(() => undefined);
  const { kind, owner, product, period, network } = search.expanded;
  const flows = closest?.best?.flows ?? [];
  const short = [...kind.keys()].filter((arc) => kind[arc] === ARC.unserved && flows[arc] > 0);
  if (short.length === 0)
    return infeasible([`The demand, the minimums and the limits cannot all be kept${given}. Ease one of them.`]);
  short.sort((a, b) => period[a] - period[b]);
  const shortfalls = listOf(short, (arc) => {
    const keys = keysText(chain.named({}, product[arc], period[arc]));
    return `${chain.outline.names[owner[arc]]} is ${quantityText(flows[arc])} short${keys}`;
  });
  const bottleneck = bottleneckOf(chain, {
    needed: short.reduce((total, arc) => total + network.capacity[arc], 0),
    shortfall: closest!.loss,
    product: product[short[0]],
    period: period[short[0]],
    places: short.map((arc) => owner[arc]),
    limits: [],
  });
  const sentences = [`The demand cannot be met${given}.`, `In the closest plan found, ${shortfalls}.`];
  const canShipLess = short.every((arc) => problem.minFill[owner[arc]] === undefined);
  const remedy = `Ease a rule, raise a limit, ${canShipLess ? SHIP_LESS : "or lower a least fill rate"}.`;
  return infeasible([...sentences, remedy], { ...bottleneck, canShipLess });
}

const quantityText = (quantity: number): string => numberText(Number(quantity.toPrecision(10)));
const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function infeasible(sentences: readonly string[], bottleneck?: Bottleneck): ProblemError {
  return new ProblemError("infeasible", ["No plan exists.", ...sentences].filter(Boolean).join(" "), { bottleneck });
}
