/** The command's flags and help, and how each kind of failure is reported. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { ProblemError, SolverError } from "../core/errors";
import { findMethod, METHODS } from "../core/methods/registry";
import { numberText } from "../report/words";
import { type Field, FIELDS, ROUTE_LIMITS } from "../input/fields";
import { TableError } from "../cells/diagnostic";
import { failureOf } from "../tasks/failure";
import { isRecipeText } from "../tasks/methods/choose-method";
import { withCompare } from "./flags/compare";
import { CommandError } from "./errors";
import { SEPARATORS } from "./files/open";
import { manifest } from "./hosting/manifest";
import { BUILT_PORT } from "./hosting/site";
import { flagOf } from "./input";
import { withListFlags } from "./flags/list";
import { withNetworkFlags } from "./flags/network";
import { withLaneFlags } from "./flags/lane";
import { withModelFlags } from "./flags/model";
import { withSiteFlags } from "./flags/site";
import { solveFile } from "./solve";
import { printed, type Terminal } from "./terminal";

const PACKAGE = join(__dirname, "../..");
const DIST = join(PACKAGE, "dist");
const FAULTS_LISTED = 20;
const INFEASIBLE_EXIT = 2;

function portNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1 to 65535.");
}

function delimiter(text: string): string {
  if (text === "tab" || text === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('Give one character, or "tab".');
}

const choice = (flags: string, help: string, choices: string[]): Option => new Option(flags, help).choices(choices);

/** Adds a flag for each of the fields, named by its id. */
function withFieldFlags(command: Command, fields: readonly Field[]): Command {
  return fields.reduce(
    (own, { id, help }) => own.option(`${flagOf(id)} <${id === "rate" ? "number or cell" : "range"}>`, help),
    command,
  );
}

function tableCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument("<file>", "an .xlsx, .csv or .tsv file, or a folder of them")
    .optionsGroup("Where the table is (found by itself when left out):")
    .option("--sheet <name>", "the sheet that holds the costs");
  // Starting methods cannot keep to route limits, so only `solve` takes those.
  const fields = FIELDS.filter((field) => !ROUTE_LIMITS.some((limit) => limit === field));
  withFieldFlags(command, fields).addOption(
    choice("--sources <side>", "which lines of the costs are sources", ["rows", "columns"]),
  );
  return withLaneFlags(withListFlags(withNetworkFlags(withModelFlags(command))))
    .optionsGroup("How to read it:")
    .option("--max", "the numbers are profits, to be maximised")
    .addOption(new Option("--min", "minimise, whatever the headings say").conflicts("max"))
    .addOption(choice("--blank <meaning>", "what a blank cost means", ["closed", "zero"]))
    .addOption(choice("--decimal <mark>", "the decimal mark in text such as 1,234", Object.keys(SEPARATORS)))
    .option("--delimiter <character>", 'what parts the cells of a text file, or "tab"', delimiter)
    .option("--encoding <name>", "a text file's encoding, such as windows-1250")
    .optionsGroup("Output:")
    .option("--json", "print the library's result")
    .option("--out <file.xlsx>", "also write the report to a new workbook")
    .option("--force", "let --out, --map or --lanes replace a file, though never the input");
}

function createProgram(terminal: Terminal): Command {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
  const program = new Command("ldvam")
    .description("Solve transportation problems from files, and serve or host the LD-VAM add-in for Excel.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err });

  const ids = METHODS.map(({ id }) => id).join(", ");
  const solve = tableCommand(program, "solve", "print a shipping plan, its total and its gap to the optimum")
    .argument("[more...]", "further files, each of which is read as a sheet")
    .optionsGroup("The plan:")
    .option(
      "--method <id>",
      `${ids}, or a recipe's text (default: ldvam, or optimal with limits or a network)`,
      (text) => (isRecipeText(text) ? text : findMethod(text).id),
    )
    .option("--map <file.svg>", "also draw the plan on a map, where the places have coordinates")
    .option("--lanes <file.xlsx>", "also write the lanes that were made from coordinates, to check or to edit")
    .option("--baseline <sheet or range>", "past shipments or an earlier result to compare with, also as a file")
    .option("--summary", "start the workbook of --out with one page for the board, as --baseline does")
    .addOption(new Option("--steps", "also print a starting method's steps, and MODI's").conflicts("shipMost"));
  withFieldFlags(solve, ROUTE_LIMITS).addOption(
    new Option("--ship-most", "where no full plan exists, ship as much as possible").conflicts("method"),
  );
  withSiteFlags(solve).action((file, more, flags) => solveFile([file, ...more], flags, terminal));

  withCompare(
    tableCommand(program, "compare", "rank starting methods against the optimum, on one table or many"),
    terminal,
  );

  program
    .command("serve")
    .description("serve the add-in to Excel on this computer")
    .option("--port <number>", "the port on localhost", portNumber, BUILT_PORT)
    .option("--cert <file>", "a trusted PEM certificate for localhost, in place of the development one")
    .option("--key <file>", "that certificate's key")
    .action(async (flags) => {
      const { serve } = await import("./hosting/serve");
      await serve(flags, DIST, terminal);
    });

  program
    .command("manifest")
    .description("print the manifest for the add-in hosted at an address")
    .requiredOption("--url <address>", "the HTTPS folder that will hold the add-in")
    .option("--out <file>", "write the manifest to a file")
    .option("--site <folder>", "write the whole add-in to a folder, ready to upload")
    .option("--force", "let --out and --site replace files")
    .action((flags) => manifest(flags, DIST, terminal));
  return program;
}

/** Every bad cell, and the flag that stands for a remedy which the pane offers as a button. */
function tableFailure({ diagnostics, count }: TableError): CommandError {
  const messages = diagnostics.slice(0, FAULTS_LISTED).map(({ message }) => message);
  const hints = [
    count > messages.length && `${numberText(count - messages.length)} more are not listed.`,
    diagnostics.some(({ kind }) => kind === "blank-cost") && "--blank closed or --blank zero settles every blank cost.",
    diagnostics.some(({ kind }) => kind === "ambiguous-number") &&
      "--decimal point or --decimal comma settles every such number.",
  ].filter((hint) => hint !== false);
  if (count === 1) return new CommandError(messages[0], hints);
  return new CommandError(`The table has ${numberText(count)} faults:`, [
    ...messages.map((line) => `  ${line}`),
    ...hints,
  ]);
}

function problemFailure(error: ProblemError | SolverError): CommandError {
  const { kind, message, canShipLess } = failureOf(error);
  const offer = '"ldvam solve --ship-most" gives the best plan that ships as much as possible.';
  return new CommandError(message, canShipLess ? [offer] : [], kind === "infeasible" ? INFEASIBLE_EXIT : 1);
}

/** Runs the command and gives its exit code. Only a fault of our own is thrown. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await createProgram(terminal).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    const failure =
      error instanceof TableError
        ? tableFailure(error)
        : error instanceof ProblemError || error instanceof SolverError
          ? problemFailure(error)
          : error;
    if (!(failure instanceof CommandError)) throw error;
    terminal.err(printed([`error: ${failure.message}`, ...failure.details]));
    return failure.exitCode;
  }
}
