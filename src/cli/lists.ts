/** A company's lists as the flags state them, and their mapping as a file. */
import { readFileSync } from "node:fs";
import * as v from "valibot";
import { type Diagnostic, TableError } from "../cells/diagnostic";
import { type Area, boxName, contains, meets } from "../cells/sheet/area";
import { sheetNamed } from "../cells/sheet/load";
import { resolveRange } from "../cells/sheet/resolve";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import { surveyLists } from "../input/find/lists/samples";
import { loadLists } from "../input/load/network/read-lists";
import type { LoadOptions } from "../input/load/network/types";
import { answersOf, listKey, type ListSpecs, type MappingFile, MappingFileSchema } from "../input/mapping/spec";
import type { NetworkRanges } from "../input/ranges";
import { causeOf, CommandError } from "./errors";
import { type Target, writeOutput } from "./files/output";
import type { ListFlags } from "./flags/list";
import type { NetworkFlags } from "./flags/network";
import { shellWord } from "./terminal";

/** The cells that `--leave-out` names. */
export function areasLeftOut(outline: Outline, texts: readonly string[]): Area[] {
  return texts.flatMap((text) => {
    const sheet = outline.sheets.find(({ name }) => name.toLowerCase() === text.toLowerCase());
    if (sheet) return sheet.used ? { ...sheet.used, sheet: sheet.name } : [];
    if (text.includes("!") || outline.names.some(({ name }) => name === text) || /^[A-Z]+\d+:/i.test(text))
      return resolveRange(outline, text, outline.sheets[0].name);
    throw new CommandError(
      `There is no sheet called "${text}". The file has ${outline.sheets.map(({ name }) => `"${name}"`).join(", ")}.`,
    );
  });
}

function withListsLeftOut(lists: readonly Area[], leftOut: readonly Area[], specs: ListSpecs = {}): ListSpecs {
  const entries = lists.flatMap((list, at) =>
    leftOut.some((area) => meets(area, list)) ? [[listKey(at), { ...specs[listKey(at)], leftOut: true }]] : [],
  );
  return { ...specs, ...Object.fromEntries(entries) };
}

const everyList = async (book: Workbook): Promise<Area[]> =>
  (await surveyLists(book, await book.outline())).map(({ area }) => area);

function readMappingFile(path: string): MappingFile {
  let content: unknown;
  try {
    content = JSON.parse(new TextDecoder().decode(readFileSync(path)));
  } catch (error) {
    throw new CommandError(`Cannot read the mapping ${path}: ${causeOf(error)}.`);
  }
  const parsed = v.safeParse(MappingFileSchema, content);
  if (parsed.success) return parsed.output;
  const faults = parsed.issues.map((issue) => `  ${v.getDotPath(issue) ?? "The file"}: ${issue.message}.`);
  throw new CommandError(`${path} is not a mapping. --save-mapping writes one to start from.`, faults);
}

/** A list with no range is the largest on its sheet. */
async function listsOfMapping(book: Workbook, path: string): Promise<{ lists: Area[]; mapping: ListSpecs }> {
  const outline = await book.outline();
  const found = await everyList(book);
  const stated = readMappingFile(path).lists.filter(
    ({ sheet, leftOut }) => !leftOut || outline.sheets.some(({ name }) => name.toLowerCase() === sheet.toLowerCase()),
  );
  if (stated.length === 0) throw new CommandError(`${path} has no list.`);
  const lists = stated.map(({ sheet, range }) => {
    if (!outline.sheets.some(({ name }) => name.toLowerCase() === sheet.toLowerCase()))
      throw new CommandError(
        `${path} has a list on the sheet "${sheet}", and there is none. Rename the sheet, or correct the mapping.`,
      );
    const { name, used } = sheetNamed(outline, sheet);
    if (range !== undefined) return resolveRange(outline, range, name);
    const [largest] = found
      .filter((area) => area.sheet === name)
      .sort((a, b) => b.rows * b.columns - a.rows * a.columns);
    return largest ?? { row: 0, column: 0, rows: 1, columns: 1, ...used, sheet: name };
  });
  const specs = stated.map(({ sheet: _sheet, range: _range, ...spec }, at) => [
    listKey(at),
    { ...spec, settled: true },
  ]);
  return { lists, mapping: Object.fromEntries(specs) };
}

/** A list that is alone on its sheet is saved without a range, so that the mapping fits next month's rows. */
async function saveMapping(book: Workbook, ranges: NetworkRanges, options: LoadOptions, target: Target): Promise<void> {
  const { layout } = await loadLists(book, ranges, options);
  const found = await everyList(book);
  const lists = ranges.lists!.map((area, at) => {
    const onSheet = found.filter(({ sheet }) => sheet === area.sheet);
    const isAlone = onSheet.length === 1 && contains(area, onSheet[0]);
    return {
      sheet: area.sheet,
      ...(!isAlone && { range: boxName(area) }),
      ...layout.lists![listKey(at)],
      settled: undefined,
    };
  });
  writeOutput(target, `${JSON.stringify({ version: 1, lists } satisfies MappingFile, null, 2)}\n`);
}

function questionError(questions: readonly Diagnostic[], faults: readonly Diagnostic[] = []): CommandError {
  const lines = questions.flatMap((question) => [
    `  ${question.message}`,
    ...answersOf(question).map(({ label, flags }) => `    ${label}: ${flags.map(shellWord).join(" ")}`),
  ]);
  const isAnswerable = questions.every((question) => answersOf(question).length > 0);
  const count = questions.length === 1 ? "a question" : `${questions.length} questions`;
  return new CommandError(`The lists leave ${count}, so they were not solved. Run this again with your answer.`, [
    ...lines,
    ...faults.slice(0, 3).map(({ message }) => `  ${message}`),
    ...(isAnswerable
      ? []
      : ["To solve them as they were read, write --save-mapping FILE.json, and then give it as --mapping."]),
  ]);
}

export interface AskedLists {
  readonly ranges: NetworkRanges;
  readonly options: LoadOptions;
  /** Stops at any question. A mapping that was given leaves only that of a heading which has gone. */
  ask(notices: readonly Diagnostic[]): void;
  /** Lists that cannot be read may well have been misjudged, so their questions come before their faults. */
  explain(error: unknown): Promise<CommandError | undefined>;
}

/** `chosen` are the ranges that were found or given, and have no list where every one is meant. */
export async function listsAsked(
  book: Workbook,
  chosen: NetworkRanges,
  leftOut: readonly Area[],
  flags: ListFlags & NetworkFlags & { readonly force?: boolean },
): Promise<AskedLists> {
  const given = [...chosen.routes, ...chosen.places, ...(chosen.lists ?? [])];
  const saved = flags.mapping === undefined ? undefined : await listsOfMapping(book, flags.mapping);
  const found = saved || flags.routes || (given.length > 0 && leftOut.length === 0) ? [] : await everyList(book);
  const isMeant = (list: Area): boolean =>
    given.length === 0 || [...given, ...leftOut].some((area) => meets(area, list));
  const lists = saved?.lists ?? (found.length > 0 ? found.filter(isMeant) : given);
  if (lists.length === 0) throw new CommandError("No list with headings was found.");
  const ranges = { routes: [], places: [], lists, rate: chosen.rate };
  const { only, period, column: meanings } = flags;
  const options = { mapping: withListsLeftOut(lists, leftOut, saved?.mapping), only, period, meanings };
  if (flags.saveMapping !== undefined)
    await saveMapping(book, ranges, options, { path: flags.saveMapping, force: flags.force, input: "" });
  const open = (notices: readonly Diagnostic[]): Diagnostic[] =>
    notices.filter(({ asks, kind }) => asks && (!saved || kind === "heading-gone"));
  return {
    ranges,
    options,
    ask(notices) {
      if (open(notices).length > 0) throw questionError(open(notices));
    },
    async explain(error) {
      if (!(error instanceof TableError)) return undefined;
      const loaded = await loadLists(book, ranges, options).catch(() => undefined);
      const questions = open(loaded?.layout.mapping.questions ?? []);
      // The faults of a list that is asked about most likely go with the answer.
      const faults = error.diagnostics.filter(({ area }) => questions.every((own) => own.area?.sheet !== area?.sheet));
      return questions.length > 0 ? questionError(questions, faults) : undefined;
    },
  };
}
