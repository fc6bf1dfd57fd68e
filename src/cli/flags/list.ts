/** The flags for a company's lists: which to leave out, which rows to keep, and the mapping as a file. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { GROUPINGS, type Grouping } from "../../input/mapping/spec";
import { repeated } from "./network";

export interface ListFlags {
  readonly leaveOut?: readonly string[];
  readonly only?: Readonly<Record<string, readonly string[]>>;
  readonly period?: Grouping;
  readonly mapping?: string;
  readonly saveMapping?: string;
}

function withFilter(text: string, earlier: ListFlags["only"] = {}): ListFlags["only"] {
  const [, heading, value] = /^([^=]+)=(.+)$/.exec(text)?.map((part) => part.trim()) ?? [];
  if (value) return { ...earlier, [heading]: [...(earlier[heading] ?? []), value] };
  throw new InvalidArgumentError(
    'Give a heading and a value or a range, as in "Region=North" or "Month=2027-01..2027-03".',
  );
}

export function withListFlags(command: Command): Command {
  const option = (flags: string, help: string): Option =>
    new Option(flags, help).conflicts(["costs", "supply", "demand"]);
  return command
    .optionsGroup("A company's lists, on several sheets or in several files:")
    .option("--leave-out <sheet or range>", "that list is no part of the problem; it may repeat", repeated)
    .addOption(
      option("--only <heading=value>", "keep only those rows, or FIRST..LAST; it may repeat").argParser(withFilter),
    )
    .addOption(option("--period <length>", "how dated rows are grouped").choices(GROUPINGS))
    .addOption(option("--save-mapping <file.json>", "write what each list and column was read as, to edit or to keep"))
    .addOption(
      option("--mapping <file.json>", "read the lists as that file says, and guess nothing").conflicts([
        "routes",
        "places",
      ]),
    );
}
