/** Who gets what in a shortage. */
import type { ChainPlan, SupplyChain } from "../../core/chain/chain";
import { fillRates } from "../../core/chain/rules/report";
import type { FillRate } from "../../core/chain/rules/types";
import { tidy } from "../../core/model/decimals";
import { columnsOver, hasCells, shareOf } from "../result/lists";
import type { List } from "../result/report";
import { sum } from "../words";

/** A chart of more customers than this has no room for their names. It then shows the priorities. */
const MOST_CHARTED = 60;
const SUMMED = { summed: true };

/** `noun` is what a place with a demand is called. The list by priority is left out where there are none. */
export function fillLists(chain: SupplyChain, plan: ChainPlan, noun: string): List[] {
  const priorityOf = ({ place }: FillRate): number => chain.places[place].priority ?? Infinity;
  const rates = fillRates(chain, plan).sort((a, b) =>
    priorityOf(a) === priorityOf(b) ? b.rate - a.rate : priorityOf(a) - priorityOf(b),
  );
  const column = columnsOver(rates);
  const chart = { title: "Fill rates", lines: ["rate"], bars: true };
  const byPlace: List = {
    id: "fills",
    title: "Fill rates",
    columns: [
      column("place", noun, undefined, ({ place }) => chain.places[place].name),
      column("priority", "Priority", "count", ({ place }) => chain.places[place].priority),
      column("demand", "Demand", "quantity", ({ demand }) => demand, SUMMED),
      column("delivered", "Delivered", "quantity", ({ delivered }) => delivered, SUMMED),
      column("rate", "Fill rate", "percent", ({ rate }) => rate, shareOf("delivered", "demand")),
      column("least", "Least allowed", "percent", ({ place }) => chain.places[place].minFill),
    ].filter(hasCells),
    chart: rates.length <= MOST_CHARTED ? chart : undefined,
  };
  const tiers = new Map<number, FillRate[]>();
  for (const rate of rates)
    (tiers.get(priorityOf(rate)) ?? tiers.set(priorityOf(rate), []).get(priorityOf(rate))!).push(rate);
  const rows = [...tiers].map(([priority, own]) => ({
    name: priority < Infinity ? `Priority ${priority}` : tiers.size > 1 ? "No priority" : "All",
    unmet: tidy(sum(own.map(({ demand, delivered }) => demand - delivered))),
    rate: sum(own.map(({ delivered }) => delivered)) / sum(own.map(({ demand }) => demand)),
    worst: own.at(-1)!.rate,
  }));
  const tier = columnsOver(rows);
  const byPriority: List = {
    id: "priorities",
    title: "Who goes short",
    position: "first",
    inPane: true,
    columns: [
      tier("priority", `${noun}s`, undefined, ({ name }) => name),
      tier("unmet", "Unmet", "quantity", ({ unmet }) => unmet),
      tier("rate", "Fill rate", "percent", ({ rate }) => rate),
      tier("worst", "Lowest", "percent", ({ worst }) => worst),
    ],
    chart: byPlace.chart || rows.length > MOST_CHARTED ? undefined : chart,
  };
  return [byPriority, byPlace];
}
