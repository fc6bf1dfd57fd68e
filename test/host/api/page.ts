/** Frozen panes and the page layout. */
import { parseBox } from "../../../src/cells/sheet/area";
import { type HostObject, Refusal, Violation } from "../protocol";
import type { State } from "../state";
import { areasArgument, rangeArgument } from "./range";
import { between, method, oneOf, setter, shape, text, whole } from "./shapes";

export function freezePanes({ book }: State, sheetId: string): HostObject {
  return {
    type: "WorksheetFreezePanes",
    methods: {
      FreezeAt: method([rangeArgument], ({ row, column, rows, columns }) => {
        if (row > 0 || column > 0) throw new Violation("Freezing from further in than A1 hides the cells before it.");
        book.freeze(sheetId, rows, columns);
      }),
      FreezeRows: method([whole], (rows) => book.freeze(sheetId, rows, 0)),
      FreezeColumns: method([whole], (columns) => book.freeze(sheetId, 0, columns)),
      Unfreeze: method([], () => book.freeze(sheetId, 0, 0)),
    },
  };
}

export function pageLayout({ book, conditions }: State, sheetId: string): HostObject {
  if (conditions.pageSetupFails) throw new Refusal("GeneralException");
  const lines = (pattern: RegExp) => shape<string>("whole lines", (address) => pattern.test(String(address)));
  const scaleOf = (zoom: unknown): number => between(10, 400)((zoom as { scale?: number }).scale);
  const marginsOf = shape<Record<string, number>>("margins", (given) =>
    Object.entries(given as object).every(
      ([side, size]) => /^(left|right|top|bottom|header|footer)$/.test(side) && size >= 0,
    ),
  );
  const CenterFooter = setter(text, (footer) => book.setPage(sheetId, { footer }));
  const footer: HostObject = { type: "HeaderFooter", set: { CenterFooter } };
  return {
    type: "PageLayout",
    set: {
      Orientation: setter(oneOf("Portrait", "Landscape"), (orientation) => book.setPage(sheetId, { orientation })),
      Zoom: setter(scaleOf, (scale) => book.setPage(sheetId, { scale })),
    },
    children: { HeadersFooters: () => ({ type: "HeaderFooterGroup", children: { DefaultForAllPages: () => footer } }) },
    methods: {
      SetPrintMargins: method([oneOf("Points"), marginsOf], (_, margins) => book.setPage(sheetId, { margins })),
      SetPrintArea: method([areasArgument], (areas) => book.setPage(sheetId, { areas })),
      SetPrintTitleRows: method([lines(/^\$\d+:\$\d+$/)], (titleRows) => book.setPage(sheetId, { titleRows })),
      SetPrintTitleColumns: method([lines(/^\$[A-Z]+:\$[A-Z]+$/)], (titleColumns) =>
        book.setPage(sheetId, { titleColumns }),
      ),
    },
  };
}

/** Excel's limit for one sheet. */
const MOST_BREAKS = 1026;

export function pageBreaks({ book }: State, sheetId: string): HostObject {
  return {
    type: "PageBreakCollection",
    methods: {
      Add: method([text], (address): HostObject => {
        const { breaks = [] } = book.pageOf(sheetId);
        const row = parseBox(address)?.row;
        if (!row || breaks.length === MOST_BREAKS) throw new Refusal("InvalidArgument");
        book.setPage(sheetId, { breaks: [...breaks, row] });
        return { type: "PageBreak" };
      }),
      RemovePageBreaks: method([], () => book.setPage(sheetId, { breaks: [] })),
    },
  };
}
