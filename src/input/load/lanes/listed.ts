/** What the terms for lanes do where the routes are listed: a longest distance closes some, and the rest are not used. */

import { roughNumberAt } from "../../../cells/sheet/grid-view";
import { counted, quote } from "../../../cells/values/diagnostics";
import { preciseText } from "../../../core/format";
import { columnFor, columnsMeaning, type MappedColumn } from "../../mapping/mapping";
import type { NetworkOptions } from "../../mapping/options";
import type { Draft } from "../network/draft";
import { eachRecord, type ListKeys } from "../network/keys";
import { hasAny } from "../network/values";

/** Closes the routes into customers whose listed distance is longer. Gives false where no list has distances. */
function closeLongRoutes(routeLists: readonly ListKeys[], longest: number, draft: Draft): boolean {
  const { directory, places, routes, carriers, reader } = draft;
  const measured = routeLists.filter(({ list }) => columnFor(list, "distance"));
  if (measured.length === 0) return false;
  const tooLong = new Set<string>();
  for (const keys of measured) {
    const { cells, times = 1 } = columnFor(keys.list, "distance")!;
    eachRecord(keys, (row, across, from, to) => {
      const mirror = keys.list.mirrored ? roughNumberAt(cells, across, row) : NaN;
      if (hasAny(places[to]?.demand) && (roughNumberAt(cells, row, across) || mirror) * times > longest)
        tooLong.add(`${from} ${to}`);
    });
  }
  let kept = 0;
  routes.forEach((route, at) => {
    if (tooLong.has(`${directory.find(route.from)} ${directory.find(route.to)}`)) return;
    routes[kept] = route;
    carriers[kept++] = carriers[at];
  });
  const closed = counted(routes.length - kept, "route");
  routes.length = carriers.length = kept;
  const { cells } = columnFor(measured[0].list, "distance")!;
  reader.notice(
    cells,
    `has ${closed} of more than ${preciseText(longest)} into a customer, which the longest distance closes.`,
  );
  return true;
}

/** `unused` are the terms that priced no route. */
export function applyTermsToRoutes(
  unused: readonly MappedColumn[],
  routeLists: readonly ListKeys[],
  { roadFactor, maxDistance }: NetworkOptions,
  draft: Draft,
): void {
  const { reader } = draft;
  const ends = routeLists[0]?.list.columns[0].cells;
  if (!ends) return;
  if (maxDistance !== undefined && !closeLongRoutes(routeLists, maxDistance, draft))
    reader.question(
      ends,
      "lists the routes without distances, so the longest distance was not used. Add them, or clear it.",
    );
  if (roadFactor !== undefined)
    reader.notice(
      ends,
      "lists the routes, so the road factor was not used. It is for lanes that are made from coordinates.",
    );
  if (unused.length === 0) return;
  const arePriced = routeLists.every(({ list }) => columnsMeaning(list.columns, "cost", "rate", "tripCost").length > 0);
  const others =
    unused.length > 1
      ? `, nor ${unused
          .slice(1)
          .map(({ heading }) => quote(heading))
          .join(" or ")}`
      : "";
  const predicate = `(${quote(unused[0].heading)}) was not used${others}, since the routes are listed`;
  if (arePriced) reader.notice(unused[0].cells, `${predicate} with their costs.`, "not-used");
  else
    reader.question(
      unused[0].cells,
      `${predicate}. Give them their costs, or leave them out and give the places coordinates.`,
    );
}
