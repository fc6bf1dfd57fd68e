/** Chooses between the readings that the finders give and a company's lists, and searches no more than it must. */

import { TableError } from "../../cells/diagnostic";
import { type Area, grow, meets } from "../../cells/sheet/area";
import type { Outline, Workbook } from "../../cells/sheet/workbook";
import type { Reading } from "../labelled";
import { isLong } from "../load/network/long-lists";
import { allRanges, isNetwork } from "../ranges";
import type { NetworkReading } from "./lists/networks";

export type ProblemReading = Reading | NetworkReading;

/** How far from a block a click may be and still mean it. */
export const NEAR = 3;
/** With more sheets than this, or more rows on one of several, the search for a table takes a second or so. */
const MANY_SHEETS = 24;
const MANY_ROWS = 10_000;
/** A table has a list each for its routes, its sources and its destinations. */
const TABLE_LISTS = 3;

/** Whether the amounts stand where labels do, as an assignment's seem to. Any list of names with two figures reads so. */
const isBare = ({ costs, supply, demand }: Reading["ranges"]): boolean =>
  costs.rows > 1 &&
  costs.columns > 1 &&
  [supply, demand].every(
    ({ sheet, row, column, rows, columns }) =>
      sheet === costs.sheet &&
      ((row === costs.row && columns === 1 && column < costs.column) ||
        (column === costs.column && rows === 1 && row === costs.row - 1)),
  );

/** A tender is what it is. So is a table with its amounts on its own sheet, unless it is lists of sites, which may say more. */
const areSure = (readings: readonly ProblemReading[]): boolean =>
  readings.length > 0 &&
  (readings.length === 1 || new Set(readings.map(({ ranges }) => allRanges(ranges)[0].sheet)).size > 1) &&
  readings.every(
    (reading) =>
      ("isTender" in reading && reading.isTender) ||
      (!isNetwork(reading.ranges) &&
        !isBare(reading.ranges) &&
        !(reading.ranges.fixedCosts && reading.ranges.costs.columns === 1) &&
        new Set(allRanges(reading.ranges).map(({ sheet }) => sheet)).size === 1),
  );

/**
 * What `search` gives, unless the workbook is better read as a company's lists. Those are looked at first where a list is
 * long or the sheets are many, since a sample of it will do for them, and the other finders read all of it. Given a
 * sheet, `search` looks for the problems whose routes are on that.
 */
export async function orCompany(
  book: Workbook,
  outline: Outline,
  search: (sheet?: string) => Promise<ProblemReading[]>,
  at?: Area | string,
): Promise<ProblemReading[]> {
  const { sheets } = outline;
  let searched: Promise<ProblemReading[]> | undefined;
  const find = (): Promise<ProblemReading[]> => (searched ??= search());
  const home = typeof at === "string" ? at : at?.sheet;
  const searchedSheets =
    sheets.length > 1
      ? sheets.flatMap(({ name, used }) => (used && name === (home ?? name) ? { ...used, sheet: name } : []))
      : [];
  const hasLong = searchedSheets.some(isLong);
  const hasManySheets = home === undefined && sheets.length > MANY_SHEETS;
  const isLarge = hasLong || hasManySheets || searchedSheets.some(({ rows }) => rows > MANY_ROWS);
  // Where the other finders fail, their fault stands unless the lists make a whole problem.
  const found = isLarge
    ? undefined
    : await find().catch((error) => (error instanceof TableError ? undefined : Promise.reject(error)));
  if (found && areSure(found)) return found;
  const { findCompany, beatsReadings, keptAsTable } = await import(
    /* webpackChunkName: "guess-lists" */ "./lists/company"
  );
  const company = await findCompany(book, home);
  const isAt = (area: Area): boolean =>
    typeof at === "object" ? meets(area, grow(at, NEAR, NEAR, NEAR, NEAR)) : area.sheet === (home ?? area.sheet);
  if (!company?.isWhole || !company.concerned.some(isAt)) return found ?? find();
  const needsNoSearch =
    company.routeSheet === undefined || (hasLong ? company.needsMapping : hasManySheets && company.hasListOnEachSheet);
  if (isLarge && !company.isUntidy && needsNoSearch) {
    const mayBeTable = !company.changesTable && company.routeSheet !== undefined && company.used.length <= TABLE_LISTS;
    const tables = mayBeTable ? await search(company.routeSheet) : [];
    return keptAsTable(company, tables) ?? [company.reading];
  }
  const readings = found ?? (isLarge || company.isUntidy ? await find() : []);
  if (areSure(readings)) return readings;
  const rivals = readings.filter(({ ranges }) => isNetwork(ranges) || !isBare(ranges));
  return keptAsTable(company, rivals) ?? (beatsReadings(company, rivals) ? [company.reading] : readings);
}
