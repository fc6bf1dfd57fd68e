/** From a sheet's hidden names to a model that is ready to solve: read, compiled, labelled, recognised and looked over. */

import type { Objective } from "../core/problem";
import { type Area, meets } from "../cells/sheet/area";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import { compile, type Compiled } from "./compile";
import { Labels } from "./labels";
import { recognise, type Shape } from "./recognise/recognise";
import { readSavedModel } from "./saved";
import type { Slip } from "./slips/slip";
import { costCellsOf, findSlips } from "./slips/slips";

export interface SolverModel extends Compiled {
  readonly labels: Labels;
  readonly shape: Shape;
  readonly slips: readonly Slip[];
  /** For each variable, a cell that the objective multiplies it by. */
  readonly costCells: readonly (Area | undefined)[];
  /** The plan that is in the variable cells now. A cell without a number is 0. */
  readonly present: Float64Array;
}

export interface OpenOptions {
  /** It overrides the model's own. */
  readonly goal?: Objective;
  readonly deadline?: number;
}

/** Throws a Declined that names the cell in the way. */
export async function openModel(
  book: Workbook,
  outline: Outline,
  sheet: string,
  { goal, deadline }: OpenOptions = {},
): Promise<SolverModel> {
  const saved = readSavedModel(outline, sheet);
  const compiled = await compile(book, outline, { ...saved, goal: goal ?? saved.goal }, deadline);
  const labels = new Labels(compiled);
  const costCells = costCellsOf(compiled);
  const inCells = compiled.variables.cells.map((cell) => {
    const value = compiled.cells.valueAt(cell);
    return typeof value === "number" ? value : 0;
  });
  const present = Float64Array.from(inCells.concat(compiled.sums.map(({ now }) => now)));
  const shape = recognise(compiled, labels, costCells);
  return { ...compiled, labels, costCells, present, shape, slips: findSlips(compiled, costCells) };
}

/** Whether the model's variables, formulas or limits reach into an area. */
export function touches({ variables, trace, constraints }: SolverModel, area: Area): boolean {
  return (
    variables.blocks.some((block) => meets(block, area)) ||
    trace.reads.some((read) => meets(read.area, area)) ||
    constraints.some(({ left, right }) => meets(left, area) || (right && meets(right, area)))
  );
}
