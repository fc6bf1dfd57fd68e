/** The header's Open and Save buttons. Saving always downloads a new file, so the user's own is never changed. */
import { joined } from "../../src/core/phrases";
import type { Document } from "../files/document";
import { captureDocument, type Workspace } from "./capture";

/** How many edits have not been saved. */
interface Changes {
  count: number;
}

export const element = <T extends Element>(selector: string) => document.querySelector(selector) as T;

function tell(...sentences: string[]): void {
  element("#file-note span").textContent = sentences.join(" ");
}

async function ask(action: string, body: BodyInit): Promise<Response> {
  const response = await fetch(`/${action}`, { method: "POST", body }).catch(() => {
    throw new Error("The preview's server has stopped. Run npm run demo again.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** The document that the page's address names, or null for the example. */
export async function openedDocument(): Promise<Document | null> {
  const id = new URLSearchParams(location.search).get("file");
  const response = id && (await fetch(`/opened/${encodeURIComponent(id)}.json`));
  return response && response.ok ? response.json() : null;
}

/** A new page gives the file a fresh grid, host and pane, as opening a workbook does in Excel. */
async function open(file: File, changes: Changes): Promise<void> {
  tell(`Opening ${file.name}…`);
  const id = await (await ask(`open?name=${encodeURIComponent(file.name)}`, file)).text();
  if (changes.count > 0 && !confirm(`Open ${file.name}? What you have not saved here will be closed.`)) return tell();
  changes.count = 0;
  location.search = `file=${id}`;
}

async function save(workspace: Workspace, type: "xlsx" | "csv"): Promise<void> {
  const { workbook } = workspace;
  const copy = captureDocument(workspace, type === "csv" ? [workbook.getActiveSheet()] : workbook.getSheets());
  const link = document.createElement("a");
  link.download = `${copy.name} - ${type === "csv" ? copy.sheets[0].name : "LD-VAM"}.${type}`;
  link.href = URL.createObjectURL(await (await ask(type, JSON.stringify(copy))).blob());
  link.click();
  const lost =
    type === "csv"
      ? "It has the values of this sheet alone, with no formulas or formats. Text that looks like a formula has an apostrophe in front."
      : `Not kept: ${joined(copy.dropped, "and")}.`;
  tell(`Saved a new file, ${link.download}.`, lost);
}

export function connectFileMenu(workspace: Workspace, changes: Changes): void {
  const report = (error: Error) => tell(error.message);
  const chooser = element<HTMLInputElement>("#file");
  element("#open").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const [file] = chooser.files ?? [];
    if (file) void open(file, changes).catch(report);
    chooser.value = "";
  });
  element("#save-xlsx").addEventListener("click", () =>
    save(workspace, "xlsx").then(() => (changes.count = 0), report),
  );
  // The workbook lives in the page alone, so the browser is made to ask before it reloads or closes.
  addEventListener("beforeunload", (event) => {
    if (changes.count > 0 || workspace.workbook.isCellEditing()) event.preventDefault();
  });
  element("#save-csv").addEventListener("click", () => save(workspace, "csv").catch(report));
  element("#file-note button").addEventListener("click", () => tell());
  const { notices, dropped } = workspace.opened;
  tell(...notices, ...(dropped.length > 0 ? [`The preview leaves out this file's ${joined(dropped, "and")}.`] : []));
}
