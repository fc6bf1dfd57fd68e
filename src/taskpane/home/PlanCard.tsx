import { Button } from "@fluentui/react-components";
import { lazy, Suspense, useState, type ReactElement, type ReactNode } from "react";
import type { SavedOptions } from "../../excel/saved/format";
import { activateSheet } from "../../excel/selection";
import { moneyText } from "../../report/sheet/formats";
import { gainText } from "../../report/plan/outcome";
import { moneyWord, numberText, percentText } from "../../report/words";
import type { PlanResult } from "../../tasks/solve/solve";
import { useStore } from "../hooks/useStore";
import { Figures, type Figure } from "../parts/Figures";
import { Notice } from "../parts/Notice";
import { SheetLinks } from "../parts/Outcome";
import { Warnings } from "../parts/Remarks";
import { useShared } from "../parts/styles";
import { withOptions } from "../store/form";
import type { Solved } from "../store/store";
import { Answers } from "./Answers";
import { Assignments } from "./Assignments";

const FlowPicture = lazy(() => import(/* webpackChunkName: "flows" */ "./FlowPicture"));
const OpenSites = lazy(() => import(/* webpackChunkName: "sites" */ "./sites/OpenSites"));

const PlanTables = lazy(() => import(/* webpackChunkName: "rules" */ "./rules/PlanTables"));

/** The options that a result may offer to solve again with. */
const OFFERS = {
  fair: "Share the shortage fairly",
  wholeUnits: "Ship whole units",
  keepStock: "End with as much stock",
  priceRules: "What does each rule cost?",
};

type Plan = Omit<PlanResult, "sheets">;

/** Fair shares and distances can give a total endless decimals, for which a large one has no room. Its parts line up with it. */
function money({ moneyFormat = "General" }: Plan, amount: number): string {
  const isEndless = Math.abs(amount) >= 1000 && Math.abs(amount - Number(amount.toFixed(4))) > 1e-12 * Math.abs(amount);
  return moneyText(isEndless ? Number(amount.toFixed(3)) : amount, moneyFormat.replace(/\.0{4,}/, ".000"));
}

function figuresOf(plan: Plan): Figure[] {
  const { parts = [], solved } = plan;
  const figures = parts.map(({ label, amount }): Figure => [label, money(plan, amount)]);
  if (!solved) return figures;
  const { amount, fraction } = solved.gap;
  const share = Number.isFinite(fraction) ? ` (${percentText(fraction)})` : "";
  return [...figures, ["Proven optimum", money(plan, solved.optimum)], ["Gap", money(plan, amount) + share]];
}

/** `children` go between the links to the sheets and the pictures. */
export function PlanCard({ result, children }: { result: Solved<"ranges">; children?: ReactNode }): ReactElement {
  const [shared, { update, solve }] = [useShared(), useStore()];
  const [improved, setImproved] = useState<Plan | null>(null);
  const plan = (improved === result && result.better) || result;
  const { flows, sites, assignments, unmet = 0 } = plan;
  const wanted = { keepStock: plan.usesStock, ...plan.offers };
  const offers = (Object.keys(OFFERS) as (keyof typeof OFFERS)[]).filter((option) => wanted[option]);
  const gain = plan.solved?.gap.amount ?? 0;

  function solveWith(options: Partial<SavedOptions>): void {
    update((form) => withOptions(form, options));
    solve();
  }

  /** The optimum is solved for only if it has no sheet yet, or its sheet has gone. */
  function showOptimum(): void {
    const solveForOptimum = (): void => solveWith({ method: "optimal" });
    if (result.better) activateSheet(result.sheetNames[1]).then(() => setImproved(result), solveForOptimum);
    else solveForOptimum();
  }

  return (
    <>
      {gain > 0 && (
        <Notice kind="warning">
          <strong className={shared.heading}>
            The optimal plan would {gainText(plan.objective, money(plan, gain))}.
          </strong>
          <Button size="small" onClick={({ detail }) => detail < 2 && showOptimum()}>
            Show the optimal plan
          </Button>
        </Notice>
      )}
      <Figures
        lead={[plan.totalLabel ?? `Total ${moneyWord(plan.objective)}`, money(plan, plan.total)]}
        beaten={gain > 0}
        alarm={unmet > 0 && !assignments ? ["Unmet demand", numberText(unmet)] : undefined}
        rest={figuresOf(plan)}
      />
      <p className={shared.muted}>{plan.sentences.join(" ")}</p>
      <Warnings remarks={plan.warnings} />
      {!("cellPlan" in result) && <Answers diagnostics={plan.warnings} />}
      {offers.length > 0 && !("cellPlan" in result) && (
        <div className={shared.row}>
          {offers.map((option) => (
            <Button key={option} size="small" onClick={({ detail }) => detail < 2 && solveWith({ [option]: true })}>
              {OFFERS[option]}
            </Button>
          ))}
        </div>
      )}
      <SheetLinks names={result.sheetNames} />
      {children}
      <Suspense>
        {plan.tables.length > 0 && <PlanTables tables={plan.tables} />}
        {sites && <OpenSites sites={sites} />}
        {assignments && <Assignments values={assignments} />}
        {!assignments && flows.flows.length > 0 && <FlowPicture key={plan.total} {...flows} map={plan.map} />}
      </Suspense>
    </>
  );
}
