import type { Network } from "../../../src/core/sparse/network";
import { readNetwork } from "../../../src/input/load/network/read";
import type { LoadOptions } from "../../../src/input/load/network/types";
import type { Workbook } from "../../../src/cells/sheet/workbook";
import { at, bookOf } from "../support/sheets";

/** Reads ranges written as `routes / places / rate`, with spaces between the addresses of each. */
export function readNet(sheet: string | Workbook, addresses: string, options?: LoadOptions) {
  const [routes, places = [], [rate] = []] = addresses
    .split("/")
    .map((part) => part.split(" ").filter(Boolean).map(at));
  return readNetwork(typeof sheet === "string" ? bookOf(sheet) : sheet, { routes, places, rate }, options);
}

/** The routes and places as short lines, for comparing. */
export function brief({ network }: { network: Network }) {
  const fields = (values: object) =>
    Object.entries(values)
      .map(([field, value]) => ` ${field} ${value}`)
      .join("");
  return {
    routes: network.routes.map(({ from, to, cost, ...rest }) => `${from}>${to} ${cost}${fields(rest)}`).sort(),
    places: network.places.map(({ name, ...rest }) => name + fields(rest)).sort(),
  };
}

export const messagesOf = ({ notices }: { notices: readonly { message: string }[] }) =>
  notices.map(({ message }) => message);

/** One small network through a hub, which many of the sheets hold. */
export const HUB = {
  routes: ["Ayr>Hub 2", "Bath>Hub 3", "Hub>Cork 4", "Hub>Derby 5"],
  places: ["Ayr supply 30", "Bath supply 40", "Cork demand 20", "Derby demand 25", "Hub"],
};
export const HUB_ROUTES = "From|To|Cost;Ayr|Hub|2;Bath|Hub|3;Hub|Cork|4;Hub|Derby|5";
export const HUB_PLACES = "Place|Supply|Demand;Ayr|30;Bath|40;Cork||20;Derby||25";
