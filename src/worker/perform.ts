/** Every task that the engine runs, in the worker or, where there is none, in the page. */
import type { Context } from "../tasks/context";
import { failureOf, type Failure } from "../tasks/failure";
import type * as Analysis from "../tasks/analysis";
import type * as Savings from "../tasks/baseline/savings";
import { find } from "../tasks/find";
import { inspect } from "../tasks/inspect";
import type * as Formulas from "../tasks/formulas/formula";
import type * as Benchmarks from "../tasks/methods/benchmark";
import type * as Methods from "../tasks/methods/methods";
import type * as RandomTables from "../tasks/methods/random-tables";
import type * as Scenarios from "../tasks/scenarios";
import type * as Solving from "../tasks/solve/solve";

// What the first page does not need is fetched on first use, so that the pane opens sooner.
const solving = (): Promise<typeof Solving> => import(/* webpackChunkName: "solve-tasks" */ "../tasks/solve/solve");
const methods = (): Promise<typeof Methods> =>
  import(/* webpackChunkName: "method-tasks" */ "../tasks/methods/methods");
const randomTables = (): Promise<typeof RandomTables> =>
  import(/* webpackChunkName: "random-tasks" */ "../tasks/methods/random-tables");
const benchmarks = (): Promise<typeof Benchmarks> =>
  import(/* webpackChunkName: "benchmark-tasks" */ "../tasks/methods/benchmark");
const analysis = (): Promise<typeof Analysis> => import(/* webpackChunkName: "analysis-tasks" */ "../tasks/analysis");
const formulas = (): Promise<typeof Formulas> =>
  import(/* webpackChunkName: "formula-tasks" */ "../tasks/formulas/formula");
const whatIf = (): Promise<typeof Scenarios> => import(/* webpackChunkName: "what-if-tasks" */ "../tasks/scenarios");

const saving = (): Promise<typeof Savings> =>
  import(/* webpackChunkName: "saving-tasks" */ "../tasks/baseline/savings");

const TASKS = {
  find: async () => find,
  inspect: async () => inspect,
  inspectModel: async () =>
    (await import(/* webpackChunkName: "model-tasks" */ "../tasks/saved-model/find")).inspectModel,
  example: async () => (await import(/* webpackChunkName: "template" */ "../tasks/example")).example,
  template: async () => (await import(/* webpackChunkName: "template" */ "../tasks/template")).template,
  chainTemplate: async () => (await import(/* webpackChunkName: "template" */ "../tasks/template")).chainTemplate,
  solve: async () => (await solving()).solve,
  solveModel: async () =>
    (await import(/* webpackChunkName: "model-tasks" */ "../tasks/saved-model/solve")).solveSavedModel,
  partialPlan: async () => (await solving()).partialPlan,
  compare: async () => (await methods()).compare,
  steps: async () => (await methods()).steps,
  stepsOnSheet: async () => (await methods()).stepsOnSheet,
  equivalent: async () =>
    (await import(/* webpackChunkName: "method-tasks" */ "../tasks/methods/method-table")).equivalent,
  study: async () => (await randomTables()).study,
  randomCheck: async () => (await randomTables()).randomCheck,
  benchmark: async () => (await benchmarks()).benchmark,
  starterSet: async () => (await benchmarks()).starterSet,
  tryRecipe: async () => (await import(/* webpackChunkName: "recipe-tasks" */ "../tasks/methods/try-recipe")).tryRecipe,
  prices: async () => (await analysis()).prices,
  otherPlan: async () => (await analysis()).otherPlan,
  check: async () => (await analysis()).check,
  baselines: async () => (await saving()).baselines,
  savings: async () => (await saving()).savings,
  whatIfChoices: async () => (await whatIf()).whatIfChoices,
  scenarios: async () => (await whatIf()).scenarios,
  sweep: async () => (await whatIf()).sweep,
  ruleSweep: async () => (await whatIf()).ruleSweep,
  ruleChoices: async () => (await import(/* webpackChunkName: "rule-tasks" */ "../tasks/rules/choices")).ruleChoices,
  checkRule: async () => (await import(/* webpackChunkName: "rule-tasks" */ "../tasks/rules/choices")).checkRule,
  siteCurve: async () => (await import(/* webpackChunkName: "site-tasks" */ "../tasks/solve/sites")).curve,
  formula: async () => (await formulas()).formula,
  networkFormula: async () =>
    (await import(/* webpackChunkName: "network-formula-tasks" */ "../tasks/formulas/network-formula")).networkFormula,
  distances: async () =>
    (await import(/* webpackChunkName: "distance-tasks" */ "../tasks/formulas/distances")).distances,
  lanesSheet: async () => (await import(/* webpackChunkName: "lane-tasks" */ "../tasks/lanes")).lanesSheet,
  formulaForEach: async () => (await formulas()).formulaForEach,
  methodList: async () => (await formulas()).methodList,
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type Input<Name extends TaskName> = Parameters<Task<Name>>[1];
export type Output<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type Reply = { readonly value: unknown } | { readonly failure: Failure };

const NOT_FETCHED = "A part of the add-in did not load. Check your connection, then try again.";

/** Never rejects: a task's error comes back as a failure. */
export async function perform(name: TaskName, input: unknown, context: Context): Promise<Reply> {
  try {
    const task = await TASKS[name]().catch((cause) => Promise.reject(new Error(NOT_FETCHED, { cause })));
    return { value: await task(context, input as never) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
