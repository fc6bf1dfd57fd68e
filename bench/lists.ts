/** The built command on a company's lists: long exports of order lines, and a workbook of many sheets. */

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeXlsx } from "hucre/xlsx";
import { seeded } from "../test/support/random";
import { BASELINES, COMMAND, FOLDER, runNode } from "./files";
import { figure, printHead, printRow, ratio } from "./measure";

type Rows = (string | number)[][];

const CUSTOMERS = Array.from({ length: 500 }, (_, at) => `C${10000 + at}`);
const PLANTS = ["P1", "P2", "P3", "P4"];
const costOf = (plant: number, customer: number): number => 1 + ((7 * plant + customer) % 11);
const cheapest = (customer: number): number => Math.min(...PLANTS.map((_, plant) => costOf(plant, customer)));

/** No capacity binds, so each line is served by its cheapest lane. */
function companyWith(lines: number): { lists: Record<string, Rows>; optimum: number } {
  const { between, pick } = seeded(lines);
  const strays = Array.from({ length: 15 }, (_, at) => `Field ${String.fromCharCode(65 + at)}`);
  const orders: Rows = [["Order no", "Line", "Date", "Customer", "Quantity", ...strays]];
  let optimum = 0;
  for (let line = 0; line < lines; line++) {
    const customer = between(0, CUSTOMERS.length - 1);
    const quantity = between(1, 30);
    optimum += quantity * cheapest(customer);
    const others = strays.map((_, at) => (at % 2 ? between(1, 9999) / 100 : pick(["North", "South", "East", "West"])));
    orders.push([
      4500000 + (line >> 2),
      (line % 4) + 1,
      `2027-01-${between(10, 28)}`,
      CUSTOMERS[customer],
      quantity,
      ...others,
    ]);
  }
  const lanes = PLANTS.flatMap((plant, from) => CUSTOMERS.map((customer, to) => [plant, customer, costOf(from, to)]));
  const plants = PLANTS.map((plant) => [plant, 30 * lines]);
  return {
    lists: {
      Orders: orders,
      Plants: [["Plant", "Capacity"], ...plants],
      Lanes: [["Plant", "Customer", "Cost"], ...lanes],
    },
    optimum,
  };
}

function measure(name: string, input: string, bareInput: string, optimum: number): void {
  const [bare, ours] = [
    [BASELINES, bareInput],
    [COMMAND, "solve", input, "--json"],
  ].map((args) => [runNode(args), runNode(args)].sort((a, b) => a.milliseconds - b.milliseconds)[0]);
  assert.equal(ours.status, 0, ours.err);
  assert.equal(JSON.parse(ours.out).total, optimum, name);
  printRow([
    name,
    figure(bare.milliseconds),
    figure(ours.milliseconds),
    ratio(ours.milliseconds / bare.milliseconds),
    figure(Math.round(ours.bytes / 1e6)),
  ]);
}

export async function lists(): Promise<void> {
  printHead("A company's lists, in milliseconds: the targets for 400,000 lines are 3x and 1,000 MB", [
    "Work",
    "Bare read",
    "`ldvam`",
    "Ratio",
    "Peak MB",
  ]);
  for (const lines of [40_000, 400_000]) {
    const folder = join(FOLDER, `orders-${lines}`);
    const company = companyWith(lines);
    mkdirSync(folder, { recursive: true });
    for (const [name, rows] of Object.entries(company.lists))
      writeFileSync(join(folder, `${name}.csv`), rows.map((row) => `${row.join(",")}\n`).join(""));
    measure(`${figure(lines)} order lines of 20 columns`, folder, join(folder, "Orders.csv"), company.optimum);
  }
  const company = companyWith(2000);
  const others = Array.from({ length: 197 }, (_, sheet) => ({
    name: `Ledger ${sheet}`,
    rows: [
      ["Account", "Debit", "Credit"],
      ...Array.from({ length: 50 }, (_, row) => [`A${sheet}-${row}`, row + 0.5, sheet + 0.25]),
    ],
  }));
  const path = join(FOLDER, "200-sheets.xlsx");
  writeFileSync(
    path,
    await writeXlsx({ sheets: [...others, ...Object.entries(company.lists).map(([name, rows]) => ({ name, rows }))] }),
  );
  measure("Three lists among 200 sheets", path, path, company.optimum);
}
