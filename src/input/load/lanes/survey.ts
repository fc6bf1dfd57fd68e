/** Measures and prices each pair of places that a leg joins. Nothing is stored, since they may be millions. */

import { distancesBetween, type Positions } from "../../../core/geometry";
import type { Price } from "../../made-lanes";
import { type Band, hasPrice, priceIn, type Tariff, type Terms } from "./terms";
import type { Leg, Member } from "./tiers";

export interface PricedLeg extends Leg {
  readonly tariff: Tariff;
}

/** The ends are numbers among the members. In place of a band, a lane that is closed has the cause. */
export type LaneVisitor = (
  start: number,
  end: number,
  distance: number,
  band: Band | "too far" | "no band",
  tariff: Tariff,
) => void;

export interface Survey {
  readonly legs: readonly PricedLeg[];
  readonly members: readonly Member[];
  /** Of the members. */
  readonly positions: Positions;
  readonly terms: Terms;
}

export function bandAt({ bands }: Tariff, distance: number): Band | undefined {
  for (const band of bands) if (distance >= band.fromDistance && distance < band.toDistance) return band;
  return undefined;
}

export function eachLane({ legs, members, positions, terms }: Survey, visit: LaneVisitor): void {
  const { roadFactor = 1, maxDistance = Infinity } = terms.parameters;
  const between = distancesBetween(positions, terms.unit);
  const numberOf = new Map(members.map((member, at) => [member, at]));
  for (const { from, to, tariff } of legs) {
    const [starts, ends] = [from, to].map((side) => side.map((member) => numberOf.get(member)!));
    for (const start of starts) {
      for (const end of ends) {
        if (end === start) continue;
        const distance = between(start, end) * roadFactor;
        const isTooFar = distance > maxDistance && members[end].tier === "customer";
        visit(start, end, distance, isTooFar ? "too far" : (bandAt(tariff, distance) ?? "no band"), tariff);
      }
    }
  }
}

/** What each carrier between two places charges under a road factor. `direct` is their distance without one. */
export function pricesOn({ legs }: Survey, from: number, to: number, direct: number): (roadFactor: number) => Price[] {
  const has = (side: readonly Member[], place: number): boolean => side.some((member) => member.place === place);
  const own = legs.filter((leg) => has(leg.from, from) && has(leg.to, to));
  return (roadFactor) =>
    own.flatMap(({ tariff }) => {
      const band = bandAt(tariff, direct * roadFactor);
      return band && hasPrice(band) ? priceIn(band, direct * roadFactor) : [];
    });
}
