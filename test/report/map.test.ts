import { geoDistance } from "d3-geo";
import { JSDOM } from "jsdom";
import { distancesBetween, EARTH_KM } from "../../src/core/geometry";
import { backdropOf } from "../../src/report/map/backdrop";
import { fitting } from "../../src/report/map/drawing";
import { marksIn, markText, totalsOf } from "../../src/report/map/marks";
import { mapPicture } from "../../src/report/map/page";
import { planMap, type Role } from "../../src/report/map/plan-map";
import { panned, pointedAt, zoomed } from "../../src/taskpane/home/map/viewport";
import { seeded } from "../support/random";

type Spot = [name: string, role: Role, latitude: number, longitude: number];

async function mapOf(spots: Spot[], shipments, { surface = "sphere", unmet = [] } = {} as never) {
  const backdrop = await backdropOf({ surface, x: spots.map((spot) => spot[3]), y: spots.map((spot) => spot[2]) });
  return planMap(backdrop, { places: spots.map(([name, role]) => ({ name, role })), shipments, unmet });
}

const svgOf = (map) =>
  new JSDOM(mapPicture(map, ["Plan", "Total"]).svg, { contentType: "image/svg+xml" }).window.document;
const textsOf = (map) => [...svgOf(map).querySelectorAll("text")].map((text) => text.textContent);

test("great circles agree with d3-geo, from a few metres to the antipodes", () => {
  const { between } = seeded(3);
  const x = Array.from({ length: 40 }, () => between(-1800, 1800) / 10).concat(10, 10.0001, -170);
  const y = Array.from({ length: 40 }, () => between(-900, 900) / 10).concat(50, 50, -50);
  const distance = distancesBetween({ surface: "sphere", x, y });
  for (const a of x.keys())
    for (const b of x.keys()) expect(distance(a, b)).toBeCloseTo(EARTH_KM * geoDistance([x[a], y[a]], [x[b], y[b]]), 3);
  expect(distancesBetween({ surface: "plane", x: [0, 3], y: [0, 4] }, "mi")(0, 1)).toBe(5);
});

test("a Pacific network is not cut at the date line", async () => {
  const spots: Spot[] = [
    ["Tokyo", "plant", 35.7, 139.7],
    ["Suva", "site", -18.1, 178.4],
    ["Apia", "customer", -13.8, -171.8],
    ["Lima", "customer", -12, -77],
  ];
  const map = await mapOf(
    spots,
    [0, 1, 1].map((from, at) => ({ from, to: at + 1, quantity: 5 })),
  );
  const across = map.points.map((point) => point![0]);
  expect(across).toEqual([...across].sort((a, b) => a - b));
  expect(Object.values(map.curves).map((path) => path.match(/M/g)!.length)).toEqual([1, 1]);
  expect(map.countries.map(({ name }) => name)).toEqual(expect.arrayContaining(["Japan", "Australia", "Peru"]));
});

test("on a map of the whole world, a flow across the date line leaves one edge for the other", async () => {
  const ring = [175, -175, -100, -30, 40, 110].map((longitude): Spot => [`At ${longitude}`, "site", 5, longitude]);
  const { curves } = await mapOf(ring, [{ from: 0, to: 1, quantity: 1 }]);
  expect(curves["0 1"].match(/M/g)).toHaveLength(2);
});

const YARD: Spot[] = [
  ["<script>&'\u0007", "plant", 0, 0],
  ["Shed", "shut", 5, 9],
  ["Door", "customer", 10, 4],
  ["Lost", "customer", NaN, NaN],
];
const TO_DOOR = [
  { from: 0, to: 2, quantity: 7, period: "May" },
  { from: 0, to: 2, quantity: 2, period: "June" },
];

test("plane coordinates get no outlines, names stay text, and the legend has what is shown", async () => {
  const map = await mapOf(YARD, TO_DOOR, {
    surface: "plane",
    unmet: [{ place: 2, quantity: 1, period: "June" }],
  } as never);
  expect([map.countries, map.sea, svgOf(map).querySelector("script")]).toEqual([[], undefined, null]);
  expect(map.points[2]![1]).toBeLessThan(map.points[0]![1]);
  expect(textsOf(map)).toEqual(
    expect.arrayContaining([
      "<script>&' ",
      "Shut site",
      "Unmet demand",
      "Flow of 5",
      "Not shown, for want of coordinates: 1 place.",
    ]),
  );
  const said = (keys) =>
    markText(map, marksIn(map, totalsOf(map, keys), fitting(map, 300)).marks[2]).replace(/served by [^,]*/, "…");
  expect([{}, { period: "May" }].map(said)).toEqual(["Door: gets 9, …, 1 short", "Door: gets 7, …"]);
});

test("a crowd is grouped without losing any quantity, and comes apart on zooming in", async () => {
  const { between } = seeded(8);
  const spots = Array.from({ length: 5020 }, (_, at): Spot => [
    `P${at}`,
    at < 20 ? "site" : "customer",
    between(0, 9999),
    between(0, 9999),
  ]);
  const distance = (a: Spot, b: Spot) => Math.hypot(a[2] - b[2], a[3] - b[3]);
  const shipments = spots.slice(20).map((spot, at) => {
    const distances = spots.slice(0, 20).map((site) => distance(site, spot));
    return { from: distances.indexOf(Math.min(...distances)), to: 20 + at, quantity: 3 };
  });
  const map = await mapOf(spots, shipments, { surface: "plane" } as never);
  const [totals, whole] = [totalsOf(map), fitting(map, 300)];
  const { marks, lines } = marksIn(map, totals, whole);
  const customers = marks.filter(({ role }) => role === "customer");
  expect([marks.length < 450, marks.length - customers.length]).toEqual([true, 20]);
  expect([customers, lines].map((all) => all.reduce((sum, { quantity }) => sum + quantity, 0))).toEqual([
    15_000, 15_000,
  ]);
  const close = marksIn(map, totals, zoomed(whole, whole, 8));
  expect(new Set(close.marks.map(({ count }) => count))).toEqual(new Set([1]));
  expect(pointedAt(close, close.marks[0].at)).toBe(close.marks[0]);
  expect(panned(whole, whole, [50, -50]).shift.map(Math.abs)).toEqual([0, 0]);
});
