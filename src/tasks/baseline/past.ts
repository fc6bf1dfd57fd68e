/** A plan against past shipments, with what only their cells know: the rows at fault, the freight paid, an earlier total. */
import { isServed, servedBy, volumeEffect } from "../../core/baseline/changes";
import { closedAmong, type CompareOptions, compareWithPast, type Comparison } from "../../core/baseline/compare";
import { type PricedPlan, rounded } from "../../core/baseline/price";
import type { SupplyChain } from "../../core/chain/chain";
import { ruleUses } from "../../core/chain/rules/report";
import type { NetworkTable } from "../../input/load/network/types";
import { type Omission, omissionNotices } from "../../input/load/shipments/omissions";
import { omitted, type PastShipment, type PastShipments } from "../../input/load/shipments/read";
import { cents } from "../../report/baseline/lists";
import type { Baseline, Bill, Drift } from "../../report/baseline/types";
import { sum } from "../../report/words";

export async function againstPast(
  source: NetworkTable,
  plan: PricedPlan,
  past: PastShipments,
  options: CompareOptions,
): Promise<Baseline> {
  const stated = source.chain ?? source.network;
  const comparison = await compareWithPast(stated, plan, past, options);
  const closed = closedAmong(comparison.chain, past.shipments);
  const omissions = [...past.omissions, ...[...closed].flatMap((own) => omitted("closed", own, source))];
  // These are the baseline's priced shipments, in the same order.
  const priced = past.shipments.filter((shipment) => !closed.has(shipment));
  const brokenRules = rulesBroken(stated, comparison, options);
  return {
    ...comparison,
    feasible: comparison.feasible && omissions.length + brokenRules.length === 0,
    brokenRules,
    kind: past.earlier ? "earlier" : "shipments",
    span: past.earlier ? undefined : past.span,
    delivered: [comparison.before.delivered, plan.delivered],
    bills: past.earlier ? [] : billsOf(comparison, priced),
    drift: past.earlier && driftOf(stated, plan, comparison, { ...past.earlier, priced, omissions }),
    // Customers come and go between two results, and the comparison names them.
    notices: [
      ...past.notices,
      ...omissionNotices(
        omissions.filter(({ cause }) => !past.earlier || cause !== "place"),
        past.list?.body,
      ),
    ],
  };
}

/** A rule on one of the plan's periods says nothing of others. */
function rulesBroken(stated: SupplyChain, { chain, before }: Comparison, { rules = [] }: CompareOptions): string[] {
  const gone = (stated.periods ?? []).filter((period) => !chain.periods!.includes(period));
  return rules.flatMap((rule, at) => {
    if (gone.length > 0 && rule.where?.period !== undefined) return [];
    const isBroken = ruleUses(chain, before.plan, [rule]).some(({ slack }) => slack < 0);
    return isBroken ? (rule.name ?? `Rule ${at + 1}`) : [];
  });
}

/** Only the shipments that have a bill are counted. A profit is no price for freight. */
function billsOf({ chain, before }: Comparison, priced: readonly PastShipment[]): Bill[] {
  const bills = new Map<string, Bill>();
  priced.forEach(({ route, quantity, paid }, at) => {
    if (Number.isNaN(paid) || chain.objective === "max") return;
    const { from } = chain.routes[route];
    const bill = bills.get(from) ?? { quantity: 0, paid: 0, priced: 0 };
    bills.set(from, {
      from,
      quantity: rounded(bill.quantity + quantity),
      paid: bill.paid + paid,
      priced: bill.priced + before.freights[at],
    });
  });
  return [...bills.values()];
}

interface Earlier {
  readonly total?: number;
  readonly shortage: number;
  readonly priced: readonly PastShipment[];
  readonly omissions: readonly Omission[];
}

/**
 * The split of a change into price, volume and mix. Rates: the earlier flows at today's costs, less what they cost
 * then. Volume: each customer's change in quantity at its earlier routing and today's costs, with those who have gone
 * and any change in shortage. Routing is the rest.
 */
function driftOf(
  stated: SupplyChain,
  plan: PricedPlan,
  { chain, before, restated }: Comparison,
  earlier: Earlier,
): Drift {
  const { total, shortage, priced, omissions } = earlier;
  const sign = stated.objective === "max" ? -1 : 1;
  const gone = sum(omissions.map(({ paid }) => paid || 0));
  const onLanes = sum(priced.map(({ quantity, paid }, at) => quantity * before.unitCosts[at] - paid));
  const repriced = before.plan.total - before.parts.shortage;
  const earlierTotal = total ?? repriced - onLanes + gone + sign * shortage;
  // Restating drops the opening stock, so the stock is not priced as it was, and only the lanes' rates can be compared.
  const losesStock = restated && stated.places.some(({ openingStock, safetyStock }) => openingStock ?? safetyStock);
  const rates = cents(losesStock ? onLanes : repriced - (earlierTotal - sign * shortage - gone));
  const then = servedBy(chain, before);
  const now = servedBy(stated, plan);
  const volume = cents(volumeEffect(then, now) - gone + plan.parts.shortage - sign * shortage);
  return {
    earlier: rounded(earlierTotal),
    volume,
    rates,
    routing: cents(plan.plan.total - earlierTotal - volume - rates),
    came: stated.places.flatMap(({ name }, place) => (isServed(now, place) && !isServed(then, place) ? name : [])),
    left: [...new Set(omissions.flatMap(({ cause, example }) => (cause === "place" ? example : [])))],
  };
}
