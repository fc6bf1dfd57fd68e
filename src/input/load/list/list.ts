/** A problem whose costs are a from / to / cost list. A pair that is not listed is a closed route. */

import { MAX_ROUTES } from "../../../core/problem";
import type { CellReader, Meaning, Row } from "../../../cells/values/cells";
import { agreement, readSide } from "./list-amounts";
import { mapRouteLimits, ROUTE_LIMITS } from "../../fields";
import type { Parts, Ranges } from "../../parts";
import { areaOf, isOnSheet, kindAt, overlaps, subview, type GridView, sheetRow } from "../../../cells/sheet/grid-view";
import { figure, quote, refuse, diagnosticOn, tooMany } from "../../../cells/values/diagnostics";
import { type RouteColumns, settleRoutes } from "../../mapping/route-rows";
import { routeColumns, valuesIn, withBadEnds } from "./routes";
import type { Vector } from "../matrix/vector";

/** The costs as a list, if they can be one. */
export function listIn(ranges: Ranges, supply: Vector, demand: Vector): RouteColumns | null {
  const values = valuesIn(ranges.costs, "cost");
  const taken = [supply.values, demand.values, ...ROUTE_LIMITS.flatMap(({ id }) => ranges[id] ?? [])];
  const isFree = (column: GridView): boolean => !taken.some((view) => overlaps(view, column));
  const columns =
    values && routeColumns(values, isFree, (places, side) => agreement(places, side === "source" ? supply : demand));
  if (!columns) return null;
  const from = agreement(columns.from, supply);
  const to = agreement(columns.to, demand);
  return (!columns.from.numeric || from > 0) && (!columns.to.numeric || to > 0)
    ? withBadEnds(columns, ranges.costs)
    : null;
}

/** A column of limits, row for row with the costs: level with them, a twin of their range, or just as long. */
function limitColumn(range: GridView, costs: GridView, values: GridView): GridView {
  const isBesideList = isOnSheet(range) && range.backing.sheet === values.backing.sheet && range.row <= values.row;
  const tops = [
    ...(isBesideList && range.rows >= values.row - range.row + values.rows ? [values.row - range.row] : []),
    ...(range.rows === costs.rows ? [values.row - costs.row] : []),
    ...(range.rows - +(kindAt(range, 0) === "text") === values.rows ? [range.rows - values.rows] : []),
  ];
  if (range.columns === 1 && tops.length > 0) return subview(range, tops[0], 0, values.rows, 1);
  return refuse(
    range,
    `is not a column of the route list. Select one cell for each of its ${figure(values.rows)} rows.`,
  );
}

/** The routes with a place for each row of the sheet, left-out empty ones too. */
function onSheetRows(routes: Int32Array, values: GridView): Int32Array {
  const { row: top, rows } = areaOf(values);
  const onSheet = new Int32Array(rows).fill(-1);
  routes.forEach((route, row) => (onSheet[sheetRow(values, values.row + row) - top] = route));
  return onSheet;
}

export function readList(
  ranges: Ranges,
  found: RouteColumns,
  amounts: readonly (readonly Vector[])[],
  reader: CellReader,
): Parts {
  const { values, from, to } = settleRoutes(found, reader);
  if (from.names.length === 0) refuse(values, "has no routes. Name both ends of each route beside its cost.");
  const complete = from.ids.filter((id) => id >= 0).length === from.names.length * to.names.length;
  const supply = readSide("supply", [from, to], amounts[0], complete, reader);
  const demand = readSide("demand", [to, from], amounts[1], complete, reader);
  const rows = supply.names.length;
  const columns = demand.names.length;
  if (rows * columns > MAX_ROUTES) refuse(values, tooMany(rows, columns));
  const routes = from.ids.map((id, row) => (id < 0 ? -1 : id * columns + to.ids[row]));
  const toMatrix = (meaning: Meaning, column: GridView): Row[] => {
    const matrix = Array.from({ length: rows }, () => new Array<number | null>(columns).fill(null));
    const seen = new Uint8Array(rows * columns);
    routes.forEach((route, row) => {
      if (route < 0) return;
      const i = from.ids[row];
      const j = to.ids[row];
      const value = reader.cell(meaning, column, row);
      if (seen[route] && (matrix[i][j] !== value || (meaning !== "cost" && value !== null))) {
        const pair = `${quote(from.names[i])} to ${quote(to.names[j])}`;
        reader.fault(() =>
          diagnosticOn(
            subview(column, row, 0, 1, 1),
            `gives ${pair} a second ${meaning}. Keep one row for each route.`,
          ),
        );
      }
      seen[route] = 1;
      matrix[i][j] = value;
    });
    return matrix;
  };
  const limits = mapRouteLimits(ranges, (range) => limitColumn(range, ranges.costs, values));
  const { minimums } = limits;
  const problem = {
    costs: toMatrix("cost", values),
    supply: reader.bounded(supply.amounts, demand.amounts),
    demand: demand.amounts,
    ...mapRouteLimits(limits, (column, { meaning }) => toMatrix(meaning, column)),
  };
  routes.forEach((route, row) => {
    if (minimums && route >= 0)
      reader.checkMinimum(problem, from.ids[row], to.ids[row], () => subview(minimums, row, 0, 1, 1));
  });
  return {
    problem,
    sources: { names: supply.names, view: from.view },
    destinations: { names: demand.names, view: to.view },
    numbers: { costs: values, supply: supply.values, demand: demand.values, ...limits },
    routes: onSheetRows(routes, values),
  };
}
