/**
 * Rules as groups of the expanded chain's arcs. A quantity or a sum is one group. A share s is the measured flow less s
 * times the group's whole flow. A count has a switch for each value, and a group of those.
 */

import type { Term } from "../../groups/problem";
import { ARC, type Expanded, type NamedDecision, type NamedGroup } from "../expanded";
import type { IndexedRule } from "./read";

type Arcs = Pick<Expanded, "kind" | "owner" | "product" | "period">;

export function addRules(
  rules: readonly IndexedRule[],
  arcs: Arcs,
  groups: NamedGroup[],
  decisions: NamedDecision[],
): void {
  const { kind, owner, product, period } = arcs;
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
      if (isShare) {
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
      } else add(lower, 0, upper);
    });
  }
}
