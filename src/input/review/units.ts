/** Notices where a reading mixes currencies, units, multiples or periods. The numbers are read as they stand. */

import type { Diagnostic } from "../../cells/diagnostic";
import { forEachText, type GridView, subview, textAt } from "../../cells/sheet/grid-view";
import { closeUpIn } from "../../cells/sheet/skipped-lines";
import type { Appearance } from "../../cells/sheet/workbook";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { parseNumber } from "../../cells/values/numbers";
import { currencyIn, literalsOf, measureIn, unitNamedBy } from "../../cells/values/units";
import { type HeadingUnit, parseHeading } from "../headings/parse";

/** A column or a matrix whose numbers went into the problem. */
export interface UsedColumn {
  readonly heading: string;
  readonly cells: GridView;
  readonly meaning: string;
  /** Whether the user chose the meaning. */
  readonly stated?: boolean;
  readonly look: Appearance;
  /** The units that its labels name. */
  readonly labels?: readonly UnitText[];
  /** Set where the loader has applied the multiple and the period that the heading states. */
  readonly converted?: boolean;
}

/** A text that shows the unit of a cell. It is the cell's own, or comes from its number format or a label. */
export interface UnitText {
  readonly cell: GridView;
  readonly text: string;
}

const UNIT_COSTS = ["cost", "extra", "unitCost", "shortageCost"];
/** The first of these that a reading has is what the others are compared with. */
const AMOUNTS = ["demand", "supply", "amount", "netSupply", "netDemand", "throughput", "capacity", "minimum"];
const OF_GOODS = ["capacity", "supply", "throughput", "plan", "unit", "flow"] as const;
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

/** The units that the cells of a column show, and the one that a column of units beside it starts with. */
function shownUnits({ cells, look, labels = [] }: UsedColumn): UnitText[] {
  const formats = (look.formats ?? []).map(({ format, cell }) => ({
    text: literalsOf(format),
    cell: closeUpIn(cells, cell),
  }));
  const beside = cells.columns === 1 ? textAt(cells, 0, 1) : "";
  const named = unitNamedBy(beside) && unitNamedBy(textAt(cells, cells.rows - 1, 1));
  return [
    ...typedUnits([cells]),
    ...formats,
    ...labels,
    ...(named ? [{ text: beside, cell: subview(cells, 0, 0, 1, 1) }] : []),
  ];
}

const differ = (a?: string, b?: string): boolean => a !== undefined && b !== undefined && a !== b;
/** "Units" may be of anything. */
const differInKind = (a?: string, b?: string): boolean => a !== "units" && b !== "units" && differ(a, b);

type Headed = UsedColumn & HeadingUnit;

/** Compares what the headings say: "Supply (t)" with "Demand (kg)", or "Fixed cost ($000)" with "Cost ($)". */
function headingClashes(used: readonly UsedColumn[]): Diagnostic[] {
  const headed = used.map((column): Headed => ({ ...column, ...parseHeading(column.heading).unit }));
  const among = (meanings: readonly string[]): Headed[] =>
    meanings.flatMap((meaning) => headed.filter((column) => column.meaning === meaning));
  const [costs, fixedCosts] = [UNIT_COSTS, ["fixedCost"]].map(among);
  const amounts = among(AMOUNTS).filter(({ heading }) => heading !== "");

  /** The first pair that clashes, as a sentence on the one that is in `columns`. */
  function clash(columns: Headed[], others: Headed[], clashes: (own: Headed, other: Headed) => boolean): Diagnostic[] {
    for (const other of others) {
      const own = columns.find(
        (column) => column !== other && !column.converted && !other.converted && clashes(column, other),
      );
      if (!own) continue;
      const subject = costs.includes(other) ? "costs are" : other.meaning === "demand" ? "demand is" : "amounts are";
      const heading = other.heading ? `headed ${quote(other.heading)}` : "not";
      return [diagnosticOn(own.cells, `is headed ${quote(own.heading)}, but the ${subject} ${heading}. ${REMEDY}`)];
    }
    return [];
  }
  const forOne = ({ times, perTimes }: Headed): number => times / perTimes;
  const isSide = ({ meaning }: Headed): boolean => meaning === "supply" || meaning === "demand";
  // A bare "Max" or "Capacity" is in whatever the supplies are in.
  const differInScale = (a: Headed, b: Headed): boolean => a.times !== b.times && (a.times > 1 || isSide(a));
  // Fixed costs in thousands go with plain unit costs where the amounts are in thousands too.
  const amountScale = amounts[0]?.times ?? 1;
  return [
    ...clash(
      amounts,
      amounts,
      (a, b) => differInScale(a, b) || differ(a.measure, b.measure) || differ(a.period, b.period),
    ),
    ...clash(amounts, costs, (amount, cost) => differInKind(amount.measure, cost.per)),
    ...clash(
      costs,
      costs,
      (a, b) =>
        differ(a.currency, b.currency) ||
        differInKind(a.per, b.per) ||
        (forOne(a) !== forOne(b) && b.heading !== "" && a.heading !== ""),
    ),
    ...clash(
      fixedCosts,
      costs.slice(0, 1),
      (fixed, cost) =>
        differ(fixed.currency, cost.currency) || (fixed.times > 1 && fixed.times !== forOne(cost) * amountScale),
    ),
    ...clash(fixedCosts, amounts, (fixed, amount) => differ(fixed.period, amount.period)),
  ];
}

/** "Cost per truck" is a unit cost only where the amounts are in trucks. */
function tripDoubts(used: readonly UsedColumn[]): Diagnostic[] {
  const isInLoads = ({ meaning, heading }: UsedColumn): boolean => {
    const { facts } = parseHeading(heading);
    return AMOUNTS.includes(meaning) && (facts.has("loads") || facts.has("trip"));
  };
  const perTrip = used.find(
    ({ meaning, heading }) => UNIT_COSTS.includes(meaning) && parseHeading(heading).facts.has("perTrip"),
  );
  if (!perTrip || used.some(isInLoads)) return [];
  const predicate =
    `is headed ${quote(perTrip.heading)}, but was read as the cost of each unit. ` +
    "Divide it by what one trip carries, or say in the headings of the amounts that they are in trucks.";
  // Textbooks state a matrix for each truck and leave the unit of the amounts to the text.
  return [{ ...diagnosticOn(perTrip.cells, predicate), ...(perTrip.cells.columns === 1 && { asks: true }) }];
}

/** "Max bushels" is a capacity and "Max drops" is none, but both rest on the word Max alone. */
function limitDoubts(used: readonly UsedColumn[]): Diagnostic[] {
  return used.flatMap(({ meaning, heading, cells, stated }) => {
    const { facts, unit, unknown } = parseHeading(heading);
    const isOfGoods = unit.measure !== undefined || OF_GOODS.some((fact) => facts.has(fact));
    const isForEach = unit.per === "loads";
    const isUnsure =
      (facts.has("maximum") || facts.has("minimum")) && (isForEach || (unknown.length > 0 && !isOfGoods));
    if (stated || !isUnsure || (meaning !== "capacity" && meaning !== "minimum")) return [];
    const limit = meaning === "capacity" ? "most that may" : "least that must";
    return diagnosticOn(
      cells,
      `(${quote(heading)}) was read as the ${limit} be sent in all. If it limits anything else, leave it out.`,
    );
  });
}

export function unitNotices(used: readonly UsedColumn[]): Diagnostic[] {
  const shown = (meanings: readonly string[]): UnitText[] =>
    used.filter(({ meaning }) => meanings.includes(meaning)).flatMap(shownUnits);
  return [
    ...unitClash(shown([...UNIT_COSTS, "fixedCost"])),
    ...unitClash(shown(AMOUNTS)),
    ...headingClashes(used),
    ...tripDoubts(used),
    ...limitDoubts(used),
  ];
}
