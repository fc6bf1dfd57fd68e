import type { ReactElement } from "react";
import { useStore } from "../hooks/useStore";
import { FindingsPage } from "./FindingsPage";
import type { ViewProps } from "./view";

export default function Equivalent(props: ViewProps): ReactElement {
  const { engine } = useStore();
  return (
    <FindingsPage
      {...props}
      title="Equivalent table"
      introduction="The network as a transportation table with buffer stock, on which LD-VAM and its rivals run."
      action="Write the table"
      task={(request, control) => engine.run("equivalent", request, control)}
    />
  );
}
