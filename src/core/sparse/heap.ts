import { Doubles, Int, Ints, newDoubles, newInts } from "../wasm/platform";

/** A binary min-heap of whole numbers by key. It doubles when it outgrows its `room`. The sparse kernel compiles it too. */
export class Heap {
  items: Ints;
  keys: Doubles;
  length: Int = 0;

  constructor(private room: Int) {
    this.items = newInts(room);
    this.keys = newDoubles(room);
  }

  push(item: Int, key: number): void {
    if (this.length === this.room) this.grow();
    const items = this.items;
    const keys = this.keys;
    let at = this.length++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      items[at] = items[above];
      keys[at] = keys[above];
    }
    items[at] = item;
    keys[at] = key;
  }

  /** Removes and returns the item with the least key, which is `keys[0]` beforehand. */
  pop(): Int {
    const items = this.items;
    const keys = this.keys;
    const least = items[0];
    const last = --this.length;
    const key = keys[last];
    let at = 0;
    for (let below = 1; below < last; at = below, below = 2 * at + 1) {
      // The entry at `last` is the one being placed, so taking it for a child does no harm.
      below += keys[below + 1] < keys[below] ? 1 : 0;
      if (keys[below] >= key) break;
      items[at] = items[below];
      keys[at] = keys[below];
    }
    items[at] = items[last];
    keys[at] = key;
    return least;
  }

  private grow(): void {
    const items = this.items;
    const keys = this.keys;
    this.room = 2 * this.room + 1;
    this.items = newInts(this.room);
    this.keys = newDoubles(this.room);
    for (let at = 0; at < this.length; at++) {
      this.items[at] = items[at];
      this.keys[at] = keys[at];
    }
  }
}
