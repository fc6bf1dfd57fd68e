/** The sheet of a network's plan: its flows, each place's balance, and the total in its parts, as ordinary formulas. */
import { ProblemError } from "../../core/errors";
import type { NetworkTable } from "../../input/load/network/types";
import { networkSizeText } from "../../input/load/network/summary";
import { boxName, cellName, SHEET_ROWS } from "../../cells/sheet/area";
import { formatFor } from "../sheet/formats";
import { PlanChecks } from "../plan/plan-checks";
import { inputFacts } from "../ranges";
import type { Content, Sheet } from "../sheet/sheet";
import { box, SheetBuilder } from "../sheet/builder";
import type { Formats } from "../plan/shipments";
import { STYLES } from "../sheet/theme";
import { moneyWord, numberText, sum } from "../words";
import { alarmingShortfall, ledgerOf, totalLabel, totalParts } from "./ledger";
import { flowList, type ListColumn, placeList, type PricedPlan } from "./lists";

export interface NetworkPage {
  readonly name: string;
  readonly title: string;
  readonly method: string;
  readonly plan: PricedPlan;
  /** Given for the plan of a starting method, which is measured against it. */
  readonly optimum?: number;
  /** What the reader should know about this plan, before the figures. */
  readonly lead: string;
  readonly warnings: readonly string[];
}

const WATCHED = ["quantity", "freight", "atPlaces", "shortage"];

export function networkSheet(source: NetworkTable, page: NetworkPage): Sheet {
  const { network } = source;
  const { plan, optimum } = page;
  const objective = network.objective ?? "min";
  const ledger = ledgerOf(network, plan);
  const [flows, places] = [flowList(source, plan, ledger), placeList(source, plan, ledger)];
  const formats = listFormats(source, [...flows, ...places], [plan.total, optimum ?? 0]);
  const [layout, checks] = [new SheetBuilder(page.name), new PlanChecks()];
  layout.title(checks.claim(page.title, "Edited flows"), `${networkSizeText(network)}.`);
  checks.lead(layout, page.lead);
  for (const warning of page.warnings) layout.paragraph(warning, STYLES.warning);

  // These point at the lists' totals, whose places are known only once the lists are laid out.
  const total = { formula: "", value: plan.total };
  const parts = totalParts(network, ledger).map((part) => ({ ...part, content: { formula: "", value: part.amount } }));
  const unmet = alarmingShortfall(source, plan);
  layout.facts([
    { label: totalLabel(source), content: source.maxFlow ? plan.total : total, format: formats.total, strong: true },
    ...(unmet > 0
      ? [{ label: "Unmet demand", content: unmet, format: formats.quantity, strong: true, alarming: true }]
      : []),
    ...(optimum === undefined ? [] : [{ label: "Proven optimum", content: optimum, format: formats.total }]),
    ...parts.map(({ label, content }) => ({ label, content, format: formats.total })),
    { label: "Method", content: checks.claim(page.method, "Edited by hand") },
    ...inputFacts(source),
  ]);

  const sums = { ...addList(layout, "Flows", flows, formats), ...addList(layout, "Places", places, formats) };
  for (const { id, content } of parts) content.formula = `=${sums[id] ?? 0}`;
  const terms = [sums.freight, sums.atPlaces, sums.shortage].filter(Boolean);
  total.formula = `=${terms.join(objective === "max" ? "-" : "+")}`;
  if (places.some(({ id }) => id === "price")) layout.paragraph(priceNote(source), STYLES.note);

  // Any edit that matters changes the quantity shipped or one of the total's parts.
  for (const { id, cells } of [...flows, ...places].filter(({ id }) => WATCHED.includes(id))) {
    const amounts = cells.map(Number);
    checks.watch(sums[id]!, sum(amounts), sum(amounts.map(Math.abs)));
  }
  checks.cannotCheck("The places' balances and prices do not follow edits. Change the input and solve again.");
  checks.addTo(layout);
  return layout.finish();
}

function priceNote({ network: { objective } }: Pick<NetworkTable, "network">): string {
  const supply = objective === "max" ? "a price below 0 is" : "a price above 0 is";
  return (
    `Price: what the last unit of demand at a place adds to the total ${moneyWord(objective)}. ` +
    `Where all of a place's supply is used, ${supply} the most that one more unit of supply is worth.`
  );
}

/** The input's own formats, or else ones with the decimals that the lists and `totals` need. */
function listFormats(source: NetworkTable, columns: readonly ListColumn[], totals: readonly number[]): Formats {
  const numbers = (wanted: keyof Formats): number[] =>
    columns.flatMap(({ unit, cells }) => (unit === wanted ? cells.filter((cell) => typeof cell === "number") : []));
  return {
    quantity: formatFor(source.formats.quantity, numbers("quantity")),
    cost: formatFor(source.formats.cost, numbers("cost")),
    total: formatFor(source.formats.cost, [...totals, ...numbers("total")]),
  };
}

/** Adds a list under a heading, with a row of totals. Gives the address of each total, by its column's id. */
function addList(
  layout: SheetBuilder,
  heading: string,
  columns: readonly ListColumn[],
  formats: Formats,
): Partial<Record<string, string>> {
  layout.heading(heading);
  const top = layout.row + 1;
  const count = columns[0].cells.length;
  if (top + count + 2 >= SHEET_ROWS) {
    const fault = `The plan's flows and places need ${numberText(top + count)} rows, more than a sheet has`;
    throw new ProblemError("too-large", `${fault}. Use "ldvam solve --json", or group nearby places.`);
  }
  const formatOf = ({ unit }: ListColumn): string | undefined => (unit === "share" ? "0%" : unit && formats[unit]);
  const operands = columns.map(({ from }) => from?.map((operand) => columns.findIndex(({ id }) => id === operand)));
  const rows = columns[0].cells.map((_, row) =>
    columns.map(({ cells, unit }, column): Content => {
      const [value, addresses] = [cells[row], operands[column]?.map((at) => cellName(top + row, at))];
      return addresses && value !== null
        ? { formula: `=${addresses.join(unit === "share" ? "/" : "*")}`, value }
        : value;
    }),
  );
  layout.table(
    columns.map((column) => ({ title: column.title, format: formatOf(column) })),
    rows,
  );

  const sums: Record<string, string> = {};
  columns.forEach((column, at) => {
    const body = box(top, at, count);
    if (column.id === "unmet") layout.highlight(body, STYLES.warning);
    if (!column.summed) return;
    const value = sum(column.cells.map(Number));
    const total = count > 0 ? { formula: `=SUM(${boxName(body)})`, value } : 0;
    sums[column.id] = boxName(layout.put(layout.row, at, [[total]], { numberFormat: formatOf(column) }));
  });
  if (Object.keys(sums).length === 0) return sums;
  layout.put(layout.row, 0, [["Total"]]);
  layout.style(box(layout.row++, 0, 1, columns.length), STYLES.total);
  return sums;
}
