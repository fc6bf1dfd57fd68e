/** A made-up network as an input sheet: a list of routes and a list of places. */
import type { Box } from "../../cells/sheet/area";
import type { Sheet } from "../sheet/sheet";
import { box, type Column, type Rows, SheetBuilder } from "../sheet/builder";

const ROUTES = [
  ["Leeds", "Crewe", 3, null],
  ["Leeds", "Luton", 6, null],
  ["Leeds", "Glasgow", 9, 60],
  ["Derby", "Crewe", 2.5, null],
  ["Derby", "Luton", 4, 150],
  ["Swindon", "Crewe", 5, null],
  ["Swindon", "Luton", 3, null],
  ["Swindon", "Cardiff", 4.5, 50],
  ["Crewe", "Glasgow", 8, null],
  ["Crewe", "Cardiff", 5, null],
  ["Crewe", "London", 7, null],
  ["Crewe", "Exeter", 9, null],
  ["Luton", "London", 2, null],
  ["Luton", "Norwich", 4, null],
  ["Luton", "Cardiff", 6, null],
  ["Luton", "Exeter", 7.5, null],
];

const PLACES = [
  ["Leeds", 300, null, 11, null, null],
  ["Derby", 250, null, 10, null, null],
  ["Swindon", 200, null, 12, null, null],
  ["Crewe", null, null, 1, 220, null],
  ["Luton", null, null, 1.5, 330, null],
  ["Glasgow", null, 140, null, null, null],
  ["London", null, 260, null, null, null],
  ["Cardiff", null, 110, null, null, null],
  ["Norwich", null, 90, null, null, null],
  ["Exeter", null, 80, null, null, 32],
];

export interface NetworkExample {
  readonly sheet: Sheet;
  /** The two lists, with their headings. */
  readonly boxes: Readonly<Record<"routes" | "places", Box>>;
}

export const amountColumn = (title: string): Column => ({ title, format: "#,##0" });
export const moneyColumn = (title: string): Column => ({ title, format: "#,##0.00" });

/** Gives the list's box, with its headings. */
export function addInputList(layout: SheetBuilder, heading: string, columns: readonly Column[], rows: Rows): Box {
  layout.heading(heading);
  return box(layout.table(columns, rows).row - 1, 0, rows.length + 1, columns.length);
}

export function networkExample(): NetworkExample {
  const layout = new SheetBuilder("Network");
  layout.title(
    "A network with warehouses",
    "Three plants serve five customers, mostly through Crewe and Luton. Exeter may go short, at a price.",
  );
  const routes = addInputList(
    layout,
    "Routes",
    [{ title: "From" }, { title: "To" }, moneyColumn("Cost"), amountColumn("Capacity")],
    ROUTES,
  );
  const amounts = [
    amountColumn("Supply"),
    amountColumn("Demand"),
    moneyColumn("Unit cost"),
    amountColumn("Throughput"),
    moneyColumn("Shortage cost"),
  ];
  const places = addInputList(layout, "Places", [{ title: "Place" }, ...amounts], PLACES);
  return { sheet: layout.finish(), boxes: { routes, places } };
}
