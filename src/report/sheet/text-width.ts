/** Estimates of the room that text takes in a cell. The unit is the width of a digit, as it is for Excel's columns. */

/** Bold type, and fonts other than Calibri, are up to this much wider. Erring wide means that nothing is cut off. */
const ALLOWANCE = 1.08;

function letterWidth(letter: string): number {
  if (" iljI.,:;'|!".includes(letter)) return 0.5;
  if ("frt-()/\\".includes(letter)) return 0.7;
  if ("mwMW@%".includes(letter)) return 1.65;
  // From here on come the East Asian scripts and the emoji, whose characters are square.
  if (letter >= "\u2e80") return 2.1;
  return letter === letter.toLowerCase() ? 1 : 1.25;
}

export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return width * ALLOWANCE;
}

/** A line may break after a space or a hyphen. */
function wordsOf(text: string): string[] {
  return text.split(/(?<=[ -])/);
}

export function longestWordWidth(text: string): number {
  return wordsOf(text).reduce((widest, word) => Math.max(widest, textWidth(word.trimEnd())), 0);
}

/** How many lines the text takes when it is wrapped at `width`. A word that is wider than that is broken. */
export function lineCount(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = 0;
    lines++;
    for (const word of wordsOf(paragraph)) {
      const needed = textWidth(word.trimEnd());
      if (used > 0 && used + needed > width) [lines, used] = [lines + 1, 0];
      const broken = Math.max(0, Math.ceil(needed / width) - 1);
      lines += broken;
      used += textWidth(word) - broken * width;
    }
  }
  return lines;
}
