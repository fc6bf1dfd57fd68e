import type { PerField } from "../../input/fields";
import type { Box } from "../../cells/sheet/area";
import type { Sheet } from "../sheet/sheet";

export interface ExampleSheet {
  readonly sheet: Sheet;
  readonly boxes: PerField<Box>;
}
