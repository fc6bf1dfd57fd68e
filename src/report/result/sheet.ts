/** A result as a sheet. Its totals are ordinary formulas, so that it stands without the add-in and follows edits. */
import { boxName, cellName } from "../../cells/sheet/area";
import { originText } from "../../input/own-sheets";
import { signedFormat } from "../analysis/moves";
import { addAllocation, type Allocation, orientation } from "../plan/allocation";
import { carriedCosts, priceAllocation } from "../plan/allocation-checks";
import { gainText } from "../plan/outcome";
import { PlanChecks } from "../plan/plan-checks";
import { type Fact, SheetBuilder } from "../sheet/builder";
import { formatFor, moneyText } from "../sheet/formats";
import type { Sheet } from "../sheet/sheet";
import { PERCENT, STYLES } from "../sheet/theme";
import { sum } from "../words";
import { addList, type PlacedList, type UnitFormats } from "./list-section";
import { LONG_LIST, rowCount, shownIn } from "./lists";
import type { Addresses, Figure, List, Report, Unit } from "./report";

/** A list with more rows than this fills two screens. */
const COPIED_LIST = 2 * LONG_LIST;
const COPY_NOTE = "This is a copy to filter and sort, and does not follow edits.";
const UNCHECKED = "This sheet cannot check every limit. Change the input and solve again.";
/** A list on a sheet of its own refers only to its own row. */
const NO_ADDRESSES = {} as Addresses;

/** The parts of a report that hold numbers. */
type Figures = Pick<Report, "formats" | "lists" | "total" | "parts" | "comparisons" | "allocation">;

const standsApart = (list: List): boolean => list.position === "apart" && shownIn("sheet")(list);

/** The plan's sheet, then that of the optimum that beats it, then the lists that stand apart and whatever explains them. */
export function reportSheets(report: Report): Sheet[] {
  const plans = report.better ? [report, report.better()] : [report];
  return [
    ...plans.map(reportSheet),
    ...plans.flatMap((plan) => listSheets({ ...plan, lists: withCopies(plan.lists) }, plan !== report)),
    ...(report.appendix?.() ?? []),
  ];
}

/**
 * A list that the plan's formulas point into must stay on its sheet, where its headings scroll away and another list may
 * have the one filter. So a very long one is also given a sheet of its own, as values.
 */
function withCopies(lists: readonly List[]): List[] {
  return lists.map((list) => {
    if (list.position === "apart" || rowCount(list) <= COPIED_LIST) return list;
    const columns = list.columns.map((column) => ({ ...column, formula: undefined }));
    return { ...list, position: "apart", columns, chart: undefined, note: COPY_NOTE };
  });
}

/** Says where a sheet came from, by which it is also known as a result and never read as a problem. */
export const originOf = ([first]: Report["inputs"] = []): string =>
  typeof first?.content === "string" ? originText(first.content) : "";

/** Each list is at the top of its sheet, so that its headings stay in view and a PivotTable finds it. */
export function listSheets(
  report: Figures & Pick<Report, "names"> & Partial<Pick<Report, "inputs">>,
  isSecond = false,
): Sheet[] {
  const lists = report.lists.filter(standsApart);
  const formats = lists.length > 0 ? formatsOf(report) : undefined;
  return lists.map((list) => {
    const layout = new SheetBuilder(isSecond ? `${list.title} (optimal)` : list.title);
    layout.title(list.title, [`${report.names[1]}.`, list.note, originOf(report.inputs)].filter(Boolean).join(" "));

    layout.row++;
    addList(layout, { ...list, note: undefined }, formats!, { filtered: rowCount(list) > 0 }).link(NO_ADDRESSES);
    return layout.finish();
  });
}

export function pointToListSheets(layout: SheetBuilder, lists: readonly List[]): void {
  const apart = lists.filter(standsApart).map((list) => list.title);
  if (apart.length === 0) return;
  layout.paragraph(
    `On ${apart.length > 1 ? "sheets of their" : "a sheet of its"} own: ${apart.join(", ")}.`,
    STYLES.note,
  );
}

export function reportSheet(report: Report): Sheet {
  const { allocation, objective } = report;
  const [name, title, editedTitle] = report.names;
  const formats = formatsOf(report);
  const layout = new SheetBuilder(name);
  const checks = new PlanChecks();
  layout.title(checks.claim(title, editedTitle), `${report.size}.`);
  checks.lead(layout, leadOf(report));
  for (const { message } of [...report.notices, ...report.diagnostics]) layout.paragraph(message, STYLES.warning);

  // The figures point at sections further down, so `checks` completes their formulas once those are laid out.
  const turned = allocation ? orientation(allocation.table) : null;
  const unmet: Figure = { id: "unmet", label: "Unmet demand", amount: report.unmet, unit: "quantity" };
  const leading: Figure[] = [
    report.total.formula || report.parts.length > 0 ? { ...report.total, formula: () => totalFormula } : report.total,
  ];
  if (unmet.amount > 0) {
    leading.push(turned === null ? unmet : { ...unmet, formula: () => `SUM(${boxName(matrix!.demand.left)})` });
  }
  const figures = [...leading, ...report.parts, ...report.comparisons];
  const factOf = (figure: Figure): Fact => {
    const { id, label, amount, unit = "total", formula } = figure;
    const expression = (): string => formula!(at);
    const compares = report.comparisons.includes(figure);
    const content = !formula
      ? amount
      : compares
        ? checks.ifComparable(expression, amount)
        : checks.later(amount, expression);
    return { label, content, format: formats[unit], strong: leading.includes(figure), alarming: id === unmet.id };
  };
  const method = { label: "Method", content: checks.claim(report.method, "Edited by hand") };
  const facts = layout.facts([...figures.map(factOf), method, ...report.inputs]);

  pointToListSheets(layout, withCopies(report.lists));

  if (report.map) {
    layout.heading("Map");
    layout.picture(report.map.picture());
  }

  let matrix: Allocation | undefined;
  const placed = new Map<string, PlacedList>();
  const lists = report.lists.filter((list) => list.position !== "apart" && shownIn("sheet")(list));
  // A sheet has one filter. A list under a matrix points into that, and cannot be sorted.
  const longest = Math.max(LONG_LIST, ...lists.map(rowCount));
  const filtered = allocation ? undefined : lists.find((list) => rowCount(list) === longest);
  function addLists(position?: List["position"]): void {
    for (const list of lists.filter((list) => list.position === position)) {
      layout.heading(list.editedTitle ? checks.claim(list.title, list.editedTitle) : list.title);
      placed.set(list.id, addList(layout, list, formats, { spans: matrix !== undefined, filtered: list === filtered }));
    }
  }
  addLists("first");
  if (allocation && turned !== null) {
    layout.heading("Allocation");
    matrix = addAllocation(layout, allocation.table, allocation.plan, { turned, format: formats.quantity });
  }
  addLists();

  const at: Addresses = {
    figure: (id) => cellName(facts.row + figures.findIndex((figure) => figure.id === id), facts.column),
    range: (list, column) => boxName(placed.get(list)!.bodies.get(column)!),
    sum: (list, column) => placed.get(list)!.sums.get(column)!,
    matrix,
  };
  for (const list of lists) {
    placed.get(list.id)!.link(at);
    // Any edit that matters changes the sum of a column.
    for (const { id, cells } of list.columns.filter(({ summed }) => summed)) {
      const amounts = cells.map(Number);
      checks.watch(at.sum(list.id, id), sum(amounts), sum(amounts.map(Math.abs)));
    }
  }
  const parts = report.parts.map(({ id }) => at.figure(id)).join(objective === "max" ? "-" : "+");
  const totalFormula =
    (allocation && matrix && priceAllocation(layout, checks, allocation, at, formats)) ??
    report.total.formula?.(at) ??
    parts;
  // A part that has no formula rests on no list of this sheet, so it is watched by itself.
  for (const { id, amount, formula } of report.parts) if (!formula) checks.watch(at.figure(id), amount);
  if (!matrix) checks.cannotCheck(UNCHECKED);
  checks.addTo(layout);
  return layout.finish();
}

/** A plan that is not optimal leads with what the optimum would gain. */
function leadOf({ objective, formats, solved, why, sentences, doubt }: Report): string {
  const gap = solved?.gap.amount ?? 0;
  const gain =
    gap > 0 && `The optimal plan would ${gainText(objective, moneyText(gap, formatFor(formats.cost, [gap])))}.`;
  return [why, gain, ...sentences, doubt].filter(Boolean).join(" ");
}

/** The input's own formats, or else ones with the decimals that the result's numbers need. */
export function formatsOf({ formats, lists, total, parts, comparisons, allocation }: Figures): UnitFormats {
  const columns = lists.flatMap((list) => list.columns);
  function* numbers(wanted: Unit, ...more: Iterable<number>[]): Generator<number> {
    for (const { unit = "total", amount } of [total, ...parts, ...comparisons]) if (unit === wanted) yield amount;
    for (const { unit, cells } of columns) if (unit === wanted) yield* cells.filter((cell) => typeof cell === "number");
    for (const values of more) yield* values;
  }
  const { supply = [], demand = [] } = allocation?.table.problem ?? {};
  const quantity = formatFor(formats.quantity, numbers("quantity", Array.from(supply), Array.from(demand)));
  return {
    quantity,
    count: formatFor("General", numbers("count")),
    measure: formatFor("General", numbers("measure")),
    mean: formatFor("General", numbers("mean")),
    change: signedFormat(quantity),
    cost: formatFor(formats.cost, numbers("cost", allocation ? carriedCosts(allocation.table) : [])),
    total: formatFor(formats.cost, numbers("total")),
    share: "0%",
    percent: PERCENT,
  };
}
