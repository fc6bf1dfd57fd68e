import type { Grid } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { addressesOf, at, bookOf, metered, plain, PROBLEM, read, refusal, rowsOf } from "./support/sheets";

const TABLE = `
  Freight
  From   | Hull | Kiel | Oslo | Supply
  Cork   | 4    | 6    | 9    | 50
  Lyon   | 5    | 3    | 8    | 40
  Demand | 20   | 30   | 25   | 90`;
const NAMES = { sources: ["Cork", "Lyon"], destinations: ["Hull", "Kiel", "Oslo"] };

const messages = async (action: Promise<unknown>) => (await refusal(action)).diagnostics.map(({ message }) => message);
const notices = async (...given: Parameters<typeof read>) =>
  (await read(...given)).notices.map(({ message }) => message);

describe("ranges", () => {
  test.each([
    ["only the numbers", "B3:D4 E3:E4 B5:D5"],
    ["with their labels", "A2:D4 E2:E4 A5:D5"],
    ["with the title", "A1:D4 E1:E4 A5:D5"],
    ["with the grand total", "B3:D4 E3:E5 B5:E5"],
    ["the whole table as the costs", "A1:E5 E3:E4 B5:D5"],
    ["whole columns and rows", "A:D E:E 5:5"],
    ["with empty margins", "A2:H9 E2:E30 A5:Z5"],
  ])("may be %s", async (_name, ranges) => {
    const table = await read(TABLE, ranges);
    expect(plain(table)).toEqual(PROBLEM);
    expect(table).toMatchObject({ ...NAMES, labelled: true, layout: "matrix", sourcesInColumns: false });
    expect(addressesOf(table.ranges)).toBe("B3:D4 E3:E4 B5:D5");
  });

  test("empty rows inside them are passed over, and cells are still named as on the sheet", async () => {
    const sheet = "|Hull|Kiel|Oslo;; Cork|4|6|9|50;;; Lyon|5|3|8|40;; |20|30|25";
    const table = await read(sheet, "B3:D6 E3:E6 B8:D8");
    expect([plain(table), table.sources, addressesOf(table.ranges)]).toEqual([
      PROBLEM,
      NAMES.sources,
      "B3:D6 E3:E6 B8:D8",
    ]);
    expect(await messages(read(sheet.replace("|8|", "|?|"), "B3:D6 E3:E6 B8:D8"))).toEqual([
      expect.stringMatching(/^Sheet1!D6 holds/),
    ]);
  });

  test("a total that is left out is mentioned", async () => {
    expect(await notices(TABLE, "B3:D4 E3:E5 B5:D5")).toEqual(["Sheet1!E5 (90) was taken for a total and left out."]);
  });

  test("a last amount that happens to be the sum of the others is kept", async () => {
    expect(plain(await read("1|2|3|9; 4|5|6|9; 5|5|10", "A1:C2 D1:D2 A3:C3")).demand).toEqual([5, 5, 10]);
  });

  test("a line of totals that is read as a place is mentioned", async () => {
    const sheet = "|P|Q|Supply; A|4|6|50; B|5|3|40; Total|9|9|90; Demand|20|30";
    expect(await notices(sheet, "B2:C4 D2:D4 B5:C5")).toEqual([
      expect.stringMatching(/^Sheet1!A4 seems to head totals/),
    ]);
  });

  test.each([
    ["one supply short", "A1:C3 E1:E2 A5:C5"],
    ["one demand short", "A1:C3 E1:E3 A5:B5"],
    ["one short on both sides", "A1:C3 E1:E2 A5:B5"],
  ])("%s is refused, though the first line could pass for labels", async (_name, ranges) => {
    expect(await messages(read("1|2|3||7; 2|1|5||8; 3|5|1||9;; 6|7|8", ranges))).toEqual([
      expect.stringMatching(/^Sheet1!A1:C3 has 3 rows and 3 columns of costs, but the supply has \d amounts/),
    ]);
  });

  test.each([
    ["H1:J2 E3:E4 B5:D5", "Sheet1!H1:J2 is empty. Select the costs."],
    ["B3:D4 G3:G4 B5:D5", "Sheet1!G3:G4 is empty. Select the supply."],
    ["B3:D4 E3:E4 B3:D5", expect.stringMatching(/^Sheet1!B3:D5 is not one row or column/)],
    ["Gone!B3:D4 E3:E4 B5:D5", expect.stringMatching(/^There is no sheet called "Gone"/)],
  ])("%s is refused", async (ranges, message) => {
    expect(await messages(read(TABLE, ranges))).toEqual([message]);
  });

  test("too many routes are refused before any value is read", async () => {
    const { book, meter } = metered(bookOf(TABLE));
    expect(await messages(read(book, "A1:ALM10000 E3:E4 B5:D5"))).toEqual([
      expect.stringMatching(/^Sheet1!A1:ALM10000 spans 10,000 by 1,001, and the limit is 10 million routes/),
    ]);
    expect(meter.cells).toBe(0);
  });

  test("three calls are enough, and the costs are not copied", async () => {
    const { book, meter } = metered(bookOf(TABLE));
    const grids: Grid[] = [];
    const spy = {
      ...book,
      read: async (...areas: Parameters<typeof book.read>) => (grids.push(...(await book.read(...areas))), grids),
    };
    const { problem } = await read(spy, "B3:D4 E3:E4 B5:D5");
    expect(meter.calls).toBe(3);
    expect((problem.costs[1] as Float64Array).buffer).toBe(grids[0].numbers.buffer);
  });
});

describe("labels", () => {
  test("are ours where there are none", async () => {
    expect(await read("|7|8; 9|4|6; 6|5|3", "B2:C3 A2:A3 B1:C1")).toMatchObject({
      sources: ["S1", "S2"],
      destinations: ["D1", "D2"],
      labelled: false,
    });
  });

  test("stay the text that they are", async () => {
    const sheet = "|'=1+1|'007|1-2; +A|1|2|3|5; @x|4|5|6|5; <b>|7|8|9|5; |5|6|4";
    for (const costs of ["B2:D4", "A1:D4"]) {
      expect(await read(sheet, `${costs} E2:E4 B5:D5`)).toMatchObject({
        sources: ["+A", "@x", "<b>"],
        destinations: ["=1+1", "007", "1-2"],
      });
    }
  });

  test("may look like closed routes", async () => {
    const table = await read("|NA|EU|Supply; M|1|2|5; X|3|4|5; Demand|5|5", "A1:C3 D2:D3 B4:C4");
    expect(table).toMatchObject({ sources: ["M", "X"], destinations: ["NA", "EU"] });
  });

  test("come from the line that tells places apart, not from units or regions", async () => {
    const sheet = "||Hull|Kiel; ||£/t|£/t; Cork|IE|4|6|50; Sligo|IE|5|3|40; ||20|30";
    for (const costs of ["C3:D4", "A1:D4"]) {
      expect(await read(sheet, `${costs} E3:E4 C5:D5`)).toMatchObject({
        sources: ["Cork", "Sligo"],
        destinations: ["Hull", "Kiel"],
      });
    }
  });

  test("may follow the costs and the amounts", async () => {
    const table = await read("P|Q; 4|6|Cork; 5|3|Lyon; 20|30;; 40|Lyon; 50|Cork", "A2:B3 A6:A7 A4:B4");
    expect([table.sources, plain(table).supply]).toEqual([
      ["Cork", "Lyon"],
      [50, 40],
    ]);
  });

  test("on one side only give a notice, unless the amounts are in line with the costs", async () => {
    expect(await notices("|P|Q; A|4|6; B|5|3; |20|30;;; ||||||40; ||||||50", "B2:C3 G7:G8 B4:C4")).toEqual([
      "Sheet1!G7:G8 shares no names with the costs, so it was matched by position.",
    ]);
  });

  test("come from the amounts where the costs have none", async () => {
    expect((await read("4|6||Cork|50; 5|3||Lyon|40;; 20|30", "A1:B2 E1:E2 A4:B4")).sources).toEqual(["Cork", "Lyon"]);
  });

  const withList = (list: string) => `|P|Q; Cork|4|6; Lyon|5|3; Málaga|7|2; Demand|20|30;; ${list}`;

  test.each(["B7:B9", "A7:B9"])("match amounts in any order, case and spacing from %s", async (supply) => {
    const table = await read(withList("málaga|3; CORK:|1; Ly on|2"), `B2:C4 ${supply} B5:C5`);
    expect([plain(table).supply, table.notices]).toEqual([[1, 2, 3], []]);
  });

  test("match across a Solver plan", async () => {
    const sheet = withList("Lyon|0|0|0|<=|2; Málaga|0|0|0|<=|3; Cork|0|0|0|<=|1");
    expect(plain(await read(sheet, "B2:C4 F7:F9 B5:C5")).supply).toEqual([1, 2, 3]);
  });

  test("are the nearest, though a block farther off has them all", async () => {
    const sheet = withList("Cork|0||Lyons|2; Lyon|0||Cork|1; Málaga|0||Málaga|3");
    expect(await messages(read(sheet, "B2:C4 E7:E9 B5:C5"))).toHaveLength(2);
    expect(plain(await read(sheet.replace("Lyons", "Lyon"), "B2:C4 E7:E9 B5:C5")).supply).toEqual([1, 2, 3]);
  });

  test("match when only similar, with a notice", async () => {
    const table = await read(withList("Supply Malaga|3; Supply Cork|1; Supply Lyon|2"), "B2:C4 B7:B9 B5:C5");
    expect([plain(table).supply, table.notices.length]).toEqual([[1, 2, 3], 1]);
  });

  test("that differ are matched by position, with a notice", async () => {
    expect(await notices(withList("Cork|1; Lyons|2; Málaga|3"), "B2:C4 B7:B9 B5:C5")).toEqual([
      "Sheet1!B7:B9 has names that differ from those of the costs, so it was matched by position.",
    ]);
  });

  test("that differ and are also out of order are refused", async () => {
    expect(await messages(read(withList("Lyons|2; Cork|1; Málaga|3"), "B2:C4 B7:B9 B5:C5"))).toEqual([
      expect.stringMatching(/^Sheet1!A7 names "Lyons", which is missing from the costs/),
      expect.stringMatching(/^Sheet1!A3 names "Lyon", which is missing from the supply/),
    ]);
  });

  test("tell which source has no supply", async () => {
    expect(await messages(read(withList("Cork|1; Málaga|3"), "B2:C4 B7:B8 B5:C5"))).toEqual([
      expect.stringMatching(/^Sheet1!A3 names "Lyon"/),
    ]);
  });

  test("match as numbers too", async () => {
    const sheet = "|1|2|3; 10|4|6|9; 20|5|3|8; |7|8|9;; 20|40; 10|50";
    expect(plain(await read(sheet, "A1:D3 A6:B7 B4:D4")).supply).toEqual([50, 40]);
  });
});

describe("orientation", () => {
  test("follows the lengths", async () => {
    const table = await read(TABLE, "B3:D4 B5:D5 E3:E4");
    expect(table).toMatchObject({ sourcesInColumns: true, sources: NAMES.destinations, notices: [] });
    expect(plain(table).costs).toEqual([
      [4, 5],
      [6, 3],
      [9, 8],
    ]);
  });

  test("follows the labels on a square table, whatever the directions", async () => {
    const table = await read(
      "|Cork|Lyon; Hull|4|6; Kiel|5|3;; Cork|50||Hull|Kiel; Lyon|40||20|30",
      "B2:C3 B5:B6 D6:E6",
    );
    expect(table).toMatchObject({ sourcesInColumns: true, notices: [] });
  });

  const SQUARE = "4|6; 5|3;; 50||20; 40||30;; 50|40";

  test("follows the directions on a square table without labels", async () => {
    expect(await read(SQUARE, "A1:B2 A7:B7 C4:C5")).toMatchObject({ sourcesInColumns: true, notices: [] });
  });

  test("is mentioned when nothing tells it, unless it was chosen", async () => {
    expect(await notices(SQUARE, "A1:B2 A4:A5 C4:C5")).toEqual([expect.stringMatching(/is square.*Swap/)]);
    const table = await read(SQUARE, "A1:B2 A4:A5 C4:C5", { sourcesInColumns: true });
    expect([plain(table).costs, table.notices]).toEqual([
      [
        [4, 5],
        [6, 3],
      ],
      [],
    ]);
  });

  test("cannot be chosen against the lengths", async () => {
    expect(await messages(read(TABLE, "B3:D4 E3:E4 B5:D5", { sourcesInColumns: true }))).toEqual([
      expect.stringMatching(/does not have one column for each supply/),
    ]);
  });
});

describe("limits on a matrix", () => {
  const LIMITS = [
    [10, null, null],
    [null, 7, null],
  ];

  test.each([
    ["bare, with blank edges", "10; |7", "A7:C8"],
    ["with labels", "|Hull|Kiel|Oslo; Cork|10; Lyon||7|inf", "A7:D9"],
    ["in another order", "|Oslo|Kiel|Hull; Lyon||7; Cork|||10", "B8:D9"],
    ["the other way round", "|Cork|Lyon; Hull|10; Kiel||7; Oslo", "A7:C10"],
  ])("may be %s", async (_name, block, range) => {
    expect(plain(await read(`${TABLE};;${block}`, `B3:D4 E3:E4 B5:D5 ${range}`)).capacities).toEqual(LIMITS);
  });

  test("turn with the costs", async () => {
    const { minimums } = plain(await read(`${TABLE};;10|-; |7`, "B3:D4 B5:D5 E3:E4 G1:I2 A7:C8"));
    expect(minimums).toEqual([
      [10, null],
      [null, 7],
      [null, null],
    ]);
  });

  test("are refused when misshapen, negative or unclear", async () => {
    expect(await messages(read(`${TABLE};;1|2; 3|4`, "B3:D4 E3:E4 B5:D5 A7:B8"))).toEqual([
      "Sheet1!A7:B8 is not shaped like the costs. Select 2 by 3 cells.",
    ]);
    expect(await messages(read(`${TABLE};;-1|x|1; 3|4|1`, "B3:D4 E3:E4 B5:D5 A7:C8"))).toEqual([
      "Sheet1!A7 is -1, and a capacity cannot be negative. Enter 0 or more.",
      'Sheet1!B7 holds the text "x". Enter a number, 0 to close the route, or inf for no limit.',
    ]);
  });
});

describe("a route list", () => {
  const AMOUNTS = "Lyon|40; Cork|50;; Oslo|25; Hull|20; Kiel|30";
  const ROUTES = "Cork|Hull|4; Cork|Kiel|6; Lyon|Kiel|3; Lyon|Oslo|8";
  const SPARSE = {
    ...PROBLEM,
    costs: [
      [4, 6, null],
      [null, 3, 8],
    ],
  };
  const readList = (list: string, costs: string, limits = "", amounts = AMOUNTS) =>
    read(bookOf(list, { N: amounts }), `${costs} N!B1:B3 N!B4:B6 ${limits}`.trim());

  test.each([
    ["its cost column", `From|To|Cost; ${ROUTES}`, "C2:C5"],
    ["a whole column", `From|To|Cost; ${ROUTES}`, "C:C"],
    ["all of it", `Lanes;; From|To|Cost; ${ROUTES}`, "A1:C7"],
    ["no headings", ROUTES, "A1:C4"],
    ["to before from", "Hull|Cork|4; Kiel|Cork|6; Kiel|Lyon|3; Oslo|Lyon|8", "C1:C4"],
    ["costs before names", "4|Cork|Hull; 6|Cork|Kiel; 3|Lyon|Kiel; 8|Lyon|Oslo", "A1:A4"],
    [
      "other columns",
      "Id|A|B|Mode|Load|Cost; 1|Cork|Hull|sea|0|4; 2|Cork|Kiel|sea|9|6; 3|Lyon|Kiel|rail|0|3; 4|Lyon|Oslo|air|1|8",
      "A1:F5",
    ],
    ["merged names, gaps and a total", "Cork|Hull|4; |Kiel|6;; Lyon|Kiel|3; |Oslo|8; Total||21", "C1:C6"],
    ["a route twice at one cost", `${ROUTES}; cork|HULL|4`, "C1:C5"],
  ])("is read from %s", async (_name, list, costs) => {
    const table = await readList(list, costs);
    expect(plain(table)).toEqual(SPARSE);
    expect(table).toMatchObject({ ...NAMES, layout: "list", sourcesInColumns: false });
  });

  test("tells each row's route", async () => {
    expect([...(await readList("Cork|Hull|4;; Lyon|Kiel|3; Cork|Oslo|1", "C1:C4")).routes!]).toEqual([0, -1, 4, 2]);
  });

  test("takes limits from its columns", async () => {
    const list = "From|To|Cost|Max|Min; Cork|Hull|4||2; Cork|Kiel|6|9; Lyon|Kiel|3; Lyon|Oslo|8";
    for (const [costs, limits] of [
      ["C2:C5", "D2:D5 E2:E5"],
      ["A1:C5", "D2:D5 E1:E5"],
      ["C:C", "D:D E:E"],
      ["C2:C5", "D:D E:E"],
    ]) {
      expect(plain(await readList(list, costs, limits))).toMatchObject({
        capacities: [
          [null, 9, null],
          [null, null, null],
        ],
        minimums: [
          [2, null, null],
          [null, null, null],
        ],
      });
    }
    expect(await messages(readList(list, "C2:C5", "D2:D3"))).toEqual([
      expect.stringMatching(/^Sheet1!D2:D3 is not a column of/),
    ]);
  });

  test("keeps a place that has no route, with a notice", async () => {
    const table = await readList(ROUTES, "C1:C4", "", AMOUNTS.replace(";;", "; Riga|90;"));
    expect([table.sources, plain(table).costs[2]]).toEqual([
      ["Cork", "Lyon", "Riga"],
      [null, null, null],
    ]);
    expect(table.notices[0].message).toBe('N!A3 names "Riga", which has no route in the list.');
  });

  test("takes supply and demand from one list of places", async () => {
    const book = bookOf(ROUTES, { N: "|Supply|Demand; Cork|50; Hull||20; Kiel||30; Lyon|40; Oslo||25" });
    expect(plain(await read(book, "C1:C4 N!B2:B6 N!C2:C6"))).toEqual(SPARSE);
  });

  test("takes supply and demand from its own rows", async () => {
    const list = "Cork|Hull|4|50|20; Cork|Kiel|6||30; Lyon|Kiel|3|40|30; Lyon|Oslo|8|40|25";
    expect(plain(await read(list, "C1:C4 D1:D4 E1:E4"))).toEqual(SPARSE);
    expect(await messages(read(`From|To; ${list.replace("40|25", "41|25")}`, "C2:C5 D2:D5 E2:E5"))).toEqual([
      expect.stringMatching(/^Sheet1!D5 gives "Lyon" a second supply/),
    ]);
  });

  test.each([
    ["a route at two costs", `${ROUTES}; Cork|Hull|5`, /^Sheet1!C5 gives "Cork" to "Hull" a second cost/],
    ["a misspelt place", `${ROUTES}; Crok|Oslo|5`, /^Sheet1!A5 names "Crok", which is missing from the supply/],
    ["a route with one end", `${ROUTES}; Cork||5`, /^Sheet1!B5 is blank. Name both ends/],
    ["a first cost that could pass for a heading", `Cork|Oslo|about 7; ${ROUTES}`, /^Sheet1!C1 holds the text/],
    ["a blank cost", `Cork|Oslo; ${ROUTES}`, /^Sheet1!C1 is blank/],
  ])("refuses %s", async (_name, list, message) => {
    for (const costs of ["C1:C5", "A1:C5"]) {
      expect(await messages(readList(list, costs))).toEqual([expect.stringMatching(message)]);
    }
  });

  test("refuses a place with two supplies", async () => {
    expect(await messages(readList(ROUTES, "C1:C4", "", AMOUNTS.replace(";;", "; Cork|5;")))).toEqual([
      'N!A3 repeats "Cork". Name each supply once.',
    ]);
  });
});

describe("appearance", () => {
  const sheet = { name: "Sheet1", rows: rowsOf(TABLE) };

  test("formats are those of the numbers, and never text", async () => {
    const book = memoryWorkbook([
      { ...sheet, numberFormatAt: (row, column) => (row < 2 ? "0%" : column < 4 ? "£0.00" : "@") },
    ]);
    expect((await read(book, "A2:D4 E2:E4 B5:D5")).formats).toEqual({ cost: "£0.00", quantity: "General" });
  });

  test.each([{ hiddenRows: new Set([3]) }, { hiddenColumns: new Set([2]) }])(
    "hidden cells are read, with a notice",
    async (hidden) => {
      const table = await read(memoryWorkbook([{ ...sheet, ...hidden }]), "B3:D4 E3:E4 B5:D5");
      expect(plain(table)).toEqual(PROBLEM);
      expect(table.notices).toEqual([{ message: expect.stringMatching(/hidden or filtered/), area: at("B3:D4") }]);
    },
  );
});
