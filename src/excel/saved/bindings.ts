/** Bindings are handles to ranges that Excel keeps in the file, and moves when cells move or a sheet is renamed. */
import type { Area } from "../../cells/sheet/area";
import { fallbackOn } from "../errors";
import { query } from "../read/query";
import { areaOf, rangeOf } from "../ranges";

/** Excel answers with one of these codes for a binding that is missing, or whose cells were deleted. */
const GONE = ["ItemNotFound", "InvalidBinding", "InvalidReference"];

/** Ids are never used twice, since a binding whose cells are gone can be neither replaced nor deleted. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

export function addBinding(context: Excel.RequestContext, area: Area, id: string): void {
  context.workbook.bindings.add(rangeOf(context, area), "Range", id);
}

/** Returns where each binding is now, and leaves out those that are gone. */
export async function boundAreas(ids: readonly string[]): Promise<Map<string, Area>> {
  const areas = await Promise.all(ids.map(boundArea));
  return new Map(areas.flatMap((area, index) => (area ? [[ids[index], area]] : [])));
}

function boundArea(id: string): Promise<Area | null> {
  return query(({ workbook }) => {
    const range = workbook.bindings.getItem(id).getRange().load("address").untrack();
    // Deleted cells can also show as an address of #REF!.
    return () => (range.address.endsWith("#REF!") ? null : areaOf(range));
  }).catch(fallbackOn(GONE, null));
}

export async function deleteBindings(ids: readonly string[]): Promise<void> {
  const deleteOne = (id: string): Promise<void> =>
    query(({ workbook }) => {
      workbook.bindings.getItem(id).delete();
      return () => undefined;
    }).catch(fallbackOn(GONE, undefined));
  await Promise.all(ids.map(deleteOne));
}
