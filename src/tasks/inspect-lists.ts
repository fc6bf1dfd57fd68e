/** A first look at a network's lists. */
import { checksumOf } from "../core/checksum";
import { loadNetwork, readLoadedNetwork } from "../input/load/network/read";
import { networkSizeText } from "../input/load/network/summary";
import type { NetworkRanges } from "../input/ranges";
import { sizeText } from "../report/words";
import type { Context } from "./context";
import { faultSummary, type RangesSummary } from "./ranges-summary";
import { candidatesIn } from "./solve/site-options";
import { simplest, type TableRequest } from "./table";

/** The columns are given even where their cells are at fault, since another meaning may be the remedy. */
export async function listsSummary(
  { book }: Context,
  ranges: NetworkRanges,
  request: TableRequest,
): Promise<RangesSummary> {
  const options = { ...request.options, chains: true };
  const loaded = await loadNetwork(book, ranges, options);
  const { columns } = loaded.layout;
  try {
    const read = await readLoadedNetwork(book, loaded, options);
    const instance = simplest({ kind: "network", ...read });
    return {
      shape: instance.kind,
      ranges,
      columns,
      fingerprint: checksumOf(read.chain ?? read.network),
      text: instance.kind === "table" ? sizeText(instance.table.problem) : networkSizeText(read.network, read.chain),
      notices: read.notices,
      lanes: read.lanes?.summary,
      hasTrucks: read.chain?.routes.some(({ tripCost, tripSize }) => tripCost && tripSize),
      candidates: candidatesIn(instance),
    };
  } catch (error) {
    return { ...faultSummary(ranges, error), columns };
  }
}
