import { ToggleButton } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useOpenView } from "../../hooks/useOpenView";

const TABS = { study: "Random tables", benchmark: "My tables", myMethod: "My method" } as const;

/** The way between the three pages for research, which share one entry on the first page. */
export function Tabs({ shown }: { shown: keyof typeof TABS }): ReactElement {
  const open = useOpenView();
  return (
    <nav aria-label="Research" style={{ display: "flex", gap: 4 }}>
      {(Object.keys(TABS) as (keyof typeof TABS)[]).map((view) => (
        <ToggleButton
          key={view}
          size="small"
          checked={view === shown}
          style={{ flexGrow: 1, minWidth: 0 }}
          onClick={() => open(view)}
        >
          {TABS[view]}
        </ToggleButton>
      ))}
    </nav>
  );
}
