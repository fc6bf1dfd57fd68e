/** The questions of analysis.ts, for a network or a supply chain. */
import type { Area } from "../cells/sheet/area";
import { furtherNetworkPlan, improveNetworkPlan } from "../core/analysis/network-plans";
import { pricesOf } from "../core/analysis/prices/prices";
import { pricePlan } from "../core/baseline/price";
import { checksumOf } from "../core/checksum";
import { ProblemError } from "../core/errors";
import { difference } from "../core/model/totals";
import type { Network } from "../core/sparse/network";
import { networkOfTable } from "../input/load/network/from-table";
import { omissionNotices } from "../input/load/shipments/omissions";
import { readShipments } from "../input/load/shipments/read";
import { checkResult, networkSubject } from "../report/analysis/check";
import type { Findings } from "../report/analysis/findings";
import { otherPlanFindings } from "../report/analysis/other-plan";
import { leadingTable, priceFindings, priceSheets, statedPrices } from "../report/analysis/prices";
import { brokenText } from "../report/baseline/broken";
import { networkReport } from "../report/network/report";
import { blameNetwork } from "./blame";
import type { Context } from "./context";
import type { Instance, NetworkInstance } from "./instance";
import { type OtherPlan, type ShownPlans, shownFor } from "./shown-plans";
import { choosesSites } from "./solve/site-options";
import type { TableRequest } from "./table";

export async function networkPrices(instance: Instance, { options }: TableRequest): Promise<Findings> {
  const source = instance.kind === "table" ? networkOfTable(instance.table) : instance;
  const { siteRules, keepStock, partLoads } = options;
  const found = await pricesOf(source.chain ?? source.network, {
    ...siteRules,
    keepStock,
    partLoads,
    ...source.policy,
  }).catch((error) => {
    throw blameNetwork(error, source, instance.kind === "table" ? instance.table : instance.fromTable);
  });
  const prices = statedPrices(source, found);
  return {
    findings: priceFindings(source, prices),
    table: leadingTable(source, prices),
    sheets: priceSheets(source, prices),
  };
}

function plainNetwork(instance: NetworkInstance): Network {
  if (!instance.chain && !instance.maxFlow && !choosesSites(instance)) return instance.network;
  throw new ProblemError(
    "invalid",
    "This needs a table or a network with costs, and without sites, products, periods, trucks or rules.",
  );
}

export function otherNetworkPlan(instance: NetworkInstance, before?: ShownPlans): OtherPlan {
  const network = plainNetwork(instance);
  const shown = shownFor(checksumOf(network), before);
  const { first, other } = furtherNetworkPlan(network, shown.flows);
  const found = other && {
    report: networkReport(instance, other),
    moves: network.routes.flatMap(({ from, to }, route) =>
      difference(first.flows[route], other.flows[route]) === 0
        ? []
        : { from, to, before: first.flows[route], after: other.flows[route] },
    ),
  };
  return {
    ...otherPlanFindings(network.objective, first.total, 1 + shown.flows.length, found),
    shown: other ? { ...shown, flows: [...shown.flows, Float64Array.from(other.flows)] } : shown,
  };
}

export async function checkNetwork(context: Context, instance: NetworkInstance, area: Area): Promise<Findings> {
  const network = plainNetwork(instance);
  const past = await readShipments(context.book, area, instance, instance.fromTable);
  context.report({ stage: "Checking the plan" });
  const { plan, broken } = pricePlan(network, past.shipments);
  // A row that could not be placed on a route is a fault of the plan, which has then not been priced whole.
  const violations = [
    ...omissionNotices(past.omissions, past.list?.body).map(({ message }) => ({ kind: "closed", text: message })),
    ...broken.map((limit) => ({ kind: limit.kind, text: brokenText(network, limit) })),
  ];
  const feasible = violations.length === 0;
  const flows = new Float64Array(network.routes.length);
  for (const { route, quantity } of past.shipments) flows[route] += quantity;
  const { nearest, ...way } = improveNetworkPlan(network, flows, feasible);
  const { objective = "min" } = network;
  const saving = objective === "max" ? difference(nearest.total, plan.total) : difference(plan.total, nearest.total);
  const check = { objective, feasible, violations, total: plan.total, optimum: nearest.total, saving, ...way };
  return checkResult(networkSubject(instance), check, area, past.notices);
}
