/** The flags for rules, and for sharing a shortage. */
import type { Command } from "commander";
import type { Workbook } from "../../cells/sheet/workbook";
import type { PastCells, RuleOptions, RuleReading } from "../../input/rule-text";

export interface RuleFlags extends Pick<RuleOptions, "wholeUnits" | "fair" | "priceRules"> {
  /** It is false under --no-rules. */
  readonly rules?: string | false;
  /** Finds what --baseline names, given the whole input. */
  readonly pastCells?: (input: Workbook) => Promise<PastCells>;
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

export function ruleOptionsOf({ rules, wholeUnits, fair, pastCells }: RuleFlags, input: Workbook): RuleReading {
  return { rulesAt: rules === false ? null : rules, todayIn: pastCells && (() => pastCells(input)), wholeUnits, fair };
}
