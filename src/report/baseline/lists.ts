/** The lists that explain a saving: by part, by move and by customer, and the freight bills beside our prices. */
import type { TotalParts } from "../../core/chain/summary-types";

import type { Objective } from "../../core/problem";
import { PART_LABELS } from "../chain/report";
import { columnsOver, placedByLength, rowCount } from "../result/lists";
import type { Column, List } from "../result/report";
import { sum } from "../words";
import { brokenList } from "./broken";
import type { Baseline, Drift } from "./types";
import { BASELINE_NAMES, moveText, savingWord } from "./wording";

const SUMMED = { summed: true };
const MOST_MOVES = 5;

export const cents = (amount: number): number => Math.round(100 * amount) / 100 + 0;

const less = (one: string, other: string): Partial<Column> => ({
  formula: (cell) => `${cell(one)}-${cell(other)}`,
  summed: true,
});

/** The parts that any of the totals has, with their labels. */
export function partsIn(objective: Objective | undefined, totals: readonly TotalParts[]): [keyof TotalParts, string][] {
  return (Object.entries(PART_LABELS) as [keyof TotalParts, string][])
    .filter(([id]) => id === "freight" || totals.some((parts) => parts[id] !== 0))
    .map(([id, label]) => [id, id === "freight" && objective === "max" ? "Profit on routes" : label]);
}

function partList(baseline: Baseline): List[] {
  const { chain, before, after, kind, restated } = baseline;
  const parts = partsIn(chain.objective, [before.parts, after.parts]);
  const column = columnsOver(parts);
  const isProfit = chain.objective === "max";
  const savingIn = (id: keyof TotalParts): number =>
    (isProfit ? -1 : 1) * cents(cents(before.parts[id]) - cents(after.parts[id])) + 0;
  const columns = [
    column("part", "Part", undefined, ([, label]) => label),
    column("before", BASELINE_NAMES[kind], "total", ([id]) => cents(before.parts[id]), SUMMED),
    column("after", restated ? "Best for that demand" : "This plan", "total", ([id]) => cents(after.parts[id]), SUMMED),
    column(
      "saving",
      savingWord(baseline),
      "total",
      ([id]) => savingIn(id),
      isProfit ? less("after", "before") : less("before", "after"),
    ),
  ];
  return parts.length > 1 ? [{ id: "savingParts", title: `${savingWord(baseline)} by part`, columns }] : [];
}

/** The few moves that bring the most, and then all the others as one, so that they add up to the saving. */
export function mainMoves(baseline: Baseline): { text: string; moved?: number; saving: number }[] {
  const { moves } = baseline.changes;
  const shown = moves.length <= MOST_MOVES + 1 ? moves : moves.slice(0, MOST_MOVES);
  const rows = shown.map((move) => ({
    text: moveText(move, baseline),
    moved: sum(move.changes.map(({ moved }) => moved)) || undefined,
    saving: cents(move.saving),
  }));
  if (shown === moves) return rows;
  const saving = cents(baseline.saving - sum(rows.map((row) => row.saving)));
  return [...rows, { text: `The ${moves.length - shown.length} other moves`, saving }];
}

function moveList(baseline: Baseline): List {
  const column = columnsOver(mainMoves(baseline));
  const columns = [
    column("move", "Move", undefined, ({ text }) => text),
    column("moved", "Quantity moved", "quantity", ({ moved }) => moved),
    column("saving", savingWord(baseline), "total", ({ saving }) => saving, SUMMED),
  ];
  const note = "One move may need the room that another makes, so a move alone may not be possible.";
  return { id: "mainMoves", title: "The moves that bring the most", columns, note };
}

function customerList(baseline: Baseline): List {
  const column = columnsOver(baseline.changes.customers);
  const columns = [
    column("customer", "Customer", undefined, ({ customer }) => customer),
    column("was", "Gets less from", undefined, ({ from }) => from),
    column("now", "Gets more from", undefined, ({ to }) => to),
    column("moved", "Quantity moved", "quantity", ({ moved }) => moved, SUMMED),
    column("saving", savingWord(baseline), "total", ({ saving }) => cents(saving), SUMMED),
  ];
  const note = "Each figure is the change in the cost to serve that customer, without fixed costs and stock.";
  return placedByLength({ id: "supplierChanges", title: "Changes of supplier", columns, note });
}

function billList({ bills }: Baseline): List {
  const column = columnsOver(bills);
  const columns = [
    column("from", "Sent from", undefined, ({ from }) => from),
    column("quantity", "Quantity", "quantity", ({ quantity }) => quantity, SUMMED),
    column("paid", "Freight paid", "total", ({ paid }) => cents(paid), SUMMED),
    column("priced", "Our price", "total", ({ priced }) => cents(priced), SUMMED),
    column(
      "off",
      "Difference",
      "percent",
      ({ paid, priced }) => (cents(paid) ? cents(priced) / cents(paid) - 1 : null),
      {
        formula: (cell) => `${cell("priced")}/${cell("paid")}-1`,
      },
    ),
  ];
  return placedByLength({ id: "bills", title: "Freight paid and our price", columns });
}

export const driftRows = ({ earlier, volume, rates, routing }: Drift): [string, number][] => [
  ["Earlier total", earlier],
  ["Volume", volume],
  ["Rates", rates],
  ["Routing", routing],
];

function driftList(drift: Drift): List {
  const column = columnsOver(driftRows(drift));
  const columns = [
    column("cause", "Cause", undefined, ([label]) => label),
    column("amount", "Amount", "total", ([, amount]) => amount, SUMMED),
  ];
  const note =
    "Rates is the earlier plan at today's costs. Volume is the change in each customer's quantity, served as it was then. Routing is the rest.";
  return { id: "drift", title: "From the earlier total to this one", columns, note };
}

export function baselineLists(baseline: Baseline): List[] {
  return [
    ...(baseline.drift ? [driftList(baseline.drift)] : []),
    ...partList(baseline),
    moveList(baseline),
    customerList(baseline),
    brokenList(baseline.chain, baseline.before.broken, "Limits that the baseline breaks"),
    billList(baseline),
  ].filter((list) => rowCount(list) > 0);
}
