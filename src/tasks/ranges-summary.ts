/** What a first look at a table or a network gives. */
import { type Diagnostic, TableError } from "../cells/diagnostic";
import { hasRules } from "../core/chain/features";
import type { Objective } from "../core/problem";
import type { ProblemReading } from "../input/find/problems";
import type { Table } from "../input/labelled";
import type { LaneSummary } from "../input/made-lanes";
import type { Column } from "../input/mapping/options";
import type { ListSpecs } from "../input/mapping/spec";
import { isNetwork, type ProblemRanges } from "../input/ranges";
import type { StatedRule } from "../input/rule-text";
import { failureOf } from "./failure";
import type { Instance } from "./instance-types";
import type { ProblemSummary } from "./problem-summary";

export interface RangesSummary extends ProblemSummary {
  readonly ranges: ProblemRanges;
  readonly text: string;
  readonly notices: readonly Diagnostic[];
  /** The same problem with more rows or columns, such as those that were pasted under it. */
  readonly larger?: ProblemReading;
  /** Set where the problem has rules, whole units or fair shares to keep. It has each rule as a sentence. */
  readonly rules?: readonly Omit<StatedRule, "parts">[];
  readonly isTender?: boolean;
  /** How a table's ranges were read. */
  readonly table?: TableDetails;
  /** What each column of a network's lists was taken to mean. */
  readonly columns?: readonly ListColumn[];
  /** The whole mapping of a company's lists: what the user said, and what was guessed. */
  readonly lists?: ListSpecs;
  /** Set where the lists are a table with capacities or minimums, which no starting method can keep to. */
  readonly hasRouteLimits?: boolean;
  readonly sentences?: readonly string[];
  /** The questions about those lists that have answers to choose from. They are there even where cells are at fault. */
  readonly questions?: readonly Diagnostic[];
  readonly lanes?: LaneSummary;
  /** Whether some trip has a cost and a size, so that it could be charged in proportion to its load. */
  readonly hasTrucks?: boolean;
}

/** The same problem with more rows or columns, such as those that were pasted under it. */
export interface Growth {
  readonly reading: ProblemReading;
  readonly cells: number;
}

/** A column of a list, with its different values where they are few enough to tick off. */
export interface ListColumn extends Column {
  readonly values?: readonly string[];
  readonly isEmpty?: boolean;
}

export interface TableDetails {
  readonly layout: Table["layout"];
  readonly sourcesInColumns: boolean;
  /** Whether there are as many sources as destinations, so that the sizes do not tell rows from columns. */
  readonly square: boolean;
  /** What to say of a heading such as "Profit" under each objective, which can change without another reading. */
  readonly objectiveNotices: Readonly<Record<Objective, readonly Diagnostic[]>>;
  /** The top left corner of the table with its labels, supplies and demands, always with sources in rows. */
  readonly preview: readonly (readonly string[])[];
}

export function rulesSummary(instance: Instance): Pick<RangesSummary, "rules" | "isTender"> {
  if (instance.kind === "table" || !instance.policy) return {};
  const { stated = [], policy, tender } = instance;
  const rules = stated.map(({ text, sentence, area, group }) => ({ text, sentence, area, group }));
  return { ...(hasRules(policy) && { rules }), isTender: tender };
}

/** What is left to show of a problem whose cells are at fault. */
export function faultSummary(ranges: ProblemRanges, error: unknown): RangesSummary {
  if (!(error instanceof TableError)) throw error;
  const shape = isNetwork(ranges) ? "network" : "table";
  return { shape, ranges, fingerprint: "", text: "", notices: [], failure: failureOf(error) };
}
