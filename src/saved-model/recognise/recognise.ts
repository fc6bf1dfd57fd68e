/** Tells whether a compiled model is a transportation table or a network, and gives it the sheet's names. */

import type { LinearModel } from "../../core/linear/model";
import type { Network } from "../../core/sparse/network";
import type { Table } from "../../input/labelled";
import { type Area, cellName, span } from "../../cells/sheet/area";
import { mentions } from "../../cells/values/words";
import type { Compiled, Constraint } from "../compile";
import type { Labels } from "../labels";
import { type Graph, type GraphNode, graphOf, reversed } from "./graph";
import { networkOf, tableOf } from "./shipping";

export type Shape =
  /** `variableOfRoute` is by source x destinations + destination, with -1 for a closed route. */
  | { readonly kind: "table"; readonly table: Table; readonly variableOfRoute: Int32Array }
  | { readonly kind: "network"; readonly network: Network; readonly variableOfRoute: Int32Array }
  | { readonly kind: "linear" };

/** Whole amounts and limits give a network a whole optimum, so that integer constraints add nothing. */
function needsSearch({ integer }: LinearModel, { nodes, arcs }: Graph): boolean {
  const isWhole = (end: number): boolean => Number.isInteger(end) || !Number.isFinite(end);
  const ends = [...nodes, ...arcs].flatMap(({ lower, upper }) => [lower, upper]);
  return integer.includes(1) && ![...ends, ...nodes.flatMap(({ mostOut, mostIn }) => [mostOut, mostIn])].every(isWhole);
}

/** Names the nodes, telling apart those that share a label by their cells. */
function distinct(constraints: readonly Constraint[], labels: Labels): string[] {
  const taken = new Set<string>();
  return constraints.map((constraint, index) => {
    const [label, cell] = [labels.constraint(constraint), cellName(constraint.left.row, constraint.left.column)];
    const name = [label, label ? `${label} (${cell})` : cell].find(
      (option) => option && !taken.has(option.toLowerCase()),
    );
    taken.add(name?.toLowerCase() ?? "");
    return name ?? `${cell} (${index + 1})`;
  });
}

/** Above 0 if the graph runs the way that the author meant. Each kind of evidence counts only if those before it tie. */
function direction(
  { nodes, arcs }: Graph,
  constraints: readonly Constraint[],
  { cells }: Compiled,
  labels: Labels,
): number {
  const vote = (sends: (node: GraphNode, index: number) => number): number =>
    nodes.reduce(
      (sum, node, index) => sum + (node.in.length === 0 ? 1 : node.out.length === 0 ? -1 : 0) * sends(node, index),
      0,
    );
  const says = (text: unknown): number =>
    typeof text === "string" ? +mentions(text, "supply", "source") - +mentions(text, "demand", "destination") : 0;
  const names = constraints.map((constraint) => labels.constraint(constraint).toLowerCase());
  const evidence = [
    // An amount that must be reached at least is a demand.
    () => vote((node) => -Number(node.in.length === 0 ? node.upper === Infinity : node.lower === -Infinity)),
    () =>
      vote((_, index) => {
        const { right: area } = constraints[index].range;
        return area ? says(cells.valueAt(area, -1, 0)) + says(cells.valueAt(area, 0, -1)) : 0;
      }),
    // A variable's first label, which is its row's, says where it is from.
    () =>
      arcs.reduce((sum, { variable, from, to }) => {
        const first = labels.partsOf(variable)[0]?.toLowerCase();
        return sum + +(first === names[from]) - +(first === names[to]);
      }, 0),
    () => vote((node) => Number(node.in.length === 0 ? node.lower <= 0 : node.upper >= 0)),
    () => vote((_, index) => Number(constraints[index].range.left.rows > 1)),
  ];
  return evidence.reduce((found, weigh) => found || weigh(), 0);
}

function around(areas: readonly (Area | undefined)[]): Area | undefined {
  const known = areas.filter((area) => area !== undefined);
  return known.length > 0 ? known.filter(({ sheet }) => sheet === known[0].sheet).reduce(span) : undefined;
}

/** `costCells` holds, for each variable, a cell that the objective multiplies it by. */
export function recognise(compiled: Compiled, labels: Labels, costCells: readonly (Area | undefined)[]): Shape {
  const { model, saved, variables } = compiled;
  const found =
    model.constant === 0 && compiled.sums.length === 0 && model.costs.some(Boolean) ? graphOf(model) : undefined;
  if (!found || needsSearch(model, found)) return { kind: "linear" };
  const ofRow = compiled.constraints.filter(({ row }) => row !== undefined);
  const constraints = found.nodes.map(({ row }) => ofRow[row]);
  const graph = direction(found, constraints, compiled, labels) >= 0 ? found : reversed(found);

  const table = tableOf(graph, model.sense, (node) => constraints[node].left);
  if (table) {
    const [sources, destinations] = [table.sources, table.destinations].map((side) =>
      side.map((node) => constraints[node]),
    );
    const amounts = (side: readonly Constraint[]): Area =>
      around(side.map(({ left, right, rightSide }) => (right && rightSide.terms.length === 0 ? right : left)))!;
    const [first, second] = graph.nodes[table.sources[0]].out.map((variable) => variables.cells[variable]);
    const isMatrix = variables.blocks.every(({ rows, columns }) => rows > 1 && columns > 1);
    return {
      kind: "table",
      variableOfRoute: table.variableOfRoute,
      table: {
        problem: table.problem,
        sources: distinct(sources, labels),
        destinations: distinct(destinations, labels),
        layout: "matrix",
        sourcesInColumns: isMatrix && first.column === second?.column,
        labelled: true,
        notices: [],
        ranges: {
          costs: around(costCells) ?? saved.objective!,
          supply: amounts(sources),
          demand: amounts(destinations),
        },
        formats: { cost: "General", quantity: "General" },
      },
    };
  }
  const network = networkOf(graph, model.sense, distinct(constraints, labels));
  if (!network) return { kind: "linear" };
  return { kind: "network", network, variableOfRoute: Int32Array.from(graph.arcs, ({ variable }) => variable) };
}
