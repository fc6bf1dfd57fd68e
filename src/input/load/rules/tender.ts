/** What a tender's lists say beside the bids, for its award. */

import { endBias } from "../../headings/questions";
import type { TenderTerms } from "../../rule-text";
import type { Keys } from "./keys";

export function termsOfTender(keys: Keys): TenderTerms {
  const [rates] = keys.meaning("currentRate");
  const [incumbents] = keys.meaning("incumbent");
  const ends = keys.offered.filter(
    ({ name, columns, numbers }) => !numbers && columns[0]?.meaning === "ignored" && endBias(name) !== 0,
  );
  return {
    currentRates: rates?.numbers?.(),
    incumbents: incumbents?.texts(),
    ends: ends.slice(0, 2).map((key) => ({ heading: key.name, texts: key.texts() })),
  };
}
