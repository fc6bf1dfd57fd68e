import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { DEFAULT_STUDY, type Size, type StudyOptions } from "../../../core/compare/study/options";
import { DEFAULT_METHODS } from "../../../core/methods/registry";
import type { ContestResult } from "../../../tasks/methods/contest";
import { ActionBar } from "../../parts/ActionBar";
import { Outcome } from "../../parts/Outcome";
import { Page } from "../../parts/Page";
import { useShared } from "../../parts/styles";
import type { Written } from "../../store/result-sheets";
import { useJob } from "../../hooks/useJob";
import { useStore } from "../../hooks/useStore";
import { useKept } from "../useKept";
import { ContestCard } from "./ContestCard";
import { useLineup } from "./Entrants";
import { Tabs } from "./Tabs";
import type { ViewProps } from "../view";

type Form = Record<keyof StudyOptions, string>;

const DEFAULT_FORM: Form = {
  sizes: DEFAULT_STUDY.sizes.map(({ sources, destinations }) => `${sources} x ${destinations}`).join(", "),
  lowestCost: String(DEFAULT_STUDY.lowestCost),
  highestCost: String(DEFAULT_STUDY.highestCost),
  imbalance: String(100 * DEFAULT_STUDY.imbalance),
  count: String(DEFAULT_STUDY.count),
  seed: String(DEFAULT_STUDY.seed),
};

function sizeOf(text: string): Size {
  const match = /^\s*(\d+)\s*[x×*]\s*(\d+)\s*$/i.exec(text);
  if (!match) throw new Error(`"${text.trim()}" is not a size. Write sizes as 10 x 20, with commas between them.`);
  return { sources: Number(match[1]), destinations: Number(match[2]) };
}

/** An empty field becomes NaN, which the study refuses by name. */
function optionsOf(form: Form): StudyOptions {
  return {
    sizes: form.sizes
      .replace(/[,;\s]+$/, "")
      .split(/[,;]/)
      .map(sizeOf),
    lowestCost: parseFloat(form.lowestCost),
    highestCost: parseFloat(form.highestCost),
    imbalance: parseFloat(form.imbalance) / 100,
    count: parseFloat(form.count),
    seed: parseFloat(form.seed),
  };
}

export default function Study({ onBack }: ViewProps): ReactElement {
  const shared = useShared();
  const { engine, write } = useStore();
  const [form, setForm] = useKept("study", DEFAULT_FORM);
  const { lineup, control: entrants } = useLineup(
    "study",
    DEFAULT_METHODS.map(({ id }) => id),
  );
  const job = useJob<Written<ContestResult>>();
  const run = (): void =>
    job.start(async (control) => {
      const result = await engine.run("study", { options: optionsOf(form), lineup }, control);
      return write({ ...result, isStandalone: true }, control);
    });
  const field = (key: keyof Form, label: string, hint?: string): ReactElement => (
    <Field label={label} hint={hint} style={{ alignContent: "start" }}>
      <Input
        type={key === "sizes" ? "text" : "number"}
        className={shared.fill}
        value={form[key]}
        onChange={(_, { value }) => setForm({ ...form, [key]: value })}
      />
    </Field>
  );
  return (
    <Page title="Run a study" onBack={onBack} footer={<ActionBar label="Run the study" job={job} onRun={run} />}>
      <Tabs shown="study" />
      <p className={shared.muted}>
        One table proves nothing. This tries the methods on many random ones. The same seed gives the same sheet.
      </p>
      {entrants}
      {field("sizes", "Sizes", "Sources x destinations, such as 5 x 5, 10 x 20")}
      <div className={shared.pair}>
        {field("lowestCost", "Lowest cost")}
        {field("highestCost", "Highest cost")}
        {field("count", "Tables of each size")}
        {field("seed", "Seed")}
      </div>
      {field("imbalance", "Spare supply (%)", "0 is balanced, and below 0 is a shortage")}
      <Outcome job={job}>{(result) => <ContestCard result={result} />}</Outcome>
    </Page>
  );
}
