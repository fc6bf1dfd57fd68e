/** From ranges of a workbook to the problem that they state. The pane and the command both read through here. */
import { ProblemError } from "../core/errors";
import type { Objective } from "../core/problem";
import { objectiveNotices } from "../input/review/objective";
import type { ReadOptions, Table } from "../input/labelled";
import type { LaneSummary } from "../input/made-lanes";
import type { Diagnostic } from "../cells/diagnostic";
import { isNetwork, type ProblemRanges } from "../input/ranges";
import { networkOfTable } from "../input/load/network/from-table";
import type { LoadOptions, NetworkTable } from "../input/load/network/types";
import { readTable } from "../input/load/read";
import type { Workbook } from "../cells/sheet/workbook";

export type NetworkInstance = NetworkTable & {
  readonly kind: "network";
  /** The table that the cells state, where only its sites or its ceilings make it a network. */
  readonly fromTable?: Table;
};

/** A problem as it was read. Its kind decides which engine solves it. */
export type Instance = { readonly kind: "table"; readonly table: Table } | NetworkInstance;

export type InstanceOptions = ReadOptions & LoadOptions & { readonly objective: Objective };

/** A table stays a table unless it has sites to choose, or demand that may go unmet. */
function instanceOfTable(read: Table, { objective, demandIsCeiling }: InstanceOptions): Instance {
  const notices = [...read.notices, ...objectiveNotices(read.profitHeading, objective)];
  const table = { ...read, notices, problem: { ...read.problem, objective } };
  if (!table.fixedCosts && !demandIsCeiling) return { kind: "table", table };
  return { kind: "network", fromTable: table, ...networkOfTable(table, { demandIsCeiling }) };
}

/** Reads the cells afresh, and sets the objective in the problem. Throws a TableError that lists every bad cell. */
export async function readInstance(book: Workbook, ranges: ProblemRanges, options: InstanceOptions): Promise<Instance> {
  if (!isNetwork(ranges)) return instanceOfTable(await readTable(book, ranges, options), options);
  const { readNetwork } = await import(/* webpackChunkName: "network-tasks" */ "../input/load/network/read");
  return { kind: "network", ...(await readNetwork(book, ranges, options)) };
}

/** The table for a task that works on nothing else. */
export function tableOf(instance: Instance): Table {
  if (instance.kind === "table") return instance.table;
  throw new ProblemError(
    "invalid",
    "This works on a table of costs, supplies and demands, and the problem is a network.",
  );
}

/** What the user should know about how the cells were read. */
export function noticesOf(instance: Instance): readonly Diagnostic[] {
  return instance.kind === "table" ? instance.table.notices : instance.notices;
}

/** What the lanes rest on, where they were made from coordinates. */
export function lanesOf(instance: Instance): LaneSummary | undefined {
  return instance.kind === "table" ? instance.table.lanes : instance.lanes?.summary;
}
