import { writeFileSync } from "node:fs";
import AdmZip from "adm-zip";
import { writeXlsx, type WriteOptions } from "hucre/xlsx";
import { openFile } from "../../src/cli/files/open";
import { parseArea } from "../../src/cells/sheet/area";
import { scratch, valuesOf } from "./support";

const path = scratch();
const SHEET = "xl/worksheets/sheet1.xml";
const area = (address: string) => parseArea(address, "Data")!;

function openAsItIs(bytes: Uint8Array) {
  writeFileSync(path("book.xlsx"), bytes);
  return openFile(path("book.xlsx"));
}

/** A part that nothing links to makes the workbook large enough for the fast path. */
function openLarge(bytes: Uint8Array) {
  const zip = new AdmZip(Buffer.from(bytes));
  zip.addFile("xl/media/padding.bin", Buffer.alloc(600_000));
  return openAsItIs(zip.toBuffer());
}

async function archive(options: WriteOptions = { sheets: [{ name: "Data", rows: [["shared"]] }] }) {
  return new AdmZip(Buffer.from(await writeXlsx(options)));
}

/** A workbook whose first sheet has exactly these rows, as XML. */
async function withRows(xml: string, after = "") {
  const zip = await archive();
  zip.updateFile(SHEET, Buffer.from(`<worksheet><sheetData>${xml}</sheetData>${after}</worksheet>`));
  return zip.toBuffer();
}

describe.each([
  ["a small workbook, which the library reads", openAsItIs],
  ["a large one, whose cells are scanned", openLarge],
])("%s", (_, open) => {
  const readRows = async (xml: string, after?: string) => valuesOf((await open(await withRows(xml, after))).book);

  test.each([
    ["a number", "><v>1.5E-3</v>", 0.0015],
    ["shared text", ' t="s"><v>0</v>', "shared"],
    ["text in runs", ' t="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r></is>', "R&D"],
    ["text that looks like an error", ' t="inlineStr"><is><t>#N/A</t></is>', "#N/A"],
    ["a truth value", ' t="b"><v>1</v>', true],
    ["an error", ' t="e"><v>#REF!</v>', { error: "#REF!" }],
    ["a formula's number", "><f>1+1</f><v>2</v>", 2],
    ["a formula's text", ' t="str"><f>"x"</f><v>x</v>', "x"],
    ["a formula's error", ' t="e"><f>1/0</f><v>#DIV/0!</v>', { error: "#DIV/0!" }],
    ["a formula with no result", "><f>1+1</f><v></v>", { error: "#UNCALCULATED" }],
    ["a copied formula with no result", '><f t="shared" si="0"/>', { error: "#UNCALCULATED" }],
  ])("reads %s", async (_, cell, value) => {
    expect(await readRows(`<row r="2"><c r="B2"${cell}</c></row>`)).toEqual([
      [null, null],
      [null, value],
    ]);
  });

  test("zeros saved in place of every result are not believed", async () => {
    const row = (second: number) => `<row><c r="A1"><f>C1</f><v>0</v></c><c r="B1"><f>D1</f><v>${second}</v></c></row>`;
    const { book, notices } = await open(await withRows(row(0)));
    expect(await valuesOf(book)).toEqual([[{ error: "#UNCALCULATED" }, { error: "#UNCALCULATED" }]]);
    expect(notices).toEqual([expect.stringContaining("open the file in Excel")]);
    expect(await readRows(row(3))).toEqual([[0, 3]]);
  });

  test("nor are they where the workbook's part has another name", async () => {
    const zip = new AdmZip(await withRows('<row><c r="A1"><f>C1</f><v>0</v></c></row>'));
    for (const [old, name] of [
      ["xl/workbook.xml", "xl/book.xml"],
      ["xl/_rels/workbook.xml.rels", "xl/_rels/book.xml.rels"],
    ]) {
      zip.addFile(name, zip.readFile(old)!);
      zip.deleteFile(old);
    }
    zip.updateFile("_rels/.rels", Buffer.from(zip.readAsText("_rels/.rels").replace("workbook.xml", "book.xml")));
    expect(await valuesOf((await open(zip.toBuffer())).book)).toEqual([[{ error: "#UNCALCULATED" }]]);
  });

  test("cells without addresses keep their places", async () => {
    expect(await readRows('<row><c s="0"/><c><v>1</v></c></row><row><c><v>2</v></c></row>')).toEqual([
      [null, 1],
      [2, null],
    ]);
  });

  test("cells may come in any order and in any form that XML allows", async () => {
    const rows = `<!-- <c r="C1"><v>9</v></c> -->
    <x:row r='2'> <x:c t='inlineStr' r='b2'><x:is><x:t><![CDATA[a<b]]>&#x20AC;_x000A_</x:t>
      <x:rPh><x:t>guide</x:t></x:rPh></x:is></x:c> </x:row>
    <row r="1"><c s="0" r="B1" t="s"><v>0</v></c><c r="A1" t="n"><v> 1.50 </v></c></row>`;
    expect(await readRows(rows)).toEqual([
      [1.5, "shared"],
      [null, "a<b€\n"],
    ]);
  });

  test("values that lie far apart take no room", async () => {
    const { book } = await open(await withRows('<row><c r="A1"><v>1</v></c><c r="XFD1048575"><v>2</v></c></row>'));
    const grids = await book.read(["A1:B1", "XFD1048574:XFD1048576"].map(area));
    expect(grids.map(({ numbers }) => [...numbers])).toEqual([
      [1, NaN],
      [NaN, 2, NaN],
    ]);
  });

  test("a merge hides all but its first value", async () => {
    const row = (number: number) =>
      `<row>${[..."ABC"].map((column) => `<c r="${column}${number}"><v>7</v></c>`).join("")}</row>`;
    expect(await readRows(row(1) + row(2), '<mergeCells><mergeCell ref="A1:B2"/></mergeCells>')).toEqual([
      [7, null, 7],
      [null, null, 7],
    ]);
  });

  test("formatting that runs to the sheet's edge is ignored", async () => {
    expect(await readRows('<row><c r="A1"><v>1</v></c></row><row><c r="XFD1048576" s="0"/></row>')).toEqual([[1]]);
  });

  test("a chart sheet reads as an empty one", async () => {
    const zip = await archive({ sheets: [{ name: "Chart" }, { name: "Data", rows: [[1]] }] });
    const links = "xl/_rels/workbook.xml.rels";
    zip.updateFile(links, Buffer.from(zip.readAsText(links).replace('/worksheet"', '/chartsheet"')));
    zip.updateFile(SHEET, Buffer.from("<chartsheet/>"));
    const { book } = await open(zip.toBuffer());
    expect([await valuesOf(book, 0), await valuesOf(book, 1)]).toEqual([[], [[1]]]);
  });

  test("gives number formats, hidden lines, names and tables, and leaves times as numbers", async () => {
    const columns = [{ name: "From" }, { name: "Cost" }];
    const sheet = {
      name: "Data",
      rows: [
        ["From", "Cost"],
        ["a", 60],
        ["b", 0.123456789012],
        ["Total", 61],
      ],
      cells: new Map([
        ["1,1", { style: { numFmt: "[h]:mm" } }],
        ["2,1", { style: { numFmt: '#,##0.00 "€"' } }],
      ]),
      rowDefs: new Map([[2, { hidden: true }]]),
      columns: [{ hidden: true }],
      tables: [{ name: "Routes", range: "A1:B4", columns, showTotalRow: true }],
      pageSetup: { printArea: "A1:B4" },
    };
    const namedRanges = [
      { name: "Costs", range: "Data!$B$2:$B$3" },
      { name: "Lost", range: "#REF!" },
      { name: "Both", range: "Data!$A$1,Data!$B$2" },
    ];
    const { book } = await open(await writeXlsx({ sheets: [sheet], namedRanges }));
    expect(await valuesOf(book)).toEqual(sheet.rows);
    expect((await book.outline()).names).toEqual([
      { name: "Costs", kind: "name", area: area("B2:B3") },
      { name: "Routes", kind: "table", area: area("A1:B3"), columns: ["From", "Cost"] },
    ]);
    expect(await book.appearance(["B2", "B3:B4", "A1"].map(area))).toMatchObject([
      { numberFormat: "[h]:mm", hidden: false },
      { numberFormat: '#,##0.00 "€"', hidden: true },
      { numberFormat: "General", hidden: true },
    ]);
  });

  test.each([
    ["be in UTF-16", SHEET, SHEET, "utf16le"],
    ["lie in a folder that is in another case", SHEET, "xl/Worksheets/sheet1.xml", "utf8"],
    ["be named in another case than its link", "xl/sharedStrings.xml", "xl/SharedStrings.xml", "utf8"],
  ] as const)("a part may %s", async (...[, part, name, encoding]) => {
    const zip = await archive();
    const xml = Buffer.from(`\ufeff${zip.readAsText(part)}`, encoding);
    zip.deleteFile(part);
    zip.addFile(name, xml);
    expect(await valuesOf((await open(zip.toBuffer())).book)).toEqual([["shared"]]);
  });
});

describe("refusals", () => {
  const compound = (stream: string) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);
  function zipOf(name: string) {
    const zip = new AdmZip();
    zip.addFile(name, Buffer.from("x"));
    return zip.toBuffer();
  }

  test.each([
    ["an .xls file", compound("Workbook"), /old .xls file/],
    ["an encrypted workbook", compound("EncryptedPackage"), /encrypted/],
    ["an .xlsb file", zipOf("xl/workbook.bin"), /.xlsb file/],
    ["an .ods file", zipOf("mimetype"), /OpenDocument/],
    ["another archive", zipOf("table.csv"), /not an Excel workbook/],
  ])("%s", (_, bytes, message) => expect(openAsItIs(bytes)).rejects.toThrow(message));

  test("a workbook that is cut short, or has a wrong byte", async () => {
    const bytes = await withRows('<row><c r="A1"><v>1</v></c></row>');
    await expect(openAsItIs(bytes.subarray(0, bytes.length / 2))).rejects.toThrow(/damaged or incomplete/);
    bytes[bytes.indexOf(SHEET) + SHEET.length + 20] ^= 1;
    await expect(openAsItIs(bytes)).rejects.toThrow(/damaged or incomplete/);
  });

  test.each([
    '<row><c r="A1048577"><v>1</v></c></row>',
    '<row><c r="XFE1"><v>1</v></c></row>',
    '<row><c r="A1"><v>1</v></row>',
  ])("the damaged cell %s", (xml) => expect(withRows(xml).then(openLarge)).rejects.toThrow(/damaged or incomplete/));

  test("damaged styles", async () => {
    const zip = await archive();
    zip.updateFile("xl/styles.xml", Buffer.from("<styleSheet><fonts"));
    await expect(openAsItIs(zip.toBuffer())).rejects.toThrow(
      /damaged or incomplete.*Open it in Excel, and save it again/,
    );
  });

  test("a small file that unpacks to a huge one, whether or not it declares its size", async () => {
    const bytes = await withRows(" ".repeat(20 * 2 ** 20));
    await expect(openAsItIs(bytes)).rejects.toThrow(/unpacks to 21 MB/);
    const declaredSize = bytes.lastIndexOf(SHEET) - 22;
    bytes.writeUInt32LE(1000, declaredSize);
    await expect(openAsItIs(bytes)).rejects.toThrow(/damaged or incomplete/);
  });
});
