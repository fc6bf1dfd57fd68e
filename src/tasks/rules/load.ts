/** Gives a problem its rules, its measures and its way of sharing a shortage. A table then becomes a network. */
import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName, contains, meets } from "../../cells/sheet/area";
import type { Workbook } from "../../cells/sheet/workbook";
import { CellReader } from "../../cells/values/cells";
import { wordsOf } from "../../cells/values/words";
import type { SupplyChain } from "../../core/chain/chain";
import type { Table } from "../../input/labelled";
import { networkOfTable } from "../../input/load/network/from-table";
import type { NetworkTable } from "../../input/load/network/types";
import { columnsBeside } from "../../input/load/rules/beside-table";
import { RuleCompiler } from "../../input/load/rules/compile";
import { Keys } from "../../input/load/rules/keys";
import { areaOfRules, noticeOfRules, readRules } from "../../input/load/rules/sheet";
import { termsOfTender } from "../../input/load/rules/tender";
import type { PastCells, RuleReading } from "../../input/rule-text";
import { baselineArea } from "../baseline/area";
import type { Instance } from "../instance-types";

const tableIn = (instance: Instance): Table | undefined =>
  instance.kind === "table" ? instance.table : instance.fromTable;

/** Which routes the past shipments used. With no baseline given, an export of shipments in the workbook is one. */
async function routesOfToday(
  book: Workbook,
  instance: Instance,
  source: NetworkTable,
  { todayAt, todayIn }: RuleReading,
): Promise<{ today: boolean[]; area: Area } | undefined> {
  const { baselinesIn } = await import("../../input/load/shipments/offers");
  const { readShipments } = await import("../../input/load/shipments/read");
  async function inWorkbook(): Promise<PastCells | undefined> {
    const text = todayAt ?? (await baselinesIn(book, source)).find(({ isResult }) => !isResult)?.sheet;
    return text === undefined
      ? undefined
      : { book, area: baselineArea(await book.outline(), text, source.inputs[0].area.sheet) };
  }
  const cells = await (todayIn ?? inWorkbook)();
  if (!cells) return undefined;
  const { area } = cells;
  const { shipments } = await readShipments(cells.book, area, source, tableIn(instance));
  const used = new Set(shipments.map(({ route }) => route));
  return { today: source.network.routes.map((_, route) => used.has(route)), area };
}

/** A problem as a network, and what its rules can name. The baseline is read only if `withToday` is set. */
export async function keysOf(
  book: Workbook,
  instance: Instance,
  options: RuleReading,
  withToday: boolean,
): Promise<{ source: NetworkTable; chain: SupplyChain; keys: Keys; reader: CellReader; baseline?: Area }> {
  const source = instance.kind === "table" ? networkOfTable(instance.table) : instance;
  const chain = source.chain ?? source.network;
  const table = tableIn(instance);
  const listed = source.listed ?? (table ? await columnsBeside(book, table, source.network) : []);
  const reader = new CellReader([], { separators: (await book.outline()).separators, blankCosts: "closed" });
  const past = withToday && !source.tender ? await routesOfToday(book, instance, source, options) : undefined;
  return { source, chain, keys: new Keys(chain, listed, reader, past?.today), reader, baseline: past?.area };
}

/** With whole amounts and limits, and no rule, the simplex gives whole shipments by itself. */
function isWholeAlready({ network, chain }: NetworkTable): boolean {
  const isWhole = (amount: number | undefined): boolean =>
    amount === undefined || amount === Infinity || Number.isInteger(amount);
  return (
    !chain &&
    network.places.every(({ supply, demand, throughput }) => [supply, demand, throughput].every(isWhole)) &&
    network.routes.every(({ capacity, minimum }) => isWhole(capacity) && isWhole(minimum))
  );
}

function withNotices(instance: Instance, notices: readonly Diagnostic[]): Instance {
  const table = tableIn(instance);
  const told = table && { ...table, notices };
  return instance.kind === "table"
    ? { kind: "table", table: told! }
    : { ...instance, notices, ...(told && { fromTable: told }) };
}

/** `named` are the sheets and ranges whose names speak of rules. Throws a TableError that names every bad rule. */
export async function withRules(
  book: Workbook,
  instance: Instance,
  options: RuleReading,
  named: readonly Area[],
): Promise<Instance> {
  const { rulesAt, rules: typed = [], wholeUnits, fair } = options;
  const outline = await book.outline();
  const own = instance.kind === "table" ? instance.table : instance;
  const inputs = instance.kind === "table" ? [instance.table.ranges.costs] : instance.inputs.map(({ area }) => area);
  const area = rulesAt ? areaOfRules(outline, rulesAt, inputs[0].sheet) : undefined;
  const listed = area && (await readRules(book, area));
  const written = [...(listed?.written ?? []), ...typed.map((text) => ({ text }))];
  const unasked = rulesAt === null ? [] : named.filter((other) => !area || !meets(area, other));
  const passedOver = (await Promise.all(unasked.map((other) => noticeOfRules(book, other)))).filter(
    (notice) => notice.kind === "rules" || !inputs.some((input) => meets(input, notice.area!)),
  );
  /** What the review said of the cells that are now in use no longer holds. */
  const noticesBut = (used: readonly Area[], whole: readonly Area[]): Diagnostic[] => [
    // With other rules in use, a further list is more likely a draft than an oversight.
    ...passedOver.map((notice): Diagnostic => (notice.kind === "rules" && !area ? { ...notice, asks: true } : notice)),
    ...(listed?.notices ?? []),
    ...own.notices.filter(
      ({ kind, asks, area: about }) =>
        !about ||
        !(kind === "not-used" || asks) ||
        !(
          whole.some((cells) => meets(cells, about)) ||
          used.some((cells) => meets(cells, about) && (about.columns === 1 || contains(cells, about)))
        ),
    ),
  ];
  const aboutRules = [...(area ? [area] : []), ...passedOver.map((notice) => notice.area!)];
  const isTotalled =
    instance.kind === "network" && (instance.tender || instance.listed?.some(({ meaning }) => meaning === "measure"));
  const needsWhole = (): boolean =>
    !isWholeAlready(instance.kind === "table" ? networkOfTable(instance.table) : instance);
  if (written.length === 0 && !fair && !isTotalled && !(wholeUnits && needsWhole()))
    return withNotices(instance, noticesBut([], aboutRules));

  const namesToday = written.some(({ text }) =>
    [text.each, text.where, text.measure].some((part) => wordsOf(part ?? "").includes("today")),
  );
  const { source, chain, keys, reader, baseline } = await keysOf(book, instance, options, namesToday);
  const compiler = new RuleCompiler(chain, keys);
  const tender = source.tender ? termsOfTender(keys) : undefined;
  for (const key of keys.meaning("measure")) if (key.numbers) compiler.measure(key);
  const stated = compiler.compile(written);
  reader.throwFaults();
  const rules = stated.flatMap(({ parts }) => parts);
  const further = [
    ...(area ? [{ label: "Rules", area }] : []),
    ...(baseline ? [{ label: "Today", area: baseline }] : []),
  ];
  if (area && listed?.written.length === 0)
    compiler.notices.push({ message: `${areaName(area)} has no rule under its headings.`, area });
  const ruled: Instance = {
    ...source,
    kind: "network",
    fromTable: tableIn(instance),
    chain: compiler.tagged(),
    inputs: [...source.inputs, ...further],
    policy: { rules, fair, wholeUnits: wholeUnits && (rules.length > 0 || fair || !isWholeAlready(source)) },
    stated,
    ...(tender && { tenderTerms: tender }),
  };
  return withNotices(ruled, [
    ...noticesBut(keys.usedAreas, [...aboutRules, ...(baseline ? [baseline] : [])]),
    ...compiler.notices,
  ]);
}
