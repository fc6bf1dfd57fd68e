import { Button, Link, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { StepsResult } from "../../tasks/methods/methods";
import { counted, moneyWord, numberText } from "../../report/words";
import { useShared } from "../parts/styles";
import { Tableau } from "./Tableau";

/** Walks forward and back through recorded steps. */
export function Stepper({ steps: recorded, parting }: StepsResult): ReactElement {
  const shared = useShared();
  const [index, setIndex] = useState(0);
  const { steps, table, omitted } = recorded;
  const step = steps[index];
  const go = (label: string, symbol: string, to: number): ReactElement => (
    <Button
      size="small"
      aria-label={label}
      title={label}
      style={{ minWidth: 30 }}
      disabledFocusable={to < 0 || to >= steps.length || to === index}
      onClick={() => setIndex(to)}
    >
      {symbol}
    </Button>
  );
  return (
    <>
      <p className={shared.muted}>
        {parting ? `${parting.sentence} ` : "The two methods take the same steps on this table."}
        {parting && (
          <Link as="button" inline style={{ fontSize: "inherit" }} onClick={() => setIndex(parting.index)}>
            Go to where they part
          </Link>
        )}
      </p>
      <div className={shared.row} style={{ flexWrap: "nowrap", gap: 4 }}>
        {go("First step", "«", 0)}
        {go("Previous step", "‹", index - 1)}
        <h2 className={mergeClasses(shared.heading, shared.fill)} style={{ textAlign: "center" }}>
          {step.title}{" "}
          <span className={shared.muted} style={{ fontWeight: 400 }}>
            {numberText(index + 1)}/{numberText(steps.length)}
          </span>
        </h2>
        {go("Next step", "›", index + 1)}
        {go("Last step", "»", steps.length - 1)}
      </div>
      {table && step.tableau && <Tableau steps={recorded} table={table} step={step} tableau={step.tableau} />}
      <div role="status">
        <p className={shared.text}>{step.reason}.</p>
        <p className={shared.muted}>
          Total {moneyWord(recorded.objective)} after this: {numberText(step.total)}.
          {!table && " The table is too large to draw."}
          {omitted > 0 && ` The log leaves out ${counted(omitted, "later step")}.`}
        </p>
      </div>
    </>
  );
}
