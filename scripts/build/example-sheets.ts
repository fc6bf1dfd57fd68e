/** The sheets of the example workbook: the paper's examples, a route list with limits, networks, and formulas to try. */
import { DEFAULT_METHODS } from "../../src/core/methods/registry";
import { EXAMPLES } from "../../src/core/examples";
import { solve } from "../../src/core/solve";
import { exampleSheet } from "../../src/report/examples/table";
import { chainExample } from "../../src/report/examples/chain";
import { mapExample } from "../../src/report/examples/map";
import { networkExample } from "../../src/report/examples/network";
import { SheetBuilder } from "../../src/report/sheet/builder";
import type { Sheet } from "../../src/report/sheet/sheet";
import { sitesExample } from "../../src/report/examples/sites";
import { numberText } from "../../src/report/words";
import { areaName } from "../../src/cells/sheet/area";

const ROUTES = [
  ["Leeds", "Glasgow", 14.5, 200, null],
  ["Leeds", "London", 12, 150, null],
  ["Leeds", "Cardiff", 15.25, null, null],
  ["Leeds", "Norwich", 11, null, 40],
  ["Bristol", "London", 8.5, 180, null],
  ["Bristol", "Cardiff", 4, 120, null],
  ["Bristol", "Norwich", 16, null, null],
  ["Derby", "Glasgow", 18, null, 25],
  ["Derby", "London", 9.75, null, null],
  ["Derby", "Norwich", 10.5, 100, null],
];
const SUPPLY = Object.entries({ Leeds: 350, Bristol: 300, Derby: 250 });
const DEMAND = Object.entries({ Glasgow: 210, London: 340, Cardiff: 160, Norwich: 130 });

function routeSheet(): Sheet {
  const layout = new SheetBuilder("Route limits");
  layout.title("A route list with limits", "A pair that is not listed has no route. An empty limit is no limit.");
  const amount = (title: string) => ({ title, format: "#,##0" });
  layout.heading("Routes");
  layout.table(
    [{ title: "From" }, { title: "To" }, { title: "Cost", format: "#,##0.00" }, amount("Capacity"), amount("Minimum")],
    ROUTES,
  );
  layout.heading("Plants");
  layout.table([{ title: "Plant" }, amount("Supply")], SUPPLY);
  layout.heading("Markets");
  layout.table([{ title: "Market" }, amount("Demand")], DEMAND);
  return layout.finish();
}

/** The formulas are text: as formulas they would show #NAME? to anyone who opens the file without the add-in. */
function formulaSheet(index: number): Sheet {
  const example = EXAMPLES[index];
  const { sheet, boxes } = exampleSheet(index);
  const table = [boxes.costs, boxes.supply, boxes.demand]
    .map((box) => areaName({ sheet: sheet.name, ...box }))
    .join(", ");
  const total = (method: string): string => numberText(solve(example, { method }).total);
  const lines = example.supply.length + example.demand.length;
  // What each shows, its formula, and the rows that its result may fill.
  const formulas: [string, string, number][] = [
    [`The total by LD-VAM: ${total("ldvam")}`, `COST(${table})`, 1],
    [`The total by the north-west corner: ${total("nwc")}`, `COST(${table}, "nwc")`, 1],
    [`The proven optimum: ${total("optimal")}`, `COST(${table}, "optimal")`, 1],
    ["LD-VAM's distance from the optimum, as a fraction", `GAP(${table})`, 1],
    ["The allocation matrix", `ALLOCATION(${table})`, example.supply.length],
    ["The shipments", `SHIPMENTS(${table})`, lines],
    ["Every starting method, best first", `COMPARE(${table})`, DEFAULT_METHODS.length + 1],
    ["What one more unit of each supply and demand is worth", `PRICES(${table})`, lines + 1],
    ["Each step, with its reason", `STEPS(${table})`, lines],
  ];
  const layout = new SheetBuilder("Formulas");
  layout.title(
    "Formulas to try",
    `With the add-in loaded, select a formula, press F2 and then Enter. Change a cost on ${sheet.name}, and it follows. ` +
      "Where Excel parts arguments with semicolons, type those in place of the commas.",
  );
  for (const [meaning, call, rows] of formulas) {
    layout.heading(meaning);
    layout.place(layout.row, 0, [[`=LDVAM.${call}`]]);
    layout.row += rows;
  }
  for (let column = 0; column < 8; column++) layout.fit(column, "Proven optimum");
  return layout.finish();
}

export function exampleSheets(): Sheet[] {
  return [
    ...EXAMPLES.map((_, index) => exampleSheet(index).sheet),
    routeSheet(),
    networkExample().sheet,
    sitesExample().sheet,
    chainExample().sheet,
    mapExample().sheet,
    formulaSheet(1),
  ];
}
