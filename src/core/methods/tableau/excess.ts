/**
 * The penalty of the total differences method: the sum of each remaining cost's excess over the least in its row. That
 * is the row's sum less its length times its least, so crossing out a column takes one subtraction for each row.
 */

import { CostQueues } from "./queues";
import type { BigMValue } from "./ranking";
import type { ReducedTableau } from "./reduced-tableau";

export class RowExcess {
  private readonly queues: CostQueues;
  /** Each row's sum: its multiple of M, its ordinary part, and what rounding has dropped from that (Knuth's two-sum). */
  private readonly m: Float64Array;
  private readonly rest: Float64Array;
  private readonly dropped: Float64Array;

  constructor(private readonly tableau: ReducedTableau) {
    const { rows, columns } = tableau;
    this.queues = new CostQueues(tableau);
    this.m = new Float64Array(rows);
    this.rest = new Float64Array(rows);
    this.dropped = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      for (let column = rows; column < rows + columns; column++) this.add(row, column, 1);
    }
  }

  /** Takes a crossed-out column's cell out of a row's sum. */
  drop(row: number, column: number): void {
    this.add(row, column, -1);
  }

  /** Returns the leftmost of the row's cheapest remaining cells. */
  cheapestCell(row: number): number {
    return this.tableau.cell(row, this.queues.peek(row));
  }

  sum(row: number): BigMValue {
    return { m: this.m[row], rest: this.rest[row] + this.dropped[row] };
  }

  penalty(row: number): BigMValue {
    const { ranking, activeColumns } = this.tableau;
    const least = ranking.value(this.cheapestCell(row));
    return {
      m: this.m[row] - activeColumns.count * least.m,
      rest: this.rest[row] - activeColumns.count * least.rest + this.dropped[row],
    };
  }

  private add(row: number, column: number, sign: 1 | -1): void {
    const { m, rest } = this.tableau.ranking.value(this.tableau.cell(row, column));
    const before = this.rest[row];
    const term = sign * rest;
    const after = before + term;
    const taken = after - before;
    this.m[row] += sign * m;
    this.rest[row] = after;
    this.dropped[row] += before - (after - taken) + (term - taken);
  }
}
