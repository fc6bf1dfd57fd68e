import type { ReducedTableau } from "../tableau/reduced-tableau";
import { CostQueues } from "../tableau/queues";
import { Tournament } from "../tableau/tournament";
import { FIRST_CELL, type Picker, type PickingMethod, TEXTBOOK, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

/** A row's least cost only rises, so a stale one is a lower bound, and only the winner's needs checking. */
function picker(tableau: ReducedTableau): Picker {
  const queues = new CostQueues(tableau);
  const rows = new Tournament(tableau.rows, 1);
  const cheapest = (row: number): number => tableau.cell(row, queues.peek(row));
  function refresh(row: number): boolean {
    rows.pendingKeys[0] = tableau.ranking.keys[cheapest(row)];
    return rows.enter(row);
  }
  for (let row = 0; row < tableau.rows; row++) refresh(row);
  return {
    pick() {
      while (refresh(rows.winner));
      return cheapest(rows.winner);
    },
    crossed(line) {
      if (line < tableau.rows) rows.remove(line);
    },
    explain: (cell, say) => `${say.route(cell)} has the ${say.bestRanked} left, ${say.ranked(cell)}; ${say.ship(cell)}`,
  };
}

export const lcm: PickingMethod<"lcm"> = {
  id: "lcm",
  name: METHOD_NAMES.lcm,
  rule: "The cheapest cell.",
  tieRule: FIRST_CELL,
  dummyRule: ZERO_DUMMY,
  citation: TEXTBOOK,
  picker,
};
