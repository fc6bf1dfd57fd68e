/** Solves the base and its variants to optimality. A starting method would show changes that no edit has caused. */

import type { ChainOptions, SupplyChain } from "../chain/chain";
import { ProblemError } from "../errors";
import { tidy } from "../model/decimals";
import type { Network, NetworkPlan } from "../sparse/network";
import type { SiteRules } from "../sites/problem";
import { applyEdits } from "./apply";
import type { CasePlan } from "./case-plan";
import { bestPlan, nearestBestPlan } from "./nearest";
import { type Edit, MOST_SWEEP_POINTS, type NumberEdit, type Sweep } from "./scenario";

export type { CasePlan };

/** One variant's plan, or why it has none. */
export type Case = { readonly plan: CasePlan } | { readonly plan?: undefined; readonly fault: string };

export interface Base {
  /** What the edits apply to. */
  readonly network: SupplyChain;
  readonly plan: CasePlan;
  /** `nearest` asks for the optimal plan nearest to the base's. That is more work, and of no use for a total alone. */
  solve(edits: readonly Edit[], nearest: boolean): Promise<Case>;
}

export function choosesSites({ places }: Network, { sites, singleSource, forcedOpen, forcedShut }: SiteRules): boolean {
  const hasRules = sites !== undefined || singleSource || forcedOpen?.length || forcedShut?.length;
  return Boolean(hasRules) || places.some(({ fixedCost }) => fixedCost !== undefined);
}

async function caseOf(solve: () => CasePlan | Promise<CasePlan>): Promise<Case> {
  try {
    return { plan: await solve() };
  } catch (error) {
    if (error instanceof ProblemError) return { fault: error.message };
    throw error;
  }
}

/** `known` is an optimal plan that the user has seen, which is then the base's. */
export async function solveBase(given: Network, rules: SiteRules, known?: NetworkPlan): Promise<Base> {
  if (!choosesSites(given, rules)) {
    const plan = known ?? bestPlan(given);
    const solve: Base["solve"] = (edits, nearest) =>
      caseOf(() =>
        nearest ? nearestBestPlan(applyEdits(given, edits), plan.flows) : bestPlan(applyEdits(given, edits)),
      );
    return { network: given, plan, solve };
  }
  const { designNear, withCandidates } = await import("./sites");
  const network = withCandidates(given, rules);
  async function design(edited: Network, near?: CasePlan): Promise<CasePlan> {
    try {
      return await designNear(edited, rules, near && { open: near.open ?? [], flows: near.flows });
    } catch (error) {
      if (!(error instanceof ProblemError) || error.code !== "infeasible") throw error;
      return (await import("./chain")).planMost(edited, rules);
    }
  }
  const plan = await design(network);
  const solve: Base["solve"] = (edits, nearest) =>
    caseOf(() => design(applyEdits(network, edits), nearest ? plan : undefined));
  return { network, plan, solve };
}

/** As `solveBase`. Of a chain's equally good plans, a case gets any one. */
export async function solveChainBase(chain: SupplyChain, options: ChainOptions): Promise<Base> {
  const { bestChainPlan } = await import("./chain");
  const solve: Base["solve"] = (edits) => caseOf(() => bestChainPlan(applyEdits(chain, edits), options));
  return { network: chain, plan: await bestChainPlan(chain, options), solve };
}

/** A chain as it stands, under other options than its base's. */
export async function solveChainCase(chain: SupplyChain, options: ChainOptions): Promise<Case> {
  const { bestChainPlan } = await import("./chain");
  return caseOf(() => bestChainPlan(chain, options));
}

/** @throws ProblemError "invalid" */
export function sweepEdits(sweep: Sweep): NumberEdit[] {
  return sweepValues(sweep).map((value) => ({ ...sweep.target, action: sweep.action, value }));
}

/** @throws ProblemError "invalid" */
export function sweepValues({ first, last, points }: Pick<Sweep, "first" | "last" | "points">): number[] {
  if (!Number.isFinite(first) || !Number.isFinite(last) || first === last) {
    throw new ProblemError("invalid", "Enter two different numbers for the ends of the range.");
  }
  if (!Number.isInteger(points) || points < 2 || points > MOST_SWEEP_POINTS) {
    throw new ProblemError("invalid", `Enter a whole number of points, from 2 to ${MOST_SWEEP_POINTS}.`);
  }
  // Weighing the two ends, rather than adding steps, hits 0 and the ends exactly.
  const valueAt = (point: number): number => tidy((first * (points - 1 - point) + last * point) / (points - 1));
  return Array.from({ length: points }, (_, point) => valueAt(point));
}
