/** The loader's way into coordinates: they make the lanes where there are none, and else only place them on the map. */

import { down, overlaps, textAt } from "../../../cells/sheet/grid-view";
import { refuse } from "../../../cells/values/diagnostics";
import { distancesBetween, type Positions } from "../../../core/geometry";
import { columnFor, columnsMeaning, isOfRoutes, type MappedList, type Mapping } from "../../mapping/mapping";
import type { NetworkOptions } from "../../mapping/options";
import type { Draft } from "../network/draft";
import type { ListKeys } from "../network/keys";
import { assumptionsOf, queryTerms } from "./assumptions";
import { coordinateColumns, positionsOf } from "./coordinates";
import { Gazetteer } from "./gazetteer";
import { addLanes, pricedLegs } from "./lanes";
import { eachLane, pricesOn, type Survey } from "./survey";
import { isOfTerms, priceIn, readTerms } from "./terms";
import { type Member, membersOf } from "./tiers";
import type { Lane, LaneSummary, MadeLanes } from "../../made-lanes";

export interface Geography {
  readonly positions?: Positions;
  readonly lanes?: MadeLanes;
}

const hasCoordinates = (list: MappedList): boolean =>
  columnFor(list, "name") !== undefined && coordinateColumns(list).length > 0;

export const needsLanes = ({ lists }: Pick<Mapping, "lists">): boolean =>
  !lists.some(isOfRoutes) && lists.some(hasCoordinates);

function lanesOf(survey: Survey, names: readonly string[]): Lane[] {
  const lanes: Lane[] = [];
  eachLane(survey, (start, end, distance, band, { carrier }) => {
    if (typeof band !== "string")
      lanes.push({ from: names[start], to: names[end], carrier, distance, ...priceIn(band, distance) });
  });
  return lanes;
}

/** In one list of sites and customers, a site's demand is blank, and that is not a supply left out. */
function excuseBlankDemands(members: readonly Member[], { blanks }: Draft): void {
  for (const { place, tier, list } of members) {
    const blank = tier !== "customer" && blanks.get(place);
    if (blank && columnsMeaning(list.columns, "demand").some(({ cells }) => overlaps(cells, blank)))
      blanks.delete(place);
  }
}

/** Adds the lanes to the draft. What it returns is to be called once the places are settled. */
export function makeLanes(
  mapping: Mapping,
  placeLists: readonly ListKeys[],
  options: NetworkOptions,
  draft: Draft,
): () => Geography {
  const gazetteer = new Gazetteer(placeLists, draft);
  gazetteer.checkColumns();
  const { surface, y: coordinates } = gazetteer.axes!;
  const given = { rate: draft.rate, roadFactor: options.roadFactor, maxDistance: options.maxDistance };
  const terms = readTerms(mapping.lists.filter(isOfTerms), given, surface === "sphere" ? "km" : undefined, draft);
  const members = membersOf(placeLists, draft);
  const customers = members.filter(({ tier }) => tier === "customer").length;
  if (customers === 0 || customers === members.length)
    refuse(
      coordinates.cells,
      customers === 0
        ? "holds coordinates, but no place has a demand. Add a Demand column, or say which column it is."
        : "holds coordinates, but only customers have any. Add the plants or the sites, with their coordinates and capacities.",
    );
  excuseBlankDemands(members, draft);
  const legs = pricedLegs(terms, members, draft);
  const points = members.map(({ place, list }) => gazetteer.required(place, list));
  draft.reader.throwFaults();
  const survey = { legs, members, terms, positions: positionsOf(surface, points) };
  addLanes(survey, options.demandIsCeiling === true, draft);
  const stray = gazetteer.stray();
  if (stray) draft.reader.question(stray.cell, stray.predicate);
  queryTerms(terms, coordinates, draft);
  const names = members.map(({ place }) => textAt(draft.directory.cellOf(place), 0));
  const { splitFrom } = draft;
  const original = (place: number): number => splitFrom.get(place) ?? place;
  return () => {
    const positions = gazetteer.positions()!;
    const between = distancesBetween(positions, terms.unit);
    const { roadFactor, maxDistance, rate } = terms.parameters;
    const summary: LaneSummary = {
      assumptions: assumptionsOf(legs, terms, surface, draft),
      unit: terms.unit,
      roadFactor,
      maxDistance,
      rate,
      hasRateCard: terms.cards.length > 0,
    };
    return {
      positions,
      lanes: {
        summary,
        list: () => lanesOf(survey, names),
        pricesOn: (from, to) => pricesOn(survey, original(from), original(to), between(from, to)),
        distanceOf: (from, to) => between(from, to) * (roadFactor ?? 1),
      },
    };
  };
}

/** Beside given routes, nothing about coordinates stops a solve. `placeLists` need not have the lists that hold only those. */
export function placeOnMap({ lists }: Mapping, placeLists: readonly ListKeys[], draft: Draft): Geography {
  const { directory, reader } = draft;
  const located = lists.filter(hasCoordinates).map(
    (list) =>
      placeLists.find((keys) => keys.list === list) ?? {
        list,
        first: down(columnFor(list, "name")!.cells, textAt).map((name) => directory.find(name)),
      },
  );
  if (located.length === 0) return {};
  const gazetteer = new Gazetteer(located, draft);
  const positions = gazetteer.positions();
  // A model's variables are often headed x and y, and then hold only 0 and 1.
  const isBinary = (axis: ArrayLike<number>): boolean => Array.from(axis).every((at) => !at || at === 1);
  if (positions && (isBinary(positions.x) || isBinary(positions.y)) && positions.surface === "plane") return {};
  for (const slip of [gazetteer.unplaced(), gazetteer.stray()])
    if (slip) reader.notice(slip.cell, `${slip.predicate} This affects only the map.`);
  return positions ? { positions } : {};
}
