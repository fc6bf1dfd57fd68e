/** Puts what made lanes rest on beside the ranges that a result states. */
import type { LaneSummary } from "../../input/made-lanes";
import type { Report } from "../../report/result/report";
import { type Solved, solvedOf } from "./result";

export function withAssumptions(solved: Solved, { assumptions }: LaneSummary): Solved {
  const facts = assumptions.map(({ label, text }) => ({ label, content: text }));
  function stated(report: Report): Report {
    const { inputs, better, allocation } = report;
    // A table's first range is its costs, which here are in no cells.
    const ranges = allocation ? [{ ...inputs[0], label: "Coordinates" }, ...inputs.slice(1)] : inputs;
    return { ...report, inputs: [...ranges, ...facts], better: better && (() => stated(better())) };
  }
  return solvedOf(solved, () => stated(solved.report()));
}
