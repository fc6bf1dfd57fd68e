/** Each way of keeping lists is read as the problem that the library is given directly, or gets a question that leads there. */
import { planNetwork } from "../../../src/core/chain/plan-network";
import { answersOf } from "../../../src/input/mapping/spec";
import { findProblemsIn } from "../../../src/input/find/problems";
import { loadLists } from "../../../src/input/load/network/read-lists";
import {
  byPeriod,
  byProduct,
  C,
  demand,
  direct,
  each,
  inbound,
  K,
  keyed,
  km,
  lanes,
  list,
  matrix,
  outbound,
  P,
  pairs,
  places,
  rent,
  room,
  routes,
  supply,
  T,
  W,
} from "./company";
import { bookOf, outcomeOf } from "./support";

const Plants = each("Plant|Capacity", P, (i) => [supply[i]]);
const DCs = each("DC|Capacity", W, (i) => [room[i]]);
const Customers = each("Customer|Demand", C, (j) => [demand[j]]);
const Costs = lanes("Plant|Customer|Cost", (i, j) => [direct[i][j]]);
const Distances = lanes("Plant|Customer|Distance", (i, j) => [km[i][j]]);
const Demand = list(
  "Customer|Product|Demand",
  pairs(C, K, (c, k, j, at) => [c, k, byProduct[j][at]]),
);
const twoStages = [
  ...routes((i, j) => ({ cost: inbound[i][j] }), P, W),
  ...routes((i, j) => ({ cost: outbound[i][j] }), W, C),
];
const Lanes = list(
  "From|To|Cost",
  twoStages.map(({ from, to, cost }) => [from, to, cost]),
);

const plants = (more?) => places(P, (i) => ({ supply: supply[i], ...more?.(i) }));
const customers = (more = {}) => places(C, (j) => ({ demand: demand[j], ...more }));
const oneStage = (fields = (i, j): object => ({ cost: direct[i][j] }), sources = plants()) => ({
  places: [...sources, ...customers()],
  routes: routes(fields),
});
const priced = (cost) => oneStage((i, j) => ({ cost: cost(i, j) }));
const network = (dc, plant?) => ({ places: [...plants(plant), ...places(W, dc), ...customers()], routes: twoStages });
const products = (cost, more = {}) => ({
  products: K.map((name) => ({ name })),
  places: [...plants(), ...places(C, (j) => ({ demand: keyed("product", (k) => byProduct[j][k]) }))],
  routes: routes((i, j) => ({ cost: keyed("product", (k) => cost(i, j, k)), ...more })),
});
const sameCosts = products((i, j) => direct[i][j]);
const ownCost = (i, j, k) => direct[i][j] + 3 * k * i;
const months = (plant?) => ({
  periods: T,
  places: [...plants(plant), ...places(C, (j) => ({ demand: keyed("period", (t) => byPeriod[j][t]) }))],
  routes: oneStage().routes,
});
const stocked = months(() => ({ storage: 200, holdingCost: 0.1 }));
const Stores = each("Plant|Capacity|Storage|Holding cost", P, (i) => [supply[i], 200, 0.1]);
const trucks = (tripCost) => oneStage((i, j) => ({ cost: 0, tripCost: tripCost(i, j), tripSize: 40 }));
const sites = {
  places: [...places(W, (i) => ({ supply: room[i], fixedCost: rent[i] })), ...customers()],
  routes: twoStages.slice(12),
};
const parameters = (...rows) => list("Parameter|Value", rows);
const numbered = (headings, names, cells) =>
  list(
    headings,
    names.map((_, at) => [at, ...cells(at)]),
  );
const grid = (costs) => [[null, ...costs[0].keys()], ...costs.map((row, at) => [at, ...row])];

// prettier-ignore
const READ = {
  "a data frame's row numbers": [oneStage(), {
    Plants: list("|Plant|Capacity", P.map((name, i) => [i, name, supply[i]])), Customers,
    Lanes: list("|Plant|Customer|Distance|Cost", pairs(P, C, (a, b, i, j) => [6 * i + j, a, b, km[i][j], direct[i][j]])),
  }],
  "numbered matrices that their titles place": [network((i) => ({ throughput: room[i], fixedCost: rent[i] })), {
    plants: numbered("id|capacity", P, (i) => [supply[i]]),
    warehouses: numbered("id|capacity|fixed_cost", W, (i) => [room[i], rent[i]]),
    customers: numbered("id|demand", C, (j) => [demand[j]]),
    cost_plant_warehouse: grid(inbound),
    cost_warehouse_customer: grid(C.map((_, j) => outbound.map((row) => row[j]))),
  }],
  "one list of places that is filled with zeros": [network((i) => ({ throughput: room[i], fixedCost: rent[i] })), {
    Nodes: list("Node|Supply|Demand|Capacity|Fixed cost", [
      ...P.map((name, i) => [name, supply[i], 0, 0, 0]), ...W.map((name, i) => [name, 0, 0, room[i], rent[i]]), ...C.map((name, j) => [name, 0, demand[j], 0, 0]),
    ]), Lanes,
  }],
  "one flat list with each place's numbers on all its routes": [sites, {
    data: list("facility_id|customer_id|transport_cost|demand|capacity|fixed_cost", pairs(W, C, (_a, _b, i, j) => [i + 1, j + 1, outbound[i][j], demand[j], room[i], rent[i]])),
  }],
  "a surcharge in percent": [priced((i, j) => direct[i][j] * (1.05 + i / 10)), {
    Plants, Customers, Rates: lanes("Plant|Customer|Rate|Fuel surcharge %", (i, j) => [direct[i][j], 5 + 10 * i]),
  }],
  "a surcharge among the parameters, as a fraction": [priced((i, j) => direct[i][j] * 1.08), {
    Plants, Customers, Costs, Settings: parameters(["Fuel surcharge %", 0.08]),
  }],
  "routes that are not active": [{ ...oneStage(), routes: oneStage().routes.filter((_, at) => at % 7) }, {
    Plants, Customers, Lanes: lanes("Plant|Customer|Cost|Active", (i, j) => [direct[i][j], (6 * i + j) % 7 ? "Y" : "N"]),
  }],
  "a plant that is not active": [{ places: [...plants(() => ({ supply: 500 })).slice(0, 2), ...customers()], routes: oneStage().routes.slice(0, 12) }, {
    Plants: each("plant|capacity|is_active", P, (i) => [500, +(i < 2)]), Customers, Costs,
  }],
  "a fixed cost for each route": [oneStage((i, j) => ({ cost: direct[i][j], tripCost: km[i][j] })), {
    Plants, Customers, Lanes: lanes("Plant|Customer|Variable cost|Fixed cost", (i, j) => [direct[i][j], km[i][j]]),
  }],
  "returns among the order lines": [oneStage(), {
    Plants, Costs, Orders: list("Order no|Customer|Quantity", C.flatMap((name, j) => [[`SO${2 * j}`, name, -5], [`SO${2 * j + 1}`, name, demand[j] + 5]])),
  }],
  "a freight for each tonne, and weights in kg": [products((i, j, k) => direct[i][j] * (0.2 + 0.3 * k)), {
    Plants, Demand, Costs: lanes("Plant|Customer|Cost per tonne", (i, j) => [direct[i][j]]), Products: each("Product|Weight (kg)", K, (k) => [200 + 300 * k]),
  }],
  "a production cost for each product": [products((i, j, k) => direct[i][j] + 4 + k), {
    Plants, Demand, Costs, Products: each("Product|Production cost|List price", K, (k) => [4 + k, 30]),
  }],
  "a surcharge on a rate card": [priced((i, j) => 1.1 * (2 + km[i][j] / 50)), {
    Plants, Customers, Distances, Settings: parameters(["Cost per unit", 2], ["Cost per km", 0.02], ["Fuel surcharge %", 10]),
  }],
  "a cost in two parts": [network((i) => ({ throughput: room[i] }), (i) => ({ unitCost: 2 + 3 * i })), {
    Plants: each("Plant|Capacity|Material cost per unit|Labour cost per unit", P, (i) => [supply[i], 2 + i, 2 * i]), DCs, Customers, Lanes,
  }],
  "rates by zone": [priced((i, j) => direct[i][j % 4]), {
    Plants, Customers: each("Customer|Zone|Demand", C, (j) => [`Zone ${"ABCD"[j % 4]}`, demand[j]]),
    Rates: lanes("Plant|Zone|Rate", (i, j) => [direct[i][j]], P, [..."ABCD"].map((zone) => `Zone ${zone}`)),
  }],
  "a rate for each plant": [priced((i, j) => km[i][j] * (1 + i) / 100), {
    Plants: each("Plant|Capacity|Cost per km", P, (i) => [supply[i], (1 + i) / 100]), Customers, Distances,
  }],
  "a rate for each product": [products((i, j, k) => km[i][j] * (1 + 2 * k) / 100), {
    Plants, Demand, Distances: matrix("km", (i, j) => km[i][j]), Products: each("Product|Cost per km", K, (k) => [(1 + 2 * k) / 100]),
  }],
  "a rate for each route's mode": [priced((i, j) => km[i][j] * ((i + j) % 2 ? 0.02 : 0.01)), {
    Plants, Customers, Lanes: lanes("Plant|Customer|Mode|Distance", (i, j) => [(i + j) % 2 ? "Road" : "Rail", km[i][j]]),
    Modes: list("Mode|Cost per unit per km", [["Road", 0.02], ["Rail", 0.01]]),
  }],
  "a rate for each leg": [{ ...network((i) => ({ throughput: room[i] })), routes: twoStages.map((own, at) => ({ ...own, cost: own.cost * (at < 12 ? 0.5 : 2) })) }, {
    Plants, DCs, Customers, Lanes: [["From", "To", "Distance"], ...Lanes.slice(1)],
    Settings: parameters(["plant_dc_cost_per_km", 0.5], ["dc_customer_cost_per_km", 2]),
  }],
  "distance bands in km beside distances in miles": [priced((i, j) => km[i][j] * 1.609344 < 600 ? 2 + km[i][j] * 0.04828032 : 5 + km[i][j] * 0.01609344), {
    Plants, Customers, Distances: lanes("Plant|Customer|Miles", (i, j) => [km[i][j]]),
    Tariff: list("From km|To km|Cost per unit|Rate per unit per km", [[0, 600, 2, 0.03], [600, 2000, 5, 0.01]]),
  }],
  "a cost for each mode": [priced((i, j) => Math.min(direct[i][j], 6 + j)), {
    Plants, Customers, Lanes: lanes("Plant|Customer|Truck cost|Rail cost", (i, j) => [direct[i][j], 6 + j]),
  }],
  "a list of vehicles with their prices": [trucks((i, j) => 50 + 2 * km[i][j]), {
    Plants, Customers, Distances, Vehicles: list("Vehicle|Capacity|Fixed cost|Cost per km", [["Trailer", 40, 50, 2]]),
  }],
  "a vehicle's size beside the trips' costs": [trucks((i, j) => km[i][j]), {
    Plants, Customers, Rates: lanes("Plant|Customer|EUR per truck", (i, j) => [km[i][j]]), Vehicles: list("Vehicle type|Capacity", [["Trailer", 40]]),
  }],
  "a truck among the parameters": [trucks((i, j) => 2 * km[i][j]), {
    Plants, Customers, Distances, Settings: parameters(["truck_capacity", 40], ["cost_per_km", 2]),
  }],
  "one penalty for every customer": [{ ...oneStage(), places: [...plants(), ...customers({ shortageCost: 6 })] }, {
    Plants, Customers, Costs, Settings: parameters(["unmet_demand_penalty", 6], ["seed", 42]),
  }],
  "one fixed cost and capacity for every DC": [network(() => ({ throughput: 450, fixedCost: 800 })), {
    Plants, DCs: each("DC|City", W, (i) => [`${W[i]} Nord`]), Customers, Lanes, Settings: parameters(["Fixed cost per DC", 800], ["DC capacity", 450]),
  }],
  "products in the headings of the costs, with a shared capacity": [products(ownCost, { capacity: 90 }), {
    Plants, Demand, Lanes: lanes("Plant|Customer|cost_Cola|cost_Tonic|capacity", (i, j) => [ownCost(i, j, 0), ownCost(i, j, 1), 90]),
  }],
  "a matrix for each product": [products(ownCost), {
    Plants, Demand, "Cost Cola": matrix("", (i, j) => ownCost(i, j, 0)), "Cost Tonic": matrix("", (i, j) => ownCost(i, j, 1)),
  }],
  "products in merged cells": [products(ownCost), {
    Plants, Demand: list("Product|Customer|Demand", pairs(K, C, (k, c, at, j) => [j ? null : k, c, byProduct[j][at]])),
    Costs: list(["Product|Plant", ...C].join("|"), pairs(K, P, (k, p, at, i) => [i ? null : k, p, ...C.map((_, j) => ownCost(i, j, at))])),
  }],
  "periods in the headings": [stocked, { Stores, Costs, Customers: each("Customer|demand_t1|demand_t2|demand_t3", C, (j) => byPeriod[j]) }],
  "a year and a month": [stocked, {
    Stores, Costs, Demand: list("Year|Month|Customer|Demand", pairs(C, T, (c, t, j, at) => [+t.slice(0, 4), +t.slice(5), c, byPeriod[j][at]])),
  }],
  "a sheet for each month": [stocked, {
    Stores, Costs, ...Object.fromEntries(["Dec", "Jan", "Feb"].map((month, t) => [`Demand ${month}`, each("Customer|Demand", C, (j) => [byPeriod[j][t]])])),
  }],
};

test.each(Object.entries(READ))("%s is read unaided", async (_, [chain, sheets]) => {
  const { questions, total } = await outcomeOf(sheets);
  expect(questions).toEqual([]);
  expect(total).toBeCloseTo((await planNetwork(chain)).total, 6);
});

// prettier-ignore
const ASKED = {
  "two demands with names that no list has": ["Each is a product", sameCosts, {
    Plants, Costs, Customers: each("Customer|Demand Cola|Demand Tonic", C, (j) => byProduct[j]),
  }],
  "numbered demands": ["Each is a period", months(), { Plants, Costs, Customers: each("Customer|demand_1|demand_2|demand_3", C, (j) => byPeriod[j]) }],
  "a demand and its spread": ['Only "demand_mean"', oneStage(), { Plants, Costs, Customers: each("Customer|demand_mean|demand_std", C, (j) => [demand[j], 9 + j]) }],
  "the demand of two scenarios": ['Keep only the rows with "base"', oneStage(), {
    Plants, Costs, Demand: list("Scenario|Customer|Demand", pairs(["base", "high"], C, (s, c, at, j) => [s, c, demand[j] + 10 * at])),
  }],
  "a hub's only number, in words that we lack": ["Capacity", network((i) => ({ throughput: room[i] })), {
    Plants, Customers, Lanes, DCs: each("DC|KAPAZ", W, (i) => [room[i]]),
  }],
  "an operating cost far above the freight": ["Fixed cost", sites, {
    Depots: each("Depot|Capacity|Operating cost", W, (i) => [room[i], rent[i]]), Customers, Costs: lanes("Depot|Customer|Cost", (i, j) => [outbound[i][j]], W),
  }],
  "a truck's size beside plain costs": ["For a truck", trucks((i, j) => km[i][j]), {
    Plants, Customers, Rates: lanes("Plant|Customer|Tariff", (i, j) => [km[i][j]]), Settings: parameters(["truck_capacity", 40]),
  }],
  "two rates for no leg": ['Only "Winter rate per km"', priced((i, j) => km[i][j] / 50), {
    Plants, Customers, Distances, Settings: parameters(["Summer rate per km", 0.01], ["Winter rate per km", 0.02]),
  }],
};

test.each(Object.entries(ASKED))(
  "%s is one question, whose answer gives the optimum",
  async (_, [label, chain, sheets]) => {
    const book = bookOf(sheets);
    const [{ ranges }] = await findProblemsIn(book);
    const questions = (await loadLists(book, ranges as never, {})).layout.mapping.questions.filter(({ asks }) => asks);
    expect(questions).toHaveLength(1);
    const { change } = answersOf(questions[0]).find((answer) => answer.label === label);
    expect((await outcomeOf(sheets, { mapping: change })).total).toBeCloseTo((await planNetwork(chain)).total, 6);
  },
);

test("matrices of times and emissions beside that of the costs are named, and one of allowed routes is asked about", async () => {
  const sheets = {
    Plants,
    Customers,
    Cost: matrix("", (i, j) => direct[i][j]),
    Emissions: matrix("", (i, j) => km[i][j]),
  };
  const { total, notices } = await outcomeOf(sheets);
  expect(total).toBe((await planNetwork(oneStage())).total);
  expect(notices.map(({ message }) => message)).toEqual(['Emissions!B2:G4 ("Emissions") was not used.']);
  const { questions } = await outcomeOf({ ...sheets, Allowed: matrix("", (i, j) => (i + j) % 2) });
  expect(questions.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Allowed!B2:G4 .* which routes are allowed/),
  ]);
});

test("a product's cost that fits no place, and an option among the parameters, are named", async () => {
  const Products = each("Product|Unit cost", K, (k) => [4 + k]);
  const Settings = parameters(["Max open plants", 3], ["Single sourcing", "Yes"]);
  const { notices } = await outcomeOf({ Plants, Demand, Costs, Products, Settings });
  expect(notices.map(({ message }) => message.replace(/ was not used.*/, ""))).toEqual([
    'Products!B2:B3 ("Unit cost")',
    'Settings!B3 ("Single sourcing")',
  ]);
});

const flagged = (flag) => ({
  Plants: each(`Plant|Capacity|${flag}`, P, (i) => [supply[i], +(i === 0)]),
  Customers,
  Costs,
});

test.each(["force_open", "Must be open"])("a flag headed %s leaves none of the other plants out", async (flag) => {
  expect((await outcomeOf(flagged(flag))).total).toBe((await planNetwork(oneStage())).total);
});

test('a flag of plants headed "Open" may mark today\'s, so it is asked about', async () => {
  const { questions } = await outcomeOf(flagged("Open"));
  expect(questions.map(({ message }) => message)).toEqual([expect.stringContaining("Open (Plants!C2:C4)")]);
});

test("plants that have no supply anywhere in the workbook have no limit, and a note says so", async () => {
  const { total, notices } = await outcomeOf({
    Customers,
    Costs,
    Plants: each("Plant|City", P, (i) => [`${P[i]} Est`]),
  });
  expect(total).toBe(demand.reduce((sum, units, j) => sum + units * Math.min(...direct.map((row) => row[j])), 0));
  expect(notices.map(({ message }) => message)).toContainEqual(expect.stringContaining("having no limit"));
});

test("a plant that has no rate is named at its first route", async () => {
  const rated = each("Plant|Capacity|Cost per km", P, (i) => [supply[i], i === 1 ? null : 0.02]);
  const { questions } = await outcomeOf({ Plants: rated, Customers, Distances });
  expect(questions[0].message).toBe('Distances!A8 names "Gdansk", which has no "Cost per km" in Plants. Give it one.');
});

test("a distance that no band covers is a fault that names the route", async () => {
  const Tariff = list("From km|To km|Rate per unit per km", [
    [0, 50, 0.03],
    [50, 70, 0.02],
  ]);
  await expect(outcomeOf({ Plants, Customers, Distances, Tariff })).rejects.toThrow(
    `has no price for "Lyon" to "Aalst", at ${km[0][0]}`,
  );
});

test("an operating cost far above the freight is queried beside a plain table too", async () => {
  const rows = each(["Cost", ...C, "Supply|Operating cost"].join("|"), P, (i) => [...direct[i], supply[i], rent[i]]);
  const { questions } = await outcomeOf({ Sheet1: [...rows, ["Demand", ...demand]] });
  expect(questions.map(({ message }) => message)).toEqual([expect.stringContaining("far above the freight")]);
});
