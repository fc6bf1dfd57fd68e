import { ModelBuilder } from "../../../src/core/linear/model";
import { solveLinear } from "../../../src/core/linear/solve";
import { seeds } from "../../support/random";

function random(seed) {
  return (count) => 1 + Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * count);
}

/** Lot sizing: a month that makes anything pays for a run, and stock costs 1 a month. Nothing but cost bounds what is made. */
function lots(seed) {
  const draw = random(seed * 7919);
  return Array.from({ length: 6 }, () => ({ demand: draw(600) / 10, unit: 2 + draw(4), run: 100 + draw(150) }));
}

/** Wagner and Whitin's recurrence: each run makes the demand of some months from its own on. */
function cheapest(months) {
  const best = [0];
  months.forEach((_, last) => {
    const costs = months
      .slice(0, last + 1)
      .map(({ unit, run }, first) =>
        months
          .slice(first, last + 1)
          .reduce((sum, { demand }, wait) => sum + demand * (unit + wait), best[first] + run),
      );
    best.push(Math.min(...costs));
  });
  return best.at(-1);
}

function modelOf(months, { bigM = 1000, quantity = 1, money = 1, inverted = false }) {
  const builder = new ModelBuilder();
  let stock = [];
  for (const { demand, unit, run } of months) {
    const made = builder.addVariable({ cost: unit * money });
    const kept = builder.addVariable({ cost: money });
    const fixed = run * money * quantity;
    const flag = builder.addVariable({ cost: inverted ? -fixed : fixed, upper: 1, integer: true });
    builder.addRow(demand * quantity, [...stock, [made, 1], [kept, -1]], demand * quantity);
    const most = bigM * quantity;
    if (inverted)
      builder.addRow(
        -most,
        [
          [made, -1],
          [flag, -most],
        ],
        Infinity,
      );
    else
      builder.addRow(
        -Infinity,
        [
          [made, 1],
          [flag, -most],
        ],
        0,
      );
    stock = [[kept, 1]];
  }
  return builder.build("min", inverted ? months.reduce((sum, { run }) => sum + run, 0) : 0);
}

test.each([
  ...[1e3, 1e6, 99_999_999, 1e9, 1e12, 1e16, 1e30].map((bigM) => ({ bigM })),
  ...[1e8, 1e30].map((bigM) => ({ bigM, inverted: true })),
  ...[1e-9, 1e7, 1e12].map((quantity) => ({ quantity })),
  ...[1e-12, 1e12].map((money) => ({ money })),
  { bigM: 1e9, quantity: 1e6, money: 1e-9 },
])("a big M and the units change the optimum only as they should: %j", async (form) => {
  const { quantity = 1, money = 1 } = form as never;
  for (const seed of seeds(1, 1)) {
    const months = lots(seed);
    const { status, solution } = (await solveLinear(modelOf(months, form))) as never;
    expect(status).toBe("optimal");
    expect(solution.objective / quantity / money).toBeCloseTo(cheapest(months), 7);
  }
});

test("branches on a switch whose big M nothing bounds", async () => {
  // What is made beyond the demand is thrown away for nothing, so no total bounds it.
  const builder = new ModelBuilder();
  const plants = [1000, 300, 700].map((cost) => {
    const made = builder.addVariable();
    builder.addRow(
      -Infinity,
      [
        [made, 1],
        [builder.addVariable({ cost, upper: 1, integer: true }), -1e9],
      ],
      0,
    );
    return made;
  });
  builder.addRow(100, [...plants.map((made) => [made, 1] as const), [builder.addVariable(), -1]], 100);
  expect(await solveLinear(builder.build())).toMatchObject({ status: "optimal", solution: { objective: 300 } });
});

test("prices come back in the model's own units", async () => {
  const builder = new ModelBuilder();
  const carriers = [4e-9, 6e-9, 9e-9].map((cost) => [builder.addVariable({ cost, upper: 6e9 }), 1] as const);
  builder.addRow(1e10, carriers, Infinity);
  const { solution } = (await solveLinear(builder.build())) as never;
  expect([...solution.values]).toEqual([6e9, 4e9, 0]);
  const prices = [...solution.duals, ...solution.reducedCosts].map((price) => price * 1e9);
  expect(prices).toEqual([6, -2, 0, 3].map((price) => expect.closeTo(price, 9)));
});
