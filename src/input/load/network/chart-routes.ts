/** The routes in matrices. Those of costs make the routes, and the others add to them or limit them, by name. */

import { down, type GridView, kindAt, subview, textAt, transpose } from "../../../cells/sheet/grid-view";
import { diagnosticOn } from "../../../cells/values/diagnostics";
import { isSummary } from "../../../cells/values/words";
import type { Chart } from "../../mapping/matrix";
import type { PlaceList } from "../../mapping/place-columns";
import { type Gathering, minimumFault, pairOf, type RouteDraft, withoutNoise } from "./draft";

/** A chart with a source in each row. A line that is no place, such as a subtotal, has the number -1. */
export interface Stage {
  readonly chart: Chart;
  readonly body: GridView;
  readonly from: readonly number[];
  readonly to: readonly number[];
}

export function stageOf(chart: Chart, turned: boolean, { directory }: Gathering): Stage {
  const numbered = ({ names }: PlaceList): number[] =>
    down(names, textAt).map((name, row) => (name === "" || isSummary(name) ? -1 : directory.add(names, row)));
  const [rows, columns] = turned ? [chart.sides[1], chart.sides[0]] : chart.sides;
  const { cells } = chart.numbers;
  return { chart, body: turned ? transpose(cells) : cells, from: numbered(rows), to: numbered(columns) };
}

/** Visits each cell that is a route. A place has no route to itself, whatever the diagonal holds. */
function eachRoute({ from, to }: Stage, visit: (row: number, column: number) => void): void {
  for (let row = 0; row < from.length; row++) {
    for (let column = 0; column < to.length; column++) {
      if (from[row] >= 0 && to[column] >= 0 && from[row] !== to[column]) visit(row, column);
    }
  }
}

/** Where a chart of all the places is full on one side and blank on the other, gives a route's cell on the full side. */
function mirrorOf(stage: Stage): ((row: number, column: number) => [number, number]) | null {
  const { body, from, to } = stage;
  if (from.length !== to.length || from.some((place, row) => place !== to[row])) return null;
  const [cells, blanks] = [
    [0, 0],
    [0, 0],
  ];
  eachRoute(stage, (row, column) => {
    cells[+(row < column)]++;
    if (kindAt(body, row, column) === "blank") blanks[+(row < column)]++;
  });
  const empty = [0, 1].find((side) => cells[side] > 0 && blanks[side] === cells[side] && blanks[1 - side] === 0);
  return empty === undefined ? null : (row, column) => (+(row < column) === empty ? [column, row] : [row, column]);
}

function addCosts(stage: Stage, carrier: string, gathering: Gathering, index: Map<number, RouteDraft[]> | null): void {
  const { reader, routes, rate } = gathering;
  const { body, from, to, chart } = stage;
  const mirror = mirrorOf(stage);
  if (mirror) reader.notice(body, "is filled on one side, so each figure was read for both directions.");
  const isCostless = chart.numbers.meaning === "capacity";
  eachRoute(stage, (row, column) => {
    const [down, across] = mirror?.(row, column) ?? [row, column];
    if (isCostless && kindAt(body, down, across) !== "number") return;
    const value = reader.cell(isCostless ? "capacity" : "cost", body, down, across);
    if (value === null || (isCostless && value === 0)) return;
    const cost = isCostless ? 0 : rate === undefined ? value : withoutNoise(value * rate);
    const route = routes.add(from[row], to[column], cost, carrier);
    if (isCostless) route.capacity = value;
    const pair = pairOf(from[row], to[column]);
    index?.set(pair, [...(index.get(pair) ?? []), route]);
  });
}

function addFurther(stage: Stage, { reader }: Gathering, index: Map<number, RouteDraft[]>): void {
  const { body, from, to, chart } = stage;
  const { meaning, heading } = chart.numbers;
  const mirror = mirrorOf(stage);
  if (meaning === "extra") reader.notice(body, `(${heading || "a further cost"}) was added to the unit costs.`);
  eachRoute(stage, (row, column) => {
    const [down, across] = mirror?.(row, column) ?? [row, column];
    const routes = index.get(pairOf(from[row], to[column]));
    if (kindAt(body, down, across) === "blank" || (!routes && meaning !== "minimum")) return;
    const value = reader.cell(meaning === "capacity" || meaning === "minimum" ? meaning : "cost", body, down, across);
    if (value === null) return;
    const fault = meaning === "minimum" ? minimumFault(value, routes?.[0]) : "";
    if (fault) reader.fault(() => diagnosticOn(subview(body, down, across, 1, 1), fault));
    for (const route of routes ?? []) {
      if (meaning === "capacity") route.capacity = value;
      else if (meaning === "minimum") route.minimum = value;
      else route.cost = withoutNoise(route.cost + value);
    }
  });
}

const sharesRoutes = (a: Stage, b: Stage): boolean =>
  (["from", "to"] as const).every((end) => {
    const places = new Set(a[end]);
    return b[end].some((place) => place >= 0 && places.has(place));
  });

/** Without any matrix of costs, those of capacities make the routes. Two matrices of one stage are parallel routes. */
export function addChartRoutes(stages: readonly Stage[], gathering: Gathering): void {
  const holding = (...meanings: string[]): Stage[] =>
    meanings.flatMap((meaning) => stages.filter(({ chart }) => chart.numbers.meaning === meaning));
  const priced = holding("cost", "distance");
  const bases = priced.length > 0 ? stages.filter((stage) => priced.includes(stage)) : holding("capacity");
  const further = holding("extra", "capacity", "minimum").filter((stage) => !bases.includes(stage));
  const index = further.length > 0 ? new Map<number, RouteDraft[]>() : null;
  for (const stage of bases) {
    const twin = bases.find((other) => other !== stage && sharesRoutes(other, stage));
    if (twin && bases.indexOf(twin) < bases.indexOf(stage))
      gathering.reader.notice(stage.body, "has routes that another matrix has too. They were read as parallel routes.");
    addCosts(stage, twin ? stage.chart.numbers.heading : "", gathering, index);
  }
  for (const stage of further) {
    if (bases.some((base) => sharesRoutes(base, stage))) addFurther(stage, gathering, index!);
    else
      gathering.reader.fault(() =>
        diagnosticOn(stage.body, "has no route that a matrix of costs has. Check its labels, or what it holds."),
      );
  }
}
