import type { Sheet } from "../sheet/sheet";
import type { TextTable } from "./moves";

/** A few sentences, most important first, and the sheets that back them. */
export interface Findings {
  readonly findings: readonly string[];
  readonly table?: TextTable;
  readonly sheets: readonly Sheet[];
}
