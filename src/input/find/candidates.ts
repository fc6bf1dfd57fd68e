/** A possible reading of a table. */

import type { NameLine } from "../../cells/values/names";
import type { Ranges } from "../parts";
import type { GridView } from "../../cells/sheet/grid-view";
import { mentions } from "../../cells/values/words";
import type { Scored } from "./terms";

export interface Candidate extends Scored {
  /** The costs of a matrix are transposed when its sources are in columns. */
  readonly ranges: Ranges;
  readonly layout: "matrix" | "list";
  /** The block of numbers that the costs are in. */
  readonly block: GridView;
  /** This is set when a line that was taken for amounts may yet prove to be costs. */
  readonly guessed?: boolean;
  readonly sources: NameLine | undefined;
  readonly destinations: NameLine | undefined;
}

/** This is above 0 when a text speaks of sources, and below 0 when it speaks of destinations. */
export const sourceBiasOf = (text: string): number => +mentions(text, "source") - +mentions(text, "destination");
