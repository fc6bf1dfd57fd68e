import { findMethod } from "../../src/core/methods/registry";
import type { Network } from "../../src/core/sparse/network";
import { solveNetwork } from "../../src/core/sparse/solve";
import { networkFlows } from "../../src/report/network/picture";
import type { Sheet } from "../../src/report/sheet/sheet";
import { solveNetworkTable } from "../../src/tasks/solve/solve-network";
import { randomNetwork } from "../support/networks";
import { seeded } from "../support/random";
import { calculated, cellsOf, rowsIn, unfit } from "./support";

const sourceOf = (network: Network) => ({
  network,
  notices: [],
  inputs: [],
  columns: [],
  formats: { cost: "General", quantity: "General" },
});

const DEPOT: Network = {
  places: [
    { name: "Leeds", supply: Infinity, unitCost: 2 },
    { name: "Depot", throughput: 60, unitCost: 1 },
    { name: "York", demand: 50 },
    { name: "Hull", demand: 30, shortageCost: 10 },
  ],
  routes: [
    { from: "Leeds", to: "Depot", cost: 1 },
    { from: "Depot", to: "York", cost: 2 },
    { from: "Depot", to: "Hull", cost: 3 },
  ],
};

const valuesIn = (sheet: Sheet) =>
  rowsIn(sheet).map((row) => row.map((cell) => (typeof cell === "object" && cell ? cell.value : cell)));

test("the sheet splits the total, and gives each place's balance, load and price", () => {
  const rows = valuesIn(solveNetworkTable(sourceOf(DEPOT)).sheets()[0]);
  const facts = [
    ["Total cost", 570],
    ["Unmet demand", 20],
    ["Freight", 190],
    ["Costs at places", 180],
    ["Shortage", 200],
  ];
  expect(rows).toEqual(expect.arrayContaining(facts));
  const titles = rows.find(([first]) => first === "Place")!;
  const depot = rows.findLast(([first]) => first === "Depot")!;
  expect(Object.fromEntries(titles.map((title, at) => [title, depot[at]]))).toMatchObject({
    Received: 60,
    Sent: 60,
    Load: 1,
    Price: 3,
    "Cost at place": 60,
  });
});

test("an edited quantity ends the claim to be optimal", () => {
  const [sheet] = solveNetworkTable(sourceOf(DEPOT)).sheets();
  const excel = calculated(sheet);
  expect(excel.value("A1")).toBe("Optimal flows through the network");
  excel.setCells(cellsOf(sheet).find(([, content]) => content === 60)![0], [[59]]);
  expect(excel.value("A1")).toBe("Edited flows");
});

test("every formula works out to its stated value, for any network and kind of plan", () => {
  let checked = 0;
  for (let seed = 0; seed < 45; seed++) {
    const network = randomNetwork(seeded(seed), 7, (n) => n / 4);
    const options = [{}, { method: findMethod("vam") }, { shipMost: true }][seed % 3];
    let sheets: Sheet[] = [];
    try {
      sheets = solveNetworkTable(sourceOf(network), options).sheets();
    } catch (error) {
      expect(error).toMatchObject({ code: expect.stringMatching(/infeasible|unbounded/) });
    }
    for (const sheet of sheets) {
      const excel = calculated(sheet);
      expect(unfit(rowsIn(sheet).flat())).toEqual([]);
      for (const [address, content] of cellsOf(sheet)) {
        if (typeof content !== "object" || !content) continue;
        const { value } = content;
        expect(excel.value(address)).toEqual(typeof value === "number" ? expect.closeTo(value, 9) : value);
      }
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(20);
});

describe("the picture", () => {
  const pictureOf = (network: Network) => networkFlows(network, solveNetwork(network));

  test("has a column for each tier, with every customer in the last", () => {
    const routes = [...DEPOT.routes, { from: "Leeds", to: "Hull", cost: 1 }];
    expect(pictureOf({ ...DEPOT, routes })).toMatchObject({
      places: ["Leeds", "Depot", "York", "Hull"],
      tiers: [0, 1, 2, 2],
      note: null,
    });
  });

  test("groups a crowded tier and loses no quantity", () => {
    const shops = Array.from({ length: 40 }, (_, at) => ({ name: `Shop ${at}`, demand: at + 1 }));
    const routes = shops.map(({ name }) => ({ from: "Leeds", to: name, cost: 1 }));
    const { places, flows } = pictureOf({ places: [DEPOT.places[0], ...shops], routes });
    expect(places.slice(-2)).toEqual(["Shop 39", "31 others"]);
    expect(flows.reduce((total, { quantity }) => total + quantity, 0)).toBe(820);
  });

  test("leaves out a flow that runs back, and says so", () => {
    const routes = [...DEPOT.routes, { from: "York", to: "Leeds", cost: 1, minimum: 5 }];
    const { flows, tiers, note } = pictureOf({ ...DEPOT, routes });
    expect(flows.filter(({ from, to }) => tiers![from] >= tiers![to])).toEqual([]);
    expect(note).toBe("Not drawn: 1 flow back round a cycle.");
  });
});
