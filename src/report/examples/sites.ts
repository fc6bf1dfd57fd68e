/** A made-up choice of warehouses as an input sheet: a table with a fixed cost beside each capacity. */
import { cornerText, styleMatrix } from "../plan/allocation";
import type { ExampleSheet } from "./example-sheet";
import { box, SheetBuilder } from "../sheet/builder";
import { STYLES } from "../sheet/theme";

const DEMAND = { London: 520, Bristol: 210, Cardiff: 140, Leeds: 260, Newcastle: 150, Glasgow: 230 };

/** The unit cost to each customer, then the capacity and the fixed cost. */
const WAREHOUSES = {
  Reading: [3, 5, 7, 12, 17, 22, 700, 3400],
  Swindon: [5, 3, 5, 11, 16, 21, 500, 2300],
  Coventry: [6, 6, 7, 7, 12, 17, 900, 3600],
  Warrington: [11, 9, 10, 4, 9, 12, 600, 2500],
  Durham: [15, 16, 17, 5, 2, 9, 450, 1900],
  Livingston: [22, 21, 22, 12, 7, 3, 400, 2000],
};

export function sitesExample(): ExampleSheet {
  const layout = new SheetBuilder("Sites");
  layout.title(
    "Which warehouses should be open?",
    "Unit costs, with capacity and fixed cost on the right and demand below.",
  );
  const body = box(layout.row + 2, 1, Object.keys(WAREHOUSES).length, Object.keys(DEMAND).length);
  layout.put(body.row - 1, 0, [
    [cornerText(false), ...Object.keys(DEMAND), "Capacity", "Fixed cost"],
    ...Object.entries(WAREHOUSES).map(([name, numbers]) => [name, ...numbers]),
    ["Demand", ...Object.values(DEMAND), null, null],
  ]);
  styleMatrix(layout, body, 1, "General");
  const fixedCosts = box(body.row, 2 + body.columns, body.rows);
  layout.style(box(body.row - 1, fixedCosts.column), { ...STYLES.header, align: "right" });
  layout.style(fixedCosts, { ...STYLES.body, ...STYLES.label, numberFormat: "#,##0" });
  return {
    sheet: layout.finish(),
    boxes: {
      costs: body,
      supply: box(body.row, 1 + body.columns, body.rows),
      demand: box(body.row + body.rows, 1, 1, body.columns),
      fixedCosts,
    },
  };
}
