/**
 * Parametric analysis of a problem with groups and no decisions. A change, such as more room in a group, is a further
 * column of the master programme (master.ts), and HiGHS goes on from the optimal basis.
 *
 * The loss is convex and piecewise linear in the amount of the change. With the column fixed at a small step, its reduced
 * cost is the slope of the first piece, even where the optimum is degenerate. With the column free, and paid a little
 * more than that slope, it runs to the end of that piece.
 */

import { SolverError } from "../../errors";
import { type HighsModel, withHighs } from "../../linear/highs";
import { ModelBuilder } from "../../linear/model";
import { Clock } from "../../search/search";
import { withoutCrumbs } from "../formulation";
import { FEW, type GroupedNetwork, loadOf, typicalCost } from "../problem";
import { type Entries, Master } from "./master";
import { optimiseMaster, STATUS } from "./sift";
import { type Split, splitSinks, tollOf } from "./sinks";
import { estimatePrices } from "./tolls";

/** The fraction to which the programme's flows and prices are good. */
export const PROGRAMME_PRECISION = 1e-10;
/** The small step, as a fraction of the smallest usual demand, and the little more, as one of the costs. */
const STEP = 1e-4;
const PREMIUM = 1e-7;
/** A run of HiGHS has an overhead of about this many rows and columns. */
const LEAST_WORK = 100;

export interface Change {
  /** What one unit of it pays directly, and what it adds to the programme's rows. */
  readonly cost: number;
  readonly entries: Entries;
  /** Set where it reaches a sink by one arc only. The rate is still exact, but may hold for longer than is found. */
  readonly isPartial?: boolean;
  readonly most?: number;
}

export interface Margin {
  /** What each unit adds to the loss, which is Infinity if no plan could take it, and for how many units. */
  readonly rate: number;
  readonly units: number;
}

/** Solves the problem, which must have an optimum, and hands it to `work` while HiGHS still holds the basis. */
export async function withParametric<T>(problem: GroupedNetwork, work: (programme: Parametric) => T): Promise<T> {
  const sifted = splitSinks(problem);
  for (const isWhole of sifted.demand.length > FEW.sinks ? [false, true] : [true]) {
    const split = isWhole ? splitSinks(problem, false) : sifted;
    const master = new Master(split, estimatePrices(split));
    const done = await withHighs(new ModelBuilder().build(), (loaded) => {
      master.load(loaded);
      if (isWhole) master.addCoreArcs(loaded);
      else optimiseMaster(master, loaded, new Clock({}));
      master.stopConjuring(loaded);
      if (optimiseMaster(master, loaded, new Clock({})) !== STATUS.optimal) return undefined;
      return { result: work(new Parametric(split, master, loaded)) };
    });
    if (done) return done.result;
  }
  throw failure();
}

export class Parametric {
  readonly flows: Float64Array;
  /** By node and by group, optimal duals, and by arc its cost with the tolls of its groups. */
  readonly potentials: Float64Array;
  readonly tolls: Float64Array;
  readonly tolledCosts: Float64Array;
  /** The rows and columns of every run so far. */
  work = 0;

  private readonly step: number;
  private readonly typical: number;
  /** For a sink: the arc that brings it most, by which any change reaches it. */
  private readonly mainArc: Int32Array;
  /** Many sinks draw on one node, so the answers are kept, without the direct cost. */
  private readonly rates = new Map<string, number>();
  private readonly margins = new Map<string, Margin>();

  constructor(
    readonly split: Split,
    private readonly master: Master,
    private readonly loaded: HighsModel,
  ) {
    const { problem } = split;
    const { from, to, cost, demand } = problem.network;
    const flows = (this.flows = withoutCrumbs(problem, master.flows(loaded.getSolution().colValue)!));
    const { nodes, groups } = master.duals(loaded);
    this.potentials = nodes;
    this.tolls = groups;
    this.tolledCosts = cost.map((own, arc) => own + tollOf(split, arc, groups));
    this.mainArc = new Int32Array(demand.length).fill(-1);
    for (const arc of split.arc) {
      const sink = to[arc];
      if (this.mainArc[sink] >= 0 && flows[arc] <= flows[this.mainArc[sink]]) continue;
      this.mainArc[sink] = arc;
      nodes[sink] = nodes[from[arc]] + this.tolledCosts[arc];
    }
    const demands = demand.filter((amount) => amount > 0).sort();
    this.step = STEP * (demands[demands.length >> 4] ?? 1);
    this.typical = typicalCost(problem);
  }

  loadOf(group: number): number {
    return loadOf(this.split.problem.groups[group], this.flows);
  }

  roomIn(group: number): Change {
    return { cost: 0, entries: [[group, -1]] };
  }

  /** A unit more on an arc, whatever its own limits. At a sink it takes the place of a unit on the main arc. */
  flowOn(arc: number): Change {
    const { to, cost } = this.split.problem.network;
    const main = this.mainArc[to[arc]];
    const entries = this.master.entriesOf(arc);
    if (main < 0) return { cost: cost[arc], entries };
    return { cost: cost[arc] - cost[main], entries: [...entries, ...scaled(this.master.entriesOf(main), -1)] };
  }

  /** A unit more of demand. Undefined for a sink whose main arc is a route that is full. */
  demandAt(node: number): Change | undefined {
    const { from, cost, capacity, supply } = this.split.problem.network;
    const main = this.mainArc[node];
    if (main < 0) return { cost: 0, entries: [[this.master.rowOfNode[node], -1]] };
    const most = capacity[main] - this.flows[main];
    if (most < this.step && supply[from[main]] !== Infinity) return undefined;
    return { cost: cost[main], entries: this.master.entriesOf(main), isPartial: true, most };
  }

  /** The loss for each unit of the change, or of its opposite. */
  rateOf({ cost, entries }: Change, direction: 1 | -1): number {
    return direction * cost + this.slopeOf(scaled(entries, direction));
  }

  /** `bound` is a rate that the true one is not below. It is usually the true one, which one run then shows. */
  marginOf({ cost, entries, most = Infinity }: Change, bound: number): Margin {
    const key = String(entries);
    let margin = this.margins.get(key);
    if (!margin) {
      margin = { rate: bound - cost, units: this.reachOf(entries, bound - cost) };
      if (margin.units < this.step) {
        const rate = this.slopeOf(entries);
        margin = { rate, units: rate === Infinity ? 0 : this.reachOf(entries, rate) };
      }
      this.margins.set(key, margin);
    }
    return { rate: cost + margin.rate, units: Math.min(most, margin.units) };
  }

  private slopeOf(entries: Entries): number {
    const key = String(entries);
    if (!this.rates.has(key)) {
      const found = this.probe(entries, 0, this.step, this.step);
      this.rates.set(key, found ? found.reducedCost : Infinity);
    }
    return this.rates.get(key)!;
  }

  private reachOf(entries: Entries, rate: number): number {
    const found = this.probe(entries, -rate - PREMIUM * (this.typical + Math.abs(rate)), 0, Infinity);
    return found ? found.amount : Infinity;
  }

  /** Undefined if the programme has no optimum with that column. */
  private probe(
    entries: Entries,
    cost: number,
    least: number,
    most: number,
  ): ReturnType<Master["readColumn"]> | undefined {
    const { master, loaded } = this;
    const column = master.addColumn(loaded, entries, cost, least, most);
    const status = optimiseMaster(master, loaded, new Clock({}));
    if (!Object.values(STATUS).includes(status!)) throw failure();
    const found = status === STATUS.optimal ? master.readColumn(loaded, column) : undefined;
    loaded.changeColBounds(column, 0, 0);
    const { numRows, numCols } = loaded.getDimensions();
    this.work += LEAST_WORK + numRows + numCols;
    return found;
  }
}

const scaled = (entries: Entries, factor: number): Entries => entries.map(([row, value]) => [row, factor * value]);

function failure(): SolverError {
  return new SolverError("failed", "HiGHS could not work out the prices. Look for numbers of very different sizes.");
}
