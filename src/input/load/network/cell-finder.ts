/** The way back from a value of a loaded problem to its cell. */

import { areaOf, type GridView, isOnSheet, placeName, subview, textAt } from "../../../cells/sheet/grid-view";
import { attributeOf, isAttribute } from "../../../core/model/attributes";
import { columnFor } from "../../mapping/mapping";
import type { Draft } from "./draft";
import { eachRecord, type ListKeys } from "./keys";
import { costColumns } from "./route-costs";
import type { LabelledNetwork, ValuePosition } from "./types";
import { periodOf, productOf, type Slot } from "./values";

/** A place's cells are kept as they are read. Routes may be millions, so their lists are searched again on demand. */
export function cellFinder(routeLists: readonly ListKeys[], draft: Draft): LabelledNetwork["cellOf"] {
  const { directory, products, periods } = draft;
  const cellAt = (position: ValuePosition): GridView | undefined => {
    const { field = "", product, period } = position;
    /** How well a record's keys fit those that are asked for: 2 for both, and below 0 where one differs. */
    const fit = (slot: Slot): number => {
      const of = (id: number, name: string | undefined, names: typeof products): number =>
        id < 0 || name === undefined ? 0 : id === names.find(name) ? 1 : -3;
      return of(productOf(slot), product, products) + of(periodOf(slot), period, periods);
    };
    let best: GridView | undefined;
    let bestFit = -1;
    const offer = (cells: GridView, row: number, across: number, score: number): void => {
      if (score <= bestFit) return;
      best = subview(cells, row, across, 1, 1);
      bestFit = score;
    };
    if ("place" in position) {
      for (const { field: own, slot, column, row, across } of draft.origins[position.place] ?? [])
        if (own === field || (own === "capacity" && isAttribute(field) && attributeOf(field).unit === "quantity"))
          offer(column.cells, row, across, fit(slot) + (own === field ? 0.5 : 0));
      return best ?? (position.place < directory.names.length ? directory.cellOf(position.place) : undefined);
    }
    const route = draft.routes[position.route];
    if (!route) return undefined;
    const carrier = draft.carriers[position.route];
    for (const keys of routeLists) {
      const { list } = keys;
      const own =
        field === "cost" ? costColumns(list, draft.rate).parts[0] : isAttribute(field) && columnFor(list, field);
      const { cells } = own || columnFor(list, "from")!;
      const carriers = columnFor(list, "carrier")?.cells;
      const start = directory.find(route.from);
      const end = directory.find(route.to);
      eachRecord(keys, (row, across, from, to, slot) => {
        if (from !== start || to !== end || (carriers && textAt(carriers, row) !== carrier)) return;
        offer(cells, row, own ? across : 0, fit(slot) + (own ? 0.5 : 0));
      });
    }
    return best;
  };
  return (position) => {
    const cell = cellAt(position);
    return cell && { name: placeName(cell), ...(isOnSheet(cell) && { area: areaOf(cell) }) };
  };
}
