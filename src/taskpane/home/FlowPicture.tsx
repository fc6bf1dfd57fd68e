import { Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Keys } from "../../core/chain/chain";
import type { Flows } from "../../report/flows";
import { useShared } from "../parts/styles";
import FlowChart from "./FlowChart";

const KEYS = [
  { key: "product", label: "Product", all: "All products" },
  { key: "period", label: "Period", all: "All periods" },
] as const;

/** The plan's flows, with a filter for the product and the period where there are several. */
export default function FlowPicture({ slices = [], ...whole }: Flows): ReactElement {
  const shared = useShared();
  const [chosen, setChosen] = useState<Keys>({});
  const shown = slices.find(({ product, period }) => product === chosen.product && period === chosen.period) ?? whole;
  const filters = KEYS.flatMap(({ key, label, all }) => {
    const names = [...new Set(slices.flatMap((slice) => slice[key] ?? []))];
    if (names.length === 0) return [];
    return (
      <Select
        key={key}
        size="small"
        aria-label={label}
        className={shared.fill}
        value={names.indexOf(chosen[key]!)}
        onChange={(_, { value }) => setChosen({ ...chosen, [key]: names[Number(value)] })}
      >
        {[all, ...names].map((name, at) => (
          <option key={at} value={at - 1}>
            {name}
          </option>
        ))}
      </Select>
    );
  });
  return (
    <>
      {filters.length > 0 && <div className={shared.row}>{filters}</div>}
      {shown.flows.length > 0 ? (
        <FlowChart key={JSON.stringify(chosen)} {...shown} />
      ) : (
        <p className={shared.muted}>{shown.note ?? "Nothing of this is shipped."}</p>
      )}
    </>
  );
}
