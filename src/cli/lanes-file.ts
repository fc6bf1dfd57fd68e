/** `--lanes`: the lanes that were made from coordinates, as a workbook. */
import type { Instance } from "../tasks/instance";
import { CommandError } from "./errors";
import { checkOutput, type Target, writeOutput } from "./files/output";
import { printed, type Terminal } from "./terminal";

/** Refuses before anything is read a file that could not be written. */
export function checkLanesFile(target: Target): void {
  checkOutput(target);
  if (!/\.xlsx$/i.test(target.path))
    throw new CommandError("--lanes writes a workbook, so its name must end in .xlsx.");
}

export async function writeLanes(target: Target, instance: Instance, terminal: Terminal): Promise<void> {
  const { sheetOfLanes } = await import("../tasks/lanes");
  const { xlsxBytes } = await import("./files/write-xlsx");
  writeOutput(target, await xlsxBytes([sheetOfLanes(instance)]));
  terminal.err(printed([`Wrote ${target.path}`]));
}
