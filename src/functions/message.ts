/** Fits a failure's message to what Excel shows beside a formula. */

import type { Failure } from "../tasks/failure";

/** Excel for Mac cuts a longer message short (OfficeDev/office-js, issue 4133). */
const LONGEST_MESSAGE = 255;
/** So much of the end is kept, since a message ends with its remedy. */
const LONGEST_END = 100;

/** Cuts the middle, where long lists of names are. It cuts whole words, so that no figure loses some of its digits. */
export function fitMessage({ message, shortfall }: Pick<Failure, "message" | "shortfall">): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  const gap = shortfall === undefined ? " … " : ` … (shortfall: ${shortfall}) … `;
  const end = message.slice(-LONGEST_END - 1).replace(/^\S*\s/, "");
  const start = message.slice(0, LONGEST_MESSAGE - end.length - gap.length + 1).replace(/\s\S*$|.$/s, "");
  return start + gap + end;
}
