import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { solve as solveTable } from "../../src";
import { run } from "../../src/cli/program";
import { describeShared, sharedList, sharedPath } from "../support/shared";
import { recorder, scratch } from "./support";

const path = scratch();
let folders = 0;

/** Writes each list as a file, whose lines are apart by spaces and bars. */
function folderOf(lists: Record<string, string>): string {
  const folder = path(`lists${++folders}`);
  mkdirSync(folder);
  for (const [name, text] of Object.entries(lists))
    writeFileSync(`${folder}/${name}.csv`, text.replaceAll(" | ", "\n"));
  return folder;
}

async function solve(...args: string[]) {
  const { seen, terminal } = recorder();
  const code = await run(["solve", ...args, "--method", "optimal"], terminal);
  const result = code === 0 && args.includes("--json") ? JSON.parse(seen.out) : {};
  return { ...seen, code, result, total: result.total };
}

const PLANTS = "Plant,Name,Capacity | 1,Leeds,60 | 2,Cork,60";
const LANES = "Customer,Plant,Cost | 1,1,2 | 2,1,5 | 3,1,6 | 1,2,4 | 2,2,3 | 3,2,1";
const FORECAST = "Customer,Demand | 1,10 | 2,20 | 3,30";
const ORDERS =
  "Order no,Date,Customer,Quantity | 501,2027-01-05,1,5 | 502,2027-01-20,1,45 | 503,2027-02-02,1,40 | 504,2027-02-09,2,10 | 505,2027-02-11,3,10";
const BASE = { Plants: PLANTS, Lanes: LANES, Forecast: FORECAST };

describe("a table that is spread over three lists keeps LD-VAM, and its shipments in --json", () => {
  const plain = {
    Lanes: "From,To,Cost | P1,C1,4 | P1,C2,6 | P2,C1,5 | P2,C2,3",
    Plants: "Plant,Supply | P1,50 | P2,40",
    Customers: "Customer,Demand | C1,20 | C2,30",
  };
  const others = Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [`Z${at}`, `Item,Count | a${at},1 | b${at},2`]),
  );
  test.each([
    ["as it is", {}],
    ["with a name beside each id", { Plants: "Plant,Name,Supply | P1,Ayr,50 | P2,Bath,40" }],
    ["with totals", { Plants: `${plain.Plants} | Total,90`, Customers: `${plain.Customers} | Total,50` }],
    ["as a pivot table", { Lanes: "From,To,Cost | P1,C1,4 | ,C2,6 | P2,C1,5 | ,C2,3" }],
    [
      "all in thousands",
      { Plants: "Plant,Supply (000s) | P1,50 | P2,40", Customers: "Customer,Demand (000s) | C1,20 | C2,30" },
    ],
    [
      "as a matrix, with names",
      { Lanes: ",C1,C2 | P1,4,6 | P2,5,3", Plants: "Plant,Name,Supply | P1,Ayr,50 | P2,Bath,40" },
    ],
    [
      "beside its plan",
      {
        Lanes: ",C1,C2 | P1,4,6 | P2,5,3 |  | ,C1,C2,Total | P1,0,0,0 | P2,0,0,0 | Total,0,0,",
        Plants: "Plant,Name,Supply | P1,Ayr,50 | P2,Bath,40",
      },
    ],
    ["among many other sheets", others],
  ])("%s", async (_, changes) => {
    const { seen, terminal } = recorder();
    await run(["solve", folderOf({ ...plain, ...changes }), "--json"], terminal);
    const problem = {
      costs: [
        [4, 6],
        [5, 3],
      ],
      supply: [50, 40],
      demand: [20, 30],
    };
    expect(JSON.parse(seen.out)).toEqual(solveTable(problem));
  });
});

describe("a company's lists", () => {
  test("are joined by ids that clash, from a folder or from files, and leave standard error empty", async () => {
    const folder = folderOf(BASE);
    expect(await solve(folder, "--json")).toMatchObject({ total: 110, err: "" });
    const { out } = await solve(...Object.keys(BASE).map((name) => `${folder}/${name}.csv`));
    expect(out).toContain("3 customers need goods, from Forecast.");
    expect(out).toMatch(/Leeds \(Plant 1\) +Customer 1 +10/);
  });

  test("ask which of two lists is the demand, and each answer's flags solve them", async () => {
    const folder = folderOf({ ...BASE, Orders: ORDERS });
    const { code, err } = await solve(folder);
    expect(code).toBe(1);
    expect(err).toMatch(
      /Is the demand in Forecast or in Orders\?\n +Forecast: --leave-out Orders\n +Orders: --leave-out Forecast/,
    );
    expect((await solve(folder, "--json", "--leave-out", "Orders")).total).toBe(110);
    expect((await solve(folder, "--json", "--leave-out", "Forecast")).total).toBe(60 * 2 + 30 * 4 + 30 + 10);
  });

  test("group dated rows as the limits are stated or as asked, and keep only some", async () => {
    const monthly = folderOf({
      Plants: PLANTS.replace("Capacity", "Capacity per month"),
      Lanes: LANES,
      Orders: ORDERS,
    });
    expect((await solve(monthly, "--json")).total).toBe(220);
    const plain = folderOf({ Plants: PLANTS, Lanes: LANES, Orders: ORDERS });
    expect((await solve(plain, "--json", "--period", "month")).total).toBe(220);
    expect((await solve(plain, "--json", "--only", "Date=2027-01")).total).toBe(100);
    expect((await solve(plain, "--json", "--only", "Date=2027-01-06..2027-02-10")).total).toBe(120 + 100 + 30);
    expect((await solve(plain, "--only", "Region=North")).err).toContain('No list has a column headed "Region"');
  });

  test("lose a place's routes with the place, when a filter takes it out", async () => {
    expect((await solve(folderOf(BASE), "--json", "--only", "Name=Cork")).total).toBe(40 + 60 + 30);
  });

  test("convert thousands, force a site by its label, and give programs the ids", async () => {
    const folder = folderOf({
      Sites: "Site id,Name,Capacity,Fixed cost ($k) | S1,Leeds,60,1 | S2,Cork,60,2",
      Lanes: "From,To,Cost | S1,Hull,2 | S1,York,3 | S2,Hull,1 | S2,York,1",
      Demand: "Customer,Demand | Hull,10 | York,20",
    });
    expect((await solve(folder, "--json")).result).toMatchObject({ total: 1080, open: ["S1"] });
    expect((await solve(folder, "--json", "--open", "cork")).result).toMatchObject({ total: 2030, open: ["S2"] });
  });

  test("say which plant makes what without a number, and take products across the top", async () => {
    const folder = folderOf({
      Plants: "Plant,Capacity | Leeds,100 | Cork,100",
      Makes: "Plant,Product | Leeds,Cola | Cork,Cola | Cork,Water",
      Demand: "Customer,Cola,Water | Hull,10,20 | York,5,5",
      Lanes: "Plant,Customer,Cost | Leeds,Hull,1 | Leeds,York,1 | Cork,Hull,3 | Cork,York,3",
    });
    expect((await solve(folder, "--json")).total).toBe(15 + 25 * 3);
  });

  test("take a correction for one list, and keep it in a mapping that asks when a heading has gone", async () => {
    const lanes = LANES.replace("Cost", "Cost,Xq").replace(/(\d)( \||$)/g, "$1,1$2");
    const folder = folderOf({ ...BASE, Lanes: lanes });
    const mapping = path("mapping.json");
    expect((await solve(folder, "--json", "--column", "Lanes!Xq=extra", "--save-mapping", mapping)).total).toBe(170);
    expect(JSON.parse(readFileSync(mapping, "utf8")).lists[1]).toMatchObject({
      sheet: "Lanes",
      columns: { Xq: "extra" },
    });
    const later = folderOf({ ...BASE, Lanes: lanes, Forecast: "Demand,Customer | 10,1 | 20,2 | 40,3" });
    expect((await solve(later, "--json", "--mapping", mapping)).total).toBe(190);
    const renamed = await solve(folderOf({ ...BASE, Lanes: lanes.replace("Xq", "Zq") }), "--mapping", mapping);
    expect(renamed.err).toContain('no longer has the heading "Xq"');
    writeFileSync(mapping, '{ "version": 1, "lists": [{ "sheet": "Lanes", "columns": { "Xq": "toll" } }] }');
    expect((await solve(folder, "--mapping", mapping)).err).toContain("lists.0.columns.Xq: This is no meaning.");
  });

  test("are never overwritten by their mapping", async () => {
    const folder = folderOf(BASE);
    const { err } = await solve(folder, "--save-mapping", `${folder}/Plants.csv`, "--force");
    expect(err).toContain("is the input file");
  });
});

describeShared("companies' workbooks", () => {
  type Entry = { id: string; optimal: number; args?: string[]; ambiguous?: string; beyond?: string };
  const clear = (sharedList("data/company/index.json") as Entry[]).filter(
    ({ ambiguous, beyond }) => !ambiguous && !beyond,
  );
  test.each(clear)("$id is right unaided", async ({ id, optimal, args = [] }) => {
    const input = sharedPath(`data/company/${id}`);
    const { total } = await solve(existsSync(input) ? input : `${input}.xlsx`, "--json", ...args);
    expect(total / optimal).toBeCloseTo(1, 6);
  });
});
