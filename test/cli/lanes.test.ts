/** Lanes from coordinates, and the map, by the command. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { openFile } from "../../src/cli/files/open";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import { mapExample } from "../../src/report/examples/map";
import { greatCircle } from "../input/lanes/support";
import { ldvam, ldvamJson } from "./command";
import { scratch, valuesOf } from "./support";

const path = scratch();
const example = path("example.xlsx");

function file(name: string, ...lines: string[]) {
  writeFileSync(path(name), lines.join("\n"));
  return path(name);
}

const plants = file(
  "Plants.csv",
  "Plant;Latitude;Longitude;Capacity",
  "<Leeds> & Co;53,8;-1,55;50",
  "Luton;51,88;-0,42;50",
);
const customers = file(
  "Customers.csv",
  "Customer;Latitude;Longitude;Demand",
  "York;53,96;-1,08;30",
  "Dover;51,13;1,31;20",
);
const UNIT_KM = 30 * greatCircle([53.8, -1.55], [53.96, -1.08]) + 20 * greatCircle([51.88, -0.42], [51.13, 1.31]);

beforeAll(async () => writeFileSync(example, await xlsxBytes([mapExample().sheet])));

test("the flags price the lanes, and each assumption is printed with the plan", async () => {
  const flags = ["--rate", "0.5", "--road-factor", "1.2", "--max-distance", "200"];
  expect((await ldvamJson("solve", plants, customers, ...flags)).total).toBeCloseTo(0.6 * UNIT_KM, 5);
  const { out, err } = await ldvam("solve", plants, customers, ...flags);
  expect(out).toMatch(/2 lanes.*\n.*in km\n.*Road factor +1.2\n.*0.5 for each unit and km\n.*200 km to a customer/);
  expect(err).toBe("");
  const refused = await ldvam("solve", plants, customers, "--max-distance", "100");
  expect(refused.err).toMatch(/Customers!A3 names "Dover", which is out of reach/);
  expect((await ldvam("solve", plants, customers, "--road-factor", "0")).err).toMatch(/Give a number above 0/);
});

test.each(["x,y", "Lat,Long"])("lists with %s on one sheet are never a table whose costs those are", async (axes) => {
  const lists = [
    `Plant,${axes},Capacity`,
    "P,1,1,50",
    "Q,10,1,50",
    "",
    `Customer,${axes},Demand`,
    "A,4,5,10",
    "B,10,6,20",
  ];
  expect((await ldvam("solve", file("one.csv", ...lists))).out).toMatch(/4 lanes, from 2 plants to 2 customers/);
});

test("--map keeps names as text, and --out has the picture and the assumptions", async () => {
  const { code } = await ldvam("solve", plants, customers, "--map", path("plan.svg"), "--out", path("plan.xlsx"));
  expect(code).toBe(0);
  expect(readFileSync(path("plan.svg"), "utf8")).toMatch(/<text [^>]*>&(lt|#60);Leeds&(gt|#62); &(amp|#38); Co</);
  const parts = unzipSync(readFileSync(path("plan.xlsx")));
  const [png] = Object.entries(parts).flatMap(([name, bytes]) => (name.endsWith(".png") ? [bytes] : []));
  expect(Buffer.from(png).subarray(1, 4).toString()).toBe("PNG");
  const rows = await valuesOf((await openFile(path("plan.xlsx"))).book);
  expect(rows.find(([label]) => label === "Road factor")![1]).toBe("1, as none is given");
});

test("the example's lanes are read back to the same total, and its map is the one in the manual", async () => {
  const made = await ldvamJson("solve", example, "--lanes", path("lanes.xlsx"), "--map", path("example.svg"));
  const read = await ldvam("solve", example, path("lanes.xlsx"));
  expect(read.out).not.toMatch(/made from coordinates/);
  expect((await ldvamJson("solve", example, path("lanes.xlsx"))).total).toBeCloseTo(made.total, 5);
  const namesIn = (svg: string) =>
    [...readFileSync(svg, "utf8").matchAll(/>([^<>]+)<\/text>/g)].map(([, text]) => text);
  expect(namesIn(join(__dirname, "../../docs/map.svg"))).toEqual(namesIn(path("example.svg")));
});
