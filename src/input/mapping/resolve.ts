/** From a mapping as plain data to the cells that the loader reads. Nothing is guessed here. */

import type { Diagnostic } from "../../cells/diagnostic";
import {
  areaOf,
  columnOf,
  countKinds,
  everyRow,
  roughNumberAt,
  rowOf,
  type GridView,
  subview,
  textAt,
  transpose,
} from "../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { keyOf } from "../../cells/values/names";
import { periodNames } from "../../cells/values/periods";
import type { RangeKey } from "../ranges";
import { grouped, textsKept } from "./filters";
import { filledDown, type Frame, frameOf, withValues } from "./frame";
import { labelsIn, withoutDropped, withRolesApart } from "./identities";
import { columnsMeaning, isOfRoutes, type MappedColumn, type MappedList } from "./mapping";
import { holdsData, isKeyMeaning } from "./meanings";
import { constantKeysOf, type KeyedColumn, partedByHeadings, withPeriodsJoined } from "./key-columns";
import { isOfPlaces, spreadOverPlaces, withProductsMade, withRouteTerms, withTariffsSurcharged } from "./spread";
import type { Column } from "./options";
import type { Proposal } from "./propose/propose";
import { columnAnswer } from "./questions";
import {
  type Answer,
  type ColumnDetails,
  detailsOf,
  listKey,
  type ListSpec,
  type ListSpecs,
  type Question,
} from "./spec";
import { withZonesExpanded } from "./zones";

type Resolved = KeyedColumn & Pick<ColumnDetails, "by">;

/** What a place has as a customer. Beside routes, anything else of a place is its start's. */
const OF_CUSTOMERS: readonly string[] = ["demand", "shortageCost", "priority", "minFill"];

/** The columns that the mapping names, and the others, which lie under a key across or else are not used. */
function columnsIn(frame: Frame, spec: ListSpec): { named: Resolved[]; rest: MappedColumn[] } {
  const stated = new Map(Object.entries(spec.columns ?? {}).map(([heading, own]) => [keyOf(heading), detailsOf(own)]));
  const rest = spec.across ? frame.columns.filter(({ heading }) => !stated.has(keyOf(heading))) : [];
  const named = frame.columns
    .filter((column) => !spec.across || stated.has(keyOf(column.heading)))
    .map((column): Resolved => {
      const details = stated.get(keyOf(column.heading)) ?? {};
      const { meaning = details.only ? "ignored" : "unknown" } = details;
      const role = details.role ?? (meaning === "name" ? spec.role : undefined);
      const cells = details.fillsDown ? filledDown(column.cells) : column.cells;
      return { ...column, ...details, cells, role, meaning: details.by === "all" ? "ignored" : meaning };
    });
  return { named, rest };
}

/** Asks about each heading that the mapping uses and the list no longer has. */
function headingsGone(key: RangeKey, frame: Frame, spec: ListSpec): Question[] {
  const stated = Object.entries(spec.columns ?? {});
  const [known, present] = [stated.map(([heading]) => heading), frame.columns.map(({ heading }) => heading)].map(
    (headings) => new Set(headings.map(keyOf)),
  );
  const added = spec.across ? [] : frame.columns.filter(({ heading }) => !known.has(keyOf(heading)));
  return stated.flatMap(([gone, own]): Question[] => {
    const { meaning = "unknown", only } = detailsOf(own);
    if (present.has(keyOf(gone)) || (!only && (meaning === "unknown" || meaning === "ignored"))) return [];
    const dropped = columnAnswer(key, frame.name, gone, "ignored", "Do without it");
    const answers = added.map(({ heading }): Answer => ({
      label: `It is now ${quote(heading)}`,
      change: { [key]: { columns: { [gone]: "ignored" as const, [heading]: own } } },
      flags: [...dropped.flags, ...columnAnswer(key, frame.name, heading, meaning).flags],
    }));
    const predicate = `no longer has the heading ${quote(gone)}. Which column takes its place?`;
    return [{ ...diagnosticOn(frame.headings, predicate, "heading-gone"), asks: true, answers: [...answers, dropped] }];
  });
}

/** A filter gets a column of its own, since a key's texts may yet be rewritten. */
const withFiltersApart = (columns: readonly Resolved[]): Resolved[] =>
  columns.flatMap(({ only, ...column }) =>
    only ? [{ ...column, meaning: "ignored", only: textsKept(column.cells, only) }, column] : [column],
  );

/** The lists that the numbers under a key across make: one for each run of neighbouring columns. */
function listsAcross(frame: Frame, spec: ListSpec, own: MappedColumn[], rest: MappedColumn[]): MappedList[] {
  const { key, role, ...conversion } = spec.across!;
  const offsets = rest.map(({ cells }) => cells.column - frame.body.column);
  const starts = offsets.filter((offset, at) => offsets[at - 1] !== offset - 1);
  const ends = offsets.filter((offset, at) => offsets[at + 1] !== offset + 1);
  return starts.flatMap((start, at): MappedList[] => {
    const width = ends[at] - start + 1;
    const across = { heading: "", cells: subview(frame.headings, start, 0, width, 1), meaning: key, role };
    const cells = subview(frame.body, 0, start, frame.body.rows, width);
    const numbers = { ...conversion, heading: frame.caption, cells };
    const keys = [...own, ...constantKeysOf(numbers)];
    if (key !== "from" && key !== "name") return [{ columns: [...keys, numbers], across }];
    // The loader takes places and the starts of routes from the rows.
    if (keys.length <= 1) {
      const turned = keys.length > 0 ? transpose(cells) : subview(transpose(cells), 0, 0, width, 1);
      return [{ columns: [across, { ...numbers, cells: turned }], across: keys[0] }];
    }
    return Array.from({ length: width }, (_, column) => {
      const own = subview(cells, 0, column, cells.rows, 1);
      const name = textAt(across.cells, column);
      return { columns: [{ ...across, cells: withValues(own, () => name) }, ...keys, { ...numbers, cells: own }] };
    });
  });
}

/** The loader wants each list to be about one thing, so a supply beside routes, or a cost beside months, is parted off. */
function listsOf(frame: Frame, spec: ListSpec, columns: MappedColumn[], rest: MappedColumn[]): MappedList[] {
  const isKey = ({ meaning, only }: MappedColumn): boolean => isKeyMeaning(meaning) || only !== undefined;
  const keys = columns.filter(isKey);
  const atEnd = (end: "from" | "to", own: MappedColumn[]): MappedList => ({
    columns: own.flatMap((column): MappedColumn[] =>
      column.meaning === end
        ? [{ ...column, meaning: "name" }]
        : ["from", "to"].includes(column.meaning)
          ? []
          : [column],
    ),
  });
  if (spec.across) {
    const end = columnsMeaning(keys, "from", "to");
    const side = end.length === 1 ? atEnd(end[0].meaning as "from" | "to", columns) : { columns };
    return [...listsAcross(frame, spec, keys, rest), ...(columns.length > keys.length ? [side] : [])];
  }
  if (!isOfRoutes({ columns })) return [{ columns }];
  const beside = (["from", "to"] as const).flatMap((end) => {
    const own = columns.filter(
      ({ meaning }) => isOfPlaces(meaning) && OF_CUSTOMERS.includes(meaning) === (end === "to"),
    );
    return own.length > 0 ? atEnd(end, [...keys, ...own]) : [];
  });
  const back = columns.map((column): MappedColumn => {
    const { meaning } = column;
    return meaning === "from" || meaning === "to" ? { ...column, meaning: meaning === "to" ? "from" : "to" } : column;
  });
  return [{ columns }, ...(spec.bothWays ? [{ columns: back }] : []), ...beside];
}

/** Beside lists of routes, a parameter that is the only price is the rate for their distances. */
function withCommonRate(lists: readonly MappedList[]): { lists: MappedList[]; rate?: GridView } {
  const keyless = lists.filter(({ columns }) => !columns.some(({ meaning }) => isKeyMeaning(meaning)));
  const stated = lists.some(isOfRoutes) ? keyless.flatMap(({ columns }) => columns) : [];
  const prices = columnsMeaning(stated, "rate", "cost", "tripRate", "tripCost", "leastCharge", "leastDistance");
  const rate = prices.find(
    ({ meaning, cells, times }) => prices.length === 1 && !times && meaning === "rate" && cells.rows === 1,
  );
  const rest = lists.map((list) => ({ ...list, columns: list.columns.filter((column) => column !== rate) }));
  return { lists: rest.filter(({ columns }) => columns.length > 0), rate: rate?.cells };
}

/** Names the numbers of routes that are not loaded. Ones and zeros may well say which routes are allowed. */
function notUsed({ heading, cells }: MappedColumn): Diagnostic[] {
  if (countKinds(cells).number === 0) return [];
  const subject = `${heading && `(${quote(heading)}) `}was not used.`;
  const isFlag = (line: GridView): boolean => everyRow(line, (row) => !(roughNumberAt(line, row) > 1));
  if (!isFlag(columnOf(cells, 0)) || !isFlag(rowOf(cells, 0))) return [diagnosticOn(cells, subject, "not-used")];
  const predicate = `${subject} If it says which routes are allowed, enter x as the cost of the others, and leave it out.`;
  return [{ ...diagnosticOn(cells, predicate, "not-used"), asks: true }];
}

/** `stated` is the part of the mapping that the user chose, and `doubts` are those of whoever guessed the rest. */
export function resolveLists(
  views: readonly GridView[],
  specs: ListSpecs,
  stated: ListSpecs = specs,
  doubts: readonly Diagnostic[] = [],
): Proposal {
  const all = views.map((view, at) => {
    const key = listKey(at);
    const spec = specs[key] ?? {};
    const frame = frameOf(view, spec.layout);
    return { key, spec, frame, ...columnsIn(frame, spec) };
  });
  const used = all.filter(({ spec }) => !spec.leftOut);
  const periods = used.flatMap(({ named, rest, spec, frame }) => [
    ...named.filter(({ meaning, by }) => meaning === "period" && !by).map(({ cells }) => cells),
    ...(spec.across?.key === "period" && rest.length > 0
      ? [subview(frame.headings, rest[0].cells.column - frame.body.column, 0, rest.length, 1)]
      : []),
  ]);
  const example = periods.length > 0 ? periodNames(periods[0]).find(Boolean) : undefined;
  const stating = used.flatMap(({ key, spec, frame, named, rest }) => {
    const chosen = new Set(Object.keys(stated[key]?.columns ?? {}).map(keyOf));
    const columns = withPeriodsJoined(withFiltersApart(named)).map(({ by, ...column }) => ({
      ...column,
      stated: chosen.has(keyOf(column.heading)) && column.meaning !== "unknown",
      ...(by && by !== "all" && !column.only && { cells: grouped(column.cells, by, example) }),
    }));
    return (spec.across ? [columns] : partedByHeadings(columns))
      .flatMap((part) => listsOf(frame, spec, part, rest))
      .map((list) => ({ ...list, role: spec.role, addsUp: spec.addsUp }));
  });
  // Routes with no number at all would be free.
  const isLoaded = (list: MappedList): boolean =>
    !isOfRoutes(list) || list.columns.some(({ meaning }) => holdsData(meaning));
  const plain = stating.filter(isLoaded);
  const unloaded = stating.filter((list) => !isLoaded(list)).flatMap((list) => columnsMeaning(list.columns, "unknown"));
  const routed = withZonesExpanded(plain);
  const apart = withRolesApart(routed);
  const named = withoutDropped(apart);
  const questions = [
    ...used.flatMap(({ key, frame, spec }) => headingsGone(key, frame, spec)),
    ...doubts,
    ...unloaded.flatMap(notUsed),
  ];
  const spread = named.flatMap((list) => spreadOverPlaces(withProductsMade(list, named), named));
  const { lists, rate } = withCommonRate(withRouteTerms(withTariffsSurcharged(spread), questions));
  const columns = all.flatMap(({ key, named: own }) =>
    own.map(({ heading, cells, meaning }): Column => ({
      key: `${key}:${heading}`,
      heading,
      area: areaOf(cells),
      meaning,
      group: "list",
    })),
  );
  return {
    mapping: { lists, rate, labels: labelsIn(named), questions },
    columns,
    lists: specs,
    splitsNames: apart !== routed,
  };
}
