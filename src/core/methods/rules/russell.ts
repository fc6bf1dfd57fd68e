/**
 * Russell's approximation method (Russell, 1969). Each step ships in the cell with the least score, which is its cost
 * minus the largest remaining cost of its row and the largest of its column.
 */

import type { ReducedTableau } from "../tableau/reduced-tableau";
import { CostQueues } from "../tableau/queues";
import { type BigMValue, costAt, difference } from "../tableau/ranking";
import { Tournament } from "../tableau/tournament";
import { FIRST_CELL, type Margin, type Picker, type PickingMethod, type Words, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

/** The largest remaining cost of each line, as a multiple of M and a rest. */
class Maxima {
  readonly m: Uint8Array;
  readonly rest: Float64Array;
  /** The value of `clock` when each line's maximum last fell. */
  readonly fellAt: Int32Array;
  clock = 0;
  private readonly dearest: Int32Array;
  private readonly descending: CostQueues;

  constructor(private readonly tableau: ReducedTableau) {
    const lines = tableau.rows + tableau.columns;
    this.m = new Uint8Array(lines);
    this.rest = new Float64Array(lines);
    this.fellAt = new Int32Array(lines);
    this.dearest = new Int32Array(lines);
    this.descending = new CostQueues(tableau, -1).primed();
    for (let line = 0; line < lines; line++) this.find(line);
  }

  of(line: number): BigMValue {
    return { m: this.m[line], rest: this.rest[line] };
  }

  crossed(line: number): void {
    this.clock++;
    const active = this.tableau.crossingLines(line);
    const others = active.remaining();
    for (let index = 0; index < active.count; index++)
      if (this.dearest[others[index]] === line) this.find(others[index]);
  }

  private find(line: number): void {
    const other = (this.dearest[line] = this.descending.take(line));
    const { m, rest } = costAt(this.tableau.model, this.tableau.cell(line, other));
    if (m !== this.m[line] || rest !== this.rest[line]) this.fellAt[line] = this.clock;
    this.m[line] = m;
    this.rest[line] = rest;
  }
}

/** Orders each line's cells by their cost minus the maximum of the line that crosses there. */
class NetQueues extends CostQueues {
  private readonly sortedAt: Int32Array;
  /** This exceeds the difference of any two keys without M, so counting it once for each M keeps the keys in order. */
  private readonly stepOfM: number;

  constructor(
    tableau: ReducedTableau,
    private readonly maxima: Maxima,
  ) {
    super(tableau);
    this.sortedAt = new Int32Array(tableau.rows + tableau.columns);
    this.stepOfM = tableau.ranking.snap(4 * tableau.model.costBound) + 2;
  }

  best(line: number): number {
    for (;;) {
      const other = this.peek(line);
      if (this.maxima.fellAt[other] <= this.sortedAt[line]) return other;
      // This cell's key has risen. If that takes it past the batch, a later batch will find it.
      if (this.keyOf(other, this.tableau.cell(line, other)) > this.floors[line]) this.take(line);
      else {
        this.drop(line);
        this.sortedAt[line] = this.maxima.clock;
      }
    }
  }

  protected override keyOf(other: number, cell: number): number {
    const { model, ranking } = this.tableau;
    const cost = model.costs[cell];
    const rest = ranking.snap((cost === model.closed ? 0 : cost) - this.maxima.rest[other]);
    return cost !== model.closed && this.maxima.m[other] === 1 ? rest - this.stepOfM : rest;
  }
}

/**
 * Invariant: the maxima only fall, so the scores only rise. Each line of the shorter side is in the tournament with its
 * least score as last seen, which is a lower bound. Only the winner's score therefore needs to be checked.
 */
class Russell implements Picker {
  readonly margin: Margin = { kind: "worst", of: (line) => this.maxima.of(line) };
  private readonly maxima: Maxima;
  private readonly queues: NetQueues;
  private readonly tournament: Tournament;

  constructor(private readonly tableau: ReducedTableau) {
    this.maxima = new Maxima(tableau);
    this.queues = new NetQueues(tableau, this.maxima);
    this.tournament = new Tournament(tableau.rows + tableau.columns, 3);
    const { first, size } = tableau.rows <= tableau.columns ? tableau.activeRows : tableau.activeColumns;
    for (let line = first; line < first + size; line++) this.refresh(line);
  }

  pick(): number {
    const { tournament } = this;
    while (this.refresh(tournament.winner));
    return this.tableau.cell(tournament.winner, this.queues.best(tournament.winner));
  }

  crossed(line: number): void {
    this.tournament.remove(line);
    this.maxima.crossed(line);
  }

  explain(cell: number, say: Words): string {
    const score = say.cost(this.score(this.tableau.rowOf(cell), this.tableau.columnOf(cell)));
    const measure = `${say.money} minus the ${say.worst} of its row and of its column`;
    return `${say.route(cell)} has the ${say.best} ${measure}, ${score}; ${say.ship(cell)}`;
  }

  private score(line: number, other: number): BigMValue {
    const { tableau, maxima } = this;
    return difference(difference(costAt(tableau.model, tableau.cell(line, other)), maxima.of(other)), maxima.of(line));
  }

  /** Enters a line with its least score, and says whether that or its cell has changed. */
  private refresh(line: number): boolean {
    const { tableau, tournament } = this;
    const other = this.queues.best(line);
    const { m, rest } = this.score(line, other);
    tournament.pendingKeys[0] = m;
    tournament.pendingKeys[1] = tableau.ranking.snap(rest);
    tournament.pendingKeys[2] = tableau.cell(line, other);
    return tournament.enter(line);
  }
}

export const russell: PickingMethod<"russell"> = {
  id: "russell",
  name: METHOD_NAMES.russell,
  rule: "The cell with the least cost minus row maximum minus column maximum, over the cells that remain.",
  tieRule: FIRST_CELL,
  dummyRule: ZERO_DUMMY,
  citation: "Russell 1969.",
  picker: (tableau) => new Russell(tableau),
};
