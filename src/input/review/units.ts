/** Notices when a table mixes currencies or units. The numbers are always read as they stand, and never converted. */

import { headingOf } from "../find/amount-candidates";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Parts } from "../load/parts";
import { columnOf, forEachText, type GridView, subview, wordsAt } from "../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { parseNumber } from "../../cells/values/numbers";
import { currencyIn, measureIn } from "../../cells/values/units";
import { parseHeading } from "../headings/parse";

/** A text that shows the unit of a cell. It is the cell's own, or comes from its number format or its heading. */
export interface UnitText {
  readonly cell: GridView;
  readonly text: string;
}

const REMEDY = "Nothing is converted, so write them in one unit.";

/** Lists each different text in some ranges that is a number with a unit, at the first cell that holds it. */
export function typedUnits(views: readonly GridView[]): UnitText[] {
  const found: UnitText[] = [];
  for (const view of views) {
    forEachText(view, (text, row, column) => {
      if (/[^\d\s.,+-]/.test(text) && parseNumber(text)) found.push({ cell: subview(view, row, column, 1, 1), text });
    });
  }
  return found;
}

/** Finds the first text whose currency or measure differs from that of an earlier one. */
export function unitClash(texts: readonly UnitText[]): Diagnostic[] {
  return [currencyIn, measureIn].flatMap((unitIn) => {
    const first = texts.find(({ text }) => text !== "" && unitIn(text));
    const unit = first && unitIn(first.text);
    const other = unit && texts.find(({ text }) => (unitIn(text) ?? unit) !== unit);
    if (!other) return [];
    const predicate = `is in ${unitIn(other.text)} (${quote(other.text)}), but other figures are in ${unit}. ${REMEDY}`;
    return diagnosticOn(other.cell, predicate);
  });
}

/** The units in brackets after the names of places, as in "Birch (EUR)". */
function labelledUnits({ sources, destinations }: Parts): UnitText[] {
  return [sources, destinations].flatMap((line) =>
    (line?.names ?? []).flatMap((name, row) => {
      const text = /[([].*[)\]]$/.exec(name)?.[0];
      return text && currencyIn(text) ? { text, cell: subview(line!.view, row, 0, 1, 1) } : [];
    }),
  );
}

/** The whole heading of a line of amounts, with any unit in a cell of its own. */
function headingWithUnit(line: GridView): string {
  const [heading, near] = [headingOf(columnOf(line, 0)), wordsAt(line, -1)];
  return heading.includes(near) ? heading : `${heading} ${near}`;
}

/** Compares the headings of the supply and the demand with each other, and with what the costs are said to be per. */
function headingClash({ supply, demand }: Parts["numbers"], costCaption: string): Diagnostic[] {
  const [ofSupply, ofDemand] = [supply, demand].map(headingWithUnit);
  const [a, b, cost] = [ofSupply, ofDemand, costCaption].map((text) => parseHeading(text).unit);
  const differ = (x?: string, y?: string): boolean => x !== undefined && y !== undefined && x !== y;
  const isScaled = a.times !== b.times && ofSupply !== "" && ofDemand !== "";
  if (isScaled || differ(a.measure, b.measure) || differ(a.period, b.period))
    return [
      diagnosticOn(supply, `is headed ${quote(ofSupply)}, but the demand is headed ${quote(ofDemand)}. ${REMEDY}`),
    ];
  const side = [a, b].findIndex(
    ({ measure }) => measure !== "units" && cost.per !== "units" && differ(measure, cost.per),
  );
  if (side < 0) return [];
  return [
    diagnosticOn(
      [supply, demand][side],
      `is headed ${quote([ofSupply, ofDemand][side])}, but the costs are headed ${quote(costCaption)}. ${REMEDY}`,
    ),
  ];
}

/** `formatted` holds what the number formats of the costs, and those of the amounts, show beside the numbers. */
export function unitNotices(
  parts: Parts,
  costCaption: string,
  formatted: { readonly costs: readonly UnitText[]; readonly amounts: readonly UnitText[] },
): Diagnostic[] {
  const { costs, supply, demand, capacities, minimums } = parts.numbers;
  const amounts = [supply, demand, capacities, minimums].flatMap((view) => view ?? []);
  return [
    ...unitClash([...typedUnits([costs]), ...formatted.costs, ...labelledUnits(parts)]),
    ...unitClash([...typedUnits(amounts), ...formatted.amounts]),
    ...headingClash(parts.numbers, costCaption),
  ];
}
