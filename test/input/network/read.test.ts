import { readNetworkArguments } from "../../../src/input/load/network/arguments";
import { networkOfTable } from "../../../src/input/load/network/from-table";
import { networkSizeText } from "../../../src/input/load/network/summary";
import { solveNetwork } from "../../../src/core/sparse/solve";
import { gridOf } from "../../../src/cells/sheet/grid";
import { read, refusal, rowsOf } from "../support/sheets";
import { brief, HUB, HUB_PLACES, HUB_ROUTES, messagesOf, readNet } from "./support";

const withPlaces = (places: string, routes = HUB_ROUTES, options = {}) =>
  readNet(`${routes};;;;;;;;;;`.split(";").slice(0, 10).join(";") + `;${places}`, "A1:H9 / A11:H20", options);
const withRoutes = (routes: string, options = {}) => withPlaces(HUB_PLACES, routes, options);

describe("a list of places", () => {
  test.each([
    ["a column for each side", HUB_PLACES],
    ["zeros for none", "Place|Supply|Demand;Ayr|30|0;Bath|40|0;Hub|0|0;Cork|0|20;Derby|0|25"],
    ["supplies positive", "Node|Net supply;Ayr|30;Bath|40;Hub|0;Cork|-20;Derby|-25"],
    ["supplies negative", "Node|Supply/Demand;Ayr|-30;Bath|-40;Hub|0;Cork|20;Derby|25"],
    ["one unsigned column", "Name|Quantity;Ayr|30;Bath|40;Cork|20;Derby|25"],
    ["a column of kinds", "Type|Name|Units;Plant|Ayr|30;Plant|Bath|40;Customer|Cork|20;Customer|Derby|25"],
    ["running across", "Place|Ayr|Bath|Cork|Derby;Supply|30|40;Demand|||20|25"],
    ["a title and a total", `Our places;${HUB_PLACES};Total|70|45`],
    ["Solver's balances", "Node|Net flow||RHS;Ayr|5|<=|30;Bath|40|<=|40;Hub|0|=|0;Cork|-20|=|-20;Derby|-25|=|-25"],
    ["no headings", "Ayr|30;Bath|40;Cork|-20;Derby|-25"],
    ["other capitals and a Cyrillic A", "Place|Supply|Demand;Аyr|30;BATH|40;Cork||20;Derby||25"],
  ])("is read with %s", async (_, places) => {
    const table = await withPlaces(places);
    expect(brief(table)).toEqual(HUB);
    expect(table.notices).toEqual([]);
  });

  test("gives every field of a place", async () => {
    const table = await withPlaces(
      "Site|Capacity|Demand|Handling cost|Fixed cost|Shortage cost;Ayr|30||1;Bath|inf||2|0;Hub|35||0.5|90;Cork||20|||7;Derby||25",
    );
    expect(brief(table).places).toEqual([
      "Ayr supply 30 unitCost 1",
      "Bath supply Infinity unitCost 2 fixedCost 0",
      "Cork demand 20 shortageCost 7",
      "Derby demand 25",
      "Hub throughput 35 unitCost 0.5 fixedCost 90",
    ]);
  });

  test("charges a customer's own cost on what arrives", async () => {
    const table = await withPlaces("Place|Supply|Demand|Handling cost;Ayr|30;Bath|40;Cork||20|1;Derby||25");
    expect(brief(table).routes).toContain("Hub>Cork 5");
  });

  test("makes demand a ceiling on request", async () => {
    const { network } = await withPlaces(HUB_PLACES, HUB_ROUTES, { objective: "max", demandIsCeiling: true });
    expect(network.objective).toBe("max");
    expect(network.places.filter(({ shortageCost }) => shortageCost === 0)).toHaveLength(2);
  });

  test.each([
    [
      "Place|Supply|Demand;Ayr|lots;Bath|40;Cork||20;Derby||25",
      /^Sheet1!B12 holds "lots". Enter the supply as a number/,
    ],
    ["Place|Supply|Demand;Ayr|30;Bath|40;Cork;Derby||25", /^Sheet1![BC]14 is blank. Enter the demand of "Cork"/],
    [`${HUB_PLACES};Ayr|31`, /^Sheet1!B16 gives "Ayr" a second supply/],
    ["Name|Quantity;Ayr|30;Bath|40;Hub|9;Cork|20;Derby|25", /^Sheet1!B14 could be the supply or the demand of "Hub"/],
    ["Place|Supply;Ayr|30;Bath|40", /gives no place a demand/],
    ["Place|Supply;Oslo|30", /^Sheet1!A11:H20 names no place that has a route/],
  ])("refuses %s", async (places, message) => {
    expect((await refusal(withPlaces(places))).message).toMatch(message);
  });
});

describe("a list of routes", () => {
  test.each([
    ["its ends the other way round", "Cost|Destination|Origin;2|Hub|Ayr;3|Hub|Bath;4|Cork|Hub;5|Derby|Hub"],
    ["no headings", "Ayr|Hub|2;Bath|Hub|3;Hub|Cork|4;Hub|Derby|5"],
    [
      "a plan and its cost",
      "From|To|Ship|Unit cost|Total cost;Ayr|Hub|30|2|60;Bath|Hub|15|3|45;Hub|Cork|20|4|80;Hub|Derby|25|5|125",
    ],
    [
      "an empty row, a closed route and a total",
      "From|To|Cost;Ayr|Hub|2;Bath|Hub|3;;Hub|Cork|4;Hub|Derby|5;Ayr|Cork|x;Total||14",
    ],
    [
      "parts and their sum",
      "From|To|Freight|Fuel cost|Total cost;Ayr|Hub|1|1|2;Bath|Hub|1|2|3;Hub|Cork|2|2|4;Hub|Derby|4|1|5",
    ],
  ])("is read with %s", async (_, routes) => {
    const table = await withRoutes(routes);
    expect(brief(table)).toEqual(HUB);
    expect(table.notices).toEqual([]);
  });

  test("has parallel routes under carriers or limits, and otherwise each pair once", async () => {
    const carried = await withRoutes(
      "From|To|Carrier|Cost;Ayr|Hub|Ace|2;Ayr|Hub|Bolt|1;Bath|Hub|Ace|3;Hub|Cork|Ace|4;Hub|Derby|Ace|5",
    );
    expect(carried.carriers).toEqual(["Ace", "Bolt", "Ace", "Ace", "Ace"]);
    const stepped = await withRoutes("From|To|Cost|Max|Min;Ayr|Hub|1|10|2;Ayr|Hub|2;Bath|Hub|3;Hub|Cork|4;Hub|Derby|5");
    expect(brief(stepped).routes).toEqual(["Ayr>Hub 1 capacity 10 minimum 2", ...HUB.routes]);
    expect((await refusal(withRoutes(`${HUB_ROUTES};Ayr|Hub|1`))).message).toMatch(
      /^Sheet1!C6 gives "Ayr" to "Hub" a second time/,
    );
  });

  test("prices distances, adds tolls and says so", async () => {
    const table = await withRoutes(
      "From|To|km|Cost per km|Toll;Ayr|Hub|10|0.1|1;Bath|Hub|30|0.1;Hub|Cork|20|0.2;Hub|Derby|10|0.3|2",
    );
    expect(brief(table)).toEqual(HUB);
    expect(messagesOf(table)).toEqual(["Sheet1!C2:C5 gives each route a unit cost of km × Cost per km + Toll."]);
  });

  test("asks about a second cost, and takes a correction", async () => {
    const routes = "From|To|Cost 2024|Cost 2025;Ayr|Hub|1|2;Bath|Hub|1|3;Hub|Cork|1|4;Hub|Derby|1|5";
    const { notices, columns } = await withRoutes(routes);
    expect(notices).toMatchObject([{ asks: true, message: expect.stringMatching(/Cost 2025/) }]);
    const corrected = await withRoutes(routes, { meanings: { [columns[2].key]: "ignored", "cost 2025": "cost" } });
    expect(brief(corrected)).toEqual(HUB);
    expect(corrected.notices).toEqual([]);
  });

  test("with capacities and no costs is a maximum flow", async () => {
    const table = await readNet("From|To|Capacity;1|2|5;1|3|4;2|3|9;2|4|2;3|4|6", "A1:C6");
    expect(solveNetwork(table.network).total).toBe(8);
    expect(messagesOf(table)[0]).toMatch(/the most that can flow from "1" to "4"/);
  });

  test("is refused with a minimum above its capacity", async () => {
    const error = await refusal(withRoutes("From|To|Cost|Max|Min;Ayr|Hub|2|5|6;Bath|Hub|3;Hub|Cork|4;Hub|Derby|5"));
    expect(error.message).toMatch(/^Sheet1!E2 is a minimum of 6, but its route has a capacity of 5/);
  });
});

describe("a typing slip", () => {
  test.each([
    [
      "in a customer",
      HUB_ROUTES.replace("Derby", "Debry"),
      /^Sheet1!B5 names "Debry", which looks like a slip for "Derby"/,
    ],
    ["in a hub", `${HUB_ROUTES.replaceAll("Hub", "Depot")};Ayr|Depto|1`, /^Sheet1!B6 names "Depto".* slip for "Depot"/],
  ])("%s is refused", async (_, routes, message) => {
    expect((await refusal(withRoutes(routes))).message).toMatch(message);
  });

  test("is not seen in names that differ by a number or a letter", async () => {
    const table = await withRoutes(`${HUB_ROUTES};Hub|Derby 2|1`);
    expect(messagesOf(table)).toEqual([expect.stringMatching(/^Sheet1!B6 names "Derby 2", which has no demand/)]);
  });
});

describe("matrices", () => {
  test.each([
    ["amounts along their edges", "|Hub|Supply;Ayr|2|30;Bath|3|40;;|Cork|Derby;Hub|4|5;Demand|20|25", "A1:C3 A5:C7"],
    ["their numbers alone selected", `|Hub;Ayr|2;Bath|3;;|Cork|Derby;Hub|4|5;;${HUB_PLACES}`, "B2:B3 B6:C6 / A8:C12"],
    ["the customers in rows", "|Hub|Capacity;Ayr|2|30;Bath|3|40;;|Hub|Demand;Cork|4|20;Derby|5|25", "A1:C3 A5:C7"],
    ["the plants in columns", "|Ayr|Bath;Hub|2|3;Capacity|30|40;;|Cork|Derby;Hub|4|5;Demand|20|25", "A1:C3 A5:C7"],
  ])("for each stage are read with %s", async (_, sheet, addresses) => {
    const table = await readNet(sheet, addresses);
    expect(brief(table)).toEqual(HUB);
    expect(table.notices).toEqual([]);
    expect(networkSizeText(table.network)).toBe("2 plants, 1 warehouse, 2 customers, 4 routes");
  });

  test("of all the places are mirrored where one side is blank, and priced by a rate", async () => {
    const sheet = "km|Ayr|Bath|Cork;Ayr|0|10|30;Bath||0|12;Cork|||0;;Town|Net supply;Ayr|5;Cork|-5;;Rate|0.1";
    const table = await readNet(sheet, "A1:D4 / A6:B8 / B10");
    expect(brief(table).routes).toEqual([
      "Ayr>Bath 1",
      "Ayr>Cork 3",
      "Bath>Ayr 1",
      "Bath>Cork 1.2",
      "Cork>Ayr 3",
      "Cork>Bath 1.2",
    ]);
    expect(messagesOf(table)).toEqual([expect.stringMatching(/filled on one side/)]);
  });

  test("with numbers for names take a matrix of capacities by name", async () => {
    const sheet = "Cost|1|2|3;1|x|4|9;2|x|x|2;3|x|x|x;;Capacity|3|2;2|6;1||7;;Node|Net;1|8;3|-8";
    const table = await readNet(sheet, "A1:D4 A6:C8 / A10:B12");
    expect(brief(table).routes).toEqual(["1>2 4 capacity 7", "1>3 9", "2>3 2 capacity 6"]);
  });

  test("never guess at a blank cost", async () => {
    const sheet = "|Hub|Dock|Supply;Ayr|2||30;Bath|3|1|40;;|Cork|Derby;Hub|4|5;Dock|1|1;Demand|20|25";
    expect((await refusal(readNet(sheet, "A1:D3 A5:C8"))).diagnostics).toMatchObject([{ kind: "blank-cost" }]);
    expect((await readNet(sheet, "A1:D3 A5:C8", { blankCosts: "closed" })).network.routes).toHaveLength(7);
  });
});

describe("a formula's arguments", () => {
  const grids = (routes: string) => ({ routes: gridOf(rowsOf(routes)), places: gridOf(rowsOf(HUB_PLACES)) });

  test("are read as ranges are", () => {
    expect(brief(readNetworkArguments(grids(HUB_ROUTES)))).toEqual(HUB);
  });

  test("are refused by row and column, and where the pane would ask", async () => {
    const bad = await refusal(() => readNetworkArguments(grids(HUB_ROUTES.replace("|3", "|soon"))));
    expect(bad.message).toMatch(/^Row 3, column 3 of routes holds the text "soon"/);
    const twoCosts = HUB_ROUTES.replace("Cost", "Cost|Price").replace(/\d/g, "$&|9");
    expect((await refusal(() => readNetworkArguments(grids(twoCosts)))).message).toMatch(/"Price"/);
  });
});

test("a table becomes a network whose names all differ", async () => {
  const table = await read("|Ayr|Cork|Supply;Ayr|0|x|5;Bath|2|3|9;Demand|4|6", "B2:C3 D2:D3 B4:C4");
  expect(brief(networkOfTable(table, { demandIsCeiling: true }))).toEqual({
    routes: ["Ayr>Ayr (destination) 0", "Bath>Ayr (destination) 2", "Bath>Cork 3"],
    places: [
      "Ayr (destination) demand 4 shortageCost 0",
      "Ayr supply 5",
      "Bath supply 9",
      "Cork demand 6 shortageCost 0",
    ],
  });
});
