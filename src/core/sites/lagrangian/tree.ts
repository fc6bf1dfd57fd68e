/**
 * Branch and bound over the sites, after Görtz and Klose (INFORMS Journal on Computing, 2012): the
 * bound is Lagrangian, and the averaged solutions of the relaxation choose the site to branch on. Plans come from
 * solving the flows for the sites that the relaxation opens. Their method is for one stage, and here a warehouse has a
 * price as a customer does, which takes it to a network of any depth.
 *
 * The bound ignores single sourcing. Under it, a node with every site decided is an assignment problem for HiGHS.
 */

import { Heap } from "../../sparse/heap";
import { searchWithHighs } from "../mip";
import { feedersOf, fixedCostOf } from "../plan";
import { FREE, OPEN, SHUT } from "../problem";
import type { Search } from "../search";
import { ascend } from "./ascent";
import { assignCustomers } from "./assignment";
import { Relaxation } from "./relaxation";
import { NONE, type Market } from "./market";

interface TreeNode {
  readonly bound: number;
  readonly state: Int8Array;
  /** The parent's prices, to start from. */
  readonly prices: Float64Array;
}

const ROOT_ROUNDS = 12;
const ROOT_EFFORT = { patience: 50, progress: 0.002, mostSteps: 100 };
const NODE_EFFORT = { patience: 10, progress: 0.1, mostSteps: 400 };

/** An assignment problem counts as this many steps of work. */
const STEPS_FOR_HIGHS = 2000;

/** When the waiting nodes hold this many bytes, new ones are searched depth first, which needs no more. */
const MOST_QUEUED_BYTES = 200e6;

export class Tree {
  /** How many steps of ascent the search has taken, as a measure of work that is the same on every machine. */
  private steps = 0;

  private readonly relaxation: Relaxation;
  /** The waiting nodes' numbers by their bounds, and the node for each number. */
  private readonly queue = new Heap(64);
  private readonly queued = new Map<number, TreeNode>();
  private numbered = 0;
  private readonly stack: TreeNode[] = [];
  /** The loss, with split deliveries allowed, of each set of sites that has been tried. */
  private readonly tried = new Map<string, number>();
  /** The least bound of the nodes that HiGHS could not finish. */
  private unsettled = Infinity;

  constructor(
    private readonly search: Search,
    private readonly market: Market,
  ) {
    this.relaxation = new Relaxation(market);
  }

  /** Finds the first good plans and the first strong bound. */
  async start(): Promise<void> {
    const { search, market } = this;
    const state = market.state.slice();
    if (market.most === market.state.subarray(0, market.candidates).filter((forced) => forced !== SHUT).length) {
      // With no upper limit on the count, a site that costs nothing can do no harm.
      state.set(state.map((forced, site) => (forced === FREE && market.fixedCost[site] <= 0 ? OPEN : forced)));
    }
    let prices: Float64Array = market.floor.map((floor, buyer) =>
      Math.max(floor, market.arcCost[market.firstArc[buyer]] ?? 0),
    );
    for (let round = 0, last = -Infinity; round < ROOT_ROUNDS && !search.isOver; round++) {
      const ascent = ascend(market, this.relaxation, state, prices, { ...ROOT_EFFORT, cutoff: search.cutoff });
      prices = ascent.prices;
      search.raiseBound(Math.min(ascent.bound, search.loss));
      if (search.isOver) return;
      this.tryPrices(prices, state);
      if (search.best && ascent.bound - last < 0.01 * (search.loss - ascent.bound)) break;
      last = ascent.bound;
      await search.rest();
    }
    this.add({ bound: search.bound, state, prices });
  }

  /** Searches until the gap is closed, the search is stopped, or it has taken `mostSteps`. */
  async branch(mostSteps: number): Promise<void> {
    const { search, queue, stack } = this;
    while (!search.isOver && this.steps < mostSteps) {
      const node = stack.pop() ?? this.dequeue();
      if (!node) return;
      if (node.bound < search.cutoff) await (node.state.includes(FREE) ? this.expand(node) : this.settle(node));
      const leastQueued = queue.length > 0 ? queue.keys[0] : Infinity;
      search.raiseBound(Math.min(leastQueued, this.unsettled, search.loss, ...stack.map(({ bound }) => bound)));
      await search.rest();
    }
  }

  private expand(node: TreeNode): void {
    const { search, market, relaxation } = this;
    const state = node.state.slice();
    const ascent = ascend(market, relaxation, state, node.prices, { ...NODE_EFFORT, cutoff: search.cutoff });
    const { prices, openness } = ascent;
    this.steps += ascent.steps + 1;
    if (ascent.bound >= search.cutoff) return;
    this.tryPrices(prices, state);

    const bound = Math.max(node.bound, ascent.bound);
    let branch = { site: -1, score: -Infinity, ifOpen: bound, ifShut: bound };
    for (let site = 0; site < market.candidates; site++) {
      if (state[site] !== FREE) continue;
      const [ifOpen, ifShut] = [OPEN, SHUT].map((forced) => {
        state[site] = forced;
        return Math.max(bound, relaxation.choose(state));
      });
      if (Math.min(ifOpen, ifShut) >= search.cutoff) return;
      state[site] = ifOpen >= search.cutoff ? SHUT : ifShut >= search.cutoff ? OPEN : FREE;
      // Deciding a large site that is half open moves both bounds most.
      const score = (openness[site] * (1 - openness[site]) + 1e-6) * market.capacity[site];
      if (state[site] === FREE && score > branch.score) branch = { site, score, ifOpen, ifShut };
    }
    if (branch.site < 0) return this.add({ bound, state, prices });
    const child = (forced: number): Int8Array => state.map((same, site) => (site === branch.site ? forced : same));
    this.add({ bound: branch.ifShut, state: child(SHUT), prices });
    this.add({ bound: branch.ifOpen, state: child(OPEN), prices });
  }

  private add(node: TreeNode): void {
    const bytes = this.queue.length * (node.prices.byteLength + node.state.byteLength + 500);
    if (bytes >= MOST_QUEUED_BYTES || this.stack.length > 0) return void this.stack.push(node);
    this.queued.set(this.numbered, node);
    this.queue.push(this.numbered++, node.bound);
  }

  private dequeue(): TreeNode | undefined {
    const number = this.queue.length > 0 ? this.queue.pop() : -1;
    const node = this.queued.get(number);
    this.queued.delete(number);
    return node;
  }

  /** Deals with a node that has no site left to decide. */
  private async settle(node: TreeNode): Promise<void> {
    const { search, market } = this;
    if (this.relaxation.solve(node.prices, node.state) >= search.cutoff) return;
    const loss = this.trySites(this.relaxation.chosen);
    if (loss >= search.cutoff) return;
    if (loss > node.bound) return this.add({ ...node, bound: loss });
    const state = search.problem.state.slice();
    for (let site = 0; site < market.candidates; site++) state[market.placeOfSite[site]] = node.state[site];
    const bound = await searchWithHighs(search, { ...search.problem, state });
    this.steps += STEPS_FOR_HIGHS;
    if (bound < search.cutoff) this.unsettled = Math.min(this.unsettled, Math.max(bound, node.bound));
  }

  /** Tries the sites that the relaxation opens at these prices, and leaves it solved at them. */
  private tryPrices(prices: Float64Array, state: Int8Array): void {
    this.relaxation.solve(prices, state);
    this.trySites(this.relaxation.chosen);
  }

  private trySites(chosen: Uint8Array): number {
    const { search, market } = this;
    const { problem } = search;
    const key = chosen.join("");
    let loss = this.tried.get(key);
    if (loss !== undefined) return loss;
    const open = new Uint8Array(problem.state.length).fill(1);
    market.placeOfSite.forEach((place, site) => place !== NONE && (open[place] = chosen[site]));
    const plan = search.tryChoice({ open });
    loss = plan ? problem.sign * plan.total + fixedCostOf(problem, open) : Infinity;
    if (plan && problem.singleSource && loss < search.cutoff) {
      const choice = assignCustomers(market, open, feedersOf(problem.network, plan.flows).feeder);
      if (choice) search.tryChoice(choice);
    }
    this.tried.set(key, loss);
    return loss;
  }
}
