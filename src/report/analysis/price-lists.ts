/** The prices of a network or a chain as lists. */
import { LEADING_LIMITS } from "../../core/analysis/prices/price-arcs";
import type { LimitPrice, Prices } from "../../core/analysis/prices/types";
import type { SupplyChain } from "../../core/chain/chain";
import { difference } from "../../core/model/totals";
import type { LabelledNetwork } from "../../input/load/network/types";
import { keyColumns, LIMIT_NAMES } from "../chain/lists";
import { columnsOver, hasCells, placedByLength } from "../result/lists";
import type { Column, List } from "../result/report";
import { moneyWord, numberText } from "../words";

/** Longer lists would make the sheet slow to write. */
const MOST_ROWS = 20_000;
const MOST_LANES_SHOWN = 15;

export const chainOf = ({ chain, network }: LabelledNetwork): SupplyChain => chain ?? network;

export function routeText(source: LabelledNetwork, route: number): string {
  const { from, to } = source.network.routes[route];
  const carrier = source.carriers?.[route];
  return `${from} to ${to}${carrier ? ` (${carrier})` : ""}`;
}

export function ownerText(source: LabelledNetwork, { field, owner }: LimitPrice): string {
  return field === "capacity" ? routeText(source, owner) : source.network.places[owner].name;
}

export function leadingLimits({ limits }: Prices): LimitPrice[] {
  return limits.filter(({ worth, exact }) => exact && worth > 0).slice(0, LEADING_LIMITS);
}

export function gainTitle({ maxFlow }: LabelledNetwork, { objective }: Prices): string {
  return maxFlow ? "Adds" : objective === "max" ? "Earns" : "Saves";
}

/** Appears only where some figure is a bound. */
function boundColumn(rows: readonly { readonly exact: boolean }[], word: string): Column[] {
  return [columnsOver(rows)("bound", "Figure is", undefined, ({ exact }) => (exact ? null : word))].filter(hasCells);
}

const cutNote = (count: number): string =>
  count > MOST_ROWS ? ` Only the first ${numberText(MOST_ROWS)} of ${numberText(count)} are listed.` : "";

function limitColumns(source: LabelledNetwork, prices: Prices, rows: readonly LimitPrice[]): Column[] {
  const column = columnsOver(rows);
  return [
    column("where", "Where", undefined, (row) => ownerText(source, row)),
    column("kind", "Kind of limit", undefined, ({ field }) => LIMIT_NAMES[field]),
    ...keyColumns(chainOf(source), rows),
    column("limit", "Limit", "quantity", ({ limit }) => limit),
    column("used", "Used", "quantity", ({ used }) => used),
    column("worth", `${gainTitle(source, prices)} a unit`, "cost", ({ worth }) => worth),
    column("upTo", "Holds up to", "quantity", ({ upTo }) => upTo),
  ];
}

export function leadingList(source: LabelledNetwork, prices: Prices): List {
  const rows = leadingLimits(prices);
  const inAll = columnsOver(rows)("inAll", `${gainTitle(source, prices)} in all`, "total", ({ worth, limit, upTo }) =>
    upTo === undefined ? null : worth * (upTo === Infinity ? upTo : difference(upTo, limit)),
  );
  return {
    id: "leading",
    title: "Limits most worth lifting",
    columns: [...limitColumns(source, prices, rows).filter(({ id }) => id !== "used"), inAll],
    note: "Each figure is for lifting that limit alone. Past its range, a further unit is worth less.",
  };
}

export function limitList(source: LabelledNetwork, prices: Prices): List {
  const rows = prices.limits.slice(0, MOST_ROWS);
  const columns = [...limitColumns(source, prices, rows), ...boundColumn(rows, "At most")];
  const note = "A limit that is used in full can still be worth nothing, where another binds as well.";
  return placedByLength({
    id: "limits",
    title: "Prices of limits",
    columns,
    note: note + cutNote(prices.limits.length),
  });
}

export function demandList(source: LabelledNetwork, { demands, objective }: Prices): List {
  const sign = objective === "max" ? -1 : 1;
  const ordered = demands.length > MOST_ROWS ? [...demands].sort((a, b) => sign * (b.more - a.more) || 0) : demands;
  const rows = ordered.slice(0, MOST_ROWS);
  const column = columnsOver(rows);
  const change = (amount: number): number | string => (Number.isFinite(amount) ? amount : "No plan");
  const unmet = column("unmet", "Unmet", "quantity", (row) => row.unmet || null);
  const columns = [
    column("place", "Customer", undefined, ({ place }) => source.network.places[place].name),
    ...keyColumns(chainOf(source), rows),
    column("demand", "Demand", "quantity", ({ demand }) => demand),
    ...[unmet].filter(hasCells),
    column("more", "One more unit", "cost", ({ more }) => change(more)),
    column("upTo", "Holds up to", "quantity", ({ more, upTo }) => (Number.isFinite(more) ? upTo : null)),
    column("less", "One less unit", "cost", ({ less }) => change(less)),
    ...boundColumn(rows, "At best"),
  ];
  const note = `The change in the total ${moneyWord(objective)} for a unit more or less of that demand, with all the rerouting that it causes.`;
  const cut =
    cutNote(demands.length) && `${cutNote(demands.length)} They are the ${sign > 0 ? "dearest" : "least profitable"}.`;
  return placedByLength({
    id: "demands",
    title: sign > 0 ? "Cost to serve" : "Profit to serve",
    columns,
    note: note + cut,
  });
}

/** The unit cost at which an unused route starts to pay. */
export function breakEven({ objective }: Prices, { cost, gap }: Prices["lanes"][number]): number {
  return difference(cost, objective === "max" ? -gap : gap);
}

export function laneList(source: LabelledNetwork, prices: Prices): List {
  const rows = prices.lanes.slice(0, MOST_LANES_SHOWN);
  const column = columnsOver(rows);
  const isProfit = prices.objective === "max";
  const columns = [
    column("route", "Route", undefined, ({ route }) => routeText(source, route)),
    ...keyColumns(chainOf(source), rows),
    column("cost", `Unit ${moneyWord(prices.objective)}`, "cost", ({ cost }) => cost),
    column("pays", isProfit ? "Pays above" : "Pays below", "cost", (row) => breakEven(prices, row)),
    column("gap", isProfit ? "Must rise by" : "Must fall by", "cost", ({ gap }) => gap),
    ...boundColumn(rows, "At least"),
  ];
  return { id: "lanes", title: "Unused routes nearest to paying", columns };
}
