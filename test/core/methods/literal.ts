/** Each rule as its description reads, recomputing everything at each step. Whole numbers only; M is a vast BigInt. */
import type { Random } from "../../support/random";

export interface WholeProblem {
  costs: (number | null)[][];
  supply: number[];
  demand: number[];
  objective?: "min" | "max";
}

type Cell = [number, number];
export const M = 10n ** 40n;

const compare = (a: bigint[], b: bigint[]) => {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : a[at] < b[at] ? -1 : 1;
};
/** A stable sort, so ties stay in the order given. */
export const sortedBy = <T>(items: T[], key: (item: T) => bigint[]) =>
  items
    .map((item) => ({ item, key: key(item) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item);
const least = (values: bigint[]) => values.reduce((a, b) => (b < a ? b : a));
const most = (values: bigint[]) => values.reduce((a, b) => (b > a ? b : a));
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export function balanced(problem: WholeProblem) {
  const sign = problem.objective === "max" ? -1n : 1n;
  const costs = problem.costs.map((row) => row.map((cost) => (cost === null ? M : sign * BigInt(cost))));
  const [supply, demand] = [[...problem.supply], [...problem.demand]];
  const surplus = sum(supply) - sum(demand);
  if (surplus > 0) {
    demand.push(surplus);
    costs.forEach((row) => row.push(0n));
  } else if (surplus < 0) {
    supply.push(-surplus);
    costs.push(demand.map(() => 0n));
  }
  return { costs, supply, demand, surplus };
}

function rankedTable(problem: WholeProblem, method: string) {
  const { costs } = balanced(problem);
  if (["vam-toc", "ivam", "tocm-mt"].includes(method)) {
    return costs.map((row) => row.map((cost, j) => cost - least(row) + cost - least(costs.map((each) => each[j]))));
  }
  if (method !== "goyal") return costs;
  const real = (i: number, j: number) => i < problem.supply.length && j < problem.demand.length;
  const open = costs.flatMap((row, i) => row.filter((cost, j) => real(i, j) && cost !== M));
  return costs.map((row, i) => row.map((cost, j) => (real(i, j) ? cost : open.length > 0 ? most(open) : 0n)));
}

/** The steps as [row, column, quantity], on the balanced table. */
export function literalSteps(problem: WholeProblem, method: string) {
  const { costs, supply, demand, surplus } = balanced(problem);
  const table = rankedTable(problem, method);
  let rows = supply.map((_, i) => i);
  let columns = demand.map((_, j) => j);
  const rank = ([i, j]: Cell) => table[i][j];
  const room = ([i, j]: Cell) => Math.min(supply[i], demand[j]);
  const outlay = (cell: Cell) => BigInt(room(cell)) * costs[cell[0]][cell[1]];
  const byRank = (cells: Cell[]) => sortedBy(cells, (cell) => [rank(cell)]);
  const rowCells = (i: number) => columns.map((j): Cell => [i, j]);
  const columnCells = (j: number) => rows.map((i): Cell => [i, j]);

  const excess = (cells: Cell[]) => cells.reduce((total, cell) => total + rank(cell) - least(cells.map(rank)), 0n);
  let side = method === "tdm1" ? "rows" : method === "mrm" && surplus !== 0 && (surplus < 0 ? "rows" : "columns");

  function lines() {
    let all = [...rows.map(rowCells), ...columns.map(columnCells)];
    if (method === "shimshak" && surplus > 0) all = columns.filter((j) => j < problem.demand.length).map(columnCells);
    if (method === "shimshak" && surplus < 0) all = rows.filter((i) => i < problem.supply.length).map(rowCells);
    if (side) all = side === "rows" ? rows.map(rowCells) : columns.map(columnCells);
    return all.map(byRank).map((cells, order) => {
      const upper = cells[["hakim", "thp", "mrm"].includes(method) ? cells.length - 1 : 1];
      const penalty = method === "tdm1" ? excess(cells) : rank(upper) - rank(cells[0]);
      return { cell: cells[0], penalty, order: BigInt(order) };
    });
  }

  function pick(): Cell {
    if (method === "nwc") return [rows[0], columns[0]];
    if (method === "lcm") return byRank(rows.flatMap(rowCells))[0];
    if (method === "row-minima") return byRank(rowCells(rows[0]))[0];
    if (method === "column-minima") return byRank(columnCells(columns[0]))[0];
    if (method === "russell") {
      const u = new Map(rows.map((i) => [i, most(rowCells(i).map(rank))]));
      const v = new Map(columns.map((j) => [j, most(columnCells(j).map(rank))]));
      return sortedBy(rows.flatMap(rowCells), ([i, j]) => [table[i][j] - u.get(i)! - v.get(j)!])[0];
    }
    const ranked = sortedBy(lines(), ({ penalty }) => [-penalty]);
    if (method === "ldvam") {
      return sortedBy(ranked, ({ penalty, cell }) => [-penalty, rank(cell), BigInt(-room(cell))])[0].cell;
    }
    if (method === "ivam") return sortedBy(ranked.slice(0, 3), ({ cell, order }) => [outlay(cell), order])[0].cell;
    if (method === "thp") {
      const highest = [...new Set(ranked.map(({ penalty }) => penalty))].slice(0, 2);
      const field = ranked.filter(({ penalty }) => highest.includes(penalty));
      return sortedBy(field, ({ cell, order }) => [outlay(cell), rank(cell), order])[0].cell;
    }
    if (method === "mrm") {
      const [winner] = sortedBy(ranked, ({ penalty, cell }) => [-penalty, rank(cell)]);
      side ||= winner.order < rows.length ? "rows" : "columns";
      return winner.cell;
    }
    if (["vam", "shimshak", "goyal", "vam-toc", "hakim", "tdm1"].includes(method)) return ranked[0].cell;
    throw new Error(`Write the literal rule of ${method} here.`);
  }

  const steps: number[][] = [];
  function ship([i, j]: Cell) {
    const quantity = room([i, j]);
    steps.push([i, j, quantity]);
    supply[i] -= quantity;
    demand[j] -= quantity;
  }
  while (rows.length > 1 && columns.length > 1) {
    const [i, j] = pick();
    ship([i, j]);
    if (supply[i] === 0) rows = rows.filter((row) => row !== i);
    else columns = columns.filter((column) => column !== j);
  }
  byRank(rows.flatMap(rowCells)).forEach(ship);
  return steps;
}

/** TOCM-MT's shipments in order, without any zeros. */
export function literalTocmMt(problem: WholeProblem) {
  const { supply, demand } = balanced(problem);
  const table = rankedTable(problem, "tocm-mt");
  const total = (values: bigint[]) => values.reduce((a, b) => a + b);
  let rows = supply.map((_, i) => i);
  let columns = demand.map((_, j) => j);
  const shipments: number[][] = [];
  while (rows.length > 0 && columns.length > 0) {
    const offers = rows.map((i) => {
      const room = (j: number) => Math.min(supply[i], demand[j]);
      const [j] = sortedBy(columns, (j) => [table[i][j], BigInt(-room(j))]);
      return { i, j, quantity: room(j), penalty: total(columns.map((each) => table[i][each] - table[i][j])) };
    });
    const [first, second] = sortedBy(offers, ({ i, j, quantity, penalty }) => [
      -penalty,
      table[i][j],
      -total(table[i]),
      BigInt(-quantity),
    ]);
    const greater = second ? columns.filter((j) => table[second.i][j] > table[first.i][j]).length : 0;
    const { i, j, quantity } = table[first.i][first.j] === 0n && greater > columns.length / 2 ? second : first;
    if (quantity > 0) shipments.push([i, j, quantity]);
    supply[i] -= quantity;
    demand[j] -= quantity;
    rows = rows.filter((row) => supply[row] > 0);
    columns = columns.filter((column) => demand[column] > 0);
  }
  return shipments;
}

/** SSM's shipments, without any zeros. */
export function literalSsm(problem: WholeProblem) {
  const { costs, supply, demand } = balanced(problem);
  const rows = supply.map((_, i) => i);
  const cheapest = (j: number, among: number[]) => sortedBy(among, (i) => [costs[i][j]])[0];
  const plan = rows.map((i) => demand.map((quantity, j) => (cheapest(j, rows) === i ? quantity : 0)));
  const shipments = (among: number[]) =>
    among.flatMap((i) => plan[i].map((quantity, j) => [i, j, quantity])).filter(([, , quantity]) => quantity > 0);
  for (;;) {
    const room = rows.map((i) => supply[i] - sum(plan[i]));
    const overloaded = rows.filter((i) => room[i] < 0);
    const eligible = rows.filter((i) => room[i] > 0);
    if (overloaded.length === 0) return shipments(rows);
    const [[giver, j, held]] = sortedBy(shipments(overloaded), ([i, j, quantity]) => {
      const rise = costs[cheapest(j, eligible)][j] - costs[i][j];
      return [rise < 0n ? -rise : rise, BigInt(-quantity)];
    });
    const taker = cheapest(j, eligible);
    const movesExcess =
      (overloaded.length === 1 && supply[giver] < supply[taker]) ||
      (overloaded.length > 1 && supply[giver] > supply[taker]) ||
      (supply[giver] === supply[taker] && held >= -room[giver]);
    const quantity = Math.min(held, movesExcess ? -room[giver] : room[taker]);
    plan[giver][j] -= quantity;
    plan[taker][j] += quantity;
  }
}

/** A problem with many ties, and often with zeros, a dummy, negative costs or a maximum. */
export function tiedProblem(random: Random, rows: number, columns: number, closedShare = 0): WholeProblem {
  const [low, high] = random.pick([
    [1, 3],
    [0, 9],
    [-5, 5],
    [1, 200],
  ]);
  const largest = random.pick([2, 6, 60]);
  const list = <T>(length: number, item: () => T) => Array.from({ length }, item);
  const supply = list(rows, () => random.between(0, largest * Math.ceil(columns / rows)));
  const demand = list(columns, () => random.between(0, largest * Math.ceil(rows / columns)));
  const surplus = sum(supply) - sum(demand);
  if (random.chance(0.5)) (surplus > 0 ? demand : supply)[0] += Math.abs(surplus);
  const costs = list(rows, () => list(columns, () => (random.chance(closedShare) ? null : random.between(low, high))));
  return { costs, supply, demand, objective: random.chance(0.25) ? "max" : "min" };
}
