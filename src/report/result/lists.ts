/** The lists and figures that every kind of result shares, and a list as a formula spills it. */
import { tidy } from "../../core/model/decimals";
import type { Objective } from "../../core/problem";
import { capitalised, counted, moneyWord, numberText, percentText, sum } from "../words";
import type { Column, Figure, List, Medium, Report, Unit, Value } from "./report";

/** A list of this many rows runs off the screen. */
export const LONG_LIST = 30;
export const SPILLED: Pick<Column, "only"> = { only: ["formula"] };
/** A formula always spills the same columns, so that other cells can refer to them. Those that come and go are left out. */
export const NOT_SPILLED: Pick<Column, "only"> = { only: ["sheet", "terminal"] };
export const ON_SHEET: readonly Medium[] = ["sheet"];

export const shownIn =
  (medium: Medium) =>
  ({ only }: Pick<Column, "only">): boolean =>
    only?.includes(medium) ?? true;

export const hasCells = ({ cells }: Column): boolean => cells.some((cell) => cell !== null);
export const rowCount = ({ columns }: List): number => columns[0].cells.length;

/** A list that would run off the screen gets a sheet of its own, where it has a filter and its headings stay in view. */
export const placedByLength = (list: List): List => ({
  ...list,
  position: rowCount(list) > LONG_LIST ? "apart" : undefined,
});

/** A cell as the terminal and the pane show it. */
export function cellText(value: Value, { unit }: Column): string {
  if (typeof value !== "number") return String(value ?? "");
  if (value === Infinity) return "No limit";
  return unit === "share" ? `${Math.round(100 * value)}%` : unit === "percent" ? percentText(value) : numberText(value);
}

/** Gives a maker of columns that have a cell for each of `rows`. */
export function columnsOver<Row>(rows: readonly Row[]) {
  return (
    id: string,
    title: string,
    unit: Unit | undefined,
    cellOf: (row: Row, at: number) => Value | undefined,
    more?: Partial<Column>,
  ): Column => ({ id, title, unit, cells: rows.map((row, at) => cellOf(row, at) ?? null), ...more });
}

export const productOf = (one: string, other: string): Partial<Column> => ({
  formula: (cell) => `${cell(one)}*${cell(other)}`,
  summed: true,
});

export const shareOf = (part: string, whole: string): Partial<Column> => ({
  formula: (cell) => `${cell(part)}/${cell(whole)}`,
});

export interface Shipped {
  readonly from: string;
  readonly to: string;
  readonly quantity: number;
  readonly unitCost: number;
}

/** From, to, quantity, unit cost and cost. `quantity` holds further settings of that column. */
export function shipmentColumns(rows: readonly Shipped[], objective: Objective, quantity?: Partial<Column>): Column[] {
  const column = columnsOver(rows);
  const money = moneyWord(objective);
  const amount = (row: Shipped): number => tidy(row.quantity * row.unitCost);
  return [
    column("from", "From", undefined, (row) => row.from),
    column("to", "To", undefined, (row) => row.to),
    column("quantity", "Quantity", "quantity", (row) => row.quantity, { summed: true, ...quantity }),
    column("unitCost", `Unit ${money}`, "cost", (row) => row.unitCost),
    column("freight", capitalised(money), "total", amount, productOf("quantity", "unitCost")),
  ];
}

/** The places that have anything left, for a terminal, which shows no matrix and no long list of places. */
export function leftoverList(id: string, title: string, names: readonly string[], left: ArrayLike<number>): List {
  const column = columnsOver([...names.keys()].filter((place) => left[place] > 0));
  const columns = [
    column("place", title, undefined, (place) => names[place]),
    column("quantity", "Quantity", "quantity", (place) => left[place]),
  ];
  return { id, title, columns, only: ["terminal"] };
}

/** "Unused supply: 20, at 2 sources.", or nothing where none is left. */
export function leftoverText(what: string, amounts: readonly number[], place: string): string[] {
  const left = amounts.filter((amount) => amount > 0);
  return left.length > 0 ? [`${what}: ${numberText(sum(left))}, at ${counted(left.length, place)}.`] : [];
}

export function partialLead(objective: Objective): string {
  return `This plan ships as much as possible, at the ${objective === "max" ? "highest profit" : "least cost"}.`;
}

export function totalFigure(objective: Objective, amount: number): Figure {
  return { id: "total", label: `Total ${moneyWord(objective)}`, amount };
}

/** The figures that measure a total against the proven optimum. */
export function gapFigures(objective: Objective, { optimum, gap }: NonNullable<Report["solved"]>): Figure[] {
  const [larger, smaller] = objective === "max" ? ["optimum", "total"] : ["total", "optimum"];
  const figures: Figure[] = [
    { id: "optimum", label: "Proven optimum", amount: optimum },
    { id: "gap", label: "Gap", amount: gap.amount, formula: (at) => `${at.figure(larger)}-${at.figure(smaller)}` },
  ];
  if (optimum === 0) return figures;
  const formula: Figure["formula"] = (at) => `${at.figure("gap")}/ABS(${at.figure("optimum")})`;
  return [...figures, { id: "share", label: "Gap in percent", amount: gap.fraction, unit: "percent", formula }];
}

/** Whether demand goes unmet for want of goods, and not because a shortage cost made that the cheaper way. */
export const isForcedShort = ({ unmet, parts }: Report): boolean =>
  unmet > 0 && !parts.some(({ id }) => id === "shortage");

export function listOf({ lists }: Pick<Report, "lists">, id: string): List {
  return lists.find((list) => list.id === id)!;
}

/** A list as a formula spills it, under a header row. A blank stands for no limit. */
export function listValues<Cell extends Value = string | number>({
  columns,
}: Pick<List, "columns">): (Cell | string)[][] {
  const shown = columns.filter(shownIn("formula"));
  const cellOf = (cell: Value): Cell | string => (cell === null || cell === Infinity ? "" : (cell as Cell));
  const rows = shown[0].cells.map((_, row) => shown.map(({ cells }) => cellOf(cells[row])));
  return [shown.map(({ title }) => title), ...rows];
}
