/**
 * MODI's basis, as a spanning tree of lines whose root is the first row. The rows are numbered from 0, and the columns
 * follow. Every line but the root stores the cell that joins it to its parent. The potentials are MODI's u and v, so
 * u + v is the cost of each basic cell.
 *
 * Invariant: `preorder` lists the lines depth first, so a line's subtree is the `size[line]` lines from `place[line]`
 * on. A pivot moves one subtree, and can then update it in a single sweep along that array.
 */

import type { BasicSolution, Model } from "../../model";

/** The cycle that an entering cell closes in the tree. */
export interface Loop {
  /** The cells in order round the loop, from the entering cell. Those at even places gain, and the others lose. */
  readonly cells: readonly number[];
  /** The line that stores each of `cells`. The first, where the entering cell has none, is the top of the loop. */
  readonly holders: readonly number[];
  readonly leaving: number;
  readonly quantity: number;
}

export class Basis {
  readonly potentials: Float64Array;
  private readonly parent: Int32Array;
  private readonly cell: Int32Array;
  /** The cost of `cell`, kept here because reading it from a large table is slow. */
  private readonly cost: Float64Array;
  private readonly flow: Float64Array;
  private readonly preorder: Int32Array;
  private readonly place: Int32Array;
  private readonly size: Int32Array;
  private readonly scratch: Int32Array;
  /** 1 for a row, and -1 for a column. */
  private readonly side: Float64Array;
  /** Whether every sum of costs along a path is exact, so that potentials can be changed in place. */
  private readonly isExact: boolean;

  /** A closed cell in `solution` must be on no loop that an open cell can make, and counts as costing 0. */
  constructor(
    private readonly model: Model,
    solution: BasicSolution,
  ) {
    const lines = model.rows + model.columns;
    const links = new Int32Array(6 * lines);
    const part = (index: number): Int32Array => links.subarray(index * lines, (index + 1) * lines);
    [this.parent, this.cell, this.preorder] = [part(0), part(1), part(2)];
    [this.place, this.size, this.scratch] = [part(3), part(4), part(5)];
    this.potentials = new Float64Array(lines);
    this.cost = new Float64Array(lines);
    this.flow = new Float64Array(lines);
    this.side = new Float64Array(lines).fill(1).fill(-1, model.rows);
    this.isExact = model.costTolerance === 0 && model.costBound * lines < 2 ** 50;
    this.buildTree(solution);
    this.updatePotentials(1, lines);
  }

  solution(): BasicSolution {
    return { cells: this.cell.slice(1), quantities: this.flow.slice(1) };
  }

  /** Finds the loop of an entering cell. Of the losing cells with the least flow, the topmost and then leftmost leaves. */
  loopOf(entering: number): Loop {
    const { parent, size, cell, flow, scratch } = this;
    let row = this.rowOf(entering);
    let column = this.columnOf(entering);
    // An ancestor has the larger subtree, so the smaller end can always climb. The two paths fill `scratch` inwards.
    let front = 0;
    let back = scratch.length;
    while (row !== column) {
      if (size[row] < size[column]) row = parent[(scratch[front++] = row)];
      else column = parent[(scratch[--back] = column)];
    }
    const length = 1 + front + scratch.length - back;
    const cells = new Array<number>(length);
    const holders = new Array<number>(length);
    cells[0] = entering;
    holders[0] = row;
    for (let at = 1; at < length; at++) {
      holders[at] = scratch[at <= front ? at - 1 : back + at - 1 - front];
      cells[at] = cell[holders[at]];
    }
    let least = holders[1];
    for (let at = 3; at < length; at += 2) {
      const line = holders[at];
      if (flow[line] < flow[least] || (flow[line] === flow[least] && cell[line] < cell[least])) least = line;
    }
    return { cells, holders, leaving: cell[least], quantity: flow[least] };
  }

  /** Moves the quantity round the loop, and reattaches the subtree below the leaving cell by the entering cell. */
  pivot({ cells, holders, leaving, quantity }: Loop): void {
    const { parent, flow, size } = this;
    for (let at = 1; at < holders.length; at++) flow[holders[at]] += at % 2 === 0 ? quantity : -quantity;
    const cut = holders[cells.indexOf(leaving)];
    // On the way up from the entering row, the losing cells are all held by rows; from its column, by columns.
    const top = cut < this.model.rows ? this.rowOf(cells[0]) : this.columnOf(cells[0]);
    const anchor = this.rowOf(cells[0]) + this.columnOf(cells[0]) - top;
    const count = size[cut];
    const start = this.place[cut];
    for (let line = parent[cut]; line !== holders[0]; line = parent[line]) size[line] -= count;
    for (let line = anchor; line !== holders[0]; line = parent[line]) size[line] += count;
    this.reverseStem(top, cut, anchor, cells[0], quantity);
    this.moveSubtree(start, count, anchor);
    if (!this.isExact) return this.updatePotentials(this.place[top], this.place[top] + count);
    // The moved lines on the side of `top` all change by as much as it does, and the others by as much the other way.
    const { potentials, scratch, side } = this;
    const change = side[top] * (this.cost[top] - potentials[anchor] - potentials[top]);
    for (let at = 0; at < count; at++) potentials[scratch[at]] += side[scratch[at]] * change;
  }

  private rowOf(cell: number): number {
    return Math.floor(cell / this.model.columns);
  }

  private columnOf(cell: number): number {
    return this.model.rows + (cell % this.model.columns);
  }

  /**
   * Makes `top` the root of the subtree of `cut`, and joins it to `anchor` by a cell with some flow. The subtree's new
   * preorder is left in `scratch`: each line of the stem comes with those below it that are not yet listed.
   */
  private reverseStem(top: number, cut: number, anchor: number, cell: number, flow: number): void {
    const { preorder, place, size, scratch } = this;
    const count = size[cut];
    let listedFrom = place[top];
    let cost = this.costOf(cell);
    for (let line = top, above = anchor, listed = 0; above !== cut;) {
      const end = place[line] + size[line];
      const listedTo = listedFrom + listed;
      size[line] = count - listed;
      for (let at = place[line]; at < listedFrom; at++) scratch[listed++] = preorder[at];
      for (let at = listedTo; at < end; at++) scratch[listed++] = preorder[at];
      listedFrom = place[line];

      const oldParent = this.parent[line];
      const oldCell = this.cell[line];
      const oldFlow = this.flow[line];
      const oldCost = this.cost[line];
      this.attach(line, above, cell, flow, cost);
      above = line;
      line = oldParent;
      cell = oldCell;
      flow = oldFlow;
      cost = oldCost;
    }
  }

  /** Takes `count` lines out of the preorder at `start`, and puts those of `scratch` in just after `anchor`. */
  private moveSubtree(start: number, count: number, anchor: number): void {
    const { preorder, place } = this;
    const gap = place[anchor] + 1;
    if (gap <= start) preorder.copyWithin(gap + count, gap, start);
    else preorder.copyWithin(start, start + count, gap);
    preorder.set(this.scratch.subarray(0, count), gap <= start ? gap : gap - count);
    for (let at = Math.min(gap, start), end = Math.max(gap, start + count); at < end; at++) place[preorder[at]] = at;
  }

  /** Works out the potentials of a stretch of the preorder afresh, so that rounding never builds up. */
  private updatePotentials(start: number, end: number): void {
    const { preorder, parent, potentials, cost } = this;
    for (let at = start; at < end; at++) {
      const line = preorder[at];
      potentials[line] = cost[line] - potentials[parent[line]];
    }
  }

  /** Builds the tree by peeling off leaves. Each line keeps the XOR of its cells' indices, which for a leaf is its cell. */
  private buildTree({ cells, quantities }: BasicSolution): void {
    const { parent, place, size, preorder, scratch: remaining } = this;
    const degree = new Int32Array(size.length);
    cells.forEach((cell, index) => {
      for (const line of [this.rowOf(cell), this.columnOf(cell)]) {
        degree[line]++;
        remaining[line] ^= index;
      }
    });
    size.fill(1);
    const peeled: number[] = [];
    for (let first = 1; first < degree.length; first++) {
      for (let line = first; line !== 0 && degree[line] === 1; line = parent[line]) {
        const index = remaining[line];
        const above = this.rowOf(cells[index]) + this.columnOf(cells[index]) - line;
        this.attach(line, above, cells[index], quantities[index], this.costOf(cells[index]));
        degree[line]--;
        degree[above]--;
        remaining[above] ^= index;
        // For now the place counts from the parent's, past the siblings that were peeled before.
        place[line] = size[above];
        size[above] += size[line];
        peeled.push(line);
      }
    }
    for (const line of peeled.reverse()) preorder[(place[line] += place[parent[line]])] = line;
  }

  private costOf(cell: number): number {
    const { costs, closed } = this.model;
    return costs[cell] === closed ? 0 : costs[cell];
  }

  private attach(line: number, above: number, cell: number, flow: number, cost: number): void {
    this.parent[line] = above;
    this.cell[line] = cell;
    this.cost[line] = cost;
    this.flow[line] = flow;
  }
}
