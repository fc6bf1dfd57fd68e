/** The supply or demand of a route list, in a list of its own or in a column beside the routes. */

import type { CellReader, Meaning } from "../../../cells/values/cells";
import { bestMatch, isFull, type Match } from "../../../cells/values/names";
import {
  down,
  isLevel,
  isOnSheet,
  kindAt,
  subview,
  type GridView,
  roughNumberAt,
  textAt,
} from "../../../cells/sheet/grid-view";
import { counted, quote, refuse, diagnosticOn } from "../../../cells/values/diagnostics";
import type { Places } from "../../mapping/route-rows";
import { LIST_REACH } from "../../../cells/sheet/load";
import { isBeside, noteTotal, reportUnmatched, type Vector } from "../matrix/vector";
import { isSummary } from "../../../cells/values/words";

/** Amounts that are a column of the list itself, given on each of a place's rows or on just one. */
function columnInList(places: Places, { values, lines }: Vector): GridView | null {
  const { view } = places;
  if (!isOnSheet(values)) {
    const repeats = values.rows === view.rows && places.names.length < view.rows && lines.length === 0;
    return repeats && isSteady(places, values) ? values : null;
  }
  const within = values.row >= view.row && values.row + values.rows <= view.row + view.rows;
  const column = subview(values, view.row - values.row, 0, view.rows, 1);
  if (!within || !isLevel(column, view) || Math.abs(values.column - view.column) > LIST_REACH) return null;
  const step = Math.sign(values.column - view.column);
  for (let offset = step; offset !== values.column - view.column; offset += step) {
    if ([-1, 0].every((row) => kindAt(view, row, offset) === "blank")) return null;
  }
  return column;
}

/** Whether each place has one amount in a column of the list. */
export function isSteady({ ids, names }: Places, column: GridView): boolean {
  const amounts = new Map<number, string>();
  const agree = down(column, textAt).every((text, row) => {
    if (text === "" || ids[row] < 0) return true;
    if (!amounts.has(ids[row])) amounts.set(ids[row], text);
    return amounts.get(ids[row]) === text;
  });
  return agree && amounts.size === names.length;
}

/** From 0 to 1, how well a column of places agrees with some amounts. */
export function agreement(places: Places, vector: Vector): number {
  const column = columnInList(places, vector);
  if (column) return isSteady(places, column) && places.names.length < column.rows ? 1 : 0;
  const match = bestMatch([places], vector.lines);
  if (match) return ((match.exact ? 1 : 0.3) * match.found) / Math.max(places.names.length, vector.values.rows);
  return places.names.length === vector.values.rows && hasPlainOrder(places, true) ? 0.1 : 0;
}

interface PlaceAmounts {
  readonly names: readonly string[];
  readonly amounts: readonly number[];
  readonly values: GridView;
}

function sideInList(meaning: Meaning, places: Places, values: GridView, reader: CellReader): PlaceAmounts {
  const amounts = new Array<number | undefined>(places.names.length).fill(undefined);
  places.ids.forEach((id, row) => {
    if (id < 0 || kindAt(values, row) === "blank") return;
    const amount = reader.cell(meaning, values, row) ?? 0;
    if ((amounts[id] ??= amount) === amount) return;
    const predicate = `gives ${quote(places.names[id])} a second ${meaning}. Give it the same one on each of its rows.`;
    reader.fault(() => diagnosticOn(subview(values, row, 0, 1, 1), predicate));
  });
  const settled = amounts.map((amount, id) => amount ?? reader.cell(meaning, values, places.ids.indexOf(id)) ?? 0);
  return { names: places.names, amounts: settled, values };
}

/**
 * Whether amounts without names can follow the list: when it is sorted or has every pair. Numbered places must count
 * from the start, or else a matrix of the wrong size could pass for a list.
 */
function hasPlainOrder({ names, numeric }: Places, complete: boolean): boolean {
  if (numeric) return names.every((name, id) => Number(name) === id + Math.min(1, Number(names[0])));
  const { compare } = new Intl.Collator("en", { numeric: true });
  return complete || names.every((name, id) => id === 0 || compare(names[id - 1], name) < 0);
}

/** Places that have an amount and no route. In a list of all the places, those of the other side are passed over. */
function unrouted(
  meaning: Meaning,
  { offered, places: used }: Match,
  { values, shared }: Vector,
  opposite: Places,
  reader: CellReader,
): number[] {
  const others = new Set(opposite.keys);
  const taken = new Set(used);
  const keys = new Set(used.map((row) => offered.keys[row]));
  const rows = down(values, (_, row) => row).filter((row) => !taken.has(row) && kindAt(values, row) !== "blank");
  return rows.filter((row) => {
    const cell = subview(offered.view, row, 0, 1, 1);
    const name = offered.names[row];
    const isNothing = kindAt(values, row) === "marker" || roughNumberAt(values, row) === 0;
    if (isSummary(name) || (others.has(offered.keys[row]) && (shared || isNothing))) return false;
    if (name && !keys.has(offered.keys[row]))
      reader.notice(cell, `names ${quote(name)}, which has no route in the list.`);
    else
      reader.fault(() =>
        diagnosticOn(cell, `${name ? `repeats ${quote(name)}` : "is blank"}. Name each ${meaning} once.`),
      );
    return true;
  });
}

/** Refuses amounts that share no name with the list, unless they have none and its order is plain. */
function checkBare(places: Places, { values, lines, mustMatch }: Vector, complete: boolean, reader: CellReader): void {
  const { names } = places;
  const isNamed = values.rows > 1 && (mustMatch || lines.some((line) => !line.numeric && isBeside(line, values)));
  if (isNamed || values.rows !== names.length || !hasPlainOrder(places, complete)) {
    const remedy = isOnSheet(values) ? "Put the names beside it" : "Include the names in it";
    refuse(
      values,
      `cannot be matched to the list's ${counted(names.length, "name")}, such as ${quote(names[0])}. ${remedy}, spelt as in the list.`,
    );
  }
  if (values.rows > 1)
    reader.notice(values, "has no names, so it was matched to the list in order of first appearance.");
}

export function readSide(
  meaning: Meaning,
  [places, opposite]: readonly Places[],
  vectors: readonly Vector[],
  complete: boolean,
  reader: CellReader,
): PlaceAmounts {
  const column = columnInList(places, vectors[0]);
  if (column) return sideInList(meaning, places, column, reader);
  const fits = ({ lines, values }: Vector): boolean =>
    values.rows === places.names.length && isFull(bestMatch([places], lines)) && !hasSpare(vectors[0], values);
  const vector = vectors.find(fits) ?? vectors[0];
  const { values, lines } = vector;
  const amountsAt = (rows: readonly number[]): number[] => reader.amounts(meaning, values, rows, vector.shared);
  const match = bestMatch([places], lines);
  noteTotal(vector, reader);
  if (match && isFull(match)) {
    const extra = unrouted(meaning, match, vector, opposite, reader);
    const names = [...places.names, ...extra.map((row) => match.offered.names[row])];
    return { names, values, amounts: amountsAt([...match.places, ...extra]) };
  }
  if (match) reportUnmatched(match, reader);
  else checkBare(places, vector, complete, reader);
  return { names: places.names, values, amounts: match ? [] : amountsAt(down(values, (_, row) => row)) };
}

/** Whether the fuller reading of some amounts ends in a place of its own, which only looked like a total. */
function hasSpare({ lines, values }: Vector, shorter: GridView): boolean {
  const last = values.rows - 1;
  return (
    shorter.rows <= last && lines.some((line) => !line.numeric && line.names[last] && !isSummary(line.names[last]))
  );
}
