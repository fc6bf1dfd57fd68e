/**
 * Rates that are stated for zones hold for each place in them.
 *
 *     Plant  Zone   Rate      Customer  Zone   Demand
 *     Leeds  North     4      Hull      North      40
 *     Leeds  South     7      York      North      25
 *
 * A list of routes becomes one list for the zones' first places, one for their second, and so on. Each is level with the
 * user's rows, so that a fault still names its cell.
 */

import { down, textAt } from "../../cells/sheet/grid-view";
import { withValues } from "./frame";
import { columnFor, isOfRoutes, type MappedColumn, type MappedList } from "./mapping";
import { keysIn, placeKey } from "./names";

/** The places in each zone. */
type Zones = ReadonlyMap<string, readonly string[]>;

function zonesIn(list: MappedList): Zones | undefined {
  const [names, zones] = (["name", "zone"] as const).map((id) => columnFor(list, id)?.cells);
  if (!names || !zones) return undefined;
  const members = new Map<string, Set<string>>();
  keysIn(zones).forEach((zone, row) => {
    if (zone && textAt(names, row)) members.set(zone, (members.get(zone) ?? new Set<string>()).add(textAt(names, row)));
  });
  return new Map([...members].map(([zone, places]) => [zone, [...places]]));
}

function withEndInZones(list: MappedList, end: MappedColumn | undefined, zones: Zones): MappedList[] {
  if (!end || !keysIn(end.cells).some((name) => zones.has(name))) return [list];
  const texts = down(end.cells, textAt);
  const members = texts.map((text) => zones.get(placeKey(text)) ?? [text]);
  const most = members.reduce((count, { length }) => Math.max(count, length), 0);
  return Array.from({ length: most }, (_, rank) => {
    if (end === list.across)
      return { ...list, across: { ...end, cells: withValues(end.cells, (row) => members[row][rank] ?? "") } };
    const named = { ...end, cells: withValues(end.cells, (row) => members[row][rank] ?? members[row][0]) };
    const filter = { ...end, meaning: "ignored", only: texts.filter((_, row) => rank < members[row].length) } as const;
    return { ...list, columns: [...list.columns.map((column) => (column === end ? named : column)), filter] };
  });
}

export function withZonesExpanded(lists: readonly MappedList[]): readonly MappedList[] {
  let expanded = lists;
  for (const places of lists) {
    const zones = zonesIn(places);
    if (!zones) continue;
    for (const side of ["from", "to"] as const)
      expanded = expanded.flatMap((list) => {
        const end = isOfRoutes(list) ? columnFor(list, side) : undefined;
        const isOfOthers = end?.role !== undefined && places.role !== undefined && end.role !== places.role;
        return isOfOthers ? list : withEndInZones(list, end, zones);
      });
  }
  return expanded;
}
