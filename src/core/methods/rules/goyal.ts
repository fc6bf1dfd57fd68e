import { Penalties } from "../tableau/penalties";
import { withDearDummy } from "../tableau/ranking";
import { FIRST_LINE, type PickingMethod } from "../method";
import { METHOD_NAMES } from "../names";

export const goyal: PickingMethod<"goyal"> = {
  id: "goyal",
  name: METHOD_NAMES.goyal,
  rule: "As Vogel, with a dear dummy.",
  tieRule: FIRST_LINE,
  dummyRule: "Has the table's largest open cost while cells are chosen, and costs 0 in the total.",
  citation: "Goyal 1984 (from a secondary account).",
  ranking: withDearDummy,
  picker: (tableau) => new Penalties(tableau),
};
