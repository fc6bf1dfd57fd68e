/** Lists whose rows, keys or layout could be taken for another problem. */
import { gridOf } from "../../../src/cells/sheet/grid";
import { solve } from "../../../src/core/solve";
import { solveNetwork } from "../../../src/core/sparse/solve";
import { findProblemsIn } from "../../../src/input/find/problems";
import { readNetworkArguments } from "../../../src/input/load/network/arguments";
import { noticesOf, readInstance } from "../../../src/tasks/instance";
import { bookOf, refusal, rowsOf } from "../support/sheets";
import { HUB_PLACES, HUB_ROUTES, readNet } from "./support";

/** The optimum of the one problem that is found, and what is said of it. A question starts with "?". */
async function outcome(sheet: string, others?: Record<string, string>) {
  const book = bookOf(sheet, others);
  const readings = await findProblemsIn(book);
  expect(readings.map(({ description }) => description)).toHaveLength(1);
  const instance = await readInstance(book, readings[0].ranges, {
    objective: "min",
    sourcesInColumns: readings[0].sourcesInColumns,
  });
  const { total } =
    instance.kind === "table" ? solve(instance.table.problem, { method: "optimal" }) : solveNetwork(instance.network);
  return [total, ...noticesOf(instance).map(({ message, asks }) => (asks ? "?" : "") + message)];
}

const ONE_STAGE = "From|To|Cost;Ayr|Cork|1;Ayr|Derby|2;Bath|Cork|2;Bath|Derby|5";
const PLANTS = "Plant|Supply;Ayr|30;Bath|40";
const SHOPS = "Customer|Demand;Cork|20;Derby|25";
const said = (pattern: RegExp) => expect.stringMatching(pattern);

test.each([
  [
    "a region between a customer and its demand",
    `${HUB_ROUTES};;${PLANTS};;Customer|Region|Demand;Cork|West|20;Derby|East|25`,
    310,
  ],
  [
    "regions beside plants and customers",
    `${HUB_ROUTES};;Plant|Region|Supply;Ayr|North|30;Bath|South|40;;Customer|Region|Demand;Cork|North|20;Derby|South|25`,
    310,
  ],
  ["amounts before their names", `${HUB_ROUTES};;Supply|Plant||Demand|Customer;30|Ayr||20|Cork;40|Bath||25|Derby`, 310],
  [
    "rows of units",
    `${HUB_ROUTES.replace(";", ";||EUR/t;")};;${PLANTS.replace(";", ";|t;")};;${SHOPS.replace(";", ";|t;")}`,
    310,
  ],
  [
    "parallel lanes with ids",
    `Lane|From|To|Cost;L1|Ayr|Hub|2;L2|Ayr|Hub|3;L3|Bath|Hub|3;L4|Hub|Cork|4;L5|Hub|Derby|5;;${HUB_PLACES}`,
    310,
  ],
  [
    "a throughput and no warehouse",
    `${ONE_STAGE};;Place|Supply|Demand|Throughput;Ayr|60||15;Bath|40;Cork||20;Derby||25`,
    120,
  ],
  [
    "parts of a cost and their total",
    `From|To|Entry cost|Exit cost|Total cost;Ayr|Cork|0.5|0.5|1;Ayr|Derby|1.5|0.5|2;Bath|Cork|1|1|2;Bath|Derby|1|4|5;;${PLANTS};;${SHOPS}`,
    85,
  ],
])("lists with %s are solved without a word", async (_, sheet, total) => {
  expect(await outcome(sheet)).toEqual([total]);
});

test("lanes that carry on under the same headings on another sheet are one list", async () => {
  expect(await outcome(`${HUB_ROUTES};;${HUB_PLACES}`, { Direct: "From|To|Cost;Bath|Derby|1" })).toEqual([145]);
});

test("order lines are added up", async () => {
  const orders = "Order no|Order date|Customer|Qty;51|2026-03-02|Cork|15;52|2026-03-03|Derby|25;53|2026-03-03|Cork|5";
  expect(await outcome(`${ONE_STAGE};;${PLANTS};;${orders}`)).toEqual([
    85,
    said(/3 rows, which were added up to 2 amounts/),
  ]);
});

test.each([
  [
    "tells two rows of a place apart",
    `${HUB_ROUTES};;${PLANTS};;Customer|Grade|Demand;Cork|Fine|20;Cork|Coarse|20;Derby|Fine|25`,
    /^\?Sheet1!B13 \("Grade"\) is all that tells/,
  ],
  [
    "tells two rows of a lane apart",
    `From|To|Grade|Cost;Ayr|Cork|Fine|1;Ayr|Cork|Coarse|2;Bath|Derby|Fine|2;;${PLANTS};;${SHOPS}`,
    /^\?Sheet1!C3 \("Grade"\) is all that tells/,
  ],
  [
    "sorts supplies and demands alike",
    `${ONE_STAGE};;Plant|Fruit|Supply;Ayr|Figs|30;Bath|Pears|50;;Customer|Fruit|Demand;Cork|Pears|20;Derby|Pears|25`,
    /^\?Sheet1!B8:B9 \("Fruit"\) sorts/,
  ],
])("a column that is not understood and %s is asked about", async (_, sheet, question) => {
  expect((await outcome(sheet)).slice(1)).toEqual([said(question)]);
});

test("two rows of a place that disagree are a fault which names the column between them", async () => {
  const error = await refusal(
    outcome(`${HUB_ROUTES};;${PLANTS};;Customer|Grade|Demand;Cork|Fine|20;Cork|Coarse|9;Derby|Fine|25`),
  );
  expect(error.message).toMatch(/^Sheet1!C13 gives "Cork" a second demand.*"Grade"/);
});

test.each([
  ["a rate that falls after a limit", "From|To|Limit|Rate;Ayr|Cork|10|6;Ayr|Cork||3"],
  ["a numbered tier", "From|To|Tier|Max|Rate;Ayr|Cork|1|9|6;Ayr|Cork|2|99|3"],
  ["a range of quantities", "From|To|From qty|To qty|Rate;Ayr|Cork|0|9|6;Ayr|Cork|10|99|3"],
  ["edges that meet", "From|To|Min|Max|Rate;Ayr|Cork|0|9|6;Ayr|Cork|10|99|3"],
])("%s is asked about as a quantity band", async (_, bands) => {
  const last = bands.includes("Limit") ? "Bath|Derby||2" : "Bath|Derby|0|99|2";
  expect((await outcome(`${bands};${last};;${PLANTS};;${SHOPS}`)).slice(1, 2)).toEqual([
    said(/^\?.*second quantity band for "Ayr" to "Cork"/),
  ]);
});

describe("a priced route from a place to itself", () => {
  test("makes a list numbered on both sides one stage, in a formula too", () => {
    const routes = gridOf(rowsOf("From|To|Cost;1|1|4;1|2|6;2|1|5;2|2|3"));
    const places = gridOf(rowsOf("Place|Supply|Demand;1|30|20;2|40|30"));
    const { network, notices } = readNetworkArguments({ routes, places });
    expect([solveNetwork(network).total, notices]).toEqual([170, []]);
  });

  test("is paid where a plant and a customer share a town", async () => {
    const sheet = `${HUB_ROUTES};Ayr|Ayr|4;;${PLANTS};;${SHOPS};Ayr|10`;
    expect(await outcome(sheet)).toEqual([360, said(/^Sheet1!C6 prices a route from "Ayr" to itself, so/)]);
  });

  test("is named where it is not used", async () => {
    const sheet = `${HUB_ROUTES};Hub|Hub|4;;${HUB_PLACES};Hub||5`;
    expect(await outcome(sheet)).toEqual([
      325,
      said(/^Sheet1!C6 prices a route from "Hub" to itself, which was not used/),
    ]);
  });
});

test("a capacity of 0 does not shut a hub where the customers have 0 too", async () => {
  const sheet = `${HUB_ROUTES};;Place|Capacity|Demand;Ayr|30|0;Bath|40|0;Hub|0|0;Cork|0|20;Derby|0|25`;
  expect(await outcome(sheet)).toEqual([310, said(/^Sheet1!B10 gives "Hub" a capacity of 0/)]);
});

test.each([
  ["a list", "Driver|Round|Minutes;Red|North|31;Red|South|24;Blue|North|28;Blue|South|26", 52],
  ["a matrix whose title speaks of needs", "Hours that each press needs;|Run 1|Run 2;Press A|7|4;Press B|5|6", 9],
])("an assignment is found in %s", async (_, sheet, total) => {
  expect(await outcome(sheet)).toEqual([total, said(/^Sheet1.*read as an assignment/)]);
});

test("a maximum flow may have routes without a limit, but not all the way", async () => {
  const { network } = await readNet("From|To|Capacity;1|2|inf;2|3|4;1|3|2", "A1:C4");
  expect(solveNetwork(network).total).toBe(6);
  expect((await refusal(readNet("From|To|Capacity;1|2|inf;2|3|inf;1|3|2", "A1:C4"))).message).toMatch(
    /no limit on what can reach "3"/,
  );
});
