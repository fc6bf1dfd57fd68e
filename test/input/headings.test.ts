import { parseHeading } from "../../src/input/headings/parse";
import { readHeading } from "../../src/input/headings/rules";

const each = (meanings: Record<string, string>) =>
  Object.entries(meanings).flatMap(([meaning, headings]) =>
    headings.split(/;\s*/).map((heading) => [heading, meaning]),
  );

test.each(
  each({
    cost: "Cost; Freight rate; unit_cost; EUR per pallet; Min cost flow; Freight charge; Flat rate per unit; Transportkosten",
    extra: "Toll; Customs; Handling fee; Peaje",
    rate: "Cost per km; €/mile; Rate per ton-mile; Mileage rate; Freight per case per thousand miles; Coste por km",
    distance: "Distance (km); Miles; Transit time; Time (min); Distance per trip",
    capacity: "Max; Flow capacity; Capacity (t/day); Max weight; UB; Freight capacity",
    minimum: "Min; Minimum volume; Flow LB; Mindestmenge",
    ignored: "Shipped; Flow; Qty",
  }),
)("on a route, %s is: %s", (heading, meaning) => {
  expect(readHeading(heading, "route").meaning).toBe(meaning);
});

test.each(
  each({
    supply: "Supply; WHSupply; Hours available; Opening stock; Production capacity; Supply (lb)",
    demand: "Demand; FCDemand; max_demand; Demand rate; Weekly demand (t); Demand week 1; Number required",
    capacity: "Capacity; Max hours; Handling capacity; Capacity (trucks)",
    throughput: "Throughput; Capacidad de paso",
    amount: "Net supply; Supply / demand; Quantity; RHS",
    unitCost: "Cost; Production cost; Cost per bushel; Holding cost; Overhead per unit; Tax per unit; Coste por unidad",
    fixedCost:
      "Fixed cost; fixedCost; Rent; Facility operating cost; Annual fixed cost; Fixed cost per plant; Coste fijo",
    shortageCost: "Shortage cost; Penalty; Coste por faltante; Fehlmengenkosten",
    ignored: "Total cost; Shipped; Latitude; Shortage",
    unknown: "Coste por avería; Units per pallet; Warehouse cost",
  }),
)("at a place, %s is: %s", (heading, meaning) => {
  expect(readHeading(heading, "place").meaning).toBe(meaning);
});

test.each([
  ["route", "Max transit days", "capacity", "leadTime"],
  ["route", "Máximo de días", "capacity", "duration"],
  ["route", "MinLeadTime", "minimum", "leadTime"],
  ["route", "Min charge", "extra", "minimum"],
  ["route", "Max speed (km/h)", "distance", "maximum"],
  ["route", "Fuel surcharge %", "extra", "share"],
  ["route", "Flat fee", "extra", "once"],
  ["route", "Fee per lane", "extra", "perUse"],
  ["route", "CO2 (kg/km)", "rate", "emission"],
  ["route", "Truck capacity", "capacity", "trip"],
  ["place", "Tax rate", "unitCost", "share"],
  ["place", "safety_stock", "supply", "safety"],
  ["place", "Days of stock", "supply", "days"],
  ["place", "Order no", "demand", "code"],
  ["place", "Annual operating cost", "unitCost", "perPeriod"],
  ["place", "Holding cost (EUR/pallet/month)", "unitCost", "perPeriod"],
  ["place", "Storage cost per unsold unit", "unitCost", "leftover"],
] as const)("%s: %s is no %s, because of: %s", (owner, heading, meaning, by) => {
  expect(readHeading(heading, owner)).toMatchObject({ meaning: "unknown", ruledOut: { meaning, by } });
});

test("emissions are no distance and no plan", () => {
  expect(readHeading("CO2 (kg/load)", "route").meaning).toBe("unknown");
});

test.each([
  ["route", "Lead time (weeks)", "leadTime"],
  ["route", "EUR per truck", "tripCost"],
  ["route", "Pallets per truck", "tripSize"],
  ["place", "Production cost", "productionCost"],
  ["place", "Holding cost per month", "holdingCost"],
  ["place", "Storage capacity", "storage"],
  ["place", "Stock de seguridad", "safetyStock"],
  ["place", "On hand (pallets)", "openingStock"],
] as const)("%s: %s is a chain's %s", (owner, heading, field) => {
  expect(readHeading(heading, owner).field).toBe(field);
});

test.each([
  ["Fixed cost ($000 per year)", { currency: "$", times: 1000, period: "years" }],
  ["Rent (k EUR)", { currency: "€", times: 1000 }],
  ["Fixed cost ($m)", { times: 1e6 }],
  ["Demand ('000 t/week)", { measure: "tonnes", times: 1000, period: "weeks" }],
  ["Cost per 1,000 kg", { per: "kg", perTimes: 1000, times: 1 }],
  ["Jahresbedarf (Paletten)", { measure: "pallets", period: "years" }],
  ["Supply T1", { measure: undefined }],
  ["Demand 2000", { times: 1 }],
])("the unit of %s", (heading, unit) => {
  expect(parseHeading(heading).unit).toMatchObject(unit);
});
