/**
 * The one result of every solve: a status, a total with its parts, remarks, and named lists. It is rendered once for
 * sheets (`sheet.ts`), once for formulas (`listValues`), once for the terminal and once for the pane. A new feature adds
 * a part, a comparison, a column or a list to it, and no renderer needs to know.
 */
import type { Diagnostic } from "../../cells/diagnostic";
import type { Gap } from "../../core/compare/gap";
import type { MethodLabel } from "../../core/methods/names";
import type { Objective, Plan } from "../../core/problem";
import type { SiteUse } from "../../core/sites/summary";
import type { Table } from "../../input/labelled";
import type { Flows } from "../flows";
import type { Movements, PlanMap } from "../map/plan-map";
import type { Allocation } from "../plan/allocation";
import type { Outcome } from "../plan/outcome";
import type { Fact } from "../sheet/builder";
import type { Picture } from "../sheet/picture";
import type { Sheet } from "../sheet/sheet";

export type Status = "optimal" | "heuristic" | "partial" | "stopped";
export type Medium = "sheet" | "terminal" | "formula";

/** The kind of a number, which decides its format. A share shows whole percents, and a percent shows two decimals. */
export type Unit = "quantity" | "count" | "change" | "cost" | "total" | "share" | "percent" | "measure" | "mean";

/** Where a sheet has put things, for the formulas that keep it up to date without the add-in. */
export interface Addresses {
  /** The cell of the figure with this id. That of the report's own total is "total". */
  figure(id: string): string;
  range(list: string, column: string): string;
  /** The cell under a column that is `summed`. */
  sum(list: string, column: string): string;
  readonly matrix?: Allocation;
}

/** `null` does not apply, and `Infinity` is no limit. */
export type Value = string | number | boolean | null;

export interface Column {
  readonly id: string;
  readonly title: string;
  /** Names have none. */
  readonly unit?: Unit;
  readonly cells: readonly Value[];
  /** The expression behind each number on a sheet. `cell` gives the address of another column in the same row. */
  readonly formula?: (cell: (id: string) => string, at: Addresses, row: number) => string;
  /** Whether its sum means anything. */
  readonly summed?: boolean;
  /** Marks each number above zero as a warning. */
  readonly alarming?: boolean;
  /** Left out, it is shown everywhere. */
  readonly only?: readonly Medium[];
}

export interface List {
  readonly id: string;
  readonly title: string;
  /** The title once the sheet has been edited, if the list does not follow edits and could mislead. */
  readonly editedTitle?: string;
  readonly columns: readonly Column[];
  readonly note?: string;
  readonly only?: readonly Medium[];
  /** Puts it before the allocation matrix, or on a sheet of its own. No formula on another sheet can refer to it there. */
  readonly position?: "first" | "apart";
  /** Draws the columns with the ids `lines` against the first column. */
  readonly chart?: { readonly title: string; readonly lines: readonly string[]; readonly bars?: boolean };
  /** Set for a short list that the pane shows too. */
  readonly inPane?: boolean;
  /** Whether each row is picked out, as an open site is. */
  readonly chosen?: readonly boolean[];
}

/** A number at the top of the result. */
export interface Figure {
  readonly id: string;
  readonly label: string;
  readonly amount: number;
  /** It is "total" by default. */
  readonly unit?: Unit;
  readonly formula?: (at: Addresses) => string;
}

export interface Report {
  readonly status: Status;
  readonly objective: Objective;
  /** The sheet's name and title, and its title once it has been edited. */
  readonly names: readonly [sheet: string, title: string, edited: string];
  /** The problem's size in words, the ranges that it was read from, and their number formats. */
  readonly size: string;
  readonly inputs: readonly Fact[];
  readonly formats: { readonly cost: string; readonly quantity: string };
  /** What found the plan. */
  readonly method: string;
  /** Without a formula of its own or an allocation matrix, a sheet adds up the parts. */
  readonly total: Figure;
  /** When maximising, the first is the profit and the others are taken off it. */
  readonly parts: readonly Figure[];
  /** What the total is measured against. One that has a formula is withheld once an edit may have broken a rule. */
  readonly comparisons: readonly Figure[];
  /** The demand that is left unmet, not counting any that was only a ceiling. */
  readonly unmet: number;
  /** How the plan stands against a proven optimum, or against the bound of a search. */
  readonly solved?: { readonly method: MethodLabel; readonly optimum: number; readonly gap: Gap };
  readonly search?: { readonly bound: number; readonly gap: number };
  /** What the reader should know before the figures. */
  readonly sentences: readonly string[];
  /** Says that the plan is not proved, and stands out in the pane. */
  readonly doubt?: string;
  /** Why no full plan exists, which leads the sheet of a partial one. */
  readonly why?: string;
  /** Remarks on the input, and on the plan. */
  readonly notices: readonly Diagnostic[];
  readonly diagnostics: readonly Diagnostic[];
  readonly lists: readonly List[];
  /** A table's plan is shown as a matrix too. */
  readonly allocation?: { readonly table: Table; readonly plan: Plan; readonly outcome?: Outcome };
  readonly sites?: readonly SiteUse[];
  /** Whether the plan ends with less stock than it began with, so that keeping it is worth an offer. */
  readonly usesStock?: boolean;
  /** The options that would bear on this plan, and are not in use. */
  readonly offers?: Readonly<Partial<Record<"fair" | "wholeUnits" | "priceRules", boolean>>>;
  picture(): Flows;
  readonly movements?: () => Movements;
  /** Set where the places have coordinates: the map for the pane, and as a picture under an optional heading. */
  readonly map?: { data(): PlanMap; picture(heading?: readonly [title: string, subtitle: string]): Picture };
  /** The optimum that beats this plan, if it is to have a sheet of its own. */
  readonly better?: () => Report;
  /** Sheets that explain the plan, which come last. */
  readonly appendix?: () => Sheet[];
}
