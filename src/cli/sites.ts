/** A choice of sites as text. */
import { tidy } from "../core/model/decimals";
import { shipmentColumns } from "../report/plan/shipments";
import { shortages, siteFlows } from "../report/sites/flows";
import { fullness, sentencesOf, siteTitles, stateText, totalParts } from "../report/sites/outcome";
import { moneyWord, numberText } from "../report/words";
import type { SitesPlan } from "../tasks/solve/solve-sites";
import { aligned } from "./terminal";

export function sitesLines(plan: SitesPlan): string[] {
  const { source, problem, design, outcome } = plan.page();
  const { names } = problem.network;
  const flows = siteFlows(problem, design).map(({ route, from, to, quantity, unit }) => [
    names[from],
    names[to],
    ...[quantity, unit, tidy(quantity * unit)].map(numberText),
    source.carriers?.[route] ?? "",
  ]);
  const flowTitles = [...shipmentColumns(outcome.objective).map(({ title }) => title), source.carriers ? "By" : ""];
  const sites = outcome.sites.map((site) => {
    const full = fullness(site);
    return [
      site.name,
      stateText(site),
      numberText(site.load),
      site.limit < Infinity ? numberText(site.limit) : "none",
      full === undefined ? "" : `${Math.round(100 * full)}%`,
      ...[site.fixedCost, site.variable].map(numberText),
    ];
  });
  const short = shortages(problem, design).map(([name, unmet]) => [name, numberText(unmet)]);
  const parts = totalParts(outcome).map(([label, amount]) => `${label.toLowerCase()} ${numberText(amount)}`);
  return [
    ...aligned([flowTitles, ...flows], "llrrrl"),
    "",
    ...aligned([siteTitles(outcome.objective, "State"), ...sites], "llrrrrr"),
    ...(short.length > 0 ? ["", ...aligned([["Unmet demand", "Quantity"], ...short], "lr")] : []),
    "",
    `Total ${moneyWord(outcome.objective)}: ${numberText(outcome.total)} (${parts.join(", ")})`,
    ...sentencesOf(outcome),
  ];
}
