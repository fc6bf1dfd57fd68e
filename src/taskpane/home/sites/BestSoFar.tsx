import { mergeClasses } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { counted, numberText, percentText } from "../../../report/words";
import type { PlanResult } from "../../../tasks/solve/solve";
import { Figures } from "../../parts/Figures";
import { useShared } from "../../parts/styles";

/** The best plan so far, while a search runs. */
export function BestSoFar({ soFar }: { soFar: unknown }): ReactElement | null {
  const shared = useShared();
  const place = useRef<HTMLElement>(null);
  useEffect(() => void place.current?.scrollIntoView({ block: "nearest" }), []);
  const { total, search, sites = [] } = soFar as PlanResult;
  if (!search) return null;
  const open = sites.filter((site) => site.open && site.isCandidate).length;
  return (
    <section ref={place} aria-label="Best plan so far" className={mergeClasses(shared.stack, shared.card)}>
      <Figures
        lead={["Best so far", numberText(total)]}
        rest={[
          ["Proven bound", numberText(search.bound)],
          ["Gap", percentText(search.gap)],
        ]}
      />
      <p className={shared.muted}>{open > 0 && `It opens ${counted(open, "site")}. `}Stop keeps this plan.</p>
    </section>
  );
}
