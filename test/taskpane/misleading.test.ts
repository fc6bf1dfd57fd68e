/** The pane must not let the user believe that it solves, or has solved, something else than it does. */
import { confirmed, withOptions } from "../../src/taskpane/store/form";
import { openStore, settle } from "./support";

const TABLE = [
  [null, "Kent", "Leeds", "Supply"],
  ["Alder", 4, 6, 40],
  ["Birch", 7, 3, 35],
  ["Demand", 30, 45],
];
const BROKEN = [
  [null, "Oslo", "Graz", "Cork", "Supply"],
  ["Elm", 4, 6, 1, 40],
  ["Fir", 7, 3, 2, 35],
  ["Oak", 5, 8, 9, 15],
];

test.each([
  ["another sheet", { Good: TABLE, Bad: BROKEN }, "Bad!B2"],
  ["the same sheet", { Good: [...TABLE, [], [], [], ...BROKEN] }, "Good!B9"],
])(
  "after a click on an unrecognised table on %s, Solve asks before it solves the earlier one",
  async (_, sheets, cell) => {
    const pane = await openStore(sheets);
    pane.select(cell);
    await settle();
    const { failure, result } = await pane.solve();
    expect([result, failure?.asks]).toEqual([null, true]);
    expect(failure!.diagnostics[0].message).toMatch(/nearest thing to a table is .*E\d+, but /);
    pane.store.update(confirmed);
    expect((await pane.solve()).result?.total).toBe(285);
  },
);

test("a click on words, on a plan or back on the table asks nothing", async () => {
  const plan = [[], [], ["Plan", "Kent", "Leeds"], ["Alder", 30, 10], ["Birch", 0, 35]];
  const pane = await openStore({ Good: [...TABLE, ...plan], Bad: BROKEN, Notes: [["Just", "words"]] });
  for (const cell of ["Notes!A1", "Good!B8", "Good!B2"]) {
    pane.select("Bad!B2");
    await settle();
    pane.select(cell);
    await settle();
    expect([cell, (await pane.solve()).result?.total]).toEqual([cell, 285]);
  }
});

const LIST = [
  ["From", "To", "Cost", null, "Plant", "Supply", null, "Shop", "Demand"],
  ["Alder", "Kent", 4, null, "Alder", 40, null, "Kent", 30],
  ["Alder", "Leeds", 6, null, "Birch", 35, null, "Leeds", 45],
  ["Birch", "Kent", 7],
  ["Birch", "Leeds", 3],
];

test.each([
  [
    "a list",
    LIST,
    {
      E4: [["Cedar", 75]],
      A6: [
        ["Cedar", "Kent", 1],
        ["Cedar", "Leeds", 2],
      ],
    },
  ],
  [
    "a matrix",
    [
      [null, "Supply", "Kent", "Leeds"],
      ["Demand", null, 30, 45],
      ["Alder", 40, 4, 6],
      ["Birch", 35, 7, 3],
    ],
    { A5: [["Cedar", 75, 1, 2]] },
  ],
])("rows pasted under %s that was solved are taken in", async (_, rows, pasted) => {
  const pane = await openStore({ Data: rows });
  expect((await pane.solve()).result?.total).toBe(285);
  for (const [cell, cells] of Object.entries(pasted)) pane.edit(cell, cells);
  await settle();
  expect(pane.store.solving.get().stale).toBe(true);
  expect((await pane.solve()).result?.total).toBe(120);
  expect(pane.savedCosts()).toHaveLength(1);
});

test("an edit on another sheet puts the result out of date only if the table's numbers followed it", async () => {
  const pane = await openStore({ Data: TABLE, Rates: [[1]] });
  await pane.solve();
  pane.edit("Rates!A1", [[2]]);
  await settle();
  expect(pane.store.solving.get()).toMatchObject({ result: {}, stale: false });
  // Excel raises no event for a formula that recalculates.
  pane.sheets.Data[1][1] = 8;
  pane.edit("Rates!A1", [[3]]);
  await settle();
  expect(pane.store.solving.get().stale).toBe(true);
});

test.each([
  ["a plain table", TABLE],
  ["a cost at each source", TABLE.map((row, at) => [...row, ...[["Production cost"], [1], [2], []][at]])],
])("with %s, a change of objective is not taken for a change of the cells at the next edit", async (_, rows) => {
  const pane = await openStore({ Data: rows, Notes: [["Draft"]] });
  pane.store.update((form) => withOptions(form, { objective: "max" }));
  await pane.solve();
  pane.edit("Notes!A1", [["Final"]]);
  await settle();
  expect(pane.store.solving.get()).toMatchObject({ result: {}, stale: false });
});
