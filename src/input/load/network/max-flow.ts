/** Routes with capacities and no costs ask how much can get through. That is a network in which each arrival earns 1. */

import { counted } from "../../../core/format";
import type { GridView } from "../../../cells/sheet/grid-view";
import { quote, refuse } from "../../../cells/values/diagnostics";
import type { Draft, RouteDraft } from "./draft";

function reachedWithoutLimit(starts: readonly string[], routes: readonly RouteDraft[]): Set<string> {
  const onward = new Map<string, string[]>();
  for (const { from, to, capacity } of routes)
    if (capacity === undefined) onward.set(from, [...(onward.get(from) ?? []), to]);
  const reached = new Set(starts);
  for (const place of reached) for (const next of onward.get(place) ?? []) reached.add(next);
  return reached;
}

/** Stated amounts are ceilings. Without them, goods start where no route arrives and end where none leaves. */
export function poseMaxFlow({ places, routes, senders, receivers, directory, reader }: Draft, cells: GridView): void {
  const ends = (field: "supply" | "demand", own: Set<number>, other: Set<number>): number[] => {
    const listed = [...places.keys()].filter((id) => places[id]?.[field]);
    return listed.length > 0 ? listed : [...own].filter((id) => !other.has(id));
  };
  const sources = ends("supply", senders, receivers);
  const sinks = ends("demand", receivers, senders);
  if (sources.length === 0 || sinks.length === 0 || sinks.some((id) => sources.includes(id)))
    refuse(
      cells,
      "has capacities and no costs. Add the costs, or list the places where the flow starts and ends with a supply and a demand.",
    );
  const stated = [...sources.map((id) => places[id]?.supply), ...sinks.map((id) => places[id]?.demand)];
  const limits = [...routes.map(({ capacity }) => capacity), ...stated].filter((limit): limit is number =>
    Number.isFinite(limit),
  );
  const isOpen = (amount: unknown): boolean => !amount || amount === Infinity;
  const reached = reachedWithoutLimit(
    sources.filter((id) => isOpen(places[id]?.supply)).map((id) => directory.names[id]),
    routes,
  );
  const endless = sinks.find((id) => isOpen(places[id]?.demand) && reached.has(directory.names[id]));
  if (endless !== undefined)
    refuse(
      cells,
      `has no costs, and no limit on what can reach ${quote(directory.names[endless])}. Give a capacity on the way, or add the costs.`,
    );
  const most = limits.reduce((sum, limit) => sum + limit, 0);
  for (const id of sources) (places[id] ??= {}).supply ||= most;
  for (const id of sinks) Object.assign((places[id] ??= {}), { demand: places[id].demand || most, shortageCost: 0 });
  const arrivals = new Set(sinks.map((id) => directory.names[id]));
  for (const route of routes) route.cost = +arrivals.has(route.to) - +arrivals.has(route.from);
  const named = (ids: readonly number[]): string =>
    ids.length === 1 ? quote(directory.names[ids[0]]) : counted(ids.length, "place");
  reader.notice(
    cells,
    `has capacities and no costs, so the total is the most that can flow from ${named(sources)} to ${named(sinks)}.`,
  );
}
