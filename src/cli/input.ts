/** From a file and the user's flags to one problem. Where the file allows several readings, the user picks. */
import { withoutAreas } from "../cells/sheet/combine";
import { type Area, areaName, boxName } from "../cells/sheet/area";
import { nearMissIn } from "../input/find/near-miss";
import { findProblemsIn, type ProblemReading } from "../input/find/problems";
import { FIELD_IDS, type FieldId, listFields, mapFields } from "../input/fields";
import type { TableRanges } from "../input/labelled";
import type { Diagnostic } from "../cells/diagnostic";
import { allRanges, isNetwork, type ProblemRanges, listRanges, mapRanges } from "../input/ranges";
import { typedRate } from "../cells/values/typed-rate";
import { resolveRange } from "../cells/sheet/resolve";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import { type Instance, noticesOf, readInstance } from "../tasks/instance";
import { simplest } from "../tasks/simplest";
import { CommandError } from "./errors";
import type { FileOptions } from "./files/open";
import { openFiles } from "./files/open-several";
import type { LaneFlags } from "./flags/lane";
import type { ListFlags } from "./flags/list";
import type { ModelFlags } from "./flags/model";
import { type NetworkFlags, statedNetwork } from "./flags/network";
import { type RuleFlags, ruleOptionsOf } from "./flags/rule";
import { printed, shellWord, type Terminal } from "./terminal";

export interface InputOptions
  extends FileOptions, LaneFlags, ListFlags, NetworkFlags, ModelFlags, RuleFlags, Partial<Record<FieldId, string>> {
  /** Whether an output may replace a file. */
  readonly force?: boolean;
  readonly sheet?: string;
  readonly sources?: "rows" | "columns";
  readonly blank?: "closed" | "zero";
  readonly max?: boolean;
  readonly min?: boolean;
}

/** A field's flag is its id with hyphens. */
export const flagOf = (id: string): string => `--${id.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The flags that give exactly this reading. */
function flagsFor({ ranges, sourcesInColumns, objective }: ProblemReading): string {
  const home = allRanges(ranges)[0].sheet;
  const flag = (area: Area, id: string): string[] => [flagOf(id), area.sheet === home ? boxName(area) : areaName(area)];
  const flags = isNetwork(ranges)
    ? listRanges(mapRanges(ranges, flag))
    : [...listFields(mapFields(ranges, flag)), ["--sources", sourcesInColumns ? "columns" : "rows"]];
  return ["--sheet", home, ...flags.flat(), ...(objective ? ["--max"] : [])].map(shellWord).join(" ");
}

export function statedSheet({ sheets }: Outline, name: string): string {
  const sheet = sheets.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet.name;
  const names = sheets.map((candidate) => `"${candidate.name}"`).join(", ");
  throw new CommandError(`There is no sheet called "${name}". The file has ${names}.`);
}

/** An address without a sheet is on the sheet of the costs. */
function statedRanges(outline: Outline, options: InputOptions, home: string): Partial<TableRanges> {
  const sheet = options.costs === undefined ? home : resolveRange(outline, options.costs, home).sheet;
  return Object.fromEntries(
    FIELD_IDS.flatMap((id) => (options[id] === undefined ? [] : [[id, resolveRange(outline, options[id], sheet)]])),
  );
}

/** Adds the fields that were given by flags. Of those a network takes only the rate, since the rest are its columns. */
function withStatedFields(ranges: ProblemRanges, outline: Outline, options: InputOptions): ProblemRanges {
  const stated = statedRanges(outline, options, allRanges(ranges)[0]?.sheet ?? outline.sheets[0].name);
  const misfit = isNetwork(ranges) && Object.keys(stated).find((id) => id !== "rate");
  if (!misfit) return { ...ranges, ...stated };
  throw new CommandError(`${flagOf(misfit)} is for a table, and this is a network.`, [
    "Add those cells with --routes or --places, or give the table's --costs, --supply and --demand.",
  ]);
}

/** Stands for all the lists of the workbook, until they are looked for. */
const EVERY_LIST = { routes: [], places: [], lists: [] };

/** Whether a flag has a meaning only for lists that are read through a mapping. */
const needsLists = ({ mapping, saveMapping, only, period, column = {} }: InputOptions): boolean =>
  (mapping ?? saveMapping ?? only ?? period) !== undefined || Object.keys(column).some((name) => /.!./.test(name));

async function onlyReading(
  book: Workbook,
  sheet: string | undefined,
  { sources, column, leaveOut }: InputOptions,
): Promise<ProblemReading> {
  const found = await findProblemsIn(book, sheet);
  const fitting = found.filter(({ sourcesInColumns }) => !sources || sourcesInColumns === (sources === "columns"));
  if (fitting.length === 1) return fitting[0];
  const isSeveral = (await book.outline()).sheets.filter(({ used }) => used).length > 1;
  if (found.length === 0 && isSeveral && (column ?? leaveOut)) return { ranges: EVERY_LIST, description: "" };
  if (found.length === 0) {
    const nearMiss = await nearMissIn(book, sheet);
    const why = ["No table of costs with its supply and demand was found.", ...(nearMiss ? [nearMiss.message] : [])];
    throw new CommandError(`${why.join(" ")} Give the three ranges, as in:`, [
      "  --costs B2:F5 --supply G2:G5 --demand B6:F6",
      "For a network, give its lists with their headings, as in:",
      "  --routes A1:C17 --places E1:G11",
      ...(isSeveral
        ? [
            "For lists on several sheets, --save-mapping FILE.json shows what each was read as, and --column corrects it.",
          ]
        : []),
    ]);
  }
  const [listed, cause] =
    fitting.length > 0
      ? [fitting, `The file can be read in ${fitting.length} ways`]
      : [found, `No table was found with its sources in ${sources}`];
  throw new CommandError(
    `${cause}. Give the ranges, or run this again with the flags of one of these:`,
    listed.flatMap((reading) => [`  ${reading.description}`, `    ${flagsFor(reading)}`]),
  );
}

async function chosenReading(
  book: Workbook,
  options: InputOptions,
  picked?: ProblemReading,
): Promise<{ ranges: ProblemRanges; sourcesInColumns?: boolean; found?: ProblemReading }> {
  const outline = await book.outline();
  const sheet = options.sheet === undefined ? undefined : statedSheet(outline, options.sheet);
  const firstFilled = outline.sheets.find(({ used }) => used)?.name;
  if (!firstFilled) throw new CommandError("The file holds no values.");
  const network = statedNetwork(outline, options, sheet ?? firstFilled);
  if (network) return { ranges: withStatedFields(network, outline, options) };
  if (needsLists(options) && !options.costs) return { ranges: withStatedFields(EVERY_LIST, outline, options) };
  const { costs, supply, demand, ...limits } = statedRanges(outline, options, sheet ?? firstFilled);
  if (costs && supply && demand) {
    const sourcesInColumns = options.sources && options.sources === "columns";
    return { ranges: { costs, supply, demand, ...limits }, sourcesInColumns };
  }
  if (costs || supply || demand) {
    throw new CommandError("Give --costs, --supply and --demand together, or none of them to have the table found.");
  }
  const found = picked ?? (await onlyReading(book, sheet, options));
  const ranges = withStatedFields(found.ranges, outline, options);
  return { ...found, ranges, found: { ...found, ranges } as ProblemReading };
}

/** The flags that act on each kind of notice. */
const HINTS: Partial<Record<NonNullable<Diagnostic["kind"]>, string>> = {
  objective: "--min or --max settles it.",
  loss: "--ceiling does that.",
  rules: "To keep them, give --rules and the name of their sheet.",
};

export function notify(terminal: Terminal, notices: readonly Diagnostic[]): void {
  const lines = notices.map(({ message, kind }) => `note: ${message} ${(kind && HINTS[kind]) ?? ""}`.trim());
  terminal.err(printed(lines));
}

/** Stops where a reading that was found, and not given, may well be of another problem than the user's. */
function ask(notices: readonly Diagnostic[], found: ProblemReading): void {
  // Rules are kept only on request here, so a note is enough for those.
  if (!notices.some(({ asks, kind }) => asks && kind !== "rules")) return;
  const kind = isNetwork(found.ranges) ? "network" : "table";
  throw new CommandError(`The ${kind} that was found may not be the whole problem, so it was not solved.`, [
    ...notices.map(({ message }) => `  ${message}`),
    "Change the file, or give the ranges. To solve it as it was found, run this again with:",
    `  ${found.description}`,
    `    ${flagsFor(found)}`,
  ]);
}

/** Opens a file, and reports anything doubtful about it. */
export async function bookInFile(
  path: string | readonly string[],
  options: FileOptions,
  terminal: Terminal,
): Promise<Workbook> {
  const { book, notices } = await openFiles([path].flat(), options);
  notify(
    terminal,
    notices.map((message) => ({ message })),
  );
  return book;
}

/** Reads the problem in a workbook, and reports anything doubtful about its cells. `picked` stands in for the finder. */
export async function instanceIn(
  whole: Workbook,
  options: InputOptions,
  terminal: Terminal,
  picked?: ProblemReading,
): Promise<Instance> {
  const rate = typedRate(options.rate);
  const cells = rate === undefined ? options : { ...options, rate: undefined };
  const leftOut = options.leaveOut
    ? (await import("./lists")).areasLeftOut(await whole.outline(), options.leaveOut)
    : [];
  const rest = leftOut.length > 0 ? await withoutAreas(whole, leftOut) : whole;
  const { ranges: chosen, sourcesInColumns, found } = await chosenReading(rest, cells, picked);
  const lists =
    isNetwork(chosen) && (chosen.lists || needsLists(options))
      ? await (await import("./lists")).listsAsked(whole, chosen, leftOut, options)
      : undefined;
  const book = lists ? whole : rest;
  const ranges = lists?.ranges ?? chosen;
  const stated = options.max ? "max" : options.min ? "min" : undefined;
  const objective = stated ?? found?.objective ?? "min";
  const instance = await readInstance(book, rate === undefined ? ranges : { ...ranges, rate: undefined }, {
    rate,
    sourcesInColumns,
    blankCosts: options.blank,
    meanings: options.column,
    ...lists?.options,
    demandIsCeiling: options.ceiling,
    roadFactor: options.roadFactor,
    maxDistance: options.maxDistance,
    ...ruleOptionsOf(options, whole),
    chains: true,
    objective,
  }).catch(async (error) => {
    throw (await lists?.explain(error)) ?? error;
  });
  const told = noticesOf(instance).filter(({ kind }) => !(stated && kind === "objective"));
  if (lists) lists.ask(told);
  else if (found) ask(told, { ...found, objective: objective === "max" ? objective : undefined });
  notify(terminal, told);
  return found && "isTable" in found ? simplest(instance) : instance;
}
