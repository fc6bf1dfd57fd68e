/** Proposes a mapping for the ranges of a network, from their headings and their layout, before any number is loaded. */

import { type GridView, kindAt, textAt, transpose, trim } from "../../../cells/sheet/grid-view";
import { refuse } from "../../../cells/values/diagnostics";
import { isSummary, mentions } from "../../../cells/values/words";
import type { Column, NetworkOptions } from "../options";
import type { NetworkRanges } from "../../ranges";
import { keyHeaded } from "../../headings/keys";
import { questionsAboutKinds, questionsAboutLengths, withChainColumns } from "./chain-columns";
import { RangeColumns } from "../columns";
import { turnedMatrices } from "./direction";
import { allColumns, columnFor, columnsMeaning, type MappedList, type Mapping } from "../mapping";
import { type Matrix, matrixIn, settleMatrix } from "./matrix";
import { distinctKeys, keysIn, placeKey } from "../names";
import type { PlaceList } from "./place-columns";
import { placeListsIn } from "./place-lists";
import { type RouteList, routeListIn } from "./route-columns";
import type { ListSpecs } from "../spec";
import { tenderLists } from "./tender";

export interface Proposal {
  readonly mapping: Mapping;
  /** The columns whose meaning the user may change. */
  readonly columns: readonly Column[];
  /** The whole mapping of the ranges in `lists`, as plain data. */
  readonly lists?: ListSpecs;
  /** Set where roles make two places of one name. */
  readonly splitsNames?: boolean;
}

const NOT_ROUTES =
  "is neither a list of routes nor a matrix with labels. Select From, To and Cost columns with their headings, " +
  "or a matrix with the names beside and above it.";
const NOT_PLACES =
  "names no place that has a route. Select the places with their names and headings, spelt as in the routes.";

const contentOf = (range: GridView): GridView =>
  trim(range) ?? refuse(range, `is empty. Select the ${range.backing.field}.`);

/** A list of places whose only column of names is `names`. */
const listOfPlaces = ({ names, columns }: PlaceList): MappedList => ({
  columns: [{ heading: "", cells: names, meaning: "name" }, ...columns.filter(({ meaning }) => meaning !== "name")],
});

/** A supply beside a route belongs to its start, and a demand to its end. */
function placesBesideRoutes(list: MappedList): PlaceList[] {
  const keys = list.columns.filter(
    ({ meaning, heading }) => meaning === "product" || meaning === "period" || keyHeaded(heading),
  );
  return (["supply", "demand"] as const).flatMap((amount) => {
    const end = columnFor(list, amount === "supply" ? "from" : "to");
    const amounts = columnsMeaning(list.columns, amount);
    return end && amounts.length > 0 ? { names: end.cells, columns: [...amounts, ...keys] } : [];
  });
}

/** The side of a matrix of all the places that is blank, while the other is full. */
function blankSideOf(body: GridView, from: GridView, to: GridView): MappedList["mirrored"] {
  const names = keysIn(from);
  if (from.rows !== to.rows || keysIn(to).some((name, at) => name !== names[at])) return undefined;
  const places = [...names.keys()].filter((at) => names[at] !== "" && !isSummary(textAt(from, at)));
  const isAll = (isBlank: boolean, view: GridView): boolean =>
    places.every((row) =>
      places.every((column) => column <= row || (kindAt(view, row, column) === "blank") === isBlank),
    );
  if (places.length < 2) return undefined;
  if (isAll(true, body) && isAll(false, transpose(body))) return "upper";
  return isAll(true, transpose(body)) && isAll(false, body) ? "lower" : undefined;
}

function listOfMatrix({ numbers, sides }: Matrix, isTurned: boolean): MappedList {
  const from = sides[+isTurned].names;
  const to = sides[+!isTurned].names;
  const cells = isTurned ? transpose(numbers.cells) : numbers.cells;
  return {
    columns: [
      { heading: "", cells: from, meaning: "from" },
      { ...numbers, cells },
    ],
    across: { heading: "", cells: to, meaning: "to" },
    mirrored: numbers.meaning === "ignored" ? undefined : blankSideOf(cells, from, to),
  };
}

/**
 * A lone list of one stage with no amounts, whose headings speak of assigning:
 *
 *     Driver  Round  Minutes
 *     Red     North       31
 *     Blue    North       28
 */
function isAssignment([list, ...others]: readonly MappedList[]): boolean {
  const [from, to] = (["from", "to"] as const).map((end) => columnFor(list, end));
  if (!from || !to || others.length > 0 || list.across || columnFor(list, "capacity")) return false;
  const sources = distinctKeys(from.cells);
  const isOneStage = [...distinctKeys(to.cells)].every((key) => !sources.has(key));
  return isOneStage && [from, to].some(({ heading }) => mentions(heading, "assigning"));
}

/** Throws a TableError for a range that is not what it was given as. */
export function proposeMapping(ranges: NetworkRanges<GridView>, { meanings }: NetworkOptions): Proposal {
  const [routeRanges, placeRanges] = (["routes", "places"] as const).map((part) =>
    ranges[part].map((_, index) => new RangeColumns(`${part}${index + 1}`, meanings)),
  );
  const columnsFor = (mapping: Mapping): Column[] =>
    [...routeRanges, ...placeRanges].flatMap((range) => range.choices(allColumns(mapping)));
  const tender =
    ranges.routes.length === 1 &&
    tenderLists(
      [contentOf(ranges.routes[0]), routeRanges[0]],
      ranges.places.map((range, index) => [contentOf(range), placeRanges[index]]),
    );
  if (tender) {
    const mapping = { lists: withChainColumns(tender), rate: ranges.rate, questions: [], tender: true };
    return { mapping, columns: columnsFor(mapping) };
  }
  const parts = ranges.routes.map((range, index): RouteList | Matrix => {
    const content = contentOf(range);
    return (
      routeListIn(content, routeRanges[index]) ??
      settleMatrix(matrixIn(content) ?? refuse(range, NOT_ROUTES), routeRanges[index])
    );
  });
  const ends = parts.flatMap((part) =>
    part.kind === "list"
      ? columnsMeaning(part.columns, "from", "to").map(({ cells }) => cells)
      : part.sides.map(({ names }) => names),
  );
  const known = new Set(ends.flatMap((names) => [...distinctKeys(names)]));
  const listed = ranges.places.flatMap((range, index) => {
    const lists = placeListsIn(contentOf(range), (name) => known.has(placeKey(name)), placeRanges[index]);
    return lists.length > 0 ? lists : refuse(range, NOT_PLACES);
  });
  const places = [
    ...parts.flatMap((part) => (part.kind === "list" ? placesBesideRoutes(part) : part.sides)),
    ...listed,
  ];
  const matrices = parts.filter((part) => part.kind === "matrix");
  const stages = turnedMatrices(matrices, places).map((isTurned, index) => {
    const matrix = matrices[index];
    const labels = { heading: "Row labels", cells: matrix.sides[0].names, meaning: isTurned ? "to" : "from" } as const;
    return listOfMatrix(matrix, routeRanges[parts.indexOf(matrix)].settle(labels, "labels").meaning === "to");
  });
  const lists = withChainColumns([
    ...parts.filter((part) => part.kind === "list"),
    ...stages,
    ...places.map(listOfPlaces),
  ]);
  const mapping = {
    lists,
    rate: ranges.rate,
    questions: [...questionsAboutKinds(lists), ...questionsAboutLengths(lists)],
    assignment: isAssignment(lists),
  };
  return { mapping, columns: columnsFor(mapping) };
}
