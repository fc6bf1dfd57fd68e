/** People type, insert, click around and solve again. Solve works on the cells as they are, and as the user asked. */
import { parseArea } from "../../src/cells/sheet/area";
import { blankNetwork, blankTable, confirmed, withGrowth } from "../../src/taskpane/store/form";
import { createJob } from "../../src/taskpane/store/job";
import { methodOf } from "../../src/taskpane/store/kinds/ranges";
import { summaryOf } from "../../src/taskpane/store/state";
import { N, T, T_APART } from "./problems";
import { openStore, settle } from "./support";

type Pane = Awaited<ReturnType<typeof openStore>>;

const T_RANGES = { costs: "T!B2:E5", supply: "T!F2:F5", demand: "T!B6:E6" };
const total = async (pane: Pane) => {
  const { result, failure } = await pane.solve();
  return result?.total ?? failure;
};

/** Types cell by cell, with a pause after each, and moves on to the right as Tab does. */
async function typeRow(pane: Pane, sheet: string, row: number, cells: unknown[], from = 0) {
  for (const [at, cell] of cells.entries()) {
    if (cell === null) continue;
    const name = (column: number) => `${sheet}!${String.fromCharCode(65 + column)}${row}`;
    pane.edit(name(from + at), [[cell]]);
    pane.select(name(from + at + 1));
    await settle();
  }
}

async function click(pane: Pane, address: string) {
  pane.select(address);
  await settle();
}

describe("a plain table stays a table", () => {
  test.each(["Tons", "Supply"])("on three sheets, with its supplies headed %s", async (heading) => {
    const Plants = [["Plant", heading], ...T_APART.Plants.slice(1)];
    const pane = await openStore({ Notes: [], ...T_APART, Plants });
    await click(pane, "Costs!B2:E5");
    expect(pane.costs()).toBe("Costs!B2:E5");
    expect(await total(pane)).toBe(415);
    expect([...pane.written.keys()]).toEqual(["LD-VAM plan", "Optimal plan"]);
  });

  test("when it is given as routes and places", async () => {
    const routes = T.slice(1, 5).flatMap((row) => [1, 2, 3, 4].map((at) => [row[0], T[0][at], row[at]]));
    const places = [
      ...T.slice(1, 5).map((row) => [row[0], row[5]]),
      ...[1, 2, 3, 4].map((at) => [T[0][at], null, T[5][at]]),
    ];
    const pane = await openStore({
      R: [["From", "To", "Cost"], ...routes],
      P: [["Place", "Supply", "Demand"], ...places],
    });
    pane.store.update(blankNetwork);
    pane.type({ routes1: "R!A1:C17", places1: "P!A1:C9" });
    expect(await total(pane)).toBe(415);
    expect(methodOf(pane.store.get())).toBe("ldvam");
  });

  test("after the user has asked for its fields, wherever they click", async () => {
    const pane = await openStore({ N });
    pane.store.update(blankTable);
    for (const cell of ["N!B3", "N!A1:C6"]) await click(pane, cell);
    expect(pane.store.get().form.fields).not.toHaveProperty("routes1");
  });

  test("while a row is typed in above the demand", async () => {
    const pane = await openStore({ T });
    await pane.solve();
    pane.moveLines("T", "row", 5, 1);
    await typeRow(pane, "T", 6, ["E", 6, 4, 5, 9, 20]);
    expect(pane.store.get().form.fields).toMatchObject({ costs: "T!B2:E6", supply: "T!F2:F6", demand: "T!B7:E7" });
    expect((await pane.solve()).result).toMatchObject({ solved: { method: { id: "ldvam" }, optimum: 330 } });
  });
});

describe("what the user said stays", () => {
  test("the objective, when a route is added", async () => {
    const pane = await openStore({ N });
    pane.setOptions({ objective: "max" });
    await typeRow(pane, "N", 7, ["Bath", "York", 2]);
    expect((await pane.solve()).result).toMatchObject({ objective: "max", total: 470 });
  });

  test("the method, site rules and meanings, also after a look at another problem", async () => {
    const pane = await openStore({ N, T });
    const said = { method: "vam", siteRules: { singleSource: true }, meanings: { "routes1:Cost": "cost" } };
    pane.setOptions(said);
    await typeRow(pane, "N", 7, ["Bath", "York", 2]);
    await click(pane, "T!B2");
    expect(pane.store.get().form.options.siteRules).toBeUndefined();
    pane.moveLines("N", "row", 0, 2);
    await click(pane, "N!B4");
    expect(pane.store.get().form).toMatchObject({ options: said, fields: { routes1: "N!A3:C9" } });
  });

  test("a range of their own, while the others follow the cells", async () => {
    const pane = await openStore({ T, Other: [[100], [100], [100], [100]] });
    pane.type({ supply: "Other!A1:A4" });
    pane.moveLines("T", "column", 5, 1);
    pane.edit("T!F1", [["V"], [1], [1], [1], [1], [5]]);
    await settle();
    expect(pane.store.get().form.fields).toMatchObject({ costs: "T!B2:F5", supply: "Other!A1:A4", demand: "T!B6:F6" });
  });

  test("a guessed cost at source does not follow three ranges to another table", async () => {
    const made = T.map((row, at) => [...row, ...[["Production cost"], [1], [2], [3], [4], []][at]]);
    const pane = await openStore({ Made: made, T });
    expect(pane.store.get().form.fields.sourceCosts).toBe("Made!G2:G5");
    pane.type(T_RANGES);
    expect(await total(pane)).toBe(415);
  });
});

describe("Solve works on the cells as they are now", () => {
  test.each([true, false])("with new routes, a new place and a new column (pausing: %s)", async (pausing) => {
    const pane = await openStore({ N });
    expect(await total(pane)).toBe(270);
    const additions = {
      A7: [["Bath", "York", 2]],
      A8: [["Depot", "Ripon", 4]],
      E7: [["Ripon", null, 20]],
      H1: [["Throughput"]],
      H4: [[30]],
    };
    for (const [cell, cells] of Object.entries(additions)) {
      pane.edit(`N!${cell}`, cells);
      if (pausing) await settle();
    }
    expect(await total(pane)).toBe(420);
  });

  test.each([0, 250])("%i ms after a click on another problem, however slow its search", async (pause) => {
    const pane = await openStore({ T, N });
    await pane.solve();
    if (pause) pane.hold("find");
    pane.select("N!B3");
    await jest.advanceTimersByTimeAsync(pause);
    expect(await total(pane)).toBe(270);
  });

  test.each([true, false])("ranges that were typed follow an inserted row (solved before: %s)", async (solved) => {
    const pane = await openStore({ Notes: [], T });
    pane.type(T_RANGES);
    if (solved) await pane.solve();
    pane.moveLines("T", "row", 3, 1);
    pane.edit("T!A4", [["E", 6, 4, 5, 9, 20]]);
    expect((await pane.solve()).result?.solved?.optimum).toBe(330);
  });

  test("ranges that were typed are not extended unasked, and not solved short in silence", async () => {
    const pane = await openStore({ Notes: [], T });
    pane.type(T_RANGES);
    await pane.solve();
    pane.moveLines("T", "row", 5, 1);
    pane.edit("T!A6", [["E", 6, 4, 5, 9, 20]]);
    expect(await total(pane)).toMatchObject({ asks: true, diagnostics: [{ kind: "outgrown" }] });
    pane.store.update((form) => withGrowth(form, summaryOf(pane.store.get(), "ranges")!.larger!));
    expect((await pane.solve()).result?.solved?.optimum).toBe(330);
  });

  test("a part of a table that was picked on purpose is solved without a question, also after an edit", async () => {
    const pane = await openStore({ Notes: [], T });
    pane.type({ ...T_RANGES, costs: "T!B2:E4", supply: "T!F2:F4" });
    const first = await total(pane);
    pane.edit("Notes!A1", [["Checked"]]);
    expect([typeof first, await total(pane)]).toEqual(["number", first]);
  });

  test("a range whose cells were deleted is not passed over", async () => {
    const pane = await openStore({ Notes: [], T, Limits: [[1, 1, 1, 1], [], [], []] });
    pane.type({ ...T_RANGES, capacities: "Limits!A1:D4" });
    pane.moveLines("Limits", "row", 0, -4);
    expect(await total(pane)).toMatchObject({
      asks: true,
      diagnostics: [{ message: expect.stringMatching(/Limits!A1:D4/) }],
    });
    pane.store.update(confirmed);
    expect(await total(pane)).toBe(415);
  });

  test("a table does not borrow the supply of a like one in silence, and takes its own once that is typed", async () => {
    const pane = await openStore({ April: T, May: T.map((row) => row.slice(0, 5)) });
    await click(pane, "May!B2");
    expect(await total(pane)).toMatchObject({ asks: true });
    pane.edit("May!F1", [["Supply"], [100], [100], [100], [100]]);
    await settle();
    expect(pane.store.get().form.fields.supply).toBe("May!F2:F5");
    expect(await total(pane)).toBe(await total(await openStore({ May: pane.sheets.May })));
  });

  test.each([
    [415, { A1: T_APART.Costs, F1: T.slice(0, 5).map((row) => [row[5]]), A6: [T[5]] }],
    [270, { A1: N.map((row) => row.slice(0, 3)), E1: N.map((row) => row.slice(4, 6)), G1: N.map((row) => [row[6]]) }],
  ])("a problem that is typed part by part, with a click after each, gives %i", async (expected, parts) => {
    const pane = await openStore({ S: [] });
    for (const [cell, cells] of Object.entries(parts)) {
      pane.edit(cell, cells);
      await click(pane, "B2");
    }
    expect(await total(pane)).toBe(expected);
  });
});

describe("a result goes out of date with the cells that it read, and with no others", () => {
  function askPrices(pane: Pane, extra?: string) {
    const job = createJob();
    job.start((control) =>
      pane.store.runOnTable(async (table, own) => {
        if (extra) await pane.store.watch(own, parseArea(extra, "")!);
        return pane.store.engine.run("prices", table, own);
      }, control),
    );
    return job;
  }

  test("a note far from the table changes nothing, and a cost does", async () => {
    const pane = await openStore({ T });
    await pane.solve();
    const prices = askPrices(pane);
    await settle();
    const staleness = () => [pane.store.solving.get().stale, prices.get().stale];
    await typeRow(pane, "T", 30, ["Ask Sam about 2027"], 10);
    pane.moveLines("T", "row", 0, 1);
    await settle();
    expect(staleness()).toEqual([false, false]);
    await typeRow(pane, "T", 3, [1], 1);
    expect(staleness()).toEqual([true, true]);
  });

  test("further cells that a view has read count too", async () => {
    const pane = await openStore({ T, Plan: [[1, 2]] });
    const job = askPrices(pane, "Plan!A1:B1");
    await settle();
    await typeRow(pane, "Plan", 9, ["A note"], 5);
    expect(job.get()).toMatchObject({ result: {}, stale: false });
    await typeRow(pane, "Plan", 1, [3]);
    expect(job.get().stale).toBe(true);
  });

  test("an error goes when its cell is mended", async () => {
    const pane = await openStore({ T });
    await typeRow(pane, "T", 2, ["soon"], 1);
    const job = askPrices(pane);
    expect(await total(pane)).toMatchObject({ message: expect.stringContaining("B2") });
    await typeRow(pane, "T", 2, [T[1][1]], 1);
    expect([pane.store.solving.get().failure, job.get().failure]).toEqual([null, null]);
    expect(await total(pane)).toBe(415);
  });
});
