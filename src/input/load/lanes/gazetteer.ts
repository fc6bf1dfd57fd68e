/** The coordinates of all the places, from whichever lists give them. */

import { placeName } from "../../../cells/sheet/grid-view";
import { counted, diagnosticOn, quote } from "../../../cells/values/diagnostics";
import type { Positions } from "../../../core/geometry";
import type { MappedList } from "../../mapping/mapping";
import { MEANING_LABELS } from "../../mapping/meanings";
import type { Draft } from "../network/draft";
import type { ListKeys } from "../network/keys";
import * as coordinates from "./coordinates";
import { type Axes, isSlip, type Point, type Slip } from "./coordinates";

interface Entry {
  readonly list: MappedList;
  readonly read: Point | Slip;
}

export class Gazetteer {
  readonly surface: Axes["surface"];
  /** The first list's columns, which stand for all in a message. */
  readonly axes?: Axes;
  /** By the place's number, one for each list that has coordinates for it. */
  private readonly entries: Entry[][] = [];
  /** What is wrong with whole columns. */
  private readonly misfits: Slip[] = [];

  constructor(
    lists: readonly Pick<ListKeys, "list" | "first">[],
    private readonly draft: Draft,
  ) {
    this.axes = lists.map(({ list }) => coordinates.axesOf(list)).find(Boolean);
    this.surface = this.axes?.surface ?? "sphere";
    for (const { list, first } of lists) {
      const axes = coordinates.axesOf(list);
      const [lone] = coordinates.coordinateColumns(list);
      if (axes?.surface === this.surface) this.add(list, axes, first);
      else if (axes)
        this.misfits.push({
          cell: axes.y.cells,
          predicate: `and ${placeName(this.axes!.y.cells)} mix degrees with plain x and y. Give every place the same kind of coordinates.`,
        });
      else if (lone)
        this.misfits.push({
          cell: lone.cells,
          predicate: `was read as "${MEANING_LABELS[lone.meaning]}", but its list lacks the other coordinate. Add it, or say which column it is.`,
        });
    }
  }

  private add(list: MappedList, axes: Axes, ids: ArrayLike<number>): void {
    const swapped: Slip[] = [];
    let count = 0;
    for (let row = 0; row < ids.length; row++) {
      if (ids[row] < 0) continue;
      const name = this.draft.directory.names[ids[row]];
      const read = coordinates.pointAt(axes, row, name);
      const entries = (this.entries[ids[row]] ??= []);
      count++;
      if (isSlip(read) && read.cause === "swapped") swapped.push(read);
      // A place may have a row for each product, and its coordinates on one of them or on all.
      const earlier = entries.at(-1)?.list === list ? entries.pop()!.read : undefined;
      entries.push({ list, read: earlier ? agreed(earlier, read, name) : read });
    }
    if (swapped.length > 1 && 2 * swapped.length > count && axes.x !== axes.y)
      this.misfits.push({
        cell: axes.y.cells,
        predicate: `has ${counted(swapped.length, "latitude")} that can only be longitudes. Swap the headings of the two columns.`,
        cause: "swapped",
      });
  }

  /** A name in two lists may stand for two places, so a list's own coordinates come first, or else the first or last. */
  private readOf(id: number, list?: MappedList, isLast = false): Point | Slip | undefined {
    const all = this.entries[id] ?? [];
    const entries = all.some(({ read }) => !isBlank(read)) ? all.filter(({ read }) => !isBlank(read)) : all;
    return (entries.find((entry) => entry.list === list) ?? entries.at(isLast ? -1 : 0))?.read;
  }

  /** Records a fault for each column that cannot be used. */
  checkColumns(): void {
    for (const slip of this.misfits) this.fault(slip);
    this.draft.reader.throwFaults();
  }

  /** The point of a place that cannot do without one. A fault is recorded where there is none. */
  required(id: number, list: MappedList): Point | undefined {
    const { directory } = this.draft;
    const read = this.readOf(id, list) ?? {
      cell: directory.cellOf(id),
      predicate: `names ${quote(directory.names[id])}, which has no coordinates. Add them, or spell it as in the list that has them.`,
    };
    if (!isSlip(read)) return read;
    this.fault(read);
    return undefined;
  }

  private fault({ cell, predicate }: Slip): void {
    this.draft.reader.fault(() => diagnosticOn(cell, predicate));
  }

  /** The first of the places that seem to be misplaced, with their count. */
  stray(): Slip | undefined {
    if (this.surface === "plane") return undefined;
    const names = new Map<Point, string>();
    this.entries.forEach((entries, id) => {
      for (const { read } of entries) if (!isSlip(read)) names.set(read, this.draft.directory.names[id]);
    });
    return summed(coordinates.strayPoints([...names.keys()], (point) => names.get(point)!));
  }

  /** The first of the slips that keep places off the map, with their count. A blank is no slip there. */
  unplaced(): Slip | undefined {
    const slips = this.entries.flatMap((entries) => entries.map(({ read }) => read).filter(isSlip));
    const misfits = this.axes ? this.misfits : [];
    return misfits[0] ?? summed(slips.filter((slip) => !isBlank(slip)));
  }

  /** Where every place is, once the places are settled. Nothing where fewer than two have coordinates. */
  positions(): Positions | undefined {
    const { directory, splitFrom } = this.draft;
    const points = directory.names.map((_, id) => {
      const read = this.readOf(splitFrom.get(id) ?? id, undefined, splitFrom.has(id));
      return read && !isSlip(read) ? read : undefined;
    });
    return points.filter(Boolean).length > 1 ? coordinates.positionsOf(this.surface, points) : undefined;
  }
}

const isBlank = (read: Point | Slip): boolean => isSlip(read) && read.cause === "blank";

/** What two rows of one list say of a place. */
function agreed(earlier: Point | Slip, later: Point | Slip, name: string): Point | Slip {
  if (isBlank(later)) return earlier;
  if (isSlip(earlier)) return isBlank(earlier) ? later : earlier;
  if (isSlip(later) || (later.x === earlier.x && later.y === earlier.y)) return later;
  return {
    cell: later.cell,
    predicate: `puts ${quote(name)} elsewhere than ${placeName(earlier.cell)} does. Keep one position, or give the two places different names.`,
  };
}

function summed([first, ...others]: readonly Slip[]): Slip | undefined {
  const more = others.length > 0 ? ` So it is with ${counted(others.length, "more place")}.` : "";
  return first && { ...first, predicate: first.predicate + more };
}
