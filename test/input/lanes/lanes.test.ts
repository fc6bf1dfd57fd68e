import { parseDegrees, parsePosition } from "../../../src/cells/values/degrees";
import { coordinateMeaning, rateCardMeanings, termMeaning } from "../../../src/input/headings/lanes";
import { brief, messagesOf } from "../network/support";
import { refusal } from "../support/sheets";
import { greatCircle, loadSheets } from "./support";

const Plants = "Plant|Latitude|Longitude|Capacity; Leeds|53.8|-1.55|100; Luton|51.88|-0.42|100";
const Customers = "Customer|Latitude|Longitude|Demand; York|53.96|-1.08|30; Bath|51.38|-2.36|40; Dover|51.13|1.31|50";
const LEEDS_YORK = greatCircle([53.8, -1.55], [53.96, -1.08]);

/** On a line, where every distance can be read off. */
const LINE = {
  Plants: "Plant|x|y|Capacity; P|0|0|100",
  DCs: "DC|x|y|Capacity; D|200|0|80",
  Customers: "Customer|x|y|Demand; A|230|0|10; B|300|0|20",
};
const CARD = "Leg|From km|To km|EUR per truck|EUR per km|Pallets per truck";

const faultsOf = async (...given: Parameters<typeof loadSheets>) =>
  (await refusal(loadSheets(...given))).diagnostics.map(({ message }) => message);
const linesOf = ({ lanes }: Awaited<ReturnType<typeof loadSheets>>) =>
  lanes!.summary.assumptions.map(({ label, text }) => `${label}: ${text}`);

describe("degrees", () => {
  test.each([
    ["52,52", 52.52],
    ["−0,42°", -0.42],
    [`52°31'12"N`, 52.52],
    ["S 52° 31,2′", -52.52],
    ["13.4 w", -13.4],
    ["-0°30'", -0.5],
    ["52:31:12", 52.52],
  ])("%s is %d", (text, value) => expect(parseDegrees(text)!.value).toBeCloseTo(value, 12));

  test.each(["13,4 O", "52°61'", "52.5°30'", "-52 S", "N 52 S", "north"])("%s is refused", (text) =>
    expect(parseDegrees(text)).toBeNull(),
  );

  test.each(["52.5, 13.4", "52,5; 13,4", "(52.5,13.4)", "52°30'N 13°24'E", "13.4 E 52.5 N"])("%s is a pair", (text) =>
    expect(parsePosition(text)!.map(({ value }) => value)).toEqual([52.5, 13.4]),
  );
});

describe("headings", () => {
  test("of coordinates", () => {
    const headings = ["Lat", "Längengrad", "Широта", "Lat/Long", "Xcoordinate", "Y (km)", "Long tons", "x1", "Zip"];
    const meanings = ["latitude", "longitude", "latitude", "coordinates", "x", "y", undefined, undefined, undefined];
    expect(headings.map(coordinateMeaning)).toEqual(meanings);
  });

  test.each([
    ["Cost per unit per km", "rate"],
    ["EUR/tkm", "rate"],
    ["Cost per truck-km", "tripRate"],
    ["Umwegfaktor", "roadFactor"],
    ["Max distance to customer", "maxDistance"],
    ["min_distance", "leastDistance"],
    ["Min charge", "leastCharge"],
    ["Exchange rate", undefined],
    ["Km from plant", undefined],
    ["CO2 per km", undefined],
  ])("%s is %s", (heading, meaning) => expect(termMeaning(heading)).toBe(meaning));

  test("a rate card is told from a list of lanes", () => {
    const german = ["Relation", "Von km", "Bis km", "EUR pro LKW", "EUR/km", "Paletten pro LKW"];
    expect(rateCardMeanings(german)).toEqual(["leg", "fromDistance", "toDistance", "tripCost", "tripRate", "tripSize"]);
    expect(rateCardMeanings(["Carrier", "From", "To", "km", "Cost per km"])).toBeUndefined();
  });
});

describe("lanes from coordinates", () => {
  test("with no rate the cost is the great circle, and every assumption has its line", async () => {
    const read = await loadSheets({ Plants, Customers });
    expect(read.network.routes[0]).toEqual({ from: "Leeds", to: "York", cost: expect.closeTo(LEEDS_YORK, 7) });
    expect(linesOf(read)).toEqual([
      "Lanes: 6 lanes, from 2 plants to 3 customers",
      "Distances: Great circles, in km",
      "Road factor: 1, as none is given",
      "Rates: No rate is given, so the cost of a unit is its distance",
      "Longest lane: No limit",
    ]);
    expect(read.notices).toEqual([]);
    expect(Array.from(read.positions!.y)).toEqual([53.8, 51.88, 53.96, 51.38, 51.13]);
  });

  test("parameters price them, in miles where the rate is, and what the user typed beats the cells", async () => {
    const sheets = { Plants, Customers, Parameters: "Cost per unit per mile|Road factor|Max distance (km); 2|1.2|300" };
    const read = await loadSheets(sheets);
    expect(read.network.routes[0].cost).toBeCloseTo((2 * 1.2 * LEEDS_YORK) / 1.609344, 6);
    expect(brief(read).routes.map((route) => route.split(" ")[0])).toEqual([
      "Leeds>York",
      "Luton>Bath",
      "Luton>Dover",
      "Luton>York",
    ]);
    const typed = await loadSheets(sheets, { rate: 3, roadFactor: 1.5, maxDistance: 900 });
    expect(typed.network.routes).toHaveLength(6);
    expect(typed.network.routes[0].cost).toBeCloseTo((3 * 1.5 * LEEDS_YORK) / 1.609344, 6);
  });

  test("each tier is joined to the next, in any order of the lists, or by a column of kinds", async () => {
    const routes = ["D>A 30", "D>B 100", "P>D 200"];
    const read = await loadSheets({ Customers: LINE.Customers, DCs: LINE.DCs, Plants: LINE.Plants });
    expect(brief(read)).toEqual({ routes, places: ["A demand 10", "B demand 20", "D throughput 80", "P supply 100"] });
    const Places = "Name|Type|x|y|Quantity; A|Store|230|0|10; D|Depot|200|0; P|Factory|0|0|100; B|Store|300|0|20";
    expect(brief(await loadSheets({ Places })).routes).toEqual(routes);
  });

  test("coordinates may stand in a list of their own, which may have other places too", async () => {
    const Locations = "Location|x|y; A|3|4; P|0|0; Elsewhere|9|9";
    const read = await loadSheets({ Locations, Plants: "Plant|Capacity; P|9", Customers: "Customer|Demand; A|5" });
    expect(brief(read).routes).toEqual(["P>A 5"]);
  });

  test("a plant and a customer of one name are two places, and a least distance is charged between them", async () => {
    const read = await loadSheets({
      Plants: "Plant|x|y|Capacity; Ayr|0|0|9; Bath|0|80|9",
      Customers: "Customer|x|y|Demand; Ayr|0|10|5",
      Parameters: "rate|min_distance; 3|50",
    });
    expect(read.network.routes.map(({ cost }) => cost).sort()).toEqual([150, 210]);
    expect(Array.from(read.positions!.y)).toEqual([0, 80, 10]);
  });

  test("a rate card prices a trip by its leg, and by the band that starts at the distance", async () => {
    const Rates = `${CARD}|Min charge; Plant to DC|0||95|1|33; DC → customer|100||150|1.5|20; DC → customer|0|100|20|2|20|90`;
    const read = await loadSheets({ ...LINE, Rates });
    expect(read.chain!.routes).toEqual([
      { from: "P", to: "D", cost: 0, tripCost: 295, tripSize: 33 },
      { from: "D", to: "A", cost: 0, tripCost: 90, tripSize: 20 },
      { from: "D", to: "B", cost: 0, tripCost: 300, tripSize: 20 },
    ]);
    expect(read.notices).toEqual([]);
  });

  test("legs may skip a tier, and carriers are parallel lanes", async () => {
    const Rates =
      "Carrier|Leg|Rate per unit per km; Red|Inbound|1; Red|Outbound|2; Blue|Outbound|3; Red|Plants - Customers|4";
    expect(brief(await loadSheets({ ...LINE, Rates })).routes).toEqual([
      ...["D>A 60", "D>A 90", "D>B 200", "D>B 300"],
      ...["P>A 920", "P>B 1200", "P>D 200"],
    ]);
  });

  test("bands may give only their ends", async () => {
    const Rates = "Up to km|Cost per pallet; 100|4; 50|3; 500|9";
    expect(brief(await loadSheets({ ...LINE, Rates })).routes).toEqual(["D>A 3", "D>B 9", "P>D 9"]);
  });

  test("a warehouse that no lane reaches does not become a source", async () => {
    const DCs = "DC|x|y|Capacity; D|200|0|80; E|260|0|80";
    const read = await loadSheets({ ...LINE, DCs, Rates: "Up to km|Cost per pallet; 250|4" });
    expect(brief(read).places).toContain("E throughput 80");
    expect(messagesOf(read)).toEqual(["Rates!A2 has no band for 1 lane, so it is closed."]);
  });

  test.each([
    ["Leg|EUR per truck; Inbound|9; Outbound|9", /no truck's size is given/],
    ["Leg|Cost per pallet; DC to customer|9", /^Plants!A2 names "P", from which no leg/],
    ["Leg|Cost per pallet|Min charge; Inbound|9|50; Outbound|9|50", /was charged on each unit/],
  ])("an incomplete card is a question: %s", async (Rates, message) => {
    const { notices } = await loadSheets({ ...LINE, Rates });
    expect(notices).toContainEqual(expect.objectContaining({ asks: true, message: expect.stringMatching(message) }));
  });
});

describe("bad input names the cell and the remedy", () => {
  const withDover = (cells: string) => ({ Plants, Customers: Customers.replace("51.13|1.31", cells) });

  test.each([
    ["151.13|1.31", /^Customers!B4 .*look swapped. Swap them/],
    ["1.31 E|51.13 N", /^Customers!B4 .*look swapped/],
    ["51.13|1310", /^Customers!C4 .*longitude of 1310. It may have lost its decimal mark. Enter one from -180 to 180/],
    ["0|0", /^Customers!B4 puts "Dover" at 0, 0.*Enter its coordinates/],
    ["51.13|", /^Customers!C4 is blank. Enter the longitude of "Dover"/],
    ["#N/A|1.31", /^Customers!B4 holds "#N\/A". Enter the latitude/],
  ])("%s", async (cells, message) =>
    expect(await faultsOf(withDover(cells))).toEqual([expect.stringMatching(message)]),
  );

  test.each([
    ["1.31|51.13", /swapped/],
    ["-51.13|1.31", /other sign on its latitude/],
  ])("%s is possible, and so a question", async (cells, message) => {
    const { notices } = await loadSheets(withDover(cells));
    expect(notices).toEqual([expect.objectContaining({ asks: true, message: expect.stringMatching(message) })]);
    expect(notices[0].message).toMatch(/^Customers!B4 puts "Dover"/);
  });

  test("a place that is only far away is not queried", async () =>
    expect((await loadSheets(withDover("40.7|-74"))).notices).toEqual([]));

  test("swapped columns are one fault", async () => {
    const swapped = "Customer|Latitude|Longitude|Demand; A|-118|34|1; B|-122|37|1; C|-74|41|1";
    expect(await faultsOf({ Plants, Customers: swapped })).toEqual([
      expect.stringMatching(/^Customers!B2:B4 .*Swap the headings/),
    ]);
  });

  test("a place that no list locates", async () =>
    expect(await faultsOf({ Plants, Customers, More: "Customer|Demand; Hull|5" })).toEqual([
      expect.stringMatching(/^More!A2 names "Hull", which has no coordinates/),
    ]));

  test.each([
    ["101", /^Rates!B3 leaves a gap after the band that ends at 100 in Rates!C2. Start it at 100/],
    ["90", /^Rates!B3 overlaps the band that ends at 100/],
    ["0", /^Rates!B3 prices the same leg and distances/],
    ["far", /^Rates!B3 holds "far"/],
  ])("a band from %s", async (start, message) => {
    const [first] = await faultsOf({ ...LINE, Rates: `${CARD}; all|0|100|1|1|1; all|${start}|900|1|1|1` });
    expect(first).toMatch(message);
  });

  test("a leg that names no tier", async () =>
    expect(await faultsOf({ ...LINE, Rates: "Leg|Cost per pallet; Quay to Moon|1" })).toEqual([
      expect.stringMatching(/^Rates!A2 names the leg "Quay to Moon"/),
    ]));

  test("a customer out of reach is a fault, unless it may go short", async () => {
    expect(await faultsOf(LINE, { maxDistance: 110, roadFactor: 1.2 })).toEqual([
      'Customers!A3 names "B", which is out of reach: the nearest site, "D", is 120 away. Raise the longest distance from 110, check its coordinates, or give it a shortage cost.',
    ]);
    const short = "Customer|x|y|Demand|Shortage cost; A|230|0|10|999; B|300|0|20|999";
    const read = await loadSheets({ ...LINE, Customers: short }, { maxDistance: 50, rate: 1 });
    expect(messagesOf(read)).toEqual(['Customers!A3 names "B", which is out of reach, so its demand goes unmet.']);
  });
});

describe("beside given routes", () => {
  const Routes = "From|To|Cost; Leeds|York|4; Luton|Bath|5; Luton|Dover|6";

  test("coordinates only place them on the map, and a bad one stops nothing", async () => {
    const read = await loadSheets({ Routes, Plants, Customers: Customers.replace("51.13|1.31", "0|0") });
    expect(brief(read).routes).toEqual(["Leeds>York 4", "Luton>Bath 5", "Luton>Dover 6"]);
    expect(read.lanes).toBeUndefined();
    expect(read.positions!.x[read.network.places.findIndex(({ name }) => name === "Dover")]).toBeNaN();
    expect(read.notices).toEqual([expect.not.objectContaining({ asks: true })]);
    expect(read.notices[0].message).toMatch(/at 0, 0.*This affects only the map/);
  });
});
