import { Penalties } from "../tableau/penalties";
import { FIRST_LINE, type PickingMethod, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

export const hakim: PickingMethod<"hakim"> = {
  id: "hakim",
  name: METHOD_NAMES.hakim,
  rule: "As Vogel, with a line's largest cost minus its least as the penalty.",
  tieRule: FIRST_LINE,
  dummyRule: ZERO_DUMMY,
  citation: "Hakim 2012, Annals of Pure and Applied Mathematics 1(2), 203-209 (from a secondary account).",
  picker: (tableau) => new Penalties(tableau, { useRange: true }),
};
