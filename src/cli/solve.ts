/** `ldvam solve`: a plan for the problem in a file. */
import { filesAt } from "./files/open-several";
import { checkOutput } from "./files/output";
import type { Diagnostic } from "../cells/diagnostic";
import type { Signal } from "../core/sites/search";
import type { Instance } from "../tasks/instance";
import type { Solved } from "../tasks/solve/result";
import type { SiteOptions } from "../tasks/solve/site-options";
import { solveInstance } from "../tasks/solve/solve-instance";
import { deliver } from "./answer";
import type { AnswerOptions } from "./answer-types";
import { type BaselineFlags, baselineOf } from "./baseline";
import { notify } from "./input";
import { checkLanesFile, writeLanes } from "./lanes-file";
import { checkCoordinates, checkMapFile, writeMap } from "./map-file";
import { reportLines } from "./report-lines";
import type { Terminal } from "./terminal";

export interface SolveFlags extends AnswerOptions, BaselineFlags, SiteOptions {
  readonly method?: string;
  readonly steps?: boolean;
  readonly shipMost?: boolean;
  readonly open?: readonly string[];
  readonly shut?: readonly string[];
  readonly map?: string;
  readonly lanes?: string;
  readonly keepStock?: boolean;
  readonly partLoads?: boolean;
}

/** A flag that has nothing to act on may mean that a column was not read as the user meant it. */
function idleFlags(instance: Instance, { keepStock, partLoads }: SolveFlags): Diagnostic[] {
  const { places = [], routes = [] } = (instance.kind === "network" && instance.chain) || {};
  const messages = [
    keepStock &&
      !places.some(({ openingStock }) => openingStock) &&
      "--keep-stock does nothing, as there is no opening stock.",
    partLoads && !routes.some(({ tripCost }) => tripCost) && "--part-loads does nothing, as no route has a trip cost.",
  ];
  return messages.flatMap((message) => (message ? { message } : []));
}

export function solveFile(paths: readonly string[], flags: SolveFlags, terminal: Terminal): Promise<void> {
  const inputs = filesAt(paths);
  const [path] = inputs;
  const mapTarget = flags.map === undefined ? undefined : { path: flags.map, force: flags.force, input: path };
  const lanesTarget = flags.lanes === undefined ? undefined : { path: flags.lanes, force: flags.force, input: path };
  async function solve(signal?: Signal): Promise<void> {
    if (mapTarget) checkMapFile(mapTarget);
    if (lanesTarget) checkLanesFile(lanesTarget);
    for (const target of [mapTarget, lanesTarget])
      for (const input of target ? inputs : []) checkOutput({ ...target!, input });
    let result: Solved | undefined;
    const options = { ...flags, forcedOpen: flags.open, forcedShut: flags.shut, compares: flags.steps, signal };
    const baseline = baselineOf(flags, terminal);
    await deliver(inputs, { ...options, ...baseline?.reading }, terminal, async (instance, book) => {
      notify(terminal, idleFlags(instance, flags));
      if (mapTarget) checkCoordinates(instance);
      if (lanesTarget) await writeLanes(lanesTarget, instance, terminal);
      const asked = { ...options, withMap: Boolean(mapTarget ?? flags.out) };
      const solved = (result = await (baseline?.solve(instance, book, asked) ?? solveInstance(instance, asked)));
      const answer = { result: solved, lines: () => reportLines(solved.report()) };
      return flags.steps ? (await import("./steps")).withSteps(answer, instance, flags.method) : answer;
    });
    if (baseline && !result)
      notify(terminal, [{ message: "A general Solver model has no shipments to compare or to sum up." }]);
    if (mapTarget) writeMap(mapTarget, result?.report(), terminal);
  }
  return terminal.stoppable?.(solve) ?? solve();
}
