/** How sheets are cut into pages, by each of the three writers, and as LibreOffice prints them. */
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import AdmZip from "adm-zip";
import { workbookBytes } from "../../demo/files/write";
import { solve } from "../../src";
import { boxName } from "../../src/cells/sheet/area";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import { writeSheets } from "../../src/excel/write/write";
import { writeResults } from "../../src/excel/write/write-results";
import { SheetBuilder } from "../../src/report/sheet/builder";
import type { Sheet } from "../../src/report/sheet/sheet";
import { perform } from "../../src/worker/perform";
import { scratch } from "../cli/support";
import { openExcel } from "../excel/open";
import { FREIGHT, freightTable } from "../support/freight";
import { seeded } from "../support/random";
import { example } from "../support/tables";

/** A sheet of tables, each given as its rows and columns, and the rows that each takes with its heading. */
function sheetWith(...sizes: [number, number][]) {
  const layout = new SheetBuilder("Lists");
  layout.title("Lists", "Of numbers.");
  const tables = sizes.map(([rows, columns]) => {
    layout.heading("List");
    const titles = Array.from({ length: columns }, (_, at) => ({ title: `C${at}` }));
    const body = layout.table(titles, Array(rows).fill(Array(columns).fill(1)));
    return { top: body.row - 2, end: body.row + rows };
  });
  return { sheet: layout.finish(), tables };
}

test("a table that fits on a page is never split, and no page is longer than the paper", () => {
  const { between } = seeded(7);
  for (let trial = 0; trial < 40; trial++) {
    const sizes = Array.from({ length: between(4, 9) }, (): [number, number] => [between(1, 90), between(2, 18)]);
    const { sheet, tables } = sheetWith(...sizes);
    const { breaks, scale, landscape, areas } = sheet.print!;
    const pageRows = ((landscape ? 595 : 792) - 86) / scale / 15;
    for (const { top, end } of tables.filter(({ top, end }) => end - top < 0.9 * pageRows)) {
      expect(breaks.filter((row) => row > top && row < end)).toEqual([]);
    }
    const tops = [0, ...breaks, tables.at(-1)!.end];
    expect(Math.max(...tops.slice(1).map((row, at) => row - tops[at]))).toBeLessThanOrEqual(pageRows + 1);
    expect([areas, scale >= 0.55]).toEqual([[], true]);
  }
});

test("the repeated row is never another table's headings", () => {
  const { sheet, tables } = sheetWith([200, 3], [4, 3]);
  expect(sheet.print!.titleRow).toBe(tables[0].top + 1);
  const two = sheetWith([300, 3], [120, 4]);
  expect(two.sheet.print!.titleRow).toBe(two.tables[1].top + 1);
});

test("text that runs on past the last column counts towards the width", () => {
  const layout = new SheetBuilder("Facts");
  layout.facts([{ label: "Costs", content: "A long name of a sheet ".repeat(6) }]);
  expect(layout.finish().print!.scale).toBeLessThan(0.9);
});

const WIDE = sheetWith([5, 40], [150, 3]).sheet;

test("Excel, the command's file and the preview's file get the same page setup", async () => {
  const { scale, breaks, areas, titleRow } = WIDE.print!;
  expect(areas.map(({ columns }) => columns)).toEqual([9, 40, 3]);
  const excel = await openExcel({ locale: "de-DE" });
  await writeSheets([WIDE]);
  const { page } = excel.sheet("Lists");
  const titleRows = `$${titleRow! + 1}:$${titleRow! + 1}`;
  expect(page).toMatchObject({ scale: Math.round(100 * scale), breaks, areas, titleRows, titleColumns: "$A:$A" });

  const sheets = [
    { name: "Raw", cells: [] },
    { name: "Lists", cells: [], print: WIDE.print },
  ];
  const saved = await workbookBytes({
    name: "",
    sheets,
    active: "Lists",
    names: [],
    tables: [],
    dropped: [],
    notices: [],
  });
  const files = [
    [await xlsxBytes([WIDE]), 1],
    [saved, 2],
  ] as const;
  for (const [bytes, index] of files) {
    const file = new AdmZip(Buffer.from(bytes));
    const xml = file.readAsText(`xl/worksheets/sheet${index}.xml`);
    expect([...xml.matchAll(/<brk id="(\d+)"/g)].map(([, id]) => Number(id))).toEqual(breaks);
    expect(xml).toMatch(new RegExp(`<pageSetup orientation="landscape" scale="${page.scale}"`));
    const names = file.readAsText("xl/workbook.xml");
    expect(names.replace(/\$|Lists!/g, "")).toContain(`>${areas.map(boxName).join(",")}<`);
    expect(names).toContain(titleRows);
    expect(names).toContain(`activeTab="${index - 1}"`);
  }
});

test("an update in place leaves nothing of the earlier page setup in force", async () => {
  const excel = await openExcel();
  const { records } = await writeResults([WIDE], { source: "", records: [], updateInPlace: false });
  const { sheet, tables } = sheetWith([3, 3]);
  await writeResults([sheet], { source: "", records, updateInPlace: true });
  const { breaks, areas, titleRows, scale } = excel.sheet("Lists").page;
  expect([breaks, areas!.map(({ rows }) => rows), scale]).toEqual([[], [tables[0].end], 100]);
  expect(parseInt(titleRows!.slice(1))).toBeGreaterThan(tables[0].end);
});

const path = scratch();
const PROFILE = `-env:UserInstallation=${pathToFileURL(path("profile"))}`;
// A column's width is counted in digits of Calibri. Without that font or Carlito, which has its sizes, every column is wider.
const hasFont = /Calibri|Carlito/.test(spawnSync("fc-match", ["Calibri"], { encoding: "utf8" }).stdout ?? "");
const canPrint =
  hasFont && spawnSync("pdftotext", ["-v"]).status === 0 && spawnSync("soffice", [PROFILE, "--version"]).status === 0;

(canPrint ? test : test.skip)("in LibreOffice, tableaus are whole, and each shipment is beside its names", async () => {
  const book = memoryWorkbook([
    { name: "T", rows: example(2) },
    { name: "F", rows: FREIGHT },
  ]);
  const table = (sheet, costs, supply, demand) => ({ fields: { costs, supply, demand }, sheet, options: {} });
  const sheetsOf = async (task, input): Promise<Sheet[]> =>
    ((await perform(task, input, { book, report() {} })) as { value }).value.sheets;
  const steps = await sheetsOf("stepsOnSheet", {
    table: table("T", "B2:E5", "F2:F5", "B6:E6"),
    method: "ldvam",
    modi: true,
  });
  const plan = await sheetsOf("solve", { table: table("F", "B2:Z9", "AA2:AA9", "B10:Z10"), method: "optimal" });
  writeFileSync(path("sheets.xlsx"), await xlsxBytes([...steps, ...plan]));
  execFileSync("soffice", [PROFILE, "--headless", "--convert-to", "pdf", "--outdir", path(""), path("sheets.xlsx")], {
    stdio: "ignore",
    timeout: 100_000,
  });
  const pages = execFileSync("pdftotext", ["-layout", path("sheets.pdf"), "-"], { encoding: "utf8" }).split("\f");
  const count = (page: string, pattern: RegExp) => page.match(pattern)?.length ?? 0;

  const stepPages = pages.filter((page) => page.includes("LD-VAM steps, page"));
  expect(stepPages.length).toBeLessThanOrEqual(4);
  const tops = stepPages.map((page) => count(page, /D1 +D2 +D3 +D4 +Supply/g));
  expect(stepPages.map((page) => count(page, /^\s*Demand +\d/gm))).toEqual(tops);
  expect([tops.includes(0), tops.reduce((a, b) => a + b)]).toEqual([false, 10]);

  const planPages = pages.filter((page) => page.includes("Optimal plan, page"));
  expect(planPages.length).toBeLessThanOrEqual(7);
  expect(planPages.filter((page) => count(page, /\d+/g) < 6)).toEqual([]);
  const { shipments } = solve((await freightTable()).problem, { method: "optimal" });
  expect(count(planPages.join(""), /plant +\p{L}[^\d\n]+[\d,]+ +[\d.]+ +[\d,.]+$/gmu)).toBe(shipments.length);
});
