/** The plan that a user runs today, read against their table. */

import { joined } from "../../core/phrases";
import type { Shipment } from "../../core/problem";
import { type Area, boxName, intersect } from "../../cells/sheet/area";
import type { Diagnostic } from "../../cells/diagnostic";
import { CellReader } from "../../cells/values/cells";
import { createGrid, type Grid } from "../../cells/sheet/grid";
import type { LabelledProblem, Table } from "../labelled";
import { LIST_REACH, loadRanges } from "../../cells/sheet/load";
import { readAlike } from "./matrix/matrix";
import { keyOf, type NameLine } from "../../cells/values/names";
import {
  areaOf,
  countKinds,
  columnOf,
  down,
  transpose,
  kindAt,
  subview,
  type GridView,
  viewOfGrid,
  roughNumberAt,
  textAt,
  trim,
  viewOf,
} from "../../cells/sheet/grid-view";
import { figure, quote, refuse, diagnosticOn } from "../../cells/values/diagnostics";
import { type Places, settleRoutes } from "../mapping/route-rows";
import { headingOf, routeColumns, valuesIn } from "./list/routes";
import { isClose, sumOf } from "../../cells/values/sums";
import { isSummary } from "../../cells/values/words";
import type { Separators, Workbook } from "../../cells/sheet/workbook";

/** A table, whose cells are known unless it came from a formula. */
type Known = LabelledProblem & Partial<Table>;

export interface CurrentPlan {
  readonly shipments: Shipment[];
  readonly notices: readonly Diagnostic[];
}

/** Adds a quantity to a route, numbered source x destinations + destination. */
type Ship = (route: number, quantity: number | null) => void;

/** How many lines of totals, signs and limits may follow a plan in the selection. */
const MOST_TRAILING = 4;

/** The columns of a list that hold numbers, without their headings. */
function numberColumns(range: GridView): GridView[] {
  const content = trim(range) ?? range;
  if (content.columns > 2 * LIST_REACH) return [];
  return Array.from({ length: content.columns }, (_, at) => valuesIn(columnOf(content, at), "plan") ?? []).flat();
}

/**
 * Of columns whose headings do not tell, such as Truck and Pallets, the quantities are the one that adds up to between
 * half and twice what the table ships. Throws a TableError unless exactly one does.
 */
function quantitiesAmong(
  columns: readonly GridView[],
  range: GridView,
  { problem }: Known,
  reader: CellReader,
): GridView {
  const shipped = Math.min(sumOf(Array.from(problem.supply)), sumOf(Array.from(problem.demand)));
  const nameOf = (column: GridView): string => quote(headingOf(column) || boxName(areaOf(column)));
  const [chosen, rival] = columns.filter((column) => {
    const total = sumOf(down(column, roughNumberAt));
    return total >= shipped / 2 && total <= 2 * shipped;
  });
  if (!chosen || rival) {
    refuse(range, `has numbers under ${joined(columns.map(nameOf), "and")}. Head the one that you ship "Quantity".`);
  }
  const others = joined(columns.filter((column) => column !== chosen).map(nameOf), "or");
  reader.notice(range, `has its quantities under ${nameOf(chosen)}. No number under ${others} was used.`);
  return chosen;
}

function readNamedList(range: GridView, table: Known, reader: CellReader, ship: Ship): boolean {
  const indexOf = (names: readonly string[]): Map<string, number> =>
    new Map(names.map((name, index) => [keyOf(name), index]));
  const known = { source: indexOf(table.sources), destination: indexOf(table.destinations) };
  const share = ({ keys }: Places, side: keyof typeof known): number =>
    keys.filter((key) => known[side].has(key)).length / keys.length;
  const headed = valuesIn(range, "plan");
  const candidates = headed ? [headed] : numberColumns(range);
  const values = candidates.at(-1);
  let found = values && routeColumns(values, () => true, share);
  if (!found || share(found.from, "source") < 0.5 || share(found.to, "destination") < 0.5) return false;
  const inner = found.from.view.column < found.to.view.column ? found.to : found.from;
  if (countKinds(inner.view).blank * 2 > inner.view.rows) return false;
  const named = [found.from.view.column, found.to.view.column];
  const others = candidates.filter(({ column }) => !named.includes(column));
  if (others.length > 1) found = { ...found, values: quantitiesAmong(others, range, table, reader) };
  const { from, to } = settleRoutes(found, reader);
  const quantities = found.values;
  const lookUp = (places: Places, side: keyof typeof known): number[] =>
    places.keys.map((key, id) => {
      const predicate = `names ${quote(places.names[id])}, which is not a ${side} in the table. Spell it the same in both places.`;
      if (!known[side].has(key))
        reader.fault(() => diagnosticOn(subview(places.view, places.ids.indexOf(id), 0, 1, 1), predicate));
      return known[side].get(key) ?? 0;
    });
  const sources = lookUp(from, "source");
  const destinations = lookUp(to, "destination");
  from.ids.forEach((id, row) => {
    if (id >= 0)
      ship(
        sources[id] * table.destinations.length + destinations[to.ids[row]],
        reader.cell("quantity", quantities, row),
      );
  });
  return true;
}

/** A column of quantities, row for row with the table's own list. */
function readBesideList(range: GridView, { routes, ranges }: Known, reader: CellReader, ship: Ship): boolean {
  if (!routes || range.columns > 1) return false;
  const level = ranges && range.backing.sheet === ranges.costs.sheet ? ranges.costs.row - range.row : -1;
  const top = level >= 0 && level + routes.length <= range.rows ? level : +(kindAt(range, 0) === "text");
  if (top !== level && range.rows - top !== routes.length) return false;
  routes.forEach((route, row) => route < 0 || ship(route, reader.cell("quantity", range, top + row)));
  return true;
}

/** Whether the column after a view holds its row totals, or is empty or headed as totals. */
function isFollowedByTotals(view: GridView, width: number): boolean {
  const next = columnOf(view, view.columns);
  if (countKinds(next).number === 0 || [-1, 0].some((row) => isSummary(textAt(next, row)))) return true;
  return down(next, roughNumberAt).every((total, row) => {
    const numbers = down(transpose(subview(view, row, view.columns - width, 1, width)), roughNumberAt);
    return Number.isNaN(total) || isClose(total, sumOf(numbers));
  });
}

/** The range, then the range without each number of trailing lines that starts with totals. */
function withoutTotals(range: GridView, sizes: readonly number[]): GridView[] {
  const shorten = (view: GridView): GridView[] => {
    const cuts = Array.from({ length: Math.min(MOST_TRAILING, view.columns - 1) }, (_, cut) =>
      subview(view, 0, 0, view.rows, view.columns - 1 - cut),
    );
    return [view, ...cuts.filter((cut) => sizes.some((size) => size <= cut.columns && isFollowedByTotals(cut, size)))];
  };
  return shorten(range).flatMap((narrower) => shorten(transpose(narrower)).map(transpose));
}

/** A table's names as lines of labels. */
function nameLinesOf(names: readonly string[], area: Area | undefined): NameLine[] {
  const cells = viewOfGrid(createGrid(0, 0), "costs", area);
  const line = area ? viewOf(cells, area) : cells;
  const numeric = names.every((name) => /^\d+$/.test(name));
  return [{ names, keys: names.map(keyOf), numeric, view: line.columns > 1 ? transpose(line) : line }];
}

function readGrid(range: GridView, table: Known, reader: CellReader, ship: Ship): boolean {
  const { sources, destinations } = table;
  const areas = table.layout === "matrix" ? table.nameAreas : undefined;
  const nowhere = viewOfGrid(createGrid(0, 0), "costs");
  const like = {
    body: { ...nowhere, rows: sources.length, columns: destinations.length, transposed: table.sourcesInColumns },
    sources: nameLinesOf(sources, areas?.sources),
    destinations: nameLinesOf(destinations, areas?.destinations),
  };
  const matrix = readAlike("quantity", withoutTotals(range, [sources.length, destinations.length]), like, reader);
  matrix?.rows.forEach((row, source) => {
    for (let column = 0; column < row.length; column++) ship(source * row.length + column, row[column]);
  });
  return matrix !== null;
}

/** `readPlan` for cells that are loaded already. */
export function shipmentsIn(range: GridView, table: Known, separators?: Separators): CurrentPlan {
  if (!trim(range)) refuse(range, "is empty. Select the quantities that you ship today.");
  const costs = table.ranges?.costs;
  const numbers = (table.layout === "list" && valuesIn(range, "plan")) || range;
  if (costs && costs.sheet === range.backing.sheet && intersect(costs, areaOf(numbers))) {
    refuse(range, "overlaps the costs. Select the quantities that you ship today.");
  }
  const reader = new CellReader([range], { separators });
  const quantities = new Map<number, number>();
  const ship: Ship = (route, quantity) => {
    if (quantity) quantities.set(route, (quantities.get(route) ?? 0) + quantity);
  };
  const rows = table.sources.length;
  const columns = table.destinations.length;
  const numbered = [table.sources, table.destinations].some((names) => names.every((name) => /^\d+$/.test(name)));
  const readers =
    numbered && table.layout === "matrix" ? [readGrid, readNamedList] : [readNamedList, readBesideList, readGrid];
  if (!readers.some((read) => read(range, table, reader, ship))) {
    const shape = table.sourcesInColumns ? [columns, rows] : [rows, columns];
    refuse(
      range,
      `is not a plan for this table. Select ${shape.map(figure).join(" by ")} quantities, or a from / to / quantity list.`,
    );
  }
  reader.throwFaults();
  const shipments = [...quantities]
    .sort(([a], [b]) => a - b)
    .map(([route, quantity]) => ({ source: Math.floor(route / columns), destination: route % columns, quantity }));
  return { shipments, notices: reader.notices };
}

/**
 * Reads quantities that are a matrix (with or without labels and totals), a column beside the table's route list, or
 * a from / to / quantity list. A blank is 0, and a route that is listed twice gets the sum. Throws a TableError.
 */
export async function readPlan(book: Workbook, table: Table, area: Area): Promise<CurrentPlan> {
  const outline = await book.outline();
  const [range] = await loadRanges(book, outline, [{ area, field: "plan" }]);
  return shipmentsIn(range, table, outline.separators);
}

/** The same for a formula's argument. */
export const readPlanArgument = (grid: Grid, table: LabelledProblem): Shipment[] =>
  shipmentsIn(viewOfGrid(grid, "plan"), table).shipments;
