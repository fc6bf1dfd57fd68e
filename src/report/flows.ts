/** A plan as flows for a picture. On a large plan the small flows are grouped, so that the picture stays readable. */
import type { Keys } from "../core/chain/chain";
import type { Shipment } from "../core/problem";
import type { Labels } from "../input/labelled";
import { counted, numberText, percentText, sum } from "./words";

export interface Flow {
  /** Places in `Flows.places`. */
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  /** How many shipments this flow stands for. */
  readonly shipments: number;
}

export interface Flows {
  readonly places: readonly string[];
  /** The column of each place, from 0. Left out, sources stand on the left and destinations on the right. */
  readonly tiers?: readonly number[];
  readonly flows: readonly Flow[];
  /** What was grouped or left out, or null when every shipment is drawn. */
  readonly note: string | null;
  /** The flows of one product, one period or both, for a filter to choose among. */
  readonly slices?: readonly (Flows & Readonly<Keys>)[];
}

const MOST_DRAWN = 30;
const LARGEST_KEPT = 12;

export function flowsOf({ sources, destinations }: Labels, shipments: readonly Shipment[]): Flows {
  const grouped = shipments.length > MOST_DRAWN;
  const kept = grouped ? [...shipments].sort((a, b) => b.quantity - a.quantity).slice(0, LARGEST_KEPT) : shipments;
  const shown = (side: "source" | "destination"): number[] =>
    [...new Set(kept.map((shipment) => shipment[side]))].sort((a, b) => a - b);
  const [left, right] = [shown("source"), shown("destination")];
  const places = [...left.map((source) => sources[source]), ...right.map((destination) => destinations[destination])];
  const others = new Map<string, number>();
  const other = (side: string): number => others.get(side) ?? others.set(side, places.push("Others") - 1).get(side)!;

  const flows = new Map<string, Flow>();
  const leftOut: number[] = [];
  for (const { source, destination, quantity } of shipments) {
    const [row, column] = [left.indexOf(source), right.indexOf(destination)];
    if (row < 0 && column < 0) {
      leftOut.push(quantity);
      continue;
    }
    const from = row < 0 ? other("from") : row;
    const to = column < 0 ? other("to") : left.length + column;
    const before = flows.get(`${from} ${to}`) ?? { quantity: 0, shipments: 0 };
    flows.set(`${from} ${to}`, {
      from,
      to,
      quantity: sum([before.quantity, quantity]),
      shipments: before.shipments + 1,
    });
  }
  return { places, flows: [...flows.values()], note: grouped ? noteOn(shipments, leftOut) : null };
}

function noteOn(shipments: readonly Shipment[], leftOut: readonly number[]): string {
  const largest = `The ${LARGEST_KEPT} largest of ${numberText(shipments.length)} shipments`;
  const drawn = `${largest}, with the smaller ones of the same places grouped.`;
  if (leftOut.length === 0) return drawn;
  const share = percentText(sum(leftOut) / sum(shipments.map(({ quantity }) => quantity)));
  return `${drawn} Not drawn: ${counted(leftOut.length, "shipment")} between other places, ${share} of the quantity.`;
}
