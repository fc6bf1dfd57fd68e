import { planNetwork, solveNetwork } from "../../../src";

class Depot {
  readonly name = "Depot";
  get unitCost(): number {
    return 2;
  }
}

const routes = [
  { from: "Plant", to: "Depot", cost: 1 },
  { from: "Depot", to: "Shop", cost: 1 },
];

test.each([
  ["on one place alone", { name: "Depot", unitCost: 2 }],
  ["by the getter of a class", new Depot()],
  ["by inheritance", Object.assign(Object.create({ unitCost: 2 }), { name: "Depot" })],
])("an attribute counts when it is given %s", async (_, depot) => {
  const places = [{ name: "Plant", supply: 5 }, { name: "Shop", demand: 5 }, depot];
  expect(solveNetwork({ places, routes }).total).toBe(20);
  expect((await planNetwork({ places, routes, periods: ["May"] })).total).toBe(20);
});
