import { createContext, useContext } from "react";

/** The views that other pages than the first lead to. */
type Opener = (view: "study" | "benchmark" | "myMethod" | "savings") => void;

export const ViewOpener = createContext<Opener>(() => undefined);

/** Opens a view in place of the page on show. Back leads from any view to the first page. */
export const useOpenView = (): Opener => useContext(ViewOpener);
