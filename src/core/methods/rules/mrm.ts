/** The maximum range method. It has Hakim's penalty, but only the rows or only the columns compete. */

import { Penalties, PENALTY_KEYS } from "../tableau/penalties";
import type { ReducedTableau } from "../tableau/reduced-tableau";
import { OneSide } from "../tableau/sides";
import { Tournament } from "../tableau/tournament";
import type { PickingMethod, Words } from "../method";
import { METHOD_NAMES } from "../names";

class MaximumRange extends Penalties {
  constructor(
    tableau: ReducedTableau,
    private readonly side = new OneSide(tableau),
  ) {
    super(tableau, {
      useRange: true,
      competes: (line) => side.competes(line),
      tournament: new Tournament(tableau.rows + tableau.columns, PENALTY_KEYS + 1),
      writeTieKeys(pendingKeys, line, other) {
        pendingKeys[PENALTY_KEYS] = tableau.ranking.keys[tableau.cell(line, other)];
      },
    });
  }

  override crossed(line: number): void {
    const { side, tournament } = this;
    if (side.settle(tournament.winner)) {
      for (let each = 0; each < this.tableau.left.length; each++) if (!side.competes(each)) tournament.remove(each);
    }
    super.crossed(line);
  }

  override explain(cell: number, say: Words): string {
    const tied = this.tiedLeaders();
    const [line] = tied;
    if (tied.length === 1) return super.explain(cell, say);
    const alone = this.tournament.sharedKeys(line, tied[1]) === PENALTY_KEYS;
    const choice = `${say.line(line)} ${alone ? "has" : "comes first of those with"} the ${say.bestRanked}`;
    return `${this.largestPenalty(tied, say)}; ${choice}, ${say.ranked(cell)}; ${say.ship(cell, line)}`;
  }
}

export const mrm: PickingMethod<"mrm"> = {
  id: "mrm",
  name: METHOD_NAMES.mrm,
  rule: "With Hakim's penalty, the cheapest cell of the line with the largest. After the first step only that line's side, rows or columns, competes.",
  tieRule: "The line with the least cost, then the first line.",
  dummyRule: "Costs 0. With a dummy row only rows compete, and with a dummy column only columns.",
  citation: "Wireko et al. 2025 (from a secondary account). Crossing out the row when both run out is our own reading.",
  picker: (tableau) => new MaximumRange(tableau),
};
