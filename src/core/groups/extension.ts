/** Adds nodes, arcs and groups to a grouped network, after its own. The new arcs may join its blocks, so it becomes one. */

import { arcNetwork, type Group, type GroupedNetwork } from "./problem";

export class Extension {
  /** A source, from which the new arcs may start. A loop there is a variable for groups alone. */
  readonly source: number;

  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly capacity: number[] = [];
  private readonly minimum: number[] = [];
  private readonly groups: Group[] = [];
  private readonly tails = new Map<number, number>();
  private nodes: number;

  constructor(private readonly base: GroupedNetwork) {
    this.source = base.blocks[0].firstNode;
    this.nodes = base.network.demand.length;
  }

  addNode(): number {
    return this.nodes++;
  }

  /** The arc costs nothing. */
  addArc(from = this.source, to = this.source, capacity = Infinity, minimum = 0): number {
    this.to.push(to);
    this.capacity.push(capacity);
    this.minimum.push(minimum);
    return this.base.network.cost.length + this.from.push(from) - 1;
  }

  /** The arcs start at this node instead. */
  moveTails(arcs: readonly number[], node: number): void {
    for (const arc of arcs) this.tails.set(arc, node);
  }

  /** The sum of the arcs' flows, times their weights, is at most `upper`. */
  addLimit(weighted: readonly (readonly [arc: number, weight: number])[], upper: number): Group {
    const arcs = weighted.map(([arc]) => arc);
    const group = { arcs, weights: weighted.map(([, weight]) => weight), terms: [], lower: -Infinity, upper };
    this.groups.push(group);
    return group;
  }

  build(): GroupedNetwork {
    const { base, nodes } = this;
    const given = base.network;
    const zeros = (length: number): number[] => new Array<number>(length).fill(0);
    const noNodes = zeros(nodes - given.demand.length);
    const network = arcNetwork(
      [...given.names, ...noNodes.map(() => "")],
      joined(Float64Array, given.demand, noNodes),
      {
        from: joined(Int32Array, given.from, this.from),
        to: joined(Int32Array, given.to, this.to),
        cost: joined(Float64Array, given.cost, zeros(this.from.length)),
        capacity: joined(Float64Array, given.capacity, this.capacity),
        minimum: joined(Float64Array, given.minimum, this.minimum),
      },
    );
    network.supply.set(given.supply);
    for (const [arc, tail] of this.tails) network.from[arc] = tail;
    const blocks = [{ firstNode: 0, endNode: nodes, firstArc: 0, endArc: network.cost.length }];
    return { network, blocks, groups: [...base.groups, ...this.groups], decisions: base.decisions, whole: base.whole };
  }
}

function joined<Column extends Int32Array | Float64Array>(
  Kind: new (length: number) => Column,
  own: Column,
  more: readonly number[],
): Column {
  const column = new Kind(own.length + more.length);
  column.set(own);
  column.set(more, own.length);
  return column;
}

/** The problem in which only these arcs cost anything. */
export function charging<Problem extends GroupedNetwork>(
  problem: Problem,
  arcs: readonly number[],
  costOf: (arc: number) => number = () => 1,
): Problem {
  const cost = new Float64Array(problem.network.cost.length);
  for (const arc of arcs) cost[arc] = costOf(arc);
  const decisions = problem.decisions.map((decision) => ({ ...decision, cost: 0 }));
  return { ...problem, network: { ...problem.network, cost }, decisions };
}
