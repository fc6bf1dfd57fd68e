/** A rectangle of cell values, packed so that millions of them cross to a worker without being copied. */

export interface ErrorCell {
  readonly error: string;
}

/** `null` is a blank cell. */
export type Cell = number | string | boolean | null | ErrorCell;

export interface Grid {
  readonly rows: number;
  readonly columns: number;
  /** Row by row. NaN where the cell is not a number. */
  readonly numbers: Float64Array;
  /** For each cell that is not a number, its place in `others`. */
  readonly otherIndex: Uint32Array;
  /** The values that are not numbers. The first is always the blank. */
  readonly others: Cell[];
}

export function createGrid(rows: number, columns: number): Grid {
  const size = rows * columns;
  const numbers = new Float64Array(size).fill(NaN);
  return { rows, columns, numbers, otherIndex: new Uint32Array(size), others: [null] };
}

/** Copies `values` into a part of the grid that is still blank, starting at (top, left). `""` counts as blank. */
export function fillGrid(grid: Grid, values: readonly (readonly Cell[])[], top = 0, left = 0): void {
  const { numbers, otherIndex, others } = grid;
  const placeOf = new Map<Cell, number>();
  for (let row = 0; row < values.length; row++) {
    const line = values[row];
    const start = (top + row) * grid.columns + left;
    for (let column = 0; column < line.length; column++) {
      const value = line[column];
      if (typeof value === "number") numbers[start + column] = value;
      else if (value !== "" && value != null) {
        let place = placeOf.get(value);
        if (place === undefined) placeOf.set(value, (place = others.push(value) - 1));
        otherIndex[start + column] = place;
      }
    }
  }
}

/** Copies all of `source` into `target`, starting at (top, left). */
export function pasteGrid(target: Grid, source: Grid, top: number, left: number): void {
  const shift = target.others.length;
  for (const other of source.others) target.others.push(other);
  for (let row = 0; row < source.rows; row++) {
    const from = row * source.columns;
    const to = (top + row) * target.columns + left;
    target.numbers.set(source.numbers.subarray(from, from + source.columns), to);
    for (let column = 0; column < source.columns; column++)
      target.otherIndex[to + column] = source.otherIndex[from + column] + shift;
  }
}

/** Packs rows of values. Short rows end in blanks. */
export function gridOf(values: readonly (readonly Cell[])[]): Grid {
  const width = values.reduce((widest, line) => Math.max(widest, line.length), 0);
  const grid = createGrid(values.length, width);
  fillGrid(grid, values);
  return grid;
}

/** The cell at a position counted from the grid's corner. Outside the grid it is blank. */
export function cellAt(grid: Grid, row: number, column: number): Cell {
  if (row < 0 || column < 0 || row >= grid.rows || column >= grid.columns) return null;
  const index = row * grid.columns + column;
  const number = grid.numbers[index];
  return Number.isNaN(number) ? grid.others[grid.otherIndex[index]] : number;
}

/** The buffers to transfer when the grid is posted to or from a worker. */
export function gridBuffers(grid: Grid): ArrayBuffer[] {
  return [grid.numbers.buffer as ArrayBuffer, grid.otherIndex.buffer as ArrayBuffer];
}
