import { join } from "node:path";
import AdmZip from "adm-zip";
import { openFile } from "../../src/cli/files/open";
import { EXAMPLES } from "../../src/core/examples";
import { COLORS } from "../../src/report/sheet/theme";
import { openPreview } from "../../demo/open";
import { valuesOf } from "../cli/support";
import { FREIGHT } from "../support/freight";
import { until } from "../support/until";

// Univer takes seconds to start, so the tests share one page, and each leaves the example as it found it.
let preview;
beforeAll(async () => {
  preview = await openPreview();
});
beforeEach(() => preview.activate("Sheet1"));
afterEach(async () => {
  const violations = await preview.page.evaluate(() => window.preview.host.session.violations.splice(0));
  expect([...preview.faults.splice(0), ...violations]).toEqual([]);
});
afterAll(() => preview?.close());

const RANGES = "B2:F5, G2:G5, B6:F6";
const holds = (address, values) => until(async () => expect(await preview.read(address)).toEqual(values));
const button = (name) => preview.pane.getByRole("button", { name });

/** How many pixels of the grid, as drawn, have this colour. */
const pixelsOf = (colour) =>
  preview.page.locator("#grid canvas[id^=univer-sheet-main-canvas]").evaluate((canvas, hex) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const wanted = parseInt(hex.slice(1), 16);
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === wanted) count++;
    return count;
  }, colour);

test("it opens on the paper's first example, which the pane has read", async () => {
  expect(await preview.read("B2:F5")).toEqual(EXAMPLES[0].costs);
  await preview.pane.getByText("4 sources, 5 destinations, supply 340, demand 340").waitFor();
});

test("the pane follows the mouse to another table", async () => {
  await preview.write("J2:M5", [
    [null, "Leeds", "York", "Supply"],
    ["Hull", 4, 6, 7],
    ["Derby", 5, 3, 8],
    ["Demand", 9, 6, null],
  ]);
  await preview.select("K3");
  await preview.pane.getByText("2 sources, 2 destinations, supply 15, demand 15").waitFor();
  await preview.select("B2:F5");
  await preview.pane.getByText("4 sources, 5 destinations").waitFor();
});

test("Solve writes a plan sheet, whose formulas calculate and whose used routes are marked", async () => {
  expect(await pixelsOf(COLORS.used)).toBe(0);
  await preview.solve();
  expect(await preview.sheetNames()).toEqual(["Sheet1", "LD-VAM plan"]);
  await until(async () => expect(await preview.read("A1:B40")).toContainEqual(["Total cost", 2070]));
  expect(await preview.page.evaluate(() => window.preview.book.selection())).toMatchObject({ row: 0, column: 0 });
  await until(async () => expect(await pixelsOf(COLORS.used)).toBeGreaterThan(5000));
});

test("a plan with marked routes is updated in place", async () => {
  const inPlace = preview.pane.getByRole("checkbox", { name: "Update the earlier sheet in place" });
  await inPlace.check();
  await preview.pane.getByRole("button", { name: "Solve", exact: true }).click();
  await preview.pane.getByText("Updated LD-VAM plan").waitFor();
  expect(await preview.sheetNames()).toEqual(["Sheet1", "LD-VAM plan"]);
  await inPlace.uncheck();
});

test("typed formulas calculate, spill, and follow an edit", async () => {
  await preview.type("A8", `=LDVAM.COST(${RANGES})`);
  await holds("A8", [[2070]]);
  await preview.type("B10", `=LDVAM.ALLOCATION(${RANGES},,"min")`);
  await holds("B10:F13", [
    [60, 0, 40, 0, 0],
    [0, 0, 0, 0, 80],
    [0, 40, 20, 0, 10],
    [0, 0, 40, 50, 0],
  ]);
  // The 80 units from S2 to D5 each get cheaper by 1.
  await preview.type("F3", "3");
  await holds("A8", [[1990]]);
  await preview.type("F3", "4");
  await holds("A8", [[2070]]);
});

test("a formula's error shows its message when the cell is selected", async () => {
  await preview.type("A16", "=LDVAM.COST(B2:F5, G2:G4, B6:F6)");
  await holds("A16", [[{ error: "#VALUE!" }]]);
  await preview.select("A16");
  await preview.page.locator("#message", { hasText: /supply has 3/ }).waitFor();
  await preview.select("C3");
  await preview.page.locator("#message").waitFor({ state: "hidden" });
});

test("text stays text in a cell, through a change of style", async () => {
  const cells = [["007", "=1+1", "1-2", "TRUE", "#N/A", "'a", true, 7, null]];
  await preview.write("A20:I20", cells);
  await preview.page.evaluate(() => {
    const { book } = window.preview;
    book.format({ ...book.selection(), row: 19, column: 0, rows: 1, columns: 9 }, { bold: true, numberFormat: "0.00" });
  });
  expect(await preview.read("A20:I20")).toEqual(cells);
});

test("the comparison's bar chart is drawn", async () => {
  await preview.pane.getByText("4 sources, 5 destinations").waitFor();
  await button("Compare methods").click();
  const outcome = preview.pane.getByRole("main").locator("[aria-live] > *");
  expect(await outcome.first().innerText()).toContain("Written to Comparison");
  await preview.page.locator("#grid").getByRole("tab", { name: "Comparison", selected: true }).waitFor();
  await preview.page.mouse.move(500, 400);
  // A turn of the wheel is lost while the grid is still drawing the sheet, so each try starts from the top.
  await until(async () => {
    if ((await pixelsOf(COLORS.bar)) > 5000) return;
    await preview.page.mouse.wheel(0, -2000);
    await preview.page.mouse.wheel(0, 350);
    await preview.page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    expect(await pixelsOf(COLORS.bar)).toBeGreaterThan(5000);
  });
  await button("Back").click();
});

test("reloading asks before typed work is lost", async () => {
  const asked = preview.page.waitForEvent("dialog");
  await preview.page.evaluate(() => void setTimeout(() => location.reload()));
  const dialog = await asked;
  await dialog.dismiss();
  expect(dialog.type()).toBe("beforeunload");
  expect(await preview.read("K3")).toEqual([[4]]);
});

test("a file of one's own is opened, solved, and saved as a new workbook with its plan", async () => {
  preview.page.once("dialog", (dialog) => dialog.accept());
  await preview.page.locator("#file").setInputFiles(join(__dirname, "../support/freight.csv"));
  await preview.pane.getByText("8 sources, 25 destinations").waitFor();
  await preview.solve();
  const [download] = await Promise.all([preview.page.waitForEvent("download"), preview.page.click("#save-xlsx")]);
  expect(download.suggestedFilename()).toBe("freight - LD-VAM.xlsx");
  await preview.page.getByText("Saved a new file").waitFor();
  const { book } = await openFile(await download.path());
  expect((await book.outline()).sheets.map(({ name }) => name)).toEqual(["freight", "LD-VAM plan", "Optimal plan"]);
  expect((await valuesOf(book))[1].slice(0, 3)).toEqual(FREIGHT[1].slice(0, 3));
  const file = new AdmZip(await download.path());
  expect(file.readAsText("xl/workbook.xml")).toMatch(/activeTab="1".*Print_Area/);
  expect(file.readAsText("xl/worksheets/sheet2.xml")).toMatch(/<pageSetup orientation="landscape" scale="\d\d"/);
});
