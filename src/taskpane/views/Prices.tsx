import type { ReactElement } from "react";
import { useStore } from "../hooks/useStore";
import { FindingsPage } from "./FindingsPage";
import type { ViewProps } from "./view";

export default function Prices(props: ViewProps): ReactElement {
  const { engine } = useStore();
  return (
    <FindingsPage
      {...props}
      title="Sensitivity"
      introduction="What more supply, room or demand would do to the optimal plan's total, and which unused routes nearly pay."
      action="Work out the prices"
      task={(request, control) => engine.run("prices", request, control)}
    />
  );
}
