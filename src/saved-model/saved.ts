/**
 * The model as Solver saves it, in hidden names of its sheet. Microsoft does not document them. `solver_adj` holds the
 * variable cells, `solver_opt` the objective cell and `solver_typ` its sense, and constraint n of `solver_num` is
 * `solver_lhsn`, `solver_reln` and `solver_rhsn`. Names past that count are left over from deleted constraints.
 */

import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../cells/sheet/area";
import type { Outline } from "../cells/sheet/workbook";
import { Unsupported } from "../formula/unsupported";
import { Declined } from "./declined";
import { Addresses } from "./addresses";
import { DELETED, LINKED } from "../formula/evaluate";
import { checkDepth, parseFormula, type Tree } from "../formula/syntax";

export type Relation = "<=" | "=" | ">=";

export type SavedConstraint =
  | { readonly relation: Relation; readonly left: Tree; readonly right: Tree; readonly rightName: string }
  | { readonly relation: "integer" | "binary"; readonly left: Tree };

export interface SavedModel {
  readonly sheet: string;
  readonly variables: readonly Area[];
  /** Without one, any plan that meets the constraints will do. */
  readonly objective?: Area;
  /** A number is the value that the objective must reach. */
  readonly goal: "min" | "max" | number;
  readonly constraints: readonly SavedConstraint[];
  /** Whether a variable with no lower bound of its own is kept at or above 0. */
  readonly nonNegative: boolean;
  readonly ignoresIntegers: boolean;
  /** LibreOffice's option that makes every variable whole. */
  readonly allIntegers: boolean;
  /** LibreOffice lets a cell hold the value to reach. It then takes the place of `goal`'s number. */
  readonly target?: Tree;
}

export const TARGET = "Solver's target value";

/** LibreOffice keeps the text as it was typed, in its own notation: `$Sheet1.$B$2`. */
const targetOf = (text: string): Tree =>
  parseFormula(text.replace(/^"|"$/g, "").replace(/^\$?('[^']+'|[^.!$']+)\.(?=\$?[A-Z]+\$?\d+$)/, "$1!"));

const RELATIONS = [undefined, "<=", "=", ">=", "integer", "binary"] as const;

export const homeOf = (sheet: string): Area => ({ sheet, row: 0, column: 0, rows: 1, columns: 1 });

/** Gives a refusal from within one of Solver's names the subject that it lacks. */
export function refusalOf(subject: string, error: unknown): unknown {
  return error instanceof Unsupported ? new Declined(`${subject} ${error.message}`) : error;
}

export function readSavedModel(outline: Outline, sheet: string): SavedModel {
  const own = outline.definedNames?.filter((defined) => defined.sheet === sheet) ?? [];
  const formulas = new Map(own.map(({ name, formula }) => [name.toLowerCase(), formula.trim()]));
  const text = (name: string): string | undefined => formulas.get(`solver_${name}`) || undefined;
  const number = (name: string): number => Number(text(name)?.replaceAll('"', "").replace(",", "."));
  // Variable cells may be blank, so none of their ranges is cut short.
  const addresses = new Addresses(outline, [{ ...homeOf(sheet), rows: SHEET_ROWS, columns: SHEET_COLUMNS }]);

  function read<T>(name: string, subject: string, use: (formula: string) => T): T {
    try {
      const formula = text(name);
      if (formula === undefined) throw new Unsupported("is incomplete. Open Solver and enter it again.");
      return use(formula);
    } catch (error) {
      throw refusalOf(subject, error);
    }
  }

  const known = new Map<Tree | undefined, Area[]>();
  function areasIn(tree: Tree | undefined, depth = 0): Area[] {
    checkDepth(depth);
    if (tree?.kind === "range" || tree?.kind === "table") {
      return addresses.areasOf(tree, { cells: homeOf(sheet), down: 0, across: 0 });
    }
    if (tree?.kind === "name") {
      const named = addresses.named(tree, homeOf(sheet))?.tree;
      if (!known.has(named)) known.set(named, [...new Set(areasIn(named, depth + 1))]);
      return known.get(named)!;
    }
    if (tree?.kind === "chain" && tree.operators.every((operator) => operator === ",")) {
      return tree.args.flatMap((part) => areasIn(part, depth + 1));
    }
    if (tree?.kind === "link") throw new Unsupported(LINKED);
    throw new Unsupported(
      tree?.kind === "constant" ? DELETED : "is not a range of cells. Open Solver and select the cells again.",
    );
  }

  // Some builds join areas with the user's own list separator (OfficeDev/office-js, issue 2891).
  const areasOf = (formula: string): Area[] =>
    areasIn(parseFormula(formula.replace(/'[^']*'|;/g, (part) => (part === ";" ? "," : part))));

  function constraint(index: number): SavedConstraint {
    const subject = `Solver's constraint ${index}`;
    const relation = RELATIONS[number(`rel${index}`)];
    const left = read(`lhs${index}`, subject, parseFormula);
    if (!relation)
      throw new Declined(
        `${subject} is not one of <=, =, >=, int and bin. "All different" is not linear: restate it with binary cells.`,
      );
    // The right side of these two is a word, in the author's language.
    if (relation === "integer" || relation === "binary") return { relation, left };
    return { relation, left, right: read(`rhs${index}`, subject, parseFormula), rightName: `solver_rhs${index}` };
  }

  if (text("adj1"))
    throw new Declined(
      "The model has further blocks of variables from another Solver product. Enter them all as its variable cells.",
    );
  const constraints: SavedConstraint[] = [];
  for (let index = 1; index <= number("num"); index++) constraints.push(constraint(index));
  return {
    sheet,
    variables: read("adj", "Solver's list of variable cells", areasOf),
    objective: text("opt") === undefined ? undefined : read("opt", "Solver's objective", areasOf)[0],
    goal: number("typ") === 3 ? number("val") || 0 : number("typ") === 1 ? "max" : "min",
    constraints,
    nonNegative: text("neg") === undefined || number("neg") === 1,
    ignoresIntegers: number("rlx") === 1,
    allIntegers: number("int") === 1,
    target:
      number("typ") === 3 && text("val") && Number.isNaN(number("val")) ? read("val", TARGET, targetOf) : undefined,
  };
}
