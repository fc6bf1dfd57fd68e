/** Reads where the places of a list are, and finds the slips that people make in coordinates. */

import { type GridView, kindAt, subview, textAt, valueAt } from "../../../cells/sheet/grid-view";
import { type Degrees, parseDegrees, parsePosition } from "../../../cells/values/degrees";
import { quote } from "../../../cells/values/diagnostics";
import { parseNumber } from "../../../cells/values/numbers";
import { countText } from "../../../core/format";
import { distancesBetween, type Positions } from "../../../core/geometry";
import { columnFor, columnsMeaning, type MappedColumn, type MappedList } from "../../mapping/mapping";
import { POSITION_MEANINGS } from "../../mapping/meanings";

/** A list's columns of coordinates. They are one column where each cell holds both. */
export interface Axes {
  readonly surface: Positions["surface"];
  readonly x: MappedColumn;
  readonly y: MappedColumn;
}

/** `cell` is the first of its two. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly cell: GridView;
}

/** What is wrong with a cell, as the rest of a sentence that starts with its address. */
export interface Slip {
  readonly cell: GridView;
  readonly predicate: string;
  readonly cause?: "blank" | "swapped";
}

export const isSlip = (read: object): read is Slip => "predicate" in read;

export const coordinateColumns = ({ columns }: MappedList): MappedColumn[] =>
  columnsMeaning(columns, ...POSITION_MEANINGS);

export function axesOf(list: MappedList): Axes | undefined {
  const pair = (surface: Axes["surface"], x?: MappedColumn, y?: MappedColumn): Axes | undefined =>
    x && y && { surface, x, y };
  const both = columnFor(list, "coordinates");
  return (
    pair("sphere", columnFor(list, "longitude"), columnFor(list, "latitude")) ??
    pair("sphere", both, both) ??
    pair("plane", columnFor(list, "x"), columnFor(list, "y"))
  );
}

const EXAMPLES = { latitude: `52.52 or 52°31'N`, longitude: `13.4 or 13°24'E` };
const LIMITS = { latitude: 90, longitude: 180 };

function degreesIn(cell: GridView, axis: keyof typeof LIMITS, name: string): Degrees | Slip {
  const value = valueAt(cell, 0);
  if (typeof value === "number") return { value };
  const remedy = `Enter the ${axis} of ${quote(name)}, such as ${EXAMPLES[axis]}.`;
  if (kindAt(cell, 0) === "blank") return { cell, predicate: `is blank. ${remedy}`, cause: "blank" };
  return parseDegrees(textAt(cell, 0)) ?? { cell, predicate: `holds ${quote(textAt(cell, 0))}. ${remedy}` };
}

function bothIn(cell: GridView, name: string): (Degrees | Slip)[] {
  const remedy = `Enter the latitude and the longitude of ${quote(name)}, such as 52.52, 13.4.`;
  if (kindAt(cell, 0) === "blank") return [{ cell, predicate: `is blank. ${remedy}`, cause: "blank" }];
  return parsePosition(textAt(cell, 0)) ?? [{ cell, predicate: `holds ${quote(textAt(cell, 0))}. ${remedy}` }];
}

function onSphere(up: GridView, across: GridView | undefined, name: string): Point | Slip {
  const read = across ? [degreesIn(up, "latitude", name), degreesIn(across, "longitude", name)] : bothIn(up, name);
  const slip = read.find(isSlip);
  if (slip) return slip;
  const [latitude, longitude] = read as Degrees[];
  const y = latitude.value;
  const x = longitude.value;
  const fitsSwapped = Math.abs(y) > LIMITS.latitude && Math.abs(y) <= LIMITS.longitude && Math.abs(x) <= 90;
  if (fitsSwapped || latitude.axis === "longitude" || longitude.axis === "latitude")
    return {
      cell: up,
      predicate: `gives ${quote(name)} a latitude of ${textAt(up, 0)}, so its latitude and longitude look swapped. Swap them.`,
      cause: "swapped",
    };
  const beyond = Math.abs(y) > LIMITS.latitude ? "latitude" : Math.abs(x) > LIMITS.longitude && "longitude";
  if (beyond) {
    const value = beyond === "latitude" ? y : x;
    const hint = Math.abs(value) >= 1000 ? " It may have lost its decimal mark." : "";
    return {
      cell: beyond === "latitude" ? up : (across ?? up),
      predicate: `gives ${quote(name)} a ${beyond} of ${value}.${hint} Enter one from -${LIMITS[beyond]} to ${LIMITS[beyond]}.`,
    };
  }
  if (x !== 0 || y !== 0) return { x, y, cell: up };
  return {
    cell: up,
    predicate: `puts ${quote(name)} at 0, 0, in the sea off Africa, which usually means that its address was not found. Enter its coordinates.`,
  };
}

function lengthIn(cell: GridView, axis: string, name: string): { value: number } | Slip {
  const value = valueAt(cell, 0);
  if (typeof value === "number") return { value };
  const remedy = `Enter the ${axis} of ${quote(name)} as a number.`;
  if (kindAt(cell, 0) === "blank") return { cell, predicate: `is blank. ${remedy}`, cause: "blank" };
  const readings = [...new Set(Object.values(parseNumber(textAt(cell, 0)) ?? {}))].filter(Number.isFinite);
  if (readings.length === 1) return { value: readings[0] };
  const doubt = readings.length > 1 ? ", whose separator could mark thousands or decimals" : "";
  return { cell, predicate: `holds ${quote(textAt(cell, 0))}${doubt}. ${remedy}` };
}

/** The point in a row of a list, or else what is wrong with it. `name` is the place's. */
export function pointAt({ surface, x, y }: Axes, row: number, name: string): Point | Slip {
  const across = subview(x.cells, row, 0, 1, 1);
  const up = subview(y.cells, row, 0, 1, 1);
  if (surface === "sphere") return onSphere(up, x === y ? undefined : across, name);
  const first = lengthIn(across, "x", name);
  const second = lengthIn(up, "y", name);
  return isSlip(first) ? first : isSlip(second) ? second : { x: first.value, y: second.value, cell: across };
}

export const positionsOf = (surface: Axes["surface"], points: readonly (Point | undefined)[]): Positions => ({
  surface,
  x: Float64Array.from(points, (point) => point?.x ?? NaN),
  y: Float64Array.from(points, (point) => point?.y ?? NaN),
});

const SAMPLE = 40;
/** A place is far from the rest beyond this many kilometres, if that is also some times their own spread. */
const FAR_KM = 1000;
const FAR_SPREADS = 4;

/** The slips that leave coordinates possible, each as the point that was meant and the remedy. */
const CORRECTIONS: readonly (readonly [(point: Point) => Pick<Point, "x" | "y">, string])[] = [
  [({ x, y }) => ({ x: y, y: x }), "its latitude and longitude swapped"],
  [({ x, y }) => ({ x: -x, y }), "the other sign on its longitude"],
  [({ x, y }) => ({ x, y: -y }), "the other sign on its latitude"],
];

/** The points on the sphere that lie far from the rest, and would lie among them but for one slip. */
export function strayPoints(points: readonly Point[], nameOf: (point: Point) => string): Slip[] {
  if (points.length < 4) return [];
  const between = distancesBetween(positionsOf("sphere", points));
  const sample = [...points.keys()].filter((at) => at % Math.ceil(points.length / SAMPLE) === 0);
  const spreads = sample.map((a) => sample.map((b) => between(a, b)).sort((p, q) => p - q)[sample.length >> 1]);
  const spread = Math.min(...spreads);
  const centre = sample[spreads.indexOf(spread)];
  const far = Math.max(FAR_KM, FAR_SPREADS * spread);
  return points.flatMap((point, at) => {
    const away = between(centre, at);
    if (away <= far) return [];
    const correction = CORRECTIONS.find(([correct]) => {
      const meant = { ...point, ...correct(point) };
      const then = distancesBetween(positionsOf("sphere", [points[centre], meant]))(0, 1);
      return Math.abs(meant.y) <= LIMITS.latitude && then <= Math.min(away / 3, far * 0.75);
    });
    if (!correction) return [];
    const predicate = `puts ${quote(nameOf(point))} ${countText(Math.round(away))} km from most other places, and it would be among them with ${correction[1]}. Check its coordinates.`;
    return { cell: point.cell, predicate };
  });
}
