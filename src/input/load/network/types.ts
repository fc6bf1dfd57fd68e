/** What goes into the reading of a network, and what comes out. */

import type { ChainOptions, Keys, SupplyChain } from "../../../core/chain/chain";
import type { Network } from "../../../core/sparse/network";
import type { Positions } from "../../../core/geometry";
import type { Diagnostic } from "../../../cells/diagnostic";
import type { Area } from "../../../cells/sheet/area";
import type { MadeLanes } from "../../made-lanes";
import type { Column, NetworkOptions } from "../../mapping/options";
import type { RuleReading, StatedRule, TenderTerms } from "../../rule-text";
import type { Grouping } from "../../mapping/spec";
import type { SiteRules } from "../../../core/sites/problem";
import type { Label } from "./directory";
import type { ListedColumn } from "./listed";

export interface LoadOptions extends NetworkOptions, RuleReading {
  /** Set by a caller that can solve a supply chain. For any other, lists that state one are refused. */
  readonly chains?: boolean;
  /** The values to keep in a column of `lists`, by its heading or by SHEET!HEADING. */
  readonly only?: Readonly<Record<string, readonly string[]>>;
  /** How dated rows are grouped. */
  readonly period?: Grouping;
  /** Is told how much of a long list has been fetched. */
  readonly onProgress?: (fraction: number) => void;
}

/** A value of a place or of a route, which count from 0. */
export type ValuePosition = ({ readonly place: number } | { readonly route: number }) & {
  readonly field?: string;
} & Readonly<Keys>;

/** A network with the objective set, and what there is to say about how it was read. */
export interface LabelledNetwork {
  /** Beside a `chain` it is only an outline, which must not be solved: the same places and routes, with amounts summed. */
  readonly network: Network;
  /** The problem, where the lists have products, periods, stock or trips. */
  readonly chain?: SupplyChain;
  /** Set where it was a table, whose rule is to ship all that it can when demand exceeds supply. */
  readonly whenShort?: "ship-most";
  /** The cell that holds a value, or else the one that names its place or route. */
  readonly cellOf?: (position: ValuePosition) => { readonly name: string; readonly area?: Area } | undefined;
  /** Where each place is, if any has coordinates. */
  readonly positions?: Positions;
  /** Set where the routes were made from those coordinates. */
  readonly lanes?: MadeLanes;
  /** What tells parallel routes apart, with one name for each route, where the sheet says. */
  readonly carriers?: readonly string[];
  /** Set where the routes have capacities and no costs. The total is then the quantity that arrives. */
  readonly maxFlow?: boolean;
  readonly labels?: readonly Label[];
  /** The sites that the lists mark as open today. */
  readonly existing?: readonly string[];
  /** What the lists say of the sites. The user's own choices beat it. */
  readonly siteChoices?: Pick<SiteRules, "forcedOpen" | "sites">;
  /** Set where the routes are bids, each from a carrier to a lane. */
  readonly tender?: boolean;
  /** Every column of the lists, whatever it means. */
  readonly listed?: readonly ListedColumn[];
  readonly notices: readonly Diagnostic[];
}

/** A network read from a workbook. */
export interface NetworkTable extends LabelledNetwork {
  /** The ranges that it was read from, each with a label, as a result sheet states them. */
  readonly inputs: readonly { readonly label: string; readonly area: Area }[];
  /** Empty for a network that was made from a table. */
  readonly columns: readonly Column[];
  /** What was read from a company's lists, in a few plain sentences. */
  readonly sentences?: readonly string[];
  /** The lists that are no part of the problem, and were recognised as something else. */
  readonly aside?: readonly { readonly holds: "shipments" | "rules" | "scenarios"; readonly area: Area }[];
  /** What a plan must keep beside the chain's own limits. Every call of `planNetwork` on the chain needs these. */
  readonly policy?: Pick<ChainOptions, "rules" | "wholeUnits" | "fair">;
  /** Those rules in the user's words. */
  readonly stated?: readonly StatedRule[];
  readonly tenderTerms?: TenderTerms;
  readonly formats: { readonly cost: string; readonly quantity: string };
}
