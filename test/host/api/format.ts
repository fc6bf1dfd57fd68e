/** RangeFormat and conditional formats. */
import { intersect } from "../../../src/cells/sheet/area";
import type { Edge, Format, Highlight, Place } from "../book";
import { type HostObject, Violation } from "../protocol";
import type { State } from "../state";
import { cellOf, checkUnlocked } from "./cells";
import { between, colour, flag, method, named, oneOf, setter, text } from "./shapes";

/** A new sheet's columns on Windows with Calibri 11. */
export const STANDARD_WIDTH = { characters: 8.43, points: 48 };
const MAX_COLUMN_POINTS = 1342.5;

const edge = named<Edge>({
  EdgeTop: "top",
  EdgeBottom: "bottom",
  EdgeLeft: "left",
  EdgeRight: "right",
  InsideHorizontal: "insideHorizontal",
  InsideVertical: "insideVertical",
});

export function rangeFormat(state: State, places: readonly Place[]): HostObject {
  const apply = (format: Format): void =>
    places.forEach((place) => {
      checkUnlocked(state, place);
      state.book.format(place, format);
      if (format.fill) state.drawn.push({ kind: "fill", place, color: format.fill });
    });
  const fillOfFirst = (): string =>
    state.drawn
      .filter(({ kind, place }) => kind === "fill" && place.sheetId === places[0].sheetId)
      .filter(({ place }) => intersect(place, cellOf(places[0], 0, 0)))
      .at(-1)?.color ?? "#FFFFFF";
  const border = (which: Edge): HostObject => ({
    type: "RangeBorder",
    set: {
      Style: setter(oneOf("Continuous"), () => apply({ borders: { [which]: "#000000" } })),
      Color: setter(colour, (color) => apply({ borders: { [which]: color } })),
    },
  });
  return {
    type: "RangeFormat",
    // Only the width of a new sheet's column is ever asked for.
    get: { ColumnWidth: () => STANDARD_WIDTH.points },
    set: {
      ColumnWidth: setter(between(0, MAX_COLUMN_POINTS), (columnWidth) => apply({ columnWidth })),
      RowHeight: setter(between(0, 409), (rowHeight) => apply({ rowHeight })),
      WrapText: setter(flag, (wrap) => apply({ wrap })),
      HorizontalAlignment: setter(named({ Left: "left", Center: "center", Right: "right" }), (align) =>
        apply({ align }),
      ),
      VerticalAlignment: setter(named({ Top: "top", Center: "center", Bottom: "bottom" }), (verticalAlign) =>
        apply({ verticalAlign }),
      ),
    },
    methods: { AutofitRows: method([], () => places.forEach((place) => state.book.clear(place, "heights"))) },
    children: {
      Font: () => ({
        type: "RangeFont",
        get: { Strikethrough: () => state.book.isStruckOut(places[0]) },
        set: {
          Bold: setter(flag, (bold) => apply({ bold })),
          Italic: setter(flag, (italic) => apply({ italic })),
          Size: setter(between(1, 409), (size) => apply({ size })),
          Color: setter(colour, (color) => apply({ color })),
        },
      }),
      Fill: () => ({
        type: "RangeFill",
        get: { Color: fillOfFirst },
        set: { Color: setter(colour, (fill) => apply({ fill })) },
      }),
      Borders: () => ({ type: "RangeBorderCollection", methods: { GetItem: method([edge], border) } }),
    },
  };
}

/** Excel gives a plain cell white and black, and not nothing. */
export function cellProperties({ book }: State, place: Place): object[][] {
  return Array.from({ length: place.rows }, (_, down) =>
    Array.from({ length: place.columns }, (_, across) => {
      const {
        bold = false,
        italic = false,
        strikethrough = false,
        color = "#000000",
        fill = "#FFFFFF",
      } = book.look(cellOf(place, down, across));
      return { format: { fill: { color: fill }, font: { bold, italic, strikethrough, color } } };
    }),
  );
}

export function conditionalFormats(state: State, place: Place): HostObject {
  const overlapping = (other: Place): boolean => other.sheetId === place.sheetId && intersect(other, place) !== null;
  return {
    type: "ConditionalFormatCollection",
    methods: {
      Add: method([oneOf("Custom")], () => addHighlight(state, place)),
      ClearAll: method([], () => {
        checkUnlocked(state, place);
        const kept = state.drawn.filter((item) => item.kind !== "highlight" || !overlapping(item.place));
        state.drawn.splice(0, Infinity, ...kept);
        state.book.clear(place, "highlights");
      }),
      GetCount: method(
        [],
        () => state.drawn.filter((item) => item.kind === "highlight" && overlapping(item.place)).length,
      ),
    },
  };
}

function addHighlight(state: State, place: Place): HostObject {
  checkUnlocked(state, place);
  let highlight: Highlight = { place, rule: "" };
  const change = (part: Partial<Highlight>): unknown => (highlight = { ...highlight, ...part });
  state.drawn.push({ kind: "highlight", place });
  state.afterBatch.push(() => highlight.rule && state.book.addHighlight(highlight));

  function setRule(rule: string): void {
    if (!/^=[^;]+$/.test(rule)) throw new Violation(`${rule} is not a formula in en-US notation.`);
    change({ rule });
  }
  const format: HostObject = {
    type: "ConditionalRangeFormat",
    children: {
      Fill: () => ({ type: "ConditionalRangeFill", set: { Color: setter(colour, (fill) => change({ fill })) } }),
      Font: () => ({ type: "ConditionalRangeFont", set: { Color: setter(colour, (color) => change({ color })) } }),
    },
  };
  const rule: HostObject = { type: "ConditionalFormatRule", set: { Formula: setter(text, setRule) } };
  const custom: HostObject = { type: "CustomConditionalFormat", children: { Rule: () => rule, Format: () => format } };
  return { type: "ConditionalFormat", children: { Custom: () => custom } };
}
