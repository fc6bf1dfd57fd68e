/**
 * The loop that all starting methods but SSM share. It builds a basic feasible solution of the balanced table.
 *
 * At each step the method's rule picks a cell of the reduced tableau. The cell gets as much as its row and column
 * allow, and exactly one of the two is crossed out: the row, if both run out together. Once a single row or column
 * remains, its cells are filled in order of cost.
 *
 * Invariant: each step crosses out one line, so the rows + columns - 1 chosen cells form a spanning tree, even where
 * some of them ship zero. Each rule names its own source in its `citation`.
 */

import type { BasicSolution, Model } from "../../model";
import type { Picker, PickingMethod, StartingMethod, Transfer } from "../method";
import { ReducedTableau } from "./reduced-tableau";
import { byCost } from "./ranking";
import { spanningTree } from "./spanning";

/** A shipment that is about to be made. `picker` is null in the last line, where no choice is left. */
export interface Move {
  readonly tableau: ReducedTableau;
  readonly picker: Picker | null;
  readonly cell: number;
  readonly quantity: number;
  /** The line that the shipment crosses out, and the cell's other line. */
  readonly line: number;
  readonly survivor: number;
}

/** Sees each step of a method before it is made. */
export interface Observer {
  ship(move: Move): void;
  transfer(transfer: Transfer): void;
}

/**
 * Returns the method's plan, which may ship on closed routes.
 * @throws Unfinished
 */
export function runMethod(model: Model, method: StartingMethod, observer?: Observer): BasicSolution {
  if ("picker" in method) return pickCells(model, method, observer);
  const tableau = new ReducedTableau(model, byCost(model));
  return spanningTree(model, method.allocate(tableau, observer?.transfer.bind(observer)));
}

function pickCells(model: Model, method: PickingMethod, observer?: Observer): BasicSolution {
  const tableau = new ReducedTableau(model, (method.ranking ?? byCost)(model));
  const { left } = tableau;
  const cells = new Int32Array(model.rows + model.columns - 1);
  const quantities = new Float64Array(cells.length);
  let step = 0;

  function ship(picker: Picker | null, line: number, survivor: number, quantity: number): void {
    const cell = tableau.cell(line, survivor);
    observer?.ship({ tableau, picker, cell, quantity, line, survivor });
    cells[step] = cell;
    quantities[step++] = quantity;
    tableau.ship(line, survivor, quantity);
  }

  const picker = tableau.open ? method.picker(tableau) : null;
  while (picker) {
    const cell = picker.pick();
    const row = tableau.rowOf(cell);
    const column = tableau.columnOf(cell);
    const line = left[row] - left[column] <= model.quantityTolerance ? row : column;
    const survivor = row + column - line;
    ship(picker, line, survivor, Math.min(left[row], left[column]));
    if (!tableau.open) break;
    picker.crossed?.(line);
    picker.reduced?.(survivor);
  }

  const last = (tableau.activeRows.count === 1 ? tableau.activeRows : tableau.activeColumns).firstRemaining();
  for (const other of inOrderOfCost(tableau, last)) ship(null, other, last, left[other]);
  return { cells, quantities };
}

function inOrderOfCost(tableau: ReducedTableau, line: number): Int32Array {
  const { keys } = tableau.ranking;
  const others = tableau.crossingLines(line);
  return others
    .remaining()
    .slice(0, others.count)
    .sort((a, b) => keys[tableau.cell(line, a)] - keys[tableau.cell(line, b)] || a - b);
}
