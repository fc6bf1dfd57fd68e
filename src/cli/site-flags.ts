/** The flags for choosing sites. */
import { type Command, InvalidArgumentError } from "commander";
import type { SiteCount } from "../core/sites/problem";
import { parseSiteCount } from "../tasks/solve/site-options";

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
  return command
    .optionsGroup("Sites to open (chosen by itself when places have fixed costs):")
    .option("--sites <count>", "how many sites are open: 3 exactly, 3.. at least, ..3 at most, or 2..4", siteCount)
    .option("--single-source", "each customer has one supplier")
    .option("--seconds <number>", "stop the search after this long, with the best plan so far", seconds);
}
