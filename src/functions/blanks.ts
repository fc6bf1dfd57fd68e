/**
 * Tells blank cells from zeros in a formula's arguments. Some builds of Excel pass a blank as 0, and nothing tells which
 * builds do (OfficeDev/office-js, issues 4702 and 5262). A blank cost would then be a free route, and a blank capacity a
 * closed one. So an argument that holds a 0 is read again from its cells, where the two can be told apart.
 *
 * Excel gives the arguments' addresses only to a formula that returns a matrix. A formula that returns one value gets
 * its own cell's address instead, and the arguments' addresses are taken from the text of that cell's formula.
 */
import { hasCode } from "../excel/errors";
import { readAreas } from "../excel/read/read";
import { whenIdle } from "../excel/run";
import { parseArea } from "../cells/sheet/area";
import { cellAt, type Grid } from "../cells/sheet/grid";
import type { ArgumentAreas } from "./call-sites";
import { type Cells, formulaError } from "./evaluate";

type Invocation = CustomFunctions.CancelableInvocation;
type Formula = (...args: never[]) => Promise<unknown>;

/** A number may reach a formula and a read with different last digits. */
const ROUNDING = 1e-12;
const AMBIGUOUS =
  "Two calls in this cell have ranges that differ only in blanks and zeros, which Excel passes alike. " +
  "Put each call in a cell of its own.";

/** Wraps each formula so that its blank cells arrive as null on every build. The keys are the formulas' names. */
export function blankSafe(formulas: Readonly<Record<string, Formula>>): Record<string, Formula> {
  const wrapped = Object.entries(formulas).map(([name, formula]) => [
    name,
    async (...all: unknown[]) => {
      // Office.js always passes the invocation last.
      const invocation = all.at(-1) as Invocation;
      const args = await restoreBlanks(name, all.slice(0, -1), invocation).catch((error) => {
        throw formulaError(error);
      });
      return formula(...([...args, invocation] as never[]));
    },
  ]);
  return Object.fromEntries(wrapped);
}

function holds(arg: unknown, value: 0 | null): arg is Cells {
  return Array.isArray(arg) && arg.some((row) => row.includes(value));
}

async function restoreBlanks(name: string, args: unknown[], invocation: Invocation): Promise<unknown[]> {
  // A blank that has arrived as null, among other cells, shows that this build keeps blanks.
  const keepsBlanks = args.some((arg) => holds(arg, null) && arg.length * arg[0].length > 1);
  if (keepsBlanks || !args.some((arg) => holds(arg, 0))) return args;

  const controller = new AbortController();
  invocation.onCanceled = () => controller.abort();
  const read = async (): Promise<Reread[][]> =>
    Promise.all((await callsOf(name, invocation)).map((areas) => reread(args, areas)));
  const calls = await whenIdle(read, { signal: controller.signal });
  controller.signal.throwIfAborted();

  // A cell may call the formula more than once, and only the values tell which call this is.
  const candidates = calls.length === 1 ? calls : calls.filter((call) => call.every(({ agrees }) => agrees));
  const [restored = args, ...rivals] = candidates.map((call) => call.map(({ arg }) => arg));
  if (rivals.some((rival) => JSON.stringify(rival) !== JSON.stringify(restored))) throw new Error(AMBIGUOUS);
  return restored;
}

async function callsOf(name: string, { parameterAddresses, address }: Invocation): Promise<ArgumentAreas[]> {
  if (parameterAddresses) return [parameterAddresses.map((text) => parseArea(text ?? "", ""))];
  const cell = parseArea(address ?? "", "");
  return cell ? (await import(/* webpackChunkName: "call-sites" */ "./call-sites")).callsIn(cell, name) : [];
}

interface Reread {
  /** The argument, with null for each 0 whose cell is blank. */
  readonly arg: unknown;
  /** False if the argument cannot have come from these cells. */
  readonly agrees: boolean;
}

function reread(args: readonly unknown[], areas: ArgumentAreas): Promise<Reread[]> {
  return Promise.all(
    args.map(async (arg, index) => {
      const area = areas[index];
      if (!Array.isArray(arg)) return { arg, agrees: !area || area.rows * area.columns === 1 };
      // An argument that is left out can arrive as one cell.
      if (!area) return { arg, agrees: area === null || arg.length * arg[0].length === 1 };
      if (area.rows !== arg.length || area.columns !== arg[0].length) return { arg, agrees: false };
      if (!holds(arg, 0)) return { arg, agrees: true };
      try {
        return withBlanks(arg, (await readAreas([area]))[0]);
      } catch (error) {
        // The range is in another workbook, which an add-in cannot read.
        if (hasCode(error, "sheet-missing")) return { arg, agrees: true };
        throw error;
      }
    }),
  );
}

function withBlanks(cells: Cells, grid: Grid): Reread {
  let agrees = true;
  const arg = cells.map((line, row) =>
    line.map((value, column) => {
      if (typeof value !== "number") return value;
      const cell = cellAt(grid, row, column);
      if (value === 0 && cell === null) return null;
      agrees &&= typeof cell === "number" && Math.abs(cell - value) <= ROUNDING * Math.abs(value);
      return value;
    }),
  );
  return { arg, agrees };
}
