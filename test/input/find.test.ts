import type { Cell } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { readTable } from "../../src/input/load/read";
import { at, bookOf, find, metered, rangesOf, refusal, rowsOf, shown, tablesAt, tablesIn } from "./support/sheets";

const SOLVER_MODEL = `
  Unit costs
       | Hull | Kiel | Oslo
  Cork | 4    | 6    | 9
  Lyon | 5    | 3    | 8

  Shipments
         | Hull | Kiel | Oslo | Sent |    | Limit
  Cork   | 20   | 0    | 15   | 35   | <= | 50
  Lyon   | 0    | 30   | 10   | 40   | <= | 40
  Got    | 20   | 30   | 25
         | >=   | >=   | >=
  Wanted | 20   | 30   | 25

  Total cost | 385`;

/** A name, the one right reading, and the sheet. */
const LAYOUTS: [string, string, string][] = [
  ["a Solver model with constraint blocks", "B3:D4 G8:G9 B12:D12", SOLVER_MODEL],
  ["a bare tableau", "A1:C2 D1:D2 A3:C3", "4|6|9|50; 5|3|8|40; 20|30|25"],
  ["a bare tableau with a grand total", "A1:C2 D1:D2 A3:C3", "4|6|9|50; 5|3|8|40; 20|30|25|75"],
  ["both totals as text in the corner", "B2:C3 D2:D3 B4:C4", "|X|Y|Supply; A|4|6|50; B|5|3|40; Demand|20|30|90 / 50"],
  ["amounts headed Total", "B2:C3 D2:D3 B4:C4", "|P|Q|Total; A|4|6|50; B|5|3|40; Total|60|30|90"],
  ["headings in a language that we lack", "B2:C3 D2:D3 B4:C4", "|甲|乙|产量; 丙|4|6|50; 丁|5|3|40; 销量|20|30"],
  [
    "lists in a language that we lack",
    "B2:D3 B6:B7 E6:E8",
    "|甲|乙|戊; 丙|4|6|7; 丁|5|3|2;; 厂|产量||店|销量; 丁|50||乙|20; 丙|40||甲|30; |||戊|15",
  ],
  ["a row of units", "B3:C4 D3:D4 B5:C5", "|Hull|Kiel|Supply; |£/t|£/t|t; Cork|4|6|50; Lyon|5|3|40; Demand|20|30"],
  [
    "a dummy column and a row of totals",
    "B2:D3 E2:E3 B4:D4",
    "|Hull|Kiel|Dummy|Supply; Cork|4|6|0|50; Lyon|5|3|0|40; Demand|20|30|40|90; Total supply|90",
  ],
  [
    "years for labels",
    "B2:D3 E2:E3 B4:D4",
    "Built|2031|2032|2033|Capacity; 2030|4|6|9|50; 2031|x|3|8|40; Demand|20|30|25",
  ],
  [
    "postcodes for labels, with lists",
    "B2:D3 B6:B7 E6:E8",
    "|80331|10115|50667; 20095|4|6|7; 60311|5|3|2;; PLZ|Angebot||PLZ|Bedarf; 60311|50||10115|20; 20095|40||50667|30; |||80331|15",
  ],
  [
    "a column of fixed costs before the supply",
    "B2:D3 F2:F3 B4:D4 E2:E3",
    "|Hull|Kiel|Oslo|Fixed cost|Supply; Cork|4|6|9|900|50; Lyon|5|3|8|700|40; Demand|20|30|25",
  ],
  [
    "Vogel's penalties worked beside it",
    "B2:D3 E2:E3 B4:D4",
    "|Hull|Kiel|Oslo|Supply|P1|P2; Cork|4|6|9|50|2|3; Lyon|5|3|8|40|2|5; Demand|20|30|25; P1|1|3|1",
  ],
  [
    "supply as the first column",
    "C2:E3 B2:B3 C4:E4",
    "Plant|Supply|Hull|Kiel|Oslo; Cork|50|4|6|9; Lyon|40|5|3|8; Demand||20|30|25",
  ],
  [
    "demand as the first row",
    "B3:D4 E3:E4 B2:D2",
    "|Hull|Kiel|Oslo|Supply; Demand|20|30|25; Cork|4|6|9|50; Lyon|5|3|8|40",
  ],
  [
    "a square table with its sources in columns",
    "B2:C3 B4:C4 D2:D3 turned",
    "|Cork|Lyon|Demand; Hull|4|6|50; Kiel|5|3|40; Supply|20|70",
  ],
  [
    "blank costs, the first among them",
    "B2:D4 E2:E4 B5:D5",
    "|Hull|Kiel|Oslo|Supply; Cork||6||50; Lyon|5||8|40; Riga||2||10; Demand|20|30|25",
  ],
  [
    "a column of closed routes",
    "B2:D3 E2:E3 B4:D4",
    "|Hull|Kiel|Oslo|Supply; Cork|M|6|1|50; Lyon|M|2|8|40; Demand|0|30|25",
  ],
  [
    "bad cells, which the reader will name",
    "B2:D4 E2:E4 B5:D5",
    "|Hull|Kiel|Oslo|Supply; Cork|4|tbc|9|50; Lyon|5|#N/A|8|40; Riga|1|2|3|; Demand|20|30|25",
  ],
  [
    "places whose names sound like headings",
    "B2:D3 E2:E3 B4:D4",
    "|Stockholm|Needham|Costa Rica|Supply; Total SA|4|6|9|50; Max Ltd|5|3|8|40; Demand|20|30|25",
  ],
  [
    "labels that say supply and demand",
    "B2:C3 D2:D3 B4:C4",
    "|Demand 1|Demand 2|Supply; Supply 1|4|6|50; Supply 2|5|3|40; Demand|20|30",
  ],
  [
    "no headings over the costs, and column totals below",
    "C4:E5 B4:B5 C2:E2",
    ";|Demands by store -->|20|30|25; Plants:|Supply|Rates from plant to store; Cork|50|4|6|9; Lyon|40|5|3|8;; Shipping:|35|9|9|17",
  ],
  [
    "an index column, as a data frame exports it",
    "C2:E3 F2:F3 C4:E4",
    "|name|P|Q|R|supply; 0|A|4|6|9|50; 1|B|5|3|8|40; 2|demand|20|30|25",
  ],
  ["its size stated on top", "A2:C3 D2:D3 A4:C4", "2|3; 4|6|9|50; 5|3|8|40; 20|30|25"],
  [
    "dates for labels",
    "B2:D3 E2:E3 B4:D4",
    "Month|45292|45323|45352|Capacity; Day|4|6|9|50; Night|5|7|10|40; Demand|20|30|25",
  ],
  [
    "bare amounts between the labels and the costs",
    "C3:E4 B3:B4 C2:E2",
    "||B1|B2|B3; ||20|30|40; A1|50|4|6|9; A2|40|5|3|8",
  ],
  [
    "a plan on the same rows",
    "B2:D3 E2:E3 B4:D4",
    "|P|Q|R|Supply||P|Q|R|Sum; A|4|6|9|50||20|0|15|35; B|5|3|8|40||0|30|10|40; Demand|20|30|25|||20|30|25",
  ],
  [
    "a plan without labels",
    "A1:C2 F4:F5 A8:C8",
    "4|6|9; 5|3|8;; 20|0|15|35|<=|50; 0|30|10|40|<=|40; 20|30|25; =|=|=; 20|30|25",
  ],
  [
    "a list that goes by codes",
    "C2:D3 B7:B8 C4:D4",
    "Code|Name|P|Q; c1|Cork|4|6; c2|Lyon|5|3; |Demand|20|30;; |Supply; c2|40; c1|50",
  ],
  [
    "a last source without a label",
    "B2:D4 E2:E4 B5:D5",
    "|P|Q|R|Supply; A|4|6|9|50; B|5|3|8|40; |1|2|7|9; Demand|20|30|25",
  ],
  [
    "a dummy called unused capacity",
    "B2:D3 E2:E3 B4:D4",
    "|P|Q|Unused capacity|Supply; A|4|6|0|50; B|5|3|0|40; Demand|20|30|40",
  ],
  ["a customer called Total", "B2:D3 E2:E3 B4:D4", "|Shell|Total|BP|Supply; A|4|6|2|50; B|5|3|7|40; Demand|20|30|40"],
  [
    "mostly closed routes under a title that says plan",
    "B3:D5 E3:E5 B6:D6",
    "Shipment plan; |P|Q|R|Supply; A|4|-|-|5; B|-|6|-|5; C|-|2|3|10; Demand|8|6|6",
  ],
  [
    "a route list with bad costs at both ends",
    "C2:C7 F2:F3 I2:I4",
    "From|To|Cost||Plant|Supply||Store|Demand; A|P|||A|50||P|20; A|Q|6||B|40||Q|30; A|R|2|||||R|5; B|P|5; B|Q|3; B|R|tbc",
  ],
  ["an empty row inside it", "B2:C6 D2:D6 B7:C7", "|P|Q|Supply; A|4|6|50; B|5|3|40;; C|7|2|10; D|1|9|15; Demand|20|30"],
  ["an empty row inside bare numbers", "A1:C4 D1:D4 A5:C5", "4|6|9|50;; 5|3|8|40; 7|2|6|30; 20|30|25"],
  ["double spacing", "B3:D5 E3:E5 B7:D7", "|P|Q|R|Supply;; A|4|6|9|50;; B|5|3|8|40;; Demand|20|30|25"],
  [
    "an empty row inside a list of amounts",
    "B2:C4 B8:B11 B5:C5",
    "|P|Q; A|4|6; B|5|3; C|7|2; Demand|20|30;; |Supply; C|10;; A|50; B|40",
  ],
  [
    "a bad cell in a column of two",
    "B2:D3 B6:B7 E6:E8",
    "|P|Q|R; A|about 4|6|9; B|5|3|8;; |Supply|||Demand; B|40||P|20; A|50||Q|30; |||R|25",
  ],
  ["dashes in its row of units", "B3:C4 D3:D4 B5:C5", "|P|Q|Supply; |-|-|-; A|4|6|50; B|5|3|40; Demand|20|30"],
  [
    "a route list with units",
    "C3:C5 F3:F4 I3:I4",
    "From|To|Cost||Plant|Supply||Store|Demand; ||$|||-|||-; A|P|4||A|50||P|20; A|Q|6||B|40||Q|30; B|Q|3",
  ],
  [
    "a route list from right to left",
    "G2:G4 D2:D3 A2:A3",
    "Demand|Store||Supply|Plant||Cost|To|From; 20|P||50|A||4|P|A; 30|Q||40|B||6|Q|A; ||||||3|Q|B",
  ],
  ["one source", "B2:D2 E2 B3:D3", "|Hull|Kiel|Oslo|Supply; Cork|4|6|9|90; Demand|20|30|25"],
  [
    "one list of places for both sides",
    "B2:D3 B6:B7 B8:B10",
    "|Hull|Kiel|Oslo; Cork|4|6|9; Lyon|5|3|8;; Place|Tonnes; Cork|50; Lyon|40; Hull|20; Kiel|30; Oslo|25",
  ],
  [
    "lists with other columns",
    "B2:D3 D6:D7 C10:C12",
    `|Hull|Kiel|Oslo; Cork|4|6|9; Lyon|5|3|8;; Plant|Country|Staff|Capacity; Lyon|FR|12|40; Cork|IE|31|50;
     Store|Price|Demand; Hull|7|20; Kiel|8|30; Oslo|7|25`.replace(";\n", ";;"),
  ],
  [
    "amounts under headings, without labels",
    "A2:C3 A6:B6 A9:C9",
    "Costs; 4|6|9; 5|3|8;; Supply; 50|40;; Demand; 20|30|25",
  ],
  [
    "limits that follow a plan's totals with no sign",
    "B2:D3 F6:F7 B9:D9",
    "|P|Q|R; A|4|6|9; B|5|3|8;; |P|Q|R; A|20|0|15|35|50; B|0|30|10|40|45; |20|30|25; |20|30|25",
  ],
  [
    "an assignment with the same heading on both sides",
    "B2:D4 G7:G9 B12:D12",
    `|P|Q|R; Ann|4|6|9; Bo|5|3|8; Cy|7|2|6;; |P|Q|R|Total||Required; Ann|1|0|0|1|=|1; Bo|0|0|1|1|=|1
     Cy|0|1|0|1|=|1; Total|1|1|1; |=|=|=; Required|1|1|1`,
  ],
  [
    "numbered nodes in lists across",
    "B10:D11 B3:C3 B7:D7",
    "Supply; Node|1|2; |50|40;; Demand; Node|1|2|3; |20|30|25;; Node|1|2|3; 1|4|6|9; 2|5|3|8",
  ],
  [
    "a route list with limits",
    "C2:C5 H2:H3 K2:K3 E2:E5 D2:D5",
    `From|To|Cost|Min|Max||Plant|Supply||Store|Demand; Cork|Hull|4||10||Cork|50||Hull|20
     Cork|Kiel|6|5|||Lyon|40||Kiel|30; Lyon|Hull|5; Lyon|Kiel|3||25`,
  ],
  [
    "a route list with its flows first, and a total",
    "D2:D5 B9:B10 B13:B14",
    `Origin|Destination|Flow|Rate|Total cost; Cork|Hull|20|4|80; Cork|Kiel|0|6|0; Lyon|Hull|0|5|0; Lyon|Kiel|30|3|90
     Total||50||170;; |Supply; Cork|50; Lyon|40;; |Demand; Hull|20; Kiel|30`,
  ],
  [
    "an export with supply and demand on every row",
    "C2:C5 D2:D5 E2:E5",
    "source|dest|unit_cost|supply|demand; S1|D1|4|50|20; S1|D2|6|50|30; S2|D1|5|40|20; S2|D2|3|40|30",
  ],
  [
    "a pivoted route list with empty rows between groups",
    "C2:C6 F2:F3 F6:F7",
    "From|To|Cost||Plant|Supply; Cork|Hull|4||Cork|50; |Kiel|6||Lyon|40;; Lyon|Hull|5||Store|Demand; |Kiel|3||Hull|20; ||||Kiel|30",
  ],
  [
    "a route list of numbered places",
    "C2:C7 F2:F3 I2:I4",
    `From|To|Cost||Plant|Supply||Store|Demand; 1|11|4||2|40||13|25; 1|12|6||1|50||11|20; 1|13|9|||||12|30
     2|11|5; 2|12|3; 2|13|8`,
  ],
];

describe.each(LAYOUTS)("%s", (_name, reading, sheet) => {
  const { costs } = rangesOf(reading.replace(" turned", ""));

  test("is found from the first and the last of its costs", async () => {
    for (const cell of reading.split(" ")[0].split(":")) expect(await find(sheet, cell)).toEqual([reading]);
  });

  test("is found from its supply, from the whole sheet, and with no selection", async () => {
    expect(await find(sheet, reading.split(" ")[1].split(":")[0])).toEqual([reading]);
    expect(await find(sheet, "A:Z")).toEqual([reading]);
    expect(shown(await tablesIn(bookOf(sheet)))).toEqual([reading]);
  });

  test("is found with every number stored as text", async () => {
    const rows = rowsOf(sheet).map((row) => row.map((cell) => (typeof cell === "number" ? String(cell) : cell)));
    expect(shown(await tablesAt(memoryWorkbook([{ name: "Sheet1", rows }]), costs))).toEqual([reading]);
  });
});

describe("look-alikes", () => {
  test.each(["A1", "A3", "C2", "C8", "E9", "F8", "C11"])(
    "the costs of a Solver model are found from %s",
    async (cell) => {
      expect(await find(SOLVER_MODEL, cell)).toEqual(["B3:D4 G8:G9 B12:D12"]);
    },
  );

  const TABLE = "|Hull|Kiel|Oslo|Supply; Cork|4|6|9|50; Lyon|5|3|8|40; Demand|20|30|25";
  const PLAN =
    "|Hull|Kiel|Oslo|Shipped|Supply; Cork|20|0|15|35|50; Lyon|0|30|10|40|40; Received|20|30|25; Demand|20|30|25";
  const SHIPMENTS = "From|To|Quantity|Unit cost; Cork|Hull|20|4; Cork|Oslo|15|9; Lyon|Kiel|30|3; Lyon|Oslo|10|8";

  test("a plan on its own is no table", async () => {
    expect(shown(await tablesIn(bookOf(`${PLAN};;${SHIPMENTS}`)))).toEqual([]);
  });

  test.each(["B2", "D9"])("a plan on another sheet leads back to its table from %s", async (cell) => {
    const book = bookOf(TABLE, { Plan: `${PLAN};;${SHIPMENTS}` });
    expect(await find(book, `Plan!${cell}`)).toEqual(["B2:D3 E2:E3 B4:D4"]);
    expect(shown(await tablesIn(book))).toEqual(["B2:D3 E2:E3 B4:D4"]);
  });

  test("a plan without totals is passed over for its dense twin", async () => {
    const sheet = `${TABLE};; |Hull|Kiel|Oslo; Cork|20|0|15; Lyon|0|30|10`;
    expect(await find(sheet, "B7")).toEqual(["B2:D3 E2:E3 B4:D4"]);
  });

  test("a matrix of capacities is offered as limits, and never as the costs", async () => {
    const sheet = `${TABLE};; Route capacity|Hull|Kiel|Oslo; Cork|20|15|15; Lyon|25|30|10`;
    for (const cell of ["B2", "B7"]) {
      expect(await find(sheet, cell)).toEqual(["B2:D3 E2:E3 B4:D4 B7:D8", "B2:D3 E2:E3 B4:D4"]);
    }
  });

  test("two tables with the same labels each keep their own amounts", async () => {
    const sheet = `${TABLE};;; ${TABLE.replace("50", "55").replace("25", "35")}`;
    expect(await find(sheet, "B2")).toEqual(["B2:D3 E2:E3 B4:D4"]);
    expect(await find(sheet, "B8")).toEqual(["B8:D9 E8:E9 B10:D10"]);
    expect(await find(sheet, "A:F")).toHaveLength(2);
  });
});

describe("doubt", () => {
  test("two plausible demands are both offered, and told apart", async () => {
    const sheet = "|Hull|Kiel|Supply; Cork|4|6|50; Lyon|5|3|40;; |May demand|June demand; Hull|20|25; Kiel|30|35";
    expect((await tablesAt(bookOf(sheet), at("B2"))).map(({ description }) => description)).toEqual([
      "2 sources and 2 destinations: costs B2:C3, supply D2:D3, demand B6:B7",
      "2 sources and 2 destinations: costs B2:C3, supply D2:D3, demand C6:C7",
    ]);
  });

  test("a list's distances and costs are both offered", async () => {
    const sheet = "From|To|Km|Cost|Supply|Demand; A|P|90|4|50|20; A|Q|70|6|50|30; B|P|80|5|40|20; B|Q|60|3|40|30";
    expect(await find(sheet, "A2")).toEqual(["D2:D5 E2:E5 F2:F5", "C2:C5 E2:E5 F2:F5"]);
  });

  test.each([
    ["an empty sheet", ""],
    ["bare numbers", "4|6|9; 5|3|8; 1|2|7"],
    ["costs with demand and no supply", "|Hull|Kiel|Oslo; Cork|4|6|9; Lyon|5|3|8; Demand|20|30|25"],
    ["distances with an empty diagonal", "|Cork|Lyon|Riga; Cork||6|9; Lyon|5||8; Riga|7|2"],
    ["costs and shipments in alternate columns", "|P||Q||Supply; A|4|20|6|0|50; B|5|0|3|30|40; Demand|20||30"],
    ["sales with their totals", "|Jan|Feb|Total; Tea|4|6|10; Jam|5|3|8; Total|9|9|18"],
  ])("%s gives no reading", async (_name, sheet) => {
    expect(shown(await tablesIn(bookOf(sheet)))).toEqual([]);
    expect(await find(sheet, "B2")).toEqual([]);
  });

  test.each([
    ["lacks a source", "Cork|50; Lyon|40", /^Sheet1!A4 names "Riga", which is missing from the supply/],
    [
      "has a source too many",
      "Cork|50; Lyon|40; Riga|5; Vigo|9",
      /^Sheet1!A11 names "Vigo", which is missing from the costs/,
    ],
    ["misspells a source", "Lyons|40; Cork|50; Riga|5", /^Sheet1!A8 names "Lyons"/],
  ])("a list that %s is offered, so that the reader can say so", async (_name, list, message) => {
    const book = bookOf(`|P|Q; Cork|4|6; Lyon|5|3; Riga|7|2; Demand|20|30;; |Supply; ${list}`);
    const readings = await tablesIn(book);
    expect(readings).toHaveLength(1);
    expect((await refusal(readTable(book, readings[0].ranges))).message).toMatch(message);
  });

  test("a cell far from the table gives no reading", async () => {
    expect(await find(`${SOLVER_MODEL}${";".repeat(20)}note`, "A34")).toEqual([]);
  });
});

describe("across a workbook", () => {
  const book = bookOf("From|To|Cost; A|P|4; A|Q|6; B|P|5; B|Q|3", {
    Supply: "Site|Tonnes; B|40; A|50",
    Demand: "Site|Tonnes; P|20; Q|30",
  });

  test.each(["B3", "Demand!B2"])("a list with its amounts on other sheets is found from %s", async (cell) => {
    expect(await find(book, cell)).toEqual(["C2:C5 Supply!B2:B3 Demand!B2:B3"]);
  });

  test("other sheets are left unread when the table is all on one", async () => {
    const { book, meter } = metered(bookOf(SOLVER_MODEL, { Notes: "1|2; 3|4" }));
    expect([await find(book, "B3"), meter.calls]).toEqual([["B3:D4 G8:G9 B12:D12"], 2]);
  });

  test("a sheet can be named, in any case", async () => {
    expect(await tablesIn(book, "sheet1")).toHaveLength(1);
    expect(await tablesIn(book, "Supply")).toEqual([]);
    expect((await refusal(tablesIn(book, "Gone"))).message).toMatch(/no sheet called "Gone"/);
  });

  test("named ranges tell amounts that nothing else does", async () => {
    const rows = rowsOf("4|6|9; 5|3|8;;;;;|||||50|40;;;;|20;|30;|25");
    const names = [
      { name: "PlantSupply", kind: "name" as const, area: at("F7:G7") },
      { name: "Demands", kind: "name" as const, area: at("B11:B13") },
    ];
    expect(await find(memoryWorkbook([{ name: "Sheet1", rows }], { names }), "A1")).toEqual(["A1:C2 F7:G7 B11:B13"]);
  });
});

describe("large sheets", () => {
  function tableau(sources: number, destinations: number): Cell[][] {
    const line = (cell: (j: number) => Cell) => Array.from({ length: destinations }, (_, j) => cell(j));
    const costs = line((j) => 1 + ((j * 37) % 101));
    return [
      [null, ...line((j) => `D${j}`), "Supply"],
      ...Array.from({ length: sources }, (_, i) => [`S${i}`, ...costs, 500 + (i % 7)]),
      ["Demand", ...line((j) => 400 + (j % 9))],
    ];
  }

  test("a 1,000 x 1,000 table is found from its edges alone", async () => {
    const { book, meter } = metered(memoryWorkbook([{ name: "Sheet1", rows: tableau(1000, 1000) }]));
    expect(await find(book, "KZ400")).toEqual(["B2:ALM1001 ALN2:ALN1001 B1002:ALM1002"]);
    expect(meter.calls).toBeLessThanOrEqual(4);
    expect(meter.cells).toBeLessThan(90_000);
    expect(shown(await tablesIn(book))).toEqual(["B2:ALM1001 ALN2:ALN1001 B1002:ALM1002"]);
  });

  test("a long, narrow table is found", async () => {
    const book = memoryWorkbook([{ name: "Sheet1", rows: tableau(5000, 20) }]);
    expect(await find(book, "C4000")).toEqual(["B2:U5001 V2:V5001 B5002:U5002"]);
  });

  test("a stray cell at the far corner of the sheet costs little", async () => {
    const rows = rowsOf(SOLVER_MODEL);
    (rows[1_000_000] = [] as Cell[])[16_000] = "stray";
    const { book, meter } = metered(memoryWorkbook([{ name: "Sheet1", rows }]));
    expect(await find(book, "B3")).toEqual(["B3:D4 G8:G9 B12:D12"]);
    expect(shown(await tablesIn(book))).toEqual(["B3:D4 G8:G9 B12:D12"]);
    expect(meter.cells).toBeLessThan(150_000);
  });

  test("a table past the limit is refused without being read", async () => {
    const rows = new Array<Cell[]>(4000).fill(new Array<Cell>(4000).fill(1));
    const { book, meter } = metered(memoryWorkbook([{ name: "Sheet1", rows }]));
    expect((await refusal(tablesAt(book, at("B2")))).message).toMatch(/4,000 by 4,000.*10 million/);
    expect(meter.cells).toBeLessThan(150_000);
  });
});

test("costs alone are an assignment, whose labels stand for its amounts", async () => {
  expect(await find("|Hull|Kiel|Oslo; Cork|4|6|9; Lyon|5|3|8; Riga|1|2|7", "B2")).toEqual(["B2:D4 A2:A4 B1:D1"]);
});

test("the steps of an old plan on another sheet are not offered as costs", async () => {
  const costs = "|Hull|Kiel|Oslo|Supply; Cork|2|3|1|20; Lyon|5|4|8|30; Riga|5|6|8|25; Demand|10|25|40";
  const steps = "Step 1; |900|0|0|0; |0|0|0|500; |0|0|0|600; |300|600|200";
  expect(shown(await tablesIn(bookOf(costs, { Steps: steps })))).toEqual(["B2:D4 E2:E4 B5:D5"]);
});

test("a subtotal that ends its block is left out like the others", async () => {
  const book = bookOf(
    "Plant|Supply|Hull|Kiel|Subtotal|Oslo|Riga|Subtotal; Demand||30|35|65|25|20|45; Cork|70|4|6|10|9|3|12; Lyon|60|5|3|8|7|8|15",
  );
  const [{ ranges }] = await tablesIn(book);
  const { destinations, notices } = await readTable(book, ranges);
  expect(destinations).toEqual(["Hull", "Kiel", "Oslo", "Riga"]);
  expect(notices.map(({ message }) => message)).toEqual([expect.stringContaining("has subtotals")]);
});

test("a heading that is ruled out gives a matrix no limits and no supply", async () => {
  const table = "|Hull|Kiel|Supply; Cork|4|6|50; Lyon|5|3|40; Demand|20|30";
  expect(await find(`${table};; Max transit days|Hull|Kiel; Cork|2|9; Lyon|4|1`, "B2")).toEqual(["B2:C3 D2:D3 B4:C4"]);
  const stock = "|Hull|Kiel|Safety stock|Supply; Cork|4|6|5|50; Lyon|5|3|8|40; Demand|20|30";
  expect(await find(stock, "B2")).toEqual(["B2:C3 E2:E3 B4:C4"]);
});
