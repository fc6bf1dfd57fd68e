/** A recognised table beside the reading of the same cells as a table. */

import type { Problem } from "../../core/problem";
import type { Table } from "../../input/labelled";
import type { Shape } from "./recognise";

type TableShape = Extract<Shape, { kind: "table" }>;
type Matrix = Problem["costs"];

const isClose = (a: number | null, b: number | null): boolean =>
  a === b || (a !== null && b !== null && Math.abs(a - b) <= 1e-12 * Math.abs(a));

const isSameLine = (a: Matrix[number], b: Matrix[number]): boolean =>
  a.length === b.length && Array.from(a).every((value, at) => isClose(value, b[at]));

function isSameProblem(a: Problem, b: Problem): boolean {
  return (
    isSameLine(a.supply, b.supply) &&
    isSameLine(a.demand, b.demand) &&
    a.costs.every((row, at) => isSameLine(row, b.costs[at]))
  );
}

const hasLimits = ({ capacities, minimums }: Problem): boolean => capacities !== undefined || minimums !== undefined;

/** Whether a model and a reading of its cells are one problem in every respect, so that one solve serves for both. */
export function isIdentical(shape: Shape, { problem }: Table): boolean {
  if (shape.kind !== "table" || hasLimits(problem) || hasLimits(shape.table.problem)) return false;
  return shape.table.problem.objective === (problem.objective ?? "min") && isSameProblem(shape.table.problem, problem);
}

/** Supply and demand play the same part in the problem, so the optimum stays the same. */
function transposed({ table, variableOfRoute }: TableShape): TableShape {
  const { problem, sources, destinations, ranges } = table;
  const turn = (matrix: Matrix): Matrix => destinations.map((_, column) => matrix.map((row) => row[column]));
  const { costs, supply, demand, capacities, minimums } = problem;
  return {
    kind: "table",
    variableOfRoute: variableOfRoute.map(
      (_, route) =>
        variableOfRoute[(route % sources.length) * destinations.length + Math.floor(route / sources.length)],
    ),
    table: {
      ...table,
      problem: {
        ...problem,
        costs: turn(costs),
        supply: demand,
        demand: supply,
        capacities: capacities && turn(capacities),
        minimums: minimums && turn(minimums),
      },
      sources: destinations,
      destinations: sources,
      sourcesInColumns: !table.sourcesInColumns,
      ranges: { ...ranges, supply: ranges.demand, demand: ranges.supply },
    },
  };
}

/** Where the two are one problem, the reading's sides, names and number formats are taken over. */
export function alignedWith(shape: Shape, read: Table): Shape {
  if (shape.kind !== "table") return shape;
  const isSame = ({ table }: TableShape): boolean => isSameProblem(table.problem, read.problem);
  const own = isSame(shape) ? shape : transposed(shape);
  if (!isSame(own)) return shape;
  // A side that the reading found no labels for is numbered S1, S2 or D1, D2, and the model's own names are better.
  const namesOf = (side: "sources" | "destinations", letter: string): readonly string[] =>
    read[side].every((name, at) => name === `${letter}${at + 1}`) ? own.table[side] : read[side];
  const sources = namesOf("sources", "S");
  const destinations = namesOf("destinations", "D");
  return { ...own, table: { ...read, labelled: true, sources, destinations, problem: own.table.problem, notices: [] } };
}
