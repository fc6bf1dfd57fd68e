/** Paints the add-in's pictures on the sheet's canvas, over the cells. */
import { SheetExtension, type SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import type { Picture } from "../../test/host/book";

const PIXELS_PER_POINT = 4 / 3;

export class PictureLayer extends SheetExtension {
  override uKey = "pictures";
  protected override Z_INDEX = 101;
  private readonly images = new WeakMap<Picture, HTMLImageElement>();

  /** `redraw` is called when a picture has been decoded. */
  constructor(
    private readonly picturesOn: (sheetId: string) => readonly Picture[],
    private readonly redraw: () => void,
  ) {
    super();
  }

  override draw(canvas: CanvasRenderingContext2D, _scale: unknown, skeleton: SpreadsheetSkeleton): void {
    for (const picture of this.picturesOn(skeleton.worksheet.getSheetId())) {
      const image = this.images.get(picture) ?? Object.assign(new Image(), { onload: this.redraw });
      if (!this.images.has(picture)) image.src = `data:image/png;base64,${picture.png}`;
      this.images.set(picture, image);
      const [left, top, width, height] = [picture.left, picture.top, picture.width, picture.height].map(
        (size) => size * PIXELS_PER_POINT,
      );
      if (image.complete) canvas.drawImage(image, left, top, width, height);
    }
  }
}
