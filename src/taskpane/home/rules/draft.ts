/** A rule as the user is putting it together, and the text that it comes to. */
import type { RuleText } from "../../../input/rule-text";

export interface RuleDraft {
  /** As a list of rules has it, such as "Count of Carrier". */
  readonly measure: string;
  readonly each: string;
  readonly thenEach: string;
  readonly column: string;
  readonly sign: string;
  /** A value of the column, or the name of another column. */
  readonly value: string;
  readonly atLeast: string;
  readonly atMost: string;
}

export const NO_RULE: RuleDraft = {
  measure: "Quantity",
  each: "",
  thenEach: "",
  column: "",
  sign: "=",
  value: "",
  atLeast: "",
  atMost: "",
};

export const COUNT = "Count of ";

export function textOf({ measure, each, thenEach, column, sign, value, atLeast, atMost }: RuleDraft): RuleText {
  const limit = (typed: string): number | undefined =>
    typed.trim() === "" ? undefined : Number(typed) / (measure === "Share" ? 100 : 1);
  return {
    each: [each, each && thenEach].filter(Boolean).join("; ") || undefined,
    where: column ? `${column} ${sign} ${value}` : undefined,
    measure,
    atLeast: measure.startsWith(COUNT) ? undefined : limit(atLeast),
    atMost: limit(atMost),
  };
}
