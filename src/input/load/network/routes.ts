/** The routes in a list, one for each row. It takes time in proportion to the rows. */

import { type GridView, kindAt, subview, textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote, refuse } from "../../../cells/values/diagnostics";
import { type Places, placesIn, settleRoutes } from "../list/routes";
import { hasWords, type Line, linesMeaning } from "../../mapping/columns";
import type { RouteList } from "../../mapping/route-columns";
import { type Gathering, minimumFault, pairOf, withoutNoise } from "./draft";

/** The line with a meaning that only one can have. The user's choice comes before ours. */
function onlyLine(lines: readonly Line[], meaning: Line["meaning"]): Line | undefined {
  const all = linesMeaning(lines, meaning);
  return all.find(({ stated }) => stated) ?? all[0];
}

/** The lines that make up a unit cost. A distance counts where it has a rate, or where there is no cost at all. */
export function costLines(
  lines: readonly Line[],
  rate: number | undefined,
): { added: Line[]; distance?: Line; rate?: Line } {
  const [added, distance, rates] = [
    linesMeaning(lines, "cost", "extra"),
    onlyLine(lines, "distance"),
    onlyLine(lines, "rate"),
  ];
  const isPriced = rates !== undefined || rate !== undefined;
  if (distance && (isPriced || linesMeaning(added, "cost").length === 0)) return { added, distance, rate: rates };
  const base = isPriced ? onlyLine(lines, "cost") : undefined;
  return { added: added.filter((line) => line !== base), distance: base, rate: base && rates };
}

/** Reads a row's unit cost, which is null for a closed route. A further cost may be left blank. */
function costReader({ lines }: RouteList, { reader, rate: commonRate }: Gathering): (row: number) => number | null {
  const { added, distance, rate } = costLines(lines, commonRate);
  const at = ({ cells }: Line, row: number): number | null => reader.cell("cost", cells, row);
  const parts = distance ? [distance, ...added] : added;
  if (parts.length === 1 && !rate && commonRate === undefined) return (row) => at(parts[0], row);
  if (parts.length > 0) {
    const name = ({ heading }: Line): string => heading || "the cost";
    const factor = rate ? ` × ${name(rate)}` : commonRate === undefined ? "" : ` × ${commonRate}`;
    const sum = parts.map((line) => name(line) + (line === distance ? factor : "")).join(" + ");
    reader.notice(parts[0].cells, `gives each route a unit cost of ${sum}.`);
  }
  return (row) => {
    let cost = 0;
    for (const line of parts) {
      const isNone =
        line.meaning === "extra" && parts.length > 1 && ["blank", "marker"].includes(kindAt(line.cells, row));
      const value = isNone ? 0 : at(line, row);
      if (value === null) return null;
      cost += line === distance ? value * ((rate ? at(rate, row) : commonRate) ?? 1) : value;
    }
    return withoutNoise(cost);
  };
}

/** For each row, the number of the place at one end, or -1 where the row is no route. */
function numbered({ view, ids, names }: Places, { directory }: Gathering): Int32Array {
  const known = new Int32Array(names.length).fill(-1);
  return ids.map((id, row) =>
    id < 0 ? -1 : known[id] < 0 ? (known[id] = directory.add(view, row, names[id])) : known[id],
  );
}

export function addListRoutes(list: RouteList, gathering: Gathering): void {
  const { reader, routes, directory } = gathering;
  const { lines, body } = list;
  const [start, end, capacities, minimums, carriers] = (["from", "to", "capacity", "minimum", "carrier"] as const).map(
    (meaning) => onlyLine(lines, meaning)?.cells,
  );
  if (!start || !end)
    refuse(body, `has no ${start ? "To" : "From"} column. Say which column holds each end of a route.`);
  const values = linesMeaning(lines, "cost", "distance", "capacity")[0]?.cells ?? end;
  const ends = settleRoutes({ values, from: placesIn(start), to: placesIn(end) }, reader);
  const [from, to] = [numbered(ends.from, gathering), numbered(ends.to, gathering)];
  const costAt = costReader(list, gathering);
  const labels = lines.filter(
    ({ meaning, cells }) => meaning === "carrier" || (meaning !== "from" && meaning !== "to" && hasWords(cells)),
  );
  const limits = [capacities, minimums].filter((cells) => cells !== undefined);
  /** A pair may come again under another carrier, or with a limit, as in a tariff of steps. */
  const areParallel = (a: number, b: number): boolean =>
    labels.some(({ cells }) => textAt(cells, a) !== textAt(cells, b)) ||
    limits.some(
      (cells) => textAt(cells, a) !== textAt(cells, b) || (kindAt(cells, a) === "number" && costAt(a) !== costAt(b)),
    );
  const faultAt = (cells: GridView, row: number, predicate: string): void =>
    reader.fault(() => diagnosticOn(subview(cells, row, 0, 1, 1), predicate));
  const lastRowOfPair = new Map<number, number>();
  for (let row = 0; row < body.rows; row++) {
    if (from[row] < 0 || to[row] < 0 || from[row] === to[row]) continue;
    const [pair, cost] = [pairOf(from[row], to[row]), costAt(row)];
    const earlier = lastRowOfPair.get(pair);
    lastRowOfPair.set(pair, row);
    if (earlier !== undefined && !areParallel(earlier, row)) {
      const isHarmless = cost === costAt(earlier) && limits.every((cells) => kindAt(cells, row) === "blank");
      const names = `${quote(directory.names[from[row]])} to ${quote(directory.names[to[row]])}`;
      if (!isHarmless)
        faultAt(values, row, `gives ${names} a second time. Keep one row for each route, or name each row's carrier.`);
      continue;
    }
    const route =
      cost === null ? undefined : routes.add(from[row], to[row], cost, carriers ? textAt(carriers, row) : "");
    const capacity = capacities ? reader.cell("capacity", capacities, row) : null;
    if (route && capacity !== null) route.capacity = capacity;
    const minimum = minimums && reader.cell("minimum", minimums, row);
    if (!minimum) continue;
    if (minimumFault(minimum, route)) faultAt(minimums, row, minimumFault(minimum, route));
    else route!.minimum = minimum;
  }
}
