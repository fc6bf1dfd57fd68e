/** What if? Every kind of problem is edited as a network or a supply chain, by the names of its places, and the cells are only read. */
import type { ChainOptions, SupplyChain } from "../core/chain/chain";
import { ProblemError } from "../core/errors";
import type { NetworkPlan } from "../core/sparse/network";
import type { Objective } from "../core/problem";
import { applyEdits, hasNumber } from "../core/scenarios/apply";
import {
  type Base,
  choosesSites,
  solveBase,
  solveChainBase,
  solveChainCase,
  sweepEdits,
  sweepValues,
} from "../core/scenarios/cases";
import { PLACE_NUMBERS, type PlaceNumber, type Scenario, type Sweep } from "../core/scenarios/scenario";
import { movesTable, type TextTable } from "../report/analysis/moves";
import { movesIn, type ScenarioCase, scenarioSheet, warningsOf } from "../report/scenarios/scenario-sheet";
import { type NamedCase, type Subject, summaryTable } from "../report/scenarios/summary";
import { pointName, sweepSheet, sweepWarnings } from "../report/scenarios/sweep-sheet";
import { numberText } from "../report/words";
import type { Sheet } from "../report/sheet/sheet";
import type { Table } from "../input/labelled";
import { networkOfTable } from "../input/load/network/from-table";
import type { NetworkTable } from "../input/load/network/types";
import { CachedProblem } from "./formulas/cached-problem";
import type { Context } from "./context";
import type { Instance } from "./instance";
import { loadInstance, type TableRequest } from "./table";

/** The names that the pane offers for each kind of change. */
export interface WhatIfChoices {
  readonly objective?: Objective;
  readonly places: readonly string[];
  readonly senders: readonly string[];
  readonly receivers: readonly string[];
  /** These are empty unless the problem is a supply chain that has them. */
  readonly products: readonly string[];
  readonly periods: readonly string[];
  /** For each number of a place, the places that have it. */
  readonly holders: Readonly<Record<PlaceNumber, readonly string[]>>;
  /** Each limit of each rule. */
  readonly limits: readonly RuleLimit[];
}

export interface RuleLimit {
  readonly rule: number;
  readonly side: "atLeast" | "atMost";
  readonly label: string;
  readonly sentence: string;
  readonly isShare: boolean;
}

export interface WhatIfResult {
  readonly warnings: readonly string[];
  readonly tables: readonly TextTable[];
  readonly sheets: readonly Sheet[];
}

const networkOf = (instance: Instance): NetworkTable =>
  instance.kind === "table" ? networkOfTable(instance.table) : instance;

function limitsOf({ stated = [] }: NetworkTable): RuleLimit[] {
  return stated.flatMap(({ text, sentence, parts: [part] }, rule) =>
    (["atLeast", "atMost"] as const).flatMap((side) => {
      const label = `The ${side === "atLeast" ? "least" : "most"} in "${text.name ?? sentence.slice(0, -1)}"`;
      return part[side] === undefined ? [] : { rule, side, label, sentence, isShare: part.measure === "share" };
    }),
  );
}

export async function whatIfChoices(context: Context, request: TableRequest): Promise<WhatIfChoices> {
  const source = networkOf(await loadInstance(context, request));
  const { network, chain } = source;
  const { places, routes, objective, products = [], periods = [] }: SupplyChain = chain ?? network;
  const [from, to] = [new Set(routes.map((route) => route.from)), new Set(routes.map((route) => route.to))];
  const names = places.map(({ name }) => name);
  const holdersOf = (number: PlaceNumber): string[] =>
    // A place that stands at 0 can still be given an amount.
    names.filter((_, at) => hasNumber(places[at], number) || (places[at][number] === 0 && number !== "unitCost"));
  return {
    objective,
    limits: limitsOf(source),
    places: names,
    products: products.map(({ name }) => name),
    periods,
    senders: names.filter((name) => from.has(name)),
    receivers: names.filter((name) => to.has(name)),
    holders: Object.fromEntries(PLACE_NUMBERS.map((number) => [number, holdersOf(number)])) as Record<
      PlaceNumber,
      string[]
    >,
  };
}

/** The optimal plan that Solve writes for a table, on the routes of the table's network. */
function planOfTable(table: Table): NetworkPlan {
  const problem = new CachedProblem(table);
  const { total, shipments, unusedSupply, unmetDemand } = problem.optimumOrPartialPlan();
  const { costs, demand } = table.problem;
  const shipped = new Map(
    shipments.map(({ source, destination, quantity }) => [source * demand.length + destination, quantity]),
  );
  const flows = costs.flatMap((row, source) =>
    Array.from(row).flatMap((cost, destination) =>
      cost === null ? [] : [shipped.get(source * demand.length + destination) ?? 0],
    ),
  );
  const none = (side: readonly number[]): number[] => side.map(() => 0);
  return {
    total,
    flows,
    unusedSupply: [...unusedSupply, ...none(unmetDemand)],
    unmetDemand: [...none(unusedSupply), ...unmetDemand],
  };
}

function chainOptions({ policy }: NetworkTable, { options }: TableRequest): ChainOptions {
  return { ...options.siteRules, keepStock: options.keepStock, partLoads: options.partLoads, ...policy };
}

async function loadSubject(context: Context, request: TableRequest): Promise<Subject & { readonly base: Base }> {
  const instance = await loadInstance(context, request);
  const table = networkOf(instance);
  const rules = request.options.siteRules ?? {};
  context.report({ stage: "Solving the base" });
  if (table.chain)
    return {
      table,
      base: await solveChainBase(table.chain, chainOptions(table, request)),
    };
  const known =
    instance.kind === "table" && !choosesSites(table.network, rules) ? planOfTable(instance.table) : undefined;
  return { table, base: await solveBase(table.network, rules, known) };
}

/**
 * The pane also shows the moves of the last scenario. `isLastNew` says that the user has just stated that one. A change
 * in it that cannot be made is then an error, so that it is mended before it is saved.
 */
export async function scenarios(
  context: Context,
  request: { table: TableRequest; scenarios: readonly Scenario[]; isLastNew?: boolean },
): Promise<WhatIfResult> {
  if (request.scenarios.length === 0) throw new ProblemError("invalid", "Choose a change first.");
  const subject = await loadSubject(context, request.table);
  if (request.isLastNew) applyEdits(subject.base.network, request.scenarios[request.scenarios.length - 1].edits);
  const cases: ScenarioCase[] = [];
  for (const scenario of request.scenarios) {
    context.report({ stage: `Solving ${scenario.name}`, fraction: cases.length / request.scenarios.length });
    cases.push({ ...scenario, ...(await subject.base.solve(scenario.edits, true)) });
  }
  const { name, plan } = cases[cases.length - 1];
  const moves = plan ? movesIn(subject, plan) : [];
  return {
    warnings: warningsOf(subject, cases),
    tables: [
      summaryTable(subject, "Scenario", cases),
      ...(moves.length > 0 ? [movesTable(`What moves: ${name}`, moves)] : []),
    ],
    sheets: [scenarioSheet(subject, cases)],
  };
}

export async function sweep(context: Context, request: { table: TableRequest; sweep: Sweep }): Promise<WhatIfResult> {
  const edits = sweepEdits(request.sweep);
  const subject = await loadSubject(context, request.table);
  // A fault in the question itself would be the same at every point, so it is raised once, before any is solved.
  for (const end of [edits[0], edits[edits.length - 1]]) applyEdits(subject.base.network, [end]);
  const points: NamedCase[] = [];
  for (const edit of edits) {
    context.report({
      stage: `Solved ${points.length} of ${edits.length} points`,
      fraction: points.length / edits.length,
    });
    points.push({ name: pointName(edit), ...(await subject.base.solve([edit], false)) });
  }
  return {
    warnings: sweepWarnings(subject, points),
    tables: [summaryTable(subject, "Value", points)],
    sheets: [sweepSheet(subject, request.sweep.target, points)],
  };
}

/** `limit` is a place among the `limits` of the choices. A share's range is in percent, and a count's points are rounded. */
export async function ruleSweep(
  context: Context,
  request: { table: TableRequest; limit: number; range: Pick<Sweep, "first" | "last" | "points"> },
): Promise<WhatIfResult> {
  const exact = sweepValues(request.range);
  const subject = await loadSubject(context, request.table);
  const { table, base } = subject;
  const limit = limitsOf(table)[request.limit];
  if (!limit) throw new ProblemError("invalid", "The rules have changed. Choose the limit again.");
  const { rule, side, isShare } = limit;
  const { measure } = table.stated![rule].parts[0];
  const values = typeof measure === "object" && "count" in measure ? [...new Set(exact.map(Math.round))] : exact;
  const points: NamedCase[] = [];
  for (const value of values) {
    context.report({
      stage: `Solved ${points.length} of ${values.length} points`,
      fraction: points.length / values.length,
    });
    const rules = table.stated!.flatMap(({ parts }, at) =>
      at === rule ? parts.map((part) => ({ ...part, [side]: isShare ? value / 100 : value })) : parts,
    );
    const name = numberText(value) + (isShare ? "%" : "");
    points.push({ name, ...(await solveChainCase(base.network, { ...chainOptions(table, request.table), rules })) });
  }
  return {
    warnings: sweepWarnings(subject, points),
    tables: [summaryTable(subject, "Limit", points)],
    sheets: [sweepSheet(subject, limit.label, points)],
  };
}
