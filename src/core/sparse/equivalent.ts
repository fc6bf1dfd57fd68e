/**
 * A network as the transportation table that has the same plans at the same totals, by the buffer stock method.
 *
 * A place that sends has a row, and one that receives has a column. One that passes goods on has both, each raised by a
 * buffer, and what does not pass through it stays on the diagonal at no cost. The buffer is its throughput, or else
 * enough for everything to pass.
 *
 *                 Depot     York   Unused | Supply
 *         Leeds     1         x       0   |  100
 *         Depot     0         2       x   |   60  (buffer)
 *        Demand  60 (buffer) 50      50
 *
 * Starting methods know no limits on routes, so a route with one is treated as a place on the way. Wherever a shared
 * line would let goods appear or vanish at a place, its own supply or its shortage gets a row to itself.
 */

import { ProblemError } from "../errors";
import { countText } from "../format";
import { checkNetworkPlan } from "../gate/network";
import { tidy } from "../model/decimals";
import { difference, sum } from "../model/totals";
import type { Plan, Problem } from "../problem";
import { trimNetwork, untrimPlan } from "./most-flow";
import type { IndexedNetwork, NetworkPlan } from "./network";
import { UNLIMITED } from "./scale";

export const MAX_EQUIVALENT_CELLS = 4_000_000;

/** A limit this many times the buffer stands for none. In the table it would cost the other amounts their digits. */
const FAR_BEYOND_BUFFER = 1000;

export interface EquivalentTable {
  readonly problem: Problem;
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
  /** The buffer of a place that has no throughput, or 0 if none needed one. */
  readonly buffer: number;
  /** The network's plan for a plan of the table. */
  toNetworkPlan(plan: Plan): NetworkPlan;
}

/** An open cell. What it ships is flow on `route`, or demand that is unmet at `shortAt`, or neither. */
interface Cell {
  readonly row: number;
  readonly column: number;
  readonly cost: number;
  readonly route?: number;
  readonly shortAt?: number;
}

interface Line {
  readonly name: string;
  readonly amount: number;
  /** Set on a row whose supply need not be used. */
  readonly optional?: boolean;
}

interface Draft {
  readonly network: IndexedNetwork;
  readonly buffer: number;
  readonly rows: Line[];
  readonly columns: Line[];
  readonly cells: Cell[];
  /** By place, where it has one. */
  readonly rowOf: number[];
  readonly columnOf: number[];
  usesBuffer: boolean;
}

/** The network must have an optimum. @throws ProblemError "too-large" */
export function equivalentTable(stated: IndexedNetwork): EquivalentTable {
  const { network, mostFlow } = trimNetwork(stated);
  const buffer = tidy(mostFlow);
  const draft: Draft = {
    network,
    buffer,
    rows: [],
    columns: [],
    cells: [],
    rowOf: [],
    columnOf: [],
    usesBuffer: false,
  };
  addPlaces(draft);
  addRoutes(draft);
  addShortages(draft);
  addUnusedSupply(draft);
  const { rows, columns, cells } = draft;
  if (rows.length * columns.length > MAX_EQUIVALENT_CELLS) {
    const size = `${countText(rows.length)} rows and ${countText(columns.length)} columns`;
    const fault = `The network's equivalent table would have ${size}, and the limit is ${countText(MAX_EQUIVALENT_CELLS)} cells`;
    throw new ProblemError("too-large", `${fault}. Starting methods need that table, so use the proven optimum.`);
  }
  const cellAt = new Map<number, Cell>();
  const costs = rows.map(() => new Array<number | null>(columns.length).fill(null));
  const sign = network.objective === "max" ? -1 : 1;
  for (const cell of cells) {
    // Of parallel routes without limits, only the best is ever worth using.
    const key = cell.row * columns.length + cell.column;
    if (cell.cost >= (cellAt.get(key)?.cost ?? Infinity)) continue;
    cellAt.set(key, cell);
    costs[cell.row][cell.column] = sign * cell.cost + 0;
  }
  const [supply, demand] = [rows, columns].map((lines) => lines.map(({ amount }) => amount));
  return {
    problem: { costs, supply, demand, objective: network.objective },
    sources: rows.map(({ name }) => name),
    destinations: columns.map(({ name }) => name),
    buffer: draft.usesBuffer ? buffer : 0,
    toNetworkPlan(tablePlan) {
      const trimmed = planOf(network, tablePlan, (row, column) => cellAt.get(row * columns.length + column));
      const plan = untrimPlan(stated, network, trimmed);
      checkNetworkPlan(stated, plan, { rounding: Infinity });
      return plan;
    },
  };
}

const addLine = (lines: Line[], line: Line): number => lines.push({ ...line, amount: tidy(line.amount) }) - 1;

function addPlaces(draft: Draft): void {
  const { network, rows, columns, cells, rowOf, columnOf } = draft;
  const { names, demand, throughput, shortageCost } = network;
  const [senders, receivers] = [new Set(network.from), new Set(network.to)];
  const hasSpare = tidy(sum(network.supply)) > tidy(sum(demand)) || shortageCost.some(Number.isFinite);
  const isNoLimit = (limit: number): boolean => limit >= (FAR_BEYOND_BUFFER * draft.buffer || UNLIMITED);
  names.forEach((name, place) => {
    const supply = isNoLimit(network.supply[place]) ? draft.buffer : network.supply[place];
    const passes = senders.has(place) && receivers.has(place);
    const hasColumn = receivers.has(place) || demand[place] > 0;
    const isLimited = senders.has(place) && !isNoLimit(throughput[place]);
    const supplyApart = supply > 0 && hasColumn && (isLimited || (passes && hasSpare));
    const buffer = passes || supplyApart ? Math.min(throughput[place], draft.buffer) : 0;
    draft.usesBuffer ||= buffer > 0 && buffer !== throughput[place];
    if (hasColumn) columnOf[place] = addLine(columns, { name, amount: demand[place] + buffer });
    if (supplyApart) {
      const row = addLine(rows, { name: `${name} (own supply)`, amount: supply, optional: true });
      cells.push({ row, column: columnOf[place], cost: 0 });
    }
    if (!senders.has(place) && supply === 0) return;
    const own = supplyApart ? 0 : isLimited ? Math.min(supply, throughput[place]) : supply;
    rowOf[place] = addLine(rows, { name, amount: own + buffer, optional: buffer === 0 });
    if (hasColumn) cells.push({ row: rowOf[place], column: columnOf[place], cost: 0 });
  });
}

function addRoutes({ network, rows, columns, cells, rowOf, columnOf }: Draft): void {
  const { names, from, to, capacity, minimum, unitCost, objective } = network;
  network.cost.forEach((given, route) => {
    const [row, column] = [rowOf[from[route]], columnOf[to[route]]];
    const freight = objective === "max" ? -given : given;
    const cost = unitCost[from[route]] === 0 ? freight : tidy(freight + unitCost[from[route]]);
    const addStop = (limit: string, amount: number): Cell => {
      const line = { name: `${names[from[route]]} to ${names[to[route]]} (${limit})`, amount };
      const stop = { row: addLine(rows, line), column: addLine(columns, line), cost: 0 };
      cells.push({ row, column: stop.column, cost, route }, { row: stop.row, column, cost: 0 });
      return stop;
    };
    if (minimum[route] > 0) addStop("minimum", minimum[route]);
    const most = Math.min(rows[row].amount, columns[column].amount);
    const room = difference(Math.min(capacity[route], most), minimum[route]);
    if (capacity[route] >= most && from[route] !== to[route]) cells.push({ row, column, cost, route });
    else if (room > 0) cells.push(addStop("capacity", room));
  });
}

function addShortages({ network: { names, demand, shortageCost }, rows, columns, cells, columnOf }: Draft): void {
  const places = [...names.keys()].filter((place) => demand[place] > 0 && shortageCost[place] !== Infinity);
  const hasBuffer = (place: number): boolean => columns[columnOf[place]].amount !== tidy(demand[place]);
  const addRow = (name: string, served: readonly number[]): void => {
    const amount = served.reduce((total, place) => total + demand[place], 0);
    const row = addLine(rows, { name, amount, optional: true });
    for (const shortAt of served) cells.push({ row, column: columnOf[shortAt], cost: shortageCost[shortAt], shortAt });
  };
  for (const place of places.filter(hasBuffer)) addRow(`${names[place]} (unmet demand)`, [place]);
  const others = places.filter((place) => !hasBuffer(place));
  if (others.length > 0) addRow("Unmet demand", others);
}

/** The usual dummy would let a buffer be thrown away, so where there are buffers this column takes its place. */
function addUnusedSupply({ rows, columns, cells }: Draft): void {
  const [supply, demand] = [rows, columns].map((lines) => tidy(lines.reduce((total, { amount }) => total + amount, 0)));
  if (rows.length === 0) addLine(rows, { name: "No supply", amount: 0 });
  if (columns.length > 0 && (supply <= demand || rows.every(({ optional }) => optional))) return;
  const column = addLine(columns, { name: "Unused supply", amount: difference(supply, demand) });
  rows.forEach(({ optional }, row) => optional && cells.push({ row, column, cost: 0 }));
}

function planOf(
  { from, to, supply, demand }: IndexedNetwork,
  { total, shipments }: Plan,
  cellAt: (row: number, column: number) => Cell | undefined,
): NetworkPlan {
  const [flows, unmetDemand] = [from, demand].map(({ length }) => new Array<number>(length).fill(0));
  const originated = demand.slice();
  for (const { source, destination, quantity } of shipments) {
    const { route, shortAt } = cellAt(source, destination) ?? {};
    if (route !== undefined) {
      flows[route] = tidy(flows[route] + quantity);
      originated[from[route]] += quantity;
      originated[to[route]] -= quantity;
    } else if (shortAt !== undefined) {
      unmetDemand[shortAt] = quantity;
      originated[shortAt] -= quantity;
    }
  }
  return {
    total,
    flows,
    unusedSupply: Array.from(supply, (most, place) => (most > 0 ? difference(most, originated[place]) : 0)),
    unmetDemand,
  };
}
