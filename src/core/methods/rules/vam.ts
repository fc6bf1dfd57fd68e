import { Penalties } from "../tableau/penalties";
import { FIRST_LINE, type PickingMethod, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

export const vam: PickingMethod<"vam"> = {
  id: "vam",
  name: METHOD_NAMES.vam,
  rule: "The cheapest cell of the line with the largest penalty (second least cost minus least).",
  tieRule: FIRST_LINE,
  dummyRule: ZERO_DUMMY,
  citation: "Reinfeld and Vogel 1958, Mathematical Programming, Prentice-Hall.",
  picker: (tableau) => new Penalties(tableau),
};
