/** A company's lists in the pane: what the user says of them, and what the workbook remembers. */
import { areaName } from "../../src/cells/sheet/area";
import { answersOf, withChange } from "../../src/input/mapping/spec";
import { chainTemplateSheets } from "../../src/report/examples/chain-template";
import { groupFaults } from "../../src/taskpane/home/network/fault-groups";
import { withGrowth, withMapping, withNewList, withoutList } from "../../src/taskpane/store/form";
import { summaryOf } from "../../src/taskpane/store/state";
import { until } from "../support/until";
import { COMPANY } from "./problems";
import { openStore, settle } from "./support";

async function open(sheets = COMPANY, options = {}) {
  const pane = await openStore(sheets, options);
  const summary = () => summaryOf(pane.store.get(), "ranges")!;
  const keyOf = (sheet) => Object.entries(pane.store.get().form.fields).find(([, text]) => text.startsWith(sheet))![0];
  const apply = (change) => (
    pane.store.update((form) => withMapping(form, (all) => withChange(all, change))),
    settle()
  );
  return {
    ...pane,
    summary,
    keyOf,
    apply,
    say: (sheet, spec) => apply({ [keyOf(sheet)]: spec }),
    async total() {
      const { result, failure } = await pane.solve();
      return failure ?? result!.solved?.optimum ?? result!.total;
    },
    reopen: () => open(pane.sheets, { saved: pane.store.get().stored.problems }),
  };
}

// Porto's 30 come from Leeds at 4, and Graz's 25 from Cork at 3.
const OPTIMUM = 195;
/** Without the 10 for Porto that are on hold. */
const FIRM = { columns: { Stage: { only: ["Firm"] } } };

test("a click on any sheet reads the lists, and a factor, a filter and a meaning each change the total", async () => {
  const pane = await open({ "Read me": [["Exported on Monday"]], ...COMPANY });
  expect(pane.summary().sentences!.join(" ")).toContain("Orders");
  expect(pane.summary().questions).toEqual([]);
  expect(await pane.total()).toBe(OPTIMUM);
  expect(pane.summary().columns!.find(({ heading }) => heading === "Stage")!.values).toEqual(["Firm", "Quote"]);
  await pane.say("Orders", FIRM);
  expect(await pane.total()).toBe(155);
  await pane.say("Lanes", { columns: { "Cost per unit": { meaning: "cost", times: 2 } } });
  expect(await pane.total()).toBe(310);
  await pane.say("Lanes", { columns: { Blorp: "extra" } });
  expect(await pane.total()).toBe(310 + 20 * 1 + 25 * 2);
});

test("what was said of a list stays with it when a search finds another before it", async () => {
  const pane = await open({ Customers: [], ...COMPANY });
  pane.select("Orders!A2");
  await settle();
  await pane.say("Orders", FIRM);
  const before = pane.keyOf("Orders");
  pane.edit("Customers!A1", [
    ["Customer", "Name"],
    ["C1", "Porto"],
    ["C2", "Graz"],
  ]);
  expect(await pane.total()).toBe(155);
  expect(pane.keyOf("Orders")).not.toBe(before);
  expect(JSON.stringify([...pane.written.values()])).toContain("Porto");
});

test("the whole mapping is remembered: a moved column and more rows do no harm", async () => {
  const first = await open();
  await first.say("Orders", FIRM);
  await first.total();
  const { mapping } = first.store.get().stored.problems[0].options;
  expect(mapping![first.keyOf("Lanes")]).toMatchObject({ settled: true, columns: { "Cost per unit": "cost" } });

  first.sheets.Orders.push([5005, "C2", 5, "Firm"], [5006, "C2", 50, "Quote"]);
  first.sheets.Lanes = first.sheets.Lanes.map(([from, to, cost, other]) => [from, to, other, cost]);
  expect(await (await first.reopen()).total()).toBe(155 + 5 * 3);
});

test("a column that was empty when the mapping was remembered is used once it is filled in", async () => {
  const first = await open({ ...COMPANY, Lanes: COMPANY.Lanes.map((row, at) => row.with(3, at ? null : "Capacity")) });
  expect(await first.total()).toBe(OPTIMUM);
  first.sheets.Lanes[1][3] = 20;
  expect(await (await first.reopen()).total()).toBe(OPTIMUM + 10 * (5 - 4));
});

test("a remembered heading that has gone is a question, which stops Solve until it is answered", async () => {
  const first = await open();
  await first.say("Lanes", { columns: { Blorp: "extra" } });
  const total = await first.total();
  first.sheets.Lanes[0][3] = "Zorp";
  const pane = await first.reopen();
  expect(await pane.total()).toMatchObject({ asks: true });
  const [question] = pane.summary().questions!;
  expect(question.message).toContain("Blorp");
  await pane.apply(answersOf(question).find(({ label }) => label.includes("Zorp"))!.change);
  expect(await pane.total()).toBe(total);
});

test("lists that were not recognised are given one by one, and rows that are added under them are asked about", async () => {
  const pane = await open({
    Notes: [["Nothing here"]],
    A: [
      ["Foo", "Bar"],
      ["P", 50],
      ["Q", 50],
    ],
    B: [
      ["Baz", "Qux"],
      ["X", 30],
      ["Y", 25],
    ],
    C: [
      ["Un", "Deux", "Trois"],
      ["P", "X", 4],
      ["P", "Y", 6],
      ["Q", "X", 5],
      ["Q", "Y", 3],
      ["Q", "Z", 1],
    ],
  });
  for (const [at, range] of ["Notes!A1", "A!A1:B3", "B!A1:B3", "C!A1:C6"].entries()) {
    pane.store.update(withNewList);
    pane.type({ [`lists${at + 1}`]: range });
  }
  await pane.say("A!", { columns: { Foo: "name", Bar: "supply" } });
  await pane.say("B!", { columns: { Baz: "name", Qux: "demand" } });
  await pane.say("C!", { columns: { Un: "from", Deux: "to", Trois: "cost" } });
  pane.store.update((form) => withoutList(form, "lists1"));
  await settle();
  expect(await pane.total()).toBe(OPTIMUM);

  pane.sheets.B.push(["Z", 7], ["Total", 62]);
  const again = await pane.reopen();
  expect(await again.total()).toMatchObject({ diagnostics: [{ kind: "outgrown" }] });
  again.store.update((form) => withGrowth(form, again.summary().larger!));
  expect([again.store.get().form.fields.lists2, await again.total()]).toEqual(["B!A1:B4", OPTIMUM + 7]);
});

test("faults are grouped by their column, and one that fails throughout is told apart", async () => {
  const pane = await open();
  await pane.say("Orders", { columns: { Qty: "ignored", Stage: "demand" } });
  pane.edit("Lanes!C2", [["four"]]);
  await settle();
  const { failure, columns } = pane.summary();
  const groups = groupFaults(failure!.diagnostics, columns!);
  expect(groups.map(({ faults, isMost }) => [areaName(faults[0].area!), faults.length, isMost])).toEqual([
    ["Lanes!C2", 1, false],
    ["Orders!D2", 4, true],
  ]);
});

test.each([
  [
    "only what is needed",
    {
      Plants: [
        { Plant: "Leeds", Supply: 50 },
        { Plant: "Cork", Supply: 50 },
      ],
      Demand: [
        { Customer: "Porto", Demand: 30 },
        { Customer: "Graz", Demand: 25 },
      ],
      Lanes: [
        ["Leeds", "Porto", 4],
        ["Leeds", "Graz", 6],
        ["Cork", "Graz", 3],
      ].map(([From, To, cost]) => ({ From, To, "Unit cost": cost })),
    },
    OPTIMUM,
  ],
  [
    "every column",
    {
      Plants: [
        { Plant: "Leeds", Supply: 100, "Production cost": 10, "Fixed cost": 500, Latitude: 53.8, Longitude: -1.5 },
      ],
      Warehouses: [
        {
          Warehouse: "Crewe",
          Throughput: 300,
          "Handling cost": 1,
          Storage: 90,
          "Holding cost": 2,
          "Fixed cost": 70,
          Latitude: 53.1,
          Longitude: -2.4,
        },
      ],
      Demand: [
        {
          Customer: "Bath",
          Product: "Cola",
          Period: "June",
          Demand: 40,
          "Shortage cost": 900,
          Latitude: 51.4,
          Longitude: -2.4,
        },
        { Customer: "Bath", Product: "Cola", Period: "July", Demand: 90 },
        { Customer: "Bath", Product: "Water", Period: "July", Demand: 10 },
      ],
      Lanes: [
        { From: "Leeds", To: "Crewe", "Unit cost": 0, "Trip cost": 200, "Trip size": 100, "Lead time": 0 },
        { From: "Crewe", To: "Bath", "Unit cost": 5, Capacity: 200, Minimum: 1 },
      ],
      Stock: [{ Place: "Crewe", Product: "Cola", "Opening stock": 5, "Safety stock": 5 }],
      Products: [
        { Product: "Cola", Size: 1 },
        { Product: "Water", Size: 2 },
      ],
    },
    // 140 are made, handled and delivered, in two trucks. July needs the room of 110, so 5 Water wait, beside the safety stock.
    140 * (10 + 1 + 5) + 500 + 70 + 2 * 200 + 2 * (5 + 2 * 5),
  ],
])("the blank supply chain reads back with %s filled in", async (_, entries, total) => {
  const sheets = {};
  for (const { name, blocks } of chainTemplateSheets()) {
    const rows = (sheets[name] = [] as unknown[][]);
    for (const { row, column, cells } of blocks)
      cells.forEach((line, down) =>
        line.forEach((cell, across) => ((rows[row + down] ??= [])[column + across] = cell)),
      );
    for (const entry of entries[name] ?? []) rows.push(rows[0].map((heading) => entry[heading as string] ?? null));
  }
  const pane = await open(sheets);
  pane.select("Demand!A2");
  await settle();
  expect([pane.summary().failure, pane.summary().notices]).toEqual([undefined, []]);
  // HiGHS takes real time to load.
  jest.useRealTimers();
  pane.store.solve();
  await until(() => expect(pane.store.solving.get().progress).toBeNull());
  expect(pane.store.solving.get()).toMatchObject({ failure: null, result: { total } });
});

test("of a long list only a sample and the used columns are fetched, with progress, and it can be cancelled", async () => {
  const strays = Array.from({ length: 12 }, (_, at) => `Remark ${at + 1}`);
  const lines = Array.from({ length: 12_000 }, (_, at) => [at + 1, `C${1 + (at % 2)}`, 1, ...strays.map(() => "n")]);
  const pane = await open(
    {
      Plants: COMPANY.Plants.map((row, at) => row.with(2, at ? 20_000 : "Capacity")),
      Lanes: COMPANY.Lanes,
      Orders: [["Order no", "Customer", "Qty", ...strays], ...lines],
    },
    { visible: false },
  );
  const release = pane.hold("inspect");
  pane.store.setView({ visible: true, following: true });
  await settle();
  expect(pane.store.get().inspection).toMatchObject({ pending: true, progress: { fraction: 0 } });
  pane.store.setReading(false);
  await release();
  expect(pane.store.get().inspection).toMatchObject({ pending: false, cancelled: true, summary: null });

  pane.cellsRead.length = 0;
  pane.store.setReading(true);
  await settle();
  expect(pane.summary().failure).toBeUndefined();
  expect(pane.cellsRead.reduce((sum, cells) => sum + cells)).toBeLessThan(lines.flat().length / 2);
  expect(await pane.total()).toBe(6_000 * (4 + 3));
});
