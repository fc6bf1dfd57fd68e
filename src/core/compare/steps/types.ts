/** A worked solution as plain data, in the user's labels, units and sign. Places count from 0, with the dummy last. */

import type { Description } from "../../methods/method";
import type { Objective, Shipment } from "../../problem";

/** A number, or text where the M of a closed route comes into it: "M", "M − 3". */
export type Figure = number | string;

export interface Steps {
  readonly method: Description;
  readonly objective: Objective;
  /** The names of the balanced table's lines, the dummy's included. */
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
  readonly dummy: "row" | "column" | null;
  /** Null on a table too big for tableaus. The steps then have none either. */
  readonly table: BalancedTable | null;
  readonly steps: readonly Step[];
  /** How many steps are left out of a very long log, after the first 50,000. */
  readonly omitted: number;
  /** The method's total, after any repair: the same as `solve` gives. */
  readonly total: number;
  readonly repaired: boolean;
  /** Null unless the steps go on through MODI. */
  readonly modi: { readonly pivots: number; readonly optimum: number } | null;
}

export interface BalancedTable {
  readonly supply: readonly number[];
  readonly demand: readonly number[];
  readonly costs: readonly (readonly Figure[])[];
  /** What the method ranks cells by, where that is not the costs. "ship" tableaus should show these. */
  readonly ranked: { readonly note: string; readonly cells: readonly (readonly Figure[])[] } | null;
}

export interface Step {
  /**
   * "ship" is a step of the method, and "plan" shows the plan that it ends with. "repair" shows that plan moved off
   * closed routes. "pivot" is a step of MODI, and "optimal" shows the plan that MODI ends with.
   * In place of "ship", SSM has "assign" for its first assignment, and then a "move" for each move.
   */
  readonly kind: "ship" | "assign" | "move" | "plan" | "repair" | "pivot" | "optimal";
  /** "Step 3", "First assignment", "Move 2", "Starting plan", "Repair", "Pivot 1" or "Optimum". */
  readonly title: string;
  /** One sentence, without its full stop. */
  readonly reason: string;
  /** The chosen or entering cell and the quantity shipped or moved. Null for the kinds that only show a plan. */
  readonly move: Shipment | null;
  /** Set on a shipment in the last row or column, where the method has no choice. */
  readonly forced?: true;
  /** The name of the line that a shipment crosses out, of the route that a pivot drops, or of the one that a move leaves. */
  readonly removed: string | null;
  /** What all that is shipped costs after this step, closed routes apart. */
  readonly total: number;
  readonly tableau: Tableau | null;
}

/** The table as it stands before the step's move. */
export interface Tableau {
  /** The basic cells, zeros and the dummy's included. */
  readonly shipments: readonly Shipment[];
  readonly rows: readonly LineState[];
  readonly columns: readonly LineState[];
  /** What the lines' figures are: "Penalty" and "Penalty", or "u" and "v". Null when they have none. */
  readonly figureNames: { readonly rows: string; readonly columns: string } | null;
  /** In MODI: null for basic and closed cells. */
  readonly reducedCosts: readonly (readonly (number | null)[])[] | null;
  /** In a tie that LD-VAM breaks: the cheapest cell of each line that lost it. In a move: the cell that gives. Otherwise empty. */
  readonly rivals: readonly Omit<Shipment, "quantity">[];
  /** In a pivot: the cells in order round the loop, from the entering one. Otherwise empty. */
  readonly loop: readonly Corner[];
}

export interface LineState {
  /** In a "ship" step what is still to be sent or received; otherwise the whole supply or demand. */
  readonly left: number;
  readonly crossedOut: boolean;
  readonly figure: Figure | null;
  /** Set on the line whose penalty wins the step, and on those that share that penalty. */
  readonly standing?: "winner" | "tied";
}

export interface Corner {
  readonly source: number;
  readonly destination: number;
  readonly sign: 1 | -1;
  readonly leaves: boolean;
}
