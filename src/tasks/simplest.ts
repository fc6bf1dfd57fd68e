import { tableOfNetwork } from "../input/load/network/as-table";
import type { Instance } from "./instance";

/** Lists that hold nothing which only a network has, as the table that they are. The pane solves all such lists so. */
export function simplest(instance: Instance): Instance {
  const table = instance.kind === "network" && tableOfNetwork(instance);
  return table ? { kind: "table", table } : instance;
}
