/** What a task runs on, writes and remembers. */
import { createJob } from "../../src/taskpane/store/job";
import { shownMethod } from "../../src/taskpane/store/form";
import { example } from "../support/tables";
import { openStore, settle } from "./support";

const SHEETS = { One: example(1), Two: example(2), Blank: [] };
const TWO = { costs: "Two!B2:E5", supply: "Two!F2:F5", demand: "Two!B6:E6" };

function startCompare({ store }: Awaited<ReturnType<typeof openStore>>) {
  const job = createJob();
  job.start((control) => store.runOnTable((table, own) => store.engine.run("compare", { table }, own), control));
  return job;
}

test("the method on show is the one that runs, even when the limits are all blank", async () => {
  const pane = await openStore(SHEETS);
  pane.type({ ...TWO, capacities: "Blank!A1:D4" });
  expect(shownMethod(pane.store.get().form)).toBe("optimal");
  expect((await pane.solve()).result).toMatchObject({ total: 410, solved: { method: { id: "optimal" } } });
});

test("a task that starts before the new table's preview arrives saves the new table", async () => {
  const pane = await openStore(SHEETS);
  pane.type(TWO);
  startCompare(pane);
  await settle();
  expect(pane.savedCosts()).toEqual([TWO.costs]);
});

describe.each(["cancel", "abandon"] as const)("a comparison that is told to %s", (stop) => {
  test.each([false, true])("while its sheet is written leaves none (cancelled once already: %s)", async (already) => {
    const pane = await openStore(SHEETS);
    const [compared, wrote] = [pane.hold("compare"), pane.hold("write")];
    const job = startCompare(pane);
    await settle();
    if (already) job.cancel();
    await compared();
    expect(job.get().progress?.stage).toBe("Writing the results");
    job[stop]();
    await wrote();
    expect([job.get().cancelled, pane.written.size]).toEqual([true, 0]);
  });

  test("before then writes its finished rows only after a Cancel", async () => {
    const pane = await openStore(SHEETS);
    pane.hold("compare");
    const job = startCompare(pane);
    await settle();
    job[stop]();
    await settle();
    expect([...pane.written.keys()]).toEqual(stop === "cancel" ? ["Comparison"] : []);
  });
});
