import AdmZip from "adm-zip";
import { readXlsx } from "hucre/xlsx";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import { box } from "../../src/report/sheet/builder";
import { EMPTY_SHEET, type Sheet } from "../../src/report/sheet/sheet";

const EMPTY = { ...EMPTY_SHEET, name: "Plan" };

async function written(sheet: Partial<Sheet>) {
  return (await readXlsx(await xlsxBytes([{ ...EMPTY, ...sheet }]), { readStyles: true })).sheets[0];
}

test("text stays the same text", async () => {
  const labels = ["=1+1", "+A", "@x", "007", "1-2", "<b>", "#N/A", "TRUE", "_x0041_", " a\nb ", "\x07\uffff", "'a"];
  const sheet = await written({ blocks: [{ row: 0, column: 0, cells: [labels] }] });
  expect(sheet.rows).toEqual([labels]);
  expect([...(sheet.cells?.values() ?? [])].filter(({ type }) => type === "error" || type === "formula")).toEqual([]);
});

test("formulas keep their results", async () => {
  const sheet = await written({ blocks: [{ row: 1, column: 1, cells: [[2, { formula: "=B2*2", value: 4 }]] }] });
  expect(sheet.cells?.get("1,2")).toMatchObject({ formula: "B2*2", value: 4 });
});

test("later styles override earlier ones property by property, and lines follow the box's edges", async () => {
  const { cells } = await written({
    styles: [
      { box: box(0, 0, 3), style: { bold: true, fill: "#111111", lineAbove: "#222222", lineBelow: "#333333" } },
      { box: box(1, 0), style: { fill: "#444444", bold: undefined, numberFormat: "0.0", wrap: true } },
    ],
  });
  const [top, middle, bottom] = [0, 1, 2].map((row) => cells!.get(`${row},0`)!.style!);
  expect(middle).toMatchObject({ font: { bold: true }, fill: { fgColor: { rgb: "444444" } }, numFmt: "0.0" });
  expect(middle.alignment).toEqual({ vertical: "top", wrapText: true });
  expect([top.border, middle.border, bottom.border]).toEqual([
    { top: { style: "thin", color: { rgb: "222222" } } },
    undefined,
    { bottom: { style: "thin", color: { rgb: "333333" } } },
  ]);
});

test("in a huge styled box only the filled cells are written", async () => {
  const { cells } = await written({
    blocks: [{ row: 2, column: 3, cells: [[5]] }],
    styles: [{ box: box(0, 0, 3000, 3000), style: { numberFormat: "0.0" } }],
  });
  expect([...cells!].map(([key, { style }]) => [key, style?.numFmt])).toEqual([["2,3", "0.0"]]);
});

test("sizes, merges, highlights and the page are set", async () => {
  const sheet = await written({
    blocks: [{ row: 0, column: 0, cells: [["Title"]] }],
    merges: [box(0, 0, 1, 3)],
    widths: [{ column: 1, columns: 2, width: 60 }],
    heights: [{ row: 0, height: 31 }],
    print: { landscape: true, scale: 0.8, titleColumn: false, breaks: [], areas: [] },
    highlights: [{ box: box(1, 1, 2, 2), fill: "#CDEBD8", color: "#000000" }],
  });
  expect(sheet).toMatchObject({
    merges: [{ startRow: 0, startCol: 0, endRow: 0, endCol: 2 }],
    columns: [{}, { width: 60 }, { width: 60 }],
    conditionalRules: [{ range: "B2:C3", formula: "AND(ISNUMBER(B2),B2>0)" }],
    view: { showGridLines: false },
    pageSetup: { orientation: "landscape", scale: 80 },
  });
  expect(sheet.rowDefs?.get(0)).toEqual({ height: 31 });
});

test("a chart points at its own sheet, under the name that the sheet really got", async () => {
  const [categories, values, position] = [box(1, 0, 3), box(1, 1, 3), box(5, 0, 10, 6)];
  const chart = { title: "Totals", categories, values, position, numberFormat: "0", color: "#2E8B5F" };
  const zip = new AdmZip(Buffer.from(await xlsxBytes([EMPTY, { ...EMPTY, charts: [chart] }])));
  const xml = zip.readAsText("xl/charts/chart1.xml");
  expect(xml.match(/(?<=<c:f>)[^<]+/g)).toEqual(["'Plan 2'!$A$2:$A$4", "'Plan 2'!$B$2:$B$4"]);
  expect(xml).toContain('<c:barDir val="bar"/>');
});

test("a line chart has a marker at each point", async () => {
  const [categories, values, position] = [box(1, 0, 3), box(1, 1, 3), box(5, 0, 10, 6)];
  const chart = { kind: "line", title: "Totals", categories, values, position, numberFormat: "0", color: "#2E8B5F" };
  const xml = new AdmZip(Buffer.from(await xlsxBytes([{ ...EMPTY, charts: [chart] }]))).readAsText(
    "xl/charts/chart1.xml",
  );
  expect(xml).toContain("<c:lineChart>");
  expect(xml).toContain('<c:symbol val="circle"/>');
});
