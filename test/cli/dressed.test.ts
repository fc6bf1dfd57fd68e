/** A known table is dressed as people dress theirs. The command must give its total, or speak of the disturbance. */
import { writeFileSync } from "node:fs";
import { solve } from "../../src";
import { run } from "../../src/cli/program";
import { type Random, seeded, seeds } from "../support/random";
import { recorder, scratch } from "./support";

const path = scratch();
const TOWNS = ["Zürich", "Kiel", "Leeds", "Porto", "Ghent", "Malmö", "Turin", "Lyon", "Graz", "Cork", "Oslo", "Brno"];

/** A table with labels, as rows of cells, and the problem that it states. */
function plainTable(random: Random) {
  const [m, n] = [random.between(3, 6), random.between(3, 6)];
  const numbers = (count: number, low: number, high: number) =>
    Array.from({ length: count }, () => random.between(low, high));
  const problem = {
    costs: Array.from({ length: m }, () => numbers(n, 2, 40)),
    supply: numbers(m, 30, 90),
    demand: numbers(n, 15, 60),
  };
  const [sources, destinations] = [TOWNS.slice(0, m), TOWNS.slice(6, 6 + n)];
  const rows: unknown[][] = [
    ["", ...destinations, "Supply"],
    ...problem.costs.map((costs, row) => [sources[row], ...costs, problem.supply[row]]),
    ["Demand", ...problem.demand],
  ];
  return { problem, rows, m, n, sources, destinations, random };
}

type Table = ReturnType<typeof plainTable>;

function addColumn({ rows, m }: Table, heading: string, values: unknown[], gap = 0) {
  rows.slice(0, m + 1).forEach((row, at) => row.push(...Array(gap).fill(""), at === 0 ? heading : values[at - 1]));
}

function addMatrix(
  { rows, sources, destinations }: Table,
  title: string,
  cell: (row: number, column: number) => unknown,
) {
  rows.push([], [title], ["", ...destinations]);
  sources.forEach((name, row) => rows.push([name, ...destinations.map((_, column) => cell(row, column))]));
}

/** Each dresses the table and changes its problem to match. It gives the words that a message about it must have. */
const DISTURBANCES: Record<string, (table: Table) => RegExp | "solves" | "solves quietly"> = {
  "a title and a note"({ rows }) {
    rows.unshift(["Freight plan for the north"], []);
    rows.push([], ["Prices are from the last tender."]);
    return "solves quietly";
  },
  "empty rows"({ rows, m, random }) {
    rows.splice(random.between(2, m), 0, ...Array(random.between(1, 3)).fill([]));
    return "solves";
  },
  "a Solver plan"(table) {
    const { shipments } = solve(table.problem, { method: "optimal" });
    const sent = (row, column) => shipments.find((s) => s.source === row && s.destination === column)?.quantity ?? 0;
    addMatrix(table, "Shipments", sent);
    return "solves quietly";
  },
  "a subtotal"({ rows, n, problem }) {
    rows.splice(3, 0, ["Subtotal North", ...Array(n).fill(""), problem.supply[0] + problem.supply[1]]);
    return "solves";
  },
  "amounts with a unit"({ rows, m, n }) {
    for (const row of rows.slice(1, m + 1)) row[n + 1] = `${row[n + 1]} t`;
    rows[m + 1] = rows[m + 1].map((cell, column) => (column > 0 ? `${cell} t` : cell));
    return "solves";
  },
  "an unlimited supply"({ rows, m, n, problem, random }) {
    const row = random.between(0, m - 1);
    rows[row + 1][n + 1] = random.pick(["no limit", "unlimited"]);
    problem.supply[row] = 10_000;
    return "solves";
  },
  "words for an amount"({ rows, m, n, problem, random }) {
    const row = random.between(0, m - 1);
    rows[row + 1][n + 1] = "ask Pat";
    problem.supply[row] = 1;
    return /ask Pat|Not used/;
  },
  "a heading line that is one cell short"({ rows }) {
    rows[0].shift();
    return "solves";
  },
  "a production cost"(table) {
    const own = table.sources.map(() => table.random.between(5, 60));
    addColumn(table, "Production cost", own, table.random.between(0, 1));
    table.problem.costs = table.problem.costs.map((costs, row) => costs.map((cost) => cost + own[row]));
    return /Production cost/;
  },
  "a matrix of tolls"(table) {
    const tolls = table.problem.costs.map((costs) => costs.map(() => table.random.between(1, 9)));
    addMatrix(table, "Tolls", (row, column) => tolls[row][column]);
    table.problem.costs = table.problem.costs.map((costs, row) => costs.map((cost, at) => cost + tolls[row][at]));
    return /Tolls/;
  },
  "a status column"(table) {
    addColumn(
      table,
      "Status",
      table.sources.map((_, row) => (row === 1 ? "Closed" : "Open")),
    );
    table.problem.supply[1] = 0;
    return /Status/;
  },
  "a column that nobody could understand"(table) {
    addColumn(
      table,
      "Blorp",
      table.sources.map((_, row) => 101 + 17 * row * row),
    );
    table.problem.supply[0] = 1;
    return /Blorp/;
  },
  "a heading that says profit"({ rows, problem }) {
    rows[0][0] = "Profit";
    Object.assign(problem, { objective: "max" });
    return "solves";
  },
  "a second currency"({ rows, m, n, problem }) {
    for (const row of rows.slice(1, m + 1)) for (let at = 1; at <= n; at++) row[at] = `$${row[at]}`;
    rows[2][2] = "¥900";
    problem.costs[1][1] = 1;
    return /¥/;
  },
  "a supply list in another order, with a near twin"({ rows, m, sources, problem, random }) {
    for (const row of rows.slice(0, m + 1)) row.pop();
    const spelt = sources.map((name, row) =>
      row === 0 ? name.normalize("NFD") : row === 1 && random.chance(0.5) ? "Kiel." : name,
    );
    rows.push([], ["Plant", "Supply"], ...spelt.map((name, row) => [name, problem.supply[row]]).reverse());
    return spelt[1] === "Kiel" ? "solves" : /Kiel/;
  },
  "a place pasted under the demand"({ rows, n, problem, random }) {
    const costs = Array.from({ length: n }, () => random.between(1, 5));
    rows.push(["Bergen", ...costs, 77]);
    problem.costs.push(costs);
    problem.supply.push(77);
    return /Bergen/;
  },
};

const turned = (rows: unknown[][]) =>
  Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, at) => rows.map((row) => row[at] ?? ""));

test.each(Object.keys(DISTURBANCES))("a table with %s never gets another total in silence", async (name) => {
  for (const seed of seeds(6)) {
    const table = plainTable(seeded(seed));
    const wanted = DISTURBANCES[name](table);
    const rows = seed % 3 === 2 && !name.includes("heading") ? turned(table.rows) : table.rows;
    const text = rows.map((row) => row.join(",")).join("\n");
    writeFileSync(path("sheet.csv"), text);
    const { seen, terminal } = recorder();
    const code = await run(["solve", path("sheet.csv"), "--method", "optimal", "--json"], terminal);
    const isRight = code === 0 && JSON.parse(seen.out).total === solve(table.problem, { method: "optimal" }).total;
    const passes =
      wanted instanceof RegExp ? isRight || wanted.test(seen.err) : isRight && (wanted === "solves" || seen.err === "");
    expect(passes ? "" : `Seed ${seed}\n${text}\n${code === 0 ? seen.out.slice(0, 80) : ""}\n${seen.err}`).toBe("");
  }
});
