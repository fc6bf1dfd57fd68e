/** The supply chains that the benchmark plans. */

import type { Company } from "../../test/support/company";

const YEAR = { plants: 5, depots: 20, customers: 500, products: 10, periods: 12 };

export const CHAINS: readonly { readonly name: string; readonly shape: Company }[] = [
  { name: "separate limits", shape: { ...YEAR, apart: true } },
  { name: "shared limits", shape: YEAR },
  { name: "sites", shape: { plants: 4, depots: 25, customers: 300, products: 5, periods: 4, sites: true } },
  { name: "trucks", shape: { plants: 4, depots: 10, customers: 200, products: 5, periods: 6, trucks: true } },
];

/** What a search gets. */
export const SEARCH_SECONDS = 20;

/** Times are in milliseconds. */
export interface Outcome {
  readonly total: number;
  readonly bound: number;
  readonly milliseconds: number;
  readonly withinOnePercent?: number;
  readonly megabytes: number;
}
