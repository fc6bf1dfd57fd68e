/**
 * LD-VAM, the Logical Development of Vogel's Approximation Method (Das, Babu, Khan, Helal and Uddin). It is Vogel's
 * method with a rule for ties: of the lines that share the largest penalty, it takes the one whose cheapest cell costs
 * least. Ties that remain go to the largest shipment, and then to the first line.
 */

import type { ReducedTableau } from "../tableau/reduced-tableau";
import { Penalties, PENALTY_KEYS } from "../tableau/penalties";
import { Tournament } from "../tableau/tournament";
import { type PickingMethod, type Words, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

/** These are the places of the two tie-breaking keys in the tournament, after the keys of the penalty. */
const COST = PENALTY_KEYS;
const SHIPMENT = PENALTY_KEYS + 1;

class LdVam extends Penalties {
  constructor(tableau: ReducedTableau) {
    super(tableau, {
      tournament: new Tournament(tableau.rows + tableau.columns, SHIPMENT + 1),
      writeTieKeys(pendingKeys, line, other) {
        pendingKeys[COST] = tableau.ranking.keys[tableau.cell(line, other)];
        pendingKeys[SHIPMENT] = -tableau.maxAllocation(line, other);
      },
    });
  }

  override explain(cell: number, say: Words): string {
    const tied = this.tiedLeaders();
    const [line] = tied;
    if (tied.length === 1) return super.explain(cell, say);
    const sharing = (key: number): number[] => tied.filter((rival) => this.tournament.sharedKeys(line, rival) > key);
    const least = `the ${say.bestRanked}, ${say.ranked(cell)}`;
    let choice = `${say.line(line)} has ${least}`;
    if (sharing(COST).length > 1) {
      const decider = sharing(SHIPMENT).length > 1 ? "comes first of those that can ship most" : "can ship most";
      choice = `${say.lines(sharing(COST))} share ${least}; ${say.line(line)} ${decider}`;
    }
    return `${this.largestPenalty(tied, say)}; ${choice}; ${say.ship(cell, line)}`;
  }
}

export const ldvam: PickingMethod<"ldvam"> = {
  id: "ldvam",
  name: METHOD_NAMES.ldvam,
  rule: "The cheapest cell of the line with the largest penalty (second least cost minus least).",
  tieRule: "The line with the least cost, then the largest shipment, then the first line.",
  dummyRule: ZERO_DUMMY,
  citation: "Das, Babu, Khan, Helal and Uddin, Logical Development of Vogel's Approximation Method (LD-VAM).",
  picker: (tableau) => new LdVam(tableau),
};
