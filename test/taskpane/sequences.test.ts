/**
 * Seeded sessions: a known problem is typed in a random order, among inserted lines, clicks, other sheets and options,
 * while every search and reading takes a random time. Each Solve gives what a fresh pane gives, or asks.
 */
import { areaName } from "../../src/cells/sheet/area";
import { Session } from "../support/session";
import { seeded, seeds } from "../support/random";
import { N, T } from "./problems";
import { openStore, settle } from "./support";

const outcomeOf = ({ result }) => result && [result.objective, result.total, result.solved?.method.id, result.unmet];

async function run(rows: unknown[][], seed: number) {
  const { between } = seeded(seed);
  const pane = await openStore(
    { Data: [], Notes: [["Nothing here"]] },
    { delay: () => between(0, 3) * between(0, 150) },
  );
  const session = new Session(rows, seed, {
    type: (address, value) => pane.edit(address, [[value]]),
    select: (address) => pane.select(address),
    insert: (axis, at) => pane.moveLines("Data", axis, at, 1),
    choose: (options) => pane.setOptions(options),
    pause: (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds),
  });
  let solves = 0;

  async function solveBoth() {
    const own = await pane.solve();
    if (!own.result) return null;
    solves++;
    const fresh = await openStore(pane.sheets, { visible: false });
    const [first] = Object.values(pane.store.get().inspection.summary!.ranges).flat();
    fresh.select(areaName({ ...first, rows: 1, columns: 1 }));
    fresh.store.setView({ visible: true, following: true });
    await settle();
    fresh.setOptions(session.options);
    expect({ seed, log: session.log, outcome: outcomeOf(own) }).toEqual({
      seed,
      log: session.log,
      outcome: outcomeOf(await fresh.solve()),
    });
    return own.result;
  }

  while (await session.step()) if (between(0, 7) === 0) await solveBoth();
  await session.finish();
  const last = await solveBoth();
  return { last, solves, session, failure: pane.store.solving.get().failure };
}

test.each([
  ["the table", T, 410, seeds(4, 9)],
  ["the network", N, 270, seeds(7, 1)],
])("%s is solved rightly however it is typed", async (_, rows, optimum, orders) => {
  let early = 0;
  for (const seed of orders) {
    const { last, solves, session, failure } = await run(rows, seed);
    expect({ seed, log: session.log, failure, optimum: last?.solved?.optimum ?? last?.total }).toEqual({
      seed,
      log: session.log,
      failure: null,
      optimum,
    });
    early += solves - 1;
  }
  // Some unfinished problems must have been solved too, or the comparison with a fresh pane would say little.
  expect(early).toBeGreaterThan(0);
});
