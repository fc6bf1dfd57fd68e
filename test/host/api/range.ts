/** Range and RangeAreas. */
import { intersect, parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../../../src/cells/sheet/area";
import type { Place } from "../book";
import { type HostObject, Refusal, Violation } from "../protocol";
import { addressOf, isUnbounded, type State } from "../state";
import { cellOf, checkUnlocked, readCells, shownValue, valueType, writeCells } from "./cells";
import { cellProperties, conditionalFormats, rangeFormat } from "./format";
import { flag, method, numberFormat, oneOf, type Shape, shape } from "./shapes";
import { worksheet } from "./worksheet";

const ADDRESS_LENGTH = 8192;
const MOST_MERGES = 512;

interface RangeObject extends HostObject {
  readonly place: Place;
}

/** An argument that is a Range, as its place. */
export const rangeArgument: Shape<Place> = (value) =>
  shape<RangeObject>("a Range", (object) => (object as HostObject | null)?.type === "Range")(value).place;

export function range(state: State, place: Place): RangeObject {
  const { book } = state;
  const { row, column, rows, columns } = place;
  if (rows < 1 || columns < 1 || row + rows > SHEET_ROWS || column + columns > SHEET_COLUMNS) {
    throw new Violation(`${rows} x ${columns} cells at row ${row}, column ${column} are not on the sheet.`);
  }
  const hidden = (axis: "row" | "column", lines: number): boolean | null => {
    const count = book.hiddenLines(place, axis);
    return count === 0 ? false : count === lines ? true : null;
  };
  return {
    type: "Range",
    place,
    get: {
      Address: () => addressOf(book, place),
      Values: () => readCells(state, place, (value) => shownValue(state, value)),
      Formulas() {
        const formulas = book.formulas(place);
        const values = readCells(state, place, (value) => shownValue(state, value));
        return values?.map((line, down) => line.map((value, across) => formulas[down][across] ?? value));
      },
      HasSpill() {
        const parts = book.spills(place.sheetId).flatMap((spill) => intersect(place, spill) ?? []);
        const cells = parts.reduce((sum, part) => sum + part.rows * part.columns, 0);
        return cells === 0 ? false : cells === rows * columns ? true : null;
      },
      ValueTypes: () => readCells(state, place, valueType),
      NumberFormat: () =>
        Array.from({ length: rows }, (_, down) =>
          Array.from({ length: columns }, (_, across) => book.numberFormat(cellOf(place, down, across))),
        ),
      RowHidden: () => hidden("row", rows),
      ColumnHidden: () => hidden("column", columns),
    },
    set: {
      Values: (input) => writeCells(state, place, input),
      Formulas: (input) => writeCells(state, place, input),
      NumberFormat: (input) => setNumberFormat(state, place, input),
    },
    children: {
      Worksheet: () => worksheet(state, place.sheetId),
      Format: () => rangeFormat(state, [place]),
      ConditionalFormats: () => conditionalFormats(state, place),
    },
    methods: {
      GetEntireRow: method([], () => range(state, { ...place, column: 0, columns: SHEET_COLUMNS })),
      GetSpillingToRangeOrNullObject: method([], () => {
        if (rows * columns > 1) throw new Violation("Only one cell can be asked where it spills.");
        const spill = book.spills(place.sheetId).find((box) => box.row === row && box.column === column);
        return spill ? range(state, { ...place, rows: spill.rows, columns: spill.columns }) : null;
      }),
      Select: method([], () => {
        if (book.selection().sheetId !== place.sheetId) throw new Violation("Activate a sheet before selecting on it.");
        book.select(place);
      }),
      Merge: method([flag], (across) => {
        checkUnlocked(state, place);
        if (across) throw new Violation("The host does not merge row by row.");
        book.merge(place);
      }),
      GetMergedAreasOrNullObject: method([], () => {
        // A merge that starts outside the range is left out (OfficeDev/office-js, issue 3611).
        const merges = book.merges(place.sheetId).filter((box) => intersect({ ...box, rows: 1, columns: 1 }, place));
        if (merges.length > MOST_MERGES) throw new Refusal("GeneralException", "There are too many merged areas.");
        return merges.length > 0
          ? rangeAreas(
              state,
              merges.map((box) => ({ ...box, sheetId: place.sheetId })),
            )
          : null;
      }),
      Unmerge: method([], () => {
        checkUnlocked(state, place);
        book.clear(place, "merges");
      }),
      Clear: method([oneOf("Contents", "Formats")], (what) => {
        checkUnlocked(state, place);
        if (what === "Formats") book.clear(place, "formats");
        else
          book.write(
            place,
            Array.from({ length: rows }, () => new Array<null>(columns).fill(null)),
          );
      }),
      GetCellProperties: method([(options) => options], () => cellProperties(state, place)),
      Insert: method([oneOf("Down")], () => {
        checkUnlocked(state, place);
        if (columns !== SHEET_COLUMNS) throw new Violation("The host inserts only whole rows.");
        book.insertRows(place.sheetId, row, rows);
        return range(state, place);
      }),
    },
  };
}

/** One format in a 1 x 1 array goes to every cell. */
function setNumberFormat(state: State, place: Place, input: unknown): void {
  checkUnlocked(state, place);
  if (isUnbounded(place)) throw new Violation("Whole rows and columns cannot take a number format.");
  const single = (list: unknown): unknown =>
    shape<unknown[]>("one format", (l) => Array.isArray(l) && l.length === 1)(list)[0];
  state.book.format(place, { numberFormat: numberFormat(single(single(input))) });
}

/** Desktop Excel takes only the user's own list separator here (OfficeDev/office-js, issues 1167 and 1985). */
export function rangeAreasAt(state: State, sheetId: string, address: string): HostObject {
  if (address.length > ADDRESS_LENGTH) throw new Violation(`Excel cuts an address at ${ADDRESS_LENGTH} characters.`);
  const places = address.split(state.locale.list).map((part) => {
    const box = parseBox(part);
    if (!box) throw new Refusal("InvalidArgument", `${part} is not an address.`);
    return { sheetId, ...box };
  });
  return rangeAreas(state, places);
}

interface AreasObject extends HostObject {
  readonly places: readonly Place[];
}

export const areasArgument: Shape<readonly Place[]> = (value) =>
  shape<AreasObject>("a RangeAreas", (object) => (object as HostObject | null)?.type === "RangeAreas")(value).places;

export function rangeAreas(state: State, places: readonly Place[]): AreasObject {
  return {
    type: "RangeAreas",
    places,
    get: {
      Address: () => places.map((place) => addressOf(state.book, place)).join(","),
      AreaCount: () => places.length,
    },
    children: { Format: () => rangeFormat(state, places) },
  };
}
