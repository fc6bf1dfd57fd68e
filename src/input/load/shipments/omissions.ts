/** The rows of past shipments that cannot be priced. Each cause is told once, with its rows and its remedy. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { areaOf, type GridView, subview } from "../../../cells/sheet/grid-view";
import { counted, numberText } from "../../../core/format";
import { tidy } from "../../../core/model/decimals";
import { listOf } from "../../../core/phrases";

/** What the rows have, given their examples in a list, and what to do about it. */
const CAUSES = {
  quantity: (names: string) => `no number as the quantity (${names}). Enter the quantities.`,
  blank: () => "no start or no end. Name both places.",
  place: (names: string) =>
    `a place that the problem does not have (${names}). Spell it as the problem does, or add it.`,
  lane: (names: string) => `a lane that has no cost (${names}). Add a cost for that lane, and it counts on both sides.`,
  product: (names: string) => `a product that the problem does not have (${names}). Spell it as the problem does.`,
  date: (names: string) => `no date that can be read (${names}). Enter the dates.`,
  closed: (names: string) =>
    `a lane that has no cost for the product or the period, or would arrive after the last (${names}). Add the missing costs.`,
  returned: (names: string) => `a lane on which more came back than went out (${names}). Returns are not priced.`,
};

export type Cause = keyof typeof CAUSES;

export interface Omission {
  readonly cause: Cause;
  /** Counts from the first row under the headings. */
  readonly row: number;
  /** The name or the text at fault. */
  readonly example: string;
  readonly quantity: number;
  readonly paid: number;
}

/** `body` holds the rows. Without it, as for a matrix, they are not named. */
export function omissionNotices(omissions: readonly Omission[], body?: GridView): Diagnostic[] {
  return (Object.keys(CAUSES) as Cause[]).flatMap((cause) => {
    const own = omissions.filter((omission) => omission.cause === cause).sort((a, b) => a.row - b.row);
    if (own.length === 0) return [];
    const cellsOf = ({ row }: Omission): ReturnType<typeof areaOf> => areaOf(subview(body!, row, 0, 1, body!.columns));
    const area = body && cellsOf(own[0]);
    const quantity = tidy(own.reduce((sum, omission) => sum + Math.abs(omission.quantity), 0));
    const rows = area && `${own.length > 1 ? "rows" : "row"} ${listOf(own, (one) => String(cellsOf(one).row + 1))}`;
    const subject = area ? `${counted(own.length, "row")} of ${area.sheet} (${rows})` : counted(own.length, "shipment");
    const examples = listOf([...new Set(own.map(({ example }) => example))], String);
    const amount = quantity > 0 ? `, with a quantity of ${numberText(quantity)},` : "";
    const message = `${subject}${amount} ${own.length > 1 ? "were" : "was"} left out for ${CAUSES[cause](examples)}`;
    return { message, ...(area && { area }) };
  });
}
