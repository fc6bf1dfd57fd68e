/** Workbooks with a saved Solver model, written as a person would type them. */
import { openModel } from "../../src/saved-model/model";
import { solveModel } from "../../src/saved-model/solve";
import { parseArea, quoteSheet } from "../../src/cells/sheet/area";
import type { CellFormula } from "../../src/cells/sheet/formulas";
import type { Cell } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import type { NamedArea } from "../../src/cells/sheet/workbook";

/** A formula with the value that the sheet shows for it. A bare `=...` is one that was saved without its result. */
export type Entry = Cell | { readonly formula: string; readonly value: Cell };

/**
 * By address: one entry, or rows of them from that cell on. One formula for a range is filled over it as a shared
 * formula, and `{=...}` is an array formula. An address without a sheet is on `Model`.
 */
export type Entries = Readonly<Record<string, Entry | readonly (readonly Entry[])[]>>;

/** Solver's dialog. A constraint is `B2:B4 <= C2:C4`, `B2 int` or `B2 bin`. */
export interface Dialog {
  readonly variables: string;
  readonly objective?: string;
  readonly goal?: "min" | "max" | number;
  readonly constraints?: readonly string[];
  /** Further hidden names of the model's sheet, which override the rest. */
  readonly hidden?: Readonly<Record<string, string>>;
  readonly names?: Readonly<Record<string, string>>;
  readonly tables?: readonly NamedArea[];
}

export const HOME = "Model";
export const at = (address: string) => parseArea(address, HOME)!;

const RELATIONS = ["", "<=", "=", ">=", "int", "bin", "dif"];

/** The hidden names that Solver would save. */
export function hiddenNames({ variables, objective, goal = "min", constraints = [], hidden }: Dialog, sheet = HOME) {
  const full = (text: string) =>
    text.replace(
      /(?<=^|,)[A-Z]+\d+(:[A-Z]+\d+)?(?=,|$)/g,
      (address) => `${quoteSheet(sheet)}!${address.replace(/[A-Z]+|\d+/g, "$$$&")}`,
    );
  const names: Record<string, string> = {
    solver_adj: full(variables),
    ...(objective && { solver_opt: full(objective) }),
    solver_typ: goal === "max" ? "1" : goal === "min" ? "2" : "3",
    solver_val: typeof goal === "number" ? `${goal}` : "0",
    solver_num: `${constraints.length}`,
    solver_neg: "1",
  };
  constraints.forEach((constraint, index) => {
    const [left, relation, right = '"integer"'] = constraint.split(" ");
    names[`solver_lhs${index + 1}`] = full(left);
    names[`solver_rel${index + 1}`] = `${RELATIONS.indexOf(relation)}`;
    names[`solver_rhs${index + 1}`] = full(right);
  });
  return { ...names, ...hidden };
}

export function bookOf(entries: Entries, dialog: Dialog) {
  const sheets = new Map<string, { name: string; rows: Cell[][]; formulas: Map<string, CellFormula> }>();
  for (const [address, given] of Object.entries(entries)) {
    const { sheet: name, ...box } = at(address);
    const sheet = sheets.get(name) ?? { name, rows: [], formulas: new Map() };
    sheets.set(name, sheet);
    const isArray = typeof given === "string" && given.startsWith("{=");
    if (isArray) sheet.formulas.set(address, { ...box, text: given.slice(2, -1), isArray });
    const lines: Entry[][] = Array.isArray(given) ? given : Array(box.rows).fill(Array(box.columns).fill(given));
    lines.forEach((line, down) =>
      line.forEach((entry, across) => {
        const [row, column] = [box.row + down, box.column + across];
        const isBare = isArray || (typeof entry === "string" && /^=./.test(entry));
        const own = isBare ? { formula: String(entry), value: { error: "#UNCALCULATED" } } : entry;
        const isFormula = typeof own === "object" && own !== null && "formula" in own;
        (sheet.rows[row] ??= [])[column] = isFormula ? own.value : own;
        sheet.formulas.delete(`${row} ${column}`);
        const writtenFor = Array.isArray(given) ? undefined : box;
        if (isFormula && !isArray)
          sheet.formulas.set(`${row} ${column}`, {
            row,
            column,
            rows: 1,
            columns: 1,
            text: own.formula.slice(1),
            writtenFor,
          });
      }),
    );
  }
  const definedNames = [
    ...Object.entries(hiddenNames(dialog)).map(([name, formula]) => ({ name, formula, sheet: HOME })),
    ...Object.entries(dialog.names ?? {}).map(([name, formula]) => ({ name, formula })),
  ];
  return memoryWorkbook(
    [...sheets.values()].map((sheet) => ({ ...sheet, formulas: [...sheet.formulas.values()] })),
    { definedNames, names: dialog.tables },
  );
}

export async function opened(entries: Entries, dialog: Dialog) {
  const book = bookOf(entries, dialog);
  return openModel(book, await book.outline(), HOME);
}

export const solved = async (entries: Entries, dialog: Dialog) => solveModel(await opened(entries, dialog));

/** Three plants and three shops. The optimum is 290: 20 x 4, 25 x 3, 5 x 7 and 20 x 5. */
export const SHIPPING = {
  A1: [
    ["Cost", "Bath", "Hull", "York", "Supply"],
    ["Leeds", 4, 6, 8, 30],
    ["Derby", 5, 3, 7, 30],
    ["Luton", 9, 6, 5, 20],
    ["Demand", 20, 25, 25],
  ],
  A7: [["Plan", "Bath", "Hull", "York", "Sent"], ["Leeds"], ["Derby"], ["Luton"], ["Received"]],
  "E8:E10": "=SUM(B8:D8)",
  "B11:D11": "=SUM(B8:B10)",
  A13: [["Total cost", "=SUMPRODUCT(B2:D4,B8:D10)"]],
} satisfies Entries;

export const SHIPPING_DIALOG = {
  variables: "B8:D10",
  objective: "B13",
  constraints: ["E8:E10 <= E2:E4", "B11:D11 = B5:D5"],
} satisfies Dialog;
