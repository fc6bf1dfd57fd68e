/**
 * Vogel's approximation method, which is also the base of every method that ranks lines by a penalty (Reinfeld and
 * Vogel, Mathematical Programming, 1958). A line's penalty is its second least remaining cost minus its least. Each
 * step ships in the cheapest cell of the line with the largest penalty.
 *
 * Invariant: every competing line is in the tournament with its current penalty. A penalty depends on only two cells,
 * so each line watches the two lines that cross it there, and is recomputed only when one of them is crossed out.
 */

import type { Margin, Picker, Words } from "../method";
import type { ReducedTableau } from "./reduced-tableau";
import { CostQueues } from "./queues";
import { type BigMValue, difference } from "./ranking";
import { NOBODY, Tournament } from "./tournament";

/** A line's first two keys in the tournament are its penalty: the multiple of M, and then the ordinary part. */
export const PENALTY_KEYS = 2;

/** A sentence needs this many of the leading lines, to name some of them and to know whether there are more. */
const LEADERS_TOLD = 6;

interface PenaltyRule {
  /** Makes the penalty the line's largest cost minus its least, in place of the second least minus the least. */
  readonly useRange?: boolean;
  /** A line may drop out, if it is then taken from the tournament, but none may join. */
  readonly competes?: (line: number) => boolean;
  readonly tournament?: Tournament;
  /** Writes the keys that settle ties, after the penalty's. `other` crosses the line in its cheapest cell. */
  readonly writeTieKeys?: (pendingKeys: Float64Array, line: number, other: number) => void;
}

export class Penalties implements Picker {
  readonly margin: Margin = { kind: "penalty", of: (line) => (this.competes(line) ? this.penalty(line) : null) };
  /** For each line, these hold the others at its cheapest cell and at the cell that its penalty compares with that. */
  protected readonly cheapest: Int32Array;
  private readonly compared: Int32Array;
  /** Line k owns the watches 2k and 2k + 1. All of the watches that are set on one line form a linked list. */
  private readonly firstWatch: Int32Array;
  private readonly nextWatch: Int32Array;
  private readonly ascending: CostQueues;
  private readonly descending: CostQueues | null;
  private readonly competes: (line: number) => boolean;
  private readonly writeTieKeys: PenaltyRule["writeTieKeys"];
  protected readonly tournament: Tournament;

  constructor(
    protected readonly tableau: ReducedTableau,
    rule: PenaltyRule = {},
  ) {
    const lines = tableau.rows + tableau.columns;
    this.cheapest = new Int32Array(lines);
    this.compared = new Int32Array(lines);
    this.firstWatch = new Int32Array(lines).fill(NOBODY);
    this.nextWatch = new Int32Array(2 * lines);
    this.ascending = new CostQueues(tableau).primed();
    this.descending = rule.useRange ? new CostQueues(tableau, -1).primed() : null;
    this.competes = rule.competes ?? (() => true);
    this.writeTieKeys = rule.writeTieKeys;
    this.tournament = rule.tournament ?? new Tournament(lines, PENALTY_KEYS);
    for (let line = 0; line < lines; line++) {
      if (!this.competes(line)) continue;
      const cheapest = (this.cheapest[line] = this.watch(2 * line, this.ascending.take(line)));
      this.compared[line] = this.watch(
        2 * line + 1,
        this.descending?.take(line) ?? this.ascending.take(line, cheapest),
      );
      this.refresh(line);
    }
  }

  pick(): number {
    return this.cellOf(this.leader());
  }

  crossed(line: number): void {
    const { cheapest, compared, ascending, descending } = this;
    const { crossedOut } = this.tableau;
    this.tournament.remove(line);
    for (let watch = this.firstWatch[line], next; watch !== NOBODY; watch = next) {
      next = this.nextWatch[watch];
      const watcher = watch >> 1;
      if (crossedOut[watcher] || !this.competes(watcher)) continue;
      if (!descending) {
        if (cheapest[watcher] === line) cheapest[watcher] = compared[watcher];
        compared[watcher] = this.watch(watch, ascending.take(watcher, cheapest[watcher]));
      } else if (watch & 1) compared[watcher] = this.watch(watch, descending.take(watcher));
      else cheapest[watcher] = this.watch(watch, ascending.take(watcher));
      this.refresh(watcher);
    }
  }

  explain(cell: number, say: Words): string {
    const tied = this.tiedLeaders();
    const [line] = tied;
    const least = `${say.bestRanked} is ${say.ranked(cell)}`;
    const choice = tied.length > 1 ? `${say.line(line)} comes first, and its ${least}` : `its ${least}`;
    return `${this.largestPenalty(tied, say)}; ${choice}; ${say.ship(cell, line)}`;
  }

  protected cellOf(line: number): number {
    return this.tableau.cell(line, this.cheapest[line]);
  }

  protected penalty(line: number): BigMValue {
    const { tableau } = this;
    return difference(
      tableau.ranking.value(tableau.cell(line, this.compared[line])),
      tableau.ranking.value(this.cellOf(line)),
    );
  }

  /** Returns the best line. Tie keys that can only get worse may be stale, so the winner's are refreshed here. */
  protected leader(): number {
    const { tournament } = this;
    while (this.writeTieKeys && tournament.winner !== NOBODY && this.refresh(tournament.winner));
    return tournament.winner;
  }

  /** Returns the best `count` lines, best first, or all of them if fewer compete. */
  protected leaders(count: number): number[] {
    const lines: number[] = [];
    for (let line; lines.length < count && (line = this.leader()) !== NOBODY;) {
      lines.push(line);
      this.tournament.remove(line);
    }
    for (const line of lines) this.refresh(line);
    return lines;
  }

  /** Returns the first few lines that share the largest penalty, best first. */
  protected tiedLeaders(): number[] {
    const lines = this.leaders(LEADERS_TOLD);
    return lines.filter((line) => line === lines[0] || this.tournament.sharedKeys(line, lines[0]) >= PENALTY_KEYS);
  }

  protected largestPenalty(tied: readonly number[], say: Words): string {
    const penalty = say.penalty(this.penalty(tied[0]));
    if (tied.length === 1) return `${say.line(tied[0])} has the largest penalty, ${penalty}`;
    return `${say.lines(tied)} tie at penalty ${penalty}`;
  }

  /** Brings up to date the lines whose cheapest cell is in `line`. */
  protected refreshCheapestIn(line: number): void {
    for (let watch = this.firstWatch[line]; watch !== NOBODY; watch = this.nextWatch[watch]) {
      const watcher = watch >> 1;
      if (this.cheapest[watcher] === line && !this.tableau.crossedOut[watcher]) this.refresh(watcher);
    }
  }

  /** Enters a line in the tournament with its current keys, and returns whether they have changed. */
  protected refresh(line: number): boolean {
    const { tableau, tournament } = this;
    const { keys, plainBelow, snap } = tableau.ranking;
    const { pendingKeys } = tournament;
    const upper = keys[tableau.cell(line, this.compared[line])];
    const lower = keys[this.cellOf(line)];
    if (upper < plainBelow && lower < plainBelow) {
      pendingKeys[0] = 0;
      pendingKeys[1] = lower - upper;
    } else {
      const { m, rest } = this.penalty(line);
      pendingKeys[0] = -m;
      pendingKeys[1] = -snap(rest);
    }
    this.writeTieKeys?.(pendingKeys, line, this.cheapest[line]);
    return tournament.enter(line);
  }

  private watch(watch: number, other: number): number {
    this.nextWatch[watch] = this.firstWatch[other];
    this.firstWatch[other] = watch;
    return other;
  }
}
