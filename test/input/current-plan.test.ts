import { readArguments } from "../../src/input/load/arguments";
import { gridOf } from "../../src/cells/sheet/grid";
import { readPlan, readPlanArgument } from "../../src/input/load/current-plan";
import { at, bookOf, read, refusal, rowsOf } from "./support/sheets";

const TABLE = "|Hull|Kiel|Oslo; Cork|4|6|9|50; Lyon|5|3|8|40; |20|30|25";
const SHIPMENTS = [
  { source: 0, destination: 0, quantity: 20 },
  { source: 0, destination: 1, quantity: 5 },
  { source: 1, destination: 1, quantity: 25 },
];

async function planFrom(plan: string, address: string, table = TABLE, ranges = "B2:D3 E2:E3 B4:D4") {
  const book = bookOf(table, { Now: plan });
  return (await readPlan(book, await read(book, ranges), at(address))).shipments;
}

test.each([
  ["bare numbers", "20|5|0; 0|25|0", "A1:C2"],
  ["blanks and dashes", "20|5; -|25", "A1:C2"],
  ["labels", "|Hull|Kiel|Oslo; Cork|20|5; Lyon||25", "A1:D3"],
  ["labels beside it, in another order", "|Oslo|Hull|Kiel; Lyon|||25; Cork||20|5", "B2:D3"],
  ["sources in columns", "|Cork|Lyon; Hull|20; Kiel|5|25; Oslo", "A:C"],
  ["totals", "20|5|0|25; 0|25|0|25; 20|30|0|50", "A1:D3"],
  [
    "a Solver block",
    "|Hull|Kiel|Oslo|Sent||Supply; Cork|20|5|0|25|<=|50; Lyon|0|25|0|25|<=|40; Total|20|30|0; |=|=|=; Demand|20|30|25",
    "A1:G6",
  ],
  ["empty margins", ";|20|5|0; |0|25|0", "A1:M20"],
  ["a list", "From|To|Quantity; Lyon|Kiel|25; Cork|Hull|20; Cork|Kiel|5; Total||50", "A1:C5"],
  ["a list with named trucks", "From|To|Truck|Pallets; Lyon|Kiel|T1|25; Cork|Hull|T2|20; Cork|Kiel|T2|5", "A1:D4"],
  ["a list with trucks last", "From|To|Pallets|Truck; Lyon|Kiel|25|701; Cork|Hull|20|702; Cork|Kiel|5|702", "A1:D4"],
  ["a list's last column", "Lyon|Kiel|25; Cork|Hull|20; Cork|Kiel|5", "C1:C3"],
  [
    "a list with costs and a route twice",
    "From|To|Quantity|Unit cost; Lyon|Kiel|25|3; Cork|Hull|12|4; Cork|Kiel|5|6; Cork|Hull|8|4",
    "A:D",
  ],
])("a plan is read from %s", async (_name, plan, address) => {
  expect(await planFrom(plan, `Now!${address}`)).toEqual(SHIPMENTS);
});

test("of two columns of numbers, the one that fits the table is taken and named, or else the user is asked", async () => {
  const book = bookOf(TABLE, { Now: "From|To|Truck|Pallets; Lyon|Kiel|1|25; Cork|Hull|2|20; Cork|Kiel|3|5" });
  const { shipments, notices } = await readPlan(book, await read(book, "B2:D3 E2:E3 B4:D4"), at("Now!A1:D4"));
  expect(shipments).toEqual(SHIPMENTS);
  expect(notices[0].message).toContain('under "Pallets". No number under "Truck" was used.');
  const unclear = planFrom("From|To|Truck|Pallets; Lyon|Kiel|31|25; Cork|Hull|32|20", "Now!A1:D3");
  await expect(unclear).rejects.toThrow('has numbers under "Truck" and "Pallets". Head the one');
});

test("a square plan without labels lies as the costs do", async () => {
  expect(await planFrom("0|7; 0|0", "Now!A1:B2", "1|2|5; 3|4|5; 5|5", "A1:B2 A3:B3 C1:C2")).toEqual([
    { source: 1, destination: 0, quantity: 7 },
  ]);
});

describe("beside a route list", () => {
  const LIST = `From|To|Cost|Load||Cork|50; Cork|Hull|4|20||Lyon|40; Cork|Kiel|6|5; Lyon|Kiel|3|25||Hull|20
    Lyon|Hull|5|||Kiel|30`;
  const RANGES = "C2:C5 G1:G2 G4:G5";

  test.each(["D2:D5", "D1:D5", "D:D", "A1:D5", "Now!A1:A4"])("a plan is read from %s", async (address) => {
    expect(await planFrom("20; 5; 25", address, LIST, RANGES)).toEqual(SHIPMENTS);
  });

  test.each(["C2:C5", "A1:C5"])("the costs in %s are no plan", async (address) => {
    expect((await refusal(planFrom("", address, LIST, RANGES))).message).toMatch(/overlaps the costs/);
  });
});

test.each([
  ["20|5; 0|25", "Now!A1:B2", /^Now!A1:B2 is not a plan for this table. Select 2 by 3/],
  ["20|5|0|7; 0|25|0|9", "Now!A1:D2", /is not a plan for this table/],
  ["20|-5|0; 0|25|0", "Now!A1:C2", /^Now!B1 is -5, and a quantity cannot be negative/],
  ["Cork|Hull|20; Lyon|Kiel|25; Cork|Keil|5", "Now!A1:C3", /^Now!B3 names "Keil", which is not a destination/],
  ["|Kiel|Hull|Olso; Cork|1|2|3; Lyon|4|5|6", "Now!A1:D3", /^Now!D1 names "Olso"/],
  ["", "Now!A1:C2", /is empty/],
  ["", "B2:D3", /overlaps the costs/],
])("%j in %s is refused", async (plan, address, message) => {
  expect((await refusal(planFrom(plan, address))).message).toMatch(message);
});

test("a formula's plan is read in the same ways, and its faults are named by position", async () => {
  const [costs, supply, demand] = ["|Hull|Kiel|Oslo; Cork|4|6|9; Lyon|5|3|8", "50; 40", "20|30|25"].map((text) =>
    gridOf(rowsOf(text)),
  );
  const call = (plan: string) => readPlanArgument(gridOf(rowsOf(plan)), readArguments({ costs, supply, demand }));
  for (const plan of [
    "20|5|0; |25",
    "0|Kiel|Hull|Oslo; Lyon|25; Cork|5|20",
    "Lyon|Kiel|25; Cork|Hull|20; Cork|Kiel|5",
  ]) {
    expect(call(plan)).toEqual(SHIPMENTS);
  }
  expect((await refusal(() => call("20|5|0; ?|25|0"))).message).toMatch(/^Row 2, column 1 of plan holds the text/);
  expect((await refusal(() => call("|Kiel|Hull|Olso; Cork|1|2|3; Lyon|4|5|6"))).message).toMatch(
    /^Row 1, column 4 of plan names "Olso"/,
  );
});
