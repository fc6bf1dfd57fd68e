/** The flags for lanes that are made from coordinates. */
import { type Command, InvalidArgumentError } from "commander";
import type { NetworkOptions } from "../../input/mapping/options";

export type LaneFlags = Pick<NetworkOptions, "roadFactor" | "maxDistance">;

const positive =
  (example: string) =>
  (text: string): number => {
    if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0) return Number(text);
    throw new InvalidArgumentError(`Give a number above 0, such as ${example}.`);
  };

export function withLaneFlags(command: Command): Command {
  return command
    .optionsGroup("Lanes (made by themselves when there are coordinates and no routes; --rate prices them):")
    .option("--road-factor <number>", "what each distance is multiplied by (default: 1)", positive("1.25"))
    .option("--max-distance <number>", "close longer lanes into customers", positive("550"));
}
