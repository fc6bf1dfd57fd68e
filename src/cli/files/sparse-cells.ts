/** The cells of a sheet as a sorted list, whose size depends on how many are filled and not on how far apart they lie. */
import { type Box, SHEET_COLUMNS } from "../../cells/sheet/area";
import { createGrid, type Grid } from "../../cells/sheet/grid";
import type { SheetCells } from "../../cells/sheet/memory";
import { OtherValues } from "./other-values";

/** Each cell takes four 32-bit words in `fields`. `OTHER` is its place in `others`, if its number is NaN. */
const [ROW, COLUMN, OTHER, STYLE, WORDS] = [0, 1, 2, 3, 4];

export class SparseCells implements SheetCells {
  count = 0;
  private numbers: Float64Array;
  private fields: Uint32Array;
  private lastKey = -1;
  private sorted = true;

  /** `capacity` is a guess at the number of cells. Several sheets may share one list of `others`. */
  constructor(
    capacity: number,
    readonly others = new OtherValues(),
  ) {
    this.numbers = new Float64Array(capacity + 1);
    this.fields = new Uint32Array(WORDS * this.numbers.length);
  }

  setNumber(row: number, column: number, value: number, style = 0): void {
    this.append(row, column, value, 0, style);
  }

  /** `place` is the value's place in `others`. */
  setOther(row: number, column: number, place: number, style = 0): void {
    if (place > 0) this.append(row, column, NaN, place, style);
  }

  /** Replaces the value of each filled cell of a box that `chosen` accepts. Place 0 makes it blank. */
  replace(box: Box, place: number, chosen: (row: number, column: number) => boolean = () => true): void {
    this.forEachIn(box, (at, row, column) => {
      if (!chosen(row, column)) return;
      this.numbers[at] = NaN;
      this.fields[WORDS * at + OTHER] = place;
    });
  }

  get used(): Box | null {
    const { numbers, fields, count } = this;
    let top = 2 ** 30;
    let bottom = -1;
    let left = 2 ** 30;
    let right = -1;
    for (let at = 0; at < count; at++) {
      if (Number.isNaN(numbers[at]) && fields[WORDS * at + OTHER] === 0) continue;
      top = Math.min(top, fields[WORDS * at + ROW]);
      bottom = Math.max(bottom, fields[WORDS * at + ROW]);
      left = Math.min(left, fields[WORDS * at + COLUMN]);
      right = Math.max(right, fields[WORDS * at + COLUMN]);
    }
    return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  read(box: Box): Grid {
    const grid = createGrid(box.rows, box.columns);
    const placeInGrid = this.others.subsetFor(grid);
    this.forEachIn(box, (at, row, column) => {
      const index = (row - box.row) * box.columns + column - box.column;
      const number = (grid.numbers[index] = this.numbers[at]);
      if (number !== number) grid.otherIndex[index] = placeInGrid(this.fields[WORDS * at + OTHER]);
    });
    return grid;
  }

  /** Calls `visit` with the style of each filled cell of a box, row by row. */
  forEachStyle(box: Box, visit: (style: number, row: number, column: number) => void): void {
    this.forEachIn(box, (at, row, column) => visit(this.fields[WORDS * at + STYLE], row, column));
  }

  private append(row: number, column: number, number: number, other: number, style: number): void {
    if (this.count === this.numbers.length) this.rearrange(2 * this.count, (at) => at);
    const at = this.count++;
    const key = row * SHEET_COLUMNS + column;
    if (key < this.lastKey) this.sorted = false;
    this.lastKey = key;
    this.numbers[at] = number;
    this.fields[WORDS * at + ROW] = row;
    this.fields[WORDS * at + COLUMN] = column;
    this.fields[WORDS * at + OTHER] = other;
    this.fields[WORDS * at + STYLE] = style;
  }

  /** Moves the cells to new arrays, in which the cell at `at` is the one that was at `sourceOf(at)`. */
  private rearrange(capacity: number, sourceOf: (at: number) => number): void {
    const { numbers, fields } = this;
    this.numbers = new Float64Array(capacity);
    this.fields = new Uint32Array(WORDS * capacity);
    for (let at = 0; at < this.count; at++) {
      const from = sourceOf(at);
      this.numbers[at] = numbers[from];
      for (let word = 0; word < WORDS; word++) this.fields[WORDS * at + word] = fields[WORDS * from + word];
    }
  }

  private keyAt(at: number): number {
    return this.fields[WORDS * at + ROW] * SHEET_COLUMNS + this.fields[WORDS * at + COLUMN];
  }

  /** Excel writes its cells in order, but other programs need not. */
  private sort(): void {
    const order = Array.from({ length: this.count }, (_, at) => at).sort((a, b) => this.keyAt(a) - this.keyAt(b));
    this.rearrange(this.count, (at) => order[at]);
    this.sorted = true;
  }

  /** Returns the first cell from `low` on that is not before a position. It gallops, since that cell is often near. */
  private seek(low: number, row: number, column: number): number {
    const key = row * SHEET_COLUMNS + column;
    let high = low;
    for (let step = 1; high < this.count && this.keyAt(high) < key; step *= 2) {
      low = high + 1;
      high = Math.min(this.count, high + step);
    }
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.keyAt(middle) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private forEachIn(box: Box, visit: (at: number, row: number, column: number) => void): void {
    if (!this.sorted) this.sort();
    const { fields, count } = this;
    for (let at = this.seek(0, box.row, 0); at < count;) {
      const row = fields[WORDS * at + ROW];
      const column = fields[WORDS * at + COLUMN];
      if (row >= box.row + box.rows) return;
      if (column < box.column) at = this.seek(at, row, box.column);
      else if (column >= box.column + box.columns) at = this.seek(at, row + 1, 0);
      else visit(at++, row, column);
    }
  }
}
