/** A tender's result in its own words: the award by lane and by carrier, and against the current rates. */
import type { ChainPlan, SupplyChain } from "../../core/chain/chain";
import { tidy } from "../../core/model/decimals";
import { placeKey } from "../../input/mapping/names";
import { AWARD_TITLE, type TenderTerms } from "../../input/rule-text";
import { columnsOver, hasCells, NOT_SPILLED, productOf } from "../result/lists";
import type { Figure, List, Report } from "../result/report";
import { difference } from "../sites/outcome";
import { counted, numberText, percentText, sum } from "../words";

interface Awarded {
  readonly route: number;
  readonly lane: string;
  readonly carrier: string;
  readonly product?: string;
  readonly period?: string;
  readonly volume: number;
  readonly rate: number;
  readonly currentRate?: number;
}

const SUMMED = { summed: true };
const EDITED = "Edited award";
const NAMES = {
  optimal: ["Award", "Optimal award", EDITED],
  stopped: ["Award (stopped)", "Best award so far", EDITED],
  partial: ["Partial award", "Award that covers as much as possible", EDITED],
} as const;

const volumeOf = (rows: readonly Awarded[]): number => sum(rows.map(({ volume }) => volume));
const costOf = (rows: readonly Awarded[]): number => sum(rows.map(({ volume, rate }) => volume * rate));

function grouped(rows: readonly Awarded[], keyOf: (row: Awarded) => string): Map<string, Awarded[]> {
  const groups = new Map<string, Awarded[]>();
  for (const row of rows) (groups.get(keyOf(row)) ?? groups.set(keyOf(row), []).get(keyOf(row))!).push(row);
  return groups;
}

function byLane(rows: readonly Awarded[], { ends }: TenderTerms): List {
  const volumes = new Map([...grouped(rows, ({ lane }) => lane)].map(([lane, own]) => [lane, volumeOf(own)]));
  const column = columnsOver(rows);
  const columns = [
    column("lane", "Lane", undefined, ({ lane }) => lane),
    ...ends.map(({ heading, texts }, at) => column(`end${at}`, heading, undefined, ({ route }) => texts[route])),
    column("carrier", "Carrier", undefined, ({ carrier }) => carrier),
    column("product", "Product", undefined, ({ product }) => product),
    column("period", "Period", undefined, ({ period }) => period),
    column("quantity", "Volume", "quantity", ({ volume }) => volume, SUMMED),
    column("share", "Share", "share", ({ lane, volume }) => volume / volumes.get(lane)!),
    column("unitCost", "Rate", "cost", ({ rate }) => rate),
    column("freight", "Cost", "total", ({ volume, rate }) => tidy(volume * rate), productOf("quantity", "unitCost")),
    column("current", "Current rate", "cost", ({ currentRate }) => currentRate),
    column(
      "saving",
      "Saving",
      "total",
      ({ volume, rate, currentRate }) => (currentRate === undefined ? null : tidy(volume * (currentRate - rate))),
      {
        summed: true,
        formula: (cell) => `${cell("quantity")}*(${cell("current")}-${cell("unitCost")})`,
      },
    ),
  ];
  return {
    id: "flows",
    title: AWARD_TITLE,
    position: "apart",
    columns: columns.filter((own, at) => at === 0 || hasCells(own)),
  };
}

/** A carrier that wins nothing is listed too, since it has to be told. */
function byCarrier(chain: SupplyChain, rows: readonly Awarded[], { incumbents }: TenderTerms): List {
  const won = grouped(rows, ({ carrier }) => carrier);
  const held = grouped(rows, ({ route }) => placeKey(incumbents?.[route] ?? ""));
  const carriers = [...new Set(chain.routes.map(({ from }) => from))]
    .map((name) => ({ name, own: won.get(name) ?? [] }))
    .sort((a, b) => volumeOf(b.own) - volumeOf(a.own));
  const all = volumeOf(rows) || 1;
  const column = columnsOver(carriers);
  const columns = [
    column("carrier", "Carrier", undefined, ({ name }) => name),
    column("lanes", "Lanes", "count", ({ own }) => new Set(own.map(({ lane }) => lane)).size),
    column("quantity", "Volume", "quantity", ({ own }) => volumeOf(own), SUMMED),
    column("share", "Share", "share", ({ own }) => volumeOf(own) / all),
    column("cost", "Cost", "total", ({ own }) => costOf(own), { ...SUMMED, ...NOT_SPILLED }),
    ...(incumbents
      ? [
          column(
            "today",
            "Volume today",
            "quantity",
            ({ name }) => volumeOf(held.get(placeKey(name)) ?? []),
            NOT_SPILLED,
          ),
        ]
      : []),
  ];
  return { id: "carriers", title: "By carrier", position: "first", inPane: true, columns };
}

/** Only the volume that is awarded, on lanes that have a current rate, is compared. */
function againstToday(rows: readonly Awarded[]): { figures: Figure[]; sentences: string[] } {
  const known = rows.filter(({ currentRate }) => currentRate !== undefined);
  const today = sum(known.map(({ volume, currentRate }) => volume * currentRate!));
  if (known.length === 0) return { figures: [], sentences: [] };
  const saving = difference(today, costOf(known));
  const others = new Set(rows.filter(({ currentRate }) => currentRate === undefined).map(({ lane }) => lane)).size;
  const share = today > 0 ? ` (${percentText(Math.abs(saving) / today)})` : "";
  return {
    figures: [
      { id: "current", label: "At current rates", amount: today },
      { id: "rateSaving", label: "Saving on those", amount: saving },
    ],
    sentences: [
      `It costs ${numberText(Math.abs(saving))}${share} ${saving < 0 ? "more" : "less"} than the ${numberText(today)} at current rates.`,
      ...(others > 0 ? [`That leaves out ${counted(others, "lane")} with no current rate.`] : []),
    ],
  };
}

/** `report` is that of the chain, whose shipments are in the plan's order. */
export function asAward(report: Report, chain: SupplyChain, plan: ChainPlan, terms: TenderTerms): Report {
  const rates = report.lists[0].columns.find(({ id }) => id === "unitCost")!.cells as readonly number[];
  const order = new Map(chain.places.map(({ name }, at) => [name, at]));
  const rows = plan.shipments
    .map(({ route, quantity, product, period }, at): Awarded => {
      const { from, to } = chain.routes[route];
      return {
        route,
        lane: to,
        carrier: from,
        product,
        period,
        volume: quantity,
        rate: rates[at],
        currentRate: terms.currentRates?.[route],
      };
    })
    .sort((a, b) => order.get(a.lane)! - order.get(b.lane)! || b.volume - a.volume);
  const { figures, sentences } = chain.objective === "max" ? { figures: [], sentences: [] } : againstToday(rows);
  const isKept = ({ id }: List): boolean => id !== "flows" && id !== "limits" && (id !== "places" || report.unmet > 0);
  return {
    ...report,
    names: report.status === "heuristic" ? report.names : NAMES[report.status],
    comparisons: [...figures, ...report.comparisons],
    sentences: [...report.sentences, ...sentences],
    lists: [byLane(rows, terms), byCarrier(chain, rows, terms), ...report.lists.filter(isKept)],
  };
}
