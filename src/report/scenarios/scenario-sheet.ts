/** Scenarios beside the base: their totals, and then for each one the shipments that moved. */
import { listOf } from "../../core/phrases";
import type { CasePlan } from "../../core/scenarios/cases";
import type { Scenario } from "../../core/scenarios/scenario";
import { editText } from "../../core/scenarios/wording";
import { addMoves, changeOf, type Move } from "../analysis/moves";
import type { Sheet } from "../sheet/sheet";
import { STYLES } from "../sheet/theme";
import { addInputs, addSummary, caveatsOf, type NamedCase, openSheet, type Subject } from "./summary";

export type ScenarioCase = NamedCase & Scenario;

type Shipments = NonNullable<CasePlan["shipments"]>;

const shipmentsIn = ({ shipments, flows }: CasePlan): Shipments =>
  shipments ?? flows.flatMap((quantity, route) => (quantity === 0 ? [] : { route, quantity }));

/** A move for each route, and in a supply chain for each product and period on it. The largest change comes first. */
export function movesIn({ table, base }: Subject, plan: CasePlan): Move[] {
  const moves = new Map<string, { route: number; from: string; to: string; before: number; after: number }>();
  for (const [side, own] of [
    ["before", base.plan],
    ["after", plan],
  ] as const) {
    for (const { route, product, period, quantity } of shipmentsIn(own)) {
      const { from, to } = base.network.routes[route];
      const details = [table.carriers?.[route], product, period].filter(Boolean).join(", ");
      const key = JSON.stringify([route, product, period]);
      const move = moves.get(key) ?? { route, from, to: details ? `${to} (${details})` : to, before: 0, after: 0 };
      moves.set(key, { ...move, [side]: quantity });
    }
  }
  return [...moves.values()]
    .filter((move) => changeOf(move) !== 0)
    .sort((a, b) => Math.abs(changeOf(b)) - Math.abs(changeOf(a)) || a.route - b.route);
}

function siteChanges({ open: before = [] }: CasePlan, { open: after = [] }: CasePlan): string[] {
  const said = (verb: string, names: readonly string[], others: readonly string[]): string[] => {
    const changed = names.filter((name) => !others.includes(name));
    return changed.length > 0 ? [`${verb}: ${listOf(changed, String)}.`] : [];
  };
  return [...said("Opened", after, before), ...said("Shut", before, after)];
}

/** Each case's fault or caveats, under its name. */
export function warningsOf(subject: Subject, cases: readonly NamedCase[]): string[] {
  return [{ name: "Base", plan: subject.base.plan }, ...cases].flatMap((own) =>
    (own.plan ? caveatsOf(subject, own.plan) : [own.fault]).map((text) => `${own.name}: ${text}`),
  );
}

export function scenarioSheet(subject: Subject, cases: readonly ScenarioCase[]): Sheet {
  const { table, base } = subject;
  const layout = openSheet(subject, "Scenarios", "Scenarios beside the base");
  const moves = cases.map(({ plan }) => plan && movesIn(subject, plan));
  const moved = { title: "Routes changed", format: "#,##0", cells: moves.map((own) => own?.length ?? null) };
  addSummary(layout, subject, "Scenario", cases, [moved]);
  for (const text of warningsOf(subject, cases)) layout.paragraph(text, STYLES.warning);
  cases.forEach(({ name, edits, plan }, at) => {
    const own = moves[at];
    if (!plan || !own) return;
    const stated = edits.map((edit) => editText(edit, base.network.objective)).join("; ");
    const sentences = [...(stated === name ? [] : [`${stated}.`]), ...siteChanges(base.plan, plan)];
    if (own.length === 0) sentences.push("No shipment moves.");
    layout.heading(name);
    if (sentences.length > 0) layout.paragraph(sentences.join(" "));
    if (own.length > 0) addMoves(layout, own, ["Base", "Scenario"], table.formats.quantity);
  });
  addInputs(layout, subject);
  return layout.finish();
}
