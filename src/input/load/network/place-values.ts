/** The numbers that lists give to places, each settled as one field of a `Place`. */

import type { Place } from "../../../core/sparse/network";
import { down, type GridView, kindAt, roughNumberAt, subview, textAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { isEndless } from "../../../cells/values/numbers";
import { isSummary } from "../../../cells/values/words";
import { endBias, says } from "./headings";
import { type Line, linesMeaning } from "../../mapping/columns";
import { MEANING_LABELS } from "./meanings";
import type { PlaceList } from "../../mapping/place-columns";
import type { Gathering } from "./draft";

type PlaceField = Exclude<keyof Place, "name">;

/** A capacity is a supply, a throughput or a demand, which is only known once all the lists are read. */
export type PlaceDraft = { [Field in PlaceField | "capacity"]?: number };

export interface PlaceValues {
  /** By the place's number. A place that no list names has none. */
  readonly drafts: (PlaceDraft | undefined)[];
  /** The first blank amount of each place that has one. */
  readonly blanks: Map<number, GridView>;
}

const FIELDS: readonly string[] = [
  "supply",
  "demand",
  "capacity",
  "throughput",
  "unitCost",
  "shortageCost",
  "fixedCost",
];
const AMOUNTS: readonly string[] = ["supply", "demand", "amount", "netSupply", "netDemand"];

/** A cell's number, or undefined for none. An endless limit is Infinity. */
function numberAt({ cells, meaning }: Line, row: number, { reader }: Gathering): number | undefined {
  const [kind, text] = [kindAt(cells, row), textAt(cells, row)];
  const isLimit = ["supply", "amount", "capacity", "throughput"].includes(meaning);
  if (kind !== "number" && isEndless(text) && (isLimit || meaning === "shortageCost"))
    return isLimit ? Infinity : undefined;
  if (kind === "blank" || (kind === "marker" && !isEndless(text))) return undefined;
  if (kind === "number") return reader.cell("cost", cells, row) ?? undefined;
  const remedy = `Enter the ${MEANING_LABELS[meaning]
    .toLowerCase()
    .replace(/[(,].*/, "")
    .trim()} as a number.`;
  reader.fault(() => diagnosticOn(subview(cells, row, 0, 1, 1), `holds ${quote(text)}. ${remedy}`));
  return 0;
}

/**
 * 1 where a line's positive numbers are supplies, -1 where they are demands, and 0 where it has no negative ones.
 * Textbooks differ, so the places that only send or only receive decide, and then the heading.
 */
function signOf(line: Line, ids: readonly number[], { routes, reader }: Gathering): number {
  const { meaning, cells, heading } = line;
  if (meaning === "netSupply" || meaning === "netDemand") return meaning === "netSupply" ? 1 : -1;
  const numbers = down(cells, roughNumberAt).map((number, row) => (ids[row] < 0 ? 0 : number || 0));
  if (!AMOUNTS.includes(meaning) || !numbers.some((number) => number < 0)) return 0;
  const votes = numbers.reduce(
    (sum, number, row) => sum + Math.sign(number) * (+routes.senders.has(ids[row]) - +routes.receivers.has(ids[row])),
    0,
  );
  if (votes !== 0) return Math.sign(votes);
  const headed = +says(heading, "supply") - +says(heading, "demand");
  if (headed !== 0) return headed;
  reader.notice(cells, "was read with a positive number as a supply, and a negative one as a demand.");
  return 1;
}

/** The field of an amount without a sign: by the kind of place, where the list states it, and else by its routes. */
function fieldOfAmount(id: number, kind: string, { routes }: Gathering): "supply" | "demand" | "capacity" | null {
  const lean = +says(kind, "supply") - +says(kind, "demand") || endBias(kind) || +(kind === "S") - +(kind === "D");
  const side = lean || +routes.senders.has(id) - +routes.receivers.has(id);
  return side > 0 ? "supply" : side < 0 ? "demand" : kind ? "capacity" : null;
}

function readLine(
  line: Line,
  list: PlaceList,
  ids: readonly number[],
  values: PlaceValues,
  gathering: Gathering,
): void {
  const { reader, directory } = gathering;
  const { cells, meaning } = line;
  const [kinds] = linesMeaning(list.lines, "type");
  const sign = signOf(line, ids, gathering);
  ids.forEach((id, row) => {
    if (id < 0) return;
    const cell = (): GridView => subview(cells, row, 0, 1, 1);
    const fault = (predicate: string): void => reader.fault(() => diagnosticOn(cell(), predicate));
    const number = numberAt(line, row, gathering);
    if (number === undefined) {
      const isMissing = kindAt(cells, row) === "blank" && (AMOUNTS.includes(meaning) || meaning === "capacity");
      if (isMissing && !values.blanks.has(id)) values.blanks.set(id, cell());
      return;
    }
    const draft = values.drafts[id]!;
    const name = (): string => quote(directory.names[id]);
    if (number === 0 && (sign !== 0 || meaning === "amount")) return void (draft.supply ??= 0);
    let field = meaning as keyof PlaceDraft | null;
    if (sign !== 0) field = sign * number > 0 ? "supply" : "demand";
    else if (meaning === "amount") field = fieldOfAmount(id, kinds ? textAt(kinds.cells, row) : "", gathering);
    if (!field)
      return fault(
        `could be the supply or the demand of ${name()}. Head its column Supply or Demand, or make demands negative.`,
      );
    const label = MEANING_LABELS[field].toLowerCase();
    const value = sign === 0 ? number : Math.abs(number);
    if (value < 0 && field !== "unitCost")
      return fault(`is ${value}, and a ${label} cannot be negative. Enter 0 or more.`);
    if (draft[field] && draft[field] !== value) fault(`gives ${name()} a second ${label}. Keep one for each place.`);
    else draft[field] = value;
  });
}

/** Reads every list. A total is no place, and nor is a row without a name, though its numbers are then queried. */
export function readPlaceValues(lists: readonly PlaceList[], gathering: Gathering): PlaceValues {
  const { directory, reader } = gathering;
  const values: PlaceValues = { drafts: [], blanks: new Map() };
  for (const list of lists) {
    const lines = list.lines.filter(({ meaning }) => FIELDS.includes(meaning) || AMOUNTS.includes(meaning));
    if (lines.length === 0) continue;
    const ids = down(list.names, textAt).map((name, row) => {
      const isTotal = directory.find(name) < 0 && (isSummary(name) || says(name, "total"));
      const isNameless =
        name === "" && row < list.names.rows - 1 && lines.some(({ cells }) => roughNumberAt(cells, row));
      if (isNameless) reader.fault(() => diagnosticOn(subview(list.names, row, 0, 1, 1), "is blank. Name the place."));
      return name === "" || isTotal ? -1 : directory.add(list.names, row);
    });
    for (const id of ids) if (id >= 0) values.drafts[id] ??= {};
    for (const line of lines) readLine(line, list, ids, values, gathering);
  }
  return values;
}
