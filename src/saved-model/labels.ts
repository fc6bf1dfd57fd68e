/** The names that the sheet gives to the variables and the constraints: the texts beside and above their cells. */

import { type Area, cellCount, cellName } from "../cells/sheet/area";
import type { Cell } from "../cells/sheet/grid";
import { mentions, saysOnly } from "../cells/values/words";
import { type Cells } from "./cells";
import type { Compiled, Constraint, ConstraintRange } from "./compile";

/** A row of labels or a column of them, with a text for each line of what it labels. */
export interface LabelLine {
  readonly area: Area;
  readonly heading: string;
  readonly names: readonly string[];
}

export interface BlockLabels {
  /** A list may have several, such as from and to. They are in the sheet's order. */
  readonly rows: readonly LabelLine[];
  readonly columns: readonly LabelLine[];
}

/** How many lines away labels are looked for. An unheaded plan may lie below the costs, and share their headings. */
const REACH = 60;
/** A line is judged by this many of its cells. */
const SAMPLE = 200;
const MOST_LINES = 3;

const isName = (cell: Cell): boolean => typeof cell === "string" && /[\p{L}\p{N}]/u.test(cell);
const textOf = (cell: Cell): string => (isName(cell) || typeof cell === "number" ? String(cell).trim() : "");

type Side = "left" | "above";

/** The line of cells at a distance from an area's left or top edge. */
function lineAt(area: Area, side: Side, distance: number): Area {
  return side === "left"
    ? { ...area, column: area.column - distance, columns: 1 }
    : { ...area, row: area.row - distance, rows: 1 };
}

function valuesOf(cells: Cells, line: Area, most = Infinity): Cell[] {
  const length = Math.min(most, cellCount(line));
  return Array.from({ length }, (_, at) => (line.rows > 1 ? cells.valueAt(line, at, 0) : cells.valueAt(line, 0, at)));
}

function headingOf(cells: Cells, line: Area, side: Side): string {
  const cell = side === "left" ? cells.valueAt(line, -1, 0) : cells.valueAt(line, 0, -1);
  return isName(cell) ? textOf(cell) : "";
}

/** A name that is written once for a run of lines, as in merged cells, goes to each of them. */
function labelLine(cells: Cells, area: Area, side: Side): LabelLine {
  let last = "";
  const names = valuesOf(cells, area).map(
    (cell) => (last = (typeof cell === "string" ? cell.trim() : textOf(cell)) || last),
  );
  return { area, heading: headingOf(cells, area, side), names };
}

/** Texts are labels. So are whole numbers that count up one by one, or that are headed as places. */
function holdsLabels(cells: Cells, line: Area, side: Side, isAdjacent: boolean): boolean {
  const values = valuesOf(cells, line, SAMPLE);
  if (values.filter(isName).length * 2 > values.length) return true;
  if (!isAdjacent || values.length < 2 || !values.every((value) => isName(value) || Number.isInteger(value)))
    return false;
  const [first, heading] = [values[0] === 0 ? 0 : 1, headingOf(cells, line, side)];
  const counts = values.every((value, at) => isName(value) || value === first + at);
  return counts || (heading !== "" && saysOnly(heading, "place", "source", "destination"));
}

/** The nearest line of labels, with those just beyond it for as long as its names repeat. */
function labelsOf(cells: Cells, area: Area, side: Side): LabelLine[] {
  const farthest = Math.min(REACH, side === "left" ? area.column : area.row);
  for (let distance = 1; distance <= farthest; distance++) {
    if (!holdsLabels(cells, lineAt(area, side, distance), side, distance === 1)) continue;
    const lines = [labelLine(cells, lineAt(area, side, distance), side)];
    while (lines.length < MOST_LINES && ++distance <= farthest) {
      const next = lineAt(area, side, distance);
      const names = lines[0].names.map((_, at) => namesAt(lines, at).join("\n"));
      const isWanted = new Set(names).size < names.length || mentions(lines[0].heading, "destination");
      const [first] = valuesOf(cells, next, 1);
      const isFromTo = mentions(headingOf(cells, next, side), "source", "place") && typeof first === "number";
      if (!isWanted || !(isName(first) || isFromTo)) break;
      lines.unshift(labelLine(cells, next, side));
    }
    return lines;
  }
  return [];
}

export const namesAt = (lines: readonly LabelLine[], at: number): string[] =>
  lines.map(({ names }) => names[at]).filter(Boolean);

export class Labels {
  readonly blocks: readonly BlockLabels[];
  private readonly ranges = new Map<ConstraintRange, BlockLabels>();

  constructor(private readonly compiled: Compiled) {
    const { cells, variables } = compiled;
    this.blocks = variables.blocks.map((block) => ({
      rows: this.matchedColumns(block) ?? labelsOf(cells, block, "left"),
      columns: labelsOf(cells, block, "above"),
    }));
  }

  /** The labels of a variable's row and then of its column. A single line's own heading is left out. */
  partsOf(variable: number): string[] {
    const { cells, blocks, blockOf } = this.compiled.variables;
    const [cell, block, { rows, columns }] = [
      cells[variable],
      blocks[blockOf[variable]],
      this.blocks[blockOf[variable]],
    ];
    return [
      ...(block.rows > 1 || block.columns === 1 ? namesAt(rows, cell.row - block.row) : []),
      ...(block.columns > 1 ? namesAt(columns, cell.column - block.column) : []),
    ];
  }

  /** `C5 (Leeds, York)`. */
  variable(variable: number): string {
    const { row, column } = this.compiled.variables.cells[variable];
    const parts = this.partsOf(variable);
    return cellName(row, column) + (parts.length > 0 ? ` (${parts.join(", ")})` : "");
  }

  /** Empty where the sheet has no label for it. */
  constraint(constraint: Constraint): string {
    if (constraint.bound) return this.partsOf(constraint.bound.variable).join(", ");
    return this.lineOfBlock(constraint) || this.beside(constraint);
  }

  /** In a list, the columns that SUMIF matches against are the variables' labels, even where they are numbers. */
  private matchedColumns(block: Area): LabelLine[] | undefined {
    const { cells, trace } = this.compiled;
    const columns = new Map<number, Area>();
    for (const { kind, areas } of block.columns === 1 ? trace.pairings : []) {
      const [summed, matched] = areas;
      const isLevel = summed.row === matched.row && matched.sheet === block.sheet && matched.columns === 1;
      if (
        kind === "match" &&
        isLevel &&
        summed.sheet === block.sheet &&
        summed.column === block.column &&
        matched.column !== block.column
      ) {
        columns.set(matched.column, { ...block, column: matched.column });
      }
    }
    const sorted = [...columns.values()].sort((a, b) => a.column - b.column).slice(0, MOST_LINES);
    return sorted.length > 1 ? sorted.map((area) => labelLine(cells, area, "left")) : undefined;
  }

  /** The label of the one row or column of a matrix of variables that a constraint adds up. */
  private lineOfBlock({ row }: Constraint): string {
    const { model, variables } = this.compiled;
    if (row === undefined) return "";
    const entries = model.entryVariable.subarray(model.rowStart[row], model.rowStart[row + 1]);
    if (entries.at(-1)! >= variables.cells.length) return "";
    const [first, number] = [variables.cells[entries[0]], variables.blockOf[entries[0]]];
    const block = variables.blocks[number];
    if (block.rows === 1 || block.columns === 1 || entries.length === 1) return "";
    const shares = (axis: "row" | "column"): boolean =>
      entries.every(
        (variable) => variables.blockOf[variable] === number && variables.cells[variable][axis] === first[axis],
      );
    const { rows, columns } = this.blocks[number];
    const names = shares("row")
      ? namesAt(rows, first.row - block.row)
      : shares("column")
        ? namesAt(columns, first.column - block.column)
        : [];
    return names.join(", ");
  }

  private beside({ range, left }: Constraint): string {
    const { cells } = this.compiled;
    const area = range.left;
    const labels = this.ranges.get(range) ?? {
      rows: area.rows > 1 || area.columns === 1 ? labelsOf(cells, area, "left") : [],
      columns: area.columns > 1 ? labelsOf(cells, area, "above") : [],
    };
    this.ranges.set(range, labels);
    return [...namesAt(labels.rows, left.row - area.row), ...namesAt(labels.columns, left.column - area.column)].join(
      ", ",
    );
  }
}
