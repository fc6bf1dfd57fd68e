import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { numberText } from "../../../core/format";
import type { ModelSummary } from "../../../tasks/saved-model/summary";
import { useStore } from "../../hooks/useStore";
import { Notice } from "../../parts/Notice";
import { RemarkList } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import type { ProblemForm } from "../../store/form";
import { withModel } from "../../store/guess";
import { FormLink } from "../FormLink";

/** Tells of the Solver model beside the table that is being used, and offers it where it has an answer. */
export default function ModelOffer({ model }: { model: ModelSummary }): ReactElement {
  const [shared, { update }] = [useShared(), useStore()];
  const { place, total, failure, warnings, agrees } = model;
  const choose = (form: ProblemForm): ProblemForm => withModel(form, place);
  if (agrees) {
    return (
      <p className={shared.muted}>
        The Solver model on {place.modelSheet} comes to the same total.{" "}
        <FormLink change={choose}>Use the model</FormLink>
      </p>
    );
  }
  const faults = !failure ? [] : failure.diagnostics.length > 0 ? failure.diagnostics : [{ message: failure.message }];
  return (
    <Notice kind="warning">
      <strong>The table is used, and not the Solver model on {place.modelSheet}.</strong>
      <RemarkList remarks={[...faults, ...warnings]} />
      {!failure && (
        <Button size="small" onClick={() => update(choose)}>
          Use the Solver model{total !== undefined && ` (${numberText(total)})`}
        </Button>
      )}
    </Notice>
  );
}
