import { LEVELS } from "../languages/levels";

/** A priority in words: High, Medium or Low, a letter from A to E, or a number with a label, as in "P1". */
export function rankOf(text: string): number | undefined {
  const level = LEVELS.findIndex((words) => words.split(" ").includes(text.toLowerCase()));
  if (level >= 0) return level + 1;
  if (/^[a-e]$/i.test(text)) return text.toLowerCase().charCodeAt(0) - "a".charCodeAt(0) + 1;
  const [, number] = /^\p{L}+ ?(\d+)$/u.exec(text) ?? [];
  return number === undefined ? undefined : Number(number);
}
