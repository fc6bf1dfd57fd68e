/** What is kept of how lanes were made from coordinates. */

import type { Area } from "../cells/sheet/area";
import type { DistanceUnit } from "../core/geometry";

/** One thing that the lanes rest on, as a line for the user. */
export interface Assumption {
  readonly id: "legs" | "distance" | "roadFactor" | "prices" | "maxDistance";
  readonly label: string;
  readonly text: string;
  /** The cells that state it, if any do. */
  readonly area?: Area;
}

/** Plain data, so that it can leave the worker. */
export interface LaneSummary {
  readonly assumptions: readonly Assumption[];
  /** Plane coordinates have a unit of their own, which we do not know. */
  readonly unit?: DistanceUnit;
  /** The figures in force, whether the user typed them or the workbook states them. */
  readonly roadFactor?: number;
  readonly maxDistance?: number;
  readonly rate?: number;
  readonly hasRateCard: boolean;
  /** The road factor under which the rates give the past freight bills, where the user has stated none. */
  readonly fittedFactor?: { readonly factor: number; readonly text: string };
}

/** What a lane of some length costs. */
export interface Price {
  readonly cost: number;
  readonly tripCost?: number;
  readonly tripSize?: number;
}

/** Its ends are named as their lists name them, and its prices are the freight alone. */
export interface Lane extends Price {
  readonly from: string;
  readonly to: string;
  readonly carrier: string;
  readonly distance: number;
}

export interface MadeLanes {
  readonly summary: LaneSummary;
  /** The open lanes, worked out afresh. */
  readonly list: () => Lane[];
  /** What each carrier between two places, by their numbers, would charge under some road factor. */
  readonly pricesOn: (from: number, to: number) => (roadFactor: number) => Price[];
  /** The road distance between two places, by their numbers. */
  readonly distanceOf: (from: number, to: number) => number;
}
