import type { ChainPlan } from "../chain/chain";
import type { NetworkDesign } from "../sites/design";
import type { NetworkPlan } from "../sparse/network";

/** A plan by route and by place, with its sites where they were chosen. A chain's also has its products and periods. */
export interface CasePlan
  extends Pick<NetworkPlan, "total" | "flows" | "unmetDemand">, Partial<Pick<NetworkDesign, "status" | "open">> {
  readonly shipments?: ChainPlan["shipments"];
  readonly shortfalls?: ChainPlan["balances"];
}
