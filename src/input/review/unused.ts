/** What there is to say about a column that a reading does not use, and whether the answer probably depends on it. */

import { down, type GridView, textAt } from "../../cells/sheet/grid-view";
import { quote } from "../../cells/values/diagnostics";
import { unitNamedBy } from "../../cells/values/units";
import { isAboutMoney, mentions, saysOnly } from "../../cells/values/words";
import { parseHeading } from "../headings/parse";
import { isSellingPrice, readHeading } from "../headings/rules";

export interface Doubt {
  readonly asks: boolean;
  /** Whole sentences to follow the column's heading and address, or "". */
  readonly advice: string;
}

/** A column with more different values than this marks no rows off from the others. */
const MOST_STATES = 6;

const changesCosts = (heading: string): boolean =>
  isAboutMoney(heading) && !isSellingPrice(heading) && !mentions(heading, "distance", "total");

/** A sentence that says why a heading does not mean what one of its words suggests, or "". */
export function whyRuledOut(heading: string): string {
  const readings = [readHeading(heading, "route"), readHeading(heading, "place")];
  const reason = readings.find(({ ruledOut }) => ruledOut)?.ruledOut?.reason;
  return reason ? `It ${reason}.` : "";
}

export function doubtAboutNumbers(heading: string): Doubt {
  const { facts } = parseHeading(heading);
  if (facts.has("loss") && !facts.has("money") && !facts.has("shortage")) {
    return { asks: true, advice: "Goods that are lost on the way cannot be planned for: all that is sent arrives." };
  }
  const isMinimum = facts.has("minimum") && !facts.has("duration") && !facts.has("distance");
  return { asks: changesCosts(heading) || isMinimum, advice: whyRuledOut(heading) };
}

const isYes = (text: string): boolean =>
  /^[1x]$/i.test(text) || (text !== "" && saysOnly(text, "yes") && !/^\P{L}/u.test(text));
const isFlag = (text: string): boolean =>
  isYes(text) || /^0?$/.test(text) || (/^\p{L}/u.test(text) && saysOnly(text, "no"));

interface Context {
  readonly hasSites?: boolean;
  /** Whether the sheet holds a plan, which a column of ones and zeros may be part of. */
  readonly hasPlan?: boolean;
  readonly isPlace?: (name: string) => boolean;
}

/** Judges a column of a few words or flags. It is harmless, and gives nothing, if it only describes its rows. */
export function doubtAboutWords(heading: string, cells: GridView, context: Context): Doubt | undefined {
  const all = [...new Set(down(cells, textAt))];
  const texts = all.filter((text) => text !== "" && !context.isPlace?.(text));

  // | Cost | Currency |
  // | 60   | SEK      |
  // | 11   | EUR      |
  const units = new Set(texts.map(unitNamedBy));
  if (units.size > 1 && !units.has(undefined) && texts.some((text) => text.length > 1)) {
    const advice = `It names ${[...units].slice(0, MOST_STATES).join(" and ")}, and nothing is converted. Write the figures in one unit.`;
    return { asks: true, advice };
  }
  if (all.length > MOST_STATES) return undefined;

  const marks = (topic: "bothWays" | "required"): boolean =>
    (mentions(heading, topic) && all.every(isFlag) && all.some(isYes)) ||
    (all.length > +(topic === "required") && texts.some((text) => mentions(text, topic)));
  if (marks("bothWays")) {
    return { asks: true, advice: "Each route was read in one direction only. Give the way back a row of its own." };
  }
  if (marks("required") && context.hasSites) {
    return { asks: false, advice: "Any site may be shut. To keep one open, leave its fixed cost blank." };
  }

  const closed = heading ? texts.find((text) => mentions(text, "closed")) : undefined;
  const isStatus = mentions(heading, "status") && all.length > 1 && (all.every(isFlag) || mentions(heading, "state"));
  if (!closed && !isStatus) return undefined;
  const marked = closed ? `What it marks as ${quote(closed)} was read as open.` : "Everything was read as open.";
  // The rows of a company's list are left out by a filter, which its question offers.
  const remedy =
    cells.backing.field === "lists"
      ? ""
      : " To close a route, enter x as its cost. To close a place, enter 0 as its amount.";
  return { asks: !context.hasPlan || !!closed, advice: marked + remedy };
}
