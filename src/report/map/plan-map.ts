/** A plan on a map, as plain data in the coordinates of one frame. marks.ts and drawing.ts show it at any zoom. */
import type { Keys } from "../../core/chain/chain";

export type Point = readonly [x: number, y: number];

export interface Backdrop {
  readonly width: number;
  readonly height: number;
  /** One for each place, or null where it has no position. */
  readonly points: readonly (Point | null)[];
  /** The outlines are SVG paths. Plane coordinates have neither sea nor countries. */
  readonly sea?: string;
  readonly countries: readonly {
    readonly name: string;
    readonly outline: string;
    readonly centre: Point;
    readonly area: number;
  }[];
  /** Left out where the scale varies too much to be stated. */
  readonly kmPerUnit?: number;
}

export type Role = "plant" | "site" | "shut" | "customer";

/** What a plan moves and leaves unmet, whichever engine found it. Places count from 0. */
export interface Movements {
  readonly places: readonly { readonly name: string; readonly role: Role }[];
  readonly shipments: readonly ({ readonly from: number; readonly to: number; readonly quantity: number } & Keys)[];
  readonly unmet: readonly ({ readonly place: number; readonly quantity: number } & Keys)[];
}

export interface PlanMap extends Backdrop, Movements {
  /** For each place that serves customers, its number in the palette. */
  readonly colours: Readonly<Record<number, number>>;
  /** The paths of the long flows, under `laneKey`. */
  readonly curves: Readonly<Record<string, string>>;
}

export const PALETTE_SIZE = 10;
/** Past this many servers, colours simply go round, since none could be told apart anyway. */
const MOST_COLOURED_BY_DISTANCE = 500;

export const laneKey = (from: number, to: number): string => `${from} ${to}`;

/** Once the palette is used up, each server gets the colour whose nearest holder is farthest away. */
function coloursOf(servers: readonly number[], points: Backdrop["points"]): Record<number, number> {
  const colours: Record<number, number> = {};
  servers.forEach((server, count) => {
    if (count < PALETTE_SIZE || servers.length > MOST_COLOURED_BY_DISTANCE)
      return void (colours[server] = count % PALETTE_SIZE);
    const nearest = Array<number>(PALETTE_SIZE).fill(Infinity);
    for (const other of servers.slice(0, count)) {
      const [a, b] = [points[server], points[other]];
      if (a && b) nearest[colours[other]] = Math.min(nearest[colours[other]], Math.hypot(a[0] - b[0], a[1] - b[1]));
    }
    colours[server] = nearest.indexOf(Math.max(...nearest));
  });
  return colours;
}

export function planMap(
  { curve, ...backdrop }: Backdrop & { curve(from: number, to: number): string | undefined },
  movements: Movements,
): PlanMap {
  const { places, shipments } = movements;
  const { points } = backdrop;
  const servers = new Set(shipments.flatMap(({ from, to }) => (places[to].role === "customer" ? from : [])));
  const lanes = new Map(shipments.map((shipment) => [laneKey(shipment.from, shipment.to), shipment]));
  const curves: Record<string, string> = {};
  for (const [key, { from, to }] of lanes) {
    const path = points[from] && points[to] && curve(from, to);
    if (path) curves[key] = path;
  }
  return {
    ...backdrop,
    ...movements,
    colours: coloursOf(
      [...servers].sort((a, b) => a - b),
      points,
    ),
    curves,
  };
}
