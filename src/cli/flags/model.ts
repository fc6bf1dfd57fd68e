/** The flag that chooses between a saved Solver model and the table, and when the command looks at a model at all. */
import { type Command, Option } from "commander";
import { FIELD_IDS } from "../../input/fields";
import type { Outline } from "../../cells/sheet/workbook";
import { CommandError } from "../errors";

export interface ModelFlags {
  readonly use?: "saved" | "table";
}

/** Whoever gives one of these is speaking of the cells as a table or a network. */
const ABOUT_THE_TABLE = [
  ...FIELD_IDS,
  "routes",
  "places",
  "column",
  "ceiling",
  "sources",
  "blank",
  "shipMost",
  "sites",
  "singleSource",
  "rules",
  "wholeUnits",
  "fair",
  "mapping",
  "saveMapping",
  "only",
  "period",
];

export function withModelFlags(command: Command): Command {
  const help = "Solver's saved model or the table, where a sheet has both";
  return command.addOption(new Option("--use <which>", help).choices(["saved", "table"]));
}

export function considersModel({ definedNames }: Outline, flags: ModelFlags): boolean {
  const stated = Object.entries(flags).find(([name, value]) => value !== undefined && ABOUT_THE_TABLE.includes(name));
  if (flags.use !== "saved") return definedNames !== undefined && !flags.use && !stated;
  if (!stated) return true;
  const flag = stated[0].replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  throw new CommandError(`--use saved takes the whole problem from the Solver model. Leave out --${flag}.`);
}
