/** Lanes from coordinates against the same lanes as a list, by the built command, and the map of their plan. */

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { distancesBetween } from "../src/core/geometry";
import { backdropOf } from "../src/report/map/backdrop";
import { fitting, planOf } from "../src/report/map/drawing";
import { marksIn, totalsOf } from "../src/report/map/marks";
import { planMap } from "../src/report/map/plan-map";
import { LIGHT } from "../src/report/map/symbols";
import { zoomed } from "../src/taskpane/home/map/viewport";
import { seeded } from "../test/support/random";
import { COMMAND, FOLDER, runNode } from "./files";
import { figure, printHead, printRow, ratio } from "./measure";

const SITES = 50;
const CUSTOMERS = 20_000;
const RATE = 0.12;
const RUNS = 3;
const PANE_PIXELS = 300;

/** Sites and then customers, spread over central Europe. The sites have a quarter more than the customers need. */
function company() {
  const { between } = seeded(1);
  const places = Array.from({ length: SITES + CUSTOMERS }, (_, at) => ({
    name: at < SITES ? `S${at + 1}` : `C${at - SITES + 1}`,
    y: between(45_0000, 53_0000) / 1e4,
    x: between(1_0000, 22_0000) / 1e4,
    amount: at < SITES ? (1.25 * 50 * CUSTOMERS) / SITES : between(1, 99),
  }));
  const positions = { surface: "sphere", x: places.map(({ x }) => x), y: places.map(({ y }) => y) } as const;
  return { places, positions, distance: distancesBetween(positions) };
}

type Company = ReturnType<typeof company>;

/** Gives the arguments that solve it from coordinates, and from a list of lanes. */
function writeFiles({ places, distance }: Company): string[][] {
  mkdirSync(FOLDER, { recursive: true });
  const file = (name: string, lines: readonly string[]): string => {
    writeFileSync(join(FOLDER, name), `${lines.join("\n")}\n`);
    return join(FOLDER, name);
  };
  const sites = places.slice(0, SITES);
  const customers = places.slice(SITES);
  const located = ({ name, y, x, amount }: (typeof places)[number]): string => `${name},${y},${x},${amount}`;
  const lanes = sites.flatMap((site, from) =>
    customers.map((customer, to) => `${site.name},${customer.name},${RATE * distance(from, SITES + to)}`),
  );
  const beside = (list: typeof places, row: number): string => `,,${list[row]?.name ?? ""},${list[row]?.amount ?? ""}`;
  const rows = lanes.map((lane, row) => (row < CUSTOMERS ? lane + beside(sites, row) + beside(customers, row) : lane));
  return [
    [
      file("Sites.csv", ["Site,Latitude,Longitude,Capacity", ...sites.map(located)]),
      file("Customers.csv", ["Customer,Latitude,Longitude,Demand", ...customers.map(located)]),
      "--rate",
      String(RATE),
    ],
    [file("lanes.csv", ["From,To,Cost,,Site,Supply,,Customer,Demand", ...rows])],
  ];
}

/** The processor time to draw one view, with each customer served by its nearest site. */
async function mapViews({ places, positions, distance }: Company): Promise<void> {
  const sites = [...Array(SITES).keys()];
  const shipments = places.slice(SITES).map(({ amount }, at) => {
    const to = SITES + at;
    const from = sites.reduce((best, site) => (distance(site, to) < distance(best, to) ? site : best));
    return { from, to, quantity: amount };
  });
  const roles = places.map(({ name }, at) => ({ name, role: at < SITES ? "site" : "customer" }) as const);
  const map = planMap(await backdropOf(positions), { places: roles, shipments, unmet: [] });
  const totals = totalsOf(map);
  const whole = fitting(map, PANE_PIXELS);
  printHead("The pane's map of them", ["Zoom", "Marks", "Lines", "Milliseconds a view"]);
  for (const zoom of [1, 4, 32]) {
    const view = zoomed(whole, whole, zoom);
    const runs = Array.from({ length: 5 }, () => {
      const start = process.cpuUsage();
      const marks = marksIn(map, totals, view);
      planOf({ map, view, theme: LIGHT, ...marks });
      return { ...marks, milliseconds: process.cpuUsage(start).user / 1000 };
    });
    const [{ marks, lines, milliseconds }] = runs.sort((a, b) => a.milliseconds - b.milliseconds);
    printRow([`${zoom}x`, figure(marks.length), figure(lines.length), figure(milliseconds)]);
  }
}

export async function lanes(): Promise<void> {
  const problem = company();
  const inputs = writeFiles(problem);
  const runs = Array.from({ length: RUNS }, () =>
    inputs.map((input) => runNode([COMMAND, "solve", ...input, "--method", "optimal", "--json"])),
  );
  const [made, listed] = inputs.map(
    (_, at) => runs.map((run) => run[at]).sort((a, b) => a.milliseconds - b.milliseconds)[0],
  );
  for (const { status, err } of [made, listed]) assert.equal(status, 0, err);
  const [ours, theirs] = [made, listed].map(({ out }) => JSON.parse(out).total as number);
  assert.ok(Math.abs(ours / theirs - 1) < 1e-9, `The optima are ${ours} and ${theirs}.`);
  printHead("50 sites and 20,000 customers: the targets are 0.5x and 1 GB", [
    "Lanes",
    "Milliseconds",
    "Ratio",
    "Peak MB",
  ]);
  for (const [name, { milliseconds, bytes }] of Object.entries({ "From coordinates": made, "As a CSV list": listed }))
    printRow([
      name,
      figure(milliseconds),
      ratio(milliseconds / listed.milliseconds),
      figure(Math.round(bytes / 2 ** 20)),
    ]);
  await mapViews(problem);
}
