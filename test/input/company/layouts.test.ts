import { TableError } from "../../../src/cells/diagnostic";
import { planNetwork } from "../../../src/core/chain/plan-network";
import { laidOut } from "./layouts";
import { outcomeOf } from "./support";

const SEEDS = 60;

test("a chain laid out as a company would gets its optimum or stops, and never gets another total", async () => {
  let solved = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { chain, sheets, traits } = laidOut(seed);
    const { total } = await outcomeOf(sheets).catch((error) => {
      if (error instanceof TableError) return { total: undefined };
      throw error;
    });
    if (total === undefined) continue;
    solved++;
    expect([seed, traits, total]).toEqual([seed, traits, expect.closeTo((await planNetwork(chain)).total, 6)]);
  }
  // Two in fifteen are in a language that we do not know, and may well get a question.
  expect(solved).toBeGreaterThanOrEqual((SEEDS * 13) / 15);
}, 60_000);
