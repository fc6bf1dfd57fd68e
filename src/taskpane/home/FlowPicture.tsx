import { Radio, RadioGroup, Select } from "@fluentui/react-components";
import { lazy, Suspense, useState, type ReactElement } from "react";
import type { Keys } from "../../core/chain/chain";
import type { Flows } from "../../report/flows";
import type { PlanMap } from "../../report/map/plan-map";
import { useShared } from "../parts/styles";
import FlowChart from "./FlowChart";

const MapChart = lazy(() => import(/* webpackChunkName: "map" */ "./map/MapChart"));

const KEYS = [
  { key: "product", label: "Product", all: "All products" },
  { key: "period", label: "Period", all: "All periods" },
] as const;

/** The plan's flows, on a map if there is one, with a filter for the product and the period where there are several. */
export default function FlowPicture({ slices = [], map, ...whole }: Flows & { readonly map?: PlanMap }): ReactElement {
  const shared = useShared();
  const [chosen, setChosen] = useState<Keys>({});
  const [onMap, setOnMap] = useState(true);
  const shown = slices.find(({ product, period }) => product === chosen.product && period === chosen.period) ?? whole;
  const filters = KEYS.flatMap(({ key, label, all }) => {
    const names = [
      ...new Set(
        (slices.length > 0 || !onMap ? slices : (map?.shipments ?? [])).flatMap((slice: Keys) => slice[key] ?? []),
      ),
    ];
    if (names.length < 2) return [];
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
      {map && (
        <RadioGroup
          layout="horizontal"
          aria-label="Picture"
          style={{ margin: "-6px -8px" }}
          value={onMap ? "map" : "flows"}
          onChange={(_, { value }) => setOnMap(value === "map")}
        >
          <Radio value="map" label="Map" />
          <Radio value="flows" label="Flows" />
        </RadioGroup>
      )}
      {filters.length > 0 && <div className={shared.row}>{filters}</div>}
      {map && onMap ? (
        <Suspense>
          <MapChart map={map} keys={chosen} />
        </Suspense>
      ) : shown.flows.length > 0 ? (
        <FlowChart key={JSON.stringify(chosen)} {...shown} />
      ) : (
        <p className={shared.muted}>{shown.note ?? "Nothing of this is shipped."}</p>
      )}
    </>
  );
}
