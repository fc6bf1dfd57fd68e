/** Makes the lanes of a problem that has coordinates and no list of routes. */

import { counted, diagnosticOn, quote, refuse } from "../../../cells/values/diagnostics";
import { countText } from "../../../core/format";
import { MAX_NETWORK_ROUTES } from "../../../core/sparse/network";
import { columnFor } from "../../mapping/mapping";
import type { Draft } from "../network/draft";
import { hasAny } from "../network/values";
import { lengthText } from "./assumptions";
import { eachLane, type PricedLeg, type Survey } from "./survey";
import { priceIn, type Tariff, type Terms } from "./terms";
import { type Leg, legsBetween, legsNamed, type Member, membersNamed } from "./tiers";

/** Each pair is measured, even where a longest distance then closes most of them. */
const MOST_PAIRS = 10 * MAX_NETWORK_ROUTES;

function legsOfTariff({ leg }: Tariff, members: readonly Member[], draft: Draft): Leg[] {
  if (leg.length === 1) return legsNamed(leg[0], members, draft);
  const [from, to] = leg.map((end) => membersNamed(end, members, draft));
  return from.length > 0 && to.length > 0 ? [{ from: from.filter(({ tier }) => tier !== "customer"), to }] : [];
}

/** A tariff that names no leg prices every step from one tier to the next which no other tariff of its carrier does. */
export function pricedLegs({ tariffs }: Terms, members: readonly Member[], draft: Draft): PricedLeg[] {
  const named = tariffs.flatMap((tariff) => {
    if (tariff.leg.length === 0) return [];
    const legs = legsOfTariff(tariff, members, draft);
    const predicate = `names the leg ${quote(tariff.leg.join(" to "))}, whose ends are not both among the places. Name them as their lists are headed, as in "Plant to Customer".`;
    if (legs.length === 0) draft.reader.fault(() => diagnosticOn(tariff.cell!, predicate));
    return legs.map((leg) => ({ ...leg, tariff }));
  });
  const common = tariffs
    .filter(({ leg }) => leg.length === 0)
    .flatMap((tariff) =>
      legsBetween(members).flatMap(({ from, to }) => {
        const own = named.filter(
          (leg) => leg.tariff.carrier === tariff.carrier && leg.to.length === to.length && leg.to[0] === to[0],
        );
        const rest = from.filter((member) => !own.some((leg) => leg.from.includes(member)));
        return rest.length > 0 ? { from: rest, to, tariff } : [];
      }),
    );
  return [...named, ...common];
}

/** The nearest place that might have served a customer. */
interface Nearest {
  readonly member: Member;
  readonly distance: number;
}

/** Records a fault for each customer that no lane reaches, unless its demand may go unmet. */
function checkReach(
  unreached: readonly (readonly [Member, Nearest | undefined])[],
  { parameters: { maxDistance = Infinity }, unit }: Terms,
  mayGoShort: boolean,
  { directory, places, reader }: Draft,
): void {
  const excused = unreached.filter(([{ place }]) => mayGoShort || places[place]?.shortageCost !== undefined);
  const isExcused = new Set(excused);
  const subject = ({ place }: Member): string => `names ${quote(directory.names[place])}, which`;
  for (const [customer, nearest] of unreached.filter((own) => !isExcused.has(own))) {
    reader.fault(() => {
      const cell = directory.cellOf(customer.place);
      if (!nearest) return diagnosticOn(cell, `${subject(customer)} no leg of the rate card reaches. Add a leg to it.`);
      const remedy =
        nearest.distance > maxDistance
          ? `Raise the longest distance from ${lengthText(maxDistance, unit)}`
          : "Give the rate card a band for that distance";
      const away = `${quote(directory.names[nearest.member.place])}, is ${lengthText(Math.ceil(nearest.distance * 10) / 10, unit)} away`;
      return diagnosticOn(
        cell,
        `${subject(customer)} is out of reach: the nearest site, ${away}. ${remedy}, check its coordinates, or give it a shortage cost.`,
      );
    });
  }
  if (excused.length === 0) return;
  const more = excused.length > 1 ? ` So it is with ${counted(excused.length - 1, "more customer")}.` : "";
  const [[first]] = excused;
  reader.notice(directory.cellOf(first.place), `${subject(first)} is out of reach, so its demand goes unmet.${more}`);
}

/** Asks about a site from which no leg starts, since the rate card then probably lacks a row. */
function querySitesLeftOut(legs: readonly Leg[], members: readonly Member[], { directory, reader }: Draft): void {
  const starts = new Set(legs.flatMap(({ from }) => from));
  const idle = members.filter((member) => member.tier !== "customer" && !starts.has(member));
  if (idle.length === 0) return;
  const more = idle.length > 1 ? ` So it is with ${counted(idle.length - 1, "more place")}.` : "";
  reader.question(
    directory.cellOf(idle[0].place),
    `names ${quote(directory.names[idle[0].place])}, from which no leg of the rate card starts, so it sends nothing.${more} Add the leg, or leave the list out.`,
  );
}

/** Adds the open lanes to the draft. `mayGoShort` is set where no demand has to be met. */
export function addLanes(survey: Survey, mayGoShort: boolean, draft: Draft): void {
  const { legs, members, terms } = survey;
  const { directory, reader, senders, receivers } = draft;
  const pairs = legs.reduce((sum, { from, to }) => sum + from.length * to.length, 0);
  const refuseSize = (): never =>
    refuse(
      columnFor(legs.at(-1)!.to[0].list, "name")!.cells,
      `makes ${countText(pairs)} pairs of places, and the limit is ${countText(MAX_NETWORK_ROUTES)} lanes. ${pairs > MOST_PAIRS ? "Group" : "Set a shorter longest distance, or group"} customers that are close together.`,
    );
  const mayClose = (terms.parameters.maxDistance ?? terms.columns.toDistance) !== undefined;
  if (pairs > (mayClose ? MOST_PAIRS : MAX_NETWORK_ROUTES)) refuseSize();
  // A site keeps its role even if all its lanes are closed, so that a warehouse's capacity never becomes a supply.
  for (const { from, to } of legs) {
    for (const { place } of from) senders.add(place);
    for (const { place } of to) receivers.add(place);
  }
  const isReached = new Uint8Array(members.length);
  const nearest: (Nearest | undefined)[] = members.map(() => undefined);
  let unpriced = 0;
  eachLane(survey, (start, end, distance, band, { carrier }) => {
    if (typeof band === "string") {
      unpriced += +(band === "no band");
      if (distance < (nearest[end]?.distance ?? Infinity)) nearest[end] = { member: members[start], distance };
      return;
    }
    if (draft.routes.length === MAX_NETWORK_ROUTES) refuseSize();
    isReached[end] = 1;
    const from = members[start].place;
    const to = members[end].place;
    const price = priceIn(band, distance);
    const route = draft.newRoute(from, to, price.cost);
    if (price.tripCost !== undefined) Object.assign(route, price);
    if (from === to)
      return void draft.ownRoutes.push({ place: from, route, cell: directory.cellOf(from), isMatrix: false });
    // Its ends are among the senders and the receivers already, which spares two look-ups for each of a million lanes.
    draft.routes.push(route);
    draft.carriers.push(carrier);
  });
  const unreached = members.flatMap((member, at) =>
    member.tier === "customer" && !isReached[at] && hasAny(draft.places[member.place]?.demand)
      ? [[member, nearest[at]] as const]
      : [],
  );
  checkReach(unreached, terms, mayGoShort, draft);
  querySitesLeftOut(legs, members, draft);
  const edges = terms.columns.toDistance ?? terms.columns.fromDistance;
  const carriers = new Set(legs.map(({ to }) => to[0])).size < legs.length ? " to that carrier" : "";
  if (unpriced > 0 && edges)
    reader.notice(
      edges.cells,
      `has no band for ${counted(unpriced, "lane")}, so ${unpriced > 1 ? "they are" : "it is"} closed${carriers}.`,
    );
}
