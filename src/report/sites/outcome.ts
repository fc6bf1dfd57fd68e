/** What is said of a search and of the sites that it chose. */
import type { ChainOptions } from "../../core/chain/chain";
import { tidy } from "../../core/model/decimals";
import { joined, listOf } from "../../core/phrases";
import type { Objective } from "../../core/problem";
import type { Design } from "../../core/sites/search";
import { gapOf, type SiteUse } from "../../core/sites/summary";
import { optimalText } from "../plan/outcome";
import { numberLiteral } from "../plan/plan-checks";
import { partialLead } from "../result/lists";
import type { Report } from "../result/report";
import { capitalised, counted, moneyWord, numberText, percentText } from "../words";

export type Rules = Omit<ChainOptions, "onProgress">;

/** `a - b`, without the binary noise that the subtraction lays bare. */
export function difference(a: number, b: number): number {
  const digits = 14 - Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b), Number.MIN_VALUE)));
  return digits >= 0 && digits <= 100 ? Number((a - b).toFixed(digits)) + 0 : tidy(a - b);
}

function roundedDown(value: number): number {
  const step = Math.min(1, 10 ** (Math.ceil(Math.log10(Math.abs(value))) - 6));
  return value === 0 ? 0 : tidy(Math.floor(value / step) * step);
}

/** The rules that the user set, in words. */
export function rulesOf(given: Rules): string[] {
  const { sites, singleSource, forcedOpen, forcedShut, keepStock, partLoads, rules, wholeUnits, fair } = given;
  const { least, most } = typeof sites === "object" ? sites : { least: undefined, most: undefined };
  const limits = [least && `at least ${least}`, most !== undefined && `at most ${most}`].filter(Boolean).join(" and ");
  const count = typeof sites === "number" ? `exactly ${sites}` : limits;
  return [
    count && `${count} open`,
    singleSource && "one supplier for each customer",
    forcedOpen?.length && `${listOf(forcedOpen, String)} forced open`,
    forcedShut?.length && `${listOf(forcedShut, String)} forced shut`,
    keepStock && "as much stock at the end as at the start",
    partLoads && "trips charged in proportion to their load",
    joined(
      [rules?.length && "your rules", wholeUnits && "whole units", fair && "fair shares"].flatMap((own) => own || []),
      "and",
    ),
  ].filter((rule): rule is string => Boolean(rule));
}

export function choiceText(sites: readonly SiteUse[]): string {
  const candidates = sites.filter(({ isCandidate }) => isCandidate);
  const open = candidates.filter((site) => site.open);
  if (candidates.length === 0) return "";
  if (open.length === 0) return "Open none of the sites.";
  return `Open ${open.length} of ${counted(candidates.length, "site")}: ${listOf(open, ({ name }) => name)}.`;
}

/** How good a search's plan is known to be. Only a closed gap is called optimal. */
export function searchStatus(
  objective: Objective,
  found: Pick<Design, "status" | "total" | "bound">,
  given: Rules,
): { status: Design["status"] | "partial" } & Pick<
  Report,
  "method" | "search" | "comparisons" | "sentences" | "doubt"
> {
  const { status } = found;
  const rules = rulesOf(given);
  const rivals = rules.length > 0 ? `with ${rules.join("; ")}, no other` : "no other";
  if (status === "optimal") {
    const search = { bound: found.bound, gap: 0 };
    if (given.shipMost)
      return {
        status: "partial",
        method: "Most shipped",
        search,
        comparisons: [],
        sentences: [partialLead(objective)],
      };
    return { status, method: "Proven optimum", search, comparisons: [], sentences: [optimalText(objective, rivals)] };
  }
  // Digits past these mean nothing in a bound. It is rounded away from the total, so that it stays true.
  const bound = objective === "max" ? -roundedDown(-found.bound) : roundedDown(found.bound);
  const gap = gapOf(found);
  return {
    status,
    method: "Best plan found",
    search: { bound, gap },
    comparisons: [
      { id: "bound", label: "Proven bound", amount: bound },
      { id: "gap", label: "Gap", amount: gap, unit: "percent", formula: () => numberLiteral(gap) },
    ],
    sentences: [],
    doubt:
      `The search was stopped, so this plan is not proven optimal. ${capitalised(rivals)} has a total ` +
      `${moneyWord(objective)} ${objective === "max" ? "higher" : "lower"} than ${numberText(bound)}, a gap of ${percentText(gap)}.`,
  };
}

/** How full the site is, as a fraction, if it is open and has a limit. */
export function fullness({ open, load, limit }: SiteUse): number | undefined {
  return open && limit > 0 && limit < Infinity ? load / limit : undefined;
}
