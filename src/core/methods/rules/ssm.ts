/**
 * The supply selection method (Amaliah et al., 2022). It puts each whole demand on its cheapest source, and then moves
 * shipments from overloaded rows (givers) to rows with room (takers) until every row sends its supply.
 *
 * A move's rise is the cost of its column's cheapest row with room, minus the present cost. A move may overload its
 * taker or leave its giver with room, so nothing proves that the method ends, and the moves are limited.
 *
 * Invariant: of the rows that shipments join to one another, at most one is a giver or a taker, because each move either
 * settles one of its two rows or empties its cell. So no move closes a loop, and the plan is basic.
 */

import { countText } from "../../format";
import type { BasicSolution } from "../../model";
import { costAt, difference, type BigMValue } from "../tableau/ranking";
import type { ReducedTableau } from "../tableau/reduced-tableau";
import { NOBODY } from "../tableau/tournament";
import { checkLineCount, type MovingMethod, type Transfer, Unfinished, type Words, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

/** On random tables the method takes about one move for each line. */
const MOVES_PER_LINE = 20;
const MOVES_FOR_ANY_TABLE = 1000;

class Loads {
  /** What each row may still send. It is negative for an overloaded row. */
  readonly room: Float64Array;
  /** For each row, its columns that ship, with their quantities. */
  private readonly shipping: Map<number, number>[];
  /** For each column, its cheapest row with room. */
  private readonly takers: Int32Array;
  private readonly dust: number;

  constructor(private readonly tableau: ReducedTableau) {
    const { rows, left, model } = tableau;
    this.dust = model.quantityTolerance;
    this.room = model.supply.slice();
    this.shipping = Array.from({ length: rows }, () => new Map());
    this.takers = new Int32Array(left.length);
    for (let column = rows; column < left.length; column++) {
      this.put(this.cheapestRow(column, -Infinity), column, left[column]);
    }
    for (let column = rows; column < left.length; column++) this.takers[column] = this.cheapestRow(column, this.dust);
  }

  plan(): BasicSolution {
    const cells = this.shipping.flatMap((row, at) => Array.from(row.keys(), (column) => this.tableau.cell(at, column)));
    const quantities = this.shipping.flatMap((row) => [...row.values()]);
    return { cells: Int32Array.from(cells), quantities: Float64Array.from(quantities) };
  }

  /** Returns the move that the rule makes next, or null when no row is overloaded. */
  next(): Choice | null {
    const { tableau, room, dust } = this;
    let best: { giver: number; column: number; held: number; m: number; rest: number } | null = null;
    let overloaded = 0;
    for (let giver = 0; giver < tableau.rows; giver++) {
      if (room[giver] >= -dust) continue;
      overloaded++;
      for (const [column, held] of this.shipping[giver]) {
        // Only rounding is left if no row has room.
        if (this.takers[column] === NOBODY) return null;
        const rise = this.rise(giver, column);
        const m = Math.abs(rise.m);
        const rest = tableau.ranking.snap(Math.sign(rise.m || rise.rest) * rise.rest);
        const fuller = best && Math.abs(best.held - held) > dust ? best.held - held : 0;
        if (!best || (m - best.m || rest - best.rest || fuller || giver - best.giver || column - best.column) < 0) {
          best = { giver, column, held, m, rest };
        }
      }
    }
    if (!best) return null;
    const { giver, column, held } = best;
    const taker = this.takers[column];
    const excess = -room[giver];
    const larger = tableau.left[giver] - tableau.left[taker];
    const movesExcess = Math.abs(larger) <= dust ? held >= excess - dust : larger > 0 === overloaded > 1;
    const wanted = movesExcess ? excess : room[taker];
    const amount = wanted > held + dust ? "cell" : movesExcess ? "excess" : "room";
    const quantity = wanted < held - dust ? wanted : held;
    return { giver, taker, column, quantity, amount, rise: this.rise(giver, column) };
  }

  move({ giver, taker, column, quantity }: Choice): void {
    const { tableau, takers, room, dust } = this;
    const { keys } = tableau.ranking;
    this.put(giver, column, -quantity);
    this.put(taker, column, quantity);
    if (room[taker] > dust && room[giver] <= dust) return;
    for (let each = tableau.rows; each < takers.length; each++) {
      const known = takers[each];
      if (known === taker && room[taker] <= dust) takers[each] = this.cheapestRow(each, dust);
      else if (room[giver] > dust) {
        const dearer = keys[tableau.cell(giver, each)] - keys[tableau.cell(known, each)];
        if ((dearer || giver - known) < 0) takers[each] = giver;
      }
    }
  }

  private rise(giver: number, column: number): BigMValue {
    const { tableau } = this;
    const there = costAt(tableau.model, tableau.cell(this.takers[column], column));
    return difference(there, costAt(tableau.model, tableau.cell(giver, column)));
  }

  private put(row: number, column: number, quantity: number): void {
    const held = (this.shipping[row].get(column) ?? 0) + quantity;
    if (held > 0) this.shipping[row].set(column, held);
    else this.shipping[row].delete(column);
    this.room[row] -= quantity;
  }

  /** Returns the topmost of a column's cheapest rows, among those with more room than `least`. */
  private cheapestRow(column: number, least: number): number {
    const { rows, columns, ranking } = this.tableau;
    let best = NOBODY;
    for (let row = 0, cell = column - rows, cost = Infinity; row < rows; row++, cell += columns) {
      if (this.room[row] <= least || (best !== NOBODY && ranking.keys[cell] >= cost)) continue;
      best = row;
      cost = ranking.keys[cell];
    }
    return best;
  }
}

interface Choice {
  readonly giver: number;
  readonly taker: number;
  readonly column: number;
  readonly quantity: number;
  /** What the quantity is: the giver's excess, the taker's room, or all that the cell holds where that is less. */
  readonly amount: "excess" | "room" | "cell";
  readonly rise: BigMValue;
}

function explain({ giver, taker, column, quantity, amount, rise }: Choice, say: Words): string {
  const least = `${say.line(giver)} is overloaded, and moving ${say.line(column)} to ${say.line(taker)} changes the unit ${say.money} least, by ${say.cost(rise)}`;
  const what = {
    excess: `${say.line(giver)}'s excess`,
    room: `${say.line(taker)}'s room`,
    cell: "all that the cell holds",
  }[amount];
  return `${least}; move ${what}, ${say.quantity(quantity)}`;
}

export function allocate(
  tableau: ReducedTableau,
  observe?: (transfer: Transfer) => void,
  limit = MOVES_FOR_ANY_TABLE + MOVES_PER_LINE * tableau.left.length,
): BasicSolution {
  checkLineCount(tableau, METHOD_NAMES.ssm);
  const loads = new Loads(tableau);
  for (let moves = 0; moves <= limit; moves++) {
    const choice = loads.next();
    if (!choice) return loads.plan();
    observe?.({
      from: tableau.cell(choice.giver, choice.column),
      to: tableau.cell(choice.taker, choice.column),
      quantity: choice.quantity,
      tableau,
      before: () => loads.plan(),
      explain: (say) => explain(choice, say),
    });
    loads.move(choice);
  }
  const fault = `SSM did not finish on this table: rows were still overloaded after ${countText(limit)} moves`;
  throw new Unfinished("invalid", `${fault}. Use another method.`);
}

export const ssm: MovingMethod<"ssm"> = {
  id: "ssm",
  name: METHOD_NAMES.ssm,
  rule: "Put each whole demand on its cheapest source. Then move shipments from overloaded rows to rows with room, by the least change in unit cost. The two rows' supplies decide whether the giver's excess moves, or the taker's room.",
  tieRule: "The fuller cell, then the topmost and leftmost.",
  dummyRule: ZERO_DUMMY,
  citation:
    "Amaliah et al. 2022, doi 10.1016/j.eswa.2022.117399. The last tie rule and the limit on moves are our own.",
  allocate,
};
