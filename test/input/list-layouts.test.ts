/** However a list of routes is typed, it is found whole, be it of one stage or of two. */

import { solve, solveNetwork } from "../../src";
import type { Cell } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { findProblemsAt, findProblemsIn } from "../../src/input/find/problems";
import { readNetwork } from "../../src/input/load/network/read";
import { readTable } from "../../src/input/load/read";
import { allRanges, isNetwork } from "../../src/input/ranges";
import { type Random, seeded, seeds } from "../support/random";
import { shuffled } from "./support/layouts";
import { at, bookOf, read, refusal } from "./support/sheets";

type Rows = Cell[][];

const NAMES = [
  [["Ayr", "Bath", "Cork"], ["Derby", "Essen", "Ghent", "Hull"], "Jena"],
  [["P1", "P2", "P3"], ["C1", "C2", "C3", "C4"], "W1"],
  [[1, 2, 3], [101, 102, 103, 104], 50],
] as const;

/** The routes are in A:C, and there is room for three more columns before the amounts. */
function draw(random: Random, hasHub: boolean) {
  const [sources, destinations, hub] = random.pick(NAMES);
  const [starts, ends] = [sources, destinations].map((names) => (hasHub ? [...names, hub] : [...names]));
  const routes = starts.flatMap((from) =>
    ends.flatMap((to) => (from === to ? [] : [[from, to, random.between(4, 99)]])),
  );
  const supply = sources.map((name) => [name, 10 * random.between(30, 50)]);
  const demand = destinations.map((name) => [name, 10 * random.between(11, 22)]);
  const { total } = solveNetwork({
    routes: routes.map(([from, to, cost]) => ({ from: `${from}`, to: `${to}`, cost: +cost })),
    places: [
      ...supply.map(([name, amount]) => ({ name: `${name}`, supply: +amount })),
      ...demand.map(([name, amount]) => ({ name: `${name}`, demand: +amount })),
      ...(hasHub ? [{ name: `${hub}` }] : []),
    ],
  });
  const bookWith = (change: (list: Rows) => Rows) => {
    const rows = change([["From", "To", "Cost"], ...routes]).map((row) => [...row]);
    put(rows, 7, [["Plant", "Supply"], ...supply]);
    put(rows, 10, [["Customer", "Demand"], ...demand]);
    return memoryWorkbook([{ name: "Sheet1", rows }]);
  };
  return { total, bookWith };
}

function put(rows: Rows, left: number, list: Rows) {
  list.forEach((cells, row) => cells.forEach((cell, column) => (rows[row][left + column] = cell)));
}

async function solved(book, readings) {
  expect(readings).toHaveLength(1);
  const [{ ranges }] = readings;
  if (isNetwork(ranges)) return ["network", solveNetwork((await readNetwork(book, ranges, {})).network).total];
  return ["table", solve((await readTable(book, ranges)).problem, { method: "optimal" }).total];
}

const inserted = (list: Rows, row: number, ...rows: Rows) => [...list.slice(0, row), ...rows, ...list.slice(row)];

const EITHER: Record<string, (list: Rows, random: Random) => Rows> = {
  "as it is": (list) => list,
  shuffled: ([headings, ...routes], random) => [headings, ...shuffled(random, routes)],
  "under a title": (list) => [["Freight study"], ...list],
  "with an empty row under its headings": (list) => inserted(list, 1, []),
  "with a row of units": (list) => inserted(list, 1, [null, null, "€/t"]),
  "with two empty rows": (list, random) => inserted(list, random.between(3, 9), [], []),
  "with its headings again": (list, random) => inserted(list, random.between(3, 9), list[0]),
  "with its costs first": (list) => list.map(([from, to, cost]) => [cost, from, to]),
  "with its costs first, and their unit": (list) =>
    inserted(list, 1, [null, null, "€/t"]).map(([from, to, cost]) => [cost, from, to]),
  "as a pivot table": (list) => list.map((row, at) => (row[0] === list[at - 1]?.[0] ? [null, ...row.slice(1)] : row)),
  "with a total": (list) => [...list, ["Total", null, 999]],
  "with distances, a plan and its cost": (list) =>
    list.map(([from, to, cost], at) =>
      at === 0
        ? [from, to, "Distance", "Quantity", "Total cost"]
        : [from, to, cost, (at % 2) * 30, (at % 2) * 30 * +cost!],
    ),
};

const ONE_STAGE: typeof EITHER = {
  "without headings": (list) => list.slice(1),
  "with no heading over its names": (list) => [[null, null, "Cost"], ...list.slice(1)],
  "with no heading over its destinations": (list) => [["From", null, "Cost"], ...list.slice(1)],
  "with no heading over its costs": (list) => [["From", "To"], ...list.slice(1)],
  "with a bare sum": (list) => [...list, [null, null, 999]],
};

describe.each([
  ["table", false, { ...EITHER, ...ONE_STAGE }],
  ["network", true, EITHER],
])("a list that is a %s", (kind, hasHub, layouts) => {
  test.each(Object.keys(layouts))("%s", async (name) => {
    for (const seed of seeds(6)) {
      const random = seeded(seed);
      const { total, bookWith } = draw(random, hasHub);
      const book = bookWith((list) => layouts[name](list, random));
      for (const readings of [await findProblemsIn(book), await findProblemsAt(book, at("B11"))])
        expect([seed, ...(await solved(book, readings))]).toEqual([seed, kind, total]);
    }
  });

  test("a cost that is text is named, and its route is never dropped", async () => {
    for (const seed of seeds(12)) {
      const random = seeded(seed);
      const row = random.between(1, 12);
      const book = draw(random, hasHub).bookWith((list) => list.with(row, list[row].with(2, "tbc")));
      const { message } = await refusal(findProblemsIn(book).then((readings) => solved(book, readings)));
      expect(message).toMatch(`Sheet1!C${row + 1} holds the text "tbc"`);
    }
  });
});

const LANES = "From|To|Cost;Ayr|Hub|3;Hub|Cork|5;Hub|Derby|6;Hub|Ely|6;;Plant|Supply;Ayr|50;;Customer|Region|Demand";

test.each([
  ["the first customer", `${LANES};Cork|North|tbc;Derby|South|20;Ely|East|5`, "C11"],
  ["a customer in the middle", `${LANES};Cork|North|10;Derby|South|tbc;Ely|East|5`, "C12"],
  ["the last customer", `${LANES};Cork|North|10;Derby|South|20;Ely|East|tbc`, "C13"],
  [
    "a row of a matrix",
    "|Hub A|Hub B|Supply;Ayr|3|4|50;Bath|tbc|tbc|tbc;Cue|2|7|60;;|Cork|Derby;Hub A|5|6;Hub B|4|4;Demand|20|30",
    "B3",
  ],
  ["a first route that speaks of a price", `${LANES.replace("Hub|3", "Hub|no price yet")};Cork|North|10`, "C2"],
  [
    "a last customer called Store",
    `${LANES.replace("Ely", "Store")};Cork|North|10;Derby|South|20;Store|East|tbc`,
    "C13",
  ],
  [
    "most of a matrix",
    "Cost|Hub A|Hub B;Ayr|tbc|tbc;Bath|tbc|tbc;Cue|2|7;;Cost|Cork|Derby;Hub A|5|6;Hub B|4|4;;Plant|Supply;Ayr|50;Bath|20;Cue|60;;Customer|Demand;Cork|20;Derby|30",
    "B2",
  ],
  [
    "most of the supplies",
    "|Cork|Derby;Ayr|3|4;Bath|1|5;Cue|2|7;;Plant|Supply;Ayr|tbc;Bath|tbc;Cue|60;;Customer|Demand;Cork|20;Derby|30",
    "B7",
  ],
])("text in place of the numbers of %s is named, and is not taken for headings", async (_, sheet, cell) => {
  const book = bookOf(sheet);
  const { message } = await refusal(findProblemsIn(book).then((readings) => solved(book, readings)));
  expect(message).toMatch(new RegExp(`^Sheet1!${cell} holds .*"(tbc|no price yet)"`));
});

test.each([
  ["Ayr|tbc|tbc|tbc", [expect.stringMatching(/^Sheet1!B2:C2 holds "tbc", so "Ayr" was left out/)]],
  ["Unit|€/t|€/t|t", []],
])("the row %s between a table and its labels is asked about only if it is a place", async (row, questions) => {
  const book = bookOf(`|Cork|Derby|Supply;${row};Bath|1|5|20;Cue|2|7|60;Demand|20|30`);
  const { notices } = await read(book, "B3:C4 D3:D4 B5:C5");
  expect(notices.filter(({ asks }) => asks).map(({ message }) => message)).toEqual(questions);
});

test("a company's lists start with one that is in use, since the pane looks for them again at the first", async () => {
  const book = bookOf("|D1|D2|Supply;S1|10|8|100;S2|7|9|80;Demand|60|40", {
    Costs: "|Hull|York|Ely;Ayr|4|6|9;Bath|5|tbc|8",
    Mills: "Mill|Supply;Ayr|50;Bath|40",
    Shops: "Shop|Demand;Hull|20;York|30",
  });
  const [{ ranges }] = await findProblemsAt(book, at("Shops!B4"));
  expect(allRanges(ranges).map(({ sheet }) => sheet)).toEqual(["Costs", "Sheet1", "Mills", "Shops"]);
  const [again] = await findProblemsAt(book, allRanges(ranges)[0]);
  expect(allRanges(again.ranges)[0].sheet).toBe("Costs");
});
