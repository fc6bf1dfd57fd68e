import type { ExampleSheet } from "../report/examples/example-sheet";
import { templateSheet, type TemplateSize } from "../report/examples/template";
import type { Context } from "./context";

export async function template(_: Context, size: TemplateSize): Promise<ExampleSheet> {
  return templateSheet(size);
}
