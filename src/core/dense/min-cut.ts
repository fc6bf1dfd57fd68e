/**
 * Explains an infeasible problem by a minimum cut. The tree carries a maximum flow, so the nodes that the unsatisfied
 * ones can reach in its residual graph form a group that needs more than can cross the cut to it.
 */

import { ProblemError } from "../errors";
import type { LimitTable, Model } from "../model";
import { explainInfeasibility, type Infeasibility, type LimitedRoute } from "../model/infeasibility";
import { toQuantity } from "../model/unscale";
import { excessAt, flowOn, isFree, type State } from "./flows";
import { capacityOf } from "./kernel/dense-problem";
import { afterMinimums } from "./layout";

type Finding = Omit<Infeasibility, "shortfall">;

/** @throws ProblemError "infeasible" if the minimums of one line alone are more than it has or needs. */
export function checkMinimums(model: Model): void {
  const { minimums: table, columns } = model;
  if (!table) return;
  const left = afterMinimums(model);
  // The smaller side is checked first. The larger may hold a huge quantity that was capped, and must not be quoted.
  for (const side of model.dummy === "row" ? (["supply", "demand"] as const) : (["demand", "supply"] as const)) {
    const line = left[side].findIndex((quantity) => quantity < -model.quantityTolerance);
    if (line < 0) continue;
    const [sources, destinations] = side === "supply" ? [[line], []] : [[], [line]];
    const cells =
      side === "supply"
        ? indices(columns).map((column) => line * columns + column)
        : indices(model.rows).map((row) => row * columns + line);
    const minimums = cells.filter((cell) => table[cell] > 0).map((cell) => limitedRoute(model, table, cell));
    const available = model[side][line];
    const needed = available - left[side][line];
    throw infeasible(model, { kind: "minimums", sources, destinations, capacities: [], minimums, needed, available });
  }
}

/** Returns the error for a tree that leaves something unshipped. */
export function explainCut(state: State): ProblemError {
  const { model, problem, transposed } = state;
  // The "needy" side is the one that must be shipped in full. A dummy reaches every line, so it is never in the cut.
  const kind = model.dummy === "row" ? "supply" : "demand";
  const inCut = residualReach(state, (kind === "supply") !== transposed);
  const [ofColumns, ofRows] = [inCut.subarray(0, problem.columns), inCut.subarray(problem.columns)];
  const [sourceIn, destinationIn] = transposed ? [ofColumns, ofRows] : [ofRows, ofColumns];
  const sources = indices(model.sources).filter((source) => sourceIn[source]);
  const destinations = indices(model.destinations).filter((destination) => destinationIn[destination]);
  const supply = sources.reduce((total, source) => total + model.supply[source], 0);
  const demand = destinations.reduce((total, destination) => total + model.demand[destination], 0);

  const capacities: LimitedRoute[] = [];
  const minimums: LimitedRoute[] = [];
  let available = kind === "demand" ? supply : demand;
  for (let source = 0; source < model.sources; source++) {
    for (let destination = 0; destination < model.destinations; destination++) {
      const cell = source * model.columns + destination;
      if (sourceIn[source] === destinationIn[destination] || model.costs[cell] === model.closed) continue;
      const servesNeedy = kind === "demand" ? destinationIn[destination] : sourceIn[source];
      if (servesNeedy && model.capacities) {
        available += model.capacities[cell];
        capacities.push(limitedRoute(model, model.capacities, cell));
      } else if (!servesNeedy && model.minimums && model.minimums[cell] > 0) {
        available -= model.minimums[cell];
        minimums.push(limitedRoute(model, model.minimums, cell));
      }
    }
  }
  const needed = kind === "demand" ? demand : supply;
  return infeasible(model, { kind, sources, destinations, capacities, minimums, needed, available });
}

/**
 * Marks the nodes on the needy side of the cut, by a breadth-first search of the residual graph. It starts from the
 * needy lines that are left short, adds every line that could give one of them more, then every needy line that such a
 * line serves instead, and so on.
 */
function residualReach(state: State, rowsAreNeedy: boolean): Uint8Array {
  const { problem, tree } = state;
  const { columns } = problem;
  const isNeedy = (node: number): boolean => node >= columns === rowsAreNeedy;
  const queue = indices(tree.root).filter((node) => (rowsAreNeedy ? 1 : -1) * excessAt(state, node) > 0);
  const inCut = new Uint8Array(tree.root);
  for (const node of queue) inCut[node] = 1;
  for (const node of queue) {
    const isColumn = node < columns;
    for (let far = isColumn ? columns : 0, end = isColumn ? tree.root : columns; far < end; far++) {
      const row = Math.max(node, far) - columns;
      const column = Math.min(node, far);
      if (inCut[far] || !isFree(state, row, column)) continue;
      const flow = flowOn(state, row, column);
      if (isNeedy(node) ? flow < capacityOf(problem, row, column) : flow > 0) {
        inCut[far] = 1;
        queue.push(far);
      }
    }
  }
  return inCut;
}

function infeasible(model: Model, finding: Finding): ProblemError {
  const [needed, available, shortfall] = [finding.needed, finding.available, finding.needed - finding.available].map(
    (quantity) => toQuantity(model, quantity),
  );
  const infeasibility = { ...finding, needed, available, shortfall };
  return new ProblemError("infeasible", explainInfeasibility(infeasibility), { infeasibility });
}

function limitedRoute(model: Model, limits: LimitTable, cell: number): LimitedRoute {
  const source = Math.floor(cell / model.columns);
  return { source, destination: cell % model.columns, limit: toQuantity(model, limits[cell]) };
}

function indices(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
