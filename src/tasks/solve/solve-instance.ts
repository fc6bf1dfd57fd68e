/** Solve, for the pane and the command alike: each kind of problem goes to the simplest engine that fits it. */
import { blameNetwork } from "../blame";
import { type Instance, lanesOf, tableOf } from "../instance";
import { chosenMethod } from "../methods/choose-method";
import { withSiteChoices } from "./site-choices";
import { choosesSites } from "./site-options";
import type { Solved } from "./result";
import type { ChainRequest } from "./solve-chain";
import { withAssumptions } from "./with-assumptions";
import { solveTable } from "./solve-table";

/** The options as a user gives them, with the method as its id, its name or a recipe's text. */
export type SolveOptions = Omit<ChainRequest, "method"> & {
  readonly method?: string;
  /** Whether the result is to have a map where the places have coordinates. Its outlines take a moment to load. */
  readonly withMap?: boolean;
};

export async function solveInstance(instance: Instance, given: SolveOptions): Promise<Solved> {
  const options = withSiteChoices(instance, given);
  const { positions } = instance.kind === "table" ? instance.table : instance;
  const lanes = lanesOf(instance);
  const mapped =
    options.withMap && positions
      ? await (await import(/* webpackChunkName: "map-tasks" */ "./with-map")).mapMaker(positions)
      : (solved: Solved) => solved;
  const finished = (solved: Solved): Solved => mapped(lanes ? withAssumptions(solved, lanes) : solved);
  const onPlan = options.onPlan && ((plan: Solved) => options.onPlan!(finished(plan)));
  return solveByEngine(instance, { ...options, onPlan }).then(finished, (error) => {
    throw instance.kind === "table"
      ? blameNetwork(error, {}, instance.table)
      : blameNetwork(error, instance, instance.fromTable);
  });
}

async function solveByEngine(instance: Instance, given: SolveOptions): Promise<Solved> {
  const options = { ...given, method: await chosenMethod(given.method) };
  if (instance.kind === "network" && instance.chain) {
    return (await import("./solve-chain")).solveChain(instance, instance.chain, options);
  }
  if (options.listsSites || choosesSites(instance, options))
    return (await import("./solve-sites")).solveSites(instance, options);
  if (instance.kind === "network") return (await import("./solve-network")).solveNetworkTable(instance, options);
  return solveTable(tableOf(instance), options);
}
