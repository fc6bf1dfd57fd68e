import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { holdsData, isMeaning } from "../../../input/mapping/meanings";
import { detailsOf, type ListSpec } from "../../../input/mapping/spec";
import { Disclosure } from "../../parts/Disclosure";
import { MeaningOptions } from "./MeaningOptions";
import { ChoiceSetting } from "./Setting";

type Across = NonNullable<ListSpec["across"]>;

const LAYOUTS: Record<NonNullable<ListSpec["layout"]>, string> = {
  down: "In its first row",
  across: "In its first column",
  parameters: "Beside single values",
};
const ACROSS_KEYS: Record<Across["key"], string> = {
  period: "Periods",
  product: "Products",
  to: "Places shipped to",
  from: "Places shipped from",
  name: "Places",
};

interface Props {
  readonly name: string;
  /** The list's whole mapping. */
  readonly spec: ListSpec;
  /** Adds to what the user has said of the list. */
  readonly onChange: (change: ListSpec) => void;
  /** Replaces all that they have said of it. */
  readonly onReplace: (spec: ListSpec) => void;
}

/** What a key that runs across the top is, and what the numbers under it mean. */
function AcrossSettings({ name, spec, onChange, onReplace }: Props): ReactElement {
  const { across, columns = {} } = spec;
  function setKey(id: string): void {
    const key = id as Across["key"];
    if (!id) return onReplace({ ...spec, across: undefined, settled: true });
    if (across) return onChange({ across: { ...across, key } });
    // The key's values are the headings that the mapping does not name.
    const named = Object.entries(columns).filter(([, column]) => {
      const { meaning = "unknown" } = detailsOf(column);
      return meaning !== "unknown" && !holdsData(meaning);
    });
    const meaning = key === "to" || key === "from" ? "cost" : "demand";
    onReplace({ ...spec, columns: Object.fromEntries(named), across: { key, meaning } });
  }
  return (
    <>
      <ChoiceSetting
        label="Across the top"
        of={name}
        value={across?.key ?? ""}
        options={{ "": "Only headings", ...ACROSS_KEYS }}
        onChange={setKey}
      />
      {across && (
        <ChoiceSetting
          label="Under them"
          of={name}
          value={across.meaning}
          onChange={(meaning) => isMeaning(meaning) && onChange({ across: { ...across, meaning } })}
        >
          <MeaningOptions group="list" current={across.meaning} numbersOnly />
        </ChoiceSetting>
      )}
    </>
  );
}

/** How a list is laid out, and what its rows amount to. */
export function ListShape(props: Props): ReactElement {
  const { name, spec, onChange, onReplace } = props;
  const { layout = "down", across, addsUp = false, bothWays = false, columns = {} } = spec;
  const isOfLanes = across?.key === "to" || Object.values(columns).some((own) => detailsOf(own).meaning === "to");
  const small = (children: string): object => ({ children, style: { fontSize: 12 } });
  return (
    <>
      {across && <AcrossSettings {...props} />}
      <Disclosure title="Layout and repeated rows">
        <ChoiceSetting
          label="Headings"
          of={name}
          value={layout}
          options={LAYOUTS}
          onChange={(id) => onReplace({ leftOut: false, layout: id as ListSpec["layout"] })}
        />
        {!across && <AcrossSettings {...props} />}
        {isOfLanes ? (
          <Checkbox
            label={small("Each lane runs both ways")}
            checked={bothWays}
            onChange={() => onChange({ bothWays: !bothWays })}
          />
        ) : (
          <Checkbox
            label={small("Add up rows with the same keys")}
            checked={addsUp}
            onChange={() => onChange({ addsUp: !addsUp })}
          />
        )}
      </Disclosure>
    </>
  );
}
