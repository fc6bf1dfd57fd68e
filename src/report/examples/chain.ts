/** A made-up supply chain as an input sheet: two drinks over a summer whose peak is more than the plants can make. */
import { type Column, SheetBuilder } from "../sheet/builder";
import { addInputList, amountColumn, moneyColumn, type NetworkExample } from "./network";

const ROUTES = [
  ["Leeds", "Crewe", 0.5, 180, 26],
  ["Leeds", "Luton", 0.5, 340, 26],
  ["Swindon", "Crewe", 0.5, 290, 26],
  ["Swindon", "Luton", 0.5, 190, 26],
  ["Swindon", "Bristol", 0.5, 120, 26],
  ["Crewe", "Glasgow", 16, null, null],
  ["Crewe", "Cardiff", 12, null, null],
  ["Crewe", "London", 15, null, null],
  ["Luton", "London", 4, null, null],
  ["Luton", "Cardiff", 13, null, null],
  ["Bristol", "Cardiff", 5, null, null],
  ["Bristol", "London", 11, null, null],
];

const PERIODS = ["May", "June", "July", "August"];
const DEMANDS = [
  ["Glasgow", "Cola", [40, 50, 80, 60]],
  ["Glasgow", "Water", [20, 30, 50, 40]],
  ["Cardiff", "Cola", [25, 30, 50, 40]],
  ["Cardiff", "Water", [15, 20, 40, 30]],
  ["London", "Cola", [70, 90, 140, 110]],
  ["London", "Water", [40, 60, 110, 80]],
] as const;

const PLACE_COLUMNS: readonly Column[] = [
  ...["Place", "Product", "Period"].map((title) => ({ title })),
  ...["Supply", "Demand", "Opening stock", "Storage"].map(amountColumn),
  ...["Production cost", "Holding cost", "Fixed cost"].map(moneyColumn),
];

/** Each row gives only the columns that it fills. */
const PLACES: readonly Readonly<Record<string, string | number>>[] = [
  { Place: "Leeds", Supply: 200, "Production cost": 60 },
  { Place: "Swindon", Supply: 170, "Production cost": 56 },
  { Place: "Crewe", Storage: 120, "Holding cost": 3, "Fixed cost": 2500 },
  { Place: "Crewe", Product: "Cola", "Opening stock": 30 },
  { Place: "Luton", Storage: 80, "Holding cost": 4, "Fixed cost": 3000 },
  { Place: "Bristol", Storage: 60, "Holding cost": 3, "Fixed cost": 3500 },
  ...DEMANDS.flatMap(([Place, Product, amounts]) =>
    amounts.map((Demand, at) => ({ Place, Product, Period: PERIODS[at], Demand })),
  ),
];

export function chainExample(): NetworkExample {
  const layout = new SheetBuilder("Supply chain");
  layout.title(
    "Two products over four months",
    "July needs more pallets than the plants can make, so stock is built up before it. The plants ship in whole trucks, " +
      "and each depot may be shut. A row without a product is for all products together, and one without a period for each period.",
  );
  const routeColumns = [
    { title: "From" },
    { title: "To" },
    moneyColumn("Cost"),
    moneyColumn("Trip cost"),
    amountColumn("Trip size"),
  ];
  const routes = addInputList(layout, "Routes", routeColumns, ROUTES);
  const rows = PLACES.map((place) => PLACE_COLUMNS.map(({ title }) => place[title] ?? null));
  const places = addInputList(layout, "Places", PLACE_COLUMNS, rows);
  return { sheet: layout.finish(), boxes: { routes, places } };
}
