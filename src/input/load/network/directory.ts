/** The places, the products or the periods of a problem, numbered in the order in which they are met. */

import { type GridView, subview, textAt } from "../../../cells/sheet/grid-view";
import { placeKey } from "../../mapping/names";

/** A place or a product that has a name beside its id. The problem calls it by both, as in "Leeds (P100)". */
export interface Label {
  readonly name: string;
  readonly id: string;
  readonly label: string;
}

export class Directory {
  readonly names: string[] = [];
  private readonly firstCells: { readonly line: GridView; readonly row: number }[] = [];
  private readonly idOfKey = new Map<string, number>();
  /** Spares working out a key for each of a million routes. */
  private readonly idOfName = new Map<string, number>();

  /** Those that have a name beside their id. */
  readonly labelled: Label[] = [];
  /** By the key of the id, and by that of the label unless two ids share it. */
  private readonly labelOfKey = new Map<string, Omit<Label, "name"> | undefined>();

  /** `labels` has the name beside each id. Either then stands for the place, which is called by both. */
  constructor(labels: ReadonlyMap<string, string> = new Map()) {
    const pairs = [...labels].flatMap(([id, label]) =>
      label && placeKey(label) !== placeKey(id) ? { id, label } : [],
    );
    for (const pair of pairs) {
      const key = placeKey(pair.label);
      this.labelOfKey.set(key, this.labelOfKey.has(key) ? undefined : pair);
    }
    for (const id of labels.keys()) this.labelOfKey.delete(placeKey(id));
    for (const pair of pairs) this.labelOfKey.set(placeKey(pair.id), pair);
  }

  private keyFor(name: string): string {
    const key = placeKey(name);
    const id = this.labelOfKey.get(key)?.id;
    return id === undefined ? key : placeKey(id);
  }

  /** The place's number, or -1 if it has not been met. */
  find(name: string): number {
    return this.idOfName.get(name) ?? this.idOfKey.get(this.keyFor(name)) ?? -1;
  }

  /** The number of the place that is named in a row of a line. A new name is added. */
  add(line: GridView, row: number, name: string = textAt(line, row)): number {
    let id = this.idOfName.get(name);
    if (id !== undefined) return id;
    const key = this.keyFor(name);
    id = this.idOfKey.get(key);
    if (id === undefined) {
      const pair = this.labelOfKey.get(key);
      const called = pair ? `${pair.label} (${pair.id})` : name;
      this.idOfKey.set(key, (id = this.names.push(called) - 1));
      if (pair) {
        this.labelled.push({ name: called, ...pair });
        this.idOfName.set(called, id);
      }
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
