import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePaneState } from "../hooks/useStore";
import { useShared } from "../parts/styles";
import { viewsThatApply } from "../store/views";
import type { ViewName } from "../views";

/** The title of each view, and the question that it answers, in the order in which they are offered. */
const STEPS: Readonly<Record<Exclude<ViewName, "help" | "benchmark" | "myMethod">, readonly [string, string]>> = {
  savings: ["What would we save?", "Against past shipments, on one page for the board"],
  curve: ["Number of sites", "What would one more or fewer cost?"],
  whatIf: ["What if?", "A plant shuts, or demand grows?"],
  prices: ["Sensitivity", "What is one more unit worth?"],
  check: ["Check my plan", "What would the optimum save us?"],
  other: ["Other optimal plans", "Is there an equally good plan?"],
  compare: ["Compare methods", "Which does best on this table?"],
  steps: ["Show the steps", "Why each shipment?"],
  equivalent: ["Equivalent table", "What do the methods run on?"],
  study: ["Run a study", "Test methods, or your own, on many tables"],
};

const useStyles = makeStyles({
  section: { paddingTop: "10px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  step: { width: "100%", justifyContent: "space-between", padding: "4px 6px", textAlign: "left" },
  question: { display: "block", fontWeight: tokens.fontWeightRegular },
});

/** The ways on from the first page. */
export function NextSteps({ onOpen }: { onOpen: (view: ViewName) => void }): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const views = viewsThatApply(usePaneState());
  const steps = Object.entries(STEPS).filter(([view]) => views.includes(view as ViewName));
  return (
    <nav aria-label="Go further" className={styles.section}>
      <h2 className={shared.heading}>Go further</h2>
      <ul className={shared.list} style={{ gap: 0, margin: "4px -6px 0" }}>
        {steps.map(([view, [title, question]]) => (
          <li key={view}>
            <Button appearance="subtle" className={styles.step} onClick={() => onOpen(view as ViewName)}>
              <span>
                {title} <span className={mergeClasses(shared.muted, styles.question)}>{question}</span>
              </span>
              <span aria-hidden>›</span>
            </Button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
