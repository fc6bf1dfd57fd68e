import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Scenario } from "../../../core/scenarios/scenario";
import type { WhatIfChoices } from "../../../tasks/scenarios";
import { Notice } from "../../parts/Notice";
import { useShared } from "../../parts/styles";
import { ChangeFields, TextField } from "./ChangeFields";
import { draftOf, editsText, NO_DRAFT, withChangeListed, withChangeOpen, withoutChange } from "./draft";
import type { Scenarios } from "./useScenarios";

interface RowProps {
  readonly name: string;
  readonly actions: Readonly<Record<string, () => void>>;
  readonly children?: ReactNode;
}

function Row({ name, actions, children }: RowProps): ReactElement {
  const shared = useShared();
  return (
    <li className={shared.row} style={{ flexWrap: "nowrap", gap: 4 }}>
      <div className={shared.fill}>
        <p className={shared.text}>{name}</p>
        {children}
      </div>
      {Object.entries(actions).map(([verb, onClick]) => (
        <Button
          key={verb}
          size="small"
          style={{ minWidth: 0, flexShrink: 0 }}
          aria-label={`${verb} ${name}`}
          onClick={onClick}
        >
          {verb}
        </Button>
      ))}
    </li>
  );
}

/** The scenario that is being stated, and under it those that the workbook holds. */
export function ScenarioEditor({ choices, scenarios }: { choices: WhatIfChoices; scenarios: Scenarios }): ReactElement {
  const shared = useShared();
  const { saved, draft, changeDraft, trouble, remove } = scenarios;
  const stated = ({ edits }: Pick<Scenario, "edits">): string => editsText(edits, choices.objective);
  const reopen = (scenario: Scenario): void => changeDraft(() => draftOf(scenario, choices.objective));
  return (
    <>
      {draft.replaces !== undefined && (
        <ul aria-label="Being edited" className={shared.list}>
          <Row name={`Editing ${draft.replaces}`} actions={{ Stop: () => changeDraft(() => NO_DRAFT) }} />
        </ul>
      )}
      {draft.edits.length > 0 && (
        <ol aria-label="Changes so far" className={shared.list}>
          {draft.edits.map((edit, at) => (
            <Row
              key={at}
              name={stated({ edits: [edit] })}
              actions={{
                Change: () => changeDraft(() => withChangeOpen(draft, edit)),
                Drop: () => changeDraft(() => withoutChange(draft, at)),
              }}
            />
          ))}
        </ol>
      )}
      <ChangeFields
        choices={choices}
        form={draft.change}
        onChange={(change) => changeDraft(() => ({ ...draft, change }))}
      />
      {draft.change.subject && (
        <Button size="small" style={{ alignSelf: "end" }} onClick={() => changeDraft(() => withChangeListed(draft))}>
          Add another change
        </Button>
      )}
      {(draft.change.subject || draft.edits.length > 0) && (
        <TextField
          label="Name"
          placeholder="optional"
          value={draft.name}
          onChange={(name) => changeDraft(() => ({ ...draft, name }))}
        />
      )}
      {trouble && <Notice kind="error">{trouble}</Notice>}
      {saved.length > 0 && (
        <>
          <h2 className={shared.heading}>Saved in this workbook</h2>
          <ul aria-label="Saved scenarios" className={shared.list}>
            {saved.map((scenario) => (
              <Row
                key={scenario.name}
                name={scenario.name}
                actions={{ Edit: () => reopen(scenario), Delete: () => remove(scenario.name) }}
              >
                {stated(scenario) !== scenario.name && <p className={shared.muted}>{stated(scenario)}</p>}
              </Row>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
