import type { ReducedTableau, ActiveLines } from "../tableau/reduced-tableau";
import { CostQueues } from "../tableau/queues";
import { type Picker, type PickingMethod, TEXTBOOK, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

function cheapestOfFirst(tableau: ReducedTableau, active: ActiveLines, place: string): Picker {
  const queues = new CostQueues(tableau);
  return {
    pick: () => tableau.cell(active.firstRemaining(), queues.peek(active.firstRemaining())),
    explain(cell, say) {
      const line = active.firstRemaining();
      return `${say.line(line)} is the ${place}; its ${say.bestRanked} is ${say.ranked(cell)}; ${say.ship(cell, line)}`;
    },
  };
}

export const rowMinima: PickingMethod<"row-minima"> = {
  id: "row-minima",
  name: METHOD_NAMES["row-minima"],
  rule: "The cheapest cell of the top row.",
  tieRule: "The leftmost cell.",
  dummyRule: ZERO_DUMMY,
  citation: TEXTBOOK,
  picker: (tableau) => cheapestOfFirst(tableau, tableau.activeRows, "top row"),
};

export const columnMinima: PickingMethod<"column-minima"> = {
  id: "column-minima",
  name: METHOD_NAMES["column-minima"],
  rule: "The cheapest cell of the left column.",
  tieRule: "The topmost cell.",
  dummyRule: ZERO_DUMMY,
  citation: TEXTBOOK,
  picker: (tableau) => cheapestOfFirst(tableau, tableau.activeColumns, "left column"),
};
