/** Checks the rules, and finds the group that each puts a shipment in. A slip is an error, so that it cannot turn a rule off. */

import { ProblemError, type RulePosition } from "../../errors";
import { checkFields, isNumber, isObject, isText } from "../../fields/check";
import { countText } from "../../format";
import { listOf, shown } from "../../phrases";
import { MAX_RULE_GROUPS, type Rule, type SupplyChain } from "../chain";
import type { IndexedChain } from "../indexed";
import { type Key, keysOf, namesIn, ownValue } from "./keys";

type OfShipment<Value> = (route: number, product: number, period: number) => Value;

export interface IndexedRule {
  /** Its place among the caller's rules. */
  readonly index: number;
  /** As a sentence names it. */
  readonly title: string;
  readonly lower: number;
  readonly upper: number;
  readonly isShare: boolean;
  /** The key whose values it counts. */
  readonly counted?: Key;
  /** For each group, its value of each of the `each` keys. */
  readonly groups: readonly (readonly string[])[];
  /** It is -1 for a route that lacks one of those keys. */
  readonly groupAt: OfShipment<number>;
  /** What a unit adds to the measure. It is 0 where the route is not measured. */
  readonly weightAt: OfShipment<number>;
}

const FIELDS = {
  own: { name: isText, each: Array.isArray, where: isObject, measure: () => true, atLeast: isNumber, atMost: isNumber },
};

/** @throws ProblemError "invalid" or "too-large", with a `rulePosition` */
export function indexRules(given: SupplyChain, chain: IndexedChain, rules: readonly Rule[] | undefined): IndexedRule[] {
  if (rules != null && !Array.isArray(rules)) throw new ProblemError("invalid", "The rules must be a list.");
  if (!rules?.length) return [];
  checkFields(rules, FIELDS, (at) => `Rule ${at + 1}`);
  const reader = new RuleReader(given, chain);
  return rules.map((rule, index) => reader.read(rule, index));
}

class RuleReader {
  private readonly keys: Map<string, () => Key>;
  private groupsLeft = MAX_RULE_GROUPS;
  /** The rule at hand. */
  private index = 0;
  private title = "";

  constructor(
    private readonly given: SupplyChain,
    private readonly chain: IndexedChain,
  ) {
    this.keys = keysOf(given, chain);
  }

  read(rule: Rule, index: number): IndexedRule {
    this.index = index;
    this.title = `rule ${index + 1}${typeof rule?.name === "string" && rule.name ? ` (${rule.name})` : ""}`;
    if (!isObject(rule)) throw this.invalid({}, `is ${shown(rule)}. Give it a measure and a limit.`);
    const { measure } = rule;
    const each = rule.each ?? [];
    if (!Array.isArray(each))
      throw this.invalid({ field: "each" }, 'has an "each" that is no list. Give a list of keys, such as ["to"].');
    const isCount = isObject(measure) && "count" in measure;
    const isSum = isObject(measure) && "sum" in measure;
    if (isCount === isSum && measure !== "quantity" && measure !== "share") {
      throw this.invalid(
        { field: "measure" },
        'needs a measure: "quantity", "share", { count: key } or { sum: measure }.',
      );
    }
    const counted = isCount ? this.key(measure.count, "measure") : undefined;
    const perUnit = isSum ? this.measure(measure.sum) : () => 1;
    const isMeasured = this.filter(rule.where ?? {});
    const weightAt: OfShipment<number> = (route, product, period) =>
      isMeasured(route, product, period) ? perUnit(route) : 0;
    const grouping = this.grouping(
      each.map((name) => this.key(name, "each")),
      counted,
    );
    return {
      index,
      title: this.title,
      ...this.limits(rule, isCount),
      isShare: measure === "share",
      counted,
      weightAt,
      ...grouping,
    };
  }

  private limits({ measure, atLeast, atMost }: Rule, isCount: boolean): { lower: number; upper: number } {
    if (atLeast == null && atMost == null)
      throw this.invalid({ field: "atMost" }, "has no limit. Give it a least or a most.");
    if (isCount && atLeast != null) throw this.invalid({ field: "atLeast" }, "is a count, which can only have a most.");
    const isSum = !isCount && typeof measure === "object";
    for (const [field, limit] of [
      ["atLeast", atLeast],
      ["atMost", atMost],
    ] as const) {
      if (limit == null || (field === "atMost" && limit === Infinity)) continue;
      if (
        Number.isFinite(limit) &&
        (isSum || limit >= 0) &&
        (measure !== "share" || limit <= 1) &&
        (!isCount || Number.isInteger(limit))
      )
        continue;
      const remedy =
        measure === "share"
          ? "a fraction from 0 to 1"
          : isSum
            ? "a finite number"
            : `a ${isCount ? "whole " : ""}number, zero or more`;
      throw this.invalid({ field }, `has a limit that is ${shown(limit)}. Give ${remedy}.`);
    }
    const lower = atLeast ?? -Infinity;
    const upper = atMost ?? Infinity;
    if (lower > upper)
      throw this.invalid({ field: "atLeast" }, `asks for at least ${lower} and at most ${upper}. Change one of them.`);
    return { lower, upper };
  }

  private key(name: unknown, field: RulePosition["field"]): Key {
    const make = this.keys.get(name as string);
    if (!make) throw this.unknown(field, name, "the key", "keys", [...this.keys.keys()]);
    return make();
  }

  private measure(name: unknown): (route: number) => number {
    const { routes } = this.given;
    const known = namesIn(routes, "route", "measures");
    if (!known.includes(name as string)) throw this.unknown("measure", name, "the measure", "measures", known);
    return (route) => ownValue(routes[route].measures, name as string) ?? 0;
  }

  private filter(where: NonNullable<Rule["where"]>): OfShipment<boolean> {
    if (!isObject(where) || Array.isArray(where))
      throw this.invalid({ field: "where" }, 'has a "where" that is no object of keys and values.');
    const tests = Object.entries(where).map(([name, wanted]) => {
      const key = this.key(name, "where");
      const codes = [wanted].flat().map((value) => {
        const code = key.values.indexOf(value);
        if (code < 0) throw this.unknown("where", value, `the ${name}`, `values of ${name}`, key.values);
        return code;
      });
      if (codes.length === 0) throw this.unknown("where", undefined, `the ${name}`, `values of ${name}`, key.values);
      return { key, codes: new Set(codes) };
    });
    return (route, product, period) => tests.every(({ key, codes }) => codes.has(key.at(route, product, period)));
  }

  /** A route has a product and a period where it is open to that product then. */
  private grouping(each: readonly Key[], counted?: Key): Pick<IndexedRule, "groups" | "groupAt"> {
    const { chain } = this;
    const { products, periods } = chain;
    const own = each.filter(({ varies }) => !varies);
    const combinations = new Map<string, number>();
    const combinationOf = chain.outline.from.map((_, route) => {
      const codes = own.map((key) => key.at(route, 0, 0));
      return codes.includes(-1)
        ? -1
        : (combinations.get(codes.join()) ?? combinations.set(codes.join(), combinations.size).size - 1);
    });
    const [byProduct, byPeriod] = ["product", "period"].map((kind) =>
      Number(each.some(({ varies }) => varies === kind)),
    );
    const idAt: OfShipment<number> = (route, product, period) =>
      (combinationOf[route] * products + byProduct * product) * periods + byPeriod * period;
    const varies = [...each, counted].some((key) => key?.varies);
    const groupOfId = new Map<number, number>();
    const groups: string[][] = [];
    const switches = new Set<number>();
    combinationOf.forEach((combination, route) => {
      const last = periods - (chain.constant("leadTime", route) ?? 0);
      for (let cell = 0; combination >= 0 && cell < (varies ? products * periods : 1); cell++) {
        const product = Math.floor(cell / periods);
        const period = cell % periods;
        if (varies && (period >= last || Number.isNaN(chain.value(chain.grids.cost[route], product, period, NaN))))
          continue;
        const id = idAt(route, product, period);
        if (!groupOfId.has(id))
          groupOfId.set(id, groups.push(each.map((key) => key.values[key.at(route, product, period)])) - 1);
        if (counted)
          switches.add(groupOfId.get(id)! * (counted.values.length + 1) + counted.at(route, product, period) + 1);
      }
      if (groups.length + switches.size > this.groupsLeft) throw this.tooLarge();
    });
    this.groupsLeft -= groups.length + switches.size;
    return { groups, groupAt: (route, product, period) => groupOfId.get(idAt(route, product, period)) ?? -1 };
  }

  private unknown(
    field: RulePosition["field"],
    name: unknown,
    noun: string,
    plural: string,
    known: readonly string[],
  ): ProblemError {
    const remedy =
      known.length > 0
        ? `The ${plural} are ${listOf(known, (value) => JSON.stringify(value))}.`
        : `There are no ${plural}.`;
    const fault =
      typeof name === "string"
        ? `names ${noun} ${JSON.stringify(name)}, which no route has`
        : `must give ${noun} as text`;
    return this.invalid({ field, unknown: String(name), known }, `${fault}. ${remedy}`);
  }

  private invalid(position: Omit<RulePosition, "rule">, fault: string): ProblemError {
    return new ProblemError("invalid", `R${this.title.slice(1)} ${fault}`, {
      rulePosition: { rule: this.index, ...position },
    });
  }

  private tooLarge(): ProblemError {
    const fault = `With ${this.title}, the rules make more than ${countText(MAX_RULE_GROUPS)} groups and counted values, which is the limit`;
    return new ProblemError("too-large", `${fault}. Group by fewer keys.`, {
      rulePosition: { rule: this.index, field: "each" },
    });
  }
}
