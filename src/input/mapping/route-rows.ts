/** The places in the rows of a list of routes. Tables, networks and plans all read them this way. */

import {
  countKinds,
  down,
  type GridView,
  kindAt,
  roughNumberAt,
  subview,
  textAt,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { diagnosticOn, type Findings } from "../../cells/values/diagnostics";
import { keyOf, type NameLine } from "../../cells/values/names";
import { isSummary, mentions } from "../../cells/values/words";

/** A column of places, each of which may come many times. `names` and `keys` have each once, in order of appearance. */
export interface Places extends NameLine {
  /** For each row, its place in `names`, or -1 where it is blank. */
  readonly ids: Int32Array;
}

export interface RouteColumns {
  readonly values: GridView;
  readonly from: Places;
  readonly to: Places;
}

export function placesIn(view: GridView, texts: readonly string[] = down(view, textAt)): Places {
  const [names, keys]: string[][] = [[], []];
  const idOfKey = new Map<string, number>();
  const idOf = (name: string): number => {
    const key = keyOf(name);
    if (key && !idOfKey.has(key)) {
      idOfKey.set(key, keys.push(key) - 1);
      names.push(name);
    }
    return idOfKey.get(key) ?? -1;
  };
  const idOfName = new Map<string, number>();
  const ids = new Int32Array(texts.length);
  texts.forEach((name, row) => {
    ids[row] = idOfName.get(name) ?? idOfName.set(name, idOf(name)).get(name)!;
  });
  return { view, names, keys, ids, numeric: countKinds(view).text === 0 || names.every((name) => /^\d+$/.test(name)) };
}

export function mayNamePlaces(column: GridView): boolean {
  const { text, number, marker } = countKinds(column);
  if (kindAt(column, 0) === "blank" || text + number + marker === 0) return false;
  return text > 0 || down(column, roughNumberAt).every((value) => Number.isInteger(value) || Number.isNaN(value));
}

/**
 * Settles which rows are routes, and leaves the others with no place at either end. Empty rows, totals and repeated
 * headings are passed over. A blank in the first of the two columns repeats the name above, as in a pivot table or under
 * a merged cell.
 */
export function settleRoutes({ values, from, to }: RouteColumns, findings: Findings): RouteColumns {
  const [outer, inner] = from.view.column < to.view.column ? [from, to] : [to, from];
  const [outerNames, innerNames] = [outer, inner].map(() => new Array<string>(values.rows).fill(""));
  const [outerHeading, innerHeading] = [outer, inner].map(({ view }) => wordsAt(view, -1));
  let group = "";
  let repeated = false;
  for (let row = 0; row < values.rows; row++) {
    const [own = "", name = ""] = [outer.names[outer.ids[row]], inner.names[inner.ids[row]]];
    if (name === innerHeading && own === outerHeading && name !== "" && kindAt(values, row) === "text") continue;
    group = own || group;
    if (!name) {
      if (mentions(own, "total") || kindAt(values, row) === "blank") continue;
      findings.fault(() =>
        diagnosticOn(subview(inner.view, row, 0, 1, 1), "is blank. Name both ends of the route.", "blank-cell"),
      );
    } else if (own || !isSummary(name)) {
      repeated ||= !own;
      [outerNames[row], innerNames[row]] = [group, name];
    }
  }
  if (repeated) findings.notice(outer.view, "has blank cells, each of which was read as the name above it.");
  const first = placesIn(outer.view, outerNames);
  const second = placesIn(inner.view, innerNames);
  return outer === from ? { values, from: first, to: second } : { values, from: second, to: first };
}
