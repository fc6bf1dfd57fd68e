/** What is said of a plan against its baseline. The result sheet, the pane and the page for the board share it. */
import type { Move } from "../../core/baseline/changes";
import type { PricedPlan } from "../../core/baseline/price";
import { listOf } from "../../core/phrases";
import { capitalised, counted, numberText, percentText, sum } from "../words";
import { brokenText } from "./broken";
import type { Baseline, Drift, Money } from "./types";

export const BASELINE_NAMES = { shipments: "Past shipments", earlier: "Earlier plan", sites: "Today's sites" } as const;

const isProfit = ({ chain }: Baseline): boolean => chain.objective === "max";
const names = (all: readonly string[]): string => listOf(all, String);
const quantityText = (quantity: number): string => numberText(quantity >= 1000 ? Math.round(quantity) : quantity);

export const savingWord = (baseline: Baseline): string => (isProfit(baseline) ? "Gain" : "Saving");

export const savingLabel = (baseline: Baseline): string =>
  `${savingWord(baseline)}${baseline.restated ? " on the same demand" : ""}`;

export function savingText(baseline: Baseline, money: Money): string {
  const { kind, saving, before, after, restated, span } = baseline;
  const [verb, better, worse] = isProfit(baseline) ? ["earn", "more", "less"] : ["cost", "less", "more"];
  const share = before.plan.total === 0 ? "" : ` (${percentText(Math.abs(saving / before.plan.total))})`;
  const margin =
    saving === 0 ? "the same as" : `${money(Math.abs(saving))}${share} ${saving > 0 ? better : worse} than`;
  const rival = {
    shipments: "the past shipments",
    earlier: "the earlier plan",
    sites: "the best plan with today's sites",
  }[kind];
  const dated = span ? `${rival} of ${span}` : rival;
  if (!restated)
    return `This plan ${verb}s ${margin} ${dated}, which ${verb}${kind === "shipments" ? "" : "s"} ${money(before.plan.total)} at the same rates.`;
  const sites = after.plan.open.length > 0 ? " with these sites" : "";
  const best = `the best plan${after.plan.status === "optimal" ? "" : " found"}${sites}`;
  return `For the same deliveries and at the same rates, ${best} ${verb}s ${margin} ${dated}: ${money(after.plan.total)} against ${money(before.plan.total)}.`;
}

/** Why the plan's own total is not set against the baseline's. */
export function volumeText({ restated, delivered: [before, plan], kind }: Baseline): string {
  if (!restated) return "";
  const subject = kind === "earlier" ? "The earlier plan" : "The past shipments";
  const amounts =
    before === plan
      ? "met other demand than this plan does"
      : `delivered ${quantityText(before)}, and this plan delivers ${quantityText(plan)}`;
  return `${subject} ${amounts}, so the difference between their two totals is no saving.`;
}

export function driftText({ earlier, volume, rates, routing, came, left }: Drift, total: number, money: Money): string {
  const signed = (amount: number): string => `${amount > 0 ? "+" : ""}${money(amount)}`;
  const customers = [came.length > 0 && `Newly served: ${names(came)}.`, left.length > 0 && `Gone: ${names(left)}.`];
  const effects = `${signed(volume)} from volume, ${signed(rates)} from rates and ${signed(routing)} from routing`;
  return [`The total went from ${money(earlier)} to ${money(total)}: ${effects}.`, ...customers]
    .filter(Boolean)
    .join(" ");
}

function sitesText(opened: readonly string[], shut: readonly string[]): string {
  return [opened.length > 0 && `open ${names(opened)}`, shut.length > 0 && `shut ${names(shut)}`]
    .filter(Boolean)
    .join(", and ");
}

/** The sites that `plan` opens and shuts, or nothing where there are none to choose. */
export function decisionText({ before }: Baseline, { plan: { open } }: PricedPlan): string {
  const today = before.plan.open;
  const kept = open.filter((name) => today.includes(name));
  const changed = sitesText(
    open.filter((name) => !today.includes(name)),
    today.filter((name) => !open.includes(name)),
  );
  if (!changed) return today.length > 0 ? "Keep today's sites." : "";
  return `${capitalised(changed)}.${kept.length > 0 ? ` Keep ${names(kept)}.` : ""}`;
}

/** What changes on the baseline's demand. */
export function changeTexts(baseline: Baseline, plan: PricedPlan, money: Money): string[] {
  const { after, changes, savingAtSameSites } = baseline;
  const count = changes.customers.length;
  return [
    after.plan.open.join("\n") === plan.plan.open.join("\n")
      ? ""
      : `This plan's sites cannot meet that demand, so the comparison has ${names(after.plan.open)} open.`,
    savingAtSameSites === undefined
      ? ""
      : `With today's sites kept, the ${savingWord(baseline).toLowerCase()} is ${money(savingAtSameSites)}.`,
    `The supplier changes for ${count === 0 ? "no customer" : counted(count, "customer")}.`,
  ].filter(Boolean);
}

export function moveText({ kind, changes }: Move, baseline: Baseline): string {
  const customers = changes.length === 1 ? changes[0].customer : counted(changes.length, "customer");
  if (kind === "rest") return "Stock, shortage and the rest";
  if (kind === "upstream") return "Production, trunk routes and truck loads, for the customers who stay";
  if (kind === "sites")
    return (
      capitalised(sitesText(baseline.changes.opened, baseline.changes.shut)) +
      (changes.length > 0 ? `, moving ${customers}` : "")
    );
  const [{ from, to }] = changes;
  if (from && to) return `Serve ${customers} from ${to} instead of ${from}`;
  return to ? `Send more to ${customers} from ${to}` : `Send less to ${customers} from ${from}`;
}

/** What a reader must know before trusting the saving. */
export function cautionTexts(baseline: Baseline, money: Money): string[] {
  const { chain, restated, bills, kind, fed = [], brokenRules = [] } = baseline;
  const broken = baseline.before.broken;
  const paid = sum(bills.map((bill) => bill.paid));
  const priced = sum(bills.map((bill) => bill.priced));
  const gap = paid === 0 ? "" : `, ${percentText(Math.abs(priced / paid - 1))} ${priced < paid ? "less" : "more"}`;
  const subject = kind === "earlier" ? "The earlier plan breaks" : "The past shipments break";
  const given = restated?.given ?? [];
  return [
    broken.length > 0 &&
      `${subject} ${counted(broken.length, "limit")}${broken.length > 1 ? ", such as this" : ""}: ${brokenText(chain, broken[0])}`,
    brokenRules.length > 0 &&
      `${subject} ${counted(brokenRules.length, "rule")}: ${brokenRules.map((rule) => rule.replace(/\.$/, "")).join("; ")}.`,
    restated?.loosened &&
      "No plan meets that demand within the limits and rules, so both sides may break the same ones.",
    fed.length > 0 &&
      `No shipment goes to ${names(fed)}, so the baseline is taken to supply ${fed.length > 1 ? "them" : "it"} in the cheapest way.`,
    given.length > 0 &&
      `${names(given.map(({ name }) => name))} sent ${quantityText(sum(given.map(({ quantity }) => quantity)))} that no shipment had brought there. Both sides get those goods for nothing.`,
    bills.length > 0 &&
      `The freight that was paid is ${money(paid)}, and our price for the same shipments is ${money(priced)}${gap}.`,
  ].filter((text): text is string => Boolean(text));
}
