/** From ranges of a workbook to the problem that they state. The pane and the command both read through here. */
import { ProblemError } from "../core/errors";
import type { Objective } from "../core/problem";
import { objectiveNotices } from "../input/review/objective";
import type { ReadOptions, Table } from "../input/labelled";
import type { LaneSummary } from "../input/made-lanes";
import type { Diagnostic } from "../cells/diagnostic";
import { isNetwork, type ProblemRanges } from "../input/ranges";
import type { LoadOptions } from "../input/load/network/types";
import { readTable } from "../input/load/read";
import type { Workbook } from "../cells/sheet/workbook";
import { mentions } from "../cells/values/words";
import type { Instance, NetworkInstance } from "./instance-types";

export type { Instance, NetworkInstance };

export type InstanceOptions = ReadOptions & LoadOptions & { readonly objective: Objective };

/** A table stays a table unless it has sites to choose, or demand that may go unmet. */
async function instanceOfTable(read: Table, { objective, demandIsCeiling }: InstanceOptions): Promise<Instance> {
  const notices = [...read.notices, ...objectiveNotices(read.profitHeading, objective)];
  const table = { ...read, notices, problem: { ...read.problem, objective } };
  if (!table.fixedCosts && !demandIsCeiling) return { kind: "table", table };
  const { networkOfTable } = await import(/* webpackChunkName: "from-table" */ "../input/load/network/from-table");
  return { kind: "network", fromTable: table, ...networkOfTable(table, { demandIsCeiling }) };
}

/** A problem that has nothing to do with rules is given back as it is, and nothing more is read or fetched for it. */
export async function withAnyRules(book: Workbook, instance: Instance, options: InstanceOptions): Promise<Instance> {
  if (!options.chains) return instance;
  const { sheets, names } = await book.outline();
  const named = [
    ...sheets.flatMap(({ name, used }) => (used && mentions(name, "rule") ? { ...used, sheet: name } : [])),
    ...names.flatMap(({ name, area }) => (mentions(name, "rule") && !mentions(area.sheet, "rule") ? area : [])),
  ];
  const isTotalled =
    instance.kind === "network" && (instance.tender || instance.listed?.some(({ meaning }) => meaning === "measure"));
  const { rulesAt, rules, wholeUnits, fair } = options;
  if (!(named.length > 0 || rulesAt || rules?.length || wholeUnits || fair || isTotalled)) return instance;
  return (await import(/* webpackChunkName: "rule-tasks" */ "./rules/load")).withRules(book, instance, options, named);
}

/** Reads the cells afresh, and sets the objective in the problem. Throws a TableError that lists every bad cell. */
export async function readInstance(book: Workbook, ranges: ProblemRanges, options: InstanceOptions): Promise<Instance> {
  if (!isNetwork(ranges))
    return withAnyRules(book, await instanceOfTable(await readTable(book, ranges, options), options), options);
  const { readNetwork } = await import(/* webpackChunkName: "network-tasks" */ "../input/load/network/read");
  return withAnyRules(book, { kind: "network", ...(await readNetwork(book, ranges, options)) }, options);
}

/** The table for a task that works on nothing else. */
export function tableOf(instance: Instance): Table {
  if (instance.kind === "table") return instance.table;
  throw new ProblemError(
    "invalid",
    instance.fromTable && instance.policy
      ? "This knows no rules, whole units or fair shares. Turn those off to use it."
      : "This works on a table of costs, supplies and demands, and the problem is a network.",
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
