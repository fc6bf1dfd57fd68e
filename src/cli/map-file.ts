/** `--map`: the plan as an SVG file. */
import type { Report } from "../report/result/report";
import { formatFor, moneyText } from "../report/sheet/formats";
import type { Instance } from "../tasks/instance";
import { CommandError } from "./errors";
import { checkOutput, type Target, writeOutput } from "./files/output";
import { printed, type Terminal } from "./terminal";

const NO_COORDINATES =
  "--map needs coordinates, and no place has any. Give the places Latitude and Longitude columns, or X and Y.";

/** Refuses before anything is read a file that could not be written. */
export function checkMapFile(target: Target): void {
  checkOutput(target);
  if (!/\.svg$/i.test(target.path))
    throw new CommandError("--map writes an SVG picture, so its name must end in .svg.");
}

export function checkCoordinates(instance: Instance): void {
  if (!(instance.kind === "table" ? instance.table : instance).positions) throw new CommandError(NO_COORDINATES);
}

/** A saved Solver model has no report with a map. */
export function writeMap(target: Target, report: Report | undefined, terminal: Terminal): void {
  if (!report?.map) throw new CommandError(NO_COORDINATES);
  const { map, names, total, formats, size } = report;
  const amount = moneyText(total.amount, formatFor(formats.cost, [total.amount]));
  writeOutput(target, map.picture([names[1], `${total.label}: ${amount}. ${size}.`]).svg);
  terminal.err(printed([`Wrote ${target.path}`]));
}
