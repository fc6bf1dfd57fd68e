/** The sheet of a choice of sites. Its loads and totals are ordinary formulas over its list of flows. */
import { ProblemError } from "../../core/errors";
import type { SiteProblem } from "../../core/sites/problem";
import type { Design } from "../../core/sites/search";
import type { Diagnostic } from "../../cells/diagnostic";
import { networkSizeText } from "../../input/load/network/summary";
import type { NetworkTable } from "../../input/load/network/types";
import { areaName, boxName, cellName, SHEET_ROWS, type Box } from "../../cells/sheet/area";
import { formatFor } from "../sheet/formats";
import { numberLiteral, PlanChecks } from "../plan/plan-checks";
import type { Content, Formula, Sheet } from "../sheet/sheet";
import { box, SheetBuilder, type Column, type Fact } from "../sheet/builder";
import { shipmentColumns, type Formats } from "../plan/shipments";
import { PERCENT, STYLES } from "../sheet/theme";
import { counted, moneyWord, sum } from "../words";
import { shortages, siteFlows, type SiteFlow } from "./flows";
import { fullness, sentencesOf, siteTitles, stateText, totalParts, type SitesOutcome } from "./outcome";

export interface SitesPage {
  readonly source: NetworkTable;
  readonly problem: SiteProblem;
  readonly design: Design;
  readonly outcome: SitesOutcome;
  readonly warnings: readonly Diagnostic[];
}

/** The rows that the headings, the facts and the checks may need. */
const OTHER_ROWS = 200;
const [QUANTITY, UNIT, AMOUNT] = [2, 3, 4];
const [LOAD, LIMIT, FIXED, VARIABLE] = [2, 3, 5, 6];

const UNCHECKED = "Solve again to have every limit checked.";

export function sitesSheet(page: SitesPage): Sheet {
  const { source, problem, design, outcome } = page;
  const flows = siteFlows(problem, design);
  if (flows.length + 2 * problem.state.length + OTHER_ROWS >= SHEET_ROWS) {
    const size = counted(flows.length, "flow");
    throw new ProblemError(
      "too-large",
      `The plan has ${size}, more than a sheet can list. Split the problem in parts.`,
    );
  }
  const formats = formatsOf(page, flows);
  const isOptimal = outcome.status === "optimal";
  const [layout, checks] = [new SheetBuilder(isOptimal ? "Site plan" : "Site plan (stopped)"), new PlanChecks()];
  const title = isOptimal ? "Optimal choice of sites" : "Best choice of sites so far";
  layout.title(checks.claim(title, "Edited choice of sites"), `${networkSizeText(source.network)}.`);
  checks.lead(layout, sentencesOf(outcome).join(" "));
  for (const { message } of [...source.notices, ...page.warnings]) layout.paragraph(message, STYLES.warning);

  // The parts of the total point at tables further down, so their formulas are filled in once those are laid out.
  const parts = totalParts(outcome).map(([label, value]) => ({ label, content: { formula: "", value } }));
  const [total, fixed, variable, shortage] = [1, 2, 3, 4].map((down) => cellName(layout.row + down, 1));
  const costs = [fixed, ...(parts.length > 2 ? [shortage] : [])];
  const formula = `=${[variable, ...costs].join(outcome.objective === "max" ? "-" : "+")}`;
  const money: Fact[] = [
    { label: `Total ${moneyWord(outcome.objective)}`, content: { formula, value: outcome.total }, strong: true },
    ...parts,
    ...comparisons(outcome, total, checks),
  ];
  layout.facts([
    ...money.map((fact) => ({ format: formats.total, ...fact })),
    ...source.inputs.map(({ label, area }) => ({ label, content: areaName(area) })),
  ]);

  const sites = addSites(layout, page, flows, formats);
  const listed = addFlows(layout, page, flows, formats);
  const unmet = addShortages(layout, page, formats);
  const sums = [sumOf(sites, FIXED), sumOf(listed, AMOUNT), unmet && sumOf(unmet, 3)];
  parts.forEach(({ content }, at) => (content.formula = `=${sums[at]}`));

  const scale = sum(flows.map(({ quantity, unit }) => Math.abs(quantity * unit))) + Math.abs(outcome.fixed);
  checks.watch(total, outcome.total, scale + outcome.shortage);
  checks.watch(sumOf(listed, QUANTITY), sum(flows.map(({ quantity }) => quantity)));
  checks.cannotCheck(UNCHECKED);
  checks.addTo(layout);
  return layout.finish();
}

function comparisons(
  { allOpen, objective, status, bound, gap }: SitesOutcome,
  total: string,
  checks: PlanChecks,
): Fact[] {
  const facts: Fact[] = [];
  if (allOpen && Number.isFinite(allOpen.total)) {
    const baseline = `(${numberLiteral(allOpen.total)})`;
    const saving = checks.ifComparable(
      objective === "max" ? `${total}-${baseline}` : `${baseline}-${total}`,
      allOpen.saving,
    );
    facts.push(
      { label: allOpen.exact ? "With all open" : "With all open, at best", content: allOpen.total },
      { label: allOpen.exact ? "Saving" : "Saving, at least", content: saving },
    );
  }
  if (status === "stopped") {
    facts.push(
      { label: "Proven bound", content: bound },
      { label: "Gap", content: checks.ifComparable(numberLiteral(gap), gap), format: PERCENT },
    );
  }
  return facts;
}

/** Each site's flows are one run of rows in the list that follows this table. */
function addSites(layout: SheetBuilder, { outcome }: SitesPage, flows: readonly SiteFlow[], formats: Formats): Box {
  layout.heading("Sites");
  const top = layout.row + 1;
  // Below the sites come their total, an empty row, the heading of the flows and their titles.
  const firstFlow = top + outcome.sites.length + 4;
  const runs = new Map<number, Box>();
  flows.forEach(({ from }, at) => {
    const run = runs.get(from) ?? box(firstFlow + at, 0, 0);
    runs.set(from, { ...run, rows: run.rows + 1 });
  });
  const rows = outcome.sites.map((site, at): Content[] => {
    const [run, full] = [runs.get(site.place), fullness(site)];
    const summed = (column: number, value: number): Content => (run ? { formula: `=${sumOf(run, column)}`, value } : 0);
    return [
      site.name,
      stateText(site),
      summed(QUANTITY, site.load),
      site.limit < Infinity ? site.limit : "No limit",
      full === undefined ? null : { formula: `=${cellName(top + at, LOAD)}/${cellName(top + at, LIMIT)}`, value: full },
      site.fixedCost,
      summed(AMOUNT, site.variable),
    ];
  });
  const columnFormats = [undefined, undefined, formats.quantity, formats.quantity, "0%", formats.total, formats.total];
  const columns = siteTitles(outcome.objective, "State").map((title, at) => ({ title, format: columnFormats[at] }));
  const body = layout.table(columns, rows);
  const loads = sum(outcome.sites.map(({ load }) => load));
  addTotals(layout, body, columns, { [LOAD]: loads, [FIXED]: outcome.fixed, [VARIABLE]: outcome.variable });
  layout.highlight(box(top, 0, body.rows, 2), STYLES.chosen, `LEFT($${cellName(top, 1)})="O"`);
  return body;
}

function addFlows(layout: SheetBuilder, page: SitesPage, flows: readonly SiteFlow[], formats: Formats): Box {
  const { problem, outcome, source } = page;
  const { names, unitCost } = problem.network;
  layout.heading("Flows");
  const top = layout.row + 1;
  const rows = flows.map(({ route, from, to, quantity, unit }, at): Content[] => [
    names[from],
    names[to],
    quantity,
    unit,
    productOf(top + at, QUANTITY, UNIT, quantity * unit),
    ...(source.carriers ? [source.carriers[route]] : []),
  ]);
  const columns = [...shipmentColumns(outcome.objective, formats), ...(source.carriers ? [{ title: "By" }] : [])];
  const body = layout.table(columns, rows);
  addTotals(layout, body, columns, {
    [QUANTITY]: sum(flows.map(({ quantity }) => quantity)),
    [AMOUNT]: outcome.variable,
  });
  if (unitCost.some((cost) => cost !== 0)) {
    layout.paragraph(`Each unit ${moneyWord(outcome.objective)} counts the sender's own cost for a unit.`, STYLES.note);
  }
  return body;
}

function addShortages(layout: SheetBuilder, { problem, design, outcome }: SitesPage, formats: Formats): Box | null {
  const short = shortages(problem, design);
  if (short.length === 0) return null;
  layout.heading("Unmet demand");
  const top = layout.row + 1;
  const columns = [
    { title: "Place" },
    { title: "Quantity", format: formats.quantity },
    { title: "Unit cost", format: formats.cost },
    { title: "Cost", format: formats.total },
  ];
  const body = layout.table(
    columns,
    short.map(([name, unmet, unit], at) => [name, unmet, unit, productOf(top + at, 1, 2, unmet * unit)]),
  );
  addTotals(layout, body, columns, { 1: sum(design.unmetDemand), 3: outcome.shortage });
  return body;
}

/** Adds a row under `body` that sums the columns which `totals` names. */
function addTotals(layout: SheetBuilder, body: Box, columns: readonly Column[], totals: Record<number, number>): void {
  layout.put(layout.row, 0, [["Total"]]);
  columns.forEach(({ format }, column) => {
    if (!(column in totals)) return;
    const cell = { formula: `=${sumOf(body, column)}`, value: totals[column] };
    layout.put(layout.row, column, [[cell]], { numberFormat: format });
  });
  layout.style(box(layout.row++, 0, 1, body.columns), STYLES.total);
}

function sumOf({ row, rows }: Box, column: number): string {
  return rows > 0 ? `SUM(${boxName(box(row, column, rows))})` : "0";
}

function productOf(row: number, one: number, other: number, value: number): Formula {
  return { formula: `=${cellName(row, one)}*${cellName(row, other)}`, value };
}

function formatsOf({ source: { formats }, outcome }: SitesPage, flows: readonly SiteFlow[]): Formats {
  const amounts = flows.map(({ quantity, unit }) => quantity * unit);
  return {
    quantity: formatFor(formats.quantity, [
      ...flows.map(({ quantity }) => quantity),
      ...outcome.sites.map(({ limit }) => limit),
    ]),
    cost: formatFor(
      formats.cost,
      flows.map(({ unit }) => unit),
    ),
    total: formatFor(formats.cost, [outcome.total, ...amounts, ...outcome.sites.map(({ fixedCost }) => fixedCost)]),
  };
}
