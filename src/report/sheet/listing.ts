/** Lists that are cut short to keep a sheet writable. */
import type { SheetBuilder } from "./builder";
import { STYLES } from "./theme";
import { numberText } from "../words";

/** Says so if a list of `count` rows shows only `shown` of them. */
export function noteCut(layout: SheetBuilder, count: number, shown: number): void {
  if (count <= shown) return;
  layout.paragraph(`Only the first ${numberText(shown)} of ${numberText(count)} are listed.`, STYLES.warning);
}
