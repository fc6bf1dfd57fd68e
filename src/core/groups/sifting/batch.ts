import type { HighsModel } from "../../linear/highs";

/** Columns or rows on their way into HiGHS. */
export class Batch {
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly starts = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  /** Adds to an entry of the line at hand. An index of -1, such as a source's row, is passed over. */
  put(index: number, value: number): void {
    if (index < 0) return;
    const at = this.indices.indexOf(index, this.starts.at(-1));
    if (at >= 0) this.values[at] += value;
    else this.values[this.indices.push(index) - 1] = value;
  }

  end(lower: number, upper: number, cost = 0): void {
    this.lower.push(lower);
    this.upper.push(upper);
    this.cost.push(cost);
    this.starts.push(this.indices.length);
  }

  addTo(loaded: HighsModel, format: "csc" | "csr"): void {
    const count = this.cost.length;
    if (count === 0) return;
    const { numRows, numCols } = loaded.getDimensions();
    const shape = format === "csc" ? { numRows, numCols: count } : { numRows: count, numCols };
    const matrix = {
      format,
      ...shape,
      starts: Int32Array.from(this.starts),
      indices: Int32Array.from(this.indices),
      values: Float64Array.from(this.values),
    };
    const lines = { lower: Float64Array.from(this.lower), upper: Float64Array.from(this.upper), matrix };
    if (format === "csc") loaded.addCols({ ...lines, cost: Float64Array.from(this.cost) });
    else loaded.addRows(lines);
  }
}
