import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { OwnMethod } from "../../../excel/saved/methods";
import { failureOf } from "../../../tasks/failure";
import type { RecipeTrial } from "../../../tasks/methods/try-recipe";
import { useOpenView } from "../../hooks/useOpenView";
import { BUILT_IN_OPTIONS, syncOwnMethods, useOwnMethods } from "../../hooks/useOwnMethods";
import { useStore } from "../../hooks/useStore";
import { ActionBar } from "../../parts/ActionBar";
import { Choice } from "../../parts/Choice";
import { Copyable } from "../../parts/Copyable";
import { Disclosure } from "../../parts/Disclosure";
import { Notice } from "../../parts/Notice";
import { Outcome } from "../../parts/Outcome";
import { Page } from "../../parts/Page";
import { useShared } from "../../parts/styles";
import { isEmpty, withOptions } from "../../store/form";
import { useKept } from "../useKept";
import { ContestCard } from "./ContestCard";
import { BUILT_IN_ORIGINS, type Draft, draftFrom, freeName, recipeOf, savedOrigin } from "./draft";
import { usePair } from "./Entrants";
import { RecipeFields } from "./RecipeFields";
import { Tabs } from "./Tabs";
import { RANDOM_CHECK, useRandomCheck } from "./useRandomCheck";
import { type Tried, useTrial } from "./useTrial";
import type { ViewProps } from "../view";

const UNSAVED = {
  newer: "This workbook's methods come from a newer add-in. They are left alone, and new ones are not saved.",
  damaged: "This workbook's methods cannot be read. They are left alone, and new ones are not saved.",
};

const sameName = (a: string, b = ""): boolean => a.toLowerCase() === b.toLowerCase();

/** The totals and the first step that differs. They stay in view under the fields. */
function Preview({ trial, slip, failure, isCurrent }: Tried): ReactElement {
  const shared = useShared();
  return (
    <div role="status" aria-label="Trial" aria-busy={!isCurrent} style={{ minHeight: 74, marginBottom: 6 }}>
      {trial?.totals.map(({ name, total, detail }, at) => (
        <div key={at} className={shared.row} style={{ flexWrap: "nowrap", alignItems: "baseline" }}>
          <span className={shared.fill} style={{ overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" }}>
            {name}
          </span>
          <span className={shared.muted} style={{ whiteSpace: "nowrap" }}>
            {detail}
          </span>
          <strong>{total}</strong>
        </div>
      ))}
      <p className={shared.muted}>
        {trial && `${trial.sentence} ${trial.note ?? ""}`}
        {slip && (slip.field === "shortlist" ? slip.message : "There is no total until the marked field is mended.")}
        {failure?.message}
      </p>
    </div>
  );
}

export default function MyMethod({ onBack }: ViewProps): ReactElement {
  const shared = useShared();
  const store = useStore();
  const open = useOpenView();
  const { methods: saved } = useOwnMethods();
  const [draft, setDraft] = useKept("recipe", draftFrom(BUILT_IN_ORIGINS[0], freeName(saved)));
  const [, setPair] = usePair();
  const [trouble, setTrouble] = useState("");
  const [checking, check] = useRandomCheck();
  const tried = useTrial(draft);
  const { origin } = draft;
  const name = draft.name.trim();
  const stored = saved.find((method) => method.name === name);
  const isSaved = stored !== undefined && stored.recipe === tried.trial?.text && tried.isCurrent;

  function attempt(action: () => Promise<unknown>): void {
    setTrouble("");
    action().catch((error) => setTrouble(failureOf(error).message));
  }

  function change(part: Partial<Draft>): void {
    setTrouble("");
    setDraft((now) => ({ ...now, ...part }));
  }

  /** The draft is checked afresh, since the trial on show may be of an earlier keystroke. */
  async function checked(): Promise<RecipeTrial> {
    const table = await store.request().catch(() => undefined);
    const outcome = await store.engine.run("tryRecipe", { recipe: recipeOf(draft), origin: origin.argument, table });
    if ("slip" in outcome) throw new Error(outcome.slip.message);
    return outcome;
  }

  async function save(): Promise<OwnMethod> {
    const method = { name, recipe: (await checked()).text };
    let replaced: OwnMethod | undefined;
    const { state } = await syncOwnMethods((all) => {
      replaced = all.find((other) => sameName(other.name, name));
      const isTaken = replaced
        ? !sameName(name, draft.savedAs)
        : BUILT_IN_OPTIONS.some((other) => sameName(other.name, name));
      if (isTaken) throw new Error(`There is a method called ${name} already. Give this one another name.`);
      return replaced ? all.map((other) => (other === replaced ? method : other)) : [method, ...all];
    });
    if (state !== "ok") throw new Error(UNSAVED[state]);
    change({ savedAs: name });
    setPair({ own: name, against: origin.name });
    if (replaced && store.get().form.options.method === replaced.recipe) {
      store.update((form) => withOptions(form, { method: method.recipe }));
    }
    return method;
  }

  const benchmark = (): Promise<void> => save().then(() => open("benchmark"));

  async function solve(): Promise<void> {
    const { recipe } = await save();
    store.update((form) => withOptions(form, { method: recipe }));
    onBack();
    if (!isEmpty(store.get().form)) store.solve();
  }

  function startFrom(key: string): void {
    const own = saved.find((method) => `saved ${method.name}` === key);
    attempt(async () =>
      setDraft(
        draftFrom(own ? savedOrigin(own) : BUILT_IN_ORIGINS.find((each) => each.name === key)!, freeName(saved)),
      ),
    );
  }

  const origins = [
    ...saved.map((method) => ({ id: `saved ${method.name}`, name: `${method.name} (saved)` })),
    ...(origin.isSaved && !saved.some((method) => method.name === origin.name)
      ? [{ id: `saved ${origin.name}`, name: origin.name }]
      : []),
    ...BUILT_IN_ORIGINS.map((each) => ({ id: each.name, name: each.name })),
  ];
  const footer = (
    <>
      <Preview {...tried} />
      <ActionBar
        label={isSaved ? "Saved. Now benchmark it" : "Save in the workbook"}
        job={checking}
        onRun={() => attempt(isSaved ? benchmark : save)}
      />
    </>
  );
  return (
    <Page title="My method" onBack={onBack} footer={footer}>
      <Tabs shown="myMethod" />
      <Choice
        label="Start from"
        value={origin.isSaved ? `saved ${origin.name}` : origin.name}
        options={origins}
        onChange={startFrom}
      />
      <RecipeFields draft={draft} slip={tried.slip} onChange={change} />
      {trouble && (
        <Notice kind="error" urgent={trouble}>
          {trouble}
        </Notice>
      )}
      <div className={shared.pair} style={{ gap: 4 }}>
        <Button size="small" onClick={() => attempt(solve)}>
          Save and solve
        </Button>
        <Button size="small" onClick={() => attempt(benchmark)}>
          Save and benchmark
        </Button>
        <Button
          size="small"
          style={{ gridColumn: "span 2" }}
          onClick={() => attempt(async () => check((await checked()).check))}
        >
          {RANDOM_CHECK}
        </Button>
      </div>
      {tried.trial && (
        <Disclosure title="As text, for formulas and the command">
          <Copyable label="The recipe's text" text={tried.trial.text} action="Copy the recipe" height={48} />
          <p className={shared.muted}>Paste it into a cell, and give that cell as the method of any LDVAM formula.</p>
        </Disclosure>
      )}
      {stored && (
        <Button
          size="small"
          appearance="subtle"
          onClick={() => attempt(() => syncOwnMethods((all) => all.filter((other) => other.name !== name)))}
        >
          Delete it from the workbook
        </Button>
      )}
      <Outcome job={checking}>{(result) => <ContestCard result={result} />}</Outcome>
    </Page>
  );
}
