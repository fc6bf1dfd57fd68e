/** The same list, read as a table and as a network, has the same total and earns the same warnings. */

import { solve, solveNetwork } from "../../src";
import type { Diagnostic } from "../../src/cells/diagnostic";
import { bigMWarnings, networkWarnings } from "../../src/input/load/big-m";
import { readTable } from "../../src/input/load/read";
import { readNet } from "./network/support";
import { at, bookOf, rangesOf } from "./support/sheets";

const PLAIN = {
  cost: "Cost|4|6|5|3",
  beside: "||||",
  supply: "Supply|50|40",
  fixed: "||",
  demand: "Demand|20|30",
  besideDemand: "||",
};

/** Routes in A:D, plants in F:H and customers in J:L. */
function sheetOf(changes: Partial<typeof PLAIN>) {
  const { cost, beside, supply, fixed, demand, besideDemand } = { ...PLAIN, ...changes };
  const columns = ["From|Ayr|Ayr|Bath|Bath", "To|Cork|Derby|Cork|Derby", cost, beside, ""]
    .concat("Plant|Ayr|Bath", supply, fixed, "", "Customer|Cork|Derby", demand, besideDemand)
    .map((column) => column.split("|"));
  return bookOf(columns[0].map((_, row) => columns.map((column) => column[row] ?? "").join("|")).join(";"));
}

const told = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.map(({ message, asks }) => (asks ? "? " : "") + message);

test.each<[string, Partial<typeof PLAIN>, number, RegExp?]>([
  ["a clean list", {}, 170],
  [
    "one unit throughout",
    { cost: "Cost per t|4|6|5|3", supply: "Supply (t)|50|40", demand: "Demand (tonnes)|20|30" },
    170,
  ],
  [
    "tonnes against kilograms",
    { supply: "Supply (t)|50|40", demand: "Demand (kg)|20|30" },
    170,
    /"Supply \(t\)".*"Demand \(kg\)"/,
  ],
  [
    "a cost for another unit",
    { cost: "Cost per kg|4|6|5|3", demand: "Demand (t)|20|30" },
    170,
    /"Demand \(t\)".*"Cost per kg"/,
  ],
  ["two currencies in the cells", { cost: "Cost|$4|$6|5 €|$3" }, 170, /C4 is in €/],
  ["a column of currencies", { beside: "Currency|EUR|SEK|EUR|EUR" }, 170, /^\? Not used: Currency.*€ and SEK/],
  ["a column of one currency", { beside: "Currency|EUR|EUR|EUR|EUR" }, 170],
  ["a column of units", { besideDemand: "UoM|pallets|cases" }, 170, /^\? Not used: UoM.*pallets and cases/],
  ["a stand-in cost", { cost: "Cost|99999|6|99999|3" }, 2000070, /at 99,999 a unit.*stand-in/],
  [
    "a longest time",
    { beside: "Max transit days|2|9|4|1" },
    170,
    /^Not used: Max transit days \(D2:D5\)\. It is a time/,
  ],
  ["emissions", { beside: "CO2 (kg/load)|2|9|4|1" }, 170, /^Not used: CO2/],
  ["a duty in per cent", { beside: "Duty %|2|9|4|1" }, 170, /^\? .*Duty.*a share/],
  ["a fee for using a lane", { beside: "Flat fee|2|9|4|1" }, 170, /^\? .*Flat fee.*paid once/],
  ["a fee that is headed by its lane", { beside: "Lane fee|2|9|4|1" }, 170, /^\? .*Lane fee.*for the lane/],
  ["a limit on the stops", { beside: "Max stops|2|9|4|1" }, 170, /^Not used: Max stops.*other than the goods/],
  ["how full a route is", { beside: "Capacity utilisation|2|9|4|1" }, 170, /^Not used: Capacity utilisation/],
  ["goods lost on the way", { beside: "Loss|2%|9%|4%|1%" }, 170, /^\? Not used: Loss.*lost on the way/],
  ["routes that run both ways", { beside: "Two-way|No|Yes|No|No" }, 170, /^\? Not used: Two-way.*one direction/],
  ["routes that do not", { beside: "Two-way|No|No|No|No" }, 170],
  ["a closed status", { beside: "Status|Open|Closed|Open|Open" }, 170, /^\? Not used: Status.*"Closed"/],
  ["a region", { besideDemand: "Region|North|South" }, 170],
  ["a customer's price", { besideDemand: "Unit price|76|81" }, 170, /^Not used: Unit price/],
  ["a cost for each truck", { cost: "Cost per truck|4|6|5|3" }, 170, /^\? .*"Cost per truck"/],
  ["the same with amounts in trucks", { cost: "Cost per truck|4|6|5|3", demand: "Demand (trucks)|20|30" }, 170],
  ["fixed costs in thousands", { fixed: "Fixed cost ($000)|1|2" }, 170, /"Fixed cost \(\$000\)"/],
  [
    "everything in thousands",
    { fixed: "Fixed cost ($000)|1|2", supply: "Supply (000s)|50|40", demand: "Demand (000s)|20|30" },
    170,
  ],
  [
    "a year against a week",
    { fixed: "Annual fixed cost|1|2", demand: "Demand per week|20|30" },
    170,
    /"Annual fixed cost".*per week/,
  ],
])("%s", async (...[, changes, total, warning]) => {
  const book = sheetOf(changes);
  const fixedCosts = changes.fixed ? at("H2:H3") : undefined;
  const table = await readTable(book, { costs: at("C2:C5"), supply: at("G2:G3"), demand: at("K2:K3"), fixedCosts });
  const read = await readNet(book, "A1:D5 / F1:H3 J1:L3");
  // The fixed costs are only there to be reviewed.
  const network = { ...read.network, places: read.network.places.map((place) => ({ ...place, fixedCost: undefined })) };
  const plan = solve(table.problem, { method: "optimal" });
  const flows = solveNetwork(network);
  expect([plan.total, flows.total]).toEqual([total, total]);
  const expected = warning ? [expect.stringMatching(warning)] : [];
  expect(told([...table.notices, ...bigMWarnings(table, plan.shipments)])).toEqual(expected);
  expect(told([...read.notices, ...networkWarnings(network, flows.flows)])).toEqual(expected);
});

test.each(["M", "m", "inf", "∞", "unlimited"])("a supply of %s has no limit", async (endless) => {
  const book = sheetOf({ supply: `Supply|${endless}|0` });
  const table = await readTable(book, { costs: at("C2:C5"), supply: at("G2:G3"), demand: at("K2:K3") });
  const { network } = await readNet(book, "A1:C5 / F1:G3 J1:K3");
  expect([solve(table.problem).total, solveNetwork(network).total]).toEqual([260, 260]);
});

test.each([
  ["Max drops", true],
  ["Max weight per load", true],
  ["Max", false],
  ["Max tonnes", false],
  ["Max per lane", false],
  ["UpperBound", false],
  ["Max contracted volume", false],
])("a capacity under %s is pointed out only if it rests on the word Max alone", async (heading, isTold) => {
  const book = sheetOf({ beside: `${heading}|90|90|90|90` });
  const table = await readTable(book, rangesOf("C2:C5 G2:G3 K2:K3 D2:D5"));
  const network = await readNet(book, "A1:D5 / F1:G3 J1:K3");
  const expected = isTold
    ? [expect.stringContaining(`D2:D5 ("${heading}") was read as the most that may be sent`)]
    : [];
  expect([told(table.notices), told(network.notices)]).toEqual([expected, expected]);
});
