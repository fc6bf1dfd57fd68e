import type { ExampleSheet } from "../report/examples/table";
import { templateSheet, type TemplateSize } from "../report/examples/template";
import type { Context } from "./context";

export async function template(_: Context, size: TemplateSize): Promise<ExampleSheet> {
  return templateSheet(size);
}
