/** Where places are, and how far apart. */

export type DistanceUnit = "km" | "mi";

/** On the sphere, x is the longitude and y the latitude, in degrees. A place with no position has NaN. */
export interface Positions {
  readonly surface: "sphere" | "plane";
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

export const EARTH_KM = 6371;
export const KM_PER_MILE = 1.609344;
const RADIANS = Math.PI / 180;

/**
 * Gives the distance between two places: the great circle by the haversine formula, or on a plane the straight line in
 * the coordinates' own unit. The half angles' sines and cosines are worked out once a place, and the differences follow
 * from the subtraction theorem, which leaves one arcsine for each pair.
 */
export function distancesBetween(
  { surface, x, y }: Positions,
  unit: DistanceUnit = "km",
): (a: number, b: number) => number {
  if (surface === "plane") return (a, b) => Math.sqrt((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2);
  const diameter = (2 * EARTH_KM) / (unit === "mi" ? KM_PER_MILE : 1);
  const of = (degrees: ArrayLike<number>, share: number, f: (angle: number) => number): Float64Array =>
    Float64Array.from(degrees, (angle) => f(angle * share * RADIANS));
  const [sinX, cosX, sinY, cosY] = [x, y].flatMap((axis) => [of(axis, 0.5, Math.sin), of(axis, 0.5, Math.cos)]);
  const parallel = of(y, 1, Math.cos);
  return (a, b) => {
    const across = sinX[a] * cosX[b] - cosX[a] * sinX[b];
    const up = sinY[a] * cosY[b] - cosY[a] * sinY[b];
    return diameter * Math.asin(Math.min(1, Math.sqrt(up * up + parallel[a] * parallel[b] * across * across)));
  };
}

/** The positions of some of the places, in the order given. */
export function positionsAt({ surface, x, y }: Positions, places: readonly number[]): Positions {
  return { surface, x: places.map((place) => x[place]), y: places.map((place) => y[place]) };
}
