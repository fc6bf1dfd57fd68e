import { FluentProvider } from "@fluentui/react-components";
import { lazy, Suspense, useEffect, useState, useSyncExternalStore, type ReactElement } from "react";
import { onPaneVisibility } from "../excel/host";
import { store } from "./excel-store";
import { Home } from "./home/Home";
import { ViewOpener } from "./hooks/useOpenView";
import { syncOwnMethods } from "./hooks/useOwnMethods";
import { StoreProvider } from "./hooks/useStore";
import { Boundary } from "./parts/Boundary";
import { Loading } from "./parts/Loading";
import { useOfficeTheme } from "./theme";
import { VIEWS, type ViewName } from "./views";

const Outside = lazy(() => import(/* webpackChunkName: "outside" */ "./views/Outside"));

export function App({ inExcel }: { inExcel: boolean }): ReactElement {
  return (
    <FluentProvider theme={useOfficeTheme()}>
      <Boundary>{inExcel ? <WhenShown /> : <Outside />}</Boundary>
    </FluentProvider>
  );
}

/** The page also runs for the formulas alone, with the pane closed. It then leaves the workbook be. */
function WhenShown(): ReactElement | null {
  const [visible, setVisible] = useState<boolean | null>(null);
  useEffect(() => onPaneVisibility((now) => setVisible((before) => (now ? true : before && false))), []);
  return visible === null ? null : <Pane visible={visible} />;
}

function Pane({ visible }: { visible: boolean }): ReactElement {
  const [open, setOpen] = useState<ViewName | null>(null);
  useEffect(() => store.setView({ visible, following: visible && open === null }), [visible, open]);
  const commands = useSyncExternalStore(store.subscribe, () => store.get().commands);
  useEffect(() => setOpen(null), [commands]);
  // Without its own methods the pane still works, and saving one reads them again.
  useEffect(() => void syncOwnMethods().catch(() => undefined), []);
  const View = open && VIEWS[open];
  const back = (): void => setOpen(null);
  return (
    <StoreProvider value={store}>
      <ViewOpener value={setOpen}>
        <Home hidden={open !== null} onOpen={setOpen} />
        {View && (
          <Suspense fallback={<Loading onBack={back} />}>
            <View onBack={back} />
          </Suspense>
        )}
      </ViewOpener>
    </StoreProvider>
  );
}
