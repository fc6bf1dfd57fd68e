/** A flow problem laid out as a Solver model in the ways that people do it, with the values that Excel would show. */
import { boxName, cellName } from "../../src/cells/sheet/area";
import type { Dialog, Entries, Entry } from "./support";

/** Each node limits what it sends less what it receives, or the reverse where it `receives`. */
export interface FlowModel {
  readonly goal: "min" | "max";
  readonly nodes: readonly { readonly relation: string; readonly amount: number; readonly receives: boolean }[];
  readonly arcs: readonly { readonly from: number; readonly to: number; readonly cost: number; readonly now: number }[];
  /** On single arcs. */
  readonly limits: readonly { readonly arc: number; readonly relation: string; readonly amount: number }[];
  readonly whole: boolean;
}

export type Layout = (model: FlowModel) => [Entries, Dialog];

const range = (row: number, column: number, rows: number, columns: number) => boxName({ row, column, rows, columns });
const fixed = (address: string) => address.replace(/[A-Z]+|\d+/g, "$$$&");
const totalOf = ({ arcs }: FlowModel) => arcs.reduce((sum, { cost, now }) => sum + cost * now, 0);

export const signAt = ({ nodes }: FlowModel, node: number, { from, to }: FlowModel["arcs"][number]) =>
  (nodes[node].receives ? -1 : 1) * (Number(from === node) - Number(to === node));

function netFlows(model: FlowModel) {
  const net = model.nodes.map(() => 0);
  for (const arc of model.arcs)
    for (const node of new Set([arc.from, arc.to])) net[node] += signAt(model, node, arc) * arc.now;
  return net;
}

function dialogOf(
  model: FlowModel,
  variables: string,
  objective: string,
  sides: (node: number) => string[],
  cellOf: (arc: number) => string,
): Dialog {
  const constraints = [
    ...model.nodes.map(({ relation }, node) => sides(node).join(` ${relation} `)),
    ...model.limits.map(({ arc, relation, amount }) => `${cellOf(arc)} ${relation} ${amount}`),
    ...(model.whole ? [`${variables} int`] : []),
  ];
  return { variables, objective, goal: model.goal, constraints };
}

/** A list of routes with a cost formula on each, and SUMIF at each node. */
export const asList: Layout = (model) => {
  const { nodes, arcs } = model;
  const [from, to, flow] = [0, 1, 3].map((column) => fixed(range(1, column, arcs.length, 1)));
  const net = netFlows(model);
  const balance = (node: number): Entry => {
    const sums = [from, to].map((column) => `SUMIF(${column},G${node + 2},${flow})`);
    return { formula: `=${(nodes[node].receives ? sums.reverse() : sums).join("-")}`, value: net[node] };
  };
  const entries: Entries = {
    A1: [["From", "To", "Cost", "Flow", "Spent"]],
    A2: arcs.map(({ from, to, cost, now }, arc) => [
      `N${from}`,
      `N${to}`,
      cost,
      now,
      { formula: `=C${arc + 2}*D${arc + 2}`, value: cost * now },
    ]),
    G2: nodes.map(({ amount }, node) => [`N${node}`, balance(node), amount]),
    K1: { formula: "=SUM(E:E)", value: totalOf(model) },
  };
  return [
    entries,
    dialogOf(
      model,
      range(1, 3, arcs.length, 1),
      "K1",
      (node) => [`H${node + 2}`, `I${node + 2}`],
      (arc) => `D${arc + 2}`,
    ),
  ];
};

/** The textbook's form: one row of variables, and a row of coefficients for each constraint on another sheet. */
export const asCoefficients: Layout = (model) => {
  const { nodes, arcs } = model;
  const variables = range(0, 1, 1, arcs.length);
  const net = netFlows(model);
  const entries: Entries = {
    B1: [arcs.map(({ now }) => now), arcs.map(({ cost }) => cost)],
    A4: { formula: `=MMULT(${range(1, 1, 1, arcs.length)},TRANSPOSE(Plan))`, value: totalOf(model) },
    A6: nodes.map(({ amount }, node) => [
      { formula: `=SUMPRODUCT(INDEX(Terms,${node + 1},0),Plan)`, value: net[node] },
      amount,
    ]),
    "Data!A1": nodes.map((_, node) => arcs.map((arc) => signAt(model, node, arc) || null)),
  };
  const names = { Plan: `Model!${fixed(variables)}`, Terms: `Data!${fixed(range(0, 0, nodes.length, arcs.length))}` };
  return [
    entries,
    {
      ...dialogOf(
        model,
        variables,
        "A4",
        (node) => [`A${node + 6}`, `B${node + 6}`],
        (arc) => cellName(0, arc + 1),
      ),
      names,
    },
  ];
};

/** Costs above a plan with its totals. The model must have an arc from each source to each destination, row by row. */
export const asMatrix: Layout = (model) => {
  const { nodes, arcs } = model;
  const columns = nodes.filter(({ receives }) => receives).length;
  const rows = nodes.length - columns;
  const [top, net] = [rows + 3, netFlows(model)];
  const heading = ["", ...nodes.slice(rows).map((_, column) => `Shop ${column}`)];
  const lines = (value: "cost" | "now", end: (row: number) => Entry) =>
    nodes
      .slice(0, rows)
      .map((_, row) => [
        `Plant ${row}`,
        ...arcs.slice(row * columns, (row + 1) * columns).map((arc) => arc[value]),
        end(row),
      ]);
  const plan = range(top + 1, 1, rows, columns);
  const entries: Entries = {
    A1: [
      [...heading, "Supply"],
      ...lines("cost", (row) => nodes[row].amount),
      ["Demand", ...nodes.slice(rows).map(({ amount }) => amount)],
      [],
      heading,
      ...lines("now", (row) => ({ formula: `=SUM(${range(top + 1 + row, 1, 1, columns)})`, value: net[row] })),
      [
        "Received",
        ...net.slice(rows).map((value, column) => ({ formula: `=SUM(${range(top + 1, column + 1, rows, 1)})`, value })),
      ],
      [{ formula: `=SUMPRODUCT(${range(1, 1, rows, columns)},${plan})`, value: totalOf(model) }],
    ],
  };
  const sides = (node: number) =>
    node < rows
      ? [cellName(top + 1 + node, columns + 1), cellName(1 + node, columns + 1)]
      : [cellName(top + 1 + rows, node - rows + 1), cellName(rows + 1, node - rows + 1)];
  const cellOf = (arc: number) => cellName(top + 1 + Math.floor(arc / columns), 1 + (arc % columns));
  return [entries, dialogOf(model, plan, cellName(top + rows + 2, 0), sides, cellOf)];
};
