/** Why a plan was withheld, as data and in words. */

import { numberText, preciseText } from "../format";
import { listOf } from "../phrases";
import type { Position } from "../problem";
import type { NetworkPosition } from "../sparse/network";

/** A number in the problem as the user stated it, or a rule that has none. */
export interface Figure {
  /** It reads within a sentence, as "the demand of York" does. */
  readonly name: string;
  readonly value?: number;
  /** Where it stands in a table, or in a network. */
  readonly position?: Position;
  readonly networkPosition?: NetworkPosition;
}

export interface Breach {
  /** The limit, balance or rule that the plan breaks. */
  readonly broken: Figure;
  /** What the plan has in its place. */
  readonly actual?: number;
  /** The numbers that are so much larger that they probably took its digits. Only the first few are kept. */
  readonly suspects: readonly Figure[];
}

export function explainBreach({ broken, actual, suspects }: Breach): string {
  const outcome = actual === undefined ? "" : `: it comes to ${preciseText(actual + 0)}`;
  const fault = `The plan that was found breaks ${quoted(broken)}${outcome}.`;
  if (suspects.length === 0) return `No plan is shown. ${fault} Round long numbers. If that does not help, report it.`;
  // A formula's message is cut short, so the numbers to change come first.
  const cause = `${listOf(suspects, quoted)} ${suspects.length === 1 ? "is" : "are"} too large beside the other numbers`;
  return `No plan is shown, because ${cause}. ${fault} Use the smallest number that is enough, or no limit.`;
}

function quoted({ name, value }: Figure): string {
  return value === undefined ? name : `${name} (${value === 0 ? 0 : numberText(value)})`;
}
