import type { ReactElement } from "react";
import { answersOf } from "../../../input/mapping/spec";
import { keysOfPart, NETWORK_PARTS, type NetworkPart } from "../../../input/ranges";
import type { Failure } from "../../../tasks/failure";
import { usePaneState } from "../../hooks/useStore";
import { Disclosure } from "../../parts/Disclosure";
import { Warnings } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { blankTable, withField, withNewList } from "../../store/form";
import { summaryOf } from "../../store/state";
import { BlankCosts } from "../Answers";
import { FormField } from "../FormField";
import { FormLink } from "../FormLink";
import { Status } from "../Status";
import { Cards, rangeLabel } from "./Cards";
import { Faults } from "./Faults";
import { Lanes } from "./Lanes";
import { Question } from "./Question";
import { Reading } from "./Reading";

const GIVEN_PARTS = NETWORK_PARTS.filter((part) => part !== "lists");

/** The ranges of routes and of places, each in a field of its own. */
function RoutesAndPlaces(): ReactElement {
  const shared = useShared();
  const { fields } = usePaneState().form;
  const addition = (part: NetworkPart): ReactElement => (
    <FormLink change={(form) => withField(form, `${part}${keysOfPart(fields, part).length + 1}`, "")}>{part}</FormLink>
  );
  return (
    <>
      {GIVEN_PARTS.flatMap((part) =>
        keysOfPart(fields, part).map((key, at) => (
          <FormField key={key} id={key} label={rangeLabel(part, at)} placeholder="with headings" />
        )),
      )}
      <Disclosure title="More ranges" open={fields.rate !== ""}>
        <FormField id="rate" label="Rate" />
        <p className={shared.muted}>
          Add a range of {addition("routes")} or of {addition("places")}, or{" "}
          <FormLink change={withNewList}>a list of any kind</FormLink>.
        </p>
      </Disclosure>
      <p className={shared.muted}>
        For costs, supply and demand in three ranges, <FormLink change={blankTable}>give a plain table</FormLink>.
      </p>
    </>
  );
}

/** The ranges of a network, what was read there, any question about it, and a card for each list. */
export default function NetworkFields({ attention }: { attention: Failure | null }): ReactElement {
  const shared = useShared();
  const state = usePaneState();
  const { fields } = state.form;
  const { failure } = state.inspection;
  const summary = summaryOf(state, "ranges");
  const hasAnyLists = "lists1" in fields;
  const [question] = summary?.questions ?? [];
  const isBlocking = attention?.asks === true;
  return (
    <>
      {!hasAnyLists && <RoutesAndPlaces />}
      <Status
        attention={isBlocking ? null : attention}
        text={summary?.text}
        faults={failure && <Faults failure={failure} columns={summary?.columns ?? []} />}
      >
        <Reading />
        {summary?.sentences && <p className={shared.muted}>{summary.sentences.join(" ")}</p>}
        {question && <Question question={question} isBlocking={isBlocking} />}
        <BlankCosts />
        {summary && <Warnings remarks={summary.notices.filter((notice) => answersOf(notice).length === 0)} />}
      </Status>
      <Cards />
      {hasAnyLists && (
        <>
          {fields.rate !== "" && <FormField id="rate" label="Rate" />}
          <p className={shared.muted}>
            <FormLink change={withNewList}>Add a list</FormLink> or{" "}
            <FormLink change={blankTable}>give a plain table</FormLink>.
          </p>
        </>
      )}
      <Lanes />
    </>
  );
}
