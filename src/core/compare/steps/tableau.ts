/** Builds the tableau that is shown for each kind of step. */

import { rimQuantities, type ReducedTableau } from "../../methods/tableau/reduced-tableau";
import { costAt } from "../../methods/tableau/ranking";
import type { Move } from "../../methods/tableau/run";
import type { BasicSolution, Model } from "../../model";
import { toCost } from "../../model/unscale";
import type { Shipment } from "../../problem";
import type { Basis, Loop } from "../modi/basis";
import { cheapestCellOf, leadingLines } from "./leaders";
import type { BalancedTable, LineState, Tableau } from "./types";
import { rounded, type Wording } from "./wording";

function byCell<T>({ rows, columns }: Model, value: (cell: number, row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => value(row * columns + column, row, column)),
  );
}

function byLine(model: Model, state: (line: number) => LineState): Pick<Tableau, "rows" | "columns"> {
  const lines = Array.from({ length: model.rows + model.columns }, (_, line) => state(line));
  return { rows: lines.slice(0, model.rows), columns: lines.slice(model.rows) };
}

export function balancedTable(say: Wording, tableau: ReducedTableau): BalancedTable {
  const { model, money, best, worst } = say;
  const shortfall = (line: string): string =>
    model.sign > 0 ? `(cost − ${line}'s ${best})` : `(${line}'s ${best} − profit)`;
  const note = {
    cost: null,
    "dear-dummy": `The method gives the dummy the table's ${worst} ${money}. The totals count it as 0.`,
    opportunity: `The method works on total opportunity costs: ${shortfall("row")} + ${shortfall("column")}. The totals use the original ${money}s.`,
    score: `The method works on its own scores${model.sign > 0 ? "" : ", for which a cost is minus the profit"}. The totals use the original ${money}s.`,
  }[tableau.ranking.kind];
  return {
    supply: Array.from(model.supply, (quantity) => say.quantity(quantity)),
    demand: Array.from(model.demand, (quantity) => say.quantity(quantity)),
    costs: byCell(model, (cell) => say.cost(costAt(model, cell))),
    ranked: note === null ? null : { note, cells: byCell(model, (cell) => say.ranked(tableau, cell)) },
  };
}

export function methodTableau(
  say: Wording,
  { tableau, picker, cell }: Move,
  shipments: Shipment[],
  breaksTiesByCost: boolean,
): Tableau {
  const margin = picker?.margin;
  const leaders = leadingLines(tableau, margin, cell);
  const name = margin?.kind === "penalty" ? "Penalty" : say.model.sign > 0 ? "Largest" : "Least";
  const lines = byLine(say.model, (line) => {
    const crossedOut = tableau.crossedOut[line] === 1;
    const amount = crossedOut ? null : margin?.of(line);
    const figure = !amount ? null : margin?.kind === "penalty" ? say.loss(amount) : say.cost(amount);
    const standing = line === leaders[0] ? "winner" : leaders.includes(line) ? "tied" : undefined;
    return { left: say.quantity(tableau.left[line]), crossedOut, figure, standing };
  });
  return {
    shipments,
    ...lines,
    figureNames: margin ? { rows: name, columns: name } : null,
    reducedCosts: null,
    rivals: (breaksTiesByCost ? leaders.slice(1) : []).map((line) => say.placeOf(cheapestCellOf(tableau, line))),
    loop: [],
  };
}

export function planTableau(say: Wording, { cells, quantities }: BasicSolution): Tableau {
  const whole = rimQuantities(say.model);
  return {
    shipments: Array.from(cells, (cell, index) => ({
      ...say.placeOf(cell),
      quantity: say.quantity(quantities[index]),
    })),
    ...byLine(say.model, (line) => ({ left: say.quantity(whole[line]), crossedOut: false, figure: null })),
    figureNames: null,
    reducedCosts: null,
    rivals: [],
    loop: [],
  };
}

/** Returns a cell's reduced cost, in the user's units and sign. */
export function reducedCost({ model }: Wording, { potentials }: Basis, cell: number, tolerance = 0): number {
  const { costs, rows, columns } = model;
  const reduced = costs[cell] - potentials[rows + (cell % columns)] - potentials[Math.floor(cell / columns)];
  return Math.abs(reduced) <= tolerance ? 0 : rounded(toCost(model, reduced));
}

export function modiTableau(say: Wording, basis: Basis, tolerance: number, loop: Loop | null): Tableau {
  const { model } = say;
  const solution = basis.solution();
  const plan = planTableau(say, solution);
  const states = [...plan.rows, ...plan.columns];
  const potential = (line: number): number =>
    Math.abs(basis.potentials[line]) > tolerance ? basis.potentials[line] : 0;
  return {
    shipments: plan.shipments,
    ...byLine(model, (line) => ({ ...states[line], figure: say.cost({ m: 0, rest: potential(line) }) })),
    figureNames: { rows: "u", columns: "v" },
    reducedCosts: byCell(model, (cell) =>
      model.costs[cell] === model.closed || solution.cells.includes(cell)
        ? null
        : reducedCost(say, basis, cell, tolerance),
    ),
    rivals: [],
    loop: (loop?.cells ?? []).map((cell, at) => ({
      ...say.placeOf(cell),
      sign: at % 2 === 0 ? 1 : -1,
      leaves: cell === loop?.leaving,
    })),
  };
}
