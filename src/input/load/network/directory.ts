/** The places of a network, numbered in the order in which they are met. */

import { down, type GridView, perLine, subview, textAt } from "../../../cells/sheet/grid-view";
import { keyOf } from "../../../cells/values/names";

const [LOOK_ALIKES, LATIN] = ["авекмнорстухαβεζηικμνορτυχ", "abekmhopctyxabezhikmnoptyx"];

/** A name as it is compared. Cyrillic and Greek letters that look like Latin ones count as those. */
export const placeKey = (name: string): string =>
  keyOf(name).replace(/[α-ωа-я]/g, (letter) => LATIN[LOOK_ALIKES.indexOf(letter)] ?? letter);

/** The keys of the places in a line, each once. */
export const distinctKeys = perLine(
  (line): ReadonlySet<string> => new Set([...new Set(down(line, textAt))].filter(Boolean).map(placeKey)),
);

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

  /** The cell in which a place was first named. */
  cellOf(id: number): GridView {
    const { line, row } = this.firstCells[id];
    return subview(line, row, 0, 1, 1);
  }
}
