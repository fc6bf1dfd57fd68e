import type { ReactElement } from "react";
import type { Diagnostic } from "../../../cells/diagnostic";
import { numberText } from "../../../report/words";
import type { Failure } from "../../../tasks/failure";
import type { ListColumn } from "../../../tasks/ranges-summary";
import { Disclosure } from "../../parts/Disclosure";
import { RemarkList } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { groupFaults } from "./fault-groups";

/** A group of more faults than this shows only its first at once. */
const MOST_SHOWN = 2;

/** The faults of a network's lists, by their causes. */
export function Faults({ failure, columns }: { failure: Failure; columns: readonly ListColumn[] }): ReactElement {
  const shared = useShared();
  const { diagnostics, count } = failure;
  const groups = groupFaults(diagnostics, columns);
  const isLarge = (faults: readonly Diagnostic[]): boolean => faults.length > MOST_SHOWN;
  const few = groups.flatMap(({ faults }) => (isLarge(faults) ? [] : faults));
  return (
    <>
      {groups.map(
        ({ column, faults, isMost }, at) =>
          isLarge(faults) && (
            <div key={at} className={shared.stack} style={{ gap: 2 }}>
              <strong>
                {count > diagnostics.length && "At least "}
                {numberText(faults.length)} {column ? `under ${column.heading} on ${column.area.sheet}` : "elsewhere"}
              </strong>
              <RemarkList remarks={faults.slice(0, 1)} />
              <Disclosure title={`${numberText(faults.length - 1)} more`}>
                <RemarkList remarks={faults.slice(1)} />
              </Disclosure>
              {isMost && (
                <span>If that column was misread, change its meaning or leave the list out, in its card below.</span>
              )}
            </div>
          ),
      )}
      {few.length > 0 && <RemarkList remarks={few} />}
    </>
  );
}
