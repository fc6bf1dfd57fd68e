/** Searches an expanded chain, and lets out only the plans that pass the last gate. */

import { ProblemError } from "../errors";
import { charging } from "../groups/extension";
import { optimise } from "../groups/optimise";
import type { GroupedNetwork, GroupedPlan } from "../groups/problem";
import { GroupedSearch } from "../groups/search";
import { listOf } from "../phrases";
import { Clock } from "../search/search";
import type { ChainOptions, ChainPlan } from "./chain";
import { checkChainPlan } from "./check";
import { contract } from "./contract";
import { expand } from "./expand";
import { ARC, type Expanded } from "./expanded";
import { keysText, ownerText } from "./names";
import type { ChainProblem } from "./problem";
import { lossBeyondReach, statedLoss } from "./reach";
import { tiersOf } from "./shortage/claims";
import { type Shared, shareShortage } from "./shortage/share";

export type SearchLimits = Pick<ChainOptions, "seconds" | "signal" | "onProgress">;

export class ChainSearch {
  readonly expanded: Expanded;
  /** After `run`: the problem whose total was minimised, which may extend the expanded one, and its best plan. */
  settled?: { readonly problem: GroupedNetwork; readonly plan: GroupedPlan };
  private readonly checked = new WeakMap<GroupedPlan, ChainPlan>();

  constructor(
    private readonly problem: ChainProblem,
    private readonly limits: SearchLimits,
  ) {
    this.expanded = expand(problem);
  }

  /** The best plan, or `null` if it is proved that there is none. */
  async run(): Promise<ChainPlan | null> {
    const { expanded, limits } = this;
    const { onProgress } = limits;
    const clock = new Clock(limits);
    const tiers = tiersOf(this.problem, expanded);
    const sharing = { tiers, fair: this.problem.fair, clock, search: this.search.bind(this) };
    const shared: Shared | null =
      tiers.length > 0 ? await shareShortage(expanded, sharing) : { problem: expanded, isProved: true };
    if (!shared) return null;
    const report = onProgress && ((soFar: GroupedSearch) => onProgress(this.planOf(soFar, shared.isProved)));
    const search = await this.search(shared.problem, clock.secondsLeft, shared.start, report);
    if (!search.best) return null;
    this.settled = { problem: shared.problem, plan: search.best };
    return this.planOf(search, shared.isProved);
  }

  /** Searches for the plan that leaves the least demand unserved, whatever that costs. */
  serveMost(seconds: number): Promise<GroupedSearch> {
    const { kind } = this.expanded;
    return this.search(
      charging(
        this.expanded,
        [...kind.keys()].filter((arc) => kind[arc] === ARC.unserved),
      ),
      seconds,
    );
  }

  /** Whether it is proved, within the time, that there is no plan at all. */
  async hasNoPlan(seconds: number): Promise<boolean> {
    const search = await this.search(charging(this.expanded, []), seconds).catch(() => undefined);
    return search?.bound === Infinity;
  }

  /** Afterwards the search has a plan, or the proof that there is none. */
  private async search(
    problem: GroupedNetwork,
    seconds: number,
    start?: GroupedPlan,
    onProgress?: (soFar: GroupedSearch) => void,
  ): Promise<GroupedSearch> {
    const search = new GroupedSearch(problem, {
      seconds,
      signal: this.limits.signal,
      check: (plan) => this.check(plan),
      onProgress,
    });
    if (start) search.offer(start);
    try {
      await optimise(search);
    } catch (error) {
      throw error instanceof ProblemError && error.cycle ? this.unbounded(error.cycle) : error;
    }
    if (!search.best && search.bound < Infinity) throw search.failure();
    return search;
  }

  private check(plan: GroupedPlan): void {
    const { problem, expanded } = this;
    const total =
      problem.chain.sign * statedLoss(expanded, { ...plan, flows: plan.flows.subarray(0, expanded.kind.length) }) + 0;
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
