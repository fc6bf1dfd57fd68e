import type { Diagnostic } from "../../cells/diagnostic";
import type { Comparison } from "../../core/baseline/compare";

/** How the total went from an earlier result's to this plan's. The three effects add up to the change. */
export interface Drift {
  readonly earlier: number;
  readonly volume: number;
  readonly rates: number;
  readonly routing: number;
  /** The customers who came, and the places that have gone. */
  readonly came: readonly string[];
  readonly left: readonly string[];
}

/** The freight that was paid for what one place sent, beside our price for the same shipments. */
export interface Bill {
  readonly from: string;
  readonly quantity: number;
  readonly paid: number;
  readonly priced: number;
}

/** A comparison with all that is known of where its baseline came from. */
export interface Baseline extends Comparison {
  readonly kind: "shipments" | "earlier" | "sites";
  /** Where the shipments stand, and their first and last date. */
  readonly source?: string;
  readonly span?: string;
  /** The quantity that the baseline delivered, and that the plan does. */
  readonly delivered: readonly [before: number, plan: number];
  /** The business rules that it breaks, in the user's words. */
  readonly brokenRules?: readonly string[];
  readonly bills: readonly Bill[];
  readonly drift?: Drift;
  readonly notices: readonly Diagnostic[];
}

/** Words a sum of money. */
export type Money = (amount: number) => string;
