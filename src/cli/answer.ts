/** What `solve` and `compare` share: read a table, work on it, and deliver the answer in the forms asked for. */
import type { Workbook } from "../cells/sheet/workbook";
import type { ProblemReading } from "../input/find/problems";
import type { Instance } from "../tasks/instance";
import { CommandError } from "./errors";
import { checkOutput, type Target, writeOutput } from "./files/output";
import { bookInFile, instanceIn, notify } from "./input";
import { considersModel } from "./flags/model";
import { printed, type Terminal } from "./terminal";
import { whatWasRead } from "./what-was-read";
import type { AnswerOptions, Answer } from "./answer-types";

const LINES_AT_ONCE = 10_000;

/** The workbook that `--out` asks for. One that could not be written is refused before any work. */
export function targetOf({ out, force }: AnswerOptions, inputs: readonly string[]): Target | undefined {
  if (out === undefined) return undefined;
  for (const input of inputs) checkOutput({ path: out, force, input });
  if (!/\.xlsx$/i.test(out)) throw new CommandError("--out writes a workbook, so its name must end in .xlsx.");
  return { path: out, force, input: inputs[0] };
}

export async function deliver(
  inputs: readonly string[],
  options: AnswerOptions,
  terminal: Terminal,
  answerIn: (instance: Instance, book: Workbook) => Promise<Answer>,
): Promise<void> {
  const target = targetOf(options, inputs);
  const { saveMapping, force } = options;
  for (const input of saveMapping === undefined ? [] : inputs) checkOutput({ path: saveMapping!, force, input });
  terminal.status?.([`Reading ${inputs.length > 1 ? `${inputs.length} files` : inputs[0]}…`]);
  const book = await bookInFile(inputs, options, terminal);
  const answerFor = (instance: Instance): Promise<Answer> => answerIn(instance, book);
  async function fromCells(picked?: ProblemReading): Promise<Answer> {
    const instance = await instanceIn(book, options, terminal, picked);
    terminal.status?.(["Solving…"]);
    const answer = await answerFor(instance);
    // No cell can be blamed any more, and the way back to the cells holds all that the reader made.
    Object.assign(instance, { cellOf: undefined, listed: undefined });
    const labels = instance.kind === "network" ? instance.labels : undefined;
    return { ...answer, labels, lines: () => [...whatWasRead(instance), "", ...answer.lines()] };
  }
  const answer = considersModel(await book.outline(), options)
    ? await (await import("./saved-model")).answerWithModel({ book, options, terminal, answerFor, fromCells })
    : await fromCells();
  await handOver(answer, options, target, terminal);
}

/** Writes and prints an answer in the forms asked for. */
export async function handOver(
  { result, lines, labels = [] }: Answer,
  { json }: AnswerOptions,
  target: Target | undefined,
  terminal: Terminal,
): Promise<void> {
  notify(terminal, result.diagnostics);
  if (target) {
    terminal.status?.([`Writing ${target.path}…`]);
    const { xlsxBytes } = await import("./files/write-xlsx");
    writeOutput(target, await xlsxBytes(result.sheets()));
  }
  const ids = new Map<unknown, string>(labels.map(({ name, id }) => [name, id]));
  const asId = ids.size > 0 ? (_key: string, value: unknown): unknown => ids.get(value) ?? value : undefined;
  if (json) terminal.out(`${JSON.stringify(result.value, asId)}\n`);
  const text = json ? [] : lines();
  for (let at = 0; at < text.length; at += LINES_AT_ONCE) terminal.out(printed(text.slice(at, at + LINES_AT_ONCE)));
  if (target) terminal.err(printed([`Wrote ${target.path}`]));
}
