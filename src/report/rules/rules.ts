/** How close a plan comes to each rule, what each costs, and the totals of the other measures. */
import type { ChainPlan, SupplyChain } from "../../core/chain/chain";
import { measureTotals, ruleUses } from "../../core/chain/rules/report";
import type { RuleSaving, RuleUse } from "../../core/chain/rules/types";
import { pluralOf, shareText } from "../../input/load/rules/compile";
import type { StatedRule } from "../../input/rule-text";
import { columnsOver, hasCells, NOT_SPILLED } from "../result/lists";
import type { List } from "../result/report";
import { numberText, sum } from "../words";

/** What a group is called. A share of the whole has its own name in its filter. */
export function groupName({ parts }: StatedRule, { rule, values }: RuleUse): string {
  return [...values, ...(parts.length > 1 ? Object.values(parts[rule].where!) : [])].join(", ");
}

/** The group that is nearest to its limit speaks for the rule. */
function closeness(rule: StatedRule, uses: readonly RuleUse[]): string {
  const inUse = uses.filter(({ value }) => !Number.isNaN(value));
  if (inUse.length === 0) return "Nothing is shipped there";
  const tightest = inUse.reduce((best, use) => (use.slack < best.slack ? use : best));
  const figure = (value: number): string =>
    rule.parts[0].measure === "share" ? shareText(value) : numberText(Number(value.toPrecision(9)));
  const binding = uses.filter(({ slack }) => slack === 0).length;
  if (binding > 1) return `At the limit: ${numberText(binding)} of ${numberText(uses.length)} ${pluralOf(rule.group)}`;
  const at = rule.group ? ` (${groupName(rule, tightest)})` : "";
  return binding > 0
    ? `At the limit: ${figure(tightest.value)}${at}`
    : `${figure(tightest.value)}${at}, ${figure(tightest.slack)} to spare`;
}

export function ruleLists(
  chain: SupplyChain,
  plan: ChainPlan,
  stated: readonly StatedRule[],
  savings?: readonly RuleSaving[],
): List[] {
  if (stated.length === 0) return [];
  const uses = ruleUses(
    chain,
    plan,
    stated.flatMap(({ parts }) => parts),
  );
  let next = 0;
  const closest = stated.map((rule) => {
    const first = next;
    next += rule.parts.length;
    return closeness(
      rule,
      uses.filter((use) => use.rule >= first && use.rule < next).map((use) => ({ ...use, rule: use.rule - first })),
    );
  });
  const column = columnsOver(stated);
  const columns = [
    column("rule", "Rule", undefined, ({ text, sentence }) => text.name ?? sentence),
    ...[column("words", "It says", undefined, ({ text, sentence }) => text.name && sentence, NOT_SPILLED)].filter(
      hasCells,
    ),
    column("plan", "In this plan", undefined, (_, at) => closest[at]),
    ...(savings
      ? [
          column(
            "saving",
            chain.objective === "max" ? "Gain without it" : "Saving without it",
            "total",
            (_, at) => savings[at]?.saving,
          ),
        ]
      : []),
  ];
  const notes = [
    savings && "Each saving is that of dropping one rule and keeping the others.",
    savings?.some(({ status }) => status === "stopped") && "Some searches were stopped, so a saving may be larger.",
    savings?.some(({ saving }) => saving < 0) &&
      "One is negative where more demand is then served, or where a search was stopped.",
  ];
  return [
    {
      id: "rules",
      title: "Rules",
      position: "first",
      inPane: true,
      columns,
      note: notes.filter(Boolean).join(" ") || undefined,
    },
  ];
}

export function measureLists(chain: SupplyChain, plan: ChainPlan): List[] {
  const totals = Object.entries(measureTotals(chain, plan));
  const shipped = sum(plan.shipments.map(({ quantity }) => quantity));
  const column = columnsOver(totals);
  const columns = [
    column("measure", "Measure", undefined, ([name]) => name),
    column("total", "Total", "measure", ([, total]) => Number(total.toPrecision(12))),
    column("mean", "Average", "mean", ([, total]) => (shipped > 0 ? Number((total / shipped).toPrecision(4)) : null)),
  ];
  const note = "A total is the sum of quantity times measure. An average is for one unit on one route.";
  return totals.length > 0
    ? [{ id: "measures", title: "Other measures", position: "first", inPane: true, columns, note }]
    : [];
}
