/** Ranges that stop one line short of a block of variables. */

import { type Area, boxName, cellCount } from "../../cells/sheet/area";
import { cellOf, contains } from "../cells";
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

/** The objective prices all of a block but a line at its edge, and there are costs for that line too. */
function shortObjective(
  { saved, variables, model, cells }: Compiled,
  costCells: readonly (Area | undefined)[],
): Slip[] {
  return variables.blocks.flatMap((block) =>
    (["row", "column"] as const).flatMap((axis) => {
      const variablesIn = (line: number): number[] => {
        const area = lineOf(block, axis, line);
        return Array.from({ length: cellCount(area) }, (_, index) => variables.at(cellOf(area, index)));
      };
      const end = missingEnd(lengthOf(block, axis), (line) =>
        variablesIn(line).every((own) => !costCells[own] && model.costs[own] === 0),
      );
      if (end === undefined) return [];
      const step = end === 0 ? -1 : 1;
      const hasCost = (cell?: Area): boolean => {
        const value = cell && cells.valueAt(cell, axis === "row" ? step : 0, axis === "row" ? 0 : step);
        return typeof value === "number" && value !== 0;
      };
      if (!variablesIn(end - step).every((own) => hasCost(costCells[own]))) return [];
      return slipOn(
        [saved.objective!],
        `leaves out the variable cells ${boxName(lineOf(block, axis, end))}, which then cost nothing. Extend its ranges.`,
      );
    }),
  );
}

/** Among the totals of a matrix's lines: those that miss the cell at one end, and a line at the edge that has none. */
function shortTotals({ variables, model, constraints }: Compiled, number: number, axis: Axis): Slip[] {
  const block = variables.blocks[number];
  const along: Axis = axis === "row" ? "column" : "row";
  const [lines, length] = [lengthOf(block, axis), lengthOf(block, along)];
  const totals = new Map<number, { left: Area; covered: Set<number> }>();
  const rowsOf = new Int32Array(variables.cells.length);
  for (const variable of model.entryVariable) rowsOf[variable]++;
  for (const { row, left } of constraints) {
    if (row === undefined) continue;
    const entries = [...model.entryVariable.subarray(model.rowStart[row], model.rowStart[row + 1])];
    const own = entries.map((variable) => variables.cells[variable]).filter((cell) => contains(block, cell));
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
    return cell && model.upper[variables.at(cell)] > 0 ? { left, cell } : [];
  });
  const bare = missingEnd(lines, (line) => !totals.has(line));
  const bareLine = bare === undefined ? undefined : lineOf(block, axis, bare);
  // A line may be limited by a constraint of another form.
  const isBare = bareLine && rowsOf[variables.at(bareLine)] < rowsOf[variables.at(lineOf(block, axis, 1))];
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
