import { type PickingMethod, TEXTBOOK } from "../method";
import { METHOD_NAMES } from "../names";

export const nwc: PickingMethod<"nwc"> = {
  id: "nwc",
  name: METHOD_NAMES.nwc,
  rule: "The top left cell, whatever it costs.",
  tieRule: "None arise.",
  dummyRule: "Comes last.",
  citation: TEXTBOOK,
  picker: (tableau) => ({
    pick: () => tableau.cell(tableau.activeRows.firstRemaining(), tableau.activeColumns.firstRemaining()),
    explain: (cell, say) => `${say.route(cell)} is the top left cell; ${say.ship(cell)}`,
  }),
};
