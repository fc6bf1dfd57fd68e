import { constraintLines } from "../../src/report/saved-model/listing";
import { presentText } from "../../src/report/saved-model/wording";
import { solveModel } from "../../src/saved-model/solve";
import { type Dialog, type Entries, opened, SHIPPING, SHIPPING_DIALOG, solved } from "./support";

const shipping = (entries: Entries = {}, dialog: Partial<Dialog> = {}): [Entries, Dialog] => [
  { ...SHIPPING, ...entries },
  { ...SHIPPING_DIALOG, ...dialog },
];
const withConstraints = (...more: string[]) => shipping({}, { constraints: [...SHIPPING_DIALOG.constraints, ...more] });

describe("Solver's names", () => {
  const cells = { A1: [[0, 0, "=3*A1+2*B1", "=2*A1+2*B1"]] };
  const dialog: Dialog = { variables: "A1,B1", objective: "C1", goal: "max", constraints: ["D1 <= 7"] };
  const integer = ["D1 <= 7", "A1:B1 int"];

  test.each<[string, Partial<Dialog>, number]>([
    ["a maximum", {}, 10.5],
    ["integers", { constraints: integer }, 9],
    ["integers that are to be ignored", { constraints: integer, hidden: { solver_rlx: "1" } }, 10.5],
    ["binaries", { constraints: ["A1:B1 bin"] }, 5],
    ["a value to reach", { goal: 4 }, 4],
    ["a formula on the right", { constraints: ["D1 <= 10-Model!$A$1"] }, 10],
    ["a constraint past the count", { constraints: ["D1 <= 7", "A1 <= 0"], hidden: { solver_num: "1" } }, 10.5],
    ["a lower bound that overrides non-negativity", { constraints: ["D1 <= 7", "B1 >= -1"] }, 11.5],
    ["free variables", { constraints: ["D1 <= 7", "A1 <= 5"], hidden: { solver_neg: "2" } }, 12],
    ["areas joined by semicolons", { hidden: { solver_adj: "Model!$A$1;Model!$B$1" } }, 10.5],
  ])("%s", async (_, change, total) => {
    expect((await solved(cells, { ...dialog, ...change })).total).toBe(total);
  });

  test.each<[Partial<Dialog>, RegExp]>([
    [{ hidden: { solver_adj: "Model!$A$1,Model!#REF!" } }, /list of variable cells holds #REF!/],
    [{ hidden: { solver_opt: "#REF!" } }, /objective holds #REF!/],
    [{ hidden: { solver_rhs1: "[2]Limits!$A$1" } }, /constraint 1 refers to another file/],
    [{ hidden: { solver_num: "2" } }, /constraint 2 is incomplete/],
    [{ hidden: { solver_adj: "Model!$A$1:$Z$100000" } }, /limit of 1,000,000 variable cells/],
    [{ constraints: ["A1:B1 dif"] }, /All different/],
    [{ constraints: ["A1:B1 <= A2:C2"] }, /A1:B1 is compared with Model!A2:C2, which has another size/],
    [{ constraints: ["D1 int"] }, /D1 must be integer, but it is not a variable cell/],
    [{ constraints: [] }, /can rise without end/],
    [{ constraints: ["D1 = 7", "A1:B1 int"] }, /No plan in whole numbers/],
  ])("refuses %j", async (change, message) => {
    await expect(solved(cells, { ...dialog, ...change })).rejects.toThrow(message);
  });
});

describe("recognition", () => {
  test("finds a table with its labels and ranges, and no slip in it", async () => {
    const { shape, slips } = await opened(...shipping());
    expect(shape).toMatchObject({
      kind: "table",
      table: {
        sources: ["Leeds", "Derby", "Luton"],
        destinations: ["Bath", "Hull", "York"],
        problem: { supply: [30, 30, 20], demand: [20, 25, 25] },
        ranges: { costs: { row: 1, column: 1, rows: 3, columns: 3 } },
      },
    });
    expect(slips).toEqual([]);
  });

  test("takes a cell held at 0 as a closed route, and a limit as a capacity", async () => {
    const { shape } = await opened(...withConstraints("B8 = 0", "C9 <= 10", "B8:D10 int"));
    const { costs, capacities } = shape.kind === "table" ? shape.table.problem : ({} as never);
    expect([costs[0], capacities?.[1]]).toEqual([
      [null, 6, 8],
      [null, 10, null],
    ]);
  });

  test("finds a network in a list with numbered nodes", async () => {
    const { shape } = await opened(
      {
        A1: [
          ["From", "To", "Cost", "Flow", null, "Node", "Net", "Supply"],
          [1, 2, 1, 0, null, 1, null, 5],
          [2, 3, 1, 0, null, 2, null, 0],
          [1, 3, 9, 0, null, 3, null, -5],
        ],
        "G2:G4": "=SUMIF($A$2:$A$4,F2,$D$2:$D$4)-SUMIF($B$2:$B$4,F2,$D$2:$D$4)",
        A6: "=SUMPRODUCT(C2:C4,D2:D4)",
      },
      { variables: "D2:D4", objective: "A6", constraints: ["G2:G4 = H2:H4", "D3 <= 4"] },
    );
    expect(shape.kind === "network" && shape.network).toEqual({
      objective: "min",
      places: [{ name: "1", supply: 5 }, { name: "2" }, { name: "3", demand: 5 }],
      routes: [
        { from: "1", to: "2", cost: 1 },
        { from: "2", to: "3", cost: 1, capacity: 4 },
        { from: "1", to: "3", cost: 9 },
      ],
    });
  });

  test("solves a side constraint as written, and prices what binds", async () => {
    const model = await opened(
      ...shipping({ G8: [["Joint", "=B8+C9"]] }, { constraints: [...SHIPPING_DIALOG.constraints, "H8 <= 44"] }),
    );
    const plan = await solveModel(model);
    const looser = await solved(
      ...shipping({ H8: "=B8+C9" }, { constraints: [...SHIPPING_DIALOG.constraints, "H8 <= 43"] }),
    );
    expect(model.shape.kind).toBe("linear");
    expect(constraintLines(model, plan).at(-1)).toMatchObject({
      label: "Joint",
      left: 44,
      binding: true,
      shadowPrice: plan.total - looser.total,
    });
    expect(plan.total).toBeGreaterThan(290);
  });
});

test.each<[string, Entries, Partial<Dialog>, RegExp]>([
  ["an empty objective", {}, { objective: "C13" }, /^Model!C13 is the objective, but it does not depend/],
  ["a pasted total", { E9: 0 }, {}, /^Model!E9 is constrained, but does not depend/],
  [
    "costs a column to the right",
    { B13: "=SUMPRODUCT(C2:E4,B8:D10)" },
    {},
    /^Model!B13 uses C2:E4, .* one column off.* B2:D4/,
  ],
  ["costs a row up", { B13: "=SUMPRODUCT(B1:D3,B8:D10)" }, {}, /uses B1:D3, .* one row off.* B2:D4/],
  ["a plan a row down", { B13: "=SUMPRODUCT(B2:D4,B9:D11)" }, {}, /uses B9:D11, .* B8:D10/],
  ["an objective that stops short", { B13: "=SUMPRODUCT(B2:C4,B8:C10)" }, {}, /leaves out the variable cells D8:D10/],
  ["a total that stops short", { E9: "=SUM(B9:C9)" }, {}, /^Model!E9 .* leaves out D9/],
  ["limits a column to the left", {}, { constraints: ["E8:E10 <= E2:E4", "B11:D11 = A5:C5"] }, /uses A5:C5, .* B5:D5/],
  [
    "a constraint that stops short",
    {},
    { constraints: ["E8:E9 <= E2:E3", "B11:D11 = B5:D5"] },
    /^Model!B10:D10 has no constraint/,
  ],
  [
    "a blank cost",
    { D2: null },
    {},
    /^Model!D2 is a cost but is blank, so the model sends \d+ through D8 \(Leeds, York\)/,
  ],
  ["a cost of x", { D2: "x" }, {}, /^Model!D2 is a cost but holds "x"/],
  ["Max on a cost", {}, { goal: "max" }, /labelled "Total cost", but the model maximises it/],
  ["a formula among the variables", { B8: "=1+1" }, {}, /^Model!B8 is a variable cell but holds a formula/],
  [
    "a cost from another file",
    { B2: { formula: "=[1]Rates!A1", value: 4 } },
    {},
    /^Model!B2 takes its value from another file/,
  ],
])("warns of %s", async (_, entries, dialog, message) => {
  const { slips } = await solved(...shipping(entries, dialog));
  expect(slips.map((slip) => slip.message)).toContainEqual(expect.stringMatching(message));
});

test("does not warn of a blank cost on a route that is held at 0", async () => {
  const [entries, dialog] = withConstraints("D8 = 0");
  expect((await solved({ ...entries, D2: null }, dialog)).slips).toEqual([]);
});

test("names the constraints that conflict, and only those", async () => {
  await expect(solved(...withConstraints("B8:B10 <= 5"))).rejects.toThrow(
    "cannot all hold: B11 = B5 (Bath), and B8:B10 <= 5 (Leeds, Bath; Derby, Bath; Luton, Bath). Loosen",
  );
  await expect(solved(...withConstraints("E2 >= 31"))).rejects.toThrow("This constraint cannot hold: E2 >= 31 (Leeds)");
});

test.each([
  [
    [
      [20, 0, 5],
      [0, 25, 0],
      [0, 0, 20],
    ],
    "comes to 295, which is 5 worse.",
  ],
  [
    [
      [20, 0, 0],
      [0, 25, 5],
      [0, 0, 20],
    ],
    "comes to 290, so it is just as good.",
  ],
  [[[1, 0, 0]], "comes to 4, but breaks 3 constraints."],
])("says what the plan in the cells comes to", async (plan, text) => {
  const model = await opened(...shipping({ B8: plan }));
  expect(presentText(model, await solveModel(model))).toBe(`The plan in your cells ${text}`);
});

test("a variable that one constraint of several counts twice is a slip", async () => {
  const cells = {
    A1: [[0], [0], [0], [0]],
    "B1:B3": "=A1+C1",
    B4: "=A4+A4+C4",
    C1: [[0], [0], [0], [0]],
    E1: "=SUM(A1:A4,C1:C4)",
  };
  const dialog = { variables: "A1:A4,C1:C4", objective: "E1", constraints: ["B1:B4 >= 6"] };
  expect((await opened(cells, dialog)).slips).toMatchObject([{ message: expect.stringMatching(/B4 counts A4 twice/) }]);
  expect((await opened({ ...cells, B4: "=A4+C4" }, dialog)).slips).toEqual([]);
});
