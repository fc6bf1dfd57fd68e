/** Rules as the user states them, in their own headings. The workbook saves these. */

import type { Area } from "../cells/sheet/area";
import type { Workbook } from "../cells/sheet/workbook";
import type { Rule } from "../core/chain/chain";

/** One row of a list of rules. Its texts are only ever matched against headings and values. */
export interface RuleText {
  readonly name?: string;
  /** "Lane", or "Plant, Month". */
  readonly each?: string;
  /** "Mode = Rail and Transit days > 3", or "Carrier = Incumbent". */
  readonly where?: string;
  /** "Quantity", "Share", "Count of Carrier", or the heading of a column of numbers. */
  readonly measure: string;
  /** With neither limit, a column of numbers is only totalled. */
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface RuleOptions {
  /** The sheet or range of a list of rules. With null, the user has chosen to use none. */
  readonly rulesAt?: string | null;
  /** These hold besides those on the sheet. */
  readonly rules?: readonly RuleText[];
  /** The sheet or range of past shipments, whose routes have the key Today. */
  readonly todayAt?: string;
  readonly wholeUnits?: boolean;
  readonly fair?: boolean;
  /** Solves again without each rule in turn, to show what it costs. */
  readonly priceRules?: boolean;
}

export interface PastCells {
  readonly book: Workbook;
  readonly area: Area;
}

export interface RuleReading extends RuleOptions {
  /** Takes the place of `todayAt`, where the past shipments may be in another file. */
  readonly todayIn?: () => Promise<PastCells>;
}

export interface StatedRule {
  readonly text: RuleText;
  readonly sentence: string;
  /** Its row, if it is on a sheet. */
  readonly area?: Area;
  /** What it comes to in the model. A share of the whole for each carrier is one rule for each. */
  readonly parts: readonly Rule[];
  /** What a group is called in a sentence, such as "lane". It is empty for a rule on the whole plan. */
  readonly group: string;
}

/** The title of our own list of awarded bids, which is never to be found as a list of bids. */
export const AWARD_TITLE = "Award by lane";

/** Each list has one entry for each bid. */
export interface TenderTerms {
  /** What a unit costs today on the bid's lane, and who carries it. */
  readonly currentRates?: readonly (number | undefined)[];
  readonly incumbents?: readonly (string | undefined)[];
  /** The lane's origin and destination. */
  readonly ends: readonly { readonly heading: string; readonly texts: readonly (string | undefined)[] }[];
}
