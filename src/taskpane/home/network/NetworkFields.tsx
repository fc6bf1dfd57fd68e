import type { ReactElement } from "react";
import { keysOfPart, NETWORK_PARTS, type NetworkPart } from "../../../input/ranges";
import type { Failure } from "../../../tasks/failure";
import { usePaneState } from "../../hooks/useStore";
import { Disclosure } from "../../parts/Disclosure";
import { Warnings } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { blankTable, withField } from "../../store/form";
import { summaryOf } from "../../store/state";
import { BlankCosts } from "../Answers";
import { FormField } from "../FormField";
import { FormLink } from "../FormLink";
import { Status } from "../Status";
import { Lanes } from "./Lanes";
import { Meanings } from "./Meanings";

const LABELS: Record<NetworkPart, string> = { routes: "Routes", places: "Places", lists: "List" };

/** The ranges of a network, what was read there, and what each column was taken to mean. */
export default function NetworkFields({ attention }: { attention: Failure | null }): ReactElement {
  const [shared, state] = [useShared(), usePaneState()];
  const { fields } = state.form;
  const summary = summaryOf(state, "ranges");
  const addition = (part: NetworkPart): ReactElement => (
    <FormLink change={(form) => withField(form, `${part}${keysOfPart(fields, part).length + 1}`, "")}>{part}</FormLink>
  );
  return (
    <>
      {NETWORK_PARTS.flatMap((part) =>
        keysOfPart(fields, part).map((key, at) => (
          <FormField
            key={key}
            id={key}
            label={LABELS[part] + (at > 0 ? ` ${at + 1}` : "")}
            placeholder="with headings"
          />
        )),
      )}
      <Disclosure title="More ranges" open={fields.rate !== ""}>
        <FormField id="rate" label="Rate" />
        <p className={shared.muted}>
          Add a range of {addition("routes")} or of {addition("places")}.
        </p>
      </Disclosure>
      <p className={shared.muted}>
        For costs, supply and demand in three ranges, <FormLink change={blankTable}>give a plain table</FormLink>.
      </p>
      <Status attention={attention} text={summary?.text}>
        {summary?.columns && <Meanings columns={summary.columns} />}
        <BlankCosts />
        {summary && <Warnings remarks={summary.notices} />}
      </Status>
      <Lanes />
    </>
  );
}
