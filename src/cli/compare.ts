/** `ldvam compare`: every starting method on the table in a file. */
import type { Comparison } from "../core/compare/compare";
import { findMethod, DEFAULT_METHODS } from "../core/methods/registry";
import { comparisonVerdict, tieSentence, type TieRanges } from "../report/methods/comparison";
import {
  equivalentNotes,
  equivalentSheet,
  type EquivalentTable,
  equivalentValues,
} from "../report/network/equivalent-sheet";
import { numberText, percentText } from "../report/words";
import { compareTable } from "../tasks/methods/compare-table";
import { equivalentFor, methodTableOf } from "../tasks/methods/method-table";
import { deliver, type AnswerOptions } from "./answer";
import { aligned, type Terminal } from "./terminal";

interface CompareFlags extends AnswerOptions {
  readonly equivalent?: boolean;
}

const ON_EQUIVALENT = "The methods ran on the network's equivalent transportation table, which --equivalent shows.";

function equivalentLines(table: EquivalentTable): string[] {
  const rows = equivalentValues(table).map((row) =>
    row.map((cell) => (typeof cell === "number" ? numberText(cell) : cell)),
  );
  return [...aligned(rows, "l".padEnd(rows[0].length, "r")), "", ...equivalentNotes(table)];
}

function rankingLines(comparison: Comparison): string[] {
  const header = ["Method", "Id", "Total", "Gap", "Gap in percent", "MODI pivots", "Time (ms)", ""];
  const rows = comparison.rows.map((row) => [
    findMethod(row.method).name,
    row.method,
    numberText(row.total),
    numberText(row.gapAmount),
    Number.isFinite(row.gap) ? percentText(row.gap) : "",
    numberText(row.pivots),
    row.milliseconds.toFixed(2),
    row.repaired ? "repaired" : "",
  ]);
  return aligned([header, ...rows], "llrrrrrl");
}

function comparisonLines(comparison: Comparison, ties: TieRanges): string[] {
  return [
    ...rankingLines(comparison),
    "",
    comparisonVerdict(comparison),
    tieSentence("ldvam", ties.ldvam),
    tieSentence("vam", ties.vam),
  ];
}

export function compareFile(path: string, flags: CompareFlags, terminal: Terminal): Promise<void> {
  return deliver(path, { ...flags, compares: true }, terminal, async (instance) => {
    const shown = flags.equivalent ? equivalentFor(instance) : undefined;
    const result = compareTable(methodTableOf(instance), (soFar) =>
      terminal.status?.([
        ...rankingLines(soFar),
        `Compared ${soFar.rows.length} of ${DEFAULT_METHODS.length} methods…`,
      ]),
    );
    const lead = (): string[] =>
      shown ? [...equivalentLines(shown), ""] : instance.kind === "network" ? [ON_EQUIVALENT, ""] : [];
    return {
      result: { ...result, sheets: () => [...result.sheets(), ...(shown ? [equivalentSheet(shown)] : [])] },
      lines: () => [...lead(), ...comparisonLines(result.value, result.ties())],
    };
  });
}
