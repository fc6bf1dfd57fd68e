/**
 * Shadow prices and their ranges: what one unit more or less of each supply and demand does to the total, and for how
 * many units that rate holds.
 *
 * More supply or less demand leaves a unit over at that line, which must travel to the dummy. Less supply or more
 * demand needs a unit to travel from the dummy. The shadow price is the cost of the shortest such path in the residual
 * graph, and its range is the maximum flow over all of the shortest paths together. Unlike the duals of a basis, these
 * are right for a degenerate optimum too.
 *
 * A balanced table has no dummy. There a unit over may stay at any source, and a missing unit may be withheld from any
 * destination.
 */

import type { Model } from "../model";
import { toQuantity } from "../model/unscale";
import type { Distances } from "./distances";
import type { Edges } from "./dinic";
import { dijkstra } from "./graph";
import type { Components } from "./components";
import { cheapestPaths, type Direction, maxFlowsToSink } from "./flows-to-sink";
import { isNoise } from "./residual-graph";
import { rowOf, type TableResidual } from "./table-residual";
import { costOf } from "./cost-ranging";

export interface Margin {
  /** The change in the total for each unit more. Infinite if any more would leave no plan. */
  readonly more: number;
  /** The quantity up to which that holds. */
  readonly upTo: number;
  /** The change in the total for each unit less. Infinite if any less would leave no plan, or there is none to take. */
  readonly less: number;
  readonly downTo: number;
}

export interface Margins {
  readonly supply: Margin[];
  readonly demand: Margin[];
  readonly exact: boolean;
}

/** For each node, the shadow price in one direction, and the number of units for which it holds. */
interface Effects {
  readonly prices: Float64Array;
  readonly maxFlows: Float64Array;
  readonly exact: boolean;
}

export function marginsOf(
  residual: TableResidual,
  components: Components,
  distances: Distances,
  budget: number,
): Margins {
  const { model } = residual;
  const effects = (direction: Direction, unlimited: boolean): Effects => {
    const weights = weightsOf(residual, components, distances, direction);
    const prices = weights.map((weight, node) =>
      costOf(residual, weight - direction * residual.potentials[node], weight),
    );
    const edges = pathsToDummy(residual, weights, direction, unlimited);
    return { prices, ...maxFlowsToSink(edges, weights.length + 1, dummyOf(model) ?? weights.length, budget) };
  };
  const [over, lacking] = [effects(1, false), effects(-1, false)];
  // If the model capped a huge quantity, the other side's ranges must not stop at that artificial cap.
  const growing = model.untrimmed && effects(model.dummy === "column" ? -1 : 1, true);
  const side = (quantities: Float64Array, count: number, first: number, more: Effects, less: Effects): Margin[] =>
    Array.from({ length: count }, (_, line) => {
      const left = quantities[line] - less.maxFlows[first + line];
      return {
        more: more.prices[first + line],
        upTo: toQuantity(model, quantities[line] + more.maxFlows[first + line]),
        less: less.prices[first + line],
        downTo: left > model.quantityTolerance ? toQuantity(model, left) : 0,
      };
    });
  return {
    supply: side(model.supply, model.sources, 0, (model.dummy === "row" && growing) || over, lacking),
    demand: side(model.demand, model.destinations, model.rows, (model.dummy === "column" && growing) || lacking, over),
    exact: over.exact && lacking.exact && (growing?.exact ?? true),
  };
}

function dummyOf({ dummy, rows, columns }: Model): number | null {
  return dummy && (dummy === "row" ? rows - 1 : rows + columns - 1);
}

/** Returns the nodes at which a unit may be left over, or withheld. */
function endsOf(model: Model, direction: Direction): number[] {
  const dummy = dummyOf(model);
  if (dummy !== null) return [dummy];
  const [first, length] = direction === 1 ? [0, model.rows] : [model.rows, model.columns];
  return Array.from({ length }, (_, line) => first + line);
}

/** Returns each node's distance to the nearest such end (or from it), with that end's potential included. */
function weightsOf(
  residual: TableResidual,
  components: Components,
  distances: Distances,
  direction: Direction,
): Float64Array {
  const { componentOf } = components;
  const weights = new Float64Array(components.count).fill(Infinity);
  for (const end of endsOf(residual.model, direction)) {
    weights[componentOf[end]] = Math.min(weights[componentOf[end]], direction * residual.potentials[end]);
  }
  dijkstra(direction === 1 ? distances.backward : distances.forward, weights);
  return Float64Array.from(componentOf, (component) => weights[component]);
}

/** The arcs of the shortest paths to the dummy. If there is no dummy, an extra node takes its place. */
function pathsToDummy(residual: TableResidual, weights: Float64Array, direction: Direction, unlimited: boolean): Edges {
  const { model, potentials } = residual;
  const edges = cheapestPaths(residual, weights, direction, (cell) => unlimited && isVastLeftover(model, cell));
  for (const end of model.dummy ? [] : endsOf(model, direction)) {
    const excess = direction * potentials[end] - weights[end];
    if (isNoise(residual, excess, weights[end])) edges.add(end, weights.length, Infinity, 0);
  }
  return edges;
}

function isVastLeftover(model: Model, cell: number): boolean {
  const row = rowOf(model, cell);
  const column = cell % model.columns;
  const { sources, destinations, supply, demand, untrimmed } = model;
  if (!untrimmed || (row < sources && column < destinations)) return false;
  const [line, held] = row < sources ? [row, supply[row]] : [column, demand[column]];
  return untrimmed[line] > toQuantity(model, held + 1);
}
