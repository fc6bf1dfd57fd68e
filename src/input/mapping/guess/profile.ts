/** The lists while they are being guessed: what each column's cells are like, and which way each list runs. */

import { countKinds, down, type GridView, roughNumberAt, subview, textAt } from "../../../cells/sheet/grid-view";
import { isDateColumn } from "../../../cells/values/dates";
import { keyOf } from "../../../cells/values/names";
import { periodLength, periodNames } from "../../../cells/values/periods";
import { AMOUNTS, isOn, isSummary, mentions, saysOnly, termsOf } from "../../../cells/values/words";
import { parseHeading } from "../../headings/parse";
import { placeMeaning, routeMeaning } from "../../headings/questions";
import type { RangeKey } from "../../ranges";
import { hasWords } from "../columns";
import { filledDown, type Frame, frameOf } from "../frame";
import type { ColumnMeaning } from "../meanings";
import { distinctKeys, keysIn } from "../names";
import { type ColumnDetails, detailsOf, listKey, type ListSpec, type ListSpecs } from "../spec";
import { areAlike, parameterMeaning, placeParameterMeaning, stemsOf } from "./words";

/** A column, or the headings of a key that runs across. */
export interface Field extends ColumnDetails {
  readonly list: List;
  readonly heading: string;
  readonly cells: GridView;
  readonly type: "text" | "whole" | "number" | "empty";
  /** Its different texts, as names are compared. */
  readonly values: ReadonlySet<string>;
  readonly isUnique: boolean;
  /** For a side of a matrix, the word in its title for what that side names. */
  kind?: string;
  /** What the user said of it. */
  readonly stated: ColumnDetails;
  /** The columns of other lists that name the same things. */
  readonly links: Field[];
}

export interface List extends Omit<ListSpec, "columns" | "across"> {
  readonly key: RangeKey;
  readonly frame: Frame;
  readonly stated: ListSpec;
  readonly sharesSheet: boolean;
  fields: Field[];
  /** The key that heads the numbers, and those numbers. */
  across?: { readonly key: Field; readonly numbers: Field };
}

export const isNumeric = ({ type }: Field): boolean => type === "whole" || type === "number";

/** Its columns, and its key across with the numbers under it. */
export const fieldsOf = ({ fields, across }: List): Field[] =>
  across ? [...fields, across.key, across.numbers] : fields;

export const meaning = (list: List, ...wanted: ColumnMeaning[]): Field[] =>
  fieldsOf(list).filter((field) => wanted.includes(field.meaning!));

/** The columns of numbers that have no meaning yet. */
export const openNumbers = (list: List): Field[] =>
  fieldsOf(list).filter((field) => isNumeric(field) && !field.meaning && field !== list.across?.key);

/** The same for lists that have the same headings. */
export const headingsOf = ({ frame }: List): string =>
  frame.columns
    .map(({ heading }) => keyOf(heading))
    .sort()
    .join();

/** The share of one column's names that another has. */
export function shareIn(own: Field, other: Field): number {
  const [few, many] = own.values.size < other.values.size ? [own.values, other.values] : [other.values, own.values];
  let shared = 0;
  for (const value of few) if (many.has(value)) shared++;
  return shared / Math.max(1, own.values.size);
}

function fieldOf(list: List, heading: string, cells: GridView, stated: ColumnDetails): Field {
  const { number, text, blank } = countKinds(cells);
  const isWhole = (): boolean => down(cells, roughNumberAt).every((own) => !(Math.abs(own % 1) > 0));
  // Texts among the numbers under such a heading are faults, however many they are.
  const isText =
    text > number && !(number > 0 && mentions(heading, ...AMOUNTS, "cost") && saysOnly(heading, ...AMOUNTS, "cost"));
  const type = blank === cells.rows ? "empty" : isText ? "text" : isWhole() ? "whole" : "number";
  const values = type === "number" ? new Set<string>() : distinctKeys(cells);
  const isUnique = values.size === cells.rows - blank && 2 * blank < cells.rows;
  return { ...stated, list, heading, cells, type, values, isUnique, stated, links: [] };
}

const isUnderstood = (heading: string): boolean =>
  [placeMeaning(heading), routeMeaning(heading)].some((own) => own !== "unknown" && own !== "ignored");

/** A list is turned where its first column, and not its first row, says what the numbers are. */
function layoutOf(view: GridView): ListSpec["layout"] {
  const { columns } = frameOf(view);
  const [first, ...others] = columns;
  if (!first || first.cells.rows > 100 || others.length === 0) return undefined;
  const labels = down(first.cells, textAt).filter(Boolean);
  const numeric = others.filter(({ cells }) => countKinds(cells).number > 0);
  const isHeadless = others.some(({ heading }) => heading !== "" && Number.isFinite(+heading));
  if (numeric.length > 1)
    return 2 * labels.filter(isUnderstood).length > labels.length && !numeric.some((own) => isUnderstood(own.heading))
      ? "across"
      : undefined;
  const names = isHeadless ? [first.heading, ...labels] : hasWords(first.cells) ? labels : [];
  return numeric.length + +isHeadless > 0 &&
    names.some(
      (name) =>
        parameterMeaning(name) ?? (numeric.every((own) => !isUnderstood(own.heading)) && placeParameterMeaning(name)),
    ) &&
    new Set(names).size === names.length
    ? "parameters"
    : undefined;
}

export function looksLikePeriods(cells: GridView): boolean {
  const names = periodNames(cells).filter(Boolean);
  const isCounted = (name: string): boolean => /\d/.test(name) && mentions(name, "period", "weeks", "months", "years");
  const isYear = (name: string): boolean => /^20\d\d$/.test(name);
  return (
    periodLength(names) !== undefined ||
    (names.length > 0 && (names.every(isCounted) || names.every(isYear))) ||
    isDateColumn(cells)
  );
}

/** The columns of numbers whose headings are the values of a key: periods, or names that another list has. */
function columnsAcross(list: List, known: ReadonlySet<string>): Field[] {
  const { frame, stated } = list;
  const free = list.fields.filter((field) => !field.stated.meaning && !field.stated.only && field.heading !== "");
  const numeric = free.filter(({ type, heading }) => type !== "text" && !isSummary(heading));
  if (stated.across) return numeric;
  const headingOf = ({ cells }: Field): GridView => subview(frame.headings, cells.column - frame.body.column, 0, 1, 1);
  const isPlain = ({ heading }: Field): boolean => !isUnderstood(heading) && !parseHeading(heading).facts.has("money");
  const named = numeric.filter(
    ({ heading }) => (known.has(keyOf(heading)) && !isUnderstood(heading)) || /^\d+$/.test(heading),
  );
  if (named.length > 1)
    return numeric.filter(
      (field) =>
        named.includes(field) ||
        (isPlain(field) &&
          field.cells.column > named[0].cells.column &&
          field.cells.column < named.at(-1)!.cells.column),
    );
  const dated = numeric.filter((field) => isPlain(field) && looksLikePeriods(headingOf(field)));
  if (dated.length > 1) return dated;
  // Under a title such as "Demand", words that say nothing of a number are the names of products.
  const isBlind = ({ heading }: Field): boolean =>
    termsOf(heading).every(
      (term) =>
        !isOn(
          term,
          "position",
          "identifier",
          "plan",
          "priority",
          "product",
          "period",
          "order",
          "place",
          "source",
          "destination",
        ),
    );
  const last = numeric.filter((field) => field !== list.fields[0] && !mentions(field.heading, "identifier"));
  const areNames = last.every(
    (field, at) => isPlain(field) && isBlind(field) && field === list.fields.at(at - last.length),
  );
  return isUnderstood(frame.caption) && areNames && last.length > 1 && list.fields[0].isUnique ? last : [];
}

function withKeyAcross(list: List, known: ReadonlySet<string>): void {
  const under = list.layout === "parameters" ? [] : columnsAcross(list, known);
  if (under.length === 0) return;
  const { frame, stated } = list;
  const start = under[0].cells.column - frame.body.column;
  const width = under.at(-1)!.cells.column - under[0].cells.column + 1;
  const { key: keyMeaning, role, ...numbers } = stated.across ?? {};
  const key = fieldOf(list, "", subview(frame.headings, start, 0, width, 1), { meaning: keyMeaning, role });
  const cells = subview(frame.body, 0, start, frame.body.rows, width);
  list.across = { key, numbers: { ...fieldOf(list, frame.caption, cells, numbers), type: "number" } };
  list.fields = list.fields.filter((field) => !under.includes(field));
}

/**
 * How many of the first columns give each name once for several rows, as merged cells and a PivotTable do. The names
 * beside them then repeat, and the two together tell the rows apart.
 *
 *     Product  Customer  Demand
 *     Cola     Hull          40
 *              York          25
 *     Tonic    Hull          10
 *              York          15
 */
function countOutlineColumns({ columns, body }: Frame): number {
  const texts = columns.filter(({ cells }) => hasWords(cells)).map(({ cells }) => cells);
  const isOutline = (cells: GridView, at: number): boolean =>
    cells === texts[at] && textAt(cells, 0) !== "" && 3 * countKinds(cells).blank >= body.rows;
  const count = columns.findIndex(({ cells }, at) => !isOutline(cells, at));
  if (count <= 0 || texts.length === count) return 0;
  const areApart = (keys: readonly GridView[]): boolean => {
    const rows = keysIn(texts[count]).flatMap((key, row) =>
      key ? keys.map((own) => keysIn(own)[row]).join("\n") : [],
    );
    return new Set(rows).size === rows.length;
  };
  const filled = texts.map((cells, at) => (at < count ? filledDown(cells) : cells));
  const isUnnamed = (key: string, row: number): boolean => key !== "" && keysIn(texts[0])[row] === "";
  return keysIn(texts[count]).some(isUnnamed) && !areApart(texts) && areApart(filled) ? count : 0;
}

/** Where its sides are only numbered, a title such as "cost_plant_warehouse" says which other lists they belong to. */
function nameSides({ across, fields: [rows], frame }: List, lists: readonly List[]): void {
  if (!across || rows?.type !== "whole" || across.key.type !== "whole") return;
  const named = stemsOf(`${frame.caption === frame.name ? "" : frame.caption} ${frame.name}`).flatMap((kind) => {
    const list = lists.find((other) => !other.across && areAlike([kind], stemsOf(other.frame.name)));
    return list ? { kind, ids: list.fields[0] } : [];
  });
  if (named.length !== 2) return;
  const fit = (side: Field, at: number): number => shareIn(side, named[at].ids) + shareIn(named[at].ids, side);
  const isTurned = fit(rows, 1) + fit(across.key, 0) > fit(rows, 0) + fit(across.key, 1);
  rows.kind = named[+isTurned].kind;
  across.key.kind = named[+!isTurned].kind;
}

export function profileLists(views: readonly GridView[], specs: ListSpecs): List[] {
  const lists = views.map((view, at): List => {
    const key = listKey(at);
    const stated = specs[key] ?? {};
    const { columns = {}, role, leftOut, holds, addsUp, bothWays, layout = layoutOf(view) } = stated;
    const frame = frameOf(view, layout);
    const said = new Map(Object.entries(columns).map(([heading, own]) => [keyOf(heading), detailsOf(own)]));
    const sharesSheet = views.some((other) => other !== view && other.backing.sheet === view.backing.sheet);
    const list: List = { key, frame, stated, sharesSheet, role, leftOut, holds, addsUp, bothWays, layout, fields: [] };
    const outlined = layout === "parameters" ? 0 : countOutlineColumns(frame);
    list.fields = frame.columns.map(({ heading, cells }, column) => {
      const own = said.get(keyOf(heading)) ?? {};
      const fillsDown = own.fillsDown ?? (column < outlined || undefined);
      return { ...fieldOf(list, heading, fillsDown ? filledDown(cells) : cells, own), fillsDown };
    });
    return list;
  });
  const texts = lists.flatMap(({ fields }) => fields).filter(({ type }) => type === "text");
  // One row of numbers under names, as a row of demands, names its places only in its headings.
  const rows = lists.filter(
    ({ frame, fields }) => frame.body.rows === 1 && fields.length > 1 && fields.every(isNumeric),
  );
  const headings = rows
    .flatMap(({ fields }) => fields.map(({ heading }) => heading))
    .filter((own) => !parameterMeaning(own) && !isUnderstood(own));
  const known = new Set([...texts.flatMap(({ values }) => [...values]), ...headings.map(keyOf)]);
  for (const list of lists) withKeyAcross(list, known);
  for (const list of lists) nameSides(list, lists);
  return lists;
}
