/** Puts a network before the review that every reading gets. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { meets } from "../../../cells/sheet/area";
import { subview, transpose } from "../../../cells/sheet/grid-view";
import { mentions } from "../../../cells/values/words";
import { allColumns, columnsMeaning, type MappedColumn, type Mapping } from "../../mapping/mapping";
import { captionsOver } from "../../mapping/propose/matrix";
import { profitHeadingIn } from "../../review/objective";
import { review, type Reviewed, type Surroundings } from "../../review/review";
import { isAskedAbout } from "./assemble";
import { pricingColumns } from "./route-costs";
import type { LabelledNetwork } from "./types";

/** So many order lines show what a column that is not used holds. */
const ROWS_JUDGED = 3000;

/** A status, a unit or a currency may change what any one order line means, so all its rows are judged. */
export const mayQualifyOrders = (heading: string): boolean => mentions(heading, "status", "units", "currency");

/** The heading of the routes' figures, if it says that more is better. */
export function profitHeadingOf(mapping: Mapping): string | undefined {
  const [column] = columnsMeaning(pricingColumns(mapping, undefined), "cost");
  if (!column) return undefined;
  const isMatrix = mapping.lists.some(({ across, columns }) => across && columns.includes(column));
  return profitHeadingIn([
    column.heading,
    ...(isMatrix ? captionsOver(column.cells.transposed ? transpose(column.cells) : column.cells) : []),
    column.cells.backing.sheet ?? "",
  ]);
}

/** The columns that were not understood or not needed. Money among them has been asked about by the loader. */
function unusedColumns(mapping: Mapping, rate: number | undefined): MappedColumn[] {
  const pricing = pricingColumns(mapping, rate);
  return allColumns(mapping).filter((column) =>
    column.meaning === "unknown"
      ? !isAskedAbout(column, mapping)
      : column.meaning === "distance" && !pricing.includes(column),
  );
}

/** The places in tiers: those that only send, those that pass goods on, and those that only receive. */
function tiersOf({ network: { places, routes } }: LabelledNetwork): string[][] {
  const senders = new Set<string>();
  const receivers = new Set<string>();
  for (const { from, to } of routes) {
    senders.add(from);
    receivers.add(to);
  }
  const names = places.map(({ name }) => name);
  return [
    names.filter((name) => senders.has(name) && !receivers.has(name)),
    names.filter((name) => senders.has(name) === receivers.has(name)),
    names.filter((name) => !senders.has(name) && receivers.has(name)),
  ].filter((tier) => tier.length > 0);
}

/** `used` are the columns that hold its data, and `ranges` all its ranges. */
export function reviewNetwork(
  labelled: LabelledNetwork,
  mapping: Mapping,
  { used, ranges, rate }: Pick<Reviewed, "used" | "ranges"> & { readonly rate: number | undefined },
  surroundings: Surroundings,
): Diagnostic[] {
  const { places } = labelled.network;
  const amounts = (["supply", "demand"] as const).map((field) => places.flatMap((place) => place[field] ?? []));
  const ofOrders = new Set(mapping.lists.flatMap(({ addsUp, columns }) => (addsUp ? columns : [])));
  const unused = unusedColumns(mapping, rate).map((column) =>
    ofOrders.has(column) && !mayQualifyOrders(column.heading)
      ? { ...column, sample: subview(column.cells, 0, 0, Math.min(column.cells.rows, ROWS_JUDGED), 1) }
      : column,
  );
  const notices = review({ used, ranges, unused, places: tiersOf(labelled), amounts }, surroundings);
  // A supply chain is often spread over many lists, so one that names its places and was not joined may well be a part of it.
  const isListLeftOut = ({ kind, area }: Diagnostic): boolean =>
    kind === "not-used" && area !== undefined && !ranges?.some((range) => meets(range, area));
  return labelled.chain
    ? notices.map((notice) => (isListLeftOut(notice) ? { ...notice, asks: true } : notice))
    : notices;
}
