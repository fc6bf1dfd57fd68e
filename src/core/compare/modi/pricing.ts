/**
 * Finds the cell with the most negative reduced cost without reading the whole table.
 *
 * Each line of the shorter side holds its cells in order of their *slack*: the reduced cost under fixed reference
 * potentials, best those of the optimum. A reduced cost is the slack less how far the two potentials have drifted from
 * the reference, so past a certain slack no cell of a line can beat the best one found so far.
 */

import type { CostTable, Model } from "../../model";

export const NO_CELL = -1;

/** Slacks are sorted into bands, eight to each doubling. */
const BANDS = 256;
const HEAD = 16;
/** Reduced costs that cannot be exact are equal within this fraction of the largest potential. */
const TOLERANCE = 2e-13;
const EXACT_POTENTIAL = 2 ** 50;

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);
const BITS_OF_ONE = 0x3f800000;

/** Returns the band of a slack, given as a fraction of the largest. The leading bits of a float serve as a logarithm. */
function bandOf(fraction: number): number {
  asFloat[0] = fraction;
  return Math.max(0, Math.min(BANDS - 1, BANDS - 1 + (asBits[0] >> 20) - (BITS_OF_ONE >> 20)));
}

/** The rows or the columns: where their potentials start, how many they are, and how far apart their cells lie. */
interface Axis {
  readonly first: number;
  readonly count: number;
  readonly stride: number;
}

export class Pricing {
  private readonly lines: Axis;
  private readonly others: Axis;
  private readonly reference: Float64Array;
  /** How far rounding may have moved a slack. */
  private readonly margin: number;
  /** Each line's slacks are measured from `base`, its least cost minus reference. `scale` is 1 over the largest. */
  private readonly base: Float64Array;
  private readonly scale: Float64Array;
  /** Each line's open cells in order of band: the line that crosses in each, and its cost. */
  private readonly order: Int32Array;
  private readonly sortedCosts: CostTable;
  /** Where each band of each line ends in those two arrays. */
  private readonly bandEnds: Int32Array;
  /**
   * Each line's first `HEAD` cells again, in exact order of slack. Most scans end among those, and side by side they stay in
   * the processor's cache. No other cell of the line has less slack than its limit.
   */
  private readonly heads: Int32Array;
  private readonly headCosts: CostTable;
  private readonly headSizes: Int32Array;
  private readonly headLimits: Float64Array;
  private readonly suspects: Int32Array;

  constructor(
    private readonly model: Model,
    rowDuals: Float64Array,
    columnDuals: Float64Array,
  ) {
    const rows: Axis = { first: 0, count: model.rows, stride: model.columns };
    const columns: Axis = { first: model.rows, count: model.columns, stride: 1 };
    [this.lines, this.others] = model.rows <= model.columns ? [rows, columns] : [columns, rows];
    const { lines, others } = this;
    this.reference = others === rows ? rowDuals : columnDuals;
    this.margin = largestSize(this.reference) * TOLERANCE;
    this.base = new Float64Array(lines.count);
    this.scale = new Float64Array(lines.count);
    this.order = new Int32Array(model.costs.length);
    this.sortedCosts = model.costs.slice();
    this.bandEnds = new Int32Array(lines.count * BANDS);
    this.heads = new Int32Array(lines.count * HEAD);
    this.headCosts = new (model.costs instanceof Int32Array ? Int32Array : Float64Array)(lines.count * HEAD);
    this.headSizes = new Int32Array(lines.count);
    this.headLimits = new Float64Array(lines.count);
    this.suspects = new Int32Array(lines.count);
    const slacks = new Float64Array(others.count);
    for (let line = 0; line < lines.count; line++) this.sortLine(line, slacks);
  }

  /** Returns the tolerance within which two reduced costs count as equal. */
  toleranceAt(potentials: Float64Array): number {
    const { costTolerance, costBound } = this.model;
    if (costTolerance === 0 && costBound * potentials.length < EXACT_POTENTIAL) return 0;
    const largest = largestSize(potentials);
    return costTolerance === 0 && largest < EXACT_POTENTIAL ? 0 : largest * TOLERANCE;
  }

  /** Returns the topmost and then leftmost of the cells with the most negative reduced cost. */
  mostNegative(potentials: Float64Array): number {
    const { base, reference, suspects, heads, headCosts, headLimits } = this;
    const { first, stride, count: length } = this.others;
    const { first: firstLine, stride: lineStride } = this.lines;
    const tolerance = this.toleranceAt(potentials);
    const drift = mostDrift(potentials, first, reference) + 2 * tolerance + this.margin;
    const count = this.listSuspects(potentials, drift);
    let best = 0;
    let bestCell = NO_CELL;
    // The suspects are taken from the last, which has drifted most, so that the others' scans are cut short.
    for (let turn = count - 1; turn >= 0; turn--) {
      const line = suspects[turn];
      const own = potentials[firstLine + line];
      const reach = best + own - base[line] + drift;
      if (reach < 0) continue;
      const inHead = reach < headLimits[line];
      const order = inHead ? heads : this.order;
      const costs = inHead ? headCosts : this.sortedCosts;
      const start = line * (inHead ? HEAD : length);
      const end = inHead
        ? start + this.headSizes[line]
        : this.bandEnds[line * BANDS + bandOf(reach * this.scale[line])];
      const furthest = inHead ? reach + base[line] : Infinity;
      let bar = best + own + tolerance;
      for (let at = start; at < end; at++) {
        const other = order[at];
        if (costs[at] - reference[other] > furthest) break;
        const net = costs[at] - potentials[first + other];
        if (net > bar) continue;
        const cell = line * lineStride + other * stride;
        if (net - own < best - tolerance || cell < bestCell) {
          best = Math.min(best, net - own);
          bestCell = cell;
          bar = best + own + tolerance;
        }
      }
    }
    return bestCell;
  }

  /** Returns the topmost and then leftmost cell with a negative reduced cost, which is Bland's rule. */
  firstNegative(potentials: Float64Array): number {
    const { costs, closed, rows, columns } = this.model;
    const tolerance = this.toleranceAt(potentials);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = rows; column < rows + columns; column++, cell++) {
        if (costs[cell] !== closed && costs[cell] - potentials[column] - potentials[row] < -tolerance) return cell;
      }
    }
    return NO_CELL;
  }

  /**
   * Lists in `suspects` the lines that may hold the best cell, and returns their number. The head of each line that
   * has drifted further than those before it gives a reduced cost, which rules out many of the later lines.
   */
  private listSuspects(potentials: Float64Array, drift: number): number {
    const { base, suspects, heads, headCosts, headSizes } = this;
    const { first, count: lines } = this.lines;
    const firstOther = this.others.first;
    let count = 0;
    let most = 0;
    let largest = -Infinity;
    let least = -drift;
    for (let line = 0; line < lines; line++) {
      const own = potentials[first + line] - base[line];
      if (own < least) continue;
      suspects[count++] = line;
      if (own <= largest) continue;
      largest = own;
      most = count - 1;
      for (let at = line * HEAD, end = at + headSizes[line]; at < end; at++) {
        least = Math.max(least, potentials[first + line] + potentials[firstOther + heads[at]] - headCosts[at] - drift);
      }
    }
    if (count === 0) return 0;
    const leader = suspects[most];
    suspects[most] = suspects[count - 1];
    suspects[count - 1] = leader;
    return count;
  }

  private sortLine(line: number, slacks: Float64Array): void {
    const { costs, closed } = this.model;
    const { others, reference, order, sortedCosts } = this;
    let least = Infinity;
    let largest = -Infinity;
    for (let other = 0; other < others.count; other++) {
      const cost = costs[line * this.lines.stride + other * others.stride];
      const slack = (slacks[other] = cost === closed ? NaN : cost - reference[other]);
      if (slack < least) least = slack;
      if (slack > largest) largest = slack;
    }
    const scale = (this.scale[line] = largest > least ? 1 / (largest - least) : 1);
    this.base[line] = least;
    const next = this.bandEnds.subarray(line * BANDS, (line + 1) * BANDS);
    for (let other = 0; other < others.count; other++) {
      if (!Number.isNaN(slacks[other])) next[bandOf((slacks[other] - least) * scale)]++;
    }
    for (let band = 0, start = line * others.count; band < BANDS; band++) {
      const size = next[band];
      next[band] = start;
      start += size;
    }
    for (let other = 0; other < others.count; other++) {
      if (Number.isNaN(slacks[other])) continue;
      const at = next[bandOf((slacks[other] - least) * scale)]++;
      order[at] = other;
      sortedCosts[at] = costs[line * this.lines.stride + other * others.stride];
    }
    this.copyHead(line, slacks);
  }

  private copyHead(line: number, slacks: Float64Array): void {
    const { order, sortedCosts, heads, headCosts } = this;
    const start = line * this.others.count;
    const end = this.bandEnds[(line + 1) * BANDS - 1];
    const size = (this.headSizes[line] = Math.min(HEAD, end - start));
    for (let taken = 0; taken < size; taken++) {
      const other = order[start + taken];
      let at = line * HEAD + taken;
      for (; at > line * HEAD && slacks[heads[at - 1]] > slacks[other]; at--) {
        heads[at] = heads[at - 1];
        headCosts[at] = headCosts[at - 1];
      }
      heads[at] = other;
      headCosts[at] = sortedCosts[start + taken];
    }
    let limit = Infinity;
    for (let at = start + size; at < end; at++) if (slacks[order[at]] < limit) limit = slacks[order[at]];
    this.headLimits[line] = limit - this.base[line];
  }
}

function mostDrift(potentials: Float64Array, first: number, reference: Float64Array): number {
  let drift = -Infinity;
  for (let other = 0; other < reference.length; other++) {
    const own = potentials[first + other] - reference[other];
    if (own > drift) drift = own;
  }
  return drift;
}

function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest;
}
