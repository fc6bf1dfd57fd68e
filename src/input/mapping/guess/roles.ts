/** The kinds of place, such as plants and customers, and which way the goods go between them. */

import { mentions } from "../../../cells/values/words";
import { endBias, placeMeaning, tierOf } from "../../headings/questions";
import { haveLikeHeadings, kindWords } from "./keys";
import { type Field, type List, meaning, openNumbers, shareIn } from "./profile";
import { namesEnd, stemsOf } from "./words";

export const placesIn = (list: List): Field[] => meaning(list, "name", "from", "to");

export const isOfRoutes = (list: List): boolean => placesIn(list).length > 1;

const overlap = (a: Field, b: Field): number => Math.max(shareIn(a, b), shareIn(b, a));

/** "Customer" from "customer_id", "To customer" or "Customers". */
function roleName(fields: readonly Field[]): string {
  const headed = fields.find(
    ({ heading, list }) =>
      !(list.across && heading === list.frame.caption) &&
      stemsOf(heading).length > 0 &&
      !mentions(heading, "descriptor", "cost", "capacity", "per", "units"),
  );
  const words = headed?.heading ?? (fields.find(({ list }) => !list.across) ?? fields[0]).list.frame.name;
  const written = words.split(/[\s_]+/).filter((word) => stemsOf(word).length > 0);
  const name = (written.join(" ") || words).replace(/(?<=\p{L}{2})(ID|Id)$/u, "");
  const singular = !headed && tierOf(name) > 0 ? name.replace(/s$/, "") : name;
  return /^\p{Ll}{2}$/u.test(singular) ? singular.toUpperCase() : singular.charAt(0).toUpperCase() + singular.slice(1);
}

/**
 * Each column of places gets the role that it shares with the columns most like it. It gets none where it mixes kinds,
 * as the ends of a network's routes do.
 */
export function settleRoles(lists: readonly List[]): void {
  const own = lists.filter((list) => !isOfRoutes(list)).flatMap(placesIn);
  const hasRole = (end: Field): boolean => {
    const other = placesIn(end.list).find((field) => field !== end)!;
    if (
      namesEnd(end.heading) ||
      (end.list.across && overlap(end, other) > 0.5 && end.type === "text" && !tierOf(end.heading + other.heading)) ||
      haveLikeHeadings(end, other)
    )
      return false;
    if (end.type !== "text" || overlap(end, other) === 0) return true;
    // A name at both ends is a hub, unless the headings or a list for each end say that it is two places.
    const [listed, otherListed] = [end, other].map((field) =>
      own.find((master) => shareIn(field, master) === 1 && shareIn(master, field) === 1),
    );
    return (
      (tierOf(end.heading) > 0 && tierOf(other.heading) > 0) || Boolean(listed && otherListed && listed !== otherListed)
    );
  };
  const ends = lists.filter(isOfRoutes).flatMap(placesIn);
  const headed = ends.filter(hasRole);
  const roles: Field[][] = [];
  for (const field of [...headed, ...own]) {
    const fitOf = (other: Field): number => {
      const isAlike = haveLikeHeadings(field, other);
      if (!field.links.includes(other)) return +(isAlike && field.type !== "text");
      const within = shareIn(field, other);
      const covers = shareIn(other, field);
      const tiers = [field, other].map((key) => tierOf(kindWords(key)));
      if (!isAlike && tiers[0] > 0 && tiers[1] > 0 && tiers[0] !== tiers[1] && (ends.length === 0 || covers < 1))
        return 0;
      return isAlike ? 3 + within : within >= 0.8 || within + covers === 0 ? 1 + within + covers : 0;
    };
    const fits = roles.map((role) => (role.some(({ list }) => list === field.list) ? 0 : Math.max(...role.map(fitOf))));
    const best = Math.max(0, ...fits);
    const isMixed =
      field.type === "text" &&
      (ends.length > 0 || tierOf(kindWords(field)) === 0) &&
      roles.some((role) => role.some((other) => other.list !== field.list && field.links.includes(other)));
    if (best > 0) roles[fits.indexOf(best)].push(field);
    else if (!isMixed || (headed.includes(field) && tierOf(field.heading) > 0)) roles.push([field]);
  }
  const taken = new Set<string>();
  for (const role of roles) {
    const stated = role
      .map((field) => field.stated.role ?? (own.includes(field) ? field.list.role : undefined))
      .find(Boolean);
    let name = stated ?? roleName(role);
    if (!stated && taken.has(name)) name = role[0].list.frame.name;
    taken.add(name);
    for (const field of role) {
      if (ends.includes(field)) field.role ??= name;
      else field.list.role ??= name;
    }
  }
}

const roleOf = (field: Field): string | undefined => field.role ?? field.list.role;

export const areSamePlaces = (a: Field, b: Field): boolean =>
  roleOf(a) && roleOf(b) ? roleOf(a) === roleOf(b) : a.links.includes(b) && overlap(a, b) > 0.5;

/** Turns the two places of each list of routes into its From and its To. */
export function settleDirections(lists: readonly List[]): void {
  const routes = lists.filter(isOfRoutes).map(placesIn);
  const ends = routes.flat();
  const having = (...amounts: string[]): Field[] =>
    lists
      .filter((list) => !isOfRoutes(list))
      .filter((list) => {
        const said = [
          ...openNumbers(list).map(({ heading }) => placeMeaning(heading)),
          ...list.fields.map((own) => own.meaning),
        ];
        return [...said, placeMeaning(list.frame.name)].some((own) => amounts.includes(own!));
      })
      .flatMap(placesIn);
  /** How many lists of routes lie between each end and some places. */
  const stagesFrom = (start: readonly Field[]): ((end: Field) => number) => {
    const stages = new Map<Field, number>();
    let front = start;
    for (let stage = 0; front.length > 0; stage++) {
      const reached = ends.filter(
        (end) => !stages.has(end) && front.some((other) => other === end || areSamePlaces(end, other)),
      );
      for (const end of reached) stages.set(end, stage);
      front = routes
        .filter((pair) => pair.some((end) => reached.includes(end)))
        .flat()
        .filter((end) => !stages.has(end));
    }
    return (end) => stages.get(end) ?? ends.length;
  };
  const toDemand = stagesFrom(having("demand"));
  const fromSupply = stagesFrom(having("supply", "capacity"));
  // Where no word tells, the customers are the most numerous places.
  const toMost = stagesFrom([...ends].sort((a, b) => b.values.size - a.values.size).slice(0, 1));
  for (const [a, b] of routes) {
    const said = (field: Field): number => +(field.meaning === "from") - +(field.meaning === "to");
    const headed = (field: Field): number =>
      namesEnd(field.heading) || mentions(field.heading, "from", "to") ? endBias(field.heading) : 0;
    const tiers = tierOf(a.heading) && tierOf(b.heading) && tierOf(b.heading) - tierOf(a.heading);
    const isOneSet = !roleOf(a) && overlap(a, b) > 0.5;
    const lean =
      said(a) - said(b) ||
      headed(a) - headed(b) ||
      +isOneSet ||
      toDemand(a) - toDemand(b) ||
      tiers ||
      fromSupply(b) - fromSupply(a) ||
      endBias(a.heading) - endBias(b.heading) ||
      toMost(a) - toMost(b);
    a.meaning = lean < 0 ? "to" : "from";
    b.meaning = lean < 0 ? "from" : "to";
  }
}

/** 1 for places that only send, -1 for those that only receive, and 0 for any others. */
export function sideOf(key: Field, lists: readonly List[]): number {
  const routes = lists.filter(isOfRoutes);
  if (routes.length === 0) return [0, 1, 1, 0, -1][tierOf(key.list.role ?? kindWords(key))];
  const isAt = (end: "from" | "to"): boolean =>
    routes
      .flatMap((list) => meaning(list, end))
      .some((other) => (other.role ? areSamePlaces(key, other) : shareIn(key, other) > 0));
  return +isAt("from") - +isAt("to");
}
