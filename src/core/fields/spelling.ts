/** Tells a slip in one of our field names from a name of the caller's own. */

/** Ordinary names that happen to be one letter from a field of ours. */
const OTHER_WORDS = new Set(["loadtime", "readtime", "stowage", "trimcost", "trimsize", "supple", "signed"]);

/** Among shorter names, one letter too often makes another word: size and sites, cast and cost. */
const SHORTEST_MISTYPED = 6;

/**
 * Whether `key` is `field` in another letter case, with separators, in the other number, or one keystroke away. A name
 * that adds to the start or the end, as `_demand`, `demand2` and `capacityT` do, is the caller's own.
 */
export function isSlipFor(key: string, field: string): boolean {
  if (!/^\s*[a-z][a-z_\s-]*$/i.test(key)) return false;
  const typed = key.toLowerCase().replace(/[^a-z]/g, "");
  const meant = field.toLowerCase();
  if (OTHER_WORDS.has(typed) || typed[0] !== meant[0]) return false;
  if (singular(typed) === singular(meant)) return true;
  if (meant.length < SHORTEST_MISTYPED || (typed.startsWith(meant) && typed.at(-1) !== meant.at(-1))) return false;
  return isOneKeystroke(typed, meant) || isOneKeystroke(singular(typed), singular(meant));
}

function singular(word: string): string {
  return word.replace(/ies$/, "y").replace(/s$/, "");
}

/** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
function isOneKeystroke(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1) || isSwap;
}
