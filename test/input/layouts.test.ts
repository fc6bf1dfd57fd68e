import { readTable } from "../../src/input/load/read";
import { at, bookOf, find, plain, PROBLEM, read, refusal, shown, tablesAt, tablesIn } from "./support/sheets";

const BARE = "19|30|50|10; 70|30|40|60; 40|8|70|20";
const ROUTES = "From|To|Cost; A|P|4; A|Q|6; B|P|5; B|Q|3";
const WIDE = "|P|Q|R; A|4|6|9; B|5|3|8";
const SQUARE = "|P|Q|R; A|4|6|9; B|5|3|8; C|7|2|6";

/** A name, the right reading, the sheet, and any other sheets. */
type Layout = [string, string, string, Record<string, string>?];

const SURE: Layout[] = [
  [
    "a supply above a labelled square and a demand below",
    "B3:C4 B1:C1 B5:C5",
    "Supply|90|95; |P|Q; A|6|18; B|6|1; Demand|80|85",
  ],
  ["headed lines below bare costs", "A1:D3 B5:D5 B6:E6", `${BARE};; Supply|7|9|18; Demand|5|8|7|14`],
  ["bare lines below bare costs", "A1:D3 A5:C5 A6:D6", `${BARE};; 7|9|18; 5|8|7|14`],
  [
    "numbered places outside their amounts",
    "C3:E5 B3:B5 C2:E2",
    "||101|102|103; ||40|30|30; 1|20|4|8|6; 2|50|5|9|7; 3|30|6|3|8",
  ],
  [
    "a typed list of places",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Location|Type|Qty; A|Supply|50; B|Supply|40; P|Demand|20; Q|Demand|30" },
  ],
  [
    "a signed list of numbered and named places",
    "F2:F5 D8:D9 D10:D11",
    "Ship|From||To||Unit cost; 0|1|A|4|P|21; 0|1|A|5|Q|50; 0|2|B|4|P|35; 0|2|B|5|Q|30;; Nodes||Net flow|Supply/Demand; 1|A|0|-275; 2|B|0|-400; 4|P|0|200; 5|Q|0|475",
  ],
  ["headed lines below, demand first", "A1:D3 B6:D6 B5:E5", `${BARE};; Demand|5|8|7|14; Supply|7|9|18`],
  ["headed lines straight below", "A1:D3 B4:D4 B5:E5", `${BARE}; Supply|7|9|18; Demand|5|8|7|14`],
  ["headed lines above", "A4:D6 B1:D1 B2:E2", `Supply|7|9|20; Demand|5|8|7|14;; ${BARE}`],
  ["captions over lines below", "A1:D3 A6:C6 A9:D9", `${BARE};; Supply; 7|9|20;; Demand; 5|8|7|14`],
  ["headed columns below", "A1:D3 A6:A8 B6:B9", `${BARE};; Supply|Demand; 7|5; 9|8; 18|7; |14`],
  [
    "headed columns to the right",
    "A2:D4 F2:F4 G2:G5",
    "Costs|||||Supply|Demand; 19|30|50|10||7|5; 70|30|40|60||9|8; 40|8|70|20||18|7; ||||||14",
  ],
  ["headed lines below a square", "A1:C3 B5:D5 B6:D6", "4|6|9; 5|3|8; 7|2|6;; Supply|50|40|30; Demand|20|30|25"],
  [
    "headed lines below a tall matrix",
    "A1:C4 B6:E6 B7:D7",
    "4|6|9; 5|3|8; 7|2|6; 9|1|4;; Supply|50|40|30|10; Demand|20|30|25",
  ],
  ["headed lines below labelled costs", "B2:D3 B5:C5 B6:D6", `${WIDE};; Supply|50|40; Demand|20|30|25`],
  ["headed lines straight below labelled costs", "B2:D3 B4:C4 B5:D5", `${WIDE}; Supply|50|40; Demand|20|30|25`],
  ["a size, the amounts and then the costs", "A4:D6 A2:C2 A3:D3", `3|4; 7|9|18; 5|8|7|14; ${BARE}`],
  ["a size, the costs and then the amounts", "A2:D4 A5:C5 A6:D6", `3|4; ${BARE}; 7|9|20; 5|8|7|14`],
  ["bare lines straight below", "A1:D3 A4:C4 A5:D5", `${BARE}; 7|9|18; 5|8|7|14`],
  [
    "a mixed list of places with types",
    "C2:C5 Nodes!C2:C5 Nodes!C2:C5",
    ROUTES,
    { Nodes: "Name|Type|Quantity; A|Plant|50; P|Customer|20; B|Plant|40; Q|Customer|30" },
  ],
  [
    "a list of places with a column for each side",
    "C2:C5 Nodes!B2:B3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Node|Supply|Demand; A|50|0; B|40|0; P|0|20; Q|0|30" },
  ],
  [
    "a mixed list with a column for each side",
    "C2:C5 F2:F5 G2:G5",
    "From|To|Cost||Node|Supply|Demand; A|P|4||A|50; A|Q|6||P||20; B|P|5||B|40; B|Q|3||Q||30",
  ],
  ["a matrix with signed amounts", "B2:D3 B6:B7 B8:B10", `${WIDE};; Node|Net supply; A|50; B|40; P|-20; Q|-30; R|-25`],
  [
    "French with totals",
    "B3:D4 E3:E4 B5:D5",
    "Coûts de transport; Usine|Lille|Nice|Metz|Disponibilité; Caen|4|6|9|50; Pau|5|3|8|40; Besoins|20|30|40|90",
  ],
  ["Turkish lines below", "A1:C2 B4:C4 B5:D5", "4|6|9; 5|3|8;; Arz|50|40; Talep|20|30|25"],
  ["supply above and demand below", "A3:D5 B1:D1 B7:E7", `Supply|7|9|18;; ${BARE};; Demand|5|8|7|14`],
  ["ai and bj for headings", "B2:D3 E2:E3 B4:D4", "|B1|B2|B3|ai; A1|4|6|9|50; A2|5|3|8|40; bj|20|30|25"],
  ["a size in words on top", "A4:D6 B8:D8 B9:E9", `m|3; n|4;; ${BARE};; supply|7|9|18; demand|5|8|7|14`],
  ["a size and headed lines on top", "A4:D6 B2:D2 B3:E3", `3|4; supply|7|9|18; demand|5|8|7|14; ${BARE}`],
  [
    "a name before each part",
    "B3:E5 B1:D1 B2:E2",
    "supply|7|9|18; demand|5|8|7|14; costs|19|30|50|10; |70|30|40|60; |40|8|70|20",
  ],
  ["supply on top and demand at the bottom, bare", "A3:D5 A1:C1 A7:D7", `7|9|20;; ${BARE};; 5|8|7|14`],
  [
    "a bare supply beyond a gap and demand below a gap",
    "A1:D3 F1:F3 A5:D5",
    "19|30|50|10||7; 70|30|40|60||9; 40|8|70|20||20;; 5|8|7|14",
  ],
  [
    "a bare tableau with 0 in the corner",
    "A1:D3 E1:E3 A4:D4",
    "19|30|50|10|7; 70|30|40|60|9; 40|8|70|20|18; 5|8|7|14|0",
  ],
  ["bare amounts on the left and above", "B2:E4 A2:A4 B1:E1", "|5|8|7|14; 7|19|30|50|10; 9|70|30|40|60; 18|40|8|70|20"],
  [
    "supply and demand as two rows under a square",
    "B2:D4 B7:D7 B10:D10",
    `${SQUARE};; |A|B|C; Supply|50|40|30;; |P|Q|R; Demand|20|30|25`,
  ],
  [
    "supply and demand as two columns beside a wide matrix",
    "B2:D3 F2:F3 G2:G4",
    "|P|Q|R||Supply|Demand; A|4|6|9||50|20; B|5|3|8||40|30; ||||||25",
  ],
  ["a dummy source", "B2:D4 E2:E4 B5:D5", "|P|Q|R|Supply; A|4|6|9|50; B|5|3|8|10; Dummy|0|0|0|15; Demand|20|30|25|75"],
  [
    "Spanish with the sources in columns",
    "B2:D3 B4:D4 E2:E3 turned",
    "Destino|Lima|Cusco|Ica|Demanda; Tacna|4|6|9|50; Piura|5|3|8|40; Oferta|20|30|45",
  ],
  [
    "lists with totals above the costs",
    "B8:D9 B2:B3 E2:E4",
    `Plant|Supply||Store|Demand; A|50||P|20; B|40||Q|30; Total|90||R|25; |||Total|75;; ${WIDE}`,
  ],
  [
    "a list of places with the type first",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Type|Name|Amount; supply|A|50; supply|B|40; demand|P|20; demand|Q|30" },
  ],
  [
    "a list of places with coordinates, demand first",
    "C2:C5 Nodes!E4:E5 Nodes!E2:E3",
    ROUTES,
    {
      Nodes:
        "Site|Role|Lat|Lon|Units; Q|Store|51.5|0.1|30; P|Store|48.9|2.3|20; B|Factory|45.7|4.8|40; A|Factory|51.9|8.4|50",
    },
  ],
  [
    "a mixed list with a signed demand",
    "C2:C5 Nodes!B2:B5 Nodes!B2:B5",
    ROUTES,
    { Nodes: "node|demand; A|-50; P|60; B|-40; Q|30" },
  ],
  [
    "a matrix with a typed list of places",
    "B2:D3 Nodes!C2:C3 Nodes!C4:C6",
    WIDE,
    { Nodes: "Location|Type|Qty; B|Supply|40; A|Supply|50; R|Demand|25; P|Demand|20; Q|Demand|30" },
  ],
  [
    "a matrix with a mixed list of places",
    "B2:D3 Nodes!C2:C6 Nodes!C2:C6",
    WIDE,
    { Nodes: "Location|Type|Qty; P|Demand|20; A|Supply|50; Q|Demand|30; B|Supply|40; R|Demand|25" },
  ],
  [
    "headed lines below, one column in",
    "B2:E4 C6:E6 C7:F7",
    "Costs; |19|30|50|10; |70|30|40|60; |40|8|70|20;; |Supply:|7|9|18; |Demand:|5|8|7|14",
  ],
  [
    "headed lines with their totals",
    "A1:D3 B5:D5 B6:E6",
    `${BARE};; Supply|7|9|18||Total|34; Demand|5|8|7|14|Total|34`,
  ],
  ["headed lines that end in their sums", "A1:D3 B5:D5 B6:E6", `${BARE};; Supply|7|9|18|34; Demand|5|8|7|14|34`],
  ["headed lines far below", "A1:D3 B9:D9 B11:E11", `${BARE};;;;;; Supply|7|9|18;; Demand|5|8|7|14`],
  [
    "headed lines to the right",
    "A1:D3 G1:I1 G2:J2",
    "19|30|50|10||Supply|7|9|18; 70|30|40|60||Demand|5|8|7|14; 40|8|70|20",
  ],
  [
    "headed columns to the left",
    "D2:G4 A2:A4 B2:B5",
    "Supply|Demand||Costs; 7|5||19|30|50|10; 9|8||70|30|40|60; 18|7||40|8|70|20; |14",
  ],
  ["headed lines with the sources in columns", "A1:D3 B5:E5 B6:D6 turned", `${BARE};; Supply|5|8|7|14; Demand|7|9|18`],
  ["headed lines on another sheet", "A1:D3 Data!B1:D1 Data!B2:E2", BARE, { Data: "Supply|7|9|18; Demand|5|8|7|14" }],
  [
    "each part on a sheet of its own",
    "B2:D3 Supply!B2:B3 Demand!B2:B4",
    WIDE,
    { Supply: "plant|value; A|50; B|40", Demand: "market|value; P|20; Q|30; R|25" },
  ],
  ["Russian lines above a square", "A4:C6 B1:D1 B2:D2", "Запасы|50|40|30; Потребности|20|30|25;; 4|6|9; 5|3|8; 7|2|6"],
  ["closed routes in a bare stack", "A1:D3 A5:C5 A6:D6", "M|30|50|10; 70|30|-|60; 40|8|70|x;; 7|9|18; 5|8|7|14"],
  ["bare lines below a tall matrix", "A1:B4 A6:D6 A7:B7", "4|6; 5|3; 7|2; 9|1;; 50|40|30|10; 60|45"],
  ["labelled costs with bare lines below", "B2:D3 B5:C5 B6:D6", `${WIDE};; |50|40; |20|30|40`],
  [
    "numbered places outside rising amounts",
    "C3:E5 B3:B5 C2:E2",
    "||1|2|3; ||20|30|50; 1|10|4|8|6; 2|40|5|9|7; 3|50|6|3|8",
  ],
  [
    "a typed list of places with a fixed cost",
    "C2:C5 Nodes!D2:D3 Nodes!D4:D5 Nodes!C2:C5",
    ROUTES,
    { Nodes: "Name|Type|Fixed cost|Qty; A|Source|900|50; B|Source|700|40; P|Sink|0|20; Q|Sink|0|30" },
  ],
  [
    "a matrix with a mixed list and a column for each side",
    "B2:D3 B6:B10 C6:C10",
    `${WIDE};; Site|Supply|Demand; P||20; A|50; Q||30; B|40; R||25`,
  ],
  [
    "sources in columns with a typed list",
    "B2:D3 C8:C10 C6:C7 turned",
    `${WIDE};; Site|Type|Qty; A|Demand|50; B|Demand|20; P|Supply|20; Q|Supply|30; R|Supply|25`,
  ],
  [
    "a supply row below, and the demand on another sheet",
    "B2:D3 B5:C5 Data!B2:B4",
    `${WIDE};; Supply|50|40`,
    { Data: "Store|Demand; P|20; Q|30; R|25" },
  ],
  [
    "a supply row straight below, and the demand on another sheet",
    "B2:D3 B4:C4 Data!B2:B4",
    `${WIDE}; Supply|50|40`,
    { Data: "Store|Demand; P|20; Q|30; R|25" },
  ],
  [
    "a demand row below, and the supply on another sheet",
    "B2:D3 Data!B2:B3 B4:D4",
    `${WIDE}; Demand|20|30|25`,
    { Data: "Plant|Supply; A|50; B|40" },
  ],
  ["headed lines straight above", "A3:D5 B1:D1 B2:E2", `Supply|7|9|20; Demand|5|8|7|14; ${BARE}`],
  ["headed lines straight above, demand first", "A3:D5 B2:D2 B1:E1", `Demand|5|8|7|14; Supply|7|9|20; ${BARE}`],
  ["headings after their lines", "A1:D3 A5:C5 A6:D6", `${BARE};; 7|9|20|supply; 5|8|7|14|demand`],
  [
    "headings after their lines under a square",
    "A1:C3 A6:C6 A5:C5",
    "4|6|9; 5|3|8; 7|2|6;; 20|60|40|demand; 50|40|30|supply",
  ],
  [
    "headed lines and a note of the answer",
    "A1:D3 B5:D5 B6:E6",
    `${BARE};; Supply|7|9|18; Demand|5|8|7|14;; Total cost|743`,
  ],
  [
    "headed lines and a plan below",
    "A1:D3 B5:D5 B6:E6",
    `${BARE};; Supply|7|9|18; Demand|5|8|7|14;; Plan; 5|0|0|2; 0|2|7|0; 0|6|0|12`,
  ],
  [
    "Indonesian square, unbalanced",
    "B2:D4 E2:E4 B5:D5",
    "|P|Q|R|Persediaan; A|4|6|9|50; B|5|3|8|40; C|7|2|6|30; Permintaan|20|30|25",
  ],
  [
    "Indonesian square beyond gaps",
    "B2:D4 F2:F4 B6:D6",
    "|P|Q|R||Persediaan; A|4|6|9||50; B|5|3|8||40; C|7|2|6||30;; Permintaan|20|30|25",
  ],
  [
    "a square headed Tonnes and Demand",
    "B2:D4 E2:E4 B5:D5",
    "|P|Q|R|Tonnes; A|4|6|9|50; B|5|3|8|40; C|7|2|6|30; Demand|20|30|25",
  ],
  ["a bare unbalanced square tableau", "A1:C3 D1:D3 A4:C4", "4|6|9|50; 5|3|8|40; 7|2|6|30; 20|30|25"],
  ["a bare balanced tableau of four by three", "A1:C4 D1:D4 A5:C5", "4|6|9|50; 5|3|8|40; 7|2|6|30; 9|1|4|10; 60|30|40"],
  ["a bare tableau of two by two", "A1:B2 C1:C2 A3:B3", "4|6|50; 5|3|40; 60|30"],
  ["a bare tableau with its demand on top", "A2:C3 D2:D3 A1:C1", "20|30|40; 4|6|9|50; 5|3|8|40"],
  ["a bare tableau with supply on the left and demand below", "B1:D2 A1:A2 B3:D3", "50|4|6|9; 40|5|3|8; |20|30|40"],
  [
    "a bare tableau of four by three with its size",
    "A2:C5 D2:D5 A6:C6",
    "4|3; 4|6|9|50; 5|3|8|40; 7|2|6|30; 9|1|4|10; 20|30|25",
  ],
  [
    "a tableau with totals for both sides below",
    "B2:D3 E2:E3 B4:D4",
    "|P|Q|R|Supply; A|4|6|9|50; B|5|3|8|40; Demand|20|30|25;; Total supply|90; Total demand|75",
  ],
  [
    "a list of places across",
    "C2:C5 Nodes!B3:C3 Nodes!D3:E3",
    ROUTES,
    { Nodes: "Node|A|B|P|Q; Type|Supply|Supply|Demand|Demand; Qty|50|40|20|30" },
  ],
  [
    "a German list of places",
    "C2:C5 Orte!C2:C3 Orte!C4:C5",
    "Von|Nach|Kosten; A|P|4; A|Q|6; B|P|5; B|Q|3",
    { Orte: "Ort|Art|Menge; A|Werk|50; B|Werk|40; P|Kunde|20; Q|Kunde|30" },
  ],
  [
    "a list of places with S and D for types",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Node|Type|Qty; A|S|50; B|S|40; P|D|20; Q|D|30" },
  ],
  [
    "a signed list with its total",
    "C2:C5 F2:F3 F4:F5",
    "From|To|Cost||Node|Balance; A|P|4||A|50; A|Q|6||B|40; B|P|5||P|-60; B|Q|3||Q|-30; ||||Total|0",
  ],
  [
    "a typed list with warehouses and stores",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Name|Type|Capacity / demand; A|Warehouse|50; B|Warehouse|40; P|Store|20; Q|Store|30" },
  ],
  ["capacity and orders below", "A1:D3 B5:D5 B6:E6", `${BARE};; Capacity (t)|7|9|18; Orders (t)|5|8|7|14`],
  [
    "headings in sentences",
    "A2:D4 B6:D6 B7:E7",
    `Cost per unit; ${BARE};; Supply at each plant|7|9|18; Demand at each market|5|8|7|14`,
  ],
  ["letters for headings", "A1:D3 B5:D5 B6:E6", `${BARE};; a|7|9|18; b|5|8|7|14`],
  [
    "a blank cost above headed lines",
    "A1:D3 B5:D5 B6:E6",
    "19|30|50|10; 70||40|60; 40|8|70|20;; Supply|7|9|18; Demand|5|8|7|14",
  ],
  [
    "a dummy column above headed lines",
    "A1:D3 B5:D5 B6:E6",
    "19|30|50|0; 70|30|40|0; 40|8|70|0;; Supply|7|9|18; Demand|5|8|7|14",
  ],
  [
    "headed columns below, one beside the other with a gap",
    "A1:D3 A6:A8 C6:C9",
    `${BARE};; Supply||Demand; 7||5; 9||8; 18||7; ||14`,
  ],
  [
    "headed columns below, one under the other",
    "A1:D3 A6:A8 A11:A14",
    `${BARE};; Supply; 7; 9; 18;; Demand; 5; 8; 7; 14`,
  ],
  [
    "headed columns straight beside bare costs",
    "A2:D4 E2:E4 F2:F5",
    "||||Supply|Demand; 19|30|50|10|7|5; 70|30|40|60|9|8; 40|8|70|20|18|7; |||||14",
  ],
  [
    "a supply beside and a demand above, with a title",
    "B4:D5 E4:E5 B2:D2",
    "Q3 freight; Demand|20|30|25; |P|Q|R|Supply; A|4|6|9|50; B|5|3|8|40",
  ],
  [
    "lists in the reverse order, across",
    "B2:D3 B6:C6 B9:D9",
    `${WIDE};; Plant|B|A; Supply|40|50;; Store|R|Q|P; Demand|25|30|20`,
  ],
  [
    "numbered places in one signed list",
    "C2:C5 F2:F3 F4:F5",
    "From|To|Cost||Node|Supply; 1|3|4||1|50; 1|4|6||2|40; 2|3|5||3|-20; 2|4|3||4|-30",
  ],
  [
    "a list of places with a plan's flows",
    "D2:D5 I2:I3 I4:I5",
    "From|To|Flow|Cost||Node|Net flow||Supply/Demand; A|P|20|4||A|20|<=|50; A|Q|0|6||B|30|<=|40; B|P|0|5||P|-20|=|-20; B|Q|30|3||Q|-30|=|-30",
  ],
  [
    "a list of places with dashes for the other side",
    "C2:C5 F2:F3 G4:G5",
    "From|To|Cost||Node|Supply|Demand; A|P|4||A|50|-; A|Q|6||B|40|-; B|P|5||P|-|20; B|Q|3||Q|-|30",
  ],
  [
    "numbered columns over bare costs with headed lines",
    "A2:D4 B6:D6 B7:E7",
    `1|2|3|4; ${BARE};; Supply|7|9|18; Demand|5|8|7|14`,
  ],
  [
    "numbered rows and columns with headed lines",
    "B2:D3 B5:C5 B6:D6",
    "|1|2|3; 1|4|6|9; 2|5|3|8;; Supply|50|40; Demand|20|30|25",
  ],
  ["a corner that names both sides", "B2:D3 A2:A3 B1:D1", "Supply \\ Demand|20|30|25; 50|4|6|9; 40|5|3|8"],
  [
    "Polish with amounts on the left and above",
    "C3:E4 B3:B4 C2:E2",
    "||O1|O2|O3; |Podaż \\ Popyt|20|30|25; D1|50|4|6|9; D2|40|5|3|8",
  ],
  ["decimal commas in headed lines", "A1:C2 B4:C4 B5:D5", "4,5|6,25|9; 5|3,5|8;; Angebot|50|40,5; Bedarf|20|30|25"],
  [
    "a dummy in a typed list",
    "C2:C7 Nodes!C2:C3 Nodes!C4:C6",
    `${ROUTES}; A|Dummy|0; B|Dummy|0`,
    { Nodes: "Node|Type|Qty; A|Supply|50; B|Supply|40; P|Demand|20; Q|Demand|30; Dummy|Demand|40" },
  ],
  [
    "a typed list with a place that has nothing",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Node|Type|Qty; A|Supply|0; B|Supply|40; P|Demand|20; Q|Demand|0" },
  ],
  [
    "a route list that starts with the customer",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    "Customer|Plant|Rate; P|A|4; Q|A|6; P|B|5; Q|B|3",
    { Nodes: "Node|Type|Qty; A|Supply|50; B|Supply|40; P|Demand|20; Q|Demand|30" },
  ],
];

/** The reading is of the first problem. */
const TWO_PROBLEMS: Layout[] = [
  [
    "two stacks of different sizes",
    "A1:D3 B5:D5 B6:E6",
    `${BARE};; Supply|7|9|18; Demand|5|8|7|14;; 1|2; 6|4;; Supply|15|45; Demand|10|35`,
  ],
  [
    "two headed stacks",
    "A1:C2 B4:C4 B5:D5",
    "4|6|9; 5|3|8;; Supply|50|40; Demand|20|30|25;;; 1|2|7; 6|4|2;; Supply|15|45; Demand|10|35|15",
  ],
  [
    "two tableaux side by side",
    "B2:C3 D2:D3 B4:C4",
    "|P|Q|Supply|||X|Y|Z|Supply; A|4|6|50||C|1|2|7|15; B|5|3|40||D|6|4|2|45; Demand|20|30|||Demand|10|35|15",
  ],
  [
    "two tableaux stacked with other headings",
    "B2:D3 E2:E3 B4:D4",
    "|P|Q|R|Tonnes; A|4|6|9|50; B|5|3|8|40; Wanted|20|30|25;;; |P|Q|R|Supply; A|1|2|7|15; B|6|4|2|45; Demand|10|35|15",
  ],
  ["two bare tableaux stacked", "A1:C2 D1:D2 A3:C3", "4|6|9|50; 5|3|8|40; 20|30|25;; 1|2|7|15; 6|4|2|45; 10|35|15"],
  ["two bare stacks", "A2:C3 A4:B4 A5:C5", "2|3; 4|6|9; 5|3|8; 50|40; 20|30|40;; 2|3; 1|2|7; 6|4|2; 15|45; 10|35|15"],
  [
    "two tableaux stacked with no gap",
    "B2:C3 D2:D3 B4:C4",
    "Week 1|P|Q|Supply; A|4|6|50; B|5|3|40; Demand|20|30; Week 2|P|Q|Supply; A|1|2|15; B|6|4|45; Demand|10|35",
  ],
  [
    "two bare tableaux side by side",
    "A1:C2 D1:D2 A3:C3",
    "4|6|9|50||1|2|7|15; 5|3|8|40||6|4|2|45; 20|30|25|||10|35|15",
  ],
  [
    "two headed stacks under titles",
    "A2:C3 B5:C5 B6:D6",
    "Problem 1; 4|6|9; 5|3|8;; Supply|50|40; Demand|20|30|25;; Problem 2; 1|2|7; 6|4|2;; Supply|15|45; Demand|10|35|15",
  ],
  [
    "two stacks with their amounts above",
    "A4:C5 B1:C1 B2:D2",
    "Supply|50|40; Demand|20|30|25;; 4|6|9; 5|3|8;;; Supply|15|45; Demand|10|35|15;; 1|2|7; 6|4|2",
  ],
  [
    "two stacks with no space inside",
    "A1:C2 B3:C3 B4:D4",
    "4|6|9; 5|3|8; Supply|50|40; Demand|20|30|25;; 1|2|7; 6|4|2; Supply|15|45; Demand|10|35|15",
  ],
  [
    "two stacks side by side",
    "A1:C2 B4:C4 B5:D5",
    "4|6|9||||1|2|7; 5|3|8||||6|4|2;; Supply|50|40||||Supply|15|45; Demand|20|30|25|||Demand|10|35|15",
  ],
  [
    "two bare stacks with no size",
    "A1:C2 A3:B3 A4:C4",
    "4|6|9; 5|3|8; 50|40; 20|30|40;;; 1|2|7; 6|4|2; 15|45; 10|35|15",
  ],
];

const DOUBTFUL: Layout[] = [
  ["a bare supply above and demand below, with no space", "A2:B4 A1:C1 A5:B5", "50|40|30; 4|6; 5|3; 7|2; 60|45"],
  ["bare lines below a square", "A1:C3 A5:C5 A6:C6", "4|6|9; 5|3|8; 7|2|6;; 50|40|30; 20|60|40"],
  ["a size and a square with the amounts last", "A2:C4 A5:C5 A6:C6", "3|3; 4|6|9; 5|3|8; 7|2|6; 50|40|30; 20|30|25"],
  [
    "a bare unbalanced tableau of four by three",
    "A1:C4 D1:D4 A5:C5",
    "4|6|9|50; 5|3|8|40; 7|2|6|30; 9|1|4|10; 20|30|25",
  ],
  [
    "supply and demand straight under a labelled square",
    "B2:D4 B5:D5 B6:D6",
    `${SQUARE}; Supply|50|40|30; Demand|20|30|25`,
  ],
  [
    "supply and demand as two columns beside a square",
    "B2:D4 E2:E4 F2:F4",
    "|P|Q|R|Supply|Demand; A|4|6|9|50|20; B|5|3|8|40|30; C|7|2|6|30|25",
  ],
  [
    "numbered places inside their amounts",
    "C3:E5 A3:A5 C1:E1",
    "||40|30|30; ||1|2|3; 20|1|4|8|6; 50|2|5|9|7; 30|3|6|3|8",
  ],
  [
    "a typed list with two quantities",
    "C2:C5 Nodes!C2:C3 Nodes!C4:C5",
    ROUTES,
    { Nodes: "Name|Type|May qty|June qty; A|Supply|50|55; B|Supply|40|45; P|Demand|20|25; Q|Demand|30|35" },
  ],
  [
    "two labelled stacks",
    "B2:D3 B5:C5 B6:D6",
    `${WIDE};; Supply|50|40; Demand|20|30|25;;; |U|V|W; C|1|2|7; D|6|4|2;; Supply|15|45; Demand|10|35|15`,
  ],
  [
    "Portuguese lines below a square, demand first",
    "B2:D4 B7:D7 B6:D6",
    `${SQUARE};; Procura|20|30|25; Oferta|50|40|30`,
  ],
];

/** Sheets that hold no whole problem, or none that can be told without guessing. */
const UNREADABLE: [string, string, Record<string, string>?][] = [
  ["labelled costs between bare lines", `|40|30|45; ${WIDE}; |85|30`],
  ["a size and costs alone", `3|4; ${BARE}`],
  ["supply and no demand", `${BARE};; Supply|7|9|18`],
  ["a demand of the wrong length", `${BARE};; Supply|7|9|18; Demand|5|8|7|14|6`],
  [
    "a network with a depot between",
    "From|To|Cost||Node|Supply/Demand; A|H|4||A|50; B|H|6||B|40; H|P|5||H|0; H|Q|3||P|-20; A|P|9||Q|-30",
  ],
  [
    "a list of places with one that has no route",
    ROUTES,
    { Nodes: "Location|Type|Qty; A|Supply|50; B|Supply|40; P|Demand|20; Q|Demand|30; Z|Demand|10" },
  ],
  [
    "a long export with a kind on each row",
    "kind|from|to|value; cost|A|P|4; cost|A|Q|6; cost|B|P|5; cost|B|Q|3; supply|A||50; supply|B||40; demand||P|20; demand||Q|30",
  ],
  ["only a demand below bare costs", `${BARE};; Demand|5|8|7|14`],
  ["only a supply beside bare costs", "19|30|50|10||Supply; 70|30|40|60||7; 40|8|70|20||9; |||||18"],
  ["only a bare line below bare costs", `${BARE};; 7|9|18`],
  ["only a captioned supply below bare costs", `${BARE};; Supply; 7|9|18`],
  ["only a supply list for labelled costs", `${SQUARE};; Plant|Supply; A|50; B|40; C|30`],
  ["only a supply row under labelled costs", `${WIDE};; Supply|50|40`],
  ["a table of distances", "0|6|9|4; 6|0|8|3; 9|8|0|7; 4|3|7|0"],
  ["bare numbers with an empty row", "4|6|9; 5|3|8; 7|2|6;; 1|9|4; 8|8|2"],
  [
    "a list of places with stock and demand at each",
    "From|To|Cost||Site|Stock|Demand; A|P|4||A|50|10; A|Q|6||P|5|20; B|P|5||B|40|15; B|Q|3||Q|8|30",
  ],
  ["only a supply straight under bare costs", `${BARE}; Supply|7|9|18`],
  ["only a supply above bare costs", `Supply|7|9|18;; ${BARE}`],
  ["a supply that is one short", `${BARE};; Supply|7|9; Demand|5|8|7|14`],
  ["a demand that is one short", `${BARE};; Supply|7|9|18; Demand|5|8|7`],
  ["a demand that is one short, straight below", `${BARE}; Supply|7|9|18; Demand|5|8|7`],
  ["a supply that is one too long", `${BARE};; Supply|7|9|18|3|2; Demand|5|8|7|14`],
  ["bare lines that are one short", `${BARE};; 7|9; 5|8|7|14`],
  ["a size that does not fit", `3|5; ${BARE};; 7|9|18; 5|8|7|14;; 1|2`],
  ["only a demand above bare costs", `Demand|5|8|7|14;; ${BARE}`],
  ["only a supply column left of bare costs", "Supply; 7||19|30|50|10; 9||70|30|40|60; 18||40|8|70|20"],
  ["only a supply column below bare costs", `${BARE};; Supply; 7; 9; 18`],
  ["a list of prices with a note", "Item|Jan|Feb|Mar; Tea|4|6|9; Jam|5|3|8;; 2031|12"],
  ["a plan above bare lines", "5|0|0|2; 0|2|7|0; 0|6|0|12;; Total|7|9|18; Total|5|8|7|14"],
  [
    "a typed list whose types contradict the routes",
    ROUTES,
    { Nodes: "Node|Type|Qty; A|Supply|50; B|Demand|40; P|Supply|20; Q|Demand|30" },
  ],
  [
    "a signed list whose signs contradict the routes",
    ROUTES,
    { Nodes: "Node|Supply/Demand; A|50; B|-40; P|20; Q|-30" },
  ],
];

const cornersOf = (reading: string) => reading.split(" ")[0].split(":");

test.each(SURE.map((layout) => [layout[0], layout] as const))(
  "%s is the only reading",
  async (_name, [, reading, sheet, others]) => {
    const book = bookOf(sheet, others);
    const amounts = reading
      .split(" ")
      .slice(1, 3)
      .map((range) => range.split(":")[0]);
    for (const cell of [...cornersOf(reading), ...amounts, "A:Z"]) expect(await find(book, cell)).toEqual([reading]);
    expect(shown(await tablesIn(book))).toEqual([reading]);
  },
);

for (const [name, reading, sheet] of TWO_PROBLEMS) {
  test(`${name} are told apart`, async () => {
    for (const cell of cornersOf(reading)) expect(await find(sheet, cell)).toEqual([reading]);
    const both = await find(sheet, "A:Z");
    expect([both.length, both.includes(reading)]).toEqual([2, true]);
  });
}

for (const [name, reading, sheet, others] of DOUBTFUL) {
  test(`${name} has several readings, with the likeliest first`, async () => {
    for (const cell of cornersOf(reading)) {
      const [first, ...rivals] = await find(bookOf(sheet, others), cell);
      expect([first, rivals.length > 0]).toEqual([reading, true]);
    }
  });
}

for (const [name, sheet, others] of UNREADABLE) {
  test(`${name} gives no reading`, async () => {
    for (const cell of ["B2", "A:Z"]) expect(await find(bookOf(sheet, others), cell)).toEqual([]);
  });
}

test.each([
  [
    "a lead time after the costs, and the supply below",
    "E4",
    "|P|Q|R|Days; A|4|6|9|2; B|5|3|8|7; Demand|20|30|25;; Supply|50|40",
  ],
  ["a labelled demand that is one short", "D6", `${WIDE};; Supply|50|40; Demand|20|30`],
])("%s is refused at %s", async (_name, cell, sheet) => {
  const book = bookOf(sheet);
  const [{ ranges, sourcesInColumns }] = await tablesAt(book, at("B2"));
  expect((await refusal(readTable(book, ranges, { sourcesInColumns }))).message).toContain(`${cell} is blank`);
});

describe.each([
  ["a matrix", WIDE],
  ["a route list", "From|To|Cost; A|P|4; A|Q|6; A|R|9; B|P|5; B|Q|3; B|R|8"],
])("%s with one list of places", (_layout, costs) => {
  test.each([
    ["types", "Site|Type|Qty; R|Demand|25; B|Supply|40; P|Demand|20; A|Supply|50; Q|Demand|30"],
    ["a negative supply", "Site|Supply/Demand; B|-40; A|-50; P|20; R|25; Q|30"],
    ["a negative demand, mixed", "Site|Net supply; R|-25; B|40; P|-20; A|50; Q|-30"],
    ["a column for each side, with zeros", "Site|Supply|Demand; R|0|25; B|40|0; P|0|20; A|50|0; Q|0|30"],
    ["a column for each side, with blanks", "Site|Supply|Demand; R||25; B|40; P||20; A|50; Q||30"],
  ])("has the right amounts from %s", async (_name, Nodes) => {
    const book = bookOf(costs, { Nodes });
    const [{ ranges, sourcesInColumns }, ...rivals] = await tablesAt(book, at("C2"));
    const table = await readTable(book, ranges, { sourcesInColumns });
    expect([plain(table), table.notices, rivals]).toEqual([PROBLEM, [], []]);
  });
});

test("a stray minus sign in a list of places is an error", async () => {
  const book = bookOf(WIDE, { Nodes: "A|50; B|-40; P|20; Q|30; R|25" });
  expect((await refusal(read(book, "B2:D3 Nodes!B1:B2 Nodes!B3:B5"))).message).toMatch(/^Nodes!B2 is -40/);
});

test.each([
  [
    "a matrix",
    "|P|Q|Supply; A|4|x|50; B|5|3|40; Demand|20|30;; 2|; |;; |Q|P; B||; A|1|3",
    "B2:C3 D2:D3 B4:C4 A6:B7 A9:C11",
    ["C11", "B11"],
  ],
  [
    "a list",
    "From|To|Cost|Supply|Demand|Max|Min; A|P|4|50|20|2|3; A|Q|x|50|30||1; B|Q|3|40|30|5|5",
    "C2:C4 D2:D4 E2:E4 F2:F4 G2:G4",
    ["G2", "G3"],
  ],
])("minimums that the routes of %s cannot carry are named", async (_name, sheet, ranges, [over, closed]) => {
  expect((await refusal(read(sheet, ranges))).diagnostics.map(({ message }) => message)).toEqual([
    `Sheet1!${over} is a minimum of 3, but its route has a capacity of 2. Lower it, or raise the capacity.`,
    `Sheet1!${closed} is a minimum of 1, but its route is closed. Lower it, or open the route.`,
  ]);
});
