/** Ranges that stop one line short of a block of variables. */

import { type Area, boxName, cellCount, contains } from "../../cells/sheet/area";
import { cellOf } from "../cells";
import type { Compiled } from "../compile";
import { type Slip, slipOn } from "./slip";

type Axis = "row" | "column";

const lengthOf = (area: Area, axis: Axis): number => (axis === "row" ? area.rows : area.columns);

function lineOf(block: Area, axis: Axis, line: number): Area {
  return axis === "row"
    ? { ...block, row: block.row + line, rows: 1 }
    : { ...block, column: block.column + line, columns: 1 };
}

/** The one line at either end of a block that `lacks`, where none of the others does. */
function missingEnd(count: number, lacks: (line: number) => boolean): number | undefined {
  const missing = Array.from({ length: count }, (_, line) => line).filter(lacks);
  return count > 2 && missing.length === 1 && (missing[0] === 0 || missing[0] === count - 1) ? missing[0] : undefined;
}

const variablesIn = ({ variables }: Compiled, area: Area): number[] =>
  Array.from({ length: cellCount(area) }, (_, index) => variables.at(cellOf(area, index)));

/** Whether a line holds binary cells, such as "Open", in a block that also holds quantities. It then has no total. */
function isSwitches(compiled: Compiled, line: Area): boolean {
  const { model, variables } = compiled;
  const isBinary = (variable: number): boolean => model.upper[variable] === 1;
  const own = variablesIn(compiled, line);
  return own.every(isBinary) && !variablesIn(compiled, variables.blocks[variables.blockOf[own[0]]]).every(isBinary);
}

/** Whether a constraint fixes the sum of just these variables. */
function hasFixedTotal({ model }: Compiled, own: readonly number[]): boolean {
  const { rowStart, entryVariable, rowUpper } = model;
  return model.rowLower.some(
    (lower, row) =>
      lower === rowUpper[row] && `${entryVariable.subarray(rowStart[row], rowStart[row + 1])}` === `${own}`,
  );
}

/** The objective prices all of a block but a line at its edge, and there are costs for that line too. */
function shortObjective(compiled: Compiled, costCells: readonly (Area | undefined)[]): Slip[] {
  const { saved, variables, model, cells } = compiled;
  return variables.blocks.flatMap((block) =>
    (["row", "column"] as const).flatMap((axis) => {
      const inLine = (line: number): number[] => variablesIn(compiled, lineOf(block, axis, line));
      const end = missingEnd(lengthOf(block, axis), (line) =>
        inLine(line).every((own) => !costCells[own] && model.costs[own] === 0),
      );
      if (end === undefined || isSwitches(compiled, lineOf(block, axis, end))) return [];
      const step = end === 0 ? -1 : 1;
      const costs = inLine(end - step).map(
        (own) => costCells[own] && cells.valueAt(costCells[own], axis === "row" ? step : 0, axis === "row" ? 0 : step),
      );
      if (!costs.every((cost) => typeof cost === "number" && cost !== 0)) return [];
      const line = boxName(lineOf(block, axis, end));
      // A dummy has one cost all along its line and a fixed total, so it adds the same to every plan.
      const isDummy = costs.length > 1 && new Set(costs).size === 1 && hasFixedTotal(compiled, inLine(end));
      return isDummy
        ? slipOn(
            [saved.objective!],
            `leaves out the variable cells ${line}, as is right for a dummy. If they are real, extend its ranges.`,
            false,
          )
        : slipOn(
            [saved.objective!],
            `leaves out the variable cells ${line}, which then cost nothing. Extend its ranges.`,
          );
    }),
  );
}

/** Among the totals of a matrix's lines: those that miss the cell at one end, and a line at the edge that has none. */
function shortTotals(compiled: Compiled, number: number, axis: Axis): Slip[] {
  const { variables, model, constraints } = compiled;
  const block = variables.blocks[number];
  const along: Axis = axis === "row" ? "column" : "row";
  const [lines, length] = [lengthOf(block, axis), lengthOf(block, along)];
  const totals = new Map<number, { left: Area; covered: Set<number> }>();
  const rowsOf = new Int32Array(variables.cells.length);
  for (const variable of model.entryVariable) rowsOf[variable]++;
  for (const { row, left } of constraints) {
    if (row === undefined) continue;
    const entries = [...model.entryVariable.subarray(model.rowStart[row], model.rowStart[row + 1])];
    const own = entries.flatMap((variable) => variables.cells[variable] ?? []).filter((cell) => contains(block, cell));
    if (own.length < 2 || own.some((cell) => cell[axis] !== own[0][axis])) continue;
    const line = own[0][axis] - block[axis];
    const total = totals.get(line) ?? { left, covered: new Set() };
    for (const cell of own) total.covered.add(cell[along] - block[along]);
    totals.set(line, total);
  }

  const short = [...totals].flatMap(([line, { left, covered }]) => {
    const end = missingEnd(length, (at) => !covered.has(at));
    const cell =
      end === undefined || (end === line && lines === length) ? undefined : cellOf(lineOf(block, axis, line), end);
    const isOpen = cell && model.upper[variables.at(cell)] > 0 && !isSwitches(compiled, lineOf(block, along, end!));
    return isOpen ? { left, cell } : [];
  });
  const bare = missingEnd(lines, (line) => !totals.has(line));
  const bareLine = bare === undefined ? undefined : lineOf(block, axis, bare);
  // A line may be limited by a constraint of another form.
  const isBare =
    bareLine &&
    !isSwitches(compiled, bareLine) &&
    rowsOf[variables.at(bareLine)] < rowsOf[variables.at(lineOf(block, axis, 1))];
  return [
    ...slipOn(
      short.map(({ left }) => left),
      short[0] && `adds up a line of variable cells but leaves out ${boxName(short[0].cell)}. Extend its range.`,
    ),
    ...slipOn(
      isBare ? [bareLine] : [],
      `has no constraint on its total, though every other ${axis} of its block has. Check the constraint's range in Solver.`,
    ),
  ];
}

/** The totals are looked at once for each matrix, so a model of very many is left alone. */
const MOST_MATRICES = 20;

export function shortRanges(compiled: Compiled, costCells: readonly (Area | undefined)[]): Slip[] {
  const { blocks } = compiled.variables;
  const matrices = [...blocks.keys()].filter((number) => blocks[number].rows > 1 && blocks[number].columns > 1);
  return [
    ...shortObjective(compiled, costCells),
    ...matrices
      .slice(0, MOST_MATRICES)
      .flatMap((number) => [...shortTotals(compiled, number, "row"), ...shortTotals(compiled, number, "column")]),
  ];
}
