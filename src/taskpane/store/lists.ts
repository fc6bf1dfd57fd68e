/**
 * A form's lists are numbered, and what the user says of one is kept under its number. Whenever the lists are numbered
 * anew, as when a search finds one more, that must go with the cells that it was said of.
 */
import { meets, parseArea } from "../../cells/sheet/area";
import type { ListSpec, ListSpecs } from "../../input/mapping/spec";
import { isListKey, type KeyedRanges, keysOfPart, type RangeKey, renumbered } from "../../input/ranges";

type Fields = KeyedRanges<string>;

interface Said {
  readonly fields: Fields;
  readonly options: { readonly mapping?: ListSpecs };
}

export const listKeys = (fields: Fields): RangeKey[] => keysOfPart(fields, "lists");

export const withoutLists = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !isListKey(key)));

function overlap(a: string | undefined, b: string | undefined): boolean {
  const [first, second] = [a, b].map((text) => parseArea(text ?? "", ""));
  return first !== null && second !== null && meets(first, second);
}

/**
 * What was said of the lists `shown`, renumbered for those that a search has `found`. A list that the user gave takes
 * the place of any that it overlaps. One that they gave or described, and that was not found, comes after the rest.
 */
export function saidOfFound<Own extends Said>(said: Own, shown: Fields, found: Fields): Own {
  const { mapping = {} } = said.options;
  const waiting = new Set(listKeys(shown));
  const order = listKeys(found).map((key) => {
    const earlier = [...waiting].find((other) => overlap(shown[other], found[key]));
    if (earlier) waiting.delete(earlier);
    return earlier;
  });
  const isDescribed = (key: RangeKey): boolean => Boolean(shown[key] && mapping[key] && !mapping[key].leftOut);
  const unfound = [...waiting].filter((key) => key in said.fields || isDescribed(key));
  const given = { ...said.fields, ...Object.fromEntries(unfound.map((key) => [key, shown[key]])) };
  const next = {
    ...said,
    fields: { ...withoutLists(said.fields), ...renumbered(given, [...order, ...unfound]) },
    options: { ...said.options, mapping: said.options.mapping && renumbered(mapping, [...order, ...unfound]) },
  };
  return JSON.stringify(next) === JSON.stringify(said) ? said : next;
}

/**
 * A column with nothing in it was ignored for that alone, and must not stay so once it is filled in. So it is left to be
 * guessed, unless the user has `said` what it means. `empty` holds the keys of such columns.
 */
export function withoutEmptyColumns(mapping: ListSpecs, empty: readonly string[], said: ListSpecs = {}): ListSpecs {
  const lists = (Object.entries(mapping) as [RangeKey, ListSpec][]).map(([key, spec]) => {
    const all = Object.entries(spec.columns ?? {});
    const kept = all.filter(([heading]) => !empty.includes(`${key}:${heading}`) || said[key]?.columns?.[heading]);
    const stays = spec.leftOut || spec.across || kept.length === all.length;
    return [key, stays ? spec : { ...spec, leftOut: false, settled: false, columns: Object.fromEntries(kept) }];
  });
  return Object.fromEntries(lists);
}
