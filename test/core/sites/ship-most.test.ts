import { planNetwork } from "../../../src/core/chain/plan-network";
import { seeded, seeds } from "../../support/random";
import { bestByTrial, randomRules, randomStage } from "./support";

test("the sites that ship the most at the best total are those that trying every choice finds", async () => {
  const PENALTY = 1e6;
  let short = 0;
  for (const seed of seeds(25)) {
    const random = seeded(seed);
    const drawn = randomStage(random, 3, 3);
    if (drawn.places.some(({ demand = 0 }) => !Number.isInteger(demand) || demand > 100)) continue;
    drawn.places[0].fixedCost ??= 7;
    const places = drawn.places.map((place) => ({ ...place, demand: 2 * (place.demand ?? 0) }));
    const network = { ...drawn, places };
    const rules = { ...randomRules(random, network), singleSource: seed % 3 === 0 };
    const penalised = places.map((place) => ({ shortageCost: PENALTY, ...place }));
    const expected = bestByTrial({ ...network, places: penalised }, rules as never);
    if (expected === null) continue;
    const found = await planNetwork(network, { ...rules, shipMost: true });
    const unmet = found.balances.reduce((sum, row) => sum + ("shortageCost" in places[row.place] ? 0 : row.unmet), 0);
    const total = found.total + (network.objective === "max" ? -1 : 1) * PENALTY * unmet;
    expect([seed, found.status, total]).toEqual([seed, "optimal", expect.closeTo(expected, 5)]);
    if (unmet > 0) short++;
  }
  expect(short).toBeGreaterThan(3);
});
