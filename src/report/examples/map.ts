/** A made-up company as an input sheet: places with coordinates and a carrier's rates, and no list of routes. */
import type { Box } from "../../cells/sheet/area";
import { type Column, SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { addInputList, amountColumn, moneyColumn } from "./network";

const PLANTS = [
  ["Orléans", 47.9, 1.9, 1500],
  ["Plzeň", 49.75, 13.38, 1300],
];

const DEPOTS = [
  ["Liège", 50.63, 5.57, 1000, 16000],
  ["Lyon", 45.76, 4.84, 800, 13000],
  ["Niort", 46.32, -0.46, 600, 9000],
  ["Ulm", 48.4, 9.99, 900, 19000],
  ["Verona", 45.44, 10.99, 700, 15000],
  ["Magdeburg", 52.12, 11.63, 800, 12000],
  ["Brno", 49.2, 16.61, 800, 9000],
];

const CUSTOMERS = [
  ["Amsterdam", 52.37, 4.9, 130],
  ["Berlin", 52.52, 13.4, 190],
  ["Bordeaux", 44.84, -0.58, 80],
  ["Budapest", 47.5, 19.04, 110],
  ["Cologne", 50.94, 6.96, 150],
  ["Frankfurt", 50.11, 8.68, 120],
  ["Hamburg", 53.55, 9.99, 140],
  ["Kraków", 50.06, 19.94, 90],
  ["Lille", 50.63, 3.06, 90],
  ["Marseille", 43.3, 5.37, 120],
  ["Milan", 45.46, 9.19, 170],
  ["Munich", 48.14, 11.58, 130],
  ["Nantes", 47.22, -1.55, 70],
  ["Paris", 48.86, 2.35, 280],
  ["Poznań", 52.41, 16.93, 60],
  ["Toulouse", 43.6, 1.44, 80],
  ["Vienna", 48.21, 16.37, 140],
  ["Zagreb", 45.81, 15.98, 60],
  ["Zurich", 47.38, 8.54, 90],
];

const RATES = [
  ["Plant to depot", 0, 2000, 2, 0.04],
  ["Depot to customer", 0, 300, 6, 0.16],
  ["Depot to customer", 300, 2000, 12, 0.14],
];

const located = (title: string, ...more: Column[]): Column[] => [
  { title },
  { title: "Latitude", format: "0.00" },
  { title: "Longitude", format: "0.00" },
  ...more,
];

export function mapExample(): { readonly sheet: Sheet; readonly lists: readonly Box[] } {
  const layout = new SheetBuilder("Map");
  layout.title(
    "Depots on a map",
    "Two plants serve 19 cities through whichever depots pay for themselves. The lanes are made from the coordinates and the rates.",
  );
  const rateColumns = [
    { title: "Leg" },
    ...["From km", "To km"].map(amountColumn),
    ...["Cost per pallet", "Cost per pallet per km"].map(moneyColumn),
  ];
  const lists = [
    addInputList(layout, "Plants", located("Plant", amountColumn("Capacity")), PLANTS),
    addInputList(layout, "Depots", located("Depot", amountColumn("Capacity"), amountColumn("Fixed cost")), DEPOTS),
    addInputList(layout, "Customers", located("Customer", amountColumn("Demand")), CUSTOMERS),
    addInputList(layout, "Rate card", rateColumns, RATES),
    addInputList(layout, "Parameters", [{ title: "Parameter" }, { title: "Value" }], [["Road factor", 1.25]]),
  ];
  return { sheet: layout.finish(), lists };
}
