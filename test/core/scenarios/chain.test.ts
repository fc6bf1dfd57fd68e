/** What-ifs that name a product or a period. Each is compared with the same chain, written out by hand. */
import type { SupplyChain } from "../../../src/core/chain/chain";
import { planNetwork } from "../../../src/core/chain/plan-network";
import { applyEdits } from "../../../src/core/scenarios/apply";
import { solveBase, solveChainBase } from "../../../src/core/scenarios/cases";
import type { Edit } from "../../../src/core/scenarios/scenario";
import { editText } from "../../../src/core/scenarios/wording";

/** York needs 10 Cola and 5 Tea in each of two months. Leeds serves it for 1 a unit, and Bath for 10: 30 in all. */
const CHAIN: SupplyChain = {
  products: [{ name: "Cola" }, { name: "Tea" }],
  periods: ["Jan", "Feb"],
  places: [
    { name: "Leeds", supply: 20 },
    {
      name: "Bath",
      supply: [
        { product: "Cola", value: 12 },
        { product: "Tea", value: 5 },
      ],
    },
    {
      name: "York",
      demand: [
        { product: "Cola", value: 10 },
        { product: "Tea", value: 5 },
      ],
    },
  ],
  routes: [
    { from: "Leeds", to: "York", cost: 1 },
    { from: "Bath", to: "York", cost: 10 },
  ],
};
const leeds = { action: "close", subject: "place", place: "Leeds" } as const;
const totalAfter = async (...edits: Edit[]) => (await planNetwork(applyEdits(CHAIN, edits))).total;

test.each<[string, Edit, number]>([
  ["Close Leeds in Feb", { ...leeds, period: "Feb" }, 15 + 150],
  ["Close Leeds for Tea", { ...leeds, product: "Tea" }, 20 + 100],
  ["Close Leeds for tea in FEB", { ...leeds, product: "tea", period: "FEB" }, 25 + 50],
  ["Close Leeds", leeds, 300],
  ["Close York", { ...leeds, place: "York" }, 0],
  ["Close York for Cola in Jan", { ...leeds, place: "York", product: "Cola", period: "Jan" }, 20],
  [
    "Close Leeds to York for Cola",
    { action: "close", subject: "route", from: "Leeds", to: "York", product: "Cola" },
    10 + 200,
  ],
  ["Demand everywhere in Feb +100%", { action: "scale", subject: "demand", period: "Feb", value: 2 }, 15 + 20 + 100],
  [
    "Demand at York for Tea set to 1",
    { action: "set", subject: "demand", place: "York", product: "Tea", value: 1 },
    22,
  ],
  [
    "Supply at Leeds in Jan -50%",
    { action: "scale", subject: "supply", place: "Leeds", period: "Jan", value: 0.5 },
    25 + 50,
  ],
  [
    "Supply at Leeds for Cola in Jan set to 4",
    { action: "set", subject: "supply", place: "Leeds", product: "Cola", period: "Jan", value: 4 },
    24 + 60,
  ],
  [
    "Throughput at Leeds in Jan set to 3",
    { action: "set", subject: "throughput", place: "Leeds", period: "Jan", value: 3 },
    18 + 120,
  ],
  [
    "Cost of all routes for Tea in Feb +200%",
    { action: "scale", subject: "cost", product: "Tea", period: "Feb", value: 3 },
    40,
  ],
  [
    "Unit cost at Leeds for Cola set to 2",
    { action: "set", subject: "unitCost", place: "Leeds", product: "Cola", value: 2 },
    70,
  ],
])("%s", async (text, edit, total) => {
  expect([editText(edit), await totalAfter(edit)]).toEqual([text, total]);
});

test("a later edit for all products or periods also changes what an earlier one set apart", async () => {
  const dearTea = { action: "set", subject: "cost", from: "Leeds", product: "Tea", period: "Feb", value: 3 } as const;
  expect(await totalAfter(dearTea, { action: "scale", subject: "cost", value: 2 })).toBe(80);
  expect(await totalAfter(dearTea, { action: "set", subject: "cost", period: "Feb", value: 2 })).toBe(45);
});

test.each<[Edit, string]>([
  [{ ...leeds, period: "March" }, '"March" is no longer among the periods'],
  [{ action: "set", subject: "demand", place: "York", value: 9 }, "is given for each product. Choose a product."],
  [{ action: "scale", subject: "supply", place: "Leeds", product: "Tea", value: 2 }, "has no supply for Tea to scale"],
  [{ action: "set", subject: "fixedCost", place: "Leeds", period: "Jan", value: 2 }, "for all products and periods"],
  [{ action: "set", subject: "holdingCost", place: "Leeds", value: 2 }, "No place has a holding cost"],
])("%j is refused", (edit, message) => expect(() => applyEdits(CHAIN, [edit])).toThrow(message));

test("a chain that cannot meet its demand says what falls short, and when", async () => {
  const base = await solveChainBase(CHAIN, {});
  const { plan } = await base.solve(
    [
      { ...leeds, period: "Feb" },
      { ...leeds, place: "Bath", product: "Tea" },
    ],
    true,
  );
  expect(plan).toMatchObject({ total: 115, shortfalls: [{ place: 2, product: "Tea", period: "Feb", unmet: 5 }] });
});

test("so does a choice of sites, whose forced site may be the one that closes", async () => {
  const places = [
    { name: "Leeds", supply: 20, fixedCost: 7 },
    { name: "Bath", supply: 6, fixedCost: 3 },
    { name: "York", demand: 15 },
  ];
  const routes = [
    { from: "Leeds", to: "York", cost: 1 },
    { from: "Bath", to: "York", cost: 10 },
  ];
  const base = await solveBase({ places, routes }, { forcedOpen: ["Leeds"] });
  expect((await base.solve([leeds], true)).plan).toMatchObject({ total: 63, open: ["Bath"], unmetDemand: [0, 0, 9] });
});
