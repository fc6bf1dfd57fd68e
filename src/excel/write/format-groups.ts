/**
 * Turns thousands of styled boxes into a few groups, each of which sets one property to one value in many boxes, so
 * that a group takes one call to Excel. Boxes that overlap and disagree go into different layers, which keeps their order.
 */
import type { Style, StyledBox } from "../../report/sheet/sheet";
import { type Box, cellCount, intersect } from "../../cells/sheet/area";
import { around } from "../ranges";

export interface FormatGroup {
  /** The style has exactly one property. */
  readonly style: Style;
  readonly boxes: Box[];
}

interface PlacedFormat {
  readonly box: Box;
  readonly key: string;
  readonly layer: number;
}

const LINES: readonly string[] = ["lineAbove", "lineBelow", "gridLines"];
const BAND_ROWS = 4;

/** Returns the groups in the order to apply them. Where two boxes disagree about a cell, the later one is in a later group. */
export function groupFormats(styles: readonly StyledBox[]): FormatGroup[] {
  const layers: Map<string, FormatGroup>[] = [];
  const placed = new Map<string, PlacedFormat[][]>();
  for (const { box, style } of styles) {
    for (const [property, value] of Object.entries(style)) {
      if (value === undefined) continue;
      const key = `${property} ${value}`;
      const isLine = LINES.includes(property);
      // Neighbouring cells share the line between them.
      const reach = isLine ? { ...box, rows: box.rows + 1, columns: box.columns + 1 } : box;
      const layer = assignLayer(bands(placed, isLine ? "line" : property, reach), reach, key);
      const found = (layers[layer] ??= new Map()).get(key);
      if (!found) layers[layer].set(key, { style: { [property]: value }, boxes: [box] });
      else if (isLine) found.boxes.push(box);
      else pushJoined(found.boxes, box);
    }
  }
  return layers.flatMap((layer) => [...layer.values()]);
}

/** Appends a box, and merges it with the last one for as long as the two make a rectangle. */
function pushJoined(boxes: Box[], box: Box): void {
  const last = boxes.at(-1);
  const joins = last && !intersect(last, box) && cellCount(around(last, box)) === cellCount(last) + cellCount(box);
  if (!joins) return void boxes.push(box);
  boxes.pop();
  pushJoined(boxes, around(last, box));
}

/** Returns the formats of one kind in the bands of rows that a box meets, so that it is not compared with all the others. */
function bands(placed: Map<string, PlacedFormat[][]>, kind: string, { row, rows }: Box): PlacedFormat[][] {
  const all = placed.get(kind) ?? [];
  placed.set(kind, all);
  const found: PlacedFormat[][] = [];
  for (let band = Math.floor(row / BAND_ROWS); band * BAND_ROWS < row + rows; band++) found.push((all[band] ??= []));
  return found;
}

/** Puts a format in the lowest layer where it still overrides every earlier one that it overlaps, and returns that layer. */
function assignLayer(nearby: readonly PlacedFormat[][], box: Box, key: string): number {
  let layer = 0;
  for (const band of nearby) {
    for (const other of band) {
      const needed = other.layer + (other.key === key ? 0 : 1);
      if (needed > layer && intersect(other.box, box)) layer = needed;
    }
  }
  for (const band of nearby) band.push({ box, key, layer });
  return layer;
}
