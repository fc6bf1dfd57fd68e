/** Several files as one workbook. */
import { joined } from "../../src/core/phrases";
import { freeSheetName } from "../../src/report/sheet/sheet";
import type { Document } from "./document";

const keyOf = ({ name, scope = "" }: { name: string; scope?: string }): string => `${scope}!${name}`.toLowerCase();

/**
 * The sheets keep their order, and one whose name is taken gets a number. Where the name of a sheet, a range or a table
 * is taken, the file's formulas would point at another file's cells, so it brings only its values.
 */
export function joinDocuments(documents: readonly Document[]): Document {
  if (documents.length === 1) return documents[0];
  const taken: string[] = [];
  const defined = new Set<string>();
  const parts = documents.map((document): Document => {
    const names = document.sheets.map(({ name }) => taken[taken.push(freeSheetName(name, taken)) - 1]);
    const notices = document.notices.map((notice) => `${document.name}: ${notice}`);
    const renamed = names.filter((name, at) => name !== document.sheets[at].name);
    const clashes = [...document.names, ...document.tables].some((own) => defined.has(keyOf(own)));
    for (const own of [...document.names, ...document.tables]) defined.add(keyOf(own));
    if (renamed.length === 0 && !clashes) return { ...document, notices };
    const sheets = document.sheets.map((sheet, at) => ({
      ...sheet,
      name: names[at],
      cells: sheet.cells.map(({ row, column, value, style }) => ({ row, column, value, style })),
    }));
    const notice =
      `${document.name} uses a name that an earlier file has, so only its values were opened` +
      (renamed.length > 0 ? `, on ${joined(names, "and")}.` : ".");
    return { ...document, sheets, names: [], tables: [], notices: [...notices, notice] };
  });
  return {
    name: `${documents[0].name} and ${documents.length - 1} more`,
    sheets: parts.flatMap(({ sheets }) => sheets),
    names: parts.flatMap(({ names }) => names),
    tables: parts.flatMap(({ tables }) => tables),
    dropped: [...new Set(parts.flatMap(({ dropped }) => dropped))],
    notices: parts.flatMap(({ notices }) => notices),
  };
}
