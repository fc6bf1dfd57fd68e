/** Labels that fit a tableau's narrow columns, and still tell its places apart. */

/** A name of up to this many characters is its own label. */
const LONGEST = 6;

/** `Rotterdam` gives `Rott`, and `Amsterdam North 12` gives `AmN12`. */
function abbreviation(name: string): string {
  const words = name.match(/\p{N}+|\p{L}[\p{L}\p{M}]*/gu) ?? [name];
  const start = (word: string, letters: number): string => [...word].slice(0, letters).join("");
  const [first, ...others] = words;
  const initials = others
    .slice(-2)
    .map((word) => (/\p{N}/u.test(word) ? word.slice(-3) : start(word, 1).toUpperCase()));
  return start(first, others.length > 0 ? 2 : 4) + initials.join("");
}

/** A label for each name. Different names never share one. */
export function shortNames(names: readonly string[]): Map<string, string> {
  const labels = new Map(names.map((name) => [name, name.length > LONGEST ? abbreviation(name) : name]));
  const wanted = [...labels.values()];
  const taken = new Set(wanted);
  for (const [name, label] of labels) {
    if (label === name || wanted.indexOf(label) === wanted.lastIndexOf(label)) continue;
    let number = 1;
    while (taken.has(`${label}·${number}`)) number++;
    taken.add(`${label}·${number}`);
    labels.set(name, `${label}·${number}`);
  }
  return labels;
}
