import { createContext, useContext } from "react";
import type { ViewName } from "../views";

export const ViewOpener = createContext<(view: ViewName) => void>(() => undefined);

/** Opens a view in place of the page on show. Back leads from any view to the first page. */
export const useOpenView = (): ((view: ViewName) => void) => useContext(ViewOpener);
