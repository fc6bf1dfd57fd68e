/** Turns a formula's arguments, as Excel passes them, into its value or its error. */
import type { Objective } from "../core/problem";
import type { SiteRules } from "../core/sites/problem";
import { failureOf, TaskError } from "../tasks/failure";
import type { FormulaName, FormulaRequest, FormulaValue } from "../tasks/formulas/formula";
import type { NetworkFormulaName, NetworkFormulaValue } from "../tasks/formulas/network-formula";
import { parseSiteCount } from "../tasks/solve/site-options";
import { createGrid, fillGrid, gridBuffers, type Cell, type Grid } from "../cells/sheet/grid";
import { listFields, mapRouteLimits, type PerRouteLimit } from "../input/fields";
import { fitMessage } from "./message";
import { engine } from "./shared-engine";

export type Cells = readonly (readonly unknown[])[];

/** Excel passes null for an argument that is left out. */
export interface Arguments extends PerRouteLimit<Cells | null> {
  readonly costs: Cells;
  readonly supply: Cells;
  readonly demand: Cells;
  readonly method?: string | null;
  readonly methods?: Cells | null;
  readonly objective?: string | null;
  readonly plan?: Cells;
}

/** An error cell arrives as an error object, and a cell of a data type as an object with its plain value. */
function cellOf(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return (value ?? null) as Cell;
  if (value instanceof CustomFunctions.Error) return { error: value.code };
  const { basicValue, basicType, text } = value as { basicValue?: Cell; basicType?: string; text?: string };
  if (basicType === "Error") return text ?? { error: String(basicValue) };
  return basicValue ?? { error: "#VALUE!" };
}

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

function toGrid(cells: Cells | null): Grid {
  const grid = createGrid(cells?.length ?? 1, cells?.[0]?.length ?? 1);
  const rows = (cells ?? []).map((row) => (row.some(isObject) ? row.map(cellOf) : (row as Cell[])));
  fillGrid(grid, rows);
  return grid;
}

/** A skipped range can arrive as one blank cell, which some versions of Excel turn into 0. */
function limitGrid(cells: Cells | null | undefined, costs: Grid): Grid | undefined {
  if (!cells) return undefined;
  const lone = cells.length === 1 && cells[0].length === 1;
  const blank = cells[0][0] == null || cells[0][0] === "" || (cells[0][0] === 0 && costs.numbers.length > 1);
  return lone && blank ? undefined : toGrid(cells);
}

function objectiveOf(text: string | null | undefined): Objective {
  const word = String(text ?? "")
    .trim()
    .toLowerCase();
  if (/^(min(imi[sz]e|imum)?)?$/.test(word)) return "min";
  if (/^max(imi[sz]e|imum)?$/.test(word)) return "max";
  const message = `The objective is "${word.slice(0, 40)}". Use "min" or "max".`;
  throw new TaskError({ kind: "input", message, diagnostics: [], count: 0 });
}

/** Only #VALUE! and #N/A show a message. */
export function formulaError(error: unknown): CustomFunctions.Error {
  const failure = failureOf(error);
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(failure.kind === "infeasible" ? notAvailable : invalidValue, fitMessage(failure));
}

/** Runs a formula's work until Excel cancels it, and turns any failure into the formula's error. */
async function cancelable<Value>(
  invocation: CustomFunctions.CancelableInvocation | undefined,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  if (invocation) invocation.onCanceled = () => controller.abort();
  try {
    return await work(controller.signal);
  } catch (error) {
    throw formulaError(error);
  }
}

function tableOf(given: Arguments): Pick<FormulaRequest, "grids" | "objective"> {
  const costs = toGrid(given.costs);
  const grids = {
    costs,
    supply: toGrid(given.supply),
    demand: toGrid(given.demand),
    ...mapRouteLimits(given, (cells) => limitGrid(cells, costs)),
  };
  return { grids, objective: objectiveOf(given.objective) };
}

/** The text of each cell in a range, which is empty for a blank. Some builds of Excel pass a blank as 0. */
function textsOf(cells: Cells | null | undefined): string[][] {
  return (cells ?? [[""]]).map((row) =>
    row.map((cell) =>
      String(cell ?? "")
        .trim()
        .replace(/^0$/, ""),
    ),
  );
}

export function evaluate<Name extends FormulaName>(
  name: Name,
  given: Arguments,
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<FormulaValue<Name>> {
  return cancelable(invocation, async (signal) => {
    const methods = textsOf(given.methods).flat().filter(Boolean);
    const request = {
      name,
      ...tableOf(given),
      method: String(given.method ?? "").trim() || undefined,
      methods: methods.length > 0 ? methods : undefined,
      plan: given.plan && toGrid(given.plan),
    };
    const buffers = listFields(request.grids).flatMap(gridBuffers);
    return (await engine.run("formula", request, { signal, buffers })) as FormulaValue<Name>;
  });
}

/** Gives a value for each cell of a range of methods, in its shape. One blank cell means the default method. */
export async function evaluateForEach(
  name: "COST" | "GAP",
  { methods: cells, ...given }: Arguments,
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<(number | string | CustomFunctions.Error)[][]> {
  const texts = textsOf(cells);
  if (texts.flat().length === 1) return [[await evaluate(name, { ...given, method: texts[0][0] }, invocation)]];
  return cancelable(invocation, async (signal) => {
    const request = { name, ...tableOf(given), methods: [...new Set(texts.flat().filter(Boolean))] };
    const buffers = listFields(request.grids).flatMap(gridBuffers);
    const replies = await engine.run("formulaForEach", request, { signal, buffers });
    const values = replies.map((reply) => (typeof reply === "number" ? reply : formulaError(new TaskError(reply))));
    const byText = new Map(request.methods.map((text, at) => [text, values[at]]));
    return texts.map((row) => row.map((text) => byText.get(text) ?? ""));
  });
}

export interface NetworkArguments {
  readonly routes: Cells;
  readonly places: Cells;
  readonly objective?: string | null;
  readonly sites?: unknown;
  readonly singleSource?: boolean | null;
}

function siteRulesOf({ sites, singleSource }: NetworkArguments): SiteRules {
  const cell = cellOf(sites);
  // Some builds of Excel pass a blank cell as 0, so 0 sets no count.
  const text = String(typeof cell === "object" ? (cell?.error ?? "") : cell === 0 ? "" : cell).trim();
  const count = parseSiteCount(text);
  if (count !== undefined || text === "") return { sites: count, singleSource: singleSource ?? false };
  const message = `The number of sites is "${text.slice(0, 40)}". Give a whole number, or a range such as "2..4", "2.." or "..4".`;
  throw new TaskError({ kind: "input", message, diagnostics: [], count: 0 });
}

export function evaluateNetwork<Name extends NetworkFormulaName>(
  name: Name,
  given: NetworkArguments,
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<NetworkFormulaValue<Name>> {
  return cancelable(invocation, async (signal) => {
    const grids = { routes: toGrid(given.routes), places: toGrid(given.places) };
    const request = { name, grids, objective: objectiveOf(given.objective), rules: siteRulesOf(given) };
    const buffers = Object.values(grids).flatMap(gridBuffers);
    return (await engine.run("networkFormula", request, { signal, buffers })) as NetworkFormulaValue<Name>;
  });
}

export function evaluateDistances(
  given: {
    readonly from: Cells;
    readonly to: Cells;
    readonly unit?: string | null;
    readonly roadFactor?: number | null;
  },
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<(string | number)[][]> {
  return cancelable(invocation, (signal) => {
    const from = toGrid(given.from);
    const to = toGrid(given.to);
    // Some builds of Excel pass a blank cell as 0.
    const request = { from, to, unit: textsOf([[given.unit]])[0][0], roadFactor: given.roadFactor || 1 };
    return engine.run("distances", request, { signal, buffers: [from, to].flatMap(gridBuffers) });
  });
}
