import { readArguments } from "../../src/input/load/arguments";
import { createGrid, gridOf } from "../../src/cells/sheet/grid";
import { plain, PROBLEM, refusal, rowsOf } from "./support/sheets";

function call(...texts: string[]) {
  const [costs, supply, demand, capacities, minimums] = texts.map((text) => gridOf(rowsOf(text)));
  return readArguments({ costs, supply, demand, capacities, minimums });
}

const messageOf = async (...texts: string[]) => (await refusal(() => call(...texts))).message;
const LIST = "A|P|4; A|Q|6; A|R|9; B|P|5; B|Q|3; B|R|8";

test.each([
  ["50;40", "20|30|25"],
  ["50|40", "20;30;25"],
  ["Supply;50;40", "Demand|20|30|25||"],
])("plain numbers are read with the amounts as %s and %s", (supply, demand) => {
  const read = call("4|6|9; 5|3|8", supply, demand);
  expect(plain(read)).toEqual(PROBLEM);
  expect(read).toMatchObject({ labelled: false, sources: ["S1", "S2"], sourcesInColumns: false });
});

test.each([
  ["a blank corner", "|P|Q|R; A|4|6|9; B|5|3|8", "50;40", "20|30|25"],
  ["a corner that Excel passed as 0", "0|P|Q|R; A|4|6|9; B|5|3|8", "50;40", "20|30|25"],
  ["named amounts in another order", "|P|Q|R; A|4|6|9; B|5|3|8", "B|40; A|50", "R|P|Q; 25|20|30"],
  ["names only with the amounts", "4|6|9; 5|3|8", "Plant|Supply; A|50; B|40", "P|20; Q|30; R|25"],
  ["names after the amounts", "|P|Q|R; A|4|6|9; B|5|3|8", "40|B; 50|A", "20|30|25"],
  ["a list", `From|To|Cost; ${LIST}`, "B|40; A|50", "R|25; P|20; Q|30"],
  ["a list with bare amounts", LIST, "50;40", "20;30;25"],
  ["a list with amounts on every row", LIST, "50;50;50;40;40;40", "20;30;25;20;30;25"],
])("labels are read from %s", (_name, ...texts) => {
  const read = call(...texts);
  expect(plain(read)).toEqual(PROBLEM);
  expect(read).toMatchObject({ labelled: true, sources: ["A", "B"], destinations: ["P", "Q", "R"] });
});

test.each(["", "0", "From"])("numbers are labels under the corner %j", (corner) => {
  const read = call(`${corner}|1|2|3; 1|4|6|9; 2|5|3|8`, "50;40", "20|30|25");
  expect([plain(read), read.destinations]).toEqual([PROBLEM, ["1", "2", "3"]]);
});

test("a square table has its sources in columns only when supply is a row and demand a column", () => {
  const ways = [
    ["5;6", "7|8"],
    ["5;6", "7;8"],
    ["5|6", "7|8"],
    ["5|6", "7;8"],
  ];
  expect(ways.map((amounts) => call("1|2; 3|4", ...amounts).sourcesInColumns)).toEqual([false, false, false, true]);
  expect(plain(call("1|2; 3|4", "5|6", "7;8")).costs).toEqual([
    [1, 3],
    [2, 4],
  ]);
});

test("one route is a problem", () => {
  expect(plain(call("4", "5", "5"))).toEqual({ costs: [[4]], supply: [5], demand: [5] });
});

test("limits may leave out the labels that the costs have", () => {
  expect(plain(call("|P|Q; A|1|2; B|3|4", "5;6", "7|8", "|9; inf|", "1|0; 0|"))).toMatchObject({
    capacities: [
      [null, 9],
      [null, null],
    ],
    minimums: [
      [1, 0],
      [0, null],
    ],
  });
});

test("a message names the argument, the row and the column", async () => {
  expect(await messageOf("|P|Q; A|1|; B|3|4", "5;6", "7|8")).toBe(
    "Row 2, column 3 of costs is blank. Enter a number, or x to close the route.",
  );
  expect(await messageOf("1|2; 3|4", "5;6", "7|-8")).toMatch(/^Row 1, column 2 of demand is -8/);
  expect(await messageOf("1|2; 3|4", "5;6;8", "7|8")).toMatch(/^The costs argument has 2 rows and 2 columns/);
  expect((await refusal(() => call("1|2; 3|?", "5;6", "7|8"))).diagnostics[0].area).toBeUndefined();
});

test.each([
  ["a sparse list whose order the bare amounts may not share", "A|Q|4; B|P|5; B|Q|3", "50;40", "20;30"],
  ["a list whose amounts have other names", LIST, "Y|50; Z|40", "20;30;25"],
  ["amounts that are two lines of numbers", "4|6|9; 5|3|8", "1|50; 2|40", "20|30|25"],
  ["a matrix of the wrong size that could pass for a list", "2|3|5; 2|6|1; 7|3|2; 7|6|1", "5;6", "4|7"],
  ["a whole tableau as the costs", "4|6|9|50; 5|3|8|40; 20|30|25", "50;40", "20|30|25"],
  ["a labelled table with a supply missing", "|P|Q|R; A|1|2|3; B|5|3|8; C|7|7|7", "50;40", "20|30|25"],
])("%s is refused", async (_name, ...texts) => {
  expect(await messageOf(...texts)).toMatch(/^The (costs|supply|demand) argument /);
});

describe("names that differ, where no notice can be shown", () => {
  const COSTS = "|P|Q|R; Cork|4|6|9; Lyon|5|3|8";

  test.each([
    ["all of them", "Lugdunum|40; Corcaigh|50", "Lugdunum", "Cork"],
    ["one of them", "Cork|50; Riga|40", "Riga", "Lyon"],
    ["those after the amounts", "40|L1; 50|C1", "L1", "Cork"],
  ])("are refused when it is %s", async (_name, supply, theirs, ours) => {
    expect(await messageOf(COSTS, supply, "20|30|25")).toBe(
      `The supply argument has the name "${theirs}" where the costs have "${ours}". ` +
        "Spell the names the same, or leave them out of this argument to match it by position.",
    );
  });

  test("are refused in the demand and in limits", async () => {
    expect(await messageOf(COSTS, "50;40", "U|V|W; 20|30|25")).toMatch(/^The demand argument has the name "U"/);
    expect(await messageOf(COSTS, "50;40", "20|30|25", "|P|Q|R; Y|9|9|9; Z|9|9|9")).toMatch(
      /^The capacities argument has the name "Y"/,
    );
  });

  test("are no obstacle when they are units, or when the costs are only numbered", () => {
    expect(plain(call(COSTS, "50|t; 40|t", "20|30|25"))).toEqual(PROBLEM);
    expect(plain(call("|D1|D2|D3; S1|4|6|9; S2|5|3|8", "Cork|50; Lyon|40", "20|30|25"))).toEqual(PROBLEM);
  });

  test("turn a square table if they are like those of its columns", () => {
    const read = call("|Cork|Lyon; Hull|4|5; Kiel|6|3", "Supply Lyon|40; Supply Cork|50", "20;30");
    expect([read.sources, plain(read).supply, plain(read).costs[0]]).toEqual([
      ["Cork", "Lyon"],
      [50, 40],
      [4, 6],
    ]);
  });

  test("a line of totals is not solved as a place", async () => {
    expect(await messageOf("|P|Q|Supply; A|4|6|50; B|5|3|40; Demand|60|30|90", "50;40;90", "60|30|90")).toBe(
      "Row 4, column 1 of costs heads totals, not a place. Leave its line out.",
    );
  });
});

test("one signed list of places can be both the supply and the demand of a route list", () => {
  const places = "P|20; B|-40; Q|30; A|-50; R|25";
  expect(plain(call(`From|To|Cost; ${LIST}`, places, places))).toEqual(PROBLEM);
});

test("too many routes are refused, as a matrix or as a list", async () => {
  const [supply, demand] = [gridOf([[1]]), gridOf([[1]])];
  const costs = { ...createGrid(0, 0), rows: 4000, columns: 4000 };
  expect((await refusal(() => readArguments({ costs, supply, demand }))).message).toMatch(/10 million/);
  const lines = (line: (i: number) => string) => Array.from({ length: 3200 }, (_, i) => line(i)).join(";");
  const list = [`From|To|Cost; ${lines((i) => `A${i}|B${i}|1`)}`, lines((i) => `A${i}|1`), lines((i) => `B${i}|1`)];
  expect(await messageOf(...list)).toMatch(/3,200 by 3,200.*10 million/);
});
