import type { Area, Box } from "./area";
import type { CellFormula, DefinedName } from "./formulas";
import type { Grid } from "./grid";

export interface SheetOutline {
  readonly name: string;
  /** The smallest box that holds every value, or null on an empty sheet. */
  readonly used: Box | null;
  readonly hidden?: boolean;
}

/** A named range, or an Excel table with its header row and without its total row. */
export interface NamedArea {
  readonly name: string;
  readonly kind: "name" | "table";
  readonly area: Area;
  /** A table's column names, in order, for references such as `Routes[Cost]`. */
  readonly columns?: readonly string[];
  /** Set on a table whose header row is turned off, so that its area starts with its data. */
  readonly headerless?: boolean;
}

export interface Separators {
  readonly decimal: string;
  readonly thousands: string;
}

export interface Outline {
  readonly sheets: readonly SheetOutline[];
  readonly names: readonly NamedArea[];
  /** True if Excel refused to list the named ranges, so that `names` holds only tables. */
  readonly namesUnavailable?: boolean;
  /** Every defined name, Solver's hidden ones included. It is left out unless some sheet holds a saved Solver model. */
  readonly definedNames?: readonly DefinedName[];
  /** How the workbook writes numbers, where that is known. */
  readonly separators?: Separators;
}

export interface Appearance {
  /** The number format of the area's first cell, in Excel's en-US notation. */
  readonly numberFormat: string;
  /** Whether any of the area's rows or columns is hidden or filtered out. */
  readonly hidden: boolean;
  /** Each different number format among the filled cells, with the first cell that has it. */
  readonly formats?: readonly { readonly format: string; readonly cell: Box }[];
  /** Some of the filled cells that are struck out, or the whole area if it is not known which they are. */
  readonly struck?: readonly Box[];
  /** The merged cells that meet the area. */
  readonly merges?: readonly Box[];
}

/** An area whose appearance is wanted. Excel is asked for its merged cells only if they could matter. */
export interface AppearanceRequest extends Area {
  readonly withMerges?: boolean;
}

/**
 * Where the reader gets its cells: Excel, or a file. Each call may be a round trip to Excel, so each takes a list.
 * Of merged cells, only the top left one has a value.
 */
export interface Workbook {
  outline(): Promise<Outline>;
  /** One grid for each area, of exactly that area's size. */
  read(areas: readonly Area[]): Promise<Grid[]>;
  appearance(areas: readonly AppearanceRequest[]): Promise<Appearance[]>;
  /** The formulas whose first cell is in the area. */
  formulas(area: Area): Promise<CellFormula[]>;
}
