import type { Box } from "../../cells/sheet/area";

/** A drawing as the text of an SVG file, with its size in pixels. A writer turns it into a PNG, which every Excel shows. */
export interface Picture {
  readonly svg: string;
  /** What a screen reader says of it. */
  readonly description: string;
  readonly width: number;
  readonly height: number;
}

/** A picture at the left edge of a sheet. */
export interface PlacedPicture extends Picture {
  /** The cells that it covers. */
  readonly position: Box;
  /** Its distance from the top of the sheet, and its size there. ExcelApi 1.9 places a shape by points alone. */
  readonly points: { readonly top: number; readonly width: number; readonly height: number };
}

/** A picture's PNG has this many pixels for each of its own, so that it prints sharply. */
export const PNG_SCALE = 2;
