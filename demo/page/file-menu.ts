/** The header's Open and Save buttons. Saving always downloads a new file, so the user's own is never changed. */
import { joined } from "../../src/core/phrases";
import type { Document } from "../files/document";
import { joinDocuments } from "../files/join";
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

/** The files that the page's address names, as one document, or null for the example. */
export async function openedDocument(): Promise<Document | null> {
  const ids = new URLSearchParams(location.search).getAll("file");
  const responses = await Promise.all(ids.map((id) => fetch(`/opened/${encodeURIComponent(id)}.json`)));
  if (ids.length === 0 || !responses.every(({ ok }) => ok)) return null;
  return joinDocuments(await Promise.all(responses.map((response) => response.json())));
}

/** A new page gives the files a fresh grid, host and pane, as opening a workbook does in Excel. */
async function open(files: readonly File[], changes: Changes): Promise<void> {
  const query = new URLSearchParams();
  for (const file of files) {
    tell(`Opening ${file.name}…`);
    const response = await ask(`open?name=${encodeURIComponent(file.name)}`, file).catch((cause: Error) => {
      throw files.length > 1 && !cause.message.includes(file.name)
        ? new Error(`${file.name}: ${cause.message}`, { cause })
        : cause;
    });
    query.append("file", await response.text());
  }
  const what = files.length > 1 ? `these ${files.length} files` : files[0].name;
  if (changes.count > 0 && !confirm(`Open ${what}? What you have not saved here will be closed.`)) return tell();
  changes.count = 0;
  location.search = String(query);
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
    const files = [...(chooser.files ?? [])];
    if (files.length > 0) void open(files, changes).catch(report);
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
