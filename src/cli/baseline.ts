/** `--baseline` and `--summary`: the plan against past shipments or an earlier result, and the page for the board. */
import { withSiteChoices } from "../tasks/solve/site-choices";
import { statSync } from "node:fs";
import type { Workbook } from "../cells/sheet/workbook";
import { baselineArea } from "../tasks/baseline/area";
import type { Past } from "../tasks/baseline/measure";
import type { PastCells } from "../input/rule-text";
import type { Instance } from "../tasks/instance";
import type { Solved } from "../tasks/solve/result";
import { solveInstance, type SolveOptions } from "../tasks/solve/solve-instance";
import type { AnswerOptions } from "./answer-types";
import { CommandError } from "./errors";
import { bookInFile } from "./input";
import type { RuleFlags } from "./flags/rule";
import type { Terminal } from "./terminal";

export interface BaselineFlags {
  readonly baseline?: string;
  readonly summary?: boolean;
}

interface Measuring {
  /** The cells of the input that hold the baseline, and so are no part of the problem. */
  readonly reading: { readonly leaveOut?: string[] } & Pick<RuleFlags, "pastCells">;
  solve(instance: Instance, book: Workbook, options: SolveOptions): Promise<Solved>;
}

const isFile = (text: string): boolean =>
  /\.(xls[xm]|[ct]sv|txt)$/i.test(text) && statSync(text, { throwIfNoEntry: false }) !== undefined;

/** Undefined where neither flag is given. */
export function baselineOf(flags: BaselineFlags & AnswerOptions, terminal: Terminal): Measuring | undefined {
  const { baseline, summary, out } = flags;
  if (summary && out === undefined) throw new CommandError("--summary is a sheet, so it needs --out FILE.xlsx.");
  if (baseline === undefined && !summary) return undefined;

  async function cellsIn(input: Workbook, text: string): Promise<PastCells> {
    const book = isFile(text) ? await bookInFile(text, flags, terminal) : input;
    const outline = await book.outline();
    // A workbook that --out wrote may start with the page for the board.
    const { name } = outline.sheets.find(({ name, used }) => used && name !== "Summary") ?? outline.sheets[0];
    return { book, area: baselineArea(outline, book === input ? text : name, flags.sheet ?? name) };
  }

  // A rule may ask for the baseline before the plan is measured against it, and a file is to be opened only once.
  let cells: Promise<PastCells> | undefined;
  const pastCells = baseline === undefined ? undefined : (input: Workbook) => (cells ??= cellsIn(input, baseline));

  async function pastIn({ book, area }: PastCells, instance: Instance): Promise<Past> {
    return (await import("../tasks/baseline/measure")).readPast(book, area, instance);
  }

  return {
    reading: {
      pastCells,
      ...(baseline !== undefined && !isFile(baseline) && { leaveOut: [...(flags.leaveOut ?? []), baseline] }),
    },
    async solve(instance, book, given) {
      const options = withSiteChoices(instance, given);
      const past = pastCells && (await pastIn(await pastCells(book), instance));
      const found = await solveInstance(instance, { ...options, measured: true });
      terminal.status?.(["Working out the saving…"]);
      const { solved, baseline: against } = await (
        await import("../tasks/baseline/measure")
      ).measure(instance, found, past, options);
      if (!against || !past) return solved;
      const { before, feasible, saving } = against;
      const value = { ...solved.value, baseline: { total: before.plan.total, feasible, saving } };
      return { ...solved, value };
    },
  };
}
