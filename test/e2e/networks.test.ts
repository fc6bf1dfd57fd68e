/** Networks, sites and assignments in the pane. */
import { scatteredSites } from "../support/sites";
import { click, field, fields, fill, inspect, result, sees, sheetText } from "./drive";
import { setUpPanes, until } from "./support";
import type { Pane } from "./support/pane";

const open = setUpPanes();

const LISTS = [
  ["From", "To", "Cost", "Blorp", null, "Place", "Supply", "Demand"],
  ["Ayr", "Hub", 2, 10, null, "Ayr", 30, null],
  ["Bath", "Hub", 3, 50, null, "Bath", 40, null],
  ["Hub", "Cork", 4, 60, null, "Cork", null, 20],
  ["Hub", "Derby", 5, 70, null, "Derby", null, 25],
];

async function solved(pane: Pane) {
  await click(pane, "Solve");
  return result(pane);
}

async function insertExample(name: string) {
  const pane = await open({ sheets: { Sheet1: [] } });
  await pane.page.getByRole("combobox", { name: "Example" }).selectOption({ label: name });
  await click(pane, "Insert an example");
  return pane;
}

test("the example network is solved to its optimum, and LD-VAM runs on its equivalent table", async () => {
  const pane = await insertExample("Warehouses in between");
  await sees(pane, "3 plants, 2 warehouses, 5 customers, 16 routes");
  await inspect(pane, "network-read");
  expect(await solved(pane)).toMatch(/Total cost [\d,.]+ .*Freight/);
  await pane.page.locator("svg", { hasText: "Crewe" }).waitFor();
  await inspect(pane, "network-solved");
  expect(sheetText(pane, "Optimal flows")).toContain("Luton");

  await click(pane, /^Compare methods/);
  await sees(pane, "Written to");
  await click(pane, /Back/);
  await click(pane, /^Equivalent table/);
  await until(() => expect(pane.excel.sheetNames()).toContain("Equivalent table"));
  await inspect(pane, "network-equivalent");
});

test("the example network has prices, and its own result passes Check my plan", async () => {
  const pane = await insertExample("Warehouses in between");
  await sees(pane, "16 routes");
  await click(pane, /^Sensitivity/);
  expect(await result(pane)).toMatch(/The limit most worth lifting is .*Limits most worth lifting/s);
  expect(sheetText(pane, "Prices")).toContain("Cost to serve");
  await inspect(pane, "network-prices");
  await click(pane, /Back/);
  await solved(pane);
  await click(pane, /^Check my plan/);
  await fill(pane, { "My plan": "'Optimal flows'!A1:H60" });
  await click(pane, "Check");
  await sees(pane, "Your plan is feasible and optimal");
});

test("the example supply chain is solved, its picture is filtered, and its stock can be kept", async () => {
  const pane = await insertExample("Products and months");
  await sees(pane, "2 products, 4 periods");
  expect(await solved(pane)).toMatch(/Total cost [\d,.]+ Production.*uses up 30 of the opening stock/);
  await pane.page.getByRole("combobox", { name: "Product", exact: true }).selectOption({ label: "Water" });
  await pane.page.getByRole("combobox", { name: "Period", exact: true }).selectOption({ label: "July" });
  await pane.page.getByRole("img", { name: "Luton to London: 110" }).waitFor({ state: "attached" });
  await inspect(pane, "chain-solved");
  expect(pane.excel.sheet("Supply plan").charts).toMatchObject([{ legend: true, more: [{ name: "Demand" }, {}] }]);
  expect(sheetText(pane, "Shipments")).toContain("August");

  await click(pane, "End with as much stock");
  await sees(pane, "with as much stock at the end as at the start");
});

test("a column's meaning is corrected with the keyboard, and is remembered", async () => {
  const pane = await open({ sheets: { Data: LISTS } });
  await sees(pane, "2 plants, 1 warehouse, 2 customers, 4 routes");
  await sees(pane, "Not used: Blorp");
  await inspect(pane, "network-meanings");
  expect(await solved(pane)).toContain("Total cost 310");
  await pane.page.getByRole("combobox", { name: /Meaning of Blorp/ }).focus();
  await pane.page.keyboard.type("Cap");
  await pane.page.getByText("Not used: Blorp").waitFor({ state: "hidden" });
  // Ayr can now send only 10, so Bath sends 35.
  expect(await solved(pane)).toContain("Total cost 330");

  pane.excel.select("Data!B2");
  await pane.reopen();
  await sees(pane, "2 plants, 1 warehouse");
  expect(await solved(pane)).toContain("Total cost 330");
});

test("a network is given by hand, and one with no plan names its bottleneck and ships what it can", async () => {
  const narrow = LISTS.map((row, at) => row.with(3, ["Capacity", 10, 5, 60, 70][at]));
  const pane = await open({ sheets: { Empty: [], Data: narrow } });
  await pane.page.getByText("Limits and further costs").click();
  await click(pane, "Give a network");
  await fill(pane, { Routes: "Data!A1:D5", Places: "Data!F1:H5" });
  await sees(pane, "4 routes");
  await click(pane, "Solve");
  expect(await sees(pane, "No plan exists")).toMatch(/Ayr.*Hub/);
  await click(pane, "Ship as much as possible");
  expect(await result(pane)).toContain("Unmet demand 30");
  expect(await fields(pane, ["Routes"])).toEqual(["Data!A1:D5"]);
});

test("sites are chosen with HiGHS from our own host, and charted by their number", async () => {
  const pane = await insertExample("Sites to open");
  await sees(pane, "6 sources, 6 destinations");
  expect(pane.requests.filter((url) => url.includes("highs"))).toEqual([]);
  await inspect(pane, "sites-read");
  expect(await solved(pane)).toContain("Total cost 14,780 Freight 5,180 Fixed costs 9,600");
  await sees(pane, "% full");
  await inspect(pane, "sites-solved");
  await click(pane, /^Number of sites/);
  await sees(pane, "Written to");
  await inspect(pane, "sites-curve");
});

test("a matrix with no amounts is an assignment, whose result says who does what", async () => {
  const rows = [
    ["Hours", "Weld", "Paint", "Pack"],
    ["Ann", 9, 2, 7],
    ["Bob", 6, 4, 3],
  ];
  const pane = await open({ sheets: { Jobs: rows } });
  await sees(pane, "read as an assignment");
  expect(await solved(pane)).toMatch(/Total cost 5 .*Ann Paint 2 Bob Pack 3 \(nobody\) Weld/);
  await inspect(pane, "assignment");
});

test("a rate is typed as a number, and demand becomes a ceiling when serving it loses money", async () => {
  const rows = [
    ["Profit", "Kent", "Leeds", "Supply"],
    ["Alder", 5, -2, 30],
    ["Birch", 4, -1, 30],
    ["Demand", 20, 10, null],
  ];
  const pane = await open({ sheets: { Data: rows } });
  await sees(pane, "2 sources, 2 destinations");
  expect(await solved(pane)).toContain("Total profit 90");
  await click(pane, "Treat demand as a ceiling");
  expect(await solved(pane)).toContain("Total profit 100");
  await pane.page.getByText("Limits and further costs").click();
  await field(pane, "Rate").fill("0.5");
  expect(await solved(pane)).toContain("Total profit 50");
});

test("what if a warehouse closes, and LD-VAM's steps, work on a network", async () => {
  const pane = await insertExample("Warehouses in between");
  await sees(pane, "16 routes");
  await click(pane, /^What if/);
  await pane.page.getByRole("combobox", { name: "Change" }).selectOption({ label: "Close a place" });
  await pane.page.getByRole("combobox", { name: "Place" }).selectOption({ label: "Crewe" });
  await click(pane, "Compare with the base");
  expect(await result(pane)).toMatch(/Base 13,630.*Close Crewe/);
  await inspect(pane, "network-what-if");
  await click(pane, /Back/);
  await click(pane, /^Show the steps/);
  await sees(pane, /penalty/i);
  await inspect(pane, "network-steps");
});

test("a site is forced shut, the number of sites is set, and both rules are remembered", async () => {
  const pane = await insertExample("Sites to open");
  await pane.page.getByText("Force sites open or shut").click();
  await pane.page.getByRole("combobox", { name: "State of Reading" }).selectOption("shut");
  await pane.page.getByRole("combobox", { name: "Open sites" }).selectOption("exactly");
  await pane.page.getByRole("spinbutton", { name: "Number of sites" }).fill("3");
  await inspect(pane, "site-rules");
  const [opened] = /Open 3 of 6 sites: [^.]*/.exec(await solved(pane))!;
  expect(opened).not.toContain("Reading");
  pane.excel.select("Sites!C6");
  await pane.reopen();
  await sees(pane, "(1 forced)");
  expect(await solved(pane)).toContain(opened);
});

test("Stop ends a long search for sites, and writes its best plan without calling that optimal", async () => {
  const { places, routes } = scatteredSites(1, 60, 600, 2);
  const [sites, customers] = [places.slice(0, 60), places.slice(60)];
  const rows = [
    [null, ...customers.map(({ name }) => name), "Capacity", "Fixed cost"],
    ...sites.map(({ name, supply, fixedCost }, at) => [
      name,
      ...routes.slice(600 * at, 600 * at + 600).map(({ cost }) => cost),
      supply,
      fixedCost,
    ]),
    ["Demand", ...customers.map(({ demand }) => demand)],
  ];
  const pane = await open({ sheets: { Data: rows as never } });
  await pane.page.getByRole("checkbox", { name: "One supplier for each customer" }).check();
  await click(pane, "Solve");
  await sees(pane, "Proven bound");
  await inspect(pane, "sites-running");
  await click(pane, "Stop");
  expect(await result(pane)).toMatch(/stopped/i);
  expect(sheetText(pane, pane.excel.activeSheet())).not.toContain("This plan is optimal");
});
