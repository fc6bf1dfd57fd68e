/**
 * Rules as groups of the expanded chain's arcs. A quantity or a sum is one group. A share s is the measured flow less s
 * times the group's whole flow, or simply a quantity where the demand fixes that flow. A count has a switch for each value, and a group of those.
 */

import type { Term } from "../../groups/problem";
import { tidy } from "../../model/decimals";
import type { IndexedNetwork } from "../../sparse/network";
import { ARC, type Expanded, type NamedDecision, type NamedGroup } from "../expanded";
import type { ChainProblem } from "../problem";

type Arcs = Pick<Expanded, "network" | "whole" | "kind" | "owner" | "product" | "period">;

export function addRules(
  { rules, demandVaries }: ChainProblem,
  arcs: Arcs,
  groups: NamedGroup[],
  decisions: NamedDecision[],
): void {
  if (rules.length === 0) return;
  const { kind, owner, product, period } = arcs;
  const fixedFlowOf = fixedFlows(arcs.network);
  for (const { index, lower, upper, isShare, counted, groups: values, groupAt, weightAt } of rules) {
    const members = values.map((): number[] => []);
    for (let arc = 0; arc < kind.length; arc++) {
      if (kind[arc] === ARC.shipment) members[groupAt(owner[arc], product[arc], period[arc])]?.push(arc);
    }
    const weightOf = (arc: number): number => weightAt(owner[arc], product[arc], period[arc]);
    members.forEach((all, group) => {
      const name = { kind: "rule", rule: index, group } as const;
      const add = (least: number, share: number, most: number): void => {
        const own = all.filter((arc) => weightOf(arc) !== share);
        groups.push({
          name,
          arcs: own,
          weights: own.map((arc) => weightOf(arc) - share),
          terms: [],
          lower: least,
          upper: most,
        });
      };
      // Rounding the limits on whole shipments leaves a network with whole limits, and so with whole flows.
      const addQuantity = (least: number, most: number): void =>
        arcs.whole ? add(Math.ceil(tidy(least)), 0, Math.floor(tidy(most))) : add(least, 0, most);
      const total = isShare && !demandVaries ? fixedFlowOf(all) : undefined;
      if (total !== undefined)
        addQuantity(tidy(Math.max(0, lower) * total), upper < 1 ? tidy(upper * total) : Infinity);
      else if (isShare) {
        if (lower > 0) add(0, lower, Infinity);
        if (upper < 1) add(-Infinity, upper, 0);
      } else if (counted) {
        const byValue = new Map<number, number[]>();
        for (const arc of all) {
          const value = counted.at(owner[arc], product[arc], period[arc]);
          if (value < 0 || weightOf(arc) === 0) continue;
          if (byValue.has(value)) byValue.get(value)!.push(arc);
          else byValue.set(value, [arc]);
        }
        if (byValue.size <= upper) return;
        const terms = [...byValue].map(([value, own]): Term => {
          return [decisions.push({ name: { ...name, value }, cost: 0, lower: 0, upper: 1, arcs: own }) - 1, 1];
        });
        groups.push({ name, arcs: [], weights: [], terms, lower, upper });
      } else if (all.every((arc) => Number.isInteger(weightOf(arc)))) addQuantity(lower, upper);
      else add(lower, 0, upper);
    });
  }
}

/** Gives what some arcs carry together in every plan, where they are all the arcs that the nodes at their heads have. */
function fixedFlows({ from, to, demand }: IndexedNetwork): (arcs: readonly number[]) => number | undefined {
  const degree = new Int32Array(demand.length);
  for (let arc = 0; arc < to.length; arc++) {
    degree[from[arc]]++;
    degree[to[arc]]++;
  }
  return (arcs) => {
    const heads = [...new Set(arcs.map((arc) => to[arc]))];
    const isAll = heads.reduce((count, node) => count + degree[node], 0) === arcs.length;
    return isAll ? heads.reduce((total, node) => total + demand[node], 0) : undefined;
  };
}
