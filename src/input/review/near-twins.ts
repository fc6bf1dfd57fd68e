/** Finds one place that has been spelt in two ways, and would otherwise count as two. */

import type { LabelledProblem } from "../labelled";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Parts } from "../parts";
import { subview, textAt } from "../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";

/** The Cyrillic and Greek letters that look like Latin ones, and those Latin ones. */
const [FOREIGN, LATIN] = ["авекмнорстухαβεικμνορτχ", "abekmhopctyxabeikmnoptx"];
/** A slip of one letter is looked for among at most this many names, of at least `SHORTEST_SLIP` letters. */
const [MOST_NAMES, SHORTEST_SLIP] = [2000, 4];

/** A name without its accents and punctuation. Numbers stay apart, so that "1.1" is not "11". */
function skeletonOf(name: string): string {
  if (/^[A-Za-z]*\d*$/.test(name)) return name.toLowerCase().replace(/(?<!\d)0+(?=\d)/, "");
  const plain = name.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  const parts = plain.match(/\p{L}|\d+/gu) ?? [plain];
  return parts
    .map((part) => LATIN[FOREIGN.indexOf(part)] ?? (/\d/.test(part) ? `${BigInt(part)} ` : part))
    .join("")
    .trim();
}

/** Two names that differ by one letter, or by two swapped ones, share one of these. */
const withOneLetterLess = (skeleton: string): string[] =>
  skeleton.length < SHORTEST_SLIP
    ? []
    : [...skeleton].flatMap((letter, at) =>
        /\p{L}/u.test(letter) ? skeleton.slice(0, at) + skeleton.slice(at + 1) : [],
      );

/** Gives the first two places whose names are alike. `areOne` must confirm a slip of the pen, as "Bern" is not "Born". */
function twinsAmong(names: readonly string[], areOne?: (a: number, b: number) => boolean): [number, number] | null {
  const skeletons = names.map(skeletonOf);
  const first = new Map<string, number>();
  for (const [place, skeleton] of skeletons.entries()) {
    const twin = first.get(skeleton);
    if (twin !== undefined && names[twin] !== names[place]) return [twin, place];
    first.set(skeleton, place);
  }
  if (!areOne || names.length > MOST_NAMES) return null;
  for (const [place, skeleton] of skeletons.entries()) {
    for (const shorter of withOneLetterLess(skeleton)) {
      const twin = first.get(shorter) ?? place;
      // "Plant A" and "Plant B" differ in one letter on purpose.
      const isLettered = [twin, place].some((index) => /(^|\P{L})\p{L}$|\p{Ll}\p{Lu}$/u.test(names[index]));
      if (twin !== place && !isLettered && areOne(twin, place)) return [twin, place];
      first.set(shorter, twin);
    }
  }
  return null;
}

export function nearTwins({ problem, sources, destinations, layout }: LabelledProblem, parts: Parts): Diagnostic[] {
  const { costs, supply, demand } = problem;
  // In a list, a slip splits the routes of one place between two names, and gives each the same amount.
  const sides = [
    {
      names: sources,
      line: parts.sources,
      areOne: (a: number, b: number) =>
        supply[a] === supply[b] && destinations.every((_, j) => costs[a][j] === null || costs[b][j] === null),
    },
    {
      names: destinations,
      line: parts.destinations,
      areOne: (a: number, b: number) =>
        demand[a] === demand[b] && costs.every((row) => row[a] === null || row[b] === null),
    },
  ];
  return sides.flatMap(({ names, line, areOne }) => {
    const twins = line && twinsAmong(names, layout === "list" ? areOne : undefined);
    if (!twins) return [];
    const [name, other] = twins.map((place) => names[place]);
    let row = 0;
    while (row < line.view.rows - 1 && textAt(line.view, row) !== other) row++;
    const predicate = `names ${quote(other)}, which was read as another place than ${quote(name)}. If they are one place, spell them alike.`;
    return { ...diagnosticOn(subview(line.view, row, 0, 1, 1), predicate), asks: true as const };
  });
}
