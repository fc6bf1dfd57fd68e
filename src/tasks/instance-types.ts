import type { Table } from "../input/labelled";
import type { NetworkTable } from "../input/load/network/types";

export type NetworkInstance = NetworkTable & {
  readonly kind: "network";
  /** The table that the cells state, where only its sites, its ceilings or its rules make it a network. */
  readonly fromTable?: Table;
};

/** A problem as it was read. Its kind decides which engine solves it. */
export type Instance = { readonly kind: "table"; readonly table: Table } | NetworkInstance;
