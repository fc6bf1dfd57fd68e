/** The flags that state a network by hand, and those that correct what its columns mean. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { type ColumnMeaning, isMeaning, MEANING_LABELS } from "../../input/mapping/meanings";
import type { NetworkOptions } from "../../input/mapping/options";
import type { NetworkRanges } from "../../input/ranges";
import { resolveRange } from "../../cells/sheet/resolve";
import type { Outline } from "../../cells/sheet/workbook";
import { CommandError } from "../errors";

export interface NetworkFlags {
  readonly routes?: readonly string[];
  readonly places?: readonly string[];
  readonly column?: NetworkOptions["meanings"];
  readonly ceiling?: boolean;
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

function withMeaning(text: string, earlier: NetworkOptions["meanings"]): Record<string, ColumnMeaning> {
  const [, heading, meaning] = /^(.+)=(\w+)$/.exec(text) ?? [];
  if (isMeaning(meaning)) return { ...earlier, [heading.trim()]: meaning };
  const meanings = Object.keys(MEANING_LABELS).filter(isMeaning).join(", ");
  throw new InvalidArgumentError(`Give a heading and its meaning, as in "Toll=extra". The meanings are ${meanings}.`);
}

export function withNetworkFlags(command: Command): Command {
  const range = (flags: string, help: string): Option =>
    new Option(flags, help).argParser(repeated).conflicts(["costs", "supply", "demand", "capacities", "minimums"]);
  return command
    .optionsGroup("Where the network is (found by itself when left out):")
    .addOption(range("--routes <range>", "a list of routes, or a matrix with its labels; repeat it for each stage"))
    .addOption(range("--places <range>", "a list of places with their supplies, demands and costs; it may repeat"))
    .option(
      "--column <heading=meaning>",
      'what a column means, as in "Toll=extra" or "Lanes!Toll=extra"; it may repeat',
      withMeaning,
    )
    .option("--ceiling", "demand is a ceiling, which need not be met");
}

/** The network that the flags state, if they state one. An address without a sheet is on the sheet of the first routes. */
export function statedNetwork(
  outline: Outline,
  { routes, places = [] }: NetworkFlags,
  home: string,
): NetworkRanges | null {
  if (!routes && places.length > 0)
    throw new CommandError("Give --routes with --places, or neither to have them found.");
  if (!routes) return null;
  const first = resolveRange(outline, routes[0], home);
  const resolved = (texts: readonly string[]): NetworkRanges["routes"] =>
    texts.map((text) => resolveRange(outline, text, first.sheet));
  return { routes: resolved(routes), places: resolved(places) };
}
