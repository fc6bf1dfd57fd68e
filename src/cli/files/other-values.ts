/** The values of a file's cells that are not numbers. Each is held once, and a cell holds its place in the list. */
import type { Cell, Grid } from "../../cells/sheet/grid";

export class OtherValues {
  /** As in a grid, the first value is the blank. */
  readonly values: Cell[] = [null];
  private readonly places = new Map<Cell, number>([
    [null, 0],
    ["", 0],
  ]);

  placeOf(value: Cell): number {
    let place = this.places.get(value);
    if (place === undefined) this.places.set(value, (place = this.values.push(value) - 1));
    return place;
  }

  /** Returns a function from a place in this list to a place in a new grid's, which gains only the values asked for. */
  subsetFor(grid: Grid): (place: number) => number {
    const known = new Uint32Array(this.values.length);
    return (place) => (place === 0 ? 0 : (known[place] ||= grid.others.push(this.values[place]) - 1));
  }
}
