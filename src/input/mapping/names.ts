/** Names as they are compared between lists. */

import { down, perLine, textAt } from "../../cells/sheet/grid-view";
import { keyOf } from "../../cells/values/names";

const LOOK_ALIKES = "авекмнорстухαβεζηικμνορτυχ";
const LATIN = "abekmhopctyxabezhikmnoptyx";

/** Cyrillic and Greek letters that look like Latin ones count as those. */
export const placeKey = (name: string): string =>
  keyOf(name).replace(/[α-ωа-я]/g, (letter) => LATIN[LOOK_ALIKES.indexOf(letter)] ?? letter);

/** The key of the name in each row of a column. */
export const keysIn = perLine((column): readonly string[] => down(column, textAt).map(placeKey));

/** The keys of the names in a column, each once. */
export const distinctKeys = perLine(
  (column): ReadonlySet<string> => new Set([...new Set(down(column, textAt))].filter(Boolean).map(placeKey)),
);
