/** The total differences method (Hosseini, 2017). It is Vogel's method on the rows alone, with a penalty of its own. */

import { RowExcess } from "../tableau/excess";
import type { ReducedTableau } from "../tableau/reduced-tableau";
import { Tournament } from "../tableau/tournament";
import { type Picker, type PickingMethod, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

function picker(tableau: ReducedTableau): Picker {
  const { rows, activeRows, ranking } = tableau;
  const excess = new RowExcess(tableau);
  const tournament = new Tournament(rows, 2);
  function refresh(row: number): void {
    const { m, rest } = excess.penalty(row);
    tournament.pendingKeys[0] = -m;
    tournament.pendingKeys[1] = -ranking.snap(rest);
    tournament.enter(row);
  }
  for (let row = 0; row < rows; row++) refresh(row);
  return {
    margin: { kind: "penalty", of: (line) => (line < rows ? excess.penalty(line) : null) },
    pick: () => excess.cheapestCell(tournament.winner),
    crossed(line) {
      if (line < rows) return tournament.remove(line);
      for (const row of activeRows.remaining().subarray(0, activeRows.count)) {
        excess.drop(row, line);
        refresh(row);
      }
    },
    explain(cell, say) {
      const row = tournament.winner;
      const lead = `${say.line(row)} has the largest total difference, ${say.penalty(excess.penalty(row))}`;
      return `${lead}; its ${say.bestRanked} is ${say.ranked(cell)}; ${say.ship(cell, row)}`;
    },
  };
}

export const tdm1: PickingMethod<"tdm1"> = {
  id: "tdm1",
  name: METHOD_NAMES.tdm1,
  rule: "The cheapest cell of the row with the largest penalty, which is the sum of each cost's excess over the row's least.",
  tieRule: "The topmost row, then its leftmost cell.",
  dummyRule: ZERO_DUMMY,
  citation: "Hosseini 2017, doi 10.12988/ams.2017.75178. The tie rule is our own.",
  picker,
};
