/** Places that lead nowhere. Most are typing slips, which would quietly take a route or a demand out of the network. */

import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { wordsOf } from "../../../cells/values/words";
import type { Draft } from "./draft";
import { hasAny } from "./values";

/** Each is compared with every other name, so only this many are. */
const MOST_QUERIED = 20;

/** Whether one insertion, deletion, replacement or swap of neighbours turns one text into the other. */
function isOneEditApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return (
    isSwap ||
    [
      [1, 1],
      [1, 0],
      [0, 1],
    ].some(([i, j]) => a.slice(at + i) === b.slice(at + j))
  );
}

/** A name's long words, and apart from them the numbers and letters that tell "Hub A" from "Hub B". */
function spellingOf(name: string): { letters: string; marks: string } {
  const words = wordsOf(name);
  const isMark = (word: string): boolean => word.length < 3 || /\d/.test(word);
  return {
    letters: words.filter((word) => !isMark(word)).join(""),
    marks: words
      .filter(isMark)
      .map((word) => word.replace(/^0+(?=\d)/, ""))
      .join(" "),
  };
}

/**
 * Queries each place that can take no part: it is in a list and has no route, or in no list and has routes only to it
 * or only from it. With a look-alike among the other names it is a fault, and without one a notice.
 */
export function querySlips({ places, directory, senders, receivers, reader }: Draft): void {
  const { names } = directory;
  const ends = (id: number): number => +senders.has(id) + +receivers.has(id);
  const isStray = (id: number): boolean =>
    places[id] ? ends(id) === 0 && Object.values(places[id]).some(hasAny) : ends(id) === 1;
  const strays = [...names.keys()].filter(isStray);
  const unlisted = [...names.keys()].filter((id) => !places[id] && ends(id) === 2);
  const suspects = [...strays.slice(0, MOST_QUERIED), ...(unlisted.length <= MOST_QUERIED ? unlisted : [])];
  const spellings = suspects.length > 0 ? names.map(spellingOf) : [];
  const twinOf = (id: number): number => {
    const { letters, marks } = spellings[id];
    const isAlike = (other: string): boolean =>
      other === letters || (isStray(id) && letters.length > 3 && isOneEditApart(other, letters));
    return spellings.findIndex((other, at) => at !== id && other.marks === marks && isAlike(other.letters));
  };
  const paired = new Set<number>();
  const alone = strays.slice(MOST_QUERIED);
  for (const id of suspects) {
    const twin = twinOf(id);
    if (twin < 0 && isStray(id)) alone.push(id);
    if (twin < 0 || paired.has(id)) continue;
    paired.add(twin);
    const predicate = `names ${quote(names[id])}, which looks like a slip for ${quote(names[twin])}. Spell them the same, or give each its routes and its amount.`;
    reader.fault(() => diagnosticOn(directory.cellOf(id), predicate));
  }
  const cause = (id: number): string =>
    places[id]
      ? "has no open route"
      : senders.has(id)
        ? "has no supply, and no route reaches it"
        : "has no demand, and no route leaves it";
  for (const group of new Set(alone.map(cause))) {
    const [first, ...others] = alone.filter((id) => cause(id) === group).sort((a, b) => a - b);
    const more =
      others.length > 0
        ? ` So it is with ${others.length === 1 ? quote(names[others[0]]) : `${others.length} more places`}.`
        : "";
    reader.notice(directory.cellOf(first), `names ${quote(names[first])}, which ${group}.${more} Check the spelling.`);
  }
}
