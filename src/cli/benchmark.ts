/** `ldvam compare --all`: a benchmark on every table in some files or folders. */
import { readdirSync, statSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { areaName } from "../cells/sheet/area";
import { areaOf } from "../cells/sheet/grid-view";
import { type ContestPage, randomCheckSheet } from "../report/methods/benchmark";
import { type Markup, MARKUPS } from "../report/methods/paper/markup";
import { cellText, isStarred, type PaperTable } from "../report/methods/paper/table";
import { publishedIn, runBenchmark } from "../tasks/methods/benchmark";
import { type Collection, collectTables, type NamedTable, notRun } from "../tasks/methods/collect-tables";
import { fieldOf, type Lineup } from "../tasks/methods/contest";
import type { PublishedCells } from "../tasks/methods/published";
import { randomCheckPage } from "../tasks/methods/random-tables";
import type { Progress } from "../tasks/context";
import { TaskError } from "../tasks/failure";
import { handOver, targetOf } from "./answer";
import type { AnswerOptions } from "./answer-types";
import { CommandError } from "./errors";
import { openFile } from "./files/open";
import { statedSheet } from "./input";
import { aligned, type Terminal } from "./terminal";

export interface BenchmarkFlags extends AnswerOptions {
  readonly published?: string;
  readonly random?: boolean;
  readonly format?: Markup;
}

const CAUTION =
  "A method that was picked on these tables will look good on them. --random tries it on 1,000 random tables too.";

const statOf = (path: string): ReturnType<typeof statSync> => statSync(path, { throwIfNoEntry: false });

/** A folder stands for its tables' files, in natural order. Excel's lock files start with ~$. */
function filesIn(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!statOf(path)?.isDirectory()) return path;
    const names = readdirSync(path).filter((name) => /^[^.~].*\.(xls[xm]?|[ct]sv|txt)$/i.test(name));
    if (names.length === 0) throw new CommandError(`${path} holds no .xlsx, .csv, .tsv or .txt file.`);
    return names.sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => join(path, name));
  });
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}

/** `--published` names a file of its own, or else a range of the first file. */
async function publishedFor(flags: BenchmarkFlags, first: string): Promise<PublishedCells | undefined> {
  const { published } = flags;
  if (published === undefined) return undefined;
  const isFile = statOf(published) !== undefined || /\.(xls[xm]|[ct]sv|txt)$/i.test(published);
  const { book } = await openFile(isFile ? published : first, flags);
  const { name, used } = (await book.outline()).sheets.find((sheet) => sheet.used) ?? {};
  if (name === undefined || !used) throw new CommandError(`${published} holds no published totals.`);
  return publishedIn(book, isFile ? areaName({ ...used, sheet: name }) : published, name);
}

async function collectFile(path: string, flags: BenchmarkFlags, published?: PublishedCells): Promise<Collection> {
  const { book, notices } = await openFile(path, flags);
  const { tables, warnings } = await collectTables(book, {
    sheet: flags.sheet === undefined ? undefined : statedSheet(await book.outline(), flags.sheet),
    objective: flags.max ? "max" : flags.min ? "min" : undefined,
    blankCosts: flags.blank,
    ignored: published && areaOf(published.view),
  });
  if (tables.length + warnings.length === 0)
    throw new CommandError("No table of costs with its supply and demand was found.");
  return { tables, warnings: [...notices, ...warnings] };
}

/** Of several files, one that holds a single table gives it its name. Equal names are told apart by their files. */
async function collectFiles(
  files: readonly string[],
  flags: BenchmarkFlags,
  published: PublishedCells | undefined,
  terminal: Terminal,
): Promise<Collection> {
  const found: (NamedTable & { readonly file: string })[] = [];
  const warnings: string[] = [];
  for (const file of files) {
    terminal.status?.([`Reading ${file}…`]);
    try {
      const own = await collectFile(
        file,
        flags,
        file === files[0] && !statOf(flags.published ?? "") ? published : undefined,
      );
      if (files.length === 1) return own;
      const named = own.tables.length === 1 ? [{ ...own.tables[0], name: parse(file).name }] : own.tables;
      found.push(...named.map((table) => ({ ...table, file, place: `${basename(file)}: ${table.place}` })));
      warnings.push(...own.warnings.map((warning) => `${basename(file)}: ${warning}`));
    } catch (error) {
      if (!(error instanceof CommandError) || files.length === 1) throw error;
      warnings.push(notRun(file, error.message));
    }
  }
  const isSharedFile = (own: string): boolean => files.some((file) => file !== own && basename(file) === basename(own));
  const isShared = (name: string): boolean => found.filter((table) => table.name === name).length > 1;
  return {
    tables: found.map((table) =>
      isShared(table.name)
        ? { ...table, name: `${isSharedFile(table.file) ? table.file : basename(table.file)}: ${table.name}` }
        : table,
    ),
    warnings,
  };
}

function tableLines({ title, note, columns, rows, footer }: PaperTable): string[] {
  const hasStars = rows.some((row) => row.some(isStarred));
  const star = (isSet: boolean, at: number): string => (isSet ? "*" : hasStars && columns[at].unit ? " " : "");
  const texts = [columns.map((column) => column.title), ...rows, ...(footer ? [footer] : [])].map((row) =>
    row.map((cell, at) => cellText(cell, columns[at]) + star(isStarred(cell), at)),
  );
  return [title, ...aligned(texts, columns.map(({ unit }) => (unit ? "r" : "l")).join("")), note];
}

function pageLines({ tables, verdict }: ContestPage, format?: Markup): string[] {
  const lines = tables.flatMap((table) => [...(format ? MARKUPS[format](table).split("\n") : tableLines(table)), ""]);
  // The verdict holds the user's names, so it is no part of a document that is to be compiled.
  return format ? lines : [...lines, ...verdict];
}

export async function benchmarkFiles(
  paths: readonly string[],
  lineup: Lineup,
  flags: BenchmarkFlags,
  terminal: Terminal,
): Promise<void> {
  const field = await fieldOf(lineup);
  const all = filesIn(paths);
  const files = all.filter((file) => all.length === 1 || resolve(file) !== resolve(flags.published ?? ""));
  const target = targetOf(flags, [...files, ...(flags.published ? [flags.published] : [])]);
  const published = await publishedFor(flags, files[0]);
  const collection = await collectFiles(files, flags, published, terminal);
  const report = ({ stage }: Progress): void => terminal.status?.([`${stage}…`]);
  try {
    const { value, page, sheet, check } = runBenchmark(collection, field, published, report);
    const random = flags.random ? await randomCheckPage(report, { ...check, lineup }) : undefined;
    const result = {
      status: "heuristic" as const,
      value: { ...value, ...(random && { random: random.verdict.join(" ") }) },
      diagnostics: [...page.warnings, ...(random?.warnings ?? [])].map((message) => ({ message })),
      sheets: () => [sheet(), ...(random ? [randomCheckSheet(random)] : [])],
    };
    const lines = (): string[] => {
      const own = pageLines(page, flags.format);
      if (!random) return flags.format ? own : [...own, CAUTION];
      const tables = random.tables.map((table) => ({ ...table, title: `${table.title}, on random tables` }));
      return [...own, "", ...pageLines({ ...random, tables: tables.slice(0, 2) }, flags.format)];
    };
    await handOver({ result, lines }, flags, target, terminal);
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    throw new CommandError(
      error.message,
      error.failure.diagnostics.slice(1).map(({ message }) => `  ${message}`),
    );
  }
}
