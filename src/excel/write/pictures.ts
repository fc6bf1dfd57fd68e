/** Pictures on a sheet. ExcelApi 1.9 takes only a PNG or a JPEG, so the page paints each SVG on a canvas. */
import { type PlacedPicture, PNG_SCALE } from "../../report/sheet/picture";
import type { Sheet } from "../../report/sheet/sheet";

/** Each picture's PNG in base64. They are made before a request is begun, which can then be built without a wait. */
const painted = new WeakMap<PlacedPicture, string>();

export const pictureName = (index: number): string => `LD-VAM picture ${index + 1}`;

async function paint(picture: PlacedPicture): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(picture.svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = PNG_SCALE * picture.width;
  canvas.height = PNG_SCALE * picture.height;
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  painted.set(picture, canvas.toDataURL("image/png").split(",")[1]);
}

export async function paintPictures(sheets: readonly Sheet[]): Promise<void> {
  const all = sheets.flatMap(({ pictures = [] }) => pictures);
  await Promise.all(all.filter((picture) => !painted.has(picture)).map(paint));
}

export const pictureBytes = (picture: PlacedPicture): number => painted.get(picture)!.length;

export function addPicture(worksheet: Excel.Worksheet, picture: PlacedPicture, index: number): void {
  const shape = worksheet.shapes.addImage(painted.get(picture)!);
  shape.name = pictureName(index);
  shape.altTextDescription = picture.description;
  shape.left = 0;
  shape.top = picture.points.top;
  shape.width = picture.points.width;
  shape.height = picture.points.height;
}
