/** Small tables that say how one plan differs from another, for the pane and for sheets. */
import { numberText } from "../../core/format";
import { tidy } from "../../core/model/decimals";
import type { Shipment } from "../../core/problem";
import type { Labels } from "../../input/labelled";
import { columnsOver } from "../result/lists";
import type { List } from "../result/report";
import { formatFor } from "../sheet/formats";
import { noteCut } from "../sheet/listing";
import type { SheetBuilder } from "../sheet/builder";

/** A route whose quantity differs between two plans. */
export interface Move {
  readonly from: string;
  readonly to: string;
  readonly before: number;
  readonly after: number;
}

/** A table for the pane, already in words. The columns from `firstNumber` on hold numbers. */
export interface TextTable {
  readonly caption: string;
  readonly titles: readonly string[];
  readonly firstNumber: number;
  readonly rows: readonly (readonly string[])[];
}

const MOST_IN_PANE = 12;
const MOST_ON_SHEET = 5000;

export const changeOf = ({ before, after }: Move): number => tidy(after - before);

export const signedText = (value: number): string => (value > 0 ? "+" : "") + numberText(value);

/** Gives a number format that shows the sign of a change. A format with sections of its own is left as it is. */
export const signedFormat = (format: string): string =>
  format.includes(";") ? format : `+${format};-${format};${format}`;

/** The routes of a table on which two plans differ, in the table's order. */
export function shipmentMoves(
  { sources, destinations }: Labels,
  before: readonly Shipment[],
  after: readonly Shipment[],
): Move[] {
  const byCell = (shipments: readonly Shipment[]): Map<number, number> =>
    new Map(
      shipments.map(({ source, destination, quantity }) => [source * destinations.length + destination, quantity]),
    );
  const [old, now] = [byCell(before), byCell(after)];
  return [...new Set([...old.keys(), ...now.keys()])]
    .sort((a, b) => a - b)
    .map((cell) => ({
      from: sources[Math.floor(cell / destinations.length)],
      to: destinations[cell % destinations.length],
      before: old.get(cell) ?? 0,
      after: now.get(cell) ?? 0,
    }))
    .filter((move) => changeOf(move) !== 0);
}

export function movesTable(caption: string, moves: readonly Move[]): TextTable {
  const rows = moves.slice(0, MOST_IN_PANE).map((move) => [`${move.from} to ${move.to}`, signedText(changeOf(move))]);
  const cut = rows.length < moves.length ? ` (${rows.length} of ${numberText(moves.length)})` : "";
  return { caption: caption + cut, titles: ["Route", "Change"], firstNumber: 1, rows };
}

/** How another optimal plan differs from the first, to lead its sheet. */
export function movesList(moves: readonly Move[]): List {
  const column = columnsOver(moves);
  const columns = [
    column("from", "From", undefined, ({ from }) => from),
    column("to", "To", undefined, ({ to }) => to),
    column("before", "First plan", "quantity", ({ before }) => before),
    column("after", "This plan", "quantity", ({ after }) => after),
    column("change", "Change", "change", changeOf),
  ];
  return { id: "moves", title: "What differs", position: "first", columns };
}

/** `titles` name the two plans. */
export function addMoves(
  layout: SheetBuilder,
  moves: readonly Move[],
  titles: readonly [string, string],
  quantityFormat: string,
): void {
  const shown = moves.slice(0, MOST_ON_SHEET);
  const format = formatFor(
    quantityFormat,
    shown.flatMap(({ before, after }) => [before, after]),
  );
  noteCut(layout, moves.length, MOST_ON_SHEET);
  layout.table(
    [
      { title: "From" },
      { title: "To" },
      ...titles.map((title) => ({ title, format })),
      { title: "Change", format: signedFormat(format) },
    ],
    shown.map((move) => [move.from, move.to, move.before, move.after, changeOf(move)]),
  );
}
