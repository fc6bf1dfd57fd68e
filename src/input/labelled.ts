import type { Positions } from "../core/geometry";
import type { Problem } from "../core/problem";
import type { PerField } from "./fields";
import type { LaneSummary } from "./made-lanes";
import type { Diagnostic } from "../cells/diagnostic";
import type { Area } from "../cells/sheet/area";

/** Where each field stands. The costs are a matrix, or the cost column of a from / to / cost list. */
export type TableRanges = PerField<Area>;

export interface ReadOptions {
  /** Left out, the reader works it out. */
  readonly sourcesInColumns?: boolean;
  /** Left out, a blank cost is an error. */
  readonly blankCosts?: "closed" | "zero";
  /** A rate that was typed as a number, in place of a cell. */
  readonly rate?: number;
  /** Set for a first look, which must leave no trace. Asking Excel for merged cells can clear its undo history. */
  readonly preview?: boolean;
}

/** One way to read a table that was found on a sheet. */
export interface Reading {
  readonly ranges: TableRanges;
  readonly sourcesInColumns: boolean;
  /** Set where the heading of the costs says that more is better. */
  readonly objective?: "max";
  /** One line that tells this reading from the others. */
  readonly description: string;
}

export interface Labels {
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
}

/** A problem with its names. In `problem` rows are always sources, whichever way the sheet has them. */
export interface LabelledProblem extends Labels {
  readonly problem: Problem;
  readonly layout: "matrix" | "list";
  readonly sourcesInColumns: boolean;
  /** False when the names are ours (S1, D1, ...) on both sides. */
  readonly labelled: boolean;
  readonly notices: readonly Diagnostic[];
  /** For each row of a list below its heading, source x destinations + destination, or -1 where it is no route. */
  readonly routes?: Int32Array;
  /** What the unit costs were made from, where that is more than the range of costs. */
  readonly costParts?: CostParts;
  /** For each source, what it costs to use it at all, or null where it is always open. It makes a choice of sites. */
  readonly fixedCosts?: readonly (number | null)[];
  /** Where the sources are, and then the destinations. */
  readonly positions?: Positions;
  /** Set where the costs were made from those coordinates. */
  readonly lanes?: LaneSummary;
  /** Set where each source has 1 and each destination needs 1, whether or not that is written. */
  readonly assignment?: boolean;
}

/** Each unit cost is the written figure times `rate`, plus its source's own cost. A profit has that cost taken off. */
export interface CostParts {
  readonly rate?: number;
  readonly sourceCosts?: readonly number[];
}

/** A problem read from a workbook. */
export interface Table extends LabelledProblem {
  /** What was read, where it came from a company's lists. */
  readonly sentences?: readonly string[];
  /** The cells that hold the numbers, without labels or empty margins. */
  readonly ranges: TableRanges;
  readonly formats: { readonly cost: string; readonly quantity: string };
  /** The heading of the costs, where it says that more is better. */
  readonly profitHeading?: string;
  /** The cells that the names are from. In a list they are the from and to columns. */
  readonly nameAreas?: { readonly sources?: Area; readonly destinations?: Area };
}
