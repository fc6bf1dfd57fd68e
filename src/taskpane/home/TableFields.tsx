import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FIELDS, type FieldId } from "../../input/fields";
import type { Failure } from "../../tasks/failure";
import { usePaneState, useStore } from "../hooks/useStore";
import { Disclosure } from "../parts/Disclosure";
import { useShared } from "../parts/styles";
import { blankNetwork, withNewList, withOptions, withSelecting } from "../store/form";
import { summaryOf } from "../store/state";
import { FormField } from "./FormField";
import { FormLink } from "./FormLink";
import { Preview } from "./Preview";
import { Status } from "./Status";

const REQUIRED = FIELDS.filter(({ required }) => required);
const OPTIONAL = FIELDS.filter(({ required }) => !required);
const EXAMPLE_ADDRESSES: Partial<Record<FieldId, string>> = { costs: "B2:F5", supply: "G2:G5", demand: "B6:F6" };

/** The ranges of a table, and what was read there. */
export function TableFields({ attention }: { attention: Failure | null }): ReactElement {
  const [shared, { update }, state] = [useShared(), useStore(), usePaneState()];
  const { form } = state;
  const summary = summaryOf(state, "ranges");

  const field = ({ id, label }: (typeof FIELDS)[number]): ReactElement => (
    <FormField
      key={id}
      id={id}
      label={id === "costs" && form.options.objective === "max" ? "Profits" : label}
      placeholder={EXAMPLE_ADDRESSES[id] && `such as ${EXAMPLE_ADDRESSES[id]}`}
    />
  );
  const hasOptional = OPTIONAL.some(({ id }) => form.fields[id].trim());
  const remedy = form.said.options.sourcesInColumns !== undefined && (
    <Button size="small" onClick={() => update((now) => withOptions(now, { sourcesInColumns: undefined }))}>
      Work out rows and columns again
    </Button>
  );

  return (
    <>
      {REQUIRED.map(field)}
      <Disclosure
        title="Limits and further costs"
        open={hasOptional}
        onToggle={(open) => update((now) => withSelecting(now, open && !hasOptional))}
      >
        <p className={shared.muted}>
          Limits are shaped like the costs, and a blank is no limit. Costs at sources are shaped like the supply.
        </p>
        {OPTIONAL.map(field)}
        <p className={shared.muted}>
          Warehouses in between? <FormLink change={blankNetwork}>Give a network</FormLink>, or{" "}
          <FormLink change={withNewList}>lists of any kind</FormLink>.
        </p>
      </Disclosure>
      <Status attention={attention} text={summary?.text} remedy={remedy}>
        {summary?.table && <Preview summary={summary.table} notices={summary.notices} />}
      </Status>
    </>
  );
}
