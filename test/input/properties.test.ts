import { readArguments } from "../../src/input/load/arguments";
import { areaName } from "../../src/cells/sheet/area";
import { type Cell, gridOf } from "../../src/cells/sheet/grid";
import type { LabelledProblem } from "../../src/input/labelled";
import { TableError } from "../../src/cells/diagnostic";
import { formulaRanges } from "../../src/input/load/live";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { readPlan } from "../../src/input/load/current-plan";
import { readTable } from "../../src/input/load/read";
import { type Random, seeded, seeds } from "../support/random";
import { randomLayout } from "./support/layouts";
import { plain, refusal, tablesAt, tablesIn } from "./support/sheets";

/** The problem by name, since a list may give its places in any order. */
function byName(sources: readonly string[], destinations: readonly string[], problem: ReturnType<typeof plain>) {
  return Object.fromEntries([
    ...sources.map((name, i) => [`supply ${name}`, problem.supply[i]]),
    ...destinations.map((name, j) => [`demand ${name}`, problem.demand[j]]),
    ...sources.flatMap((from, i) => destinations.map((to, j) => [`${from} to ${to}`, problem.costs[i][j]])),
  ]);
}

const named = (read: LabelledProblem) => byName(read.sources, read.destinations, plain(read));

describe("a random problem laid out in a random way", () => {
  test("reads back the same from its ranges", async () => {
    for (const seed of seeds(40)) {
      const { drawn, book, ranges, turned } = randomLayout(seeded(seed));
      const table = await readTable(book, ranges);
      expect([seed, named(table)]).toEqual([seed, byName(drawn.sources, drawn.destinations, drawn)]);
      expect([seed, table.sourcesInColumns, table.ranges, table.notices]).toEqual([seed, turned, ranges, []]);
    }
  });

  test("is found, and nothing else is, from any cell of its costs and with no selection", async () => {
    for (const seed of seeds(20)) {
      const random = seeded(seed);
      const { book, ranges, turned } = randomLayout(random);
      const { costs } = ranges;
      const [row, column] = [random.between(0, costs.rows - 1), random.between(0, costs.columns - 1)];
      const cell = { ...costs, row: costs.row + row, column: costs.column + column, rows: 1, columns: 1 };
      const expected = [{ ranges, sourcesInColumns: turned, description: expect.any(String) }];
      expect([seed, await tablesAt(book, cell)]).toEqual([seed, expected]);
      expect([seed, await tablesIn(book)]).toEqual([seed, expected]);
    }
  });

  test("is never read as another problem once its amounts, or the last of them, are wiped", async () => {
    let namingTheWipedCell = 0;
    for (const seed of seeds(20)) {
      const random = seeded(seed);
      const { ranges, sheets } = randomLayout(random);
      const { sheet, row, column, rows, columns } = random.pick([ranges.supply, ranges.demand]);
      const cells = sheets.find(({ name }) => name === sheet)!.rows;
      const first = random.pick([0, rows * columns - 1]);
      for (let at = first; at < rows * columns; at++) cells[row + (at % rows)][column + (at % columns)] = null;
      const book = memoryWorkbook(sheets);
      const wiped = { sheet, row: row + rows - 1, column: column + columns - 1, rows: 1, columns: 1 };
      for (const reading of await tablesIn(book)) {
        const read = readTable(book, reading.ranges, reading);
        // A matrix that is left with no amounts may be offered as an assignment, but only with a question.
        if (
          await read.then(
            ({ assignment, notices }) => assignment && notices[0].asks,
            () => false,
          )
        )
          continue;
        const { diagnostics } = await refusal(read);
        const cells = diagnostics.map(({ area }) => area && areaName(area));
        expect(`${seed} ${cells[0]}`).toMatch(/![A-Z]+\d+$/);
        if (cells.includes(areaName(wiped))) namingTheWipedCell++;
      }
    }
    expect(namingTheWipedCell).toBeGreaterThan(10);
  });

  test("has ranges for formulas that read the same", async () => {
    for (const seed of seeds(40)) {
      const { book, ranges } = randomLayout(seeded(seed));
      const table = await readTable(book, ranges);
      const live = await formulaRanges(book, table);
      expect([seed, live]).not.toEqual([seed, null]);
      const [costs, supply, demand] = await book.read([live!.costs, live!.supply, live!.demand]);
      const read = readArguments({ costs, supply, demand });
      expect([seed, plain(read), read.sources]).toEqual([seed, plain(table), table.sources]);
    }
  });
});

describe("a random grid", () => {
  const ODD: Cell[] = [
    null,
    "",
    "x",
    "Supply",
    "Demand",
    "Total",
    "From",
    "To",
    "Cost",
    "A",
    "B",
    "<=",
    "1,234",
    "2,5",
  ];
  const RARE: Cell[] = [true, { error: "#N/A" }, -3, 1e308, Infinity, " ", "__proto__"];

  function randomRows(random: Random, rows = random.between(1, 9), columns = random.between(1, 9)) {
    const oddness = random.pick([0, 0.05, 0.3, 0.7]);
    const cell = () => (random.chance(oddness) ? random.pick(random.chance(0.1) ? RARE : ODD) : random.between(0, 5));
    return Array.from({ length: rows }, () => Array.from({ length: columns }, cell));
  }

  /** Null after a refusal that names a place. Any other failure fails the test. */
  async function orRefused<T>(action: () => T | Promise<T>) {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      for (const { message } of error.diagnostics) {
        expect(message).toMatch(/^(Sheet1![A-Z]+\d|Row \d+, column \d+ of |The \w+ argument )(?!.*(undefined|NaN))/);
      }
      return null;
    }
  }

  function expectSound(read: LabelledProblem) {
    const { costs, supply, demand, capacities = costs } = plain(read);
    const shape = read.sources.map(() => read.destinations.length);
    expect([costs, capacities].map((matrix) => matrix.map((row) => row.length))).toEqual([shape, shape]);
    expect([supply.length, demand.length]).toEqual([read.sources.length, read.destinations.length]);
    expect([...supply, ...demand].filter((amount) => !(Number.isFinite(amount) && amount >= 0))).toEqual([]);
    expect([...costs, ...capacities].flat().filter((cell) => cell !== null && !Number.isFinite(cell))).toEqual([]);
  }

  test("gives a sound problem or a named error, as ranges or as arguments", async () => {
    let solved = 0;
    for (const seed of seeds(160)) {
      const random = seeded(seed);
      const book = memoryWorkbook([{ name: "Sheet1", rows: randomRows(random, 12, 12) }]);
      const [m, n] = [random.between(1, 4), random.between(1, 4)];
      const box = (rows: number, columns: number) => ({
        sheet: "Sheet1",
        row: random.between(0, 9),
        column: random.between(0, 9),
        rows: rows + +random.chance(0.15),
        columns: columns + +random.chance(0.15),
      });
      const ranges = { costs: box(m, n), supply: box(m, 1), demand: box(1, n) };
      const limits = random.chance(0.2) ? { capacities: box(m, n) } : {};
      const table = await orRefused(() => readTable(book, { ...ranges, ...limits }));
      const [costs, supply, demand] = await book.read(Object.values(ranges));
      const wild = gridOf(randomRows(random));
      const reads = [
        table,
        await orRefused(() => readArguments({ costs, supply, demand })),
        await orRefused(() => readArguments({ costs: wild, supply, demand })),
      ].filter((read) => read !== null);
      reads.forEach(expectSound);
      solved += reads.length;
      const plan = table && (await orRefused(() => readPlan(book, table, box(m, n))));
      expect(plan?.shipments.filter(({ quantity }) => !(quantity > 0)) ?? []).toEqual([]);
      if (table) await formulaRanges(book, table);
    }
    expect(solved).toBeGreaterThan(32);
  });

  test("gives only readings that the reader takes as they are, or refuses by cell", async () => {
    let found = 0;
    for (const seed of seeds(40)) {
      const random = seeded(seed);
      const rows = random.chance(0.5) ? randomRows(random) : randomLayout(random).sheets[0].rows;
      for (let harm = 0; harm < 3; harm++)
        (rows[random.between(0, 12)] ??= [])[random.between(0, 9)] = random.pick(ODD);
      const book = memoryWorkbook([{ name: "Sheet1", rows }]);
      for (const { ranges, sourcesInColumns } of await tablesIn(book)) {
        const table = await orRefused(() => readTable(book, ranges, { sourcesInColumns }));
        if (!table) continue;
        expectSound(table);
        expect([seed, table.ranges.costs]).toEqual([seed, ranges.costs]);
        found++;
      }
    }
    expect(found).toBeGreaterThan(4);
  });
});
