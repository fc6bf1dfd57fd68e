/** Words the library's errors about rules in the user's own sentences and cells. */
import { TableError } from "../../cells/diagnostic";
import { areaName } from "../../cells/sheet/area";
import { MAX_RULE_GROUPS, type SupplyChain } from "../../core/chain/chain";
import { ruleUses } from "../../core/chain/rules/report";
import { ProblemError } from "../../core/errors";
import { countText } from "../../core/format";
import { joined, listOf } from "../../core/phrases";
import type { StatedRule } from "../../input/rule-text";
import { groupName } from "../../report/rules/rules";

const titleOf = ({ text, sentence, area }: StatedRule): string =>
  `"${text.name ?? sentence.slice(0, -1)}"${area ? ` (${areaName(area)})` : ""}`;

/** A least amount cannot be met in a group that has no route to count, as on a lane where the incumbent did not bid. */
function emptyGroups(chain: SupplyChain, rule: StatedRule): string {
  if (!(rule.parts[0].atLeast! > 0) || !rule.text.where || !rule.group || chain.products || chain.periods) return "";
  const shipments = chain.routes.map((_, route) => ({ route, quantity: 1 }));
  const empty = ruleUses(chain, { shipments }, rule.parts).filter(({ value }) => value === 0);
  return empty.length > 0 ? ` No route of ${listOf(empty, (use) => groupName(rule, use))} has ${rule.text.where}.` : "";
}

/** Returns any other error as it is. */
export function blameRules(error: unknown, chain: SupplyChain, stated: readonly StatedRule[]): unknown {
  if (!(error instanceof ProblemError)) return error;
  const owners = stated.flatMap((rule) => rule.parts.map(() => rule));
  if (error.rulePosition) {
    const rule = owners[error.rulePosition.rule];
    const fault =
      error.code === "too-large"
        ? `brings the rules to more than ${countText(MAX_RULE_GROUPS)} groups and counted values, which is the limit. Group by fewer columns.`
        : `cannot be used. ${error.message}`;
    return new TableError([{ message: `The rule ${titleOf(rule)} ${fault}`, area: rule.area, kind: "bad-rule" }]);
  }
  const { clashingRules } = error;
  if (!clashingRules) return error;
  const clash = [...new Set(clashingRules.map((part) => owners[part]))];
  const titles = joined(clash.map(titleOf), "and");
  const fault =
    clash.length === 1
      ? `The rule ${titles} cannot be kept with these demands and limits.${emptyGroups(chain, clash[0])} Ease it.`
      : `The rules ${titles} cannot ${clash.length === 2 ? "both" : "all"} be kept with these demands and limits. Ease one of them.`;
  return new ProblemError("infeasible", `No plan exists. ${fault}`, { clashingRules });
}
