/** The self-check's scratch sheet and its trials of cells and formats, which use the same code that writes results. */
import { EMPTY_SHEET, type Sheet } from "../../report/sheet/sheet";
import { type Area, boxName, parseBox } from "../../cells/sheet/area";
import { type Cell, cellAt } from "../../cells/sheet/grid";
import { addBinding, boundAreas, deleteBindings, newId } from "../saved/bindings";
import { drawSteps, findSeparator } from "../write/draw";
import { rangeOf } from "../ranges";
import { runExcel } from "../run";
import { excelWorkbook } from "../read/workbook";

export interface Check {
  readonly name: string;
  /** Returns a sentence on what it saw, or throws if the assumption does not hold. */
  run(): Promise<string>;
}

const LABELS = ["=1+1", "+A", "-B", "@x", "007", "1-2", "TRUE", "#N/A", "<b>", "'quoted"];
const FORMAT = "#,##0.00";
const FILL = "#DDEEFF";

/** It holds a problem whose total is 40, the same problem with a blank cost, some labels and some plain formulas. */
export const SCRATCH: Sheet = {
  ...EMPTY_SHEET,
  name: "LD-VAM check",
  blocks: [
    {
      row: 0,
      column: 0,
      // prettier-ignore
      cells: [
        [1, 2, 10, null, 1, 2, 10],
        [3, 1, 20, null, 3, null, 20],
        [15, 15, null, null, 15, 15, null],
      ],
    },
    { row: 4, column: 0, cells: [LABELS] },
    { row: 6, column: 0, cells: [[1234.5, null, { formula: "=1/0" }, { formula: "=SUM(A1:B2,0.5)" }]] },
  ],
};

export function sheetChecks(sheet: string): Check[] {
  const at = (address: string): Area => ({ row: 0, column: 0, rows: 1, columns: 1, ...parseBox(address), sheet });
  return [
    { name: "Reading", run: () => checkReading(at("A7:C7")) },
    { name: "Safe text", run: () => checkText(at("A5:J5")) },
    { name: "Excel's formulas", run: () => checkSum(at("D7")) },
    { name: "Spilling", run: () => checkSpill(at("A8:B8")) },
    { name: "Formats", run: () => checkFormats(at("A1:B2"), at("E1:F2")) },
    { name: "Conditional formats", run: () => checkHighlight(at("A1:B2")) },
    { name: "Charts", run: () => checkChart(at("A5:A6"), at("C1:C2"), at("L1:R12")) },
    { name: "Bindings", run: () => checkBinding(at("A30:B31")) },
    { name: "Settings", run: checkSettings },
  ];
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`${what} came back as ${got}, not ${wanted}.`);
}

export async function readRow(area: Area): Promise<Cell[]> {
  const [grid] = await excelWorkbook.read([area]);
  return Array.from({ length: area.columns }, (_, column) => cellAt(grid, 0, column));
}

export function errorOf(cell: Cell): string | undefined {
  return typeof cell === "object" ? cell?.error : undefined;
}

/** Draws on the scratch sheet, and gives what `load` asks for afterwards. */
function draw<T>(area: Area, parts: Partial<Sheet>, load: (range: Excel.Range) => T): Promise<T> {
  return runExcel(async (context, sync) => {
    const worksheet = context.workbook.worksheets.getItem(area.sheet);
    const separator = parts.styles ? await findSeparator(worksheet, sync) : null;
    for (const step of drawSteps({ ...EMPTY_SHEET, ...parts }, { worksheet, separator, points: (size) => size }))
      step.queue();
    await context.sync();
    return load(rangeOf(context, area));
  });
}

export function enter(area: Area, formulas: readonly string[]): Promise<void> {
  const cells = [formulas.map((formula) => ({ formula }))];
  return draw(area, { blocks: [{ row: area.row, column: area.column, cells }] }, () => undefined);
}

async function checkReading(area: Area): Promise<string> {
  const [number, blank, error] = await readRow(area);
  expectSame("A number, a blank and whether 1/0 is an error", [number, blank, !!errorOf(error)], [1234.5, null, true]);
  const { sheets } = await excelWorkbook.outline();
  const used = sheets.find(({ name }) => name === area.sheet)?.used;
  expectSame("The used range", used && boxName(used), "A1:J7");
  return `Numbers, blanks and errors (${errorOf(error)}) are told apart.`;
}

async function checkText(area: Area): Promise<string> {
  expectSame("The labels", await readRow(area), LABELS);
  return `${LABELS.join(" ")} all stay text.`;
}

async function checkSum(area: Area): Promise<string> {
  expectSame("SUM", await readRow(area), [7.5]);
  return "A formula in English notation is understood.";
}

async function checkSpill(area: Area): Promise<string> {
  await enter(area, ["=A1:B1"]);
  expectSame("The spill", await readRow(area), [1, 2]);
  return "A formula that we write spills, as a live sheet needs.";
}

async function checkFormats(first: Area, second: Area): Promise<string> {
  const styles = [first, second].map((box) => ({ box, style: { numberFormat: FORMAT, fill: FILL, bold: true } }));
  const fill = await draw(second, { styles }, (range) => range.format.fill.load("color"));
  const [{ numberFormat }] = await excelWorkbook.appearance([{ ...first, row: first.row + 1 }]);
  expectSame("The number format and the fill", [numberFormat, fill.color.toUpperCase()], [FORMAT, FILL]);
  return "Number formats and fills are kept.";
}

async function checkHighlight(box: Area): Promise<string> {
  const highlights = [{ box, fill: FILL, color: "#000000" }];
  const count = await draw(box, { highlights }, (range) => range.conditionalFormats.getCount());
  expectSame("The number of rules", count.value, 1);
  return "A rule was added.";
}

async function checkChart(categories: Area, values: Area, position: Area): Promise<string> {
  const charts = [{ title: "Check", categories, values, position, numberFormat: FORMAT, color: FILL }];
  const count = await draw(values, { charts }, (range) => range.worksheet.charts.getCount());
  expectSame("The number of charts", count.value, 1);
  return "A bar chart was added.";
}

async function checkBinding(area: Area): Promise<string> {
  const id = `ldvam.check.${newId()}`;
  try {
    await runExcel(async (context) => {
      addBinding(context, area, id);
      await context.sync();
      rangeOf(context, { ...area, row: area.row - 1, rows: 1 })
        .getEntireRow()
        .insert("Down");
    });
    const moved = (await boundAreas([id])).get(id);
    expectSame("The bound range", moved && boxName(moved), boxName({ ...area, row: area.row + 1 }));
    return "A binding follows an inserted row.";
  } finally {
    await deleteBindings([id]);
  }
}

async function checkSettings(): Promise<string> {
  const [key, text] = ["ldvam.check", '{"version":1}'];
  await runExcel(async (context) => void context.workbook.settings.add(key, text));
  const setting = await runExcel(async (context) => {
    const found = context.workbook.settings.getItem(key).load("value");
    found.delete();
    return found;
  });
  expectSame("The setting", setting.value, text);
  return "A setting was stored and removed.";
}
