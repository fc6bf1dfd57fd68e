/** `--baseline` and `--summary`: the plan against past shipments or an earlier result, and the page for the board. */
import { withSiteChoices } from "../tasks/solve/site-options";
import { statSync } from "node:fs";
import type { Workbook } from "../cells/sheet/workbook";
import { baselineArea } from "../tasks/baseline/area";
import type { Past } from "../tasks/baseline/measure";
import type { Instance } from "../tasks/instance";
import type { Solved } from "../tasks/solve/result";
import { solveInstance, type SolveOptions } from "../tasks/solve/solve-instance";
import type { AnswerOptions } from "./answer-types";
import { CommandError } from "./errors";
import { bookInFile } from "./input";
import type { Terminal } from "./terminal";

export interface BaselineFlags {
  readonly baseline?: string;
  readonly summary?: boolean;
}

interface Measuring {
  /** The cells of the input that hold the baseline, and so are no part of the problem. */
  readonly reading: { readonly leaveOut?: string[] };
  solve(instance: Instance, book: Workbook, options: SolveOptions): Promise<Solved>;
}

const isFile = (text: string): boolean =>
  /\.(xls[xm]|[ct]sv|txt)$/i.test(text) && statSync(text, { throwIfNoEntry: false }) !== undefined;

/** Undefined where neither flag is given. */
export function baselineOf(flags: BaselineFlags & AnswerOptions, terminal: Terminal): Measuring | undefined {
  const { baseline, summary, out } = flags;
  if (summary && out === undefined) throw new CommandError("--summary is a sheet, so it needs --out FILE.xlsx.");
  if (baseline === undefined && !summary) return undefined;

  async function pastIn(input: Workbook, instance: Instance, text: string): Promise<Past> {
    const { readPast } = await import("../tasks/baseline/measure");
    const book = isFile(text) ? await bookInFile(text, flags, terminal) : input;
    const outline = await book.outline();
    // A workbook that --out wrote may start with the page for the board.
    const { name } = outline.sheets.find(({ name, used }) => used && name !== "Summary") ?? outline.sheets[0];
    return readPast(book, baselineArea(outline, book === input ? text : name, flags.sheet ?? name), instance);
  }

  return {
    reading: baseline === undefined || isFile(baseline) ? {} : { leaveOut: [...(flags.leaveOut ?? []), baseline] },
    async solve(instance, book, given) {
      const options = withSiteChoices(instance, given);
      const past = baseline === undefined ? undefined : await pastIn(book, instance, baseline);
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
