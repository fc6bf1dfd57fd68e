/** Lays a random problem out on a sheet in a random one of the ways that people do. */

import type { Area } from "../../../src/cells/sheet/area";
import type { Cell } from "../../../src/cells/sheet/grid";
import type { TableRanges } from "../../../src/input/labelled";
import { memoryWorkbook } from "../../../src/cells/sheet/memory";
import type { Random } from "../../support/random";

const TOWNS = `Aberdeen Bristol Cork Derby Essen Florence Ghent Hull Izmir Jena Kiel Lyon Malmö Nantes Oslo Porto
  Quimper Riga Stockholm Turin Ulm Vigo Wells York`.split(/\s+/);
const HEADINGS = [
  ["Supply", "Demand"],
  ["Capacity", "Requirement"],
  ["Angebot", "Bedarf"],
  ["Offre", "Demande"],
  ["Oferta (t)", "Demanda (t)"],
  ["Available", "Orders"],
];
const MARKERS = ["M", "x", "-", "n/a", "∞"];

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const keyed = items.map((item) => ({ item, key: random.next() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));
const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

function randomProblem(random: Random) {
  const [rows, columns] = [random.between(2, 7), random.between(2, 7)];
  const towns = shuffled(random, TOWNS);
  const [sources, destinations] = random.pick([
    [towns.slice(0, rows), towns.slice(rows, rows + columns)],
    [times(rows, (i) => `Plant ${i + 1}`), times(columns, (j) => `Store ${j + 1}`)],
    [times(rows, (i) => `W${i + 1}`), times(columns, (j) => "ABCDEFG"[j])],
  ]);
  const closing = random.pick([0, 0, 0.2]);
  const step = random.pick([1, 4]);
  const cost = (i: number, j: number) =>
    j !== i % columns && i !== j % rows && random.chance(closing) ? null : random.between(4, 99) / step;
  return {
    sources,
    destinations,
    costs: times(rows, (i) => times(columns, (j) => cost(i, j))),
    supply: times(rows, () => 10 * random.between(20, 90)),
    demand: times(columns, () => 10 * random.between(11, 70)),
  };
}

type Drawn = ReturnType<typeof randomProblem>;

/** A sheet that can be drawn on upright or turned. */
class Canvas {
  readonly rows: Cell[][] = [];

  constructor(
    readonly name: string,
    private readonly origin: readonly number[],
    private readonly turned: boolean,
  ) {}

  put(top: number, left: number, cells: readonly (readonly Cell[])[]): Area {
    const place = (row: number, column: number) =>
      this.turned ? [column + this.origin[0], row + this.origin[1]] : [row + this.origin[0], column + this.origin[1]];
    cells.forEach((line, i) =>
      line.forEach((cell, j) => {
        const [row, column] = place(top + i, left + j);
        (this.rows[row] ??= [])[column] = cell;
      }),
    );
    const [row, column] = place(top, left);
    const [rows, columns] = this.turned ? [cells[0].length, cells.length] : [cells.length, cells[0].length];
    return { sheet: this.name, row, column, rows, columns };
  }

  column = (top: number, left: number, cells: readonly Cell[]) =>
    this.put(
      top,
      left,
      cells.map((cell) => [cell]),
    );
}

/** A plan by the north-west corner rule, as Solver might have left it. */
function planFor({ supply, demand }: Drawn) {
  const wanted = [...demand];
  return supply.map((left) =>
    wanted.map((_, j) => {
      const quantity = Math.min(left, wanted[j]);
      [left, wanted[j]] = [left - quantity, wanted[j] - quantity];
      return quantity;
    }),
  );
}

export function randomLayout(random: Random) {
  const drawn = randomProblem(random);
  const { sources, destinations } = drawn;
  const [m, n] = [sources.length, destinations.length];
  const style = random.pick(["tableau", "gap", "before", "lists", "other sheet", "beside plan", "route list"]);
  const turned = style !== "route list" && random.chance(0.25);
  const sheet = new Canvas("Sheet1", [random.between(0, 4), random.between(0, 3)], turned);
  const other = new Canvas("Data 2", [0, 0], random.chance(0.3));
  const [supplyWord, demandWord] = random.pick(HEADINGS);
  const write = random.pick<(value: number) => Cell>([
    (value) => value,
    (value) => value,
    (value) => ` ${value} `,
    (value) => `${String(value).replace(".", ",")}\u00a0€`,
  ]);
  const cells = drawn.costs.map((row) => row.map((cost) => (cost === null ? random.pick(MARKERS) : write(cost))));
  const [supply, demand] = [drawn.supply.map(write), drawn.demand.map(write)];

  const list = (canvas: Canvas, top: number, left: number, word: string, names: string[], amounts: Cell[]) => {
    const total = sum(names === sources ? drawn.supply : drawn.demand);
    const order = shuffled(random, [...names.keys()]);
    canvas.put(top, left, [["Name", word], ...order.map((index) => [names[index]])]);
    if (random.chance(0.3)) canvas.put(top + names.length + 1, left, [["Total", total]]);
    return canvas.column(
      top + 1,
      left + 1,
      order.map((index) => amounts[index]),
    );
  };
  const lists = (canvas: Canvas, top: number, left: number) => ({
    supply: list(canvas, top, left, supplyWord, sources, supply),
    demand: random.chance(0.5)
      ? list(canvas, top + m + 4, left, demandWord, destinations, demand)
      : list(canvas, top, left + 3, demandWord, destinations, demand),
  });
  const matrix = (top: number, values: Cell[][]) => {
    sheet.put(top - 1, 2, [destinations]);
    sheet.column(top, 1, sources);
    return sheet.put(top, 2, values);
  };
  const plan = (top: number) => {
    const quantities = planFor(drawn);
    matrix(top, random.chance(0.3) ? quantities.map((row) => row.map(() => 0)) : quantities);
    sheet.column(top - 1, n + 2, ["Total", ...quantities.map(sum)]);
    sheet.put(top + m, 1, [["Total", ...times(n, (j) => sum(quantities.map((row) => row[j])))]]);
  };
  const edges = (column: number, row: number) => {
    sheet.put(4, column, [[supplyWord]]);
    sheet.put(row, 1, [[demandWord]]);
    return { supply: sheet.column(5, column, supply), demand: sheet.put(row, 2, [demand]) };
  };

  if (random.chance(0.5)) sheet.put(0, 0, [["Shipping model for 2031"]]);
  let ranges: TableRanges;
  if (style === "route list") {
    const routes = cells.flatMap((row, i) =>
      row.flatMap((cost, j) =>
        drawn.costs[i][j] === null && random.chance(0.5) ? [] : [[sources[i], destinations[j], cost]],
      ),
    );
    const body = sheet.put(3, 0, [["From", "To", "Unit cost"], ...shuffled(random, routes)]);
    const costs = { ...body, row: body.row + 1, rows: body.rows - 1, column: body.column + 2, columns: 1 };
    ranges = { costs, ...(random.chance(0.5) ? lists(sheet, 3, 4) : lists(other, 0, 0)) };
  } else {
    const costs = matrix(5, cells);
    if (random.chance(0.3)) sheet.put(4, 1, [["From \\ To"]]);
    if (style === "beside plan" || random.chance(0.4)) plan(m + 11);
    if (style === "tableau") {
      ranges = { costs, ...edges(n + 2, m + 5) };
      if (random.chance(0.4)) sheet.put(m + 5, n + 2, [[sum(random.pick([drawn.supply, drawn.demand]))]]);
    } else if (style === "gap") ranges = { costs, ...edges(n + 3, m + 6) };
    else if (style === "before") ranges = { costs, ...edges(0, 2) };
    else if (style === "lists") ranges = { costs, ...lists(sheet, 3, n + 6) };
    else if (style === "other sheet") ranges = { costs, ...lists(other, 0, 0) };
    else {
      sheet.put(m + 10, n + 3, [[null, supplyWord], ...times(m, () => ["<="])]);
      sheet.put(2 * m + 12, 1, [[null, ...times(n, () => ">=")], [demandWord]]);
      ranges = { costs, supply: sheet.column(m + 11, n + 4, supply), demand: sheet.put(2 * m + 13, 2, [demand]) };
    }
  }
  return { drawn, style, turned, ranges, sheets: [sheet, other], book: memoryWorkbook([sheet, other]) };
}
