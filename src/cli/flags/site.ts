/** The flags for choosing sites, and for planning a supply chain. */
import { type Command, InvalidArgumentError } from "commander";
import type { SiteCount } from "../../core/sites/problem";
import { parseSiteCount } from "../../tasks/solve/site-options";
import { repeated } from "./network";
import { withRuleFlags } from "./rule";

function siteCount(text: string): SiteCount {
  const count = parseSiteCount(text);
  if (count !== undefined) return count;
  throw new InvalidArgumentError("Give a whole number such as 3, or a range such as 2..4, 2.. or ..4.");
}

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds, such as 30 or 0.5.");
}

export function withSiteFlags(command: Command): Command {
  return withRuleFlags(command)
    .optionsGroup("Sites to open (chosen by itself when places have fixed costs):")
    .option("--sites <count>", "how many sites are open: 3 exactly, 3.. at least, ..3 at most, or 2..4", siteCount)
    .option("--single-source", "each customer has one supplier")
    .option("--open <name>", "this site must be open; it may repeat", repeated)
    .option("--shut <name>", "this site must be shut; it may repeat", repeated)
    .option(
      "--seconds <number>",
      "stop the search after this long, with the best plan so far (default: 60 with products, periods or trips)",
      seconds,
    )
    .optionsGroup("Stock and trucks:")
    .option("--keep-stock", "end with at least the opening stock of each product")
    .option("--part-loads", "charge a trip's cost in proportion to its load");
}
