/** The command on networks, sites and saved Solver models. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeShared, sharedPath } from "../support/shared";
import { ldvam, ldvamJson } from "./command";
import { scratch } from "./support";

const path = scratch();

function file(...lines: string[]) {
  writeFileSync(path("data.csv"), lines.join("\n"));
  return path("data.csv");
}

const LISTS = [
  "From,To,Cost,Blorp,,Place,Supply,Demand",
  "Ayr,Hub,2,10,,Ayr,30,",
  "Bath,Hub,3,5,,Bath,40,",
  "Hub,Cork,4,60,,Cork,,20",
  "Hub,Derby,5,70,,Derby,,25",
];

describe("huge numbers", () => {
  const HUGE = [",York,Hull,Supply", "Leeds,1,4,5", "Derby,3,2,1E+30", "Demand,7,1E+30,"];

  test.each([[[]], [["--sites", "2"]]])("that leave no digits are blamed, with the flags %j", async (flags) => {
    const { out, err, code } = await ldvam("solve", file(...HUGE), ...flags);
    expect(err).toContain("No plan is shown, because the supply of Derby in data!D2:D3 (1e+30)");
    expect([code, out.includes("Total")]).toEqual([1, false]);
  });
});

test("a short table with a number of sites offers to ship as much as possible", async () => {
  const short = file(",York,Hull,Supply", "Leeds,1,4,5", "Derby,3,2,6", "Bath,1,1,4", "Demand,9,8,");
  expect((await ldvam("solve", short, "--sites", "2")).err).toMatch(/No plan exists[^]*--ship-most/);
  const enough = [",York,Supply", "Leeds,1,5", "Derby,3,6", "Demand,9,"];
  const plan = await ldvamJson("solve", short, "--sites", "2", "--ship-most");
  expect(plan).toMatchObject({ total: 17, open: ["Leeds", "Derby"], unmetDemand: [0, 0, 0, 4, 2] });
  expect((await ldvam("solve", short, "--sites", "2", "--ship-most")).out).toContain("Total cost: 17 (Most shipped)");
  expect((await ldvam("solve", file(...enough), "--sites", "1")).err).toMatch(/1 site cannot[^]*--ship-most/);
});

describe("a network", () => {
  test("is solved alike whether it is found or given, and the column that was left out is named", async () => {
    for (const flags of [[], ["--routes", "A1:D5", "--places", "F1:H5"]]) {
      const { out, err } = await ldvam("solve", file(...LISTS), "--json", ...flags);
      expect(JSON.parse(out)).toMatchObject({ total: 310, flows: [30, 15, 20, 25] });
      expect(err).toContain("Not used: Blorp (D2:D5)");
    }
  });

  test("takes a column's meaning from a flag, and then names its bottleneck or ships what it can", async () => {
    const narrow = ["solve", file(...LISTS), "--column", "Blorp=capacity"];
    expect(await ldvam(...narrow)).toMatchObject({ code: 2, err: expect.stringMatching(/Ayr to Hub.*30 short/s) });
    expect((await ldvamJson(...narrow, "--ship-most")).flows).toEqual([10, 5, 15, 0]);
  });

  test("is compared on its equivalent table", async () => {
    const { optimum, rows } = await ldvamJson("compare", file(...LISTS));
    expect([optimum, rows.length]).toEqual([310, 13]);
  });

  test.each([
    [
      "numbered places with their names beside them, and a solved plan",
      "Ship,From,,To,,Unit Cost,,Nodes,,Net Flow,Supply/Demand",
      "30,1,Ayr,3,Hub,2,,1,Ayr,-30,-30",
      "15,2,Bath,3,Hub,3,,2,Bath,-15,-40",
      "20,3,Hub,4,Cork,4,,3,Hub,0,0",
      "25,3,Hub,5,Derby,5,,4,Cork,20,20",
      ",,,,,,,5,Derby,25,25",
    ],
    [
      "one matrix for both stages",
      ",Hub,Cork,Derby,Supply",
      "Ayr,2,-,-,30",
      "Bath,3,-,-,40",
      "Hub,-,4,5,",
      "Demand,,20,25,",
    ],
    [
      "a second stage that runs from its columns",
      "Plant to DC,Hub,Spare,Capacity",
      "Ayr,2,9,30",
      "Bath,3,9,40",
      "",
      "DC to store,Hub,Spare,Demand",
      "Cork,4,9,20",
      "Derby,5,9,25",
    ],
  ])("is read from %s", async (_, ...lines) => {
    expect((await ldvamJson("solve", file(...lines))).total).toBe(310);
  });
});

test("an assignment in minutes is not taken for minimums", async () => {
  expect((await ldvamJson("solve", file("Time (min),Job 1,Job 2", "Ann,9,2", "Bob,6,4"))).total).toBe(8);
});

describe("sites", () => {
  const SITES = join(__dirname, "../support/fixed-cost-column.csv");

  test.each([
    [[], { total: 1800, open: ["Lyon", "Graz"], status: "optimal" }],
    [["--sites", "3"], { total: 2490 }],
    [["--sites", "..2", "--single-source"], { total: 1800 }],
  ])("are chosen under the flags %j", async (flags, expected) => {
    expect(await ldvamJson("solve", SITES, ...flags)).toMatchObject(expected);
  });

  test("that are too few are refused, with how many it takes", async () => {
    expect(await ldvam("solve", SITES, "--sites", "1")).toMatchObject({
      code: 2,
      err: expect.stringMatching(/takes at least 2/),
    });
  });
});

describeShared("a saved Solver model with a slip", () => {
  const faulty = ["solve", sharedPath("data/workbooks/saved/data-and-model-slip.xlsx"), "--sheet", "Model"];

  test("gives way to the table, and is solved as written on request, with a warning either way", async () => {
    const runs = [
      await ldvam(...faulty, "--method", "optimal", "--json"),
      await ldvam(...faulty, "--use", "saved", "--json"),
    ];
    expect(runs.map(({ out }) => JSON.parse(out).total)).toEqual([expect.closeTo(20086.4), expect.closeTo(36590321.1)]);
    for (const { err } of runs) expect(err).toMatch(/one column off/);
  });
});
