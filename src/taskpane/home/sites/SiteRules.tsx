import { Checkbox, Input, makeStyles, mergeClasses, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { SiteCount, SiteRules as Rules } from "../../../core/sites/problem";
import { counted } from "../../../report/words";
import type { Candidates } from "../../../tasks/solve/site-options";
import { usePaneState, useStore } from "../../hooks/useStore";
import { Choice } from "../../parts/Choice";
import { Disclosure } from "../../parts/Disclosure";
import { useShared } from "../../parts/styles";
import { withSiteRules } from "../../store/site-rules";

const COUNTS = [
  { id: "any", name: "Any number" },
  { id: "exactly", name: "Exactly" },
  { id: "least", name: "At least" },
  { id: "most", name: "At most" },
];

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center", gap: "6px" },
  count: { width: "64px", "& input": { minWidth: 0 } },
  sites: { maxHeight: "220px", overflowY: "auto", gap: "4px" },
});

function ruleOf(sites: SiteCount | undefined): [rule: string, count?: number] {
  if (sites === undefined) return ["any"];
  if (typeof sites === "number") return ["exactly", sites];
  return sites.most === undefined ? ["least", sites.least] : ["most", sites.most];
}

function countOf(rule: string, count: number): SiteCount | undefined {
  return rule === "any" ? undefined : rule === "exactly" ? count : { [rule]: count };
}

/** How many sites are open, single sourcing, and the sites that the user forces open or shut. */
export default function SiteRules({ candidates }: { candidates: Candidates }): ReactElement {
  const [styles, shared, { update }] = [useStyles(), useShared(), useStore()];
  const { sites, singleSource = false, forcedOpen = [], forcedShut = [] } = usePaneState().form.options.siteRules ?? {};
  const set = (rules: Rules): void => update((now) => withSiteRules(now, rules));
  const [rule, count = Math.min(2, candidates.count)] = ruleOf(sites);
  /** What is being typed, while that is not a count. */
  const [draft, setDraft] = useState<string | null>(null);

  function type(text: string): void {
    const isCount = /^\d{1,6}$/.test(text);
    setDraft(isCount ? null : text);
    if (isCount) set({ sites: countOf(rule, Number(text)) });
  }

  function force(name: string, state: string): void {
    const listed = (names: readonly string[], own: string): string[] => [
      ...names.filter((other) => other !== name),
      ...(state === own ? [name] : []),
    ];
    set({ forcedOpen: listed(forcedOpen, "open"), forcedShut: listed(forcedShut, "shut") });
  }

  // A forced site that has since been renamed stays in the list, so that it can be set free.
  const names = [...new Set([...candidates.names, ...forcedOpen, ...forcedShut])];
  const forced = forcedOpen.length + forcedShut.length;
  return (
    <div role="group" aria-label="Sites" className={shared.stack} style={{ gap: 2 }}>
      {(candidates.count > 0 || sites !== undefined) && (
        <div className={rule === "any" ? undefined : styles.line}>
          <Choice
            label="Open sites"
            value={rule}
            options={COUNTS}
            onChange={(id) => set({ sites: countOf(id, count) })}
          />
          {rule !== "any" && (
            <Input
              type="number"
              min={0}
              max={candidates.count}
              aria-label="Number of sites"
              className={styles.count}
              value={draft ?? String(count)}
              onChange={(_, { value }) => type(value)}
              onBlur={() => setDraft(null)}
            />
          )}
        </div>
      )}
      <div style={{ marginLeft: -8 }}>
        <Checkbox
          label="One supplier for each customer"
          checked={singleSource}
          onChange={(_, { checked }) => set({ singleSource: checked === true })}
        />
      </div>
      {names.length > 0 && (
        <Disclosure title={`Force sites open or shut${forced > 0 ? ` (${forced} forced)` : ""}`}>
          <ul className={mergeClasses(shared.list, styles.sites)}>
            {names.map((name) => (
              <li key={name} className={styles.line}>
                <span className={shared.text}>{name}</span>
                <Select
                  size="small"
                  aria-label={`State of ${name}`}
                  value={forcedOpen.includes(name) ? "open" : forcedShut.includes(name) ? "shut" : "free"}
                  onChange={(_, { value }) => force(name, value)}
                >
                  <option value="free">Either</option>
                  <option value="open">Open</option>
                  <option value="shut">Shut</option>
                </Select>
              </li>
            ))}
          </ul>
          {candidates.count > candidates.names.length && (
            <p className={shared.muted}>
              These are the first {candidates.names.length} of {counted(candidates.count, "site")}.
            </p>
          )}
        </Disclosure>
      )}
    </div>
  );
}
