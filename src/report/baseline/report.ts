/** A baseline as more comparisons, sentences and lists of the one result. */
import type { PricedPlan } from "../../core/baseline/price";
import type { Figure, Report } from "../result/report";
import { formatFor, moneyText } from "../sheet/formats";
import { baselineLists, cents } from "./lists";
import type { Baseline, Money } from "./types";
import {
  BASELINE_NAMES,
  cautionTexts,
  changeTexts,
  decisionText,
  driftText,
  savingLabel,
  savingText,
  volumeText,
} from "./wording";

export const moneyIn =
  ({ formats }: Report): Money =>
  (amount) =>
    moneyText(cents(amount), formatFor(formats.cost, [cents(amount)]));

export function baselineFigures(baseline: Baseline): Figure[] {
  const { before, after, saving, restated, kind, chain } = baseline;
  const rival = restated ? "sameDemand" : "total";
  const [larger, smaller] = chain.objective === "max" ? [rival, "baseline"] : ["baseline", rival];
  return [
    { id: "baseline", label: BASELINE_NAMES[kind], amount: before.plan.total },
    ...(restated ? [{ id: rival, label: "Best plan for that demand", amount: after.plan.total }] : []),
    {
      id: "saving",
      label: savingLabel(baseline),
      amount: saving,
      formula: (at) => `${at.figure(larger)}-${at.figure(smaller)}`,
    },
  ];
}

/** The most important comes first. */
export function baselineTexts(baseline: Baseline, plan: PricedPlan, money: Money): string[] {
  return [
    decisionText(baseline, plan),
    baseline.drift ? driftText(baseline.drift, plan.plan.total, money) : "",
    savingText(baseline, money),
    baseline.drift ? "" : volumeText(baseline),
    changeTexts(baseline, plan, money).join(" "),
    ...cautionTexts(baseline, money),
  ].filter(Boolean);
}

/** `plan` is the report's own plan. */
export function withBaseline(report: Report, baseline: Baseline, plan: PricedPlan): Report {
  return {
    ...report,
    inputs: [...report.inputs, ...(baseline.source ? [{ label: "Baseline", content: baseline.source }] : [])],
    comparisons: [...report.comparisons, ...baselineFigures(baseline)],
    sentences: [...report.sentences, ...baselineTexts(baseline, plan, moneyIn(report))],
    lists: [...report.lists, ...baselineLists(baseline)],
  };
}
