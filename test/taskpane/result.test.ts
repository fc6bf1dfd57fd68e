/** What Solve gives the pane to show. */
import { withOptions } from "../../src/taskpane/store/form";
import type { PlanResult } from "../../src/tasks/solve/solve";
import { example } from "../support/tables";
import { openStore } from "./support";

test("an optimum that has a sheet of its own comes with the plan that it beats", async () => {
  const { store, solve } = await openStore({ Data: example(2) });
  expect((await solve()).result).toMatchObject({
    total: 415,
    sheetNames: ["LD-VAM plan", "Optimal plan"],
    better: { total: 410, solved: { method: { id: "optimal" }, gap: { amount: 0 } } },
  });
  store.update((form) => withOptions(form, { optimumSheet: false }));
  expect(((await solve()).result as Partial<PlanResult>).better).toBeUndefined();
});

test("a shortage, which lowers the total, comes with the demand that is left unmet", async () => {
  const { edit, solve } = await openStore({ Data: example(1) });
  expect((await solve()).result).toMatchObject({ total: 2070, unmet: 0 });
  edit("G2", [[70]]);
  expect((await solve()).result).toMatchObject({ unmet: 30 });
});
