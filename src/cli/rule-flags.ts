/** The flags for rules, and for sharing a shortage. */
import type { Command } from "commander";
import type { RuleOptions } from "../input/rule-text";

export interface RuleFlags extends Pick<RuleOptions, "wholeUnits" | "fair" | "priceRules"> {
  /** It is false under --no-rules. */
  readonly rules?: string | false;
  readonly baseline?: string;
}

export function withRuleFlags(command: Command): Command {
  return command
    .optionsGroup("Rules, and who goes short:")
    .option("--rules <sheet or range>", "keep the list of rules that is there")
    .option("--no-rules", "say nothing of a sheet of rules that is not kept")
    .option("--price-rules", "also show what dropping each rule would save")
    .option("--whole-units", "every shipment is a whole number")
    .option("--fair", "in a shortage, make the fill rates as even as can be, within each priority");
}

export const ruleOptionsOf = ({ rules, wholeUnits, fair, baseline }: RuleFlags): RuleOptions => ({
  rulesAt: rules === false ? null : rules,
  todayAt: baseline,
  wholeUnits,
  fair,
});
