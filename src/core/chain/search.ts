/** Searches an expanded chain, and lets out only the plans that pass the last gate. */

import { ProblemError } from "../errors";
import { optimise } from "../groups/optimise";
import { type GroupedNetwork, type GroupedPlan } from "../groups/problem";
import { GroupedSearch } from "../groups/search";
import { listOf } from "../phrases";
import type { ChainOptions, ChainPlan } from "./chain";
import { checkChainPlan } from "./check";
import { contract } from "./contract";
import { expand } from "./expand";
import { ARC, type Expanded } from "./expanded";
import { keysText, ownerText } from "./names";
import type { ChainProblem } from "./problem";
import { lossBeyondReach, statedLoss } from "./reach";

export type SearchLimits = Pick<ChainOptions, "seconds" | "signal" | "onProgress">;

export class ChainSearch {
  readonly expanded: Expanded;
  private readonly checked = new WeakMap<GroupedPlan, ChainPlan>();

  constructor(
    private readonly problem: ChainProblem,
    private readonly limits: SearchLimits,
  ) {
    this.expanded = expand(problem);
  }

  /** The best plan, or `null` if it is proved that there is none. */
  async run(): Promise<ChainPlan | null> {
    const { expanded } = this;
    const { seconds = Infinity, onProgress } = this.limits;
    const deadline = Date.now() + 1000 * seconds;
    const most = expanded.kind.includes(ARC.unserved) ? await this.serveMost(seconds / 2) : undefined;
    if (most && most.bound === Infinity) return null;
    const report = (search: GroupedSearch): ChainPlan => this.planOf(search, most?.isProved ?? true);
    const search = new GroupedSearch(most?.best ? servingAsMuch(expanded, most.best) : expanded, {
      seconds: Math.max(0, deadline - Date.now()) / 1000,
      signal: this.limits.signal,
      check: (plan) => this.check(plan),
      onProgress: onProgress && ((soFar) => onProgress(report(soFar))),
    });
    if (most?.best) search.offer(most.best);
    await this.finish(search);
    return search.best ? report(search) : null;
  }

  /** Searches for the plan that leaves the least demand unserved, whatever that costs. */
  async serveMost(seconds: number): Promise<GroupedSearch> {
    const { network, decisions, kind } = this.expanded;
    const counting = {
      ...this.expanded,
      network: { ...network, cost: network.cost.map((_, arc) => Number(kind[arc] === ARC.unserved)) },
      decisions: decisions.map((decision) => ({ ...decision, cost: 0 })),
    };
    const search = new GroupedSearch(counting, {
      seconds,
      signal: this.limits.signal,
      check: (plan) => this.check(plan),
    });
    await this.finish(search);
    return search;
  }

  /** Afterwards the search has a plan, or the proof that there is none. */
  private async finish(search: GroupedSearch): Promise<void> {
    try {
      await optimise(search);
    } catch (error) {
      throw error instanceof ProblemError && error.cycle ? this.unbounded(error.cycle) : error;
    }
    if (!search.best && search.bound < Infinity) throw search.failure();
  }

  private check(plan: GroupedPlan): void {
    const { problem, expanded } = this;
    const total = problem.chain.sign * statedLoss(expanded, plan) + 0;
    const contracted = { status: "optimal" as const, total, bound: total, ...contract(problem, expanded, plan) };
    checkChainPlan(problem, contracted);
    this.checked.set(plan, contracted);
  }

  private planOf(search: GroupedSearch, servesMost: boolean): ChainPlan {
    const plan = this.checked.get(search.best!)!;
    const bound = search.isProved
      ? plan.total
      : this.problem.chain.sign * (search.bound + lossBeyondReach(this.expanded)) + 0;
    return { ...plan, status: search.isProved && servesMost ? "optimal" : "stopped", bound };
  }

  private unbounded(arcs: readonly number[]): ProblemError {
    const { chain } = this.problem;
    const { kind, owner, product, period } = this.expanded;
    const ownersOf = (wanted: number): number[] => arcs.filter((arc) => kind[arc] === wanted).map((arc) => owner[arc]);
    const cycle = ownersOf(ARC.shipment);
    const [maker] = ownersOf(ARC.production);
    const way = listOf(cycle, (route) => ownerText(chain, "cost", route));
    const keys = keysText(chain.named({}, product[arcs[0]], Math.min(...arcs.map((arc) => period[arc]))));
    const journey =
      maker === undefined
        ? `sent round ${way}`
        : `made at ${chain.outline.names[maker]}${way && `, sent from ${way}`} and kept in stock`;
    const message =
      `There is no best plan${keys}. Each unit ${journey} ${chain.sign < 0 ? "earns" : "saves"} more than it costs, ` +
      "and nothing limits how many. Check the signs of those costs, or add a limit on the way.";
    return new ProblemError("unbounded", message, { cycle });
  }
}

/** The problem whose plans leave no more unserved than this one does. */
function servingAsMuch(expanded: Expanded, { flows }: GroupedPlan): GroupedNetwork {
  const { blocks, groups, decisions, kind } = expanded;
  const arcs = blocks.map(({ firstArc }) => kind.indexOf(ARC.allUnserved, firstArc));
  // Products that share nothing each have their own least, and so stay apart.
  const sets = groups.length + decisions.length === 0 ? arcs.map((arc) => [arc]) : [arcs];
  const limits = sets.map((set) => {
    const upper = set.reduce((total, arc) => total + flows[arc], 0);
    return { arcs: set, weights: set.map(() => 1), terms: [], lower: -Infinity, upper };
  });
  return { ...expanded, groups: [...groups, ...limits] };
}
