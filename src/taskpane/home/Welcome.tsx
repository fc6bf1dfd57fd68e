import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useShared } from "../parts/styles";
import { ChainTemplate } from "./ChainTemplate";
import { Examples } from "./Examples";
import { LayoutPicture } from "./LayoutPicture";
import { Template } from "./Template";

/** What the first page offers to someone who has no table yet. */
export function Welcome(): ReactElement {
  const shared = useShared();
  return (
    <div className={mergeClasses(shared.stack, shared.card)} style={{ gap: 6 }}>
      <p className={shared.muted}>New here? A table holds the cost of one unit on each route, or x for no route.</p>
      <LayoutPicture />
      <Examples />
      <Template />
      <ChainTemplate />
    </div>
  );
}
