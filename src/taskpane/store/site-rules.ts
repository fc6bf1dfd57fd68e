/** The rules for choosing sites, as the form holds them. */
import type { SiteRules } from "../../core/sites/problem";
import { hasSiteRules, type Candidates } from "../../tasks/solve/site-options";
import { withOptions, type ProblemForm } from "./form";
import type { PaneState } from "./state";

/** Rules that ask for nothing are dropped, so that the table is a plain one again. */
export function withSiteRules(form: ProblemForm, change: SiteRules): ProblemForm {
  const rules = { ...form.options.siteRules, ...change };
  return withOptions(form, { siteRules: hasSiteRules(rules) ? rules : undefined });
}

export function candidatesOf({ inspection: { summary } }: PaneState): Candidates | undefined {
  return summary?.candidates;
}

/** Whether Solve will choose sites. */
export function isChoosingSites(state: PaneState): boolean {
  return state.form.options.siteRules !== undefined || candidatesOf(state)?.priced === true;
}
