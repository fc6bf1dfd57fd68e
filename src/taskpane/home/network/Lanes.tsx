import { Button, Checkbox, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useId, useState, type ReactElement, type ReactNode } from "react";
import { typedRate } from "../../../cells/values/typed-rate";
import type { SavedOptions } from "../../../excel/saved/format";
import { selectArea } from "../../../excel/selection";
import type { Assumption, LaneSummary } from "../../../input/made-lanes";
import { useJob } from "../../hooks/useJob";
import { usePaneState, useStore } from "../../hooks/useStore";
import { SheetLinks } from "../../parts/Outcome";
import { Place } from "../../parts/Place";
import { FailureNotice } from "../../parts/Remarks";
import { useShared } from "../../parts/styles";
import { withField, withOptions } from "../../store/form";
import { summaryOf } from "../../store/state";

const useStyles = makeStyles({
  lines: { display: "grid", gridTemplateColumns: "auto minmax(0, 1fr)", alignItems: "baseline", gap: "4px 8px" },
  figure: { display: "flex", flexWrap: "wrap", alignItems: "baseline", gap: "2px 6px" },
  fault: { color: tokens.colorStatusDangerForeground1 },
});

interface FigureProps {
  readonly label: string;
  /** What the user typed, and what holds while they have typed nothing. */
  readonly value: number | undefined;
  readonly placeholder: string;
  readonly onChange: (value: number | undefined) => void;
  readonly children?: ReactNode;
}

function numberIn(text: string): number {
  try {
    return typedRate(text) ?? NaN;
  } catch {
    return NaN;
  }
}

/** A number above 0, which takes effect once it is typed in full, since each change makes all the lanes again. */
function Figure({ label, value, placeholder, onChange, children }: FigureProps): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [isRefused, setRefused] = useState(false);
  function commit(): void {
    if (draft === null) return;
    const typed = draft.trim() === "" ? undefined : numberIn(draft);
    const isSound = typed === undefined || typed > 0;
    setRefused(!isSound);
    setDraft(null);
    if (isSound && typed !== value) onChange(typed);
  }
  return (
    <>
      <label htmlFor={id} className={shared.muted}>
        {label}
      </label>
      <div className={styles.figure}>
        <Input
          id={id}
          size="small"
          inputMode="decimal"
          style={{ width: 72 }}
          value={draft ?? String(value ?? "")}
          placeholder={placeholder}
          onChange={(_, data) => setDraft(data.value)}
          onBlur={commit}
          onKeyDown={({ key }) => key === "Enter" && commit()}
        />
        <span className={shared.muted}>{children}</span>
        {isRefused && (
          <span role="alert" className={styles.fault}>
            Not changed. Enter a number above 0.
          </span>
        )}
      </div>
    </>
  );
}

function Line({ label, text, area }: Assumption): ReactElement {
  const shared = useShared();
  return (
    <>
      <span className={shared.muted}>{label}</span>
      <span className={shared.muted}>{area ? <Place go={() => selectArea(area)}>{text}</Place> : text}</span>
    </>
  );
}

function WriteLanes(): ReactElement {
  const { engine, runOnTable } = useStore();
  const { start, result, failure, progress } = useJob<{ readonly sheetNames: readonly string[] }>();
  const write = (): void =>
    start((control) => runOnTable((request, own) => engine.run("lanesSheet", request, own), control));
  return (
    <>
      <div>
        <Button size="small" disabledFocusable={progress !== null} onClick={({ detail }) => detail < 2 && write()}>
          Write the lanes to a sheet
        </Button>
      </div>
      {result && <SheetLinks names={result.sheetNames} />}
      {failure && <FailureNotice failure={failure} />}
    </>
  );
}

/** What the lanes and the trucks rest on, a line for each, with a way to change it. */
export function Lanes(): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const { update } = useStore();
  const state = usePaneState();
  const { fields, options } = state.form;
  const summary = summaryOf(state, "ranges");
  // The lines stay while a change is being read, and where it has put a customer out of reach.
  const [last, setLast] = useState<{ fields: unknown; lanes?: LaneSummary; hasTrucks?: boolean }>({ fields });
  if (summary && !summary.failure && (summary.lanes !== last.lanes || summary.hasTrucks !== last.hasTrucks))
    setLast({ fields, lanes: summary.lanes, hasTrucks: summary.hasTrucks });
  const { lanes, hasTrucks } = summary && !summary.failure ? summary : last.fields === fields ? last : NEITHER;
  const set = (change: Partial<SavedOptions>): void => update((form) => withOptions(form, change));
  const setRate = (rate: number | undefined): void =>
    fields.rate ? update((form) => withField(form, "rate", String(rate ?? ""))) : set({ rate });
  const line = (id: Assumption["id"]): Assumption | undefined => lanes?.assumptions.find((own) => own.id === id);
  const source = (id: Assumption["id"]): ReactNode => {
    const area = line(id)?.area;
    return area && <Place go={() => selectArea(area)}>from {area.sheet}</Place>;
  };
  const unit = lanes?.unit === "mi" ? "mile" : lanes?.unit;
  return (
    <>
      {(lanes ?? options.roadFactor ?? options.maxDistance) !== undefined && (
        <section aria-label="Lanes" className={shared.stack} style={{ gap: 6 }}>
          <div className={styles.lines}>
            {(["legs", "distance", "prices"] as const).map((id) => line(id) && <Line key={id} {...line(id)!} />)}
            {(!lanes?.hasRateCard || options.rate !== undefined) && (
              <Figure label="Rate" value={options.rate} placeholder={String(lanes?.rate ?? "none")} onChange={setRate}>
                for each unit and {unit ?? "unit of distance"}
              </Figure>
            )}
            <Figure
              label="Road factor"
              value={options.roadFactor}
              placeholder={String(lanes?.roadFactor ?? 1)}
              onChange={(roadFactor) => set({ roadFactor })}
            >
              {source("roadFactor") ?? "× each distance"}
            </Figure>
            <Figure
              label="Longest lane"
              value={options.maxDistance}
              placeholder={String(lanes?.maxDistance ?? "no limit")}
              onChange={(maxDistance) => set({ maxDistance })}
            >
              {unit === "mile" ? "miles" : unit} to a customer {source("maxDistance")}
            </Figure>
          </div>
          {lanes?.fittedFactor && (
            <p className={shared.muted}>
              {lanes.fittedFactor.text}{" "}
              <Button size="small" onClick={() => set({ roadFactor: lanes.fittedFactor!.factor })}>
                Use {lanes.fittedFactor.factor}
              </Button>
            </p>
          )}
          {lanes && <WriteLanes />}
        </section>
      )}
      {(hasTrucks || options.partLoads) && (
        <div style={{ marginLeft: -8 }}>
          <Checkbox
            label="Part loads: pay for the share of a truck"
            checked={options.partLoads === true}
            onChange={(_, { checked }) => set({ partLoads: checked === true || undefined })}
          />
        </div>
      )}
    </>
  );
}

const NEITHER = { lanes: undefined, hasTrucks: false };
