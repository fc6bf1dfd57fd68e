/** What every sheet gets from the builder: columns that fit, names that stay in view, and pages that print. */
import { writeSheets } from "../../src/excel/write/write";
import { PlanChecks } from "../../src/report/plan/plan-checks";
import type { Sheet } from "../../src/report/sheet/sheet";
import { SheetBuilder } from "../../src/report/sheet/builder";
import { lineCount } from "../../src/report/sheet/text-width";
import { CachedProblem } from "../../src/tasks/formulas/cached-problem";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import AdmZip from "adm-zip";
import { openExcel } from "../excel/open";
import { freightTable } from "../support/freight";
import { calculated, planSheets } from "./support";

const widthsOf = ({ widths }: Sheet) => widths.flatMap(({ columns, width }) => Array<number>(columns).fill(width));
const heightOf = ({ heights }: Sheet, at: number) => heights.find(({ row }) => row === at)?.height ?? 15;

async function freightSheet() {
  const table = await freightTable();
  return planSheets(table, new CachedProblem(table).outcome("optimal"))[0];
}

test("the plants' names and eight customers fit in the 1,000 pixels beside the pane", async () => {
  const pixels = widthsOf(await freightSheet()).map((width) => 7 * width + 5);
  expect(pixels.slice(0, 9).reduce((a, b) => a + b)).toBeLessThan(1000);
});

test("the names are frozen and repeated in print, in Excel and in a file", async () => {
  const sheet = await freightSheet();
  const excel = await openExcel();
  const [name] = await writeSheets([sheet]);
  expect(excel.sheet(name).frozen).toEqual({ rows: 0, columns: 1 });
  expect(excel.sheet(name).page).toMatchObject({ orientation: "Landscape", titleColumns: "$A:$A" });

  const file = new AdmZip(Buffer.from(await xlsxBytes([sheet])));
  expect(file.readAsText("xl/worksheets/sheet1.xml")).toMatch(/<pane [^>]*xSplit="1"[^>]*state="frozen"/);
  expect(file.readAsText("xl/workbook.xml")).toMatch(/Print_Titles[^>]*>(?:'|&apos;)Optimal plan(?:'|&apos;)!\$A:\$A/);
});

test("an Excel that cannot set up a page still keeps and shows the sheet", async () => {
  const excel = await openExcel();
  excel.set({ pageSetupFails: true });
  expect(await writeSheets([await freightSheet()])).toEqual([excel.activeSheet()]);
});

test("a long list keeps its headings in view and on each page, and a long name gets the lines that it needs", () => {
  const layout = new SheetBuilder("List");
  const long = "A depot with a name that goes on ".repeat(6);
  layout.title("List", "Of places.");
  const body = layout.table([{ title: "Place" }], [[long], ...Array.from({ length: 90 }, () => ["Hull"])]);
  const sheet = layout.finish();
  expect([sheet.frozen?.rows, sheet.print?.titleRow]).toEqual([body.row, body.row - 1]);
  expect(heightOf(sheet, body.row) / 15).toBeGreaterThanOrEqual(Math.ceil(long.length / widthsOf(sheet)[0]));
  expect(sheet.styles).toContainEqual({ box: { ...body, rows: 1 }, style: { wrap: true } });
});

test.each([6, 14])("each of %i headings has the lines that it needs in a font a tenth wider", (count) => {
  for (const title of ["One more unit", "Demand", "Wolverhampton", "Copenhagen wholesale depot", "MODI pivots"]) {
    const layout = new SheetBuilder("List");
    layout.table(Array(count).fill({ title }), []);
    const sheet = layout.finish();
    expect(Math.floor(heightOf(sheet, 0) / 15)).toBeGreaterThanOrEqual(
      lineCount(title, (widthsOf(sheet)[1] - 1.2) / 1.1),
    );
  }
});

test.each([
  ["one two", 20, 1],
  ["one two", 4, 2],
  ["cross-dock", 7, 2],
  ["a\nb", 20, 2],
  ["0000000000", 4, 3],
])("%j wraps at %i to %i lines", (text, width, lines) => expect(lineCount(text, width)).toBe(lines));

test("a user's text in a claim stays text, within Excel's limit for one literal", () => {
  const text = '"&SUM(1)&" =x '.repeat(60);
  const [layout, checks] = [new SheetBuilder("Claims"), new PlanChecks()];
  const claim = checks.claim(text, "Edited");
  layout.paragraph(claim);
  checks.watch("1", 1);
  checks.addTo(layout);
  expect(calculated(layout.finish()).value("A1")).toBe(text);
  expect(Math.max(...claim.formula.match(/"(?:[^"]|"")*"/g)!.map(({ length }) => length))).toBeLessThan(255);
});
