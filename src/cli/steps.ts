/** `ldvam solve --steps`: a starting method's steps, and MODI's from its plan to the optimum. */
import { recordSteps } from "../core/compare/steps/record";
import { stepRows, stepsSheet } from "../report/methods/steps";
import { numberText } from "../report/words";
import { withPlaceNames } from "../tasks/blame";
import type { Instance } from "../tasks/instance";
import { chosenMethod } from "../tasks/methods/choose-method";
import { methodTableOf } from "../tasks/methods/method-table";
import type { Answer } from "./answer-types";
import { aligned } from "./terminal";

/** Puts the steps before the plan in the text, after it in the workbook, and under `steps` in the JSON. */
export async function withSteps(
  { result, lines }: Answer,
  instance: Instance,
  wanted: string | undefined,
): Promise<Answer> {
  const table = methodTableOf(instance);
  const method = await chosenMethod(wanted);
  const steps = withPlaceNames(table, () => recordSteps(table.problem, { method, modi: true, names: table }));
  const log = stepRows(steps).map((row) => row.map((cell) => (typeof cell === "number" ? numberText(cell) : cell)));
  const where = instance.kind === "network" ? ", on the network's equivalent table" : "";
  const listed = steps.steps.map(({ kind, title, reason, move, removed, total }) => ({
    kind,
    title,
    reason,
    move,
    removed,
    total,
  }));
  return {
    result: {
      ...result,
      value: { ...(result.value as object), steps: listed },
      sheets: () => [...result.sheets(), stepsSheet(table, steps)],
    },
    lines: () => [
      `The steps of ${steps.method.name}, and then MODI's${where}:`,
      ...aligned(log, "lllrrll"),
      "",
      ...lines(),
    ],
  };
}
