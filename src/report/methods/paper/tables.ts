/** The tables that papers on starting methods print, from the trials of a benchmark or a study. */
import { mean, MOST_EXACT_PAIRS } from "../../../core/compare/benchmark/statistics";
import {
  type Duel,
  duelOf,
  gapIn,
  improvementIn,
  isOptimalIn,
  type Standing,
  standingOf,
} from "../../../core/compare/benchmark/summary";
import type { Entrant, Trial, Trials } from "../../../core/compare/benchmark/trials";
import type { Size } from "../../../core/compare/study/options";
import type { PaperCell, PaperColumn, PaperTable, Unit } from "./table";

/** Trials, with the places of the method that is being proposed and of the one that all are measured against. */
export interface Contest extends Trials {
  readonly own: number;
  readonly against: number;
}

export const sizeName = ({ sources, destinations }: Size): string => `${sources} × ${destinations}`;

export const nameOf = ({ name, method }: Entrant): string => (method ? name : `${name} (published)`);

const known = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The entrants' places and standings, with the least mean gap first. */
export function ranking({ entrants, trials }: Trials): (Standing & { readonly at: number; readonly name: string })[] {
  return entrants
    .map((entrant, at) => ({ at, name: nameOf(entrant), ...standingOf(trials, at) }))
    .sort((a, b) => (known(a.meanGap) ?? Number.MAX_VALUE) - (known(b.meanGap) ?? Number.MAX_VALUE));
}

const placesBut = ({ entrants }: Trials, left: number): number[] => [...entrants.keys()].filter((at) => at !== left);

export function totalsTable({ entrants, trials }: Trials): PaperTable {
  const totals = (trial: Trial): PaperCell[] =>
    trial.totals.map((total, at) => (total !== null && isOptimalIn(trial, at) ? { starred: total } : total));
  const size = (trial: Trial): string => sizeName(trial) + (trial.objective === "max" ? ", max" : "");
  return {
    id: "totals",
    title: "Each method's total",
    note: "A star marks the optimum.",
    columns: [
      { title: "Problem" },
      { title: "Size" },
      ...[...entrants.map(nameOf), "Optimum"].map((title): PaperColumn => ({ title, unit: "total" })),
    ],
    rows: trials.map((trial) => [trial.name, size(trial), ...totals(trial), trial.optimum]),
    footer: ["Optima reached", null, ...entrants.map((_, at) => standingOf(trials, at).optimal), trials.length],
  };
}

function byProblem(
  { entrants, trials }: Trials,
  places: readonly number[],
  figure: (trial: Trial, at: number) => number,
): Pick<PaperTable, "columns" | "rows" | "footer"> {
  const means = places.map((at) => mean(trials.map((trial) => figure(trial, at)).filter(Number.isFinite)));
  return {
    columns: [
      { title: "Problem" },
      ...places.map((at): PaperColumn => ({ title: nameOf(entrants[at]), unit: "percent" })),
    ],
    rows: trials.map((trial) => [trial.name, ...places.map((at) => known(figure(trial, at)))]),
    footer: ["Mean", ...means.map(known)],
  };
}

export function deviationsTable(results: Trials): PaperTable {
  const note = "The deviation, or gap, is the distance from the optimum, divided by the optimum.";
  return {
    id: "deviations",
    title: "Deviation from the optimum",
    note,
    ...byProblem(results, [...results.entrants.keys()], gapIn),
  };
}

export function improvementsTable(contest: Contest): PaperTable {
  const { own, entrants } = contest;
  return {
    id: "improvements",
    title: `Improvement of ${entrants[own].name} over each rival`,
    note: "The improvement is how much better the total is than the rival's, divided by the rival's.",
    ...byProblem(contest, placesBut(contest, own), (trial, rival) => improvementIn(trial, own, rival)),
  };
}

type Figure<Row> = readonly [title: string, unit: Unit, of: (row: Row) => number];

function byMethod<Row extends { readonly name: string }>(
  heading: string,
  rows: readonly Row[],
  figures: readonly Figure<Row>[],
): Pick<PaperTable, "columns" | "rows"> {
  return {
    columns: [{ title: heading }, ...figures.map(([title, unit]) => ({ title, unit }))],
    rows: rows.map((row) => [row.name, ...figures.map(([, , of]) => known(of(row)))]),
  };
}

export function summaryTable(results: Trials, title = "Summary"): PaperTable {
  const rows = ranking(results);
  const isWhole = rows.every(({ solved }) => solved === results.trials.length);
  const [{ pivots, milliseconds }] = results.trials;
  const figures: (Figure<Standing> | false | undefined)[] = [
    !isWhole && ["Problems", "count", ({ solved }) => solved],
    ["Optima reached", "count", ({ optimal }) => optimal],
    ["Accuracy", "percent", ({ optimal, solved }) => optimal / solved],
    ["Times best", "count", ({ best }) => best],
    ["Mean gap", "percent", ({ meanGap }) => meanGap],
    ["Worst gap", "percent", ({ worstGap }) => worstGap],
    pivots && ["Mean pivots", "figure", ({ meanPivots }) => meanPivots],
    milliseconds && ["Time (ms)", "figure", (row) => row.milliseconds],
  ];
  const notes = [
    "Accuracy is the share of optima reached. Best means that no other did better.",
    pivots && "Pivots are MODI's, from the method's plan to the optimum.",
    milliseconds && "Time is over all the problems, in one run.",
    !isWhole && "Each row counts only the problems on which it has a total.",
  ];
  const shown = figures.filter((figure) => !!figure);
  return { id: "summary", title, note: notes.filter(Boolean).join(" "), ...byMethod("Method", rows, shown) };
}

const DUEL_FIGURES: readonly Figure<Duel>[] = [
  ["Wins", "count", ({ wins }) => wins],
  ["Ties", "count", ({ ties }) => ties],
  ["Losses", "count", ({ losses }) => losses],
  ["Mean improvement", "percent", ({ meanImprovement }) => meanImprovement],
  ["Paired t", "figure", ({ t }) => t],
  ["t test p", "p", ({ pairedTP }) => pairedTP],
  ["R+", "total", ({ rankSums }) => rankSums[0]],
  ["R−", "total", ({ rankSums }) => rankSums[1]],
  ["Wilcoxon p", "p", ({ wilcoxonP }) => wilcoxonP],
];

const TESTS =
  "Both tests are two-sided, on the gaps, and not corrected for their number. R+ and R− are Wilcoxon's rank sums of the " +
  `wins and the losses, and its p is exact for up to ${MOST_EXACT_PAIRS} unequal pairs.`;

export function rivalsTable(contest: Contest): PaperTable {
  const { entrants, trials, own } = contest;
  const rows = placesBut(contest, own).map((at) => ({ name: nameOf(entrants[at]), ...duelOf(trials, own, at) }));
  return {
    id: "rivals",
    title: `${entrants[own].name} against each rival`,
    note: TESTS,
    ...byMethod("Rival", rows, DUEL_FIGURES),
  };
}

export function baselineTable(contest: Contest): PaperTable {
  const { entrants, trials, against } = contest;
  const rows = placesBut(contest, against).map((at) => ({
    name: nameOf(entrants[at]),
    ...duelOf(trials, at, against),
  }));
  const title = `Each method against ${entrants[against].name}`;
  return { id: "baseline", title, note: TESTS, ...byMethod("Method", rows, DUEL_FIGURES) };
}

export function spreadTable(results: Trials): PaperTable {
  const figures = ["Least", "Lower quartile", "Median", "Upper quartile", "Worst"].map(
    (title, at): Figure<Standing> => [title, "percent", ({ spread }) => spread[at]],
  );
  const note = "Half of a method's gaps lie between its two quartiles.";
  return { id: "spread", title: "Spread of the gaps", note, ...byMethod("Method", ranking(results), figures) };
}

/** What a benchmark and a study both print. With one rival, the two tables of duels would be the same. */
export function summaryTables(contest: Contest): PaperTable[] {
  const { length } = contest.entrants;
  return [
    summaryTable(contest),
    ...(length > 1 ? [rivalsTable(contest)] : []),
    ...(length > 2 && contest.own !== contest.against ? [baselineTable(contest)] : []),
    spreadTable(contest),
  ];
}

export function problemTables(contest: Contest): PaperTable[] {
  return [
    totalsTable(contest),
    deviationsTable(contest),
    ...(contest.entrants.length > 1 ? [improvementsTable(contest)] : []),
  ];
}
