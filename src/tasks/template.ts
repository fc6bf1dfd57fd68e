import type { ExampleSheet } from "../report/examples/example-sheet";
import { templateSheet, type TemplateSize } from "../report/examples/template";
import { chainTemplateSheets } from "../report/examples/chain-template";
import type { Sheet } from "../report/sheet/sheet";
import type { Context } from "./context";

export async function template(_: Context, size: TemplateSize): Promise<ExampleSheet> {
  return templateSheet(size);
}

export async function chainTemplate(): Promise<Sheet[]> {
  return chainTemplateSheets();
}
