/** The author's slips that show in the model itself, or in its plan. */

import { mentions, termsOf } from "../../cells/values/words";
import { numberText } from "../../core/format";
import { type Area, areaName, boxName, cellCount } from "../../cells/sheet/area";
import { quote } from "../../cells/values/diagnostics";
import { cellOf } from "../cells";
import { type Compiled, type ConstraintRange, isConstant } from "../compile";
import { numberInText } from "../../formula/values";
import type { Labels } from "../labels";
import { rangesOneOff } from "./one-off";
import { shortRanges } from "./short";
import { type Slip, slipOn } from "./slip";

/** More than this many would bury the answer. */
const MOST_SLIPS = 8;

/** For each variable, a constant cell that the objective multiplies it by. One that holds no number comes first. */
export function costCellsOf({ trace, variables, cells }: Compiled): (Area | undefined)[] {
  const found = new Array<Area | undefined>(variables.cells.length).fill(undefined);
  for (const { kind, areas } of trace.pairings.slice(0, trace.objectivePairings)) {
    const plan = areas.find((area) => variables.at(area) >= 0);
    if (kind !== "product" || !plan) continue;
    for (const costs of areas.filter(
      (area) => area !== plan && area.rows === plan.rows && area.columns === plan.columns,
    )) {
      for (let index = 0; index < cellCount(plan); index++) {
        const [variable, cell] = [variables.at(cellOf(plan, index)), cellOf(costs, index)];
        if (variable >= 0 && (!found[variable] || typeof cells.valueAt(cell) !== "number")) found[variable] = cell;
      }
    }
  }
  return found;
}

function idleObjective({ saved: { objective: cell }, objective }: Compiled): Slip[] {
  if (objective.terms.length > 0) return [];
  if (!cell)
    return [
      {
        message: "The model has no objective, so any plan that meets its constraints will do. Set one in Solver.",
        grave: true,
      },
    ];
  return slipOn(
    [cell],
    "is the objective, but it does not depend on the variable cells. Point Solver at the cell with the total.",
  );
}

const isGain = (label: string): boolean => mentions(label, "revenue", "benefit");
const isCost = (label: string): boolean =>
  termsOf(label).some(({ own }) => own.includes("cost") || own.includes("distance"));

/** Solver's dialog starts at Max, which is easily left there. */
export function wrongSense({ saved: { objective: cell, goal }, cells }: Compiled): Slip[] {
  const label =
    cell && [cells.valueAt(cell, 0, -1), cells.valueAt(cell, -1, 0)].find((value) => typeof value === "string");
  if (!cell || !label || typeof goal === "number" || label.toLowerCase().includes(goal)) return [];
  const [meant, other] = goal === "max" ? [isGain, isCost] : [isCost, isGain];
  if (meant(label) || !other(label)) return [];
  return slipOn([cell], `is labelled ${quote(label)}, but the model ${goal}imises it. Check Max and Min in Solver.`);
}

function idleConstraints({ constraints, cells }: Compiled): Slip[] {
  // A range may well take in an empty line or a heading between two parts of a table.
  const idle = constraints.filter(
    (constraint) => isConstant(constraint) && typeof cells.valueAt(constraint.left) === "number",
  );
  const busy = new Set(constraints.filter((constraint) => !isConstant(constraint)).map(({ range }) => range));
  const wholly = constraints.filter(({ range }) => !busy.has(range));
  const found = wholly.length > 0 ? [...new Set([...wholly, ...idle])] : idle;
  const predicate = "is constrained, but does not depend on the variable cells. Check that it holds its formula.";
  return slipOn(
    found.map(({ left }) => left),
    predicate,
    wholly.length > 0,
  );
}

function limitsWithoutNumbers({ constraints, cells }: Compiled): Slip[] {
  const lacking = constraints.flatMap((constraint) => {
    const { right, rightSide, range } = constraint;
    if (!right || rightSide.terms.length > 0 || isConstant(constraint)) return [];
    const value = cells.valueAt(right);
    const isText = typeof value === "string" && Number.isNaN(numberInText(value));
    return isText || (value === null && range.relation === "<=" && !constraint.bound) ? right : [];
  });
  return slipOn(lacking, "is a limit in the model but holds no number, so it counts as 0. Enter the limit.");
}

function formulasInVariables({ variables, cells }: Compiled): Slip[] {
  const sheets = [...new Set(variables.blocks.map(({ sheet }) => sheet))];
  const held = sheets.flatMap((sheet) =>
    cells.sheet(sheet)!.formulas.map(({ row, column }) => ({ sheet, row, column, rows: 1, columns: 1 })),
  );
  const predicate = "is a variable cell but holds a formula, which the model ignores. Check Solver's variable cells.";
  return slipOn(
    held.filter((cell) => variables.at(cell) >= 0),
    predicate,
    false,
  );
}

function sumsOfTheirOwnKeys({ trace, cells }: Compiled): Slip[] {
  const found = trace.pairings.filter(
    ({ kind, formula, areas: [summed, matched] }) =>
      kind === "match" && areaName(summed) === areaName(matched) && typeof cells.valueAt(formula) === "number",
  );
  const predicate =
    found[0] && `adds up ${boxName(found[0].areas[0])}, the range that it searches. Point it at the variable cells.`;
  return slipOn(
    found.map(({ formula }) => formula),
    predicate,
  );
}

/** A variable that one cell of a range adds up twice, where nearly all of the others add up each of theirs once. */
function countedTwice({ constraints, model, variables }: Compiled): Slip[] {
  const ranges = new Map<ConstraintRange, { plain: number; all: number; twice: [cell: Area, variable: number][] }>();
  for (const { range, left, row } of constraints) {
    if (row === undefined || model.entryVariable[model.rowStart[row + 1] - 1] >= variables.cells.length) continue;
    const tally = ranges.get(range) ?? ranges.set(range, { plain: 0, all: 0, twice: [] }).get(range)!;
    const weights = model.entryValue.subarray(model.rowStart[row], model.rowStart[row + 1]).map(Math.abs);
    tally.all++;
    if (weights.every((weight) => weight === 1)) tally.plain++;
    else if (weights.every((weight) => weight === 1 || weight === 2))
      tally.twice.push([left, model.entryVariable[model.rowStart[row] + weights.indexOf(2)]]);
  }
  return [...ranges.values()].flatMap(({ plain, all, twice }) => {
    if (twice.length === 0 || 4 * plain < 3 * all) return [];
    const predicate = `counts ${boxName(variables.cells[twice[0][1]])} twice, unlike the cells beside it. Check the formulas that it adds up.`;
    return slipOn(
      twice.map(([cell]) => cell),
      predicate,
    );
  });
}

function ignoredIntegers({ saved }: Compiled): Slip[] {
  if (!saved.ignoresIntegers || saved.constraints.every((constraint) => "right" in constraint)) return [];
  const message = `Solver's option "Ignore Integer Constraints" is on, so the plan may have fractions. Turn it off for whole numbers.`;
  return [{ message, grave: false }];
}

export function findSlips(compiled: Compiled, costCells: readonly (Area | undefined)[]): Slip[] {
  return [
    ...idleObjective(compiled),
    ...wrongSense(compiled),
    ...idleConstraints(compiled),
    ...rangesOneOff(compiled),
    ...shortRanges(compiled, costCells),
    ...sumsOfTheirOwnKeys(compiled),
    ...countedTwice(compiled),
    ...limitsWithoutNumbers(compiled),
    ...formulasInVariables(compiled),
    ...ignoredIntegers(compiled),
    ...slipOn(compiled.trace.links, "takes its value from another file. The value that it shows now was used.", false),
  ].slice(0, MOST_SLIPS);
}

/** Goods that a plan sends on a route whose cost is blank or a text, which the objective takes as free. */
export function freeRides(
  { model, cells, variables }: Compiled,
  labels: Labels,
  costCells: readonly (Area | undefined)[],
  values: Float64Array,
): Slip[] {
  const free = [...costCells.keys()].filter((variable) => {
    const [cell, parts] = [costCells[variable], values[variable] > 0 && labels.partsOf(variable)];
    if (!cell || !parts || typeof cells.valueAt(cell) === "number") return false;
    // Goods that stay where they are, or that go to a dummy, are free on purpose.
    const isMatrix = variables.blocks[variables.blockOf[variable]].columns > 1;
    return !(isMatrix && parts.length === 2 && parts[0] === parts[1]) && !parts.some((part) => mentions(part, "dummy"));
  });
  if (free.length === 0) return [];
  // Where the objective charges something else, such as production, the blank may be a surcharge that does not apply.
  free.sort((a, b) => Math.abs(model.costs[a]) - Math.abs(model.costs[b]));
  const isFree = model.costs[free[0]] === 0;
  const cost = cells.valueAt(costCells[free[0]]!);
  return slipOn(
    free.map((variable) => costCells[variable]!),
    `is a cost but ${cost === null ? "is blank" : `holds ${quote(String(cost))}`}, so the model sends ${numberText(values[free[0]])} ` +
      `through ${labels.variable(free[0])} ${isFree ? "for nothing" : "without that cost"}. Enter the cost, or constrain that cell to 0.`,
    isFree,
  );
}
