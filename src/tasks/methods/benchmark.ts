/** A benchmark of methods on the user's own tables. */
import { areaName, cellCount, intersect } from "../../cells/sheet/area";
import { areaOf, viewOfGrid } from "../../cells/sheet/grid-view";
import { sheetNamed } from "../../cells/sheet/load";
import { resolveRange } from "../../cells/sheet/resolve";
import type { Workbook } from "../../cells/sheet/workbook";
import { checksumOf } from "../../core/checksum";
import { type Benchmark, benchmarkOf } from "../../core/compare/benchmark/benchmark";
import { entrantOf, runTrial, type Trial } from "../../core/compare/benchmark/trials";
import { modelWithoutLimits } from "../../core/compare/start";
import { type Likeness, likenessOf } from "../../core/compare/study/look-alikes";
import { ProblemError } from "../../core/errors";
import type { Objective } from "../../core/problem";
import { starterSheets } from "../../report/examples/table";
import { benchmarkSheet, type ContestPage } from "../../report/methods/benchmark";
import { problemTables, summaryTables } from "../../report/methods/paper/tables";
import { contestVerdict, rivalsLed, unfinishedSentences } from "../../report/methods/verdicts";
import type { Sheet } from "../../report/sheet/sheet";
import { numberText } from "../../report/words";
import type { Context } from "../context";
import { withPlaceNames } from "../blame";
import { TaskError } from "../failure";
import { type Collection, collectTables, faultOf, notRun } from "./collect-tables";
import { type ContestResult, contestResult, type Field, fieldOf, type Lineup, problemCounter } from "./contest";
import { type PublishedCells, readPublished } from "./published";
import type { RandomCheckRequest } from "./random-tables";

export interface Benchmarked {
  /** Exactly what the library returns and `--json` prints. */
  readonly value: Benchmark;
  readonly page: ContestPage;
  sheet(): Sheet;
  /** What it takes to try the same methods on random tables like these. */
  readonly check: Omit<RandomCheckRequest, "lineup">;
}

const NO_TABLES = "No table could be run. Each needs its costs, with a Supply column and a Demand row.";
const MOST_PUBLISHED_CELLS = 100_000;

/** A table with no plan, or with limits that starting methods cannot keep, is named, and the rest still run. */
export function runBenchmark(
  collection: Collection,
  field: Field,
  published: PublishedCells | undefined,
  report: Context["report"],
): Benchmarked {
  const { methods, listed, own } = field;
  const warnings = [...collection.warnings];
  const ran: { trial: Trial; place: string; likeness: Likeness }[] = [];
  const seen = new Map<string, string>();
  const count = problemCounter(report);
  collection.tables.forEach(({ name, place, table }, at, all) => {
    count(at, all.length);
    try {
      const model = modelWithoutLimits(table.problem, "A benchmark");
      const trial = withPlaceNames(table, () => runTrial(name, model, methods, { pivots: false, time: true }));
      ran.push({ trial, place, likeness: likenessOf(model) });
      const checksum = checksumOf(table.problem);
      if (seen.has(checksum))
        warnings.push(`${name} is the same table as ${seen.get(checksum)}, so the tests count it twice.`);
      else seen.set(checksum, name);
      if (trial.optimum === 0)
        warnings.push(`${name} has an optimum of 0, so it has no gaps, and is left out of the tests.`);
    } catch (error) {
      warnings.push(notRun(name, faultOf(error)));
    }
  });
  if (ran.length === 0) {
    const diagnostics = warnings.length > 0 ? [NO_TABLES, ...warnings].map((message) => ({ message })) : [];
    throw new TaskError({ kind: "input", message: NO_TABLES, diagnostics, count: 0 });
  }

  const computed = {
    entrants: methods.map(entrantOf),
    trials: ran.map(({ trial }) => trial),
    own,
    against: field.against,
  };
  const { columns, warnings: doubts } = published
    ? readPublished(published, computed.trials)
    : { columns: [], warnings: [] };
  // The published rivals go before one that was only added, which the library's result leaves out.
  const withColumns = <Item>(items: readonly Item[], more: readonly Item[]): Item[] => [
    ...items.slice(0, listed),
    ...more,
    ...items.slice(listed),
  ];
  const contest = {
    entrants: withColumns(
      computed.entrants,
      columns.map(({ name }) => ({ name })),
    ),
    trials: computed.trials.map((trial, at) => ({
      ...trial,
      totals: withColumns(
        trial.totals,
        columns.map(({ totals }) => totals[at]),
      ),
      milliseconds: withColumns(
        trial.milliseconds!,
        columns.map(() => null),
      ),
    })),
    own,
    against: field.against + (field.against < listed ? 0 : columns.length),
  };
  const page = {
    contest,
    verdict: [contestVerdict(contest)],
    warnings: [...warnings, ...doubts, ...unfinishedSentences(contest)],
    tables: [...problemTables(contest), ...summaryTables(contest)],
  };
  return {
    value: benchmarkOf({ ...contest, entrants: contest.entrants.slice(0, listed + columns.length) }, contest.against),
    page,
    sheet: () =>
      benchmarkSheet(
        page,
        ran.map(({ place }) => place),
      ),
    check: { originals: ran.map(({ likeness }) => likeness), led: rivalsLed(computed) },
  };
}

/** Reads the part of a range that is in use, so that whole columns may be given. `sheet` is for an address without one. */
export async function publishedIn(book: Workbook, range: string, sheet: string): Promise<PublishedCells> {
  const outline = await book.outline();
  const given = resolveRange(outline, range, sheet);
  const { used } = sheetNamed(outline, given.sheet);
  const area = cellCount(given) <= MOST_PUBLISHED_CELLS ? given : used && intersect(given, used);
  if (!area || cellCount(area) > MOST_PUBLISHED_CELLS) {
    throw new ProblemError(
      "invalid",
      `${areaName(given)} is empty or far too large for published totals. Give only their cells.`,
    );
  }
  const [grid] = await book.read([area]);
  return { view: viewOfGrid(grid, "published totals", area), separators: outline.separators };
}

export interface BenchmarkRequest {
  readonly lineup: Lineup;
  readonly objective?: Objective;
  /** The range of the published totals, as it was typed, and where an address without a sheet points. */
  readonly published?: { readonly range: string; readonly sheet: string };
}

export interface BenchmarkResult extends ContestResult {
  readonly problems: number;
  readonly check: RandomCheckRequest;
}

export async function benchmark({ book, report }: Context, request: BenchmarkRequest): Promise<BenchmarkResult> {
  const { lineup, objective } = request;
  const field = await fieldOf(lineup);
  report({ stage: "Reading the workbook" });
  const published = request.published && (await publishedIn(book, request.published.range, request.published.sheet));
  const onProgress = (done: number, all: number): void =>
    report({ stage: `Looking at table ${numberText(done + 1)} of ${numberText(all)}`, fraction: done / all });
  const collection = await collectTables(book, { objective, ignored: published && areaOf(published.view), onProgress });
  const { page, sheet, check } = runBenchmark(collection, field, published, report);
  return { ...contestResult(page, sheet()), problems: page.contest.trials.length, check: { ...check, lineup } };
}

export async function starterSet(): Promise<{ sheets: readonly Sheet[] }> {
  return { sheets: starterSheets() };
}
