/** The lanes that were made from coordinates, as a list of routes under the headings that the loader reads. */
import type { Lane, MadeLanes } from "../../input/made-lanes";
import { type Column, SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";

const MONEY = "#,##0.00";

export function lanesList({ summary, list }: MadeLanes): Sheet {
  const lanes = list();
  const unit = summary.unit === "mi" ? " (miles)" : summary.unit ? " (km)" : "";
  const all: (Column & { readonly field: keyof Lane })[] = [
    { field: "from", title: "From" },
    { field: "to", title: "To" },
    { field: "carrier", title: "Carrier" },
    { field: "distance", title: `Distance${unit}`, format: "#,##0.0" },
    { field: "cost", title: "Cost per unit", format: MONEY },
    { field: "tripCost", title: "Trip cost", format: MONEY },
    { field: "tripSize", title: "Trip size" },
  ];
  const columns = all.filter(({ field }) => lanes.some((lane) => (lane[field] ?? "") !== ""));
  const layout = new SheetBuilder("Lanes");
  layout.title(
    "Lanes",
    `Made from coordinates, with a road factor of ${summary.roadFactor ?? 1}. Edit or delete any, and use this list as the routes.`,
  );
  layout.row++;
  layout.table(
    columns,
    lanes.map((lane) => columns.map(({ field }) => (lane[field] === "" ? null : (lane[field] ?? null)))),
  );
  return layout.finish();
}
