/** The record of which cells have been accounted for, and of the figures that may harmlessly be repeated. */

import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, boxName, intersect } from "../../cells/sheet/area";
import {
  areaOf,
  boxOf,
  down,
  type GridView,
  indexAt,
  kindAt,
  roughNumberAt,
  rowOf,
  viewOf,
} from "../../cells/sheet/grid-view";
import { keyOf } from "../../cells/values/names";
import { isClose, sumOf } from "../../cells/values/sums";

/** What a reading has taken from a workbook. */
export interface Usage {
  /** Every area whose numbers went into the problem, with the costs first. An area may include its labels. */
  readonly numbers: readonly Area[];
  /** The names of the places, with one list for each side or tier. */
  readonly places: readonly (readonly string[])[];
  /** The supplies and the demands as they were read. They help to recognise a plan, and a copy of the amounts. */
  readonly amounts?: readonly ArrayLike<number>[];
  /** Whether any place has a fixed cost, and so may be shut. */
  readonly hasSites?: boolean;
}

/** A note on cells that were not used. `subject` is their heading and address, for a list of several. */
export interface Note {
  readonly diagnostic: Diagnostic;
  readonly subject: string;
}

/** Each cell starts as open. It ends as used by the reading, as part of a plan, or as otherwise settled. */
export const [OPEN, USED, PLAN, SETTLED] = [0, 1, 2, 3];

/** The first open cell from `index` on, or -1. The built-in search is quick over a long run, and slow to call. */
export const nextOpen = (states: Uint8Array, index: number): number =>
  states[index] === OPEN ? index : states.indexOf(OPEN, index);

/** Solver leaves results this far from exact. */
export const NOISE = 1e-6;
const LONGEST_HEADING = 60;

/** The numbers of a view row by row, with NaN for every other cell. */
export const numbersIn = (view: GridView): number[] =>
  view.columns === 1 ? down(view, roughNumberAt) : down(view, (_, row) => down(rowOf(view, row), roughNumberAt)).flat();

/** Two lists with the same fingerprint hold the same numbers, whatever their order, their signs and their zeros. */
function fingerprintOf(numbers: readonly number[]): string {
  const powerSum = (power: number): string => sumOf(numbers.map((x) => Math.abs(x) ** power)).toPrecision(7);
  return `${powerSum(1)} ${powerSum(2)}`;
}

export class Ledger {
  readonly notes: Note[] = [];
  /** The used areas, each seen through the first of the windows that holds it. */
  readonly used: readonly GridView[];
  /** For each name of a place, the number of its list in `usage.places`. */
  readonly sideOf = new Map<string, number>();
  readonly plans: GridView[] = [];
  /** What each plan costs. A figure that equals one of these, or a block that adds up to one, is a result. */
  readonly planTotals: number[] = [];
  private readonly states = new Map<GridView["backing"], Uint8Array>();
  private copies: Set<string> | undefined;

  /** Where windows overlap, the shared cells are accounted for in the earlier one. */
  constructor(
    readonly windows: readonly GridView[],
    readonly usage: Usage,
  ) {
    windows.forEach((window, index) => {
      this.states.set(window.backing, new Uint8Array(window.rows * window.columns));
      const isHere = ({ sheet }: Area): boolean => sheet === window.backing.sheet;
      for (const area of windows.slice(0, index).map(areaOf).filter(isHere)) this.mark(viewOf(window, area), SETTLED);
      for (const area of usage.numbers.filter(isHere)) this.mark(viewOf(window, area), USED);
    });
    this.used = usage.numbers.flatMap((area) => {
      const holds = (window: GridView): boolean => {
        const part = window.backing.sheet === area.sheet && intersect(area, window);
        return !!part && part.rows === area.rows && part.columns === area.columns;
      };
      const window = windows.find(holds);
      return window ? viewOf(window, area) : [];
    });
    usage.places.forEach((names, side) => names.forEach((name) => this.sideOf.set(keyOf(name), side)));
    this.sideOf.delete("");
  }

  statesOf(window: GridView): Uint8Array {
    return this.states.get(window.backing)!;
  }

  /** A cell outside its window counts as open, and is blank. */
  stateAt(view: GridView, row: number, column = 0): number {
    return this.statesOf(view)[indexAt(view, row, column)] ?? OPEN;
  }

  isOpenNumber(view: GridView, row: number, column = 0): boolean {
    return this.stateAt(view, row, column) === OPEN && kindAt(view, row, column) === "number";
  }

  mark(view: GridView, state: number): void {
    const box = intersect(boxOf(view), view.backing.box);
    if (!box) return;
    const cells = viewOf(view, box);
    const states = this.statesOf(view);
    for (let row = 0; row < box.rows; row++) {
      const start = indexAt(cells, row, 0);
      states.fill(state, start, start + box.columns);
    }
  }

  isPlace(name: string): boolean {
    return this.sideOf.has(keyOf(name));
  }

  /** Whether the reading takes any of its numbers from this view's sheet. */
  isOnOwnSheet({ backing }: GridView): boolean {
    return this.usage.numbers.some(({ sheet }) => sheet === backing.sheet);
  }

  /** Whether some numbers repeat a whole used area, or the supplies, or the demands. */
  isCopy(numbers: readonly number[]): boolean {
    const amounts = (this.usage.amounts ?? []).map((line) => Array.from(line));
    this.copies ??= new Set([...this.used.map(numbersIn), ...amounts, amounts.flat()].map(fingerprintOf));
    return this.copies.has(fingerprintOf(numbers));
  }

  isPlanTotal(value: number): boolean {
    return this.planTotals.some((total) => isClose(total, value, NOISE));
  }

  /** Settles some cells by naming them to the user. `advice` is a sentence that follows their address. */
  name(view: GridView, heading: string, { asks = false, advice = "" } = {}): void {
    this.mark(view, SETTLED);
    const area = areaOf(view);
    const address = area.sheet === this.usage.numbers[0].sheet ? boxName(area) : areaName(area);
    const words = heading.length > LONGEST_HEADING ? `${heading.slice(0, LONGEST_HEADING)}…` : heading;
    const numbers = area.rows * area.columns === 1 ? "number" : "numbers";
    const subject = words ? `${words.replace(/\s*[:=]$/, "")} (${address})` : `the ${numbers} in ${address}`;
    const message = `Not used: ${subject}. ${advice}`.trim();
    this.notes.push({ diagnostic: { message, area, kind: "not-used", ...(asks && { asks }) }, subject });
  }
}
