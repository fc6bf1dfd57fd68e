/** The questions that the pane asks before it solves. A reader asks one by giving a diagnostic a `kind`. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../cells/diagnostic";
import { usePaneState, useStore } from "../hooks/useStore";
import { useShared } from "../parts/styles";
import { withOptions, type ProblemForm } from "../store/form";
import { FormLink } from "./FormLink";

interface Answer {
  readonly label: string;
  /** Records the answer in the form, after which the problem is read again. */
  readonly change: (form: ProblemForm) => ProblemForm;
}

const ANSWERS: Partial<Record<NonNullable<Diagnostic["kind"]>, (question: Diagnostic) => readonly Answer[]>> = {
  "blank-cost": () => [
    { label: "Blanks are closed routes", change: (form) => withOptions(form, { blankCosts: "closed" }) },
    { label: "Blanks are zero", change: (form) => withOptions(form, { blankCosts: "zero" }) },
  ],
  loss: () => [{ label: "Treat demand as a ceiling", change: (form) => withOptions(form, { demandIsCeiling: true }) }],
};

export const hasAnswers = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ kind }) => kind && ANSWERS[kind]);

/** Says how blank costs are being read, once the user has answered that. */
export function BlankCosts(): ReactElement | null {
  const [shared, { blankCosts }] = [useShared(), usePaneState().form.options];
  if (!blankCosts) return null;
  return (
    <p className={shared.muted}>
      Blank costs are {blankCosts === "closed" ? "closed routes" : "zero"}.{" "}
      <FormLink change={(form) => withOptions(form, { blankCosts: undefined })}>Change</FormLink>
    </p>
  );
}

/** A button for each answer to the questions among these diagnostics. An answer that fits several is shown once. */
export function Answers({ diagnostics }: { diagnostics: readonly Diagnostic[] }): ReactElement | null {
  const [shared, { update }] = [useShared(), useStore()];
  const answers = diagnostics.flatMap((question) => (question.kind && ANSWERS[question.kind]?.(question)) ?? []);
  if (answers.length === 0) return null;
  return (
    <div className={shared.row}>
      {[...new Map(answers.map(({ label, change }) => [label, change]))].map(([label, change]) => (
        <Button key={label} size="small" onClick={() => update(change)}>
          {label}
        </Button>
      ))}
    </div>
  );
}
