/** Adds to a chain's report what its rules, its measures, a shortage and a tender call for. */
import type { ChainPlan, SupplyChain } from "../../core/chain/chain";
import type { RuleSaving } from "../../core/chain/rules/types";
import { problemSizeText } from "../../input/load/network/summary";
import type { NetworkTable } from "../../input/load/network/types";
import { isForcedShort, ON_SHEET } from "../result/lists";
import type { List, Report } from "../result/report";
import { moneyWord } from "../words";
import { asAward } from "./award";
import { measureLists, ruleLists } from "./rules";
import { fillLists } from "./shortage";

export const hasPriorities = ({ places }: SupplyChain): boolean =>
  places.some(({ priority, minFill }) => (priority ?? minFill) !== undefined);

/** A place with a shortage cost takes no part in priorities or fair shares, so neither is claimed for it. */
function sharingText({ places, objective }: SupplyChain, { balances }: ChainPlan, fair: boolean | undefined): string {
  const sharers = places.filter(({ demand, shortageCost }) => demand && shortageCost === undefined);
  const isRanked = sharers.some(({ priority }) => priority !== undefined);
  const isForced = balances.some(({ place, unmet }) => unmet > 0 && places[place].shortageCost === undefined);
  return [
    isForced ? "Not all demand can be met." : "Some demand is left unmet.",
    places.some(({ minFill }) => minFill) && "Every least fill rate is met.",
    isRanked && "Each priority gets as much as it can before the next.",
    fair && sharers.length > 0 && `Fill rates are as even as can be${isRanked ? " within a priority" : ""}.`,
    places.some(({ shortageCost }) => shortageCost !== undefined) &&
      "A customer with a shortage cost is served only where that pays, whatever its priority.",
    `No plan that does as much has a ${objective === "max" ? "higher" : "lower"} total ${moneyWord(objective)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function withRuleLists(
  plain: Report,
  source: NetworkTable,
  chain: SupplyChain,
  plan: ChainPlan,
  savings?: readonly RuleSaving[],
): Report {
  const { stated = [], policy, tenderTerms } = source;
  const report = tenderTerms ? { ...asAward(plain, chain, plan, tenderTerms), size: problemSizeText(source) } : plain;
  const isShared = report.unmet > 0 && Boolean(policy?.fair || hasPriorities(chain));
  const isSimple = !chain.products && !chain.periods;
  const [shipments, ...others] = report.lists;
  // With one product and one period, the fill rates say all that the balances do, and the limits are no news on a screen.
  const quieter = (list: List): List[] =>
    list.id === "places" && isShared && isSimple
      ? []
      : list.id === "limits" && isSimple && (policy || isShared)
        ? [{ ...list, only: ON_SHEET }]
        : [list];
  const isProved = report.status === "optimal" || report.status === "partial";
  return {
    ...report,
    sentences:
      isShared && isProved
        ? [
            sharingText(chain, plan, policy?.fair),
            ...report.sentences.filter((sentence) => sentence !== plain.sentences[0]),
          ]
        : report.sentences,
    offers: {
      fair: isForcedShort(report) && !policy?.fair,
      wholeUnits: (stated.length > 0 || isShared) && plan.shipments.some(({ quantity }) => !Number.isInteger(quantity)),
      priceRules: stated.length > 0 && !savings,
    },
    lists: [
      shipments,
      ...ruleLists(chain, plan, stated, savings),
      ...(isShared ? fillLists(chain, plan, tenderTerms ? "Lane" : "Customer") : []),
      ...others.flatMap(quieter),
      ...measureLists(chain, plan),
    ],
  };
}
