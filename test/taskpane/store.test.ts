/** The store's races: what happens when the user acts while Excel or the engine has yet to answer. */
import { withOptions } from "../../src/taskpane/store/form";
import { example } from "../support/tables";
import { openStore, settle } from "./support";

const SHEETS = { One: example(1), Two: example(2), Three: example(3) };
const TWO = { costs: "Two!B2:E5", supply: "Two!F2:F5", demand: "Two!B6:E6" };

test("nothing is asked of the workbook until the pane first shows", async () => {
  const pane = await openStore(SHEETS, { visible: false });
  expect(pane.calls).toEqual([]);
  pane.store.setView({ visible: true, following: true });
  await settle();
  expect(pane.store.get().inspection.summary?.text).toContain("supply 340");
});

test("a slow search does not overrule a later click", async () => {
  const pane = await openStore(SHEETS);
  const release = pane.hold("find");
  pane.select("Two!C3");
  await settle();
  pane.select("Three!C3");
  await settle();
  await release();
  expect(pane.costs()).toMatch(/^Three!/);
});

test("a click back in the table ends the search of the click before", async () => {
  const pane = await openStore({ Data: [...example(1), [], [], [], ...example(2)] });
  const release = pane.hold("find");
  pane.select("C12");
  await settle();
  pane.select("C3");
  await settle();
  await release();
  expect(pane.costs()).toBe("Data!B2:F5");
});

test("a search that nobody asked for does not overrule what was typed meanwhile", async () => {
  const pane = await openStore(SHEETS);
  const release = pane.hold("find");
  pane.select("Three!C3");
  await settle();
  pane.type(TWO);
  await release();
  expect(pane.costs()).toBe(TWO.costs);
});

test("Find table straight after a click gives its answer, however slow the search", async () => {
  const pane = await openStore({ ...SHEETS, Empty: [] });
  const release = pane.hold("find");
  pane.select("Empty!C3");
  void pane.store.find();
  await settle();
  await release();
  expect(pane.store.get().hint).toMatch(/No table/);
});

test("a burst of clicks is one search, and clicks are not followed behind another view", async () => {
  const pane = await openStore(SHEETS);
  pane.calls.length = 0;
  for (const address of ["Three!C3", "Two!B2", "Two!C3"]) pane.select(address);
  await settle();
  expect(pane.calls.filter((call) => call === "find")).toHaveLength(1);
  pane.select("Three!C3");
  pane.store.setView({ visible: true, following: false });
  await settle();
  expect(pane.costs()).toBe(TWO.costs);
});

test("a slow reading of earlier cells never replaces that of later ones", async () => {
  const pane = await openStore(SHEETS);
  const release = pane.hold("inspect");
  pane.edit("One!G2", [[110]]);
  await settle();
  expect(pane.store.get().inspection.pending).toBe(true);
  pane.edit("One!G2", [[120]]);
  await settle();
  await release();
  expect(pane.store.get().inspection).toMatchObject({
    pending: false,
    summary: { text: expect.stringMatching(/360/) },
  });
});

test("typing is read once, after a pause, and a change of method is not read at all", async () => {
  const pane = await openStore(SHEETS);
  pane.calls.length = 0;
  pane.type(TWO);
  await settle();
  pane.store.update((form) => withOptions(form, { method: "vam" }));
  await settle();
  expect(pane.calls).toEqual(["inspect"]);
});

test("a second Solve is ignored while the first runs", async () => {
  const pane = await openStore(SHEETS);
  const release = pane.hold("solve");
  await pane.solve();
  await pane.solve();
  await release();
  expect([...pane.written.keys()]).toEqual(["LD-VAM plan"]);
  expect(pane.savedCosts()).toEqual(["One!B2:F5"]);
});

test("a result that arrives after another problem was stated is neither shown nor saved", async () => {
  const pane = await openStore(SHEETS);
  const release = pane.hold("solve");
  await pane.solve();
  pane.type(TWO);
  await release();
  expect(pane.store.solving.get()).toMatchObject({ progress: null, result: null });
  expect(pane.savedCosts()).toEqual([]);
});

test("an edit during Solve leaves the result out of date", async () => {
  const pane = await openStore(SHEETS);
  const release = pane.hold("solve");
  await pane.solve();
  pane.edit("One!B2", [[1]]);
  await release();
  expect(pane.store.solving.get()).toMatchObject({ result: { total: 2070 }, stale: true });
});

test.each(["solve", "write"])("Cancel during the %s writes and saves nothing", async (stage) => {
  const pane = await openStore(SHEETS);
  const release = pane.hold(stage);
  await pane.solve();
  pane.store.solving.cancel();
  await release();
  expect(pane.store.solving.get().cancelled).toBe(true);
  expect([pane.written.size, pane.savedCosts()]).toEqual([0, []]);
});
