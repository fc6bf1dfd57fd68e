/** A workbook as it travels between the preview's page and its server, which reads and writes the files. */
import type { CellStyle, FreezePane, MergeRange, NamedRange } from "hucre";
import type { Box } from "../../src/cells/sheet/area";
import type { NamedArea } from "../../src/cells/sheet/workbook";
import type { PrintSetup } from "../../src/report/sheet/sheet";
import type { Chart, Highlight, Picture, Value } from "../../test/host/book";

export interface DocumentCell {
  readonly row: number;
  readonly column: number;
  readonly value: Value;
  /** Without its `=`. Of the cells that share a formula, only the first has its text. */
  readonly formula?: string;
  readonly sharedIndex?: number;
  /** The cells that an array formula fills. */
  readonly array?: Box;
  readonly style?: CellStyle;
}

/** A row or a column. Its size is in points for a row, and in characters for a column. */
export interface Line {
  readonly index: number;
  readonly size?: number;
  readonly hidden?: boolean;
}

export interface DocumentSheet {
  readonly name: string;
  readonly cells: readonly DocumentCell[];
  readonly hidden?: boolean;
  readonly hideGridlines?: boolean;
  readonly frozen?: FreezePane;
  readonly merges?: MergeRange[];
  readonly rows?: readonly Line[];
  readonly columns?: readonly Line[];
  /** The add-in's own pictures, charts and conditional formats. Those of an opened file are not kept. */
  readonly pictures?: readonly Picture[];
  readonly charts?: readonly Chart[];
  readonly highlights?: readonly Highlight[];
  readonly print?: PrintSetup;
}

export interface Document {
  /** The file's name without its ending. */
  readonly name: string;
  readonly sheets: readonly DocumentSheet[];
  /** The name of the sheet that is in front. */
  readonly active?: string;
  readonly names: readonly NamedRange[];
  readonly tables: readonly NamedArea[];
  /** What the opened file holds and the preview does not, such as "pivot tables". */
  readonly dropped: readonly string[];
  /** What the user should know about how the file was read. */
  readonly notices: readonly string[];
}

/** The names in which Excel's Solver and its relatives keep a model. Excel hides them. */
export const isHiddenName = (name: string): boolean => /^(solver_|OpenSolver_)/i.test(name);

/** The preview's grid holds every cell in the page, so it takes only this corner of each sheet. */
export const MOST_ROWS = 20_000;
export const MOST_COLUMNS = 702;
