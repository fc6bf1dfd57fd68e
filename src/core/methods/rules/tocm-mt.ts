/**
 * The total opportunity cost matrix - minimal total method (Amaliah et al., 2019). It is the total differences method
 * on the opportunity costs, with rules for ties and one that may pass over a row whose best entry is 0.
 *
 * The method crosses out every line that a shipment empties. Here each such line takes a zero shipment of its own before
 * the next choice, which gives the same plan and keeps it a tree.
 */

import { RowExcess } from "../tableau/excess";
import { byOpportunityCost } from "../tableau/ranking";
import type { ReducedTableau } from "../tableau/reduced-tableau";
import { NOBODY, Tournament } from "../tableau/tournament";
import { checkLineCount, type Margin, type Picker, type PickingMethod, type Words, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

/** The places of a row's keys in the tournament. The penalty and the sum take two each: the multiple of M, and the rest. */
const ENTRY = 2;
const SUM = 3;
const SHIPMENT = 5;

class TocmMt implements Picker {
  readonly margin: Margin = {
    kind: "penalty",
    of: (line) => (line < this.tableau.rows && this.empty.length === 0 ? this.excess.penalty(line) : null),
  };
  private readonly excess: RowExcess;
  private readonly tournament: Tournament;
  /** The keys for the sum of each whole row, crossed-out columns included. */
  private readonly sums: readonly (readonly [number, number])[];
  /** Each row's least entry when its offer was last looked for, and that offer's shipment, which can only fall since. */
  private readonly entries: Float64Array;
  private readonly shipments: Float64Array;
  /** The lines that have nothing left, and are yet to be crossed out. */
  private empty: number[] = [];
  private started = false;

  constructor(private readonly tableau: ReducedTableau) {
    const { rows, ranking } = tableau;
    checkLineCount(tableau, METHOD_NAMES["tocm-mt"]);
    this.excess = new RowExcess(tableau);
    this.tournament = new Tournament(rows, SHIPMENT + 1);
    this.entries = new Float64Array(rows).fill(NaN);
    this.shipments = new Float64Array(rows);
    this.sums = Array.from({ length: rows }, (_, row) => {
      const { m, rest } = this.excess.sum(row);
      return [-m, -ranking.snap(rest)];
    });
    for (let row = 0; row < rows; row++) this.refresh(row);
  }

  pick(): number {
    const { tableau } = this;
    if (this.empty.length > 0) return this.cheapestIn(this.empty[0]);
    const first = this.leader();
    const second = this.preferredTo(first);
    const row = second === NOBODY ? first : second;
    return tableau.cell(row, this.offer(row));
  }

  crossed(line: number): void {
    const { rows, activeRows } = this.tableau;
    if (line < rows) return this.tournament.remove(line);
    for (const row of activeRows.remaining().subarray(0, activeRows.count)) {
      this.excess.drop(row, line);
      this.refresh(row);
    }
  }

  reduced(survivor: number): void {
    const { left, crossedOut, model } = this.tableau;
    const suspects = this.started ? new Set([...this.empty, survivor]) : left.keys();
    this.empty = [...suspects].filter((line) => !crossedOut[line] && left[line] <= model.quantityTolerance);
    this.started = true;
  }

  explain(cell: number, say: Words): string {
    if (this.empty.length > 0) {
      const [line] = this.empty;
      return `${say.line(line)} has nothing left, and a zero keeps the plan basic; ${say.ship(cell, line)}`;
    }
    const first = this.leader();
    const row = this.tableau.rowOf(cell);
    const penalty = say.penalty(this.excess.penalty(first));
    const shared = this.tournament.sharedKeys(first, this.runnerUp(first));
    const deciders = ["the smaller entry", "the larger row sum", "the larger row sum", "the larger shipment"];
    const lead =
      shared < ENTRY
        ? `${say.line(first)} has the largest total difference, ${penalty}`
        : `${say.line(first)} ties for the largest total difference, ${penalty}, and leads by ${deciders[shared - ENTRY] ?? "coming first"}`;
    const choice =
      row === first
        ? `its ${say.bestRanked} is ${say.ranked(cell)}`
        : `but its least entry is 0, and the next row, ${say.line(row)}, has the greater entry in over half the columns`;
    return `${lead}; ${choice}; ${say.ship(cell, row)}`;
  }

  /** Returns the second row if the rule takes it in place of the first, and otherwise NOBODY. */
  private preferredTo(first: number): number {
    const { tableau } = this;
    const { activeColumns, ranking } = tableau;
    if (this.entries[first] !== 0) return NOBODY;
    const second = this.runnerUp(first);
    let greater = 0;
    for (const column of activeColumns.remaining().subarray(0, activeColumns.count)) {
      if (ranking.keys[tableau.cell(second, column)] > ranking.keys[tableau.cell(first, column)]) greater++;
    }
    return 2 * greater > activeColumns.count ? second : NOBODY;
  }

  /** Returns the best row. A stale shipment is too large, so only the winner's needs to be checked. */
  private leader(): number {
    for (;;) {
      const row = this.tournament.winner;
      this.shipments[row] = this.tableau.maxAllocation(row, this.offer(row));
      if (!this.refresh(row)) return row;
    }
  }

  private runnerUp(first: number): number {
    this.tournament.remove(first);
    const second = this.leader();
    this.refresh(first);
    return second;
  }

  /** Returns the column of the row's least entry. Of equal entries it takes the one that can ship most. */
  private offer(row: number): number {
    const { tableau } = this;
    const { activeColumns, ranking } = tableau;
    const columns = activeColumns.remaining();
    const offset = tableau.offset(row);
    let best = NOBODY;
    for (let index = 0, most = -1; index < activeColumns.count && most < this.shipments[row]; index++) {
      const column = columns[index];
      if (ranking.keys[offset + column] !== this.entries[row] || tableau.maxAllocation(row, column) <= most) continue;
      best = column;
      most = tableau.maxAllocation(row, column);
    }
    return best;
  }

  private cheapestIn(line: number): number {
    const { tableau } = this;
    const { keys } = tableau.ranking;
    const others = tableau.crossingLines(line);
    const cells = Array.from(others.remaining().subarray(0, others.count), (other) => tableau.cell(line, other));
    return cells.reduce((best, cell) => (keys[cell] < keys[best] ? cell : best));
  }

  private refresh(row: number): boolean {
    const { excess, tournament } = this;
    const { keys, snap } = this.tableau.ranking;
    const { pendingKeys } = tournament;
    const { m, rest } = excess.penalty(row);
    const entry = keys[excess.cheapestCell(row)];
    if (entry !== this.entries[row]) this.shipments[row] = Infinity;
    pendingKeys[0] = -m;
    pendingKeys[1] = -snap(rest);
    pendingKeys[ENTRY] = this.entries[row] = entry;
    pendingKeys[SUM] = this.sums[row][0];
    pendingKeys[SUM + 1] = this.sums[row][1];
    pendingKeys[SHIPMENT] = -this.shipments[row];
    return tournament.enter(row);
  }
}

export const tocmMt: PickingMethod<"tocm-mt"> = {
  id: "tocm-mt",
  name: METHOD_NAMES["tocm-mt"],
  rule: "As TDM1, on the total opportunity costs. If the first row's least entry is 0, and the second row has the greater entry in over half the columns, take the second row.",
  tieRule:
    "The row with the smaller least entry, then the larger sum of its whole row, then the larger shipment. Within a row, the larger shipment.",
  dummyRule: ZERO_DUMMY,
  citation: "Amaliah et al. 2019 (from a public program, not from the paper). The zero shipments are our own.",
  ranking: byOpportunityCost,
  picker: (tableau) => new TocmMt(tableau),
};
