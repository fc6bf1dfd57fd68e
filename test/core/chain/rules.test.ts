import { planNetwork, type ProblemError, type Rule, type SupplyChain } from "../../../src";
import { fillRates, measureTotals, ruleUses } from "../../../src/core/chain/rules/report";
import { ruleSavings } from "../../../src/core/chain/rules/savings";
import recorded from "./rules.json";

const bid = (from: string, to: string, cost: number, CO2: number) => ({
  from,
  to,
  cost,
  tags: { Mode: from === "Rail" ? "Rail" : "Road" },
  measures: { CO2 },
});
const TENDER: SupplyChain = {
  places: [
    ...["Ace", "Bolt", "Rail"].map((name) => ({ name, supply: 100 })),
    { name: "North", demand: 11, tags: { Region: "Upper" } },
    { name: "South", demand: 20 },
  ],
  routes: [
    bid("Ace", "North", 1, 5),
    bid("Bolt", "South", 1, 5),
    bid("Rail", "North", 3, 1),
    bid("Rail", "South", 4, 1),
  ],
};
const RAIL: Rule = {
  name: "Rail keeps a fifth",
  each: ["to"],
  where: { Mode: "Rail" },
  measure: "share",
  atLeast: 0.2,
};
const errorOf = (chain: unknown, options: object) =>
  planNetwork(chain as SupplyChain, options).then(
    () => Promise.reject(new Error("It found a plan.")),
    (error: ProblemError) => error,
  );

type Recorded = { id: string; chain: SupplyChain; options: object; optimal: number | null; delivered?: number[] };

test.each(recorded as unknown as Recorded[])(
  "$id has its recorded optimum",
  async ({ chain, options, optimal, delivered }) => {
    if (optimal === null) return expect((await errorOf(chain, options)).clashingRules).not.toHaveLength(0);
    const plan = await planNetwork(chain, options);
    expect(plan).toMatchObject({ status: "optimal", total: expect.closeTo(optimal, 2) });
    for (const rate of delivered ? fillRates(chain, plan) : [])
      expect(rate.delivered).toBeCloseTo(delivered![rate.place], 2);
  },
);

test("a result says how near each rule is, what it costs, and each measure's total", async () => {
  const options = { rules: [RAIL, { measure: { sum: "CO2" }, atMost: 200 }], wholeUnits: true };
  const plan = await planNetwork(TENDER, options);
  expect(plan.total).toBe(8 + 3 * 3 + 16 + 4 * 4);
  expect(measureTotals(TENDER, plan)).toEqual({ CO2: 127 });
  expect(ruleUses(TENDER, plan, options.rules)).toEqual([
    { rule: 0, values: ["North"], value: expect.closeTo(3 / 11, 9), slack: expect.closeTo(3 / 11 - 0.2, 9) },
    { rule: 0, values: ["South"], value: 0.2, slack: 0 },
    { rule: 1, values: [], value: 127, slack: 73 },
  ]);
  expect((await ruleSavings(TENDER, options, plan.total)).map(({ saving }) => saving)).toEqual([18, 0]);
});

test("of rules that clash, a smallest set is named", async () => {
  const rules: Rule[] = [
    { measure: { sum: "CO2" }, atMost: 500 },
    RAIL,
    { where: { from: "Rail" }, measure: "quantity", atMost: 5 },
    { measure: { count: "from" }, atMost: 3 },
  ];
  const { code, message, clashingRules } = await errorOf(TENDER, { rules });
  expect([code, clashingRules]).toEqual(["infeasible", [1, 2]]);
  expect(message).toContain("Rule 2 (Rail keeps a fifth) and rule 3 cannot both be kept");
});

test.each([
  [
    { ...RAIL, each: ["Lane"] },
    { field: "each", unknown: "Lane", known: ["from", "to", "Mode", "to.Region"] },
  ],
  [
    { ...RAIL, each: ["constructor"] },
    { field: "each", unknown: "constructor" },
  ],
  [
    { ...RAIL, where: { Mode: "rail" } },
    { field: "where", unknown: "rail", known: ["Road", "Rail"] },
  ],
  [
    { measure: { sum: "Days" }, atMost: 1 },
    { field: "measure", unknown: "Days", known: ["CO2"] },
  ],
  [{ ...RAIL, atLeast: 20 }, { field: "atLeast" }],
  [{ measure: { count: "from" }, atLeast: 1 }, { field: "atLeast" }],
  [{ measure: "quantity" }, { field: "atMost" }],
  [{ measure: "units", atMost: 1 }, { field: "measure" }],
])("the bad rule %j is refused with its position", async (rule, position) => {
  expect(await errorOf(TENDER, { rules: [RAIL, rule] })).toMatchObject({
    code: "invalid",
    rulePosition: { rule: 1, ...position },
  });
});

test("rules that make too many groups are refused", async () => {
  const names = Array.from({ length: 240 }, (_, at) => `N${at}`);
  const chain = {
    ...TENDER,
    places: TENDER.places.map(({ name }) => ({ name })),
    periods: names,
    products: names.map((name) => ({ name })),
  };
  const rules = [{ each: ["from", "to", "product", "period"], measure: "quantity", atMost: 1 }];
  expect(await errorOf(chain, { rules })).toMatchObject({ code: "too-large", rulePosition: { rule: 0 } });
});

describe("a shortage", () => {
  const short = (...towns: object[]): SupplyChain => ({
    places: [{ name: "Plant", supply: 20 }, ...towns.map((town, at) => ({ name: `Town ${at}`, demand: 10, ...town }))],
    routes: towns.map((_, at) => ({ from: "Plant", to: `Town ${at}`, cost: 9 - at })),
  });
  const delivered = async (chain: SupplyChain, options = {}) =>
    fillRates(chain, await planNetwork(chain, options)).map((rate) => rate.delivered);

  test("keeps least fill rates, then priorities, then fairness, then cost", async () => {
    expect(await delivered(short({ priority: 1 }, { priority: 2 }, { priority: 2 }, { minFill: 0.2 }))).toEqual([
      10, 0, 8, 2,
    ]);
    expect(
      await delivered(short({ priority: 1 }, { priority: 2 }, { priority: 2 }, { minFill: 0.2 }), { fair: true }),
    ).toEqual([10, 4, 4, 2]);
    expect(await delivered(short({}, {}, {}), { fair: true, wholeUnits: true })).toEqual([6, 7, 7]);
  });

  test("is explained where the least fill rates cannot be met", async () => {
    const { message, bottleneck } = await errorOf(short({ minFill: 0.8 }, { minFill: 0.8 }, { minFill: 0.8 }), {});
    expect(message).toMatch(/4 short.*the supply of Plant \(20\).*least fill rate/);
    expect(bottleneck).toMatchObject({ needed: 24, available: 20, canShipLess: false });
    expect((await errorOf(short({ minFill: 80 }), {})).networkPosition).toEqual({ place: 1, field: "minFill" });
  });
});
