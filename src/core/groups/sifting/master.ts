/** The restricted master programme of sift.ts, as it grows inside HiGHS. */

import type { HighsModel } from "../../linear/highs";
import { unitFor } from "../../linear/units";
import { typicalCost } from "../problem";
import { Batch } from "./batch";
import { type Split, tollOf } from "./sinks";
import type { Prices } from "./tolls";

/** An arc starts with a column if its estimated reduced cost is under this fraction of a typical cost. */
const NEAR = 0.05;
/** An arc pays if it saves more than this fraction of a typical cost. */
const PAYS = 1e-9;
/** The keys alone may not fit the limits, so goods can be conjured up at this many times the largest cost. */
const PROHIBITIVE = 100;

/** What a unit of a column adds to each row. */
export type Entries = readonly (readonly [row: number, value: number])[];

/** Its rows are the groups, the core's nodes and then some sinks. Its columns are the conjured goods, and then arcs. */
export class Master {
  /** Powers of two, which keep the numbers in the range that the solver's tolerances suit. */
  private readonly quantityUnit: number;
  private readonly costUnit: number;
  private readonly typical: number;
  /** It is -1 for a source or a sink. */
  readonly rowOfNode: Int32Array;
  /** By sink: the place of its key among the sinks' arcs, the column of its first move, and its row. The last two may be -1. */
  private readonly key: Int32Array;
  private readonly firstMove: Int32Array;
  private readonly rowOfSink: Int32Array;
  /** By place among the sinks' arcs: its column, or -1. */
  private readonly columnOf: Int32Array;
  /** By place among the core's arcs, likewise. */
  private readonly coreColumnOf: Int32Array;
  /** The first columns are those that conjure up goods. */
  private conjured = 0;
  private columns = 0;
  private rows: number;

  constructor(
    private readonly split: Split,
    private readonly estimate: Prices,
  ) {
    const { network, groups } = split.problem;
    const { demand, first } = split;
    this.typical = typicalCost(split.problem);
    this.quantityUnit = unitFor(demand.slice().sort()[demand.length >> 1], 1, 1e3);
    this.costUnit = unitFor(this.typical, 1, 1e3);
    this.rows = groups.length;
    this.rowOfNode = Int32Array.from(network.supply, (supply, node) =>
      supply === Infinity || split.isSink[node] ? -1 : this.rows++,
    );
    this.firstMove = new Int32Array(demand.length).fill(-1);
    this.rowOfSink = new Int32Array(demand.length).fill(-1);
    this.columnOf = new Int32Array(split.arc.length).fill(-1);
    this.coreColumnOf = new Int32Array(split.coreArcs.length).fill(-1);
    this.key = this.firstMove.map((_, sink) => {
      let best = first[sink];
      for (let at = best + 1; at < first[sink + 1]; at++)
        if (this.priceOf(at, estimate) < this.priceOf(best, estimate)) best = at;
      return best;
    });
  }

  load(loaded: HighsModel): void {
    const { split, quantityUnit, costUnit, rowOfNode } = this;
    const { network, groups } = split.problem;
    const { cost, demand } = network;
    const taken = new Float64Array(this.rows);
    const keyed = new Batch();
    split.demand.forEach((amount, sink) => {
      const at = this.key[sink];
      if (rowOfNode[split.tail[at]] >= 0) taken[rowOfNode[split.tail[at]]] -= amount;
      this.forGroups(split.arc[at], (group, weight) => (taken[group] += weight * amount));
    });
    groups.forEach(({ lower, upper }, group) =>
      keyed.end((lower - taken[group]) / quantityUnit, (upper - taken[group]) / quantityUnit),
    );
    rowOfNode.forEach((row, node) => {
      if (row >= 0) keyed.end((demand[node] - taken[row]) / quantityUnit, (demand[node] - taken[row]) / quantityUnit);
    });
    keyed.addTo(loaded, "csr");

    const columns = new Batch();
    const prohibitive = PROHIBITIVE * cost.reduce((largest, own) => Math.max(largest, Math.abs(own)), this.typical);
    const conjure = (row: number, sign: number): void => {
      columns.put(row, sign);
      columns.end(0, Infinity, prohibitive / costUnit);
    };
    taken.forEach((amount, row) => {
      if (row >= groups.length ? amount < 0 : groups[row].lower > amount) conjure(row, 1);
      else if (row < groups.length && groups[row].upper < amount) conjure(row, -1);
    });
    columns.addTo(loaded, "csc");
    this.columns = this.conjured = columns.cost.length;
    loaded.options.set({ primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 });
    this.addCoreArcs(loaded, this.estimate, NEAR * this.typical);
    this.addMoves(loaded, this.estimate, NEAR * this.typical);
  }

  /** The last solution's dual values. A sink's is left at 0. */
  duals(loaded: HighsModel): Prices {
    const { rowDual } = loaded.getSolution();
    const nodes = new Float64Array(this.rowOfNode.length);
    this.rowOfNode.forEach((row, node) => row >= 0 && (nodes[node] = rowDual[row] * this.costUnit));
    const groups = rowDual.slice(0, this.split.problem.groups.length).map((dual) => -dual * this.costUnit);
    return { nodes, groups };
  }

  /** Returns false if no arc would pay at the last solution's dual values. */
  addPaying(loaded: HighsModel): boolean {
    const prices = this.duals(loaded);
    const margin = -PAYS * this.typical;
    return this.addCoreArcs(loaded, prices, margin) + this.addMoves(loaded, prices, margin) > 0;
  }

  /** From now on, what has no real plan is infeasible. */
  stopConjuring(loaded: HighsModel): void {
    for (let column = 0; column < this.conjured; column++) loaded.changeColBounds(column, 0, 0);
  }

  entriesOf(arc: number): Entries {
    const { from, to } = this.split.problem.network;
    const entries: [number, number][] = [
      [this.rowOfNode[from[arc]], -1],
      [this.rowOfNode[to[arc]], 1],
    ];
    this.forGroups(arc, (group, weight) => entries.push([group, weight]));
    return entries;
  }

  /** Adds a column that is no arc, and returns its number. */
  addColumn(loaded: HighsModel, entries: Entries, cost: number, least: number, most: number): number {
    const columns = new Batch();
    for (const [row, value] of entries) columns.put(row, value);
    columns.end(least / this.quantityUnit, most / this.quantityUnit, cost / this.costUnit);
    columns.addTo(loaded, "csc");
    return this.columns++;
  }

  readColumn(loaded: HighsModel, column: number): { amount: number; reducedCost: number } {
    const { colValue, colDual } = loaded.getSolution();
    return { amount: colValue[column] * this.quantityUnit, reducedCost: colDual[column] * this.costUnit };
  }

  /** Adds the core's arcs whose reduced cost is under `margin`, and those that forced goods may need. Returns how many. */
  addCoreArcs(loaded: HighsModel, { nodes, groups }: Prices = this.estimate, margin = Infinity): number {
    const { split, rowOfNode, quantityUnit } = this;
    const { from, to, cost, capacity, minimum } = split.problem.network;
    const columns = new Batch();
    split.coreArcs.forEach((arc, at) => {
      if (this.coreColumnOf[at] >= 0) return;
      const reduced = cost[arc] + tollOf(split, arc, groups) + nodes[from[arc]] - nodes[to[arc]];
      if (margin < Infinity && reduced >= margin && minimum[arc] === 0 && rowOfNode[to[arc]] >= 0) return;
      this.coreColumnOf[at] = this.columns++;
      for (const [row, value] of this.entriesOf(arc)) columns.put(row, value);
      columns.end(minimum[arc] / quantityUnit, capacity[arc] / quantityUnit, cost[arc] / this.costUnit);
    });
    columns.addTo(loaded, "csc");
    return columns.cost.length;
  }

  /** Undefined if the flows need conjured goods. */
  flows(values: Float64Array): Float64Array | undefined {
    const { split, quantityUnit, columnOf, key } = this;
    if (values.subarray(0, this.conjured).some((value) => value > 1e-9)) return undefined;
    const flows = new Float64Array(split.problem.network.cost.length);
    this.coreColumnOf.forEach(
      (column, at) => column >= 0 && (flows[split.coreArcs[at]] = values[column] * quantityUnit),
    );
    split.demand.forEach((rest, sink) => {
      for (let at = split.first[sink]; at < split.first[sink + 1]; at++) {
        if (columnOf[at] >= 0) rest -= flows[split.arc[at]] = values[columnOf[at]] * quantityUnit;
      }
      flows[split.arc[key[sink]]] = rest;
    });
    return flows;
  }

  /** Gives each sink its best further arc, if that is dearer than the best that it has by less than `margin`. */
  private addMoves(loaded: HighsModel, prices: Prices, margin: number): number {
    const { split, key, columnOf } = this;
    const columns = new Batch();
    const rows = new Batch();
    for (let sink = 0; sink < key.length; sink++) {
      let held = Infinity;
      let offered = Infinity;
      let best = -1;
      for (let at = split.first[sink]; at < split.first[sink + 1]; at++) {
        const price = this.priceOf(at, prices);
        if (at === key[sink] || columnOf[at] >= 0) held = Math.min(held, price);
        else if (price < offered) {
          offered = price;
          best = at;
        }
      }
      if (!(offered < held + margin)) continue;
      const most = split.demand[sink] / this.quantityUnit;
      if (this.firstMove[sink] < 0) this.firstMove[sink] = this.columns;
      else if (this.rowOfSink[sink] < 0) {
        this.rowOfSink[sink] = this.rows++;
        rows.put(this.firstMove[sink], 1);
        rows.end(-Infinity, most);
      }
      columnOf[best] = this.columns++;
      columns.put(this.rowOfSink[sink], 1);
      for (const [at, sign] of [
        [best, 1],
        [key[sink], -1],
      ]) {
        columns.put(this.rowOfNode[split.tail[at]], -sign);
        this.forGroups(split.arc[at], (group, weight) => columns.put(group, sign * weight));
      }
      columns.end(0, most, (split.cost[best] - split.cost[key[sink]]) / this.costUnit);
    }
    rows.addTo(loaded, "csr");
    columns.addTo(loaded, "csc");
    return columns.cost.length;
  }

  /** The cost of a unit at a sink, by one of its arcs. */
  private priceOf(at: number, { nodes, groups }: Prices): number {
    const { split } = this;
    return nodes[split.tail[at]] + split.cost[at] + tollOf(split, split.arc[at], groups);
  }

  private forGroups(arc: number, visit: (group: number, weight: number) => void): void {
    const { memberships, group, weight } = this.split;
    for (let at = memberships.first[arc]; at < memberships.first[arc + 1]; at++) {
      visit(group[memberships.arcs[at]], weight[memberships.arcs[at]]);
    }
  }
}
