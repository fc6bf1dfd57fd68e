/** Worksheet and its collection. */
import { type HostObject, Refusal, Violation } from "../protocol";
import { EVENT, findSheet, sheetOf, type State } from "../state";
import { charts } from "./chart";
import { STANDARD_WIDTH } from "./format";
import { names } from "./names";
import { freezePanes, pageBreaks, pageLayout } from "./page";
import { shapes } from "./pictures";
import { range, rangeAreasAt, rangeArgument } from "./range";
import { flag, method, setter, shape, text, whole } from "./shapes";

const leftOut = shape<undefined>("nothing", (value) => value == null);

export function worksheets(state: State): HostObject {
  const { book } = state;
  return {
    type: "WorksheetCollection",
    items: () => book.sheets().map(({ id }) => worksheet(state, id)),
    methods: {
      GetItem: method([text], (key) => worksheet(state, key)),
      GetItemOrNullObject: method([text], (key) => (findSheet(book, key) ? worksheet(state, key) : null)),
      GetActiveWorksheet: method([], () => {
        if (state.conditions.chartSheetActive) throw new Refusal("ItemNotFound");
        return worksheet(state, book.selection().sheetId);
      }),
      Add: method([text], (name) => {
        checkStructure(state);
        if (state.conditions.sheetsGrouped) throw new Refusal("GeneralException");
        if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name) || name.toLowerCase() === "history") {
          throw new Violation(`A sheet cannot be called "${name}".`);
        }
        if (findSheet(book, name)) throw new Refusal("ItemAlreadyExists");
        return worksheet(state, book.addSheet(name).id);
      }),
      _RegisterDataChangedEvent: method([], () => void state.events.add(EVENT.changed)),
      _RegisterDeletedEvent: method([], () => void state.events.add(EVENT.deleted)),
    },
  };
}

function checkStructure(state: State): void {
  if (state.conditions.protected) throw new Refusal("AccessDenied", "The workbook is protected.");
}

export function worksheet(state: State, key: string): HostObject {
  const { book } = state;
  const { id: sheetId, name } = sheetOf(book, key);
  return {
    type: "Worksheet",
    id: sheetId,
    get: {
      Id: () => sheetId,
      Name: () => name,
      Visibility: () => (state.hiddenSheets.has(sheetId) ? "Hidden" : "Visible"),
      StandardWidth: () => STANDARD_WIDTH.characters,
    },
    set: { Gridlines: setter(flag, (shown) => book.showGridlines(sheetId, shown)) },
    children: {
      AutoFilter: () => ({
        type: "AutoFilter",
        methods: {
          Apply: method([rangeArgument, leftOut, leftOut], (place) => {
            if (state.filters.has(sheetId)) throw new Violation("A sheet has one filter. Remove the old one first.");
            state.filters.set(sheetId, place);
          }),
          Remove: method([], () => void state.filters.delete(sheetId)),
        },
      }),
      Charts: () => charts(state, sheetId),
      Names: () => names(state, sheetId),
      Protection: () => ({ type: "WorksheetProtection", get: { Protected: () => state.protectedSheets.has(sheetId) } }),
      Shapes: () => shapes(state, sheetId),
      Comments: () => ({ type: "CommentCollection", methods: { GetCount: method([], () => 0) } }),
      FreezePanes: () => freezePanes(state, sheetId),
      HorizontalPageBreaks: () => pageBreaks(state, sheetId),
      PageLayout: () => pageLayout(state, sheetId),
    },
    methods: {
      GetRangeByIndexes: method([whole, whole, whole, whole], (row, column, rows, columns) =>
        range(state, { sheetId, row, column, rows, columns }),
      ),
      GetRanges: method([text], (address) => rangeAreasAt(state, sheetId, address)),
      GetUsedRangeOrNullObject: method([flag], (valuesOnly) => {
        if (!valuesOnly) throw new Violation("The host knows only the range that holds values.");
        const used = book.usedBox(sheetId);
        return used && range(state, { ...used, sheetId });
      }),
      Activate: method([], () => {
        if (state.conditions.otherWorkbookInFront) throw new Refusal("InactiveWorkbook");
        if (state.hiddenSheets.has(sheetId)) throw new Refusal("InvalidOperation", "The sheet is hidden.");
        book.activate(sheetId);
      }),
      // A Book always calculates.
      Calculate: method([flag], () => undefined),
      Delete: method([], () => {
        checkStructure(state);
        if (book.sheets().length === 1) throw new Refusal("InvalidOperation", "A workbook keeps one sheet.");
        book.deleteSheet(sheetId);
        state.sheetDeleted(sheetId);
      }),
    },
  };
}
