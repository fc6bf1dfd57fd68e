/* eslint-disable @typescript-eslint/no-explicit-any -- The metadata generator knows a mixed range only as any[][]. */
import { blankSafe } from "./blanks";
import { evaluate, evaluateDistances, evaluateForEach, evaluateNetwork, formulaError } from "./evaluate";
import { engine } from "./shared-engine";

// Excel's list of formulas, and the help for each argument, are generated from the comments in this file.
// scripts/build/functions-json.js offers the two lists below for every argument called `method` or `objective`.

/**
 * The methods that Excel offers while a formula is typed.
 * @customenum {string}
 */
export enum Method {
  /** LD-VAM */
  ldvam = "ldvam",
  /** Vogel */
  vam = "vam",
  /** North-west corner */
  nwc = "nwc",
  /** Least cost */
  lcm = "lcm",
  /** Row minima */
  "row-minima" = "row-minima",
  /** Column minima */
  "column-minima" = "column-minima",
  /** Russell */
  russell = "russell",
  /** Shimshak */
  shimshak = "shimshak",
  /** Goyal */
  goyal = "goyal",
  /** VAM-TOC */
  "vam-toc" = "vam-toc",
  /** IVAM */
  ivam = "ivam",
  /** Hakim */
  hakim = "hakim",
  /** Two highest penalties */
  thp = "thp",
  /** Proven optimum */
  optimal = "optimal",
  /** TOCM-MT */
  "tocm-mt" = "tocm-mt",
  /** SSM */
  ssm = "ssm",
  /** TDM1 */
  tdm1 = "tdm1",
  /** MRM */
  mrm = "mrm",
}

/**
 * The objectives that Excel offers while a formula is typed.
 * @customenum {string}
 */
export enum Objective {
  /** The least total cost */
  min = "min",
  /** The greatest total profit */
  max = "max",
}

/**
 * The total cost of the shipping plan, by LD-VAM or another method.
 * @customfunction COST
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [method] "ldvam" (the default), "vam", "optimal", another from LDVAM.METHODS, a recipe, or a range of these.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function cost(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  method?: string[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluateForEach(
    "COST",
    { costs, supply, demand, methods: method, objective, capacities, minimums },
    invocation,
  );
}

/**
 * The quantity to ship on each route, shaped like the costs.
 * @customfunction ALLOCATION
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [method] "ldvam" (the default), "vam", "optimal", another from LDVAM.METHODS, or a recipe.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function allocation(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  method?: string,
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("ALLOCATION", { costs, supply, demand, method, objective, capacities, minimums }, invocation);
}

/**
 * The plan as a list: from, to, quantity, unit cost and cost.
 * @customfunction SHIPMENTS
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [method] "ldvam" (the default), "vam", "optimal", another from LDVAM.METHODS, or a recipe.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function shipments(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  method?: string,
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("SHIPMENTS", { costs, supply, demand, method, objective, capacities, minimums }, invocation);
}

/**
 * Each supply and demand, with what the plan moves of it and what is left over.
 * @customfunction BALANCE
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [method] "ldvam" (the default), "vam", "optimal", another from LDVAM.METHODS, or a recipe.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function balance(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  method?: string,
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("BALANCE", { costs, supply, demand, method, objective, capacities, minimums }, invocation);
}

/**
 * How far the method's total is from the proven optimum, as a fraction.
 * @customfunction GAP
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [method] "ldvam" (the default), "vam", "optimal", another from LDVAM.METHODS, a recipe, or a range of these.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function gap(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  method?: string[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluateForEach(
    "GAP",
    { costs, supply, demand, methods: method, objective, capacities, minimums },
    invocation,
  );
}

/**
 * The method's steps, one a row, each with the reason for its choice.
 * @customfunction STEPS
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [method] "ldvam" (the default), "vam", "optimal", another from LDVAM.METHODS, or a recipe.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function steps(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  method?: string,
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("STEPS", { costs, supply, demand, method, objective, capacities, minimums }, invocation);
}

/**
 * The starting methods on this table, best first, with its total and its gap to the optimum.
 * @customfunction COMPARE
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [methods] A range of methods or recipes, or "all". The default is the thirteen from "ldvam" to "thp".
 */
export function compare(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  methods?: string[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("COMPARE", { costs, supply, demand, objective, methods }, invocation);
}

/**
 * What one more unit of each supply or demand does to the optimal total, and how far that holds.
 * @customfunction PRICES
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function prices(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("PRICES", { costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * Each route's reduced cost in the optimal plan, shaped like the costs.
 * @customfunction REDUCEDCOSTS
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function reducedCosts(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("REDUCEDCOSTS", { costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * For each route, the unit costs over which the optimal plan stays optimal.
 * @customfunction COSTRANGES
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function costRanges(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("COSTRANGES", { costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * TRUE if only one plan is optimal.
 * @customfunction ISUNIQUE
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function isUnique(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<boolean> {
  return evaluate("ISUNIQUE", { costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * Another optimal plan, shaped like the costs, or #N/A if there is only one.
 * @customfunction ALTERNATIVE
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function alternative(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("ALTERNATIVE", { costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * The cheapest plan that ships as much as possible, for a table that has no full plan.
 * @customfunction SHIPMOST
 * @cancelable
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function shipMost(
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("SHIPMOST", { costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * Whether your own plan is feasible, what it costs, and which changes save the most.
 * @customfunction CHECK
 * @cancelable
 * @param plan The quantities that you ship today, shaped like the costs, or a from / to / quantity list.
 * @param costs Unit costs, with or without their labels, or a from / to / cost list. Mark a closed route x.
 * @param supply What each source has, as a column or a row.
 * @param demand What each destination needs, as a row or a column.
 * @param [objective] "min" (the default) or "max".
 * @param [capacities] The most that each route may carry, shaped like the costs.
 * @param [minimums] The least that each route must carry, shaped like the costs.
 */
export function check(
  plan: any[][],
  costs: any[][],
  supply: any[][],
  demand: any[][],
  objective?: string,
  capacities?: any[][],
  minimums?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("CHECK", { plan, costs, supply, demand, objective, capacities, minimums }, invocation);
}

/**
 * The optimal total of a network, in which goods may pass through places.
 * @customfunction FLOWCOST
 * @cancelable
 * @param routes A list with its headings: From, To, Cost, and optionally Capacity and Minimum.
 * @param places A list with its headings: Place, Supply, Demand, and optionally Unit cost, Throughput, Shortage cost and Fixed cost.
 * @param [objective] "min" (the default) or "max".
 * @param [sites] How many sites are open: 3 exactly, "3.." at least, "..3" at most, or "2..4".
 * @param [singleSource] TRUE if each customer has one supplier.
 */
export function flowCost(
  routes: any[][],
  places: any[][],
  objective?: string,
  sites?: any,
  singleSource?: boolean,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  return evaluateNetwork("FLOWCOST", { routes, places, objective, sites, singleSource }, invocation);
}

/**
 * The optimal flows of a network, as a list: from, to, quantity, unit cost and cost.
 * @customfunction FLOWS
 * @cancelable
 * @param routes A list with its headings: From, To, Cost, and optionally Capacity and Minimum.
 * @param places A list with its headings: Place, Supply, Demand, and optionally Unit cost, Throughput, Shortage cost and Fixed cost.
 * @param [objective] "min" (the default) or "max".
 * @param [sites] How many sites are open: 3 exactly, "3.." at least, "..3" at most, or "2..4".
 * @param [singleSource] TRUE if each customer has one supplier.
 */
export function flows(
  routes: any[][],
  places: any[][],
  objective?: string,
  sites?: any,
  singleSource?: boolean,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluateNetwork("FLOWS", { routes, places, objective, sites, singleSource }, invocation);
}

/**
 * The sites to open, as a list: each place that can send, whether it is open, its load, its limit and its costs.
 * @customfunction SITES
 * @cancelable
 * @param routes A list with its headings: From, To, Cost, and optionally Capacity and Minimum.
 * @param places A list with its headings: Place, Supply, Demand, and optionally Unit cost, Throughput, Shortage cost and Fixed cost.
 * @param [objective] "min" (the default) or "max".
 * @param [sites] How many sites are open: 3 exactly, "3.." at least, "..3" at most, or "2..4".
 * @param [singleSource] TRUE if each customer has one supplier.
 */
export function siteList(
  routes: any[][],
  places: any[][],
  objective?: string,
  sites?: any,
  singleSource?: boolean,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluateNetwork("SITES", { routes, places, objective, sites, singleSource }, invocation);
}

/**
 * The distance from each place in one list to each place in another, as a matrix with their names.
 * @customfunction DISTANCES
 * @cancelable
 * @param from The places of the rows: name, latitude and longitude, or a list with headings, which may be X and Y.
 * @param to The places of the columns, in the same way.
 * @param [unit] "km" (the default) or "mi".
 * @param [roadFactor] What each distance is multiplied by, such as 1.25. The default is 1.
 */
export function distances(
  from: any[][],
  to: any[][],
  unit?: string,
  roadFactor?: number,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluateDistances({ from, to, unit, roadFactor }, invocation);
}

/**
 * The id, name and rule of every method.
 * @customfunction METHODS
 */
export function methods(): Promise<any[][]> {
  return engine.run("methodList", undefined).catch((error) => Promise.reject(formulaError(error)));
}

// Outside Excel the page only says how to install the add-in, and office.js may not have loaded.
if (typeof CustomFunctions !== "undefined") {
  CustomFunctions.associate(
    blankSafe({
      COST: cost,
      ALLOCATION: allocation,
      SHIPMENTS: shipments,
      BALANCE: balance,
      GAP: gap,
      STEPS: steps,
      COMPARE: compare,
      PRICES: prices,
      REDUCEDCOSTS: reducedCosts,
      COSTRANGES: costRanges,
      ISUNIQUE: isUnique,
      ALTERNATIVE: alternative,
      SHIPMOST: shipMost,
      CHECK: check,
      FLOWCOST: flowCost,
      FLOWS: flows,
      SITES: siteList,
      DISTANCES: distances,
      METHODS: methods,
    }),
  );
}
