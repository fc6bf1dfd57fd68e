/**
 * Running totals that are written as `SUM($B$2:B2)`, `SUM($B$2:B3)` and so on. Taken one by one, n of them would read
 * n²/2 cells. Once many ranges share a first row, each is instead taken as the range before it and one more row.
 */

import type { Area } from "../cells/sheet/area";
import type { Value } from "../formula/values";
import type { Reference } from "./reference";

/** So many ranges that share a first row make a running total. */
const MANY = 8;

const startOf = ({ sheet, row, column, columns }: Area): string => `${row} ${column} ${columns} ${sheet}`;

export class RunningSums {
  private readonly counts = new Map<string, number>();
  /** For each first row, the sums of one row, of two rows and so on. */
  private readonly sums = new Map<string, Value[]>();

  /** Tells of a range that has not been read before. */
  note(area: Area): void {
    this.counts.set(startOf(area), (this.counts.get(startOf(area)) ?? 0) + 1);
  }

  has(area: Area): boolean {
    return area.rows > 2 && (this.counts.get(startOf(area)) ?? 0) >= MANY;
  }

  total(range: Reference, add: (...values: Value[]) => Value): Value {
    const sums = this.sums.get(startOf(range.area)) ?? [];
    this.sums.set(startOf(range.area), sums);
    while (sums.length < range.rows) sums.push(add(sums.at(-1) ?? 0, range.part(sums.length, 0, 1, range.columns)));
    return sums[range.rows - 1];
  }
}
