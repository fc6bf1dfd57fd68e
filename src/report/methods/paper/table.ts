/** A table as a paper prints it. The same one goes to a sheet, to the terminal, and to LaTeX or Markdown. */
import { numberText } from "../../../core/format";

/** A "percent" is held as a fraction. A "total" keeps its decimals, and a "figure" gets two. */
export type Unit = "count" | "total" | "percent" | "figure" | "p";

/** A total that reaches the optimum. */
export interface Starred {
  readonly starred: number;
}

/** A string is the user's text, or ours, and never markup. A missing figure is null. */
export type PaperCell = string | number | Starred | null;

export interface PaperColumn {
  readonly title: string;
  /** A column without a unit holds text. */
  readonly unit?: Unit;
}

export interface PaperTable {
  readonly id: "totals" | "deviations" | "improvements" | "summary" | "rivals" | "baseline" | "spread";
  readonly title: string;
  /** How to read it, for under the table. */
  readonly note: string;
  readonly columns: readonly PaperColumn[];
  readonly rows: readonly (readonly PaperCell[])[];
  readonly footer?: readonly PaperCell[];
}

export const LEAST_P = 0.0001;

export const isStarred = (cell: PaperCell): cell is Starred => typeof cell === "object" && cell !== null;

/** A cell as plain text, without its star. */
export function cellText(cell: PaperCell, { unit }: PaperColumn): string {
  if (cell === null || typeof cell === "string") return cell ?? "";
  const value = isStarred(cell) ? cell.starred : cell;
  const fixed = (number: number): string => number.toFixed(2).replace(/^-(0\.00)$/, "$1");
  if (unit === "percent") return `${fixed(100 * value)}%`;
  if (unit === "p") return value < LEAST_P ? `<${LEAST_P}` : value.toFixed(4);
  return unit === "figure" ? fixed(value) : numberText(value);
}
