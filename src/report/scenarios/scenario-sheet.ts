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

/** The largest change comes first. */
export function movesIn({ table, base }: Subject, plan: CasePlan): Move[] {
  return base.network.routes
    .flatMap(({ from, to }, route) => {
      if (plan.flows[route] === base.plan.flows[route]) return [];
      const carrier = table.carriers?.[route];
      return [
        { from, to: carrier ? `${to} (${carrier})` : to, before: base.plan.flows[route], after: plan.flows[route] },
      ];
    })
    .filter((move) => changeOf(move) !== 0)
    .sort((a, b) => Math.abs(changeOf(b)) - Math.abs(changeOf(a)));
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
