/** Runs methods on a set of problems, and sums them up as papers do. */

import { ProblemError } from "../../errors";
import { methodArgument } from "../../methods/names";
import { findMethod, type Method } from "../../methods/registry";
import type { Problem } from "../../problem";
import { type MethodList, methodsOf } from "../race";
import { modelWithoutLimits } from "../start";
import { duelOf, standingOf } from "./summary";
import { entrantOf, runTrial, type Trials } from "./trials";

export interface BenchmarkOptions {
  /** Ids, names or methods from `defineMethod`, or "all". The default is the thirteen from `ldvam` to `thp`. */
  readonly methods?: MethodList;
  /** The method that each is measured against. It need not be among them. The default is "vam". */
  readonly against?: string | Method;
}

/** Gaps and improvements are fractions. */
export interface Benchmark {
  problems: {
    name: string;
    optimum: number;
    /** In the order of the methods. It is null where a method did not finish. */
    totals: (number | null)[];
  }[];
  methods: {
    name: string;
    /** How many optima it reached. */
    optimal: number;
    meanGap: number;
    worstGap: number;
    meanImprovement: number;
    wins: number;
    ties: number;
    losses: number;
    /** Over all the problems. */
    milliseconds: number;
    /** Wilcoxon's sums for the wins and for the losses. Both tests are two-sided, on the gaps. */
    rankSums: [number, number];
    wilcoxonP: number;
    pairedTP: number;
  }[];
  /** Why each null total is missing. It is left out when none is. */
  unfinished?: { problem: string; name: string; reason: string }[];
}

export type NamedProblem = Problem & { readonly name?: string };

/** @throws ProblemError as `compare` does, with the name of the problem at fault. */
export function benchmark(problems: readonly NamedProblem[], options: BenchmarkOptions = {}): Benchmark {
  if (!Array.isArray(problems) || problems.length === 0) {
    throw new ProblemError("invalid", "A benchmark needs a list of at least one problem.");
  }
  const listed = methodsOf(options.methods);
  const { methods, against } = withRival(listed, options.against);
  const trials = Array.from(problems, (given: NamedProblem | undefined, at) => {
    const { name = `Problem ${at + 1}`, ...problem } = given ?? ({} as NamedProblem);
    try {
      return runTrial(name, modelWithoutLimits(problem, "A benchmark"), methods, { pivots: false, time: true });
    } catch (error) {
      if (error instanceof ProblemError) error.message = `${name}: ${error.message}`;
      throw error;
    }
  });
  return benchmarkOf({ entrants: listed.map(entrantOf), trials }, against);
}

/** Adds the rival to the methods if it is not among them, and gives its place. */
export function withRival(
  listed: readonly Method[],
  wanted: string | Method = "vam",
): { methods: Method[]; against: number } {
  const rival = findMethod(wanted);
  const at = listed.findIndex((method) => methodArgument(method) === methodArgument(rival));
  return at >= 0
    ? { methods: [...listed], against: at }
    : { methods: methodsOf([...listed, rival]), against: listed.length };
}

/** The library's form of some trials. It has only the listed entrants, though the trials may hold a rival after them. */
export function benchmarkOf({ entrants, trials }: Trials, against: number): Benchmark {
  const unfinished = trials.flatMap((trial) => trial.unfinished.map((each) => ({ problem: trial.name, ...each })));
  return {
    problems: trials.map(({ name, optimum, totals }) => ({ name, optimum, totals: totals.slice(0, entrants.length) })),
    methods: entrants.map(({ name }, at) => {
      const { optimal, meanGap, worstGap, milliseconds } = standingOf(trials, at);
      const { meanImprovement, wins, ties, losses, rankSums, wilcoxonP, pairedTP } = duelOf(trials, at, against);
      return {
        name,
        optimal,
        meanGap,
        worstGap,
        meanImprovement,
        wins,
        ties,
        losses,
        milliseconds,
        rankSums,
        wilcoxonP,
        pairedTP,
      };
    }),
    ...(unfinished.length > 0 && { unfinished }),
  };
}
