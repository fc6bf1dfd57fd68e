/** Every method. A new one needs its rule, its name in names.ts and its place in this list. */

import { ProblemError } from "../errors";
import type { Description, StartingMethod } from "./method";
import { OPTIMAL_LABEL } from "./names";
import { goyal } from "./rules/goyal";
import { hakim } from "./rules/hakim";
import { ivam } from "./rules/ivam";
import { lcm } from "./rules/lcm";
import { ldvam } from "./rules/ldvam";
import { columnMinima, rowMinima } from "./rules/minima";
import { mrm } from "./rules/mrm";
import { nwc } from "./rules/nwc";
import { russell } from "./rules/russell";
import { shimshak } from "./rules/shimshak";
import { ssm } from "./rules/ssm";
import { tdm1 } from "./rules/tdm1";
import { thp } from "./rules/thp";
import { tocmMt } from "./rules/tocm-mt";
import { vam } from "./rules/vam";
import { vamToc } from "./rules/vam-toc";

/** The methods that a comparison runs unless it is asked for others. Formulas spill a row for each, so this list is fixed. */
export const DEFAULT_METHODS = [
  ldvam,
  vam,
  nwc,
  lcm,
  rowMinima,
  columnMinima,
  russell,
  shimshak,
  goyal,
  vamToc,
  ivam,
  hakim,
  thp,
] as const;

const FURTHER_METHODS = [tocmMt, ssm, tdm1, mrm] as const;

export const STARTING_METHODS = [...DEFAULT_METHODS, ...FURTHER_METHODS] as const;

const optimal: Description<"optimal"> = {
  ...OPTIMAL_LABEL,
  rule: "The network simplex, run until no route can improve the total.",
  tieRule: "Of equally good plans, always the same one for the same table.",
  dummyRule: "Costs 0.",
  citation: "The primal network simplex on a strongly feasible tree.",
};

/** LDVAM.METHODS spills these, so a new one goes last, and the others keep their rows. */
export const METHODS = [...DEFAULT_METHODS, optimal, ...FURTHER_METHODS] as const;

export type Method = StartingMethod | Description<"optimal">;
export type { MethodId } from "./names";

/** Letter case, spaces and punctuation do not matter: "LD VAM" and "Northwest Corner" are found. */
function plain(text: string): string {
  return text.toLowerCase().replace(/[\s\p{P}]/gu, "");
}

const BY_ID_OR_NAME = new Map<string, Method>(
  METHODS.flatMap((method) => [method.id, method.name].map((key) => [plain(key), method] as const)),
);
// Textbooks reach the optimum by MODI, which is the simplex method on a transportation table.
BY_ID_OR_NAME.set("modi", optimal);

function isMethod(value: unknown): value is Method {
  return (
    value === optimal || (typeof value === "object" && value !== null && ("picker" in value || "allocate" in value))
  );
}

/**
 * The method with this id or name, in any letter case. A method that is already at hand is returned as it is.
 * @throws ProblemError "invalid", with the ids to choose from.
 */
export function findMethod(idOrName: string | Method): Method {
  if (isMethod(idOrName)) return idOrName;
  const method = typeof idOrName === "string" ? BY_ID_OR_NAME.get(plain(idOrName)) : undefined;
  if (method) return method;
  const ids = METHODS.map(({ id }) => id).join(", ");
  throw new ProblemError("invalid", `There is no method "${String(idOrName).slice(0, 40)}". Use one of: ${ids}.`);
}
