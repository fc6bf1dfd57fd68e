/** What was read from a company's lists, in a few plain sentences. */

import type { GridView } from "../../../cells/sheet/grid-view";
import { counted } from "../../../core/format";
import { allColumns, columnsMeaning, isOfRoutes, type MappedColumn } from "../../mapping/mapping";
import { holdsData } from "../../mapping/meanings";
import type { Proposal } from "../../mapping/propose/propose";
import { listKey } from "../../mapping/spec";
import type { LabelledNetwork } from "./types";

const MOST_NAMED = 4;

const HOLDINGS = { shipments: "past shipments", rules: "rules", scenarios: "scenarios" };

function joined(names: readonly string[]): string {
  const own = [...new Set(names)];
  const shown =
    own.length > MOST_NAMED ? [...own.slice(0, MOST_NAMED - 1), `${own.length - MOST_NAMED + 1} more`] : own;
  return new Intl.ListFormat("en-GB").format(shown);
}

const sheetsOf = (columns: readonly MappedColumn[]): string => joined(columns.map(({ cells }) => cells.backing.sheet!));

const doing = (count: number, noun: string, verb: string): string =>
  `${counted(count, noun)} ${verb}${count === 1 ? "s" : ""}`;

export function sentencesOf(
  read: LabelledNetwork,
  { mapping, lists = {} }: Proposal,
  views: readonly GridView[],
): string[] {
  const { network, chain, existing, lanes, siteChoices } = read;
  const senders = new Set(network.routes.map(({ from }) => from));
  const receivers = new Set(network.routes.map(({ to }) => to));
  const count = (holds: (place: (typeof network.places)[number]) => unknown): number =>
    network.places.filter(holds).length;
  const atPlaces = allColumns({ lists: mapping.lists.filter((list) => !isOfRoutes(list)) });
  const from = (...meanings: MappedColumn["meaning"][]): string => {
    const columns = columnsMeaning(atPlaces, ...meanings, "amount", "netSupply", "netDemand");
    return columns.length > 0 ? `, from ${sheetsOf(columns)}` : "";
  };
  const products = chain?.products ? counted(chain.products.length, "product") : "goods";
  const periods = chain?.periods ? ` in ${counted(chain.periods.length, "period")}` : "";
  const hubs = count(({ name }) => senders.has(name) && receivers.has(name));
  const sites = count(({ fixedCost }) => fixedCost !== undefined);
  const onRoutes = mapping.lists
    .filter(isOfRoutes)
    .flatMap(({ columns }) => columns.filter(({ meaning }) => holdsData(meaning)));
  const leftOut = views.flatMap(({ backing }, at) => {
    const { leftOut: isLeftOut, holds } = lists[listKey(at)] ?? {};
    // A title or a note beside a list that is used is not worth naming.
    const isSheetUsed = views.some(
      (other, own) => other.backing.sheet === backing.sheet && !lists[listKey(own)]?.leftOut,
    );
    return isLeftOut && (holds || !isSheetUsed) ? `${backing.sheet}${holds ? ` (${HOLDINGS[holds]})` : ""}` : [];
  });
  const limit = siteChoices?.sites;
  return [
    `${doing(
      count(({ demand }) => demand),
      "customer",
      "need",
    )} ${products}${periods}${from("demand")}.`,
    `${doing(
      count(({ supply }) => supply),
      "source",
      "send",
    )} them${hubs > 0 ? ` through ${counted(hubs, "other place")}` : ""}${from("supply", "capacity", "throughput")}.`,
    `${counted(network.routes.length, "route")} ${lanes ? "come from their coordinates" : `come from ${sheetsOf(onRoutes)}`}.`.replace(
      /^1 route come/,
      "1 route comes",
    ),
    sites > 0 && `${counted(sites, "site")} may be open or shut.`,
    existing &&
      sites > 0 &&
      `${existing.length} of them ${existing.length === 1 ? "is" : "are"} open today, and may still be shut.`,
    limit !== undefined && `${typeof limit === "number" ? limit : `At most ${limit.most}`} of the sites will be open.`,
    siteChoices?.forcedOpen && `${joined(siteChoices.forcedOpen)} must stay open.`,
    leftOut.length > 0 && `Left out: ${joined(leftOut)}.`,
  ].filter((sentence) => typeof sentence === "string");
}
