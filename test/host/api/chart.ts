/** Bar charts of one series, and stacked bars and lines of any number. */
import { parseBox } from "../../../src/cells/sheet/area";
import type { Chart, Place } from "../book";
import { type HostObject, Refusal, Violation } from "../protocol";
import type { State } from "../state";
import { checkUnlocked } from "./cells";
import { rangeArgument } from "./range";
import { between, colour, flag, method, numberFormat, oneOf, setter, shape, type Shape, text, whole } from "./shapes";

const oneColumn: Shape<Place> = (value) => {
  const place = rangeArgument(value);
  if (place.columns !== 1) throw new Violation("A series takes one column.");
  return place;
};

const KINDS: Record<string, Chart["kind"]> = { BarStacked: "stacked", LineMarkers: "line" };

const atTheEnd = shape<undefined>("no index", (index) => index == null);

export function charts(state: State, sheetId: string): HostObject {
  const drawn = () => state.drawn.filter(({ kind, place }) => kind === "chart" && place.sheetId === sheetId);
  const count = (): number => drawn().length;
  return {
    type: "ChartCollection",
    methods: {
      Add: method([oneOf("BarClustered", "BarStacked", "LineMarkers"), oneColumn, oneOf("Columns")], (type, values) =>
        addChart(state, sheetId, values, KINDS[type]),
      ),
      GetCount: method([], count),
      GetItemAt: method([whole], (index) => {
        const item = drawn()[index];
        if (!item) throw new Refusal("InvalidArgument");
        const remove = (): void => {
          state.drawn.splice(state.drawn.indexOf(item), 1);
          state.book.removeChart(sheetId, index);
        };
        return { type: "Chart", methods: { Delete: method([], remove) } };
      }),
    },
  };
}

function addChart(state: State, sheetId: string, values: Place, kind: Chart["kind"]): HostObject {
  const isLine = kind === "line";
  checkUnlocked(state, { ...values, sheetId });
  let chart: Chart = {
    ...(kind && { kind }),
    title: "",
    values,
    firstAtTop: false,
    legend: true,
    dataLabels: false,
  };
  const change = (part: Partial<Chart>): void => void (chart = { ...chart, ...part });
  state.drawn.push({ kind: "chart", place: { ...values, sheetId } });
  state.afterBatch.push(() => state.book.addChart(sheetId, chart));

  const fill: HostObject = {
    type: "ChartFill",
    methods: { SetSolidColor: method([colour], (color) => change({ color })) },
  };
  const line: HostObject = { type: "ChartLineFormat", set: { Color: setter(colour, (color) => change({ color })) } };
  const markerColor = setter(colour, () => {
    if (!isLine) throw new Violation("Bars have no markers.");
  });
  const series: HostObject = {
    type: "ChartSeries",
    children: { Format: () => ({ type: "ChartSeriesFormat", children: { Fill: () => fill, Line: () => line } }) },
    set: {
      Name: setter(text, (name) => change({ name })),
      MarkerBackgroundColor: markerColor,
      MarkerForegroundColor: markerColor,
    },
    methods: {
      SetValues: method([oneColumn], (place) => change({ values: place })),
      SetXAxisValues: method([oneColumn], (categories) => change({ categories })),
    },
  };
  function addSeries(name: string): HostObject {
    if (!kind) throw new Violation("The host draws further series only on a line or on stacked bars.");
    const index = chart.more?.length ?? 0;
    change({ more: [...(chart.more ?? []), { name, values, color: "#ED7D31" }] });
    const mark = (part: object): void =>
      change({ more: chart.more!.map((own, at) => (at === index ? { ...own, ...part } : own)) });
    const Color = setter(colour, (color) => mark({ color }));
    const Line = (): HostObject => ({ type: "ChartLineFormat", set: { Color } });
    const SetSolidColor = method([colour], (color) => mark({ color }));
    const Fill = (): HostObject => ({ type: "ChartFill", methods: { SetSolidColor } });
    return {
      type: "ChartSeries",
      children: { Format: () => ({ type: "ChartSeriesFormat", children: { Line, Fill } }) },
      set: {
        MarkerBackgroundColor: Color,
        MarkerForegroundColor: Color,
        MarkerSize: setter(between(2, 72), (markSize) => mark({ markSize })),
      },
      methods: { SetValues: method([oneColumn], (place) => mark({ values: place })) },
    };
  }
  const NumberFormat = setter(numberFormat, (code) => change({ numberFormat: code }));
  const ReversePlotOrder = setter(flag, (firstAtTop) => change({ firstAtTop }));
  return {
    type: "Chart",
    children: {
      Series: () => ({
        type: "ChartSeriesCollection",
        methods: { GetItemAt: method([between(0, 0)], () => series), Add: method([text, atTheEnd], addSeries) },
      }),
      Title: () => ({ type: "ChartTitle", set: { Text: setter(text, (title) => change({ title })) } }),
      Legend: () => ({
        type: "ChartLegend",
        set: { Visible: setter(flag, (legend) => change({ legend })), Position: setter(oneOf("Bottom"), () => {}) },
      }),
      DataLabels: () => ({
        type: "ChartDataLabels",
        set: { ShowValue: setter(flag, (dataLabels) => change({ dataLabels })), NumberFormat },
      }),
      Axes: () => ({
        type: "ChartAxes",
        children: {
          CategoryAxis: () => ({ type: "ChartAxis", set: { ReversePlotOrder } }),
          ValueAxis: () => ({ type: "ChartAxis", set: { NumberFormat } }),
        },
      }),
    },
    methods: {
      SetPosition: method([text, text], (from, to) => {
        const box = parseBox(`${from}:${to}`);
        if (!box) throw new Violation(`${from} and ${to} are not two cells.`);
        change({ position: { sheetId, ...box } });
      }),
    },
  };
}
