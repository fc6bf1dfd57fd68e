/** Which places are joined: each tier to the next, or as the legs of a rate card name them. */

import { textAt } from "../../../cells/sheet/grid-view";
import { keyOf } from "../../../cells/values/names";
import { mentions } from "../../../cells/values/words";
import { tierOf } from "../../headings/questions";
import { columnFor, type MappedList } from "../../mapping/mapping";
import type { Draft, PlaceDraft } from "../network/draft";
import type { ListKeys } from "../network/keys";
import { hasAny } from "../network/values";
import { axesOf } from "./coordinates";

/** In the order in which goods pass through them. */
export const TIERS = ["supplier", "plant", "warehouse", "customer"] as const;

export type Tier = (typeof TIERS)[number];

/** A place in a tier. A name that is both a site and a customer makes two. */
export interface Member {
  readonly place: number;
  readonly tier: Tier;
  /** The list that put it there. */
  readonly list: MappedList;
  /** What the workbook calls its kind, as keys: its list's role, its key's heading, its type and its sheet. */
  readonly kinds: readonly string[];
}

export interface Leg {
  readonly from: readonly Member[];
  readonly to: readonly Member[];
}

const tierNamedBy = (text: string): Tier | undefined => TIERS[tierOf(text) - 1];

/** Visits each place of each list with the words for its kind, the most telling first. */
function eachListed(
  lists: readonly ListKeys[],
  visit: (place: number, list: MappedList, kinds: readonly string[], named: Tier | undefined) => void,
): void {
  for (const { list, first } of lists) {
    const names = columnFor(list, "name")!;
    const types = columnFor(list, "type")?.cells;
    const common = [list.role, names.heading || textAt(names.cells, -1), names.cells.backing.sheet];
    const byType = new Map<string, [string[], Tier | undefined]>();
    for (let row = 0; row < first.length; row++) {
      if (first[row] < 0) continue;
      const type = types ? textAt(types, row) : "";
      if (!byType.has(type)) {
        const words = [type, ...common].flatMap((word) => word || []);
        byType.set(type, [words.map(keyOf), words.map(tierNamedBy).find(Boolean)]);
      }
      visit(first[row], list, ...byType.get(type)!);
    }
  }
}

/** An amount without a side is a supply at a place that sends. Before there are lanes, only the words can say which do. */
export function withEndsByName(lists: readonly ListKeys[], { senders, receivers }: Draft, read: () => void): void {
  eachListed(lists, (place, _list, _kinds, named) => {
    if (named) (named === "customer" ? receivers : senders).add(place);
  });
  read();
  senders.clear();
  receivers.clear();
}

/** The tier in which a place sends, by its numbers alone. A site that only has limits and costs is a warehouse. */
function sendingTier({ supply, capacity, throughput, fixedCost, openingStock }: PlaceDraft): Tier | undefined {
  if (hasAny(supply)) return "plant";
  return [capacity, throughput, openingStock].some(hasAny) || fixedCost !== undefined ? "warehouse" : undefined;
}

/** Every place that takes part, by its list's words or else by its numbers. */
export function membersOf(lists: readonly ListKeys[], draft: Draft): Member[] {
  const asSender: Member[] = [];
  const asCustomer: Member[] = [];
  const unnamed: Omit<Member, "tier">[] = [];
  const listsWithDemand = new Set<MappedList>();
  eachListed(lists, (place, list, kinds, tier) => {
    if (hasAny(draft.places[place]?.demand)) listsWithDemand.add(list);
    if (tier) (tier === "customer" ? asCustomer : asSender)[place] ??= { place, tier, list, kinds };
    else unnamed[place] ??= { place, list, kinds };
  });
  const hasSenders = asSender.length > 0;
  return draft.places.flatMap((own = {}, place) => {
    const listed = asCustomer[place] ?? asSender[place] ?? unnamed[place];
    if (!listed) return [];
    // Where nothing else sends, a list of the coordinates of places that have no demand is one of sites.
    const isBare = !hasSenders && !listsWithDemand.has(listed.list) && axesOf(listed.list) !== undefined;
    const tier = asCustomer[place] ? hasAny(own.supply) && "plant" : (sendingTier(own) ?? (isBare && "warehouse"));
    const sender = asSender[place] ?? (tier && { ...(unnamed[place] ?? listed), tier });
    const buys = hasAny(own.demand) || (asCustomer[place] && !sender && hasAny(own.capacity));
    const customer = asCustomer[place] ?? { ...(unnamed[place] ?? listed), tier: "customer" };
    // A warehouse meets a demand of its own from what it receives.
    const isFed = asSender[place]?.tier === "warehouse" && !asCustomer[place] && !hasAny(own.supply);
    return [...(sender ? [sender] : []), ...(buys && !isFed ? [customer] : [])];
  });
}

/** Each tier that has any place is joined to the next such tier. */
export function legsBetween(members: readonly Member[]): Leg[] {
  const tiers = TIERS.map((tier) => members.filter((member) => member.tier === tier)).filter(({ length }) => length);
  return tiers.slice(1).map((to, at) => ({ from: tiers[at], to }));
}

/** The places that one end of a leg names: by their kind as the workbook spells it, by one's name, or by a tier's word. */
export function membersNamed(text: string, members: readonly Member[], { directory }: Draft): Member[] {
  const key = keyOf(text);
  const place = directory.find(text);
  const tier = tierNamedBy(text);
  // The longer may be a plural.
  const isAlike = (kind: string): boolean =>
    (kind.startsWith(key) || key.startsWith(kind)) && Math.abs(kind.length - key.length) <= 2 && key.length > 1;
  const tests = [
    ({ kinds }: Member): boolean => kinds.includes(key),
    (member: Member): boolean => member.place === place,
    ({ kinds }: Member): boolean => kinds.some(isAlike),
    (member: Member): boolean => member.tier === tier,
  ];
  return tests.reduce<Member[]>((found, test) => (found.length > 0 ? found : members.filter(test)), []);
}

/** The legs that a text such as "Plant to DC", "DC → customer" or "Outbound" names. There are none if it is not understood. */
export function legsNamed(text: string, members: readonly Member[], draft: Draft): Leg[] {
  for (const { index, 0: gap } of [/\s*(?:[-=]*>|[→⇒➔])\s*/g, /\s+\S+\s+/g, /\s*[-–—/_]\s*/g].flatMap((gaps) =>
    overlapping(text, gaps),
  )) {
    const from = membersNamed(text.slice(0, index), members, draft).filter(({ tier }) => tier !== "customer");
    const to = membersNamed(text.slice(index + gap.length), members, draft);
    if (from.length > 0 && to.length > 0) return [{ from, to }];
  }
  const isOutbound = mentions(text, "outbound");
  if (!isOutbound && !mentions(text, "inbound")) return [];
  return legsBetween(members).filter(({ to }) => (to[0].tier === "customer") === isOutbound);
}

/** Each match of a pattern, where one may begin on the last letter of another. Those that say "to" come first. */
function overlapping(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match);
    pattern.lastIndex = match.index + 1;
  }
  const isLink = ([gap]: RegExpExecArray): number => +mentions(gap, "to");
  return matches.sort((a, b) => isLink(b) - isLink(a));
}
