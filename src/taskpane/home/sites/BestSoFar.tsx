import { mergeClasses } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { counted, numberText, percentText } from "../../../report/words";
import type { PlanResult } from "../../../tasks/solve/solve";
import { Figures } from "../../parts/Figures";
import { useShared } from "../../parts/styles";

/** The best choice of sites so far, while the search runs. */
export function BestSoFar({ soFar }: { soFar: unknown }): ReactElement | null {
  const shared = useShared();
  const place = useRef<HTMLElement>(null);
  useEffect(() => void place.current?.scrollIntoView({ block: "nearest" }), []);
  const outcome = (soFar as PlanResult).sites;
  if (!outcome) return null;
  const open = outcome.sites.filter((site) => site.open && site.isCandidate).length;
  return (
    <section ref={place} aria-label="Best plan so far" className={mergeClasses(shared.stack, shared.card)}>
      <Figures
        lead={["Best so far", numberText(outcome.total)]}
        rest={[
          ["Proven bound", numberText(outcome.bound)],
          ["Gap", percentText(outcome.gap)],
        ]}
      />
      <p className={shared.muted}>{open > 0 && `It opens ${counted(open, "site")}. `}Stop keeps this plan.</p>
    </section>
  );
}
