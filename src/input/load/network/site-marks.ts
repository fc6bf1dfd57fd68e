/** What lists say of sites beside their numbers: which may be chosen, which must stay open, which are open today, and how many. */

import { roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { quote } from "../../../cells/values/diagnostics";
import { mentions, saysOnly } from "../../../cells/values/words";
import { saysCandidate } from "../../headings/questions";
import { allColumns, columnsMeaning, type MappedColumn, type Mapping } from "../../mapping/mapping";
import type { Draft } from "./draft";
import { eachRecord, type ListKeys } from "./keys";
import type { LabelledNetwork } from "./types";

export const SITE_MARKS = ["candidate", "forcedOpen", "existing"] as const;

function isMarked({ meaning, cells }: MappedColumn, row: number): boolean {
  const text = textAt(cells, row);
  if (/^[1x]$/i.test(text) || (/^\p{L}/u.test(text) && saysOnly(text, "yes"))) return true;
  if (!/^\p{L}/u.test(text) || saysOnly(text, "no")) return false;
  if (meaning === "candidate") return saysCandidate(text);
  return meaning === "existing"
    ? !saysCandidate(text) && !mentions(text, "closed")
    : mentions(text, "required") || saysOnly(text, "open");
}

/** Makes the candidates sites, which they are at no cost unless they have one. */
export function loadSiteMarks(
  mapping: Mapping,
  lists: readonly ListKeys[],
  draft: Draft,
): Pick<LabelledNetwork, "existing" | "siteChoices"> {
  const [candidates, forced, existing] = SITE_MARKS.map((mark) => {
    const ids = new Set<number>();
    for (const keys of lists)
      for (const column of columnsMeaning(keys.list.columns, mark))
        eachRecord(keys, (row, _across, id) => void (isMarked(column, row) && ids.add(id)));
    return [...ids];
  });
  for (const id of candidates) {
    (draft.places[id] ??= {}).fixedCost ??= 0;
    draft.blanks.delete(id);
  }
  const [sites, mostSites] = (["sites", "mostSites"] as const).map((id) => {
    const [column] = columnsMeaning(allColumns(mapping), id);
    const count = column && roughNumberAt(column.cells, 0);
    if (column && !(Number.isInteger(count) && count >= 0))
      draft.faultAt(column, 0, 0, `holds ${quote(textAt(column.cells, 0))}. Enter a whole number of sites.`);
    return count;
  });
  const named = (ids: readonly number[]): string[] => ids.map((id) => draft.directory.names[id]);
  const siteChoices = {
    ...(forced.length > 0 && { forcedOpen: named(forced) }),
    ...((sites ?? mostSites) !== undefined && { sites: sites ?? { most: mostSites } }),
  };
  return {
    ...(existing.length > 0 && { existing: named(existing) }),
    ...(Object.keys(siteChoices).length > 0 && { siteChoices }),
  };
}
