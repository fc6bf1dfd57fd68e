import { gridOf } from "../../../src/cells/sheet/grid";
import { columnOf, rowOf, subview, viewOfGrid } from "../../../src/cells/sheet/grid-view";
import { inCalendarOrder, periodNames } from "../../../src/cells/values/periods";
import { readNetworkArguments } from "../../../src/input/load/network/arguments";
import { loadMapping } from "../../../src/input/load/network/assemble";
import type { Mapping } from "../../../src/input/mapping/mapping";
import { planNetwork } from "../../../src/core/chain/plan-network";
import { attributeOf, attributesWith } from "../../../src/core/model/attributes";
import { describeShared, sharedList } from "../../support/shared";
import { refusal, rowsOf } from "../support/sheets";
import { brief, HUB, HUB_ROUTES, messagesOf, readNet } from "./support";

/** Routes from row 1, and places from row 11. */
const read = (routes: string, places: string, options = {}) =>
  readNet(`${`${routes};;;;;;;;;;`.split(";").slice(0, 10).join(";")};${places}`, "A1:J9 / A11:J25", {
    chains: true,
    ...options,
  });

const LANES = "From|To|Cost;Leeds|Hull|3;Cork|Hull|5";
const FRUIT = "Place|Product|Supply|Demand;Leeds|Apples|50;Cork|Pears|50;Hull|Pears||40";
const MONTHS = "Place|Month|Supply|Demand;Leeds|Feb|20;Leeds|Jan|30;Cork||5;Hull|February||40;Hull|Jan||10";

describe("products and periods", () => {
  test("are keys of the places' numbers", async () => {
    const { chain, notices } = await read(LANES, FRUIT);
    expect(notices).toEqual([]);
    expect(chain).toEqual({
      objective: "min",
      products: [{ name: "Apples" }, { name: "Pears" }],
      places: [
        { name: "Leeds", supply: [{ product: "Apples", value: 50 }] },
        { name: "Cork", supply: [{ product: "Pears", value: 50 }] },
        { name: "Hull", demand: [{ product: "Pears", value: 40 }] },
      ],
      routes: [
        { from: "Leeds", to: "Hull", cost: 3 },
        { from: "Cork", to: "Hull", cost: 5 },
      ],
    });
  });

  test("come in the calendar's order, and a blank stands for each period", async () => {
    const { chain, network } = await read(LANES, MONTHS);
    expect(chain!.periods).toEqual(["Jan", "Feb"]);
    expect(chain!.places[2].demand).toEqual([
      { period: "Feb", value: 40 },
      { period: "Jan", value: 10 },
    ]);
    expect(brief({ network }).places).toEqual(["Cork supply 10", "Hull demand 50", "Leeds supply 50"]);
  });

  test("make one route of a lane's rows, with a limit that they share and a product that it is closed to", async () => {
    const lanes =
      "From|To|Product|Cost|Capacity;Leeds|Hull|Apples|3|9;Leeds|Hull|Pears|4;Leeds|Hull|||20;Cork|Hull||5;Cork|Hull|Apples|x";
    expect((await read(lanes, FRUIT)).chain!.routes).toEqual([
      {
        from: "Leeds",
        to: "Hull",
        cost: [
          { product: "Apples", value: 3 },
          { product: "Pears", value: 4 },
        ],
        capacity: [{ product: "Apples", value: 9 }, { value: 20 }],
      },
      { from: "Cork", to: "Hull", cost: [{ product: "Pears", value: 5 }] },
    ]);
  });

  test("bring stock, production costs, lead times and rent for each month", async () => {
    const { chain, notices } = await read(
      "From|To|Cost|Lead time;Leeds|Hull|3|1",
      "Place|Month|Supply|Demand|Production cost|Holding cost|Storage|Safety stock|Opening stock|Fixed cost per month;" +
        "Leeds||30||2|0.5|80|4|10|100;Hull|Jan||0;Hull|Feb||40",
    );
    expect(chain!.places[0]).toEqual({
      ...{ name: "Leeds", supply: 30, productionCost: 2, holdingCost: 0.5 },
      ...{ storage: 80, safetyStock: 4, openingStock: 10, fixedCost: 200 },
    });
    expect(chain!.routes[0].leadTime).toBe(1);
    expect(messagesOf({ notices })).toEqual([
      'Sheet1!J12:J14 ("Fixed cost per month") was multiplied by the 2 periods.',
    ]);
  });

  test("do not take days for periods", async () => {
    const { chain, notices } = await read("From|To|Cost|Lead time (days);Leeds|Hull|3|2;Cork|Hull|5|9", MONTHS);
    expect(chain!.routes[0]).toEqual({ from: "Leeds", to: "Hull", cost: 3 });
    expect(notices).toMatchObject([{ message: expect.stringMatching(/^Not used: Lead time/) }]);
  });

  test.each([
    ["Supply per week", "Rent", /"Supply per week", but the periods are months/],
    ["Supply per month", "Rent per year", /"Rent per year".*paid once/],
  ])("are not mixed with another length of time in %s and %s", async (supply, rent, message) => {
    const { notices } = await read(
      LANES,
      `Place|Period|${supply}|Demand|${rent};Leeds||30||9;Cork||5;Hull|2027-01||5;Hull|2027-02||5`,
    );
    expect(notices[0]).toMatchObject({ asks: true, message: expect.stringMatching(message) });
  });

  test("are no keys where they only describe their rows", async () => {
    const one = await read(
      HUB_ROUTES,
      "Place|Product|Supply|Demand;Ayr|Salt|30;Bath|Salt|40;Cork|Salt||20;Derby|Salt||25",
    );
    expect([brief(one), one.chain, one.notices]).toEqual([HUB, undefined, []]);
  });

  test("are refused by a caller that cannot solve them, and pooled on request", async () => {
    expect((await refusal(read(LANES, FRUIT, { chains: false }))).message).toMatch(/^Sheet1!B12:B14 \("Product"\)/);
    const pooled = await read(LANES, FRUIT, { meanings: { Product: "ignored" } });
    expect([pooled.chain, pooled.notices]).toEqual([undefined, []]);
  });

  test.each([
    [FRUIT.replace("Hull|Pears", "Hull|"), /^Sheet1!D14 is demand of no product/],
    [`${FRUIT};Hull|Pears||41`, /^Sheet1!D15 gives "Hull" a second demand/],
    [
      "Place|Month|Supply|Demand|Opening stock;Leeds|Jan|9;Leeds|Feb|9||4;Cork||1;Hull|Feb||5",
      /^Sheet1!E13 is opening stock in a later period/,
    ],
    [
      "Place|Product|Size|Supply|Demand;Leeds|Apples|1|50;Cork|Pears|2|50;Hull|Pears|3||40",
      /^Sheet1!C14 gives "Pears" a second size/,
    ],
  ])("name the cell at fault in %s", async (places, message) => {
    expect((await refusal(read(LANES, places))).message).toMatch(message);
  });

  test("leave no cost to be guessed, and no production cost unpaid in silence", async () => {
    const lanes = "From|To|Product|Cost|Capacity;Leeds|Hull|Apples|3;Leeds|Hull|Pears||9;Cork|Hull||5";
    expect((await refusal(read(lanes, FRUIT))).diagnostics).toMatchObject([{ kind: "blank-cost" }]);
    const { notices } = await read(
      HUB_ROUTES,
      "Place|Month|Supply|Demand|Production cost;Ayr||30;Bath||9;Hub||||2;Cork|Jan||5;Derby|Feb||5",
    );
    expect(notices).toMatchObject([
      { asks: true, message: expect.stringMatching(/^Sheet1!E14 is a production cost at "Hub"/) },
    ]);
  });

  test("are made only where a list of plants and products has them", async () => {
    const sheet = `${LANES};;Plant|Capacity;Leeds|50;Cork|50;;Plant|Product|Production cost;Leeds|Figs|1;Cork|Figs|1;Cork|Pears|2;;Shop|Product|Demand;Hull|Pears|10`;
    const read = await readNet(sheet, "A1:C3 / A5:B7 A9:C12 A14:C15", { chains: true });
    expect((await planNetwork(read.chain!)).total).toBe(70);
    expect(messagesOf(read)).toEqual([expect.stringMatching(/^Sheet1!C10 .*"Leeds" no production cost for "Pears"/)]);
  });

  test("lead back to their cells", async () => {
    const { cellOf } = await read("From|To|Month|Cost;Leeds|Hull|Jan|3;Leeds|Hull|Feb|4;Cork|Hull||5", MONTHS);
    const positions = [
      { place: 2, field: "demand", period: "Jan" },
      { place: 1, field: "supply", period: "Feb" },
      { place: 1, field: "storage" },
      { route: 0, field: "cost", period: "Feb" },
      { route: 1, field: "capacity" },
    ];
    expect(positions.map((position) => cellOf!(position)!.name)).toEqual(
      ["D16", "C14", "A4", "D3", "A4"].map((cell) => `Sheet1!${cell}`),
    );
  });
});

test("a cost for each truck is a trip's, beside the truck's size", () => {
  const routes = gridOf(rowsOf("From|To|Cost per truck|Units per truck;Leeds|Hull|300|33"));
  const places = gridOf(rowsOf("Place|Supply|Demand;Leeds|50;Hull||40"));
  expect(readNetworkArguments({ routes, places }, "min", { chains: true }).chain!.routes).toEqual([
    { from: "Leeds", to: "Hull", cost: 0, tripCost: 300, tripSize: 33 },
  ]);
});

test("a mapping is loaded as it is stated, with its factors, its filter and a key that runs across", () => {
  const sheet = viewOfGrid(gridOf(rowsOf("a|b|c|d;Leeds|Hull|3|Y;Cork|Hull|1|N;Leeds|9;|Q2|Q1;Hull|2|1")), "routes");
  const lanes = subview(sheet, 1, 0, 2, 4);
  const column = (meaning, cells, more = {}) => ({ heading: "a", meaning, cells, ...more });
  const mapping: Mapping = {
    lists: [
      {
        columns: ["from", "to", "cost", "ignored"].map((meaning, at) =>
          column(meaning, columnOf(lanes, at), at === 3 && { only: ["y"] }),
        ),
      },
      {
        columns: [
          column("name", subview(sheet, 3, 0, 1, 1)),
          column("supply", subview(sheet, 3, 1, 1, 1), { times: 1000 }),
        ],
      },
      {
        columns: [column("name", subview(sheet, 5, 0, 1, 1)), column("demand", subview(sheet, 5, 1, 1, 2))],
        across: column("period", rowOf(subview(sheet, 4, 1, 1, 2), 0)),
      },
    ],
  };
  expect(loadMapping(mapping, { routes: [sheet], places: [] }, { chains: true }).chain).toEqual({
    objective: "min",
    periods: ["Q1", "Q2"],
    routes: [{ from: "Leeds", to: "Hull", cost: 3 }],
    places: [
      { name: "Leeds", supply: 9000 },
      {
        name: "Hull",
        demand: [
          { period: "Q2", value: 2 },
          { period: "Q1", value: 1 },
        ],
      },
    ],
  });
});

describeShared("a seeded chain, written as the two lists", () => {
  /** A row for each item, product and period, under the attributes' own names. */
  function listOf(items, names: string[], owner: "place" | "route", { products }) {
    const ids = attributesWith({ owner });
    const rows = new Map<string, unknown[]>();
    for (const item of items) {
      ids.forEach((id, at) => {
        for (const { product = null, period = null, value } of typeof item[id] === "number"
          ? [{ value: item[id] }]
          : (item[id] ?? [])) {
          const keys = [...names.map((name) => item[name]), product, period];
          const size = owner === "place" ? (products?.find(({ name }) => name === product)?.size ?? null) : null;
          const row = rows.get(keys.join()) ?? [...keys, ...ids.map(() => null), size];
          row[keys.length + at] = value;
          rows.set(keys.join(), row);
        }
      });
    }
    const headings = [...names, "Product", "Period", ...ids.map((id) => attributeOf(id).noun), "Size"];
    const filled = [...headings.keys()].filter((at) => [...rows.values()].some((row) => row[at] !== null));
    return gridOf([headings, ...rows.values()].map((row) => filled.map((at) => row[at] as never)));
  }

  test("has its optimum", async () => {
    const ids = ["flows-1", "flows-2", "flows-13", "flows-17", "flows-18", "whole-1002", "whole-1009"];
    for (const { chain, optimal } of ids.map((wanted) =>
      sharedList("data/chains.json").find(({ id }) => id === wanted),
    )) {
      const grids = {
        routes: listOf(chain.routes, ["from", "to"], "route", chain),
        places: listOf(chain.places, ["name"], "place", chain),
      };
      const read = readNetworkArguments(grids, chain.objective, { chains: true });
      if (optimal === null) await expect(planNetwork(read.chain!)).rejects.toMatchObject({ code: "infeasible" });
      else expect((await planNetwork(read.chain!)).total).toBeCloseTo(optimal, 6);
    }
  });
});

describe("periods", () => {
  test.each([
    "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec",
    "Nov,Dec,Jan",
    "Januar,März,Mai",
    "Dec 26,Jan 27,Feb 27",
    "2026-12,2027-01,2027-02",
    "202612,202701",
    "12/2026,1/2027",
    "W9,W10,W11",
    "W51,W52,W01",
    "Q4 2026,Q1 2027",
    "1,2,10",
    "2026,2027",
    "28.12.2026,04.01.2027,01.02.2027",
    "12/28/2026,1/4/2027,2/1/2027",
    "2027-01-04,2027-01-11,2027-02-01",
  ])("%s are put in order", (text) => {
    const names = text.split(",");
    expect(inCalendarOrder([...names].sort().reverse()).flat()).toEqual(names);
  });

  test.each(["Peak,Low", "Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar"])("%s keep their order", (text) => {
    expect(inCalendarOrder(text.split(",")).flat().join()).toBe(text);
  });

  test("that are Excel's dates are named as dates", () => {
    const names = (...cells) => periodNames(viewOfGrid(gridOf(cells.map((cell) => [cell])), "places"));
    expect([names(46388, 46419), names(46391, 3)]).toEqual([
      ["2027-01", "2027-02"],
      ["2027-01-04", "3"],
    ]);
  });
});
