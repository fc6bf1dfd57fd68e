import { lazy, type ReactElement } from "react";
import type { Failure } from "../../tasks/failure";
import { usePaneState } from "../hooks/useStore";
import { hasLists } from "../store/form";
import { TableFields } from "./TableFields";

const NetworkFields = lazy(() => import(/* webpackChunkName: "network" */ "./network/NetworkFields"));

/** A table's three ranges, or a network's lists. */
export function RangeFields(props: { attention: Failure | null }): ReactElement {
  return hasLists(usePaneState().form) ? <NetworkFields {...props} /> : <TableFields {...props} />;
}
