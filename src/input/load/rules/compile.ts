/** Turns rules in the user's headings into the library's, with the tags and measures that they need, and reads each back. */

import { type Diagnostic, TableError } from "../../../cells/diagnostic";
import { type Area, areaName } from "../../../cells/sheet/area";
import { quote } from "../../../cells/values/diagnostics";
import { saysOnly } from "../../../cells/values/words";
import type { ChainRoute, Rule, SupplyChain } from "../../../core/chain/chain";
import { numberText } from "../../../core/format";
import { joined } from "../../../core/phrases";
import { besidePhrase, isPhrase, type RuleField } from "../../headings/rule-list";
import type { RuleText, StatedRule } from "../../rule-text";
import { withoutNoise } from "../network/values";
import type { Key, Keys } from "./keys";
import { type Condition, conditionsIn, keyNamed, keysText, partsOf, RuleSlip } from "./where";

/** A rule with its cells, if it is on a sheet. */
export interface WrittenRule {
  readonly text: RuleText;
  readonly area?: Area;
  readonly cells?: Readonly<Partial<Record<RuleField, Area>>>;
}

type Measure = { readonly kind: "quantity" | "share" } | { readonly kind: "count" | "sum"; readonly key: Key };

const FIELD_NAMES = {
  name: "name",
  each: "For each",
  where: "Where",
  measure: "Measure",
  atLeast: "At least",
  atMost: "At most",
};
const LONGEST_TEXT = 2000;
/** A share of the whole becomes a rule for each value, and each of those goes over all the routes. */
const MOST_SHARES = 200;

const NOUNS: Readonly<Record<string, string>> = { From: "source", To: "destination" };
const nounOf = ({ name }: Key): string =>
  Object.hasOwn(NOUNS, name) ? NOUNS[name] : name.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());

export const pluralOf = (noun: string): string =>
  /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : /[a-rt-zA-Z]$/.test(noun) ? `${noun}s` : noun;

export const shareText = (fraction: number): string => `${numberText(Math.round(fraction * 1e4) / 100)}%`;

function measureOf(text: string, keys: Keys): Measure {
  if (isPhrase(text, "share") || text === "%") return { kind: "share" };
  if (
    saysOnly(text, "plan", "unit", "units", "loads", "pallets", "tonnes", "total") &&
    !keys.find(text)?.columns.some(({ meaning }) => meaning === "unknown" || meaning === "measure")
  )
    return { kind: "quantity" };
  const counted = keys.find(text) ? undefined : besidePhrase(text, "count");
  if (counted) return { kind: "count", key: keyNamed(counted, keys) };
  const name = keys.find(text) ? text : (besidePhrase(text, "sum") ?? text);
  const key = keys.find(name) && keyNamed(name, keys);
  if (key) return { kind: key.numbers ? "sum" : "count", key };
  const numeric = keysText(keys.offered.filter(({ numbers }) => numbers));
  const fault = text ? `names ${quote(text)}, which is no measure` : "is blank";
  throw new RuleSlip(`${fault}. Write Quantity, Share, "Count of" and a column${numeric && `, or one of ${numeric}`}.`);
}

/** A share above 1 can only be in percent. */
export function checkedLimit(limit: number, kind: Measure["kind"]): number {
  const value = kind === "share" && limit > 1 ? withoutNoise(limit / 100) : limit;
  if (kind !== "sum" && value < 0) throw new RuleSlip(`is ${limit}. Enter 0 or more.`);
  if (kind === "share" && value > 1) throw new RuleSlip(`is a share of ${limit}. Enter a percentage up to 100%.`);
  if (kind === "count" && !Number.isInteger(value)) throw new RuleSlip(`is a count of ${limit}. Enter a whole number.`);
  return value;
}

function sentenceOf(
  each: readonly Key[],
  conditions: readonly Condition[],
  measure: Measure,
  { atLeast, atMost }: Rule,
  ofWhole: boolean,
): string {
  const [least, most] = [atLeast, atMost].map(
    (limit) => limit !== undefined && (measure.kind === "share" ? shareText : numberText)(limit),
  );
  const limits =
    least === most
      ? `exactly ${least}`
      : [least && `at least ${least}`, most && `at most ${most}`].filter(Boolean).join(" and ");
  const where = conditions.length > 0 ? ` where ${conditions.map(({ words }) => words).join(" and ")}` : "";
  const groups = ofWhole ? each.slice(0, -1) : each;
  const lead = groups.length > 0 ? `For each ${joined(groups.map(nounOf), "and")}` : "Overall";
  if (ofWhole) return `${lead}, each ${nounOf(each.at(-1)!)}'s share is ${limits}.`;
  if (measure.kind === "count")
    return `${lead}, use at most ${most} ${atMost === 1 ? nounOf(measure.key) : pluralOf(nounOf(measure.key))}${where}.`;
  return `${lead}, the ${measure.kind === "sum" ? `total ${nounOf(measure.key)}` : measure.kind}${where} is ${limits}.`;
}

export class RuleCompiler {
  private readonly tags = new Map<string, readonly (string | undefined)[]>();
  private readonly measures = new Map<string, readonly (number | undefined)[]>();
  /** Remarks on the measures. */
  readonly notices: Diagnostic[] = [];
  /** The part of the rule that is being read, which a slip is blamed on. */
  private field: RuleField = "measure";

  constructor(
    private readonly chain: SupplyChain,
    private readonly keys: Keys,
  ) {}

  /** Throws a TableError that names every bad rule. A row that only totals a column gives no rule. */
  compile(written: readonly WrittenRule[]): StatedRule[] {
    const faults: Diagnostic[] = [];
    const rules = written.flatMap((rule) => {
      try {
        return this.compileOne(rule) ?? [];
      } catch (error) {
        if (!(error instanceof RuleSlip)) throw error;
        const area = rule.cells?.[this.field] ?? rule.area;
        const number = written.filter((other) => !other.area).indexOf(rule) + 1;
        const subject = area
          ? areaName(area)
          : `${FIELD_NAMES[this.field]}${written.length > 1 ? `, in added rule ${number},` : ""}`;
        faults.push({ message: `${subject} ${error.message}`, area, kind: "bad-rule" });
        return [];
      }
    });
    if (faults.length > 0) throw new TableError(faults);
    return rules;
  }

  /** Gives each route its number under a key, so that the result totals it. */
  measure(key: Key): string {
    const numbers = this.keys.use(key).numbers!();
    const missing = numbers.filter((number) => number === undefined).length;
    if (missing > 0 && !this.measures.has(key.name) && key.columns.some(({ owner }) => owner === "route"))
      this.notices.push({
        message: `${key.name} has no number for ${numberText(missing)} of the ${numberText(numbers.length)} routes. They count as 0.`,
      });
    this.measures.set(key.name, numbers);
    return key.name;
  }

  /** The chain with the tags and the measures that were asked for. */
  tagged(): SupplyChain {
    const { chain, tags, measures } = this;
    const at = <T>(columns: ReadonlyMap<string, readonly (T | undefined)[]>, route: number): Record<string, T> =>
      Object.fromEntries(
        [...columns].flatMap(([name, values]) => (values[route] === undefined ? [] : [[name, values[route]]])),
      );
    const routeOf = (route: ChainRoute, index: number): ChainRoute => ({
      ...route,
      ...(tags.size > 0 && { tags: at(tags, index) }),
      ...(measures.size > 0 && { measures: at(measures, index) }),
    });
    return tags.size + measures.size > 0 ? { ...chain, routes: chain.routes.map(routeOf) } : chain;
  }

  private reading<T>(field: RuleField, text: string | undefined, read: (text: string) => T): T {
    this.field = field;
    if (text && text.length > LONGEST_TEXT)
      throw new RuleSlip(
        `is longer than ${numberText(LONGEST_TEXT)} characters. Mark the routes in a column, and name that.`,
      );
    return read(text?.trim() ?? "");
  }

  private compileOne({ text, area }: WrittenRule): StatedRule | undefined {
    const { keys } = this;
    const each = this.reading("each", text.each, (own) =>
      partsOf(own, "and", (part) => keys.find(part) !== undefined).map((name) => keyNamed(name, keys)),
    );
    const conditions = this.reading("where", text.where, (own) => (own ? conditionsIn(own, keys) : []));
    const where = this.filter(conditions);
    const measure = this.reading("measure", text.measure, (own) => measureOf(own, keys));
    const [atLeast, atMost] = (["atLeast", "atMost"] as const).map((field) =>
      this.reading(field, undefined, () =>
        text[field] === undefined ? undefined : checkedLimit(text[field], measure.kind),
      ),
    );
    const measured: Rule["measure"] =
      measure.kind === "count"
        ? { count: this.tag(measure.key) }
        : measure.kind === "sum"
          ? { sum: this.measure(measure.key) }
          : measure.kind;
    if (atLeast === undefined && atMost === undefined) {
      if (measure.kind === "sum" && each.length + conditions.length === 0) return undefined;
      throw new RuleSlip("is blank, so the rule has no limit. Enter a least or a most.");
    }
    this.field = "atLeast";
    if (measure.kind === "count" && atLeast !== undefined)
      throw new RuleSlip("is a least count, and a count can only have a most. Give each a least quantity or share.");
    if (atLeast! > atMost!) throw new RuleSlip("is above the rule's most. Change one of them.");

    const rule: Rule = { each: each.map((key) => this.tag(key)), where, measure: measured, atLeast, atMost };
    const ofWhole = measure.kind === "share" && conditions.length === 0;
    const sentence = sentenceOf(each, conditions, measure, rule, ofWhole && each.length > 0);
    const parts = (ofWhole ? this.sharesOfWhole(rule, each) : [rule]).map((part) => ({
      ...part,
      name: text.name || sentence,
    }));
    return { text, sentence, area, parts, group: each.length > 1 ? "group" : each.length > 0 ? nounOf(each[0]) : "" };
  }

  /** With no Where, a group's share of itself is always 100%. So "For each Carrier" means each carrier's share of the whole. */
  private sharesOfWhole(rule: Rule, each: readonly Key[]): Rule[] {
    this.field = "where";
    if (each.length === 0)
      throw new RuleSlip('is blank, so the share is of nothing. Say whose share it is, as in "Mode = Rail".');
    const values = [...new Set(each.at(-1)!.texts())].filter((value) => value !== undefined);
    if (values.length > MOST_SHARES)
      throw new RuleSlip(
        `is blank, which asks for ${numberText(values.length)} shares of the whole, and the limit is ${MOST_SHARES}. Say whose share it is.`,
      );
    return values.map((value) => ({ ...rule, each: rule.each!.slice(0, -1), where: { [rule.each!.at(-1)!]: value } }));
  }

  /** The library's name for a key. The colon keeps a heading such as "to" apart from the library's own keys. */
  private tag(key: Key): string {
    if (key.varies) return key.varies;
    const texts = key.texts();
    const end = (["from", "to"] as const).find((own) =>
      this.chain.routes.every((route, at) => route[own] === texts[at]),
    );
    if (!end) this.tags.set(`${key.name}:`, texts);
    return end ?? `${key.name}:`;
  }

  /** All the conditions on routes become one tag, which the routes that meet them have. */
  private filter(conditions: readonly Condition[]): Rule["where"] {
    const where: Record<string, string[]> = {};
    for (const varies of [undefined, "product", "period"] as const) {
      const own = conditions.filter(({ key }) => key.varies === varies);
      if (own.length === 0) continue;
      const words = own.map((condition) => condition.words).join(" and ");
      const values = own[0].key
        .texts()
        .map((text, at) => (own.every(({ holds }) => holds[at]) ? (varies ? text : "yes") : undefined));
      if (!values.some(Boolean))
        throw new RuleSlip(`picks nothing: there is no route where ${words}. Change it, or remove the rule.`);
      if (!varies) this.tags.set(words, values);
      where[varies ?? words] = [...new Set(values)].filter((value) => value !== undefined);
    }
    return conditions.length > 0 ? where : undefined;
  }
}
