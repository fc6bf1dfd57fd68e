import { Penalties } from "../tableau/penalties";
import { byOpportunityCost } from "../tableau/ranking";
import { FIRST_LINE, type PickingMethod, ZERO_DUMMY } from "../method";
import { METHOD_NAMES } from "../names";

export const vamToc: PickingMethod<"vam-toc"> = {
  id: "vam-toc",
  name: METHOD_NAMES["vam-toc"],
  rule: "As Vogel, on the total opportunity costs: (cost minus row minimum) + (cost minus column minimum).",
  tieRule: FIRST_LINE,
  dummyRule: ZERO_DUMMY,
  citation:
    "Mathirajan and Meenakshi 2004, Asia-Pacific Journal of Operational Research 21(4), 447-462 (from a secondary account).",
  ranking: byOpportunityCost,
  picker: (tableau) => new Penalties(tableau),
};
