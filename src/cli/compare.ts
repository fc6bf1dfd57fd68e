/** `ldvam compare`: starting methods on the table in a file. */
import { filesAt } from "./files/open-several";
import type { AnyComparison } from "../core/compare/compare";
import { comparisonVerdict, tieSentence, type TieRanges } from "../report/methods/comparison";
import {
  equivalentNotes,
  equivalentSheet,
  type EquivalentTable,
  equivalentValues,
} from "../report/network/equivalent-sheet";
import { numberText, percentText } from "../report/words";
import { chooseMethods } from "../tasks/methods/choose-method";
import { compareTable, stageText } from "../tasks/methods/compare-table";
import { equivalentFor, methodTableOf } from "../tasks/methods/method-table";
import { deliver } from "./answer";
import type { AnswerOptions } from "./answer-types";
import { pivotHelper } from "./pivot-helper";
import { aligned, type Terminal } from "./terminal";

export interface CompareFlags extends AnswerOptions {
  /** Ids, names, "all" or recipes' texts. */
  readonly methods: readonly string[];
  readonly pivots: boolean;
  readonly equivalent?: boolean;
}

const ON_EQUIVALENT = "The methods ran on the network's equivalent transportation table, which --equivalent shows.";

function equivalentLines(table: EquivalentTable): string[] {
  const rows = equivalentValues(table).map((row) =>
    row.map((cell) => (typeof cell === "number" ? numberText(cell) : cell)),
  );
  return [...aligned(rows, "l".padEnd(rows[0].length, "r")), "", ...equivalentNotes(table)];
}

function rankingLines(comparison: AnyComparison, withPivots: boolean): string[] {
  const header = [
    "Method",
    "Id",
    "Total",
    "Gap",
    "Gap in percent",
    ...(withPivots ? ["MODI pivots"] : []),
    "Time (ms)",
    "",
  ];
  const rows = comparison.rows.map((row) => [
    row.name,
    row.method,
    numberText(row.total),
    numberText(row.gapAmount),
    Number.isFinite(row.gap) ? percentText(row.gap) : "",
    ...(withPivots ? [row.pivots === undefined ? "…" : numberText(row.pivots)] : []),
    row.milliseconds.toFixed(2),
    row.repaired ? "repaired" : "",
  ]);
  return aligned([header, ...rows], withPivots ? "llrrrrrl" : "llrrrrl");
}

function comparisonLines(comparison: AnyComparison, withPivots: boolean, ties: TieRanges): string[] {
  return [
    ...rankingLines(comparison, withPivots),
    "",
    comparisonVerdict(comparison),
    tieSentence("ldvam", ties.ldvam),
    tieSentence("vam", ties.vam),
  ];
}

export async function compareFile(path: string, flags: CompareFlags, terminal: Terminal): Promise<void> {
  const { pivots } = flags;
  const methods = await chooseMethods(flags.methods);
  return deliver(filesAt([path]), { ...flags, compares: true }, terminal, async (instance) => {
    const shown = flags.equivalent ? equivalentFor(instance) : undefined;
    const result = compareTable(methodTableOf(instance), { methods, pivots, helper: pivotHelper }, (stage) =>
      terminal.status?.([...rankingLines(stage.comparison, pivots), `${stageText(stage)}…`]),
    );
    const lead = (): string[] =>
      shown ? [...equivalentLines(shown), ""] : instance.kind === "network" ? [ON_EQUIVALENT, ""] : [];
    return {
      result: { ...result, sheets: () => [...result.sheets(), ...(shown ? [equivalentSheet(shown)] : [])] },
      lines: () => [...lead(), ...comparisonLines(result.value, pivots, result.ties())],
    };
  });
}
