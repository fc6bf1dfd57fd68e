/** The cells of a well-filled sheet, as one grid that the table reader can use without a copy. */
import { type Box, intersect } from "../../cells/sheet/area";
import { createGrid, type Grid } from "../../cells/sheet/grid";
import type { SheetCells } from "../../cells/sheet/memory";
import { OtherValues } from "./other-values";

export class DenseCells implements SheetCells {
  readonly others = new OtherValues();
  private readonly grid: Grid;

  /** `used` is the smallest box around the cells that will be set. */
  constructor(readonly used: Box) {
    this.grid = { ...createGrid(used.rows, used.columns), others: this.others.values };
  }

  setNumber(row: number, column: number, value: number): void {
    this.grid.numbers[this.indexOf(row, column)] = value;
  }

  /** `place` is the value's place in `others`. */
  setOther(row: number, column: number, place: number): void {
    this.grid.otherIndex[this.indexOf(row, column)] = place;
  }

  read(box: Box): Grid {
    const { used, grid } = this;
    const part = intersect(box, used);
    if (!part) return createGrid(box.rows, box.columns);
    const isBand = part.rows === box.rows && part.columns === box.columns && box.columns === used.columns;
    // A short band is copied all the same, so that it does not carry the whole sheet's list of other values.
    if (!isBand || 2 * box.rows < used.rows) return this.copy(box, part);
    const [start, end] = [box.row, box.row + box.rows].map((row) => this.indexOf(row, box.column));
    return {
      ...grid,
      rows: box.rows,
      numbers: grid.numbers.subarray(start, end),
      otherIndex: grid.otherIndex.subarray(start, end),
    };
  }

  private indexOf(row: number, column: number): number {
    return (row - this.used.row) * this.used.columns + column - this.used.column;
  }

  /** Returns a grid the size of `box`, in which `part` is filled from the sheet. */
  private copy(box: Box, part: Box): Grid {
    const { numbers, otherIndex } = this.grid;
    const copy = createGrid(box.rows, box.columns);
    const placeInCopy = this.others.subsetFor(copy);
    for (let row = part.row; row < part.row + part.rows; row++) {
      let from = this.indexOf(row, part.column);
      let to = (row - box.row) * box.columns + part.column - box.column;
      for (const end = from + part.columns; from < end; from++, to++) {
        const number = numbers[from];
        if (number === number) copy.numbers[to] = number;
        else copy.otherIndex[to] = placeInCopy(otherIndex[from]);
      }
    }
    return copy;
  }
}
