/** The places, the products or the periods of a problem, numbered in the order in which they are met. */

import { type GridView, subview, textAt } from "../../../cells/sheet/grid-view";
import { placeKey } from "../../mapping/names";

export class Directory {
  readonly names: string[] = [];
  private readonly firstCells: { readonly line: GridView; readonly row: number }[] = [];
  private readonly idOfKey = new Map<string, number>();
  /** Spares working out a key for each of a million routes. */
  private readonly idOfName = new Map<string, number>();

  /** The place's number, or -1 if it has not been met. */
  find(name: string): number {
    return this.idOfName.get(name) ?? this.idOfKey.get(placeKey(name)) ?? -1;
  }

  /** The number of the place that is named in a row of a line. A new name is added. */
  add(line: GridView, row: number, name: string = textAt(line, row)): number {
    let id = this.idOfName.get(name);
    if (id !== undefined) return id;
    const key = placeKey(name);
    id = this.idOfKey.get(key);
    if (id === undefined) {
      this.idOfKey.set(key, (id = this.names.push(name) - 1));
      this.firstCells.push({ line, row });
    }
    this.idOfName.set(name, id);
    return id;
  }

  /** Lets another spelling stand for a name. */
  alias(name: string, id: number): void {
    this.idOfName.set(name, id);
  }

  /** The cell in which a place was first named. */
  cellOf(id: number): GridView {
    const { line, row } = this.firstCells[id];
    return subview(line, row, 0, 1, 1);
  }
}
