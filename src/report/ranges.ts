import type { Objective } from "../core/problem";
import { areaName } from "../cells/sheet/area";
import { fieldOf, fieldsOf } from "../input/fields";
import type { LabelledProblem, Table, TableRanges } from "../input/labelled";
import type { NetworkTable } from "../input/load/network/types";
import type { Fact } from "./sheet/builder";
import { capitalised, moneyWord } from "./words";

/** Where a sheet's input came from. */
export function rangeFacts(ranges: TableRanges, objective: Objective): Fact[] {
  return fieldsOf(ranges).map((id) => ({
    label: id === "costs" ? `${capitalised(moneyWord(objective))}s` : fieldOf(id).label,
    content: areaName(ranges[id]!),
  }));
}

/** A table on which starting methods run: one that was read, or the equivalent of a network that was. */
export type MethodTable = Table | (LabelledProblem & Pick<NetworkTable, "inputs" | "formats">);

export function inputFacts({ inputs }: Pick<NetworkTable, "inputs">): Fact[] {
  return inputs.map(({ label, area }) => ({ label, content: areaName(area) }));
}

export function methodTableFacts(table: MethodTable, objective: Objective): Fact[] {
  if ("ranges" in table) return rangeFacts(table.ranges, objective);
  return [{ label: "Table", content: "The network's equivalent transportation table" }, ...inputFacts(table)];
}
