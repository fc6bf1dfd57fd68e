import type { Diagnostic } from "../../../cells/diagnostic";
import { cellCount, contains } from "../../../cells/sheet/area";
import type { Column } from "../../../input/mapping/options";

export interface FaultGroup {
  readonly column?: Column;
  readonly faults: readonly Diagnostic[];
  /** Whether so much of the column is at fault that its meaning is more likely to be wrong than its cells. */
  readonly isMost: boolean;
}

/** So many faults in one column put its meaning in doubt, however long it is. */
const MANY = 50;

/** Faults of one kind in one column nearly always have one cause. The groups are in the order of their first faults. */
export function groupFaults(diagnostics: readonly Diagnostic[], columns: readonly Column[]): FaultGroup[] {
  const groups = new Map<string, { column?: Column; faults: Diagnostic[] }>();
  for (const fault of diagnostics) {
    const column = columns.find(({ area }) => fault.area && contains(area, fault.area));
    const key = `${column?.key} ${fault.kind}`;
    if (!groups.has(key)) groups.set(key, { column, faults: [] });
    groups.get(key)!.faults.push(fault);
  }
  return [...groups.values()].map(({ column, faults }) => ({
    column,
    faults,
    isMost: column !== undefined && faults.length >= Math.min(MANY, cellCount(column.area) / 2),
  }));
}
