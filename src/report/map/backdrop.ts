/**
 * Projects the places into a frame, over the countries around them. A region gets Lambert's azimuthal equal-area
 * projection about its centre, and anything wider the Natural Earth projection, cut where the places leave the widest
 * gap. The outlines are Natural Earth's, at the coarsest scale that suits, and come from our own host.
 */
import {
  geoArea,
  geoAzimuthalEqualArea,
  geoCentroid,
  geoDistance,
  geoIdentity,
  geoNaturalEarth1,
  geoPath,
} from "d3-geo";
import type { GeoProjection } from "d3-geo";
import type { Polygon } from "geojson";
import { feature } from "topojson-client";
import { EARTH_KM, type Positions } from "../../core/geometry";
import type { Backdrop, Point } from "./plan-map";

type LonLat = [number, number];
type Atlas = typeof import("world-atlas/countries-110m.json");

const WIDTH = 1000;
const LEAST_HEIGHT = 520;
const MOST_HEIGHT = 1000;
/** The room around the places, for their names. */
const MARGIN = 90;
const DEGREE = Math.PI / 180;
/** A region reaches no further than this from its centre. */
const WIDEST_REGION = 50 * DEGREE;
/** Places that all but coincide are shown with 2 km around them. */
const NARROWEST = 2 / EARTH_KM;
/** Places that leave no gap of this many degrees are all round the globe, and get the familiar map. */
const WIDE_GAP = 90;
/** A shorter flow is drawn straight, since its great circle differs by less than a line's width. */
const CURVED = 12 * DEGREE;

export interface Projected extends Backdrop {
  /** The path of a flow that must follow its great circle, and may leave one edge of the frame for the other. */
  curve(from: number, to: number): string | undefined;
}

function atlasFor(reach: number): Promise<Atlas> {
  if (reach > 25 * DEGREE)
    return import(/* webpackChunkName: "world-110m" */ "world-atlas/countries-110m.json", { with: { type: "json" } });
  if (reach > 2 * DEGREE)
    return import(/* webpackChunkName: "world-50m" */ "world-atlas/countries-50m.json", { with: { type: "json" } });
  return import(/* webpackChunkName: "world-10m" */ "world-atlas/countries-10m.json", { with: { type: "json" } });
}

/** The longitude opposite the middle of the widest gap, so that a Pacific network is not cut at the date line. */
function middleLongitude(points: readonly LonLat[]): number {
  const sorted = points.map(([longitude]) => longitude).sort((a, b) => a - b);
  const gaps = sorted.map((longitude, at) => (sorted[at + 1] ?? sorted[0] + 360) - longitude);
  const widest = gaps.reduce((best, gap, at) => (gap > gaps[best] ? at : best), 0);
  return gaps[widest] > WIDE_GAP ? sorted[widest] + gaps[widest] / 2 - 180 : 0;
}

/** Fits the projection to the points, and returns the height of the frame that suits their shape. */
function fit(projection: Pick<GeoProjection, "fitExtent" | "stream">, coordinates: LonLat[]): number {
  const points = { type: "MultiPoint", coordinates } as const;
  const [[left, top], [right, bottom]] = geoPath(projection).bounds(points);
  const wanted = ((WIDTH - 2 * MARGIN) * (bottom - top)) / (right - left) + 2 * MARGIN;
  const height = Math.round(Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, wanted)));
  projection.fitExtent(
    [
      [MARGIN, MARGIN],
      [WIDTH - MARGIN, height - MARGIN],
    ],
    points,
  );
  return height;
}

/** Whether the box around a ring comes within `radius` degrees of a point. It spares projecting the whole world. */
function mayReach(ring: readonly number[][], [longitude, latitude]: LonLat, radius: number): boolean {
  const across = radius / Math.cos(Math.min(90, Math.abs(latitude) + radius) * DEGREE);
  const offsets = ring.map(([x]) => ((x - longitude + 540) % 360) - 180);
  const spans = (values: readonly number[], low: number, high: number): boolean =>
    values.some((value) => value >= low) && values.some((value) => value <= high);
  return (
    radius >= 90 ||
    (spans(offsets, -across, across) &&
      spans(
        ring.map(([, y]) => y),
        latitude - radius,
        latitude + radius,
      ))
  );
}

const pointsOf = (all: readonly LonLat[], project: (point: LonLat) => LonLat | null): (Point | null)[] =>
  all.map((point) => (Number.isNaN(point[0] + point[1]) ? null : project(point)));

function onPlane(all: readonly LonLat[], known: LonLat[]): Projected {
  const projection = geoIdentity().reflectY(true);
  const [[x, y]] = known;
  const isOnePoint = known.every((point) => point[0] === x && point[1] === y);
  const height = fit(
    projection as never,
    isOnePoint
      ? [
          [x - 1, y - 1],
          [x + 1, y + 1],
        ]
      : known,
  );
  return { width: WIDTH, height, points: pointsOf(all, projection), countries: [], curve: () => undefined };
}

export async function backdropOf({ surface, x, y }: Positions): Promise<Projected> {
  const all = Array.from(x, (longitude, place): LonLat => [longitude, y[place]]);
  const known = all.filter((point) => !Number.isNaN(point[0] + point[1]));
  if (surface === "plane") return onPlane(all, known);

  const centre = geoCentroid({ type: "MultiPoint", coordinates: known });
  // Places that are spread evenly round the globe have no centre.
  const reach = Number.isNaN(centre[0])
    ? Math.PI
    : known.reduce((most, point) => Math.max(most, geoDistance(centre, point)), 0);
  const isRegion = reach <= WIDEST_REGION;
  const projection = isRegion
    ? geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]).clipAngle(90)
    : geoNaturalEarth1().rotate([-middleLongitude(known), 0]);
  const least = [-1, 1].map((side): LonLat => [centre[0], centre[1] + (side * NARROWEST) / DEGREE / 2]);
  const height = fit(projection, isRegion ? [...known, ...least] : known);
  const points = pointsOf(all, projection);
  const path = geoPath(
    projection.clipExtent([
      [-2, -2],
      [WIDTH + 2, height + 2],
    ]),
  ).digits(1);

  const { default: atlas } = await atlasFor(reach);
  const radius = isRegion ? (1.2 * Math.hypot(WIDTH, height)) / projection.scale() / DEGREE : 180;
  const countries = feature(atlas, atlas.objects.countries).features.flatMap(({ geometry, properties: { name } }) => {
    const polygons = geometry.type === "MultiPolygon" ? geometry.coordinates : [(geometry as Polygon).coordinates];
    // An islet whose few points run the wrong way round would stand for all the rest of the globe.
    const coordinates = polygons.filter(
      (rings) => mayReach(rings[0], centre, radius) && geoArea({ type: "Polygon", coordinates: rings }) < 2 * Math.PI,
    );
    const shape = { type: "MultiPolygon", coordinates } as const;
    const outline = path(shape);
    return outline ? { name, outline, centre: path.centroid(shape), area: path.area(shape) } : [];
  });
  return {
    width: WIDTH,
    height,
    points,
    countries,
    sea: path({ type: "Sphere" }) ?? undefined,
    ...(isRegion && { kmPerUnit: EARTH_KM / projection.scale() }),
    curve(from, to) {
      const coordinates = [all[from], all[to]];
      const crossesEdge = Math.abs(points[from]![0] - points[to]![0]) > WIDTH / 2 && !isRegion;
      return crossesEdge || geoDistance(all[from], all[to]) > CURVED
        ? (path({ type: "LineString", coordinates }) ?? undefined)
        : undefined;
    },
  };
}
