/** The headings of a list of rules, and the words of its cells. */

import { RULE_WORDS, type RuleTopic } from "../../cells/languages/rule-words";
import { mentions, wordsOf } from "../../cells/values/words";

const plain = (text: string): string => wordsOf(text).join(" ");

const phrases = new Map<RuleTopic, readonly string[]>();

/** A topic's phrases in all languages, the longest first. */
function phrasesOf(topic: RuleTopic): readonly string[] {
  if (!phrases.has(topic)) {
    const all = Object.values(RULE_WORDS).flatMap((words) => words[topic].split(",").map(plain));
    phrases.set(
      topic,
      [...new Set(all)].sort((a, b) => b.length - a.length),
    );
  }
  return phrases.get(topic)!;
}

export const isPhrase = (text: string, topic: RuleTopic): boolean => phrasesOf(topic).includes(plain(text));

export const hasPhrase = (text: string, topic: RuleTopic): boolean =>
  phrasesOf(topic).some((phrase) => ` ${plain(text)} `.includes(` ${phrase} `));

/** What is left of a text that starts or ends with a phrase: "Carrier", of "Count of Carrier" or "Carrier count". */
export function besidePhrase(text: string, topic: RuleTopic): string | undefined {
  const words = text.split(" ");
  for (let size = words.length - 1; size > 0; size--) {
    if (isPhrase(words.slice(0, size).join(" "), topic)) return words.slice(size).join(" ");
    if (isPhrase(words.slice(-size).join(" "), topic)) return words.slice(0, -size).join(" ");
  }
  return undefined;
}

export type RuleField = "name" | "each" | "where" | "measure" | "atLeast" | "atMost";

export function ruleFieldOf(heading: string): RuleField | undefined {
  const bare = heading.replace(/[([].*/, "");
  const field = (["each", "where", "measure", "atLeast", "atMost"] as const).find((topic) => isPhrase(bare, topic));
  return field ?? (mentions(bare, "rule") || plain(bare) === "name" ? "name" : undefined);
}

export function isListOfRules(headings: readonly string[]): boolean {
  const fields = headings.map(ruleFieldOf);
  return fields.includes("measure") && (fields.includes("atLeast") || fields.includes("atMost"));
}
