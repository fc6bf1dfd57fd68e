/** What the user can say about how a network is read, and the columns that they say it of. */

import type { Area } from "../../cells/sheet/area";
import type { Objective } from "../../core/problem";
import type { ReadOptions } from "../labelled";
import type { ColumnMeaning, MeaningGroup } from "./meanings";
import type { ListSpecs } from "./spec";

export interface NetworkOptions extends Pick<ReadOptions, "blankCosts" | "rate"> {
  readonly objective?: Objective;
  /** Lets demand go unmet at no cost, wherever no shortage cost is stated. */
  readonly demandIsCeiling?: boolean;
  /** For lanes that are made from coordinates. Each beats what the workbook states. */
  readonly roadFactor?: number;
  readonly maxDistance?: number;
  /** The user's corrections, by a column's `key` or else by its heading. */
  readonly meanings?: Readonly<Record<string, ColumnMeaning>>;
  /** What is known of the ranges in `lists`. It beats any guess. */
  readonly mapping?: ListSpecs;
}

/** A line of cells, or the body of a matrix, and what it was taken to mean. */
export interface Column {
  /** It is made of the range's position and the heading, so it survives inserted rows and columns. */
  readonly key: string;
  readonly heading: string;
  readonly area: Area;
  readonly meaning: ColumnMeaning;
  /** Which meanings it could have. */
  readonly group: MeaningGroup;
}
