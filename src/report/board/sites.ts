/** The sites as the page for the board lists them: what each sends, today and in the plan. */
import type { PricedPlan } from "../../core/baseline/price";
import type { SupplyChain } from "../../core/chain/chain";

export interface SiteRow {
  readonly name: string;
  /** What the plan does with it. A place that is no candidate has nothing here. */
  readonly decision: "" | "Open" | "Keep" | "Shut";
  readonly sentBefore: number;
  readonly sent: number;
  /** What its routes and its handling cost, or earn. */
  readonly variable: number;
}

function sumsBySender(
  { routes }: SupplyChain,
  priced: PricedPlan | undefined,
  amountAt: (at: number) => number,
): Map<string, number> {
  const sums = new Map<string, number>();
  priced?.plan.shipments.forEach(({ route }, at) =>
    sums.set(routes[route].from, (sums.get(routes[route].from) ?? 0) + amountAt(at)),
  );
  return sums;
}

/** Where sites are chosen, those that are open before or after, the changes first. Otherwise all that send, the largest first. */
export function siteRows(chain: SupplyChain, plan: PricedPlan, before?: PricedPlan): SiteRow[] {
  const sent = sumsBySender(chain, plan, (at) => plan.plan.shipments[at].quantity);
  const sentBefore = sumsBySender(chain, before, (at) => before!.plan.shipments[at].quantity);
  const variable = sumsBySender(chain, plan, (at) => plan.freights[at] + plan.handlings[at]);
  const open = new Set(plan.plan.open);
  const wasOpen = new Set(before?.plan.open);
  const choosesSites = open.size + wasOpen.size > 0;
  const rows = chain.places.flatMap(({ name }): SiteRow[] => {
    const decision = open.has(name) ? (wasOpen.has(name) ? "Keep" : "Open") : wasOpen.has(name) ? "Shut" : "";
    if (choosesSites ? !decision : !sent.has(name) && !sentBefore.has(name)) return [];
    const amounts = {
      sentBefore: sentBefore.get(name) ?? 0,
      sent: sent.get(name) ?? 0,
      variable: variable.get(name) ?? 0,
    };
    return [{ name, decision, ...amounts }];
  });
  return rows.sort((a, b) => +(a.decision === "Keep") - +(b.decision === "Keep") || b.sent - a.sent);
}

/** The first rows, and one for all the others together. */
export function atMost(count: number, rows: readonly SiteRow[]): SiteRow[] {
  if (rows.length <= count) return [...rows];
  const others = rows.slice(count - 1);
  const total = (field: "sentBefore" | "sent" | "variable"): number => others.reduce((sum, row) => sum + row[field], 0);
  const sums = {
    sentBefore: total("sentBefore"),
    sent: total("sent"),
    variable: total("variable"),
  };
  return [...rows.slice(0, count - 1), { name: `${others.length} others`, decision: "", ...sums }];
}
