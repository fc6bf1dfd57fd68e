/** Routes with capacities and no costs ask how much can get through. That is a network in which each arrival earns 1. */

import { counted } from "../../../core/format";
import type { GridView } from "../../../cells/sheet/grid-view";
import { quote, refuse } from "../../../cells/values/diagnostics";
import type { PlaceValues } from "./place-values";
import type { Gathering } from "./draft";

/** Stated amounts are ceilings. Without them, goods start where no route arrives and end where none leaves. */
export function poseMaxFlow({ drafts }: PlaceValues, { routes, directory, reader }: Gathering, cells: GridView): void {
  const { senders, receivers, all } = routes;
  const ends = (field: "supply" | "demand", own: Set<number>, other: Set<number>): number[] => {
    const stated = [...drafts.keys()].filter((id) => drafts[id]?.[field]);
    return stated.length > 0 ? stated : [...own].filter((id) => !other.has(id));
  };
  const [sources, sinks] = [ends("supply", senders, receivers), ends("demand", receivers, senders)];
  if (sources.length === 0 || sinks.length === 0 || sinks.some((id) => sources.includes(id)))
    refuse(
      cells,
      "has capacities and no costs. Add the costs, or list the places where the flow starts and ends with a supply and a demand.",
    );
  const most = all.reduce((sum, { capacity = 0 }) => sum + capacity, 0);
  for (const id of sources) (drafts[id] ??= {}).supply ||= most;
  for (const id of sinks) Object.assign((drafts[id] ??= {}), { demand: drafts[id].demand || most, shortageCost: 0 });
  const arrivals = new Set(sinks.map((id) => directory.names[id]));
  for (const route of all) route.cost = +arrivals.has(route.to) - +arrivals.has(route.from);
  const named = (ids: readonly number[]): string =>
    ids.length === 1 ? quote(directory.names[ids[0]]) : counted(ids.length, "place");
  reader.notice(
    cells,
    `has capacities and no costs, so the total is the most that can flow from ${named(sources)} to ${named(sinks)}.`,
  );
}
