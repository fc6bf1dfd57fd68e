/** The flags of `ldvam compare`, and which of its two jobs they ask for. */
import { type Command, Option } from "commander";
import { DEFAULT_METHODS } from "../../core/methods/registry";
import { isRecipeText } from "../../tasks/methods/choose-method";
import type { BenchmarkFlags } from "../benchmark";
import { compareFile, type CompareFlags } from "../compare";
import { CommandError } from "../errors";
import type { Terminal } from "../terminal";

type Flags = Omit<CompareFlags, "methods"> &
  BenchmarkFlags & {
    readonly all?: boolean;
    readonly methods?: string;
    readonly recipe?: readonly string[];
    readonly against?: string;
  };

const ONLY_WITH_ALL = ["against", "published", "random", "format"];
/** Any other flag says where one table is, or what is beside it. */
const ALSO_WITH_ALL = "all methods recipe pivots sheet max min blank decimal delimiter encoding json out force".split(
  " ",
);

export function withCompare(command: Command, terminal: Terminal): Command {
  return command
    .argument("[more files...]", "further files or folders, with --all")
    .option("--equivalent", "also show the transportation table on which the methods run for a network")
    .optionsGroup("The methods:")
    .option("--methods <list>", 'ids with commas between, or "all" (default: the thirteen from ldvam to thp)')
    .option(
      "--recipe <text>",
      'add a method of your own, such as "name=Mine; ties=score"; it may repeat',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option("--no-pivots", "do not count MODI's pivots, which is most of the time on a large table")
    .optionsGroup("A benchmark:")
    .option("--all", "run every table in the files; the last recipe, or else the first method, is the proposed one")
    .option("--against <method>", "what each method is measured against (default: vam)")
    .option("--published <file or range>", "rivals' totals from a paper, a column for each under its name")
    .option("--random", "also try 1,000 random tables like these, and say whether the lead held")
    .addOption(
      new Option("--format <markup>", "print the tables for a paper").choices(["latex", "markdown"]).conflicts("json"),
    )
    .action(async (file: string, more: string[], flags: Flags) => {
      const given = command.options.filter((option) => command.getOptionValueSource(option.attributeName()) === "cli");
      const misfit = given.find((option) => {
        const name = option.attributeName();
        return flags.all ? ![...ALSO_WITH_ALL, ...ONLY_WITH_ALL].includes(name) : ONLY_WITH_ALL.includes(name);
      });
      if (misfit)
        throw new CommandError(
          `${misfit.long} ${flags.all ? "is for one table, so it cannot go with" : "is for a benchmark. Add"} --all.`,
        );
      if (more.length > 0 && !flags.all) throw new CommandError("To compare methods on several files, add --all.");
      const { recipe: recipes = [] } = flags;
      const notRecipe = recipes.find((text) => !isRecipeText(text));
      if (notRecipe !== undefined) {
        throw new CommandError(
          `--recipe is "${notRecipe.slice(0, 40)}", which has no field. Write it as in "ties=score".`,
        );
      }
      const listed = flags.methods?.split(",").filter((text) => text.trim()) ?? DEFAULT_METHODS.map(({ id }) => id);
      if (listed.some(isRecipeText)) throw new CommandError("--methods takes ids. Give a recipe with --recipe.");
      const methods = [...listed, ...recipes];
      if (!flags.all) return compareFile(file, { ...flags, methods }, terminal);
      const lineup = { methods, own: recipes.length > 0 ? -1 : 0, against: flags.against };
      return (await import("../benchmark")).benchmarkFiles([file, ...more], lineup, flags, terminal);
    });
}
