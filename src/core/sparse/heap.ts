import { newDoubles, newInts } from "./scratch";

/** A binary min-heap of whole numbers by key. It doubles when it outgrows the size that it is given. */
export class Heap {
  items: Int32Array;
  keys: Float64Array;
  length = 0;

  constructor(size: number) {
    this.items = newInts(size);
    this.keys = newDoubles(size);
  }

  push(item: number, key: number): void {
    if (this.length === this.keys.length) this.grow();
    const { items, keys } = this;
    let at = this.length++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      items[at] = items[above];
      keys[at] = keys[above];
    }
    items[at] = item;
    keys[at] = key;
  }

  /** Removes and returns the item with the least key, which is `keys[0]` beforehand. */
  pop(): number {
    const { items, keys } = this;
    const least = items[0];
    const last = --this.length;
    const key = keys[last];
    let at = 0;
    for (let below = 1; below < last; at = below, below = 2 * at + 1) {
      // The entry at `last` is the one being placed, so taking it for a child does no harm.
      below += Number(keys[below + 1] < keys[below]);
      if (keys[below] >= key) break;
      items[at] = items[below];
      keys[at] = keys[below];
    }
    items[at] = items[last];
    keys[at] = key;
    return least;
  }

  private grow(): void {
    const { items, keys } = this;
    this.items = newInts(2 * items.length + 1);
    this.keys = newDoubles(2 * keys.length + 1);
    this.items.set(items);
    this.keys.set(keys);
  }
}
