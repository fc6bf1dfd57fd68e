/** Finds the ranges that a cell's formula passes to one of our formulas, from the formula's text. */
import { type AstExpression, isCallNode, isIdentifierNode, isReferenceNode, parse, tokenize } from "@borgar/fx";
import { excelWorkbook } from "../excel/read/workbook";
import { TableError } from "../cells/diagnostic";
import { type Area, parseArea, grow } from "../cells/sheet/area";
import { resolveRange } from "../cells/sheet/resolve";
import type { Outline } from "../cells/sheet/workbook";

/**
 * For one call of a formula, the cells of each argument. It is null for an argument that is not a plain range, and
 * undefined for one that is left out.
 */
export type ArgumentAreas = readonly (Area | null | undefined)[];

/** Returns the arguments' areas for each call of `LDVAM.name` in the cell. Addresses, names and tables are followed. */
export async function callsIn(cell: Area, name: string): Promise<ArgumentAreas[]> {
  const [formula] = await excelWorkbook.formulas({ ...cell, rows: 1, columns: 1 });
  let outline: Promise<Outline> | undefined;

  async function areaOf(arg: AstExpression | null): Promise<ArgumentAreas[number]> {
    if (!arg) return undefined;
    if (!isReferenceNode(arg)) return null;
    const address = parseArea(arg.value, cell.sheet);
    if (address) return address;
    const known = await (outline ??= excelWorkbook.outline());
    try {
      const area = resolveRange(known, arg.value, cell.sheet);
      const isTable = known.names.some((named) => named.kind === "table" && named.area === area);
      // A range field includes the headings of a whole table and of no column. A formula includes them only for #All.
      return grow(area, Number(/#All/i.test(arg.value)) - Number(isTable), 0);
    } catch (error) {
      if (error instanceof TableError && !known.namesUnavailable) return null;
      throw error;
    }
  }

  // Excel's files, and some builds, spell the call as _xldudf_LDVAM_COST.
  const callee = new RegExp(`^(_xldudf_)?LDVAM[._]${name}$`, "i");
  const calls = [...callsUnder(formula && parsed(formula.text), callee)];
  return Promise.all(calls.map((args) => Promise.all(args.map(areaOf))));
}

/** Excel has accepted the formula, so syntax that the parser lacks only means that no range can be found in it. */
function parsed(text: string): AstExpression | undefined {
  try {
    return parse(tokenize(text));
  } catch {
    return undefined;
  }
}

function* callsUnder(node: unknown, callee: RegExp): Generator<readonly (AstExpression | null)[]> {
  if (typeof node !== "object" || node === null) return;
  const call = node as AstExpression;
  if (isCallNode(call) && isIdentifierNode(call.callee) && callee.test(call.callee.name)) yield call.arguments;
  for (const child of Object.values(node)) yield* callsUnder(child, callee);
}
