import { lazy, Suspense, type ReactElement } from "react";
import { DataTable } from "../../parts/DataTable";
import type { Solved } from "../../store/store";
import { PlanCard } from "../PlanCard";

const PutInCells = lazy(() => import(/* webpackChunkName: "model" */ "./PutInCells"));

export function ModelCard({ result }: { result: Solved<"model"> }): ReactElement {
  return (
    <PlanCard result={result}>
      <Suspense>
        <PutInCells {...result} sheet={result.cellPlan.sheet} />
      </Suspense>
      {result.binding && <DataTable {...result.binding} />}
    </PlanCard>
  );
}
