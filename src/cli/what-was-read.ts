/** The lines that lead the command's output: the problem's size, and where each part of it was read. */
import { rangeFacts } from "../report/ranges";
import { sizeText } from "../report/words";
import type { Table } from "../input/labelled";
import type { LaneSummary } from "../input/made-lanes";
import { MEANING_LABELS } from "../input/mapping/meanings";
import { problemSizeText } from "../input/load/network/summary";
import type { NetworkTable } from "../input/load/network/types";
import { areaName, meets } from "../cells/sheet/area";
import type { Instance } from "../tasks/instance";
import { aligned } from "./terminal";

const indented = (rows: string[][], alignment: string): string[] => aligned(rows, alignment).map((line) => `  ${line}`);

function tableLines(table: Table): string[] {
  const facts = rangeFacts(table.ranges, table.problem.objective ?? "min");
  const turned = table.layout === "matrix" && table.sourcesInColumns ? ", with a source in each column" : "";
  const rows = facts.map(({ label, content }) => [label, String(content)]);
  return [...(table.sentences ?? [`${sizeText(table.problem)}${turned}`]), ...indented(rows, "ll")];
}

function laneLines({ assumptions, fittedFactor }: LaneSummary): string[] {
  const rows = assumptions.map(({ label, text }) => [label, text]);
  const offer = fittedFactor ? [`${fittedFactor.text} --road-factor ${fittedFactor.factor} uses it.`] : [];
  return ["The lanes were made from coordinates", ...indented(rows, "ll"), ...offer];
}

function networkLines(read: NetworkTable): string[] {
  const { inputs, columns, lanes } = read;
  const used = columns.filter(({ meaning, group }) => !["ignored", "unknown"].includes(meaning) && group !== "labels");
  const rows = inputs.map(({ label, area }) => {
    const own = used.filter((column) => meets(column.area, area));
    return [label, areaName(area), own.map(({ meaning }) => MEANING_LABELS[meaning]).join("; ")];
  });
  return [
    ...(read.sentences ?? [problemSizeText(read)]),
    ...indented(rows, "lll"),
    ...(lanes ? laneLines(lanes.summary) : []),
  ];
}

export function whatWasRead(instance: Instance): string[] {
  return instance.kind === "table" ? tableLines(instance.table) : networkLines(instance);
}
