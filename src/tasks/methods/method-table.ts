/** The table on which the starting methods run: the user's own, or a network's equivalent. */
import { chainTable } from "../../core/chain/equivalent";
import { hasRules } from "../../core/chain/features";
import { ProblemError } from "../../core/errors";
import { equivalentNotes, equivalentSheet, type EquivalentTable } from "../../report/network/equivalent-sheet";
import type { MethodTable } from "../../report/ranges";
import { hasPriorities } from "../../report/rules/report";
import type { NetworkTable } from "../../input/load/network/types";
import type { Findings } from "../analysis";
import type { Context } from "../context";
import type { Instance } from "../instance";
import { equivalentOf } from "../solve/solve-network";
import { loadInstance, type TableRequest } from "../table";

export function methodTableOf(instance: Instance): MethodTable {
  if (instance.kind === "table") return instance.table;
  const { problem, sources, destinations } = equivalentFor(instance);
  const { inputs, formats, notices } = networkOf(instance);
  return {
    problem,
    sources,
    destinations,
    layout: "matrix",
    sourcesInColumns: false,
    labelled: true,
    notices,
    inputs,
    formats,
  };
}

export function equivalentFor(instance: Instance): EquivalentTable {
  const source = networkOf(instance);
  const table = source.chain ? chainTable(source.chain) : equivalentOf(source);
  if (table) return table;
  throw new ProblemError(
    "invalid",
    "Starting methods need an equivalent transportation table, and there is none with trips, or with a limit that products share. Solve it instead.",
  );
}

function networkOf(instance: Instance): NetworkTable {
  const refuse = (message: string): ProblemError => new ProblemError("invalid", message);
  if (instance.kind !== "network") throw refuse("Only a network has an equivalent table, and this problem is not one.");
  if (hasRules(instance.policy ?? {}) || hasPriorities(instance.chain ?? instance.network))
    throw refuse("Starting methods know no rules, priorities or fair shares. Solve the problem, or leave those out.");
  if (instance.network.places.some(({ fixedCost }) => fixedCost !== undefined)) {
    throw refuse(
      "Starting methods cannot choose sites, and the problem has fixed costs. Solve it, or leave those out.",
    );
  }
  return instance;
}

/** Writes a network's equivalent table to a sheet. */
export async function equivalent(context: Context, request: TableRequest): Promise<Findings> {
  const table = equivalentFor(await loadInstance(context, request));
  return { findings: equivalentNotes(table), sheets: [equivalentSheet(table)] };
}
