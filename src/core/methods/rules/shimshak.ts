import { Penalties } from "../tableau/penalties";
import { skipsDummy } from "../tableau/sides";
import { FIRST_LINE, type PickingMethod } from "../method";
import { METHOD_NAMES } from "../names";

export const shimshak: PickingMethod<"shimshak"> = {
  id: "shimshak",
  name: METHOD_NAMES.shimshak,
  rule: "As Vogel, with fewer lines competing when there is a dummy.",
  tieRule: FIRST_LINE,
  dummyRule: "Costs 0. With a dummy column only real columns compete, and with a dummy row only real rows.",
  citation: "Shimshak, Kaslik and Barclay 1981, INFOR 19, 259-263 (from a secondary account).",
  picker: (tableau) => new Penalties(tableau, { competes: skipsDummy(tableau) }),
};
