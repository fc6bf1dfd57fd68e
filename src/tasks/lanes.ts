/** The lanes that were made from coordinates, on a sheet. */
import { ProblemError } from "../core/errors";
import { countText } from "../core/format";
import { lanesList } from "../report/network/lanes";
import type { Sheet } from "../report/sheet/sheet";
import type { Context } from "./context";
import { type Instance, readInstance } from "./instance";
import { resolvedRanges, type TableRequest } from "./table";

/** A sheet has 1,048,576 rows, and a few go to the title and the headings. */
const MOST_LANES = 1_048_000;

export function sheetOfLanes(instance: Instance): Sheet {
  if (instance.kind !== "network" || !instance.lanes)
    throw new ProblemError("invalid", "No lanes were made, since the problem states its own routes and their costs.");
  const count = instance.network.routes.length;
  if (count <= MOST_LANES) return lanesList(instance.lanes);
  throw new ProblemError(
    "too-large",
    `There are ${countText(count)} lanes, and a sheet holds ${countText(MOST_LANES)}. Set a longest distance.`,
  );
}

export async function lanesSheet({ book }: Context, request: TableRequest): Promise<{ sheets: Sheet[] }> {
  const ranges = resolvedRanges(await book.outline(), request);
  return { sheets: [sheetOfLanes(await readInstance(book, ranges, { ...request.options, chains: true }))] };
}
