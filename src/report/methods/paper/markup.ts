/** A paper's table as LaTeX or Markdown. Every name is escaped, so that it prints as it was typed. */
import { cellText, isStarred, type PaperCell, type PaperTable } from "./table";

export const MARKUPS = { latex, markdown };
export type Markup = keyof typeof MARKUPS;

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");

const LATEX_COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "`": "\\textasciigrave{}",
  "|": "\\textbar{}",
  "<": "$<$",
  ">": "$>$",
  "×": "$\\times$",
  "−": "$-$",
  // After the end of a row, LaTeX would take either of these for an option of that.
  "[": "{[}",
  "*": "{*}",
};

function latexText(text: string): string {
  return oneLine(text)
    .replace(/[\\~^`|<>×−[*{}$&#_%]/g, (character) => LATEX_COMMANDS[character] ?? `\\${character}`)
    .replace(/-(?=-)/g, "-{}");
}

/** A table with more columns than this is shrunk to the width of the text. */
const COLUMNS_ON_A_PAGE = 7;

function latex({ title, note, columns, rows, footer }: PaperTable): string {
  function line(cells: readonly PaperCell[]): string {
    const texts = cells.map((cell, at) => {
      const text = cellText(cell, columns[at]);
      return (
        latexText(typeof cell === "string" ? text : text.replace(/^-/, "−")) + (isStarred(cell) ? "\\rlap{$^*$}" : "")
      );
    });
    return `${texts.join(" & ")} \\\\`;
  }
  const isWide = columns.length > COLUMNS_ON_A_PAGE;
  return [
    "\\begin{table}[htbp]",
    "\\centering",
    `\\caption{${latexText(`${title}. ${note}`)}}`,
    ...(isWide ? ["\\resizebox{\\linewidth}{!}{% This needs \\usepackage{graphicx}."] : []),
    `\\begin{tabular}{${columns.map(({ unit }) => (unit ? "r" : "l")).join("")}}`,
    "\\hline",
    line(columns.map((column) => column.title)),
    "\\hline",
    ...rows.map(line),
    ...(footer ? ["\\hline", line(footer)] : []),
    "\\hline",
    `\\end{tabular}${isWide ? "}" : ""}`,
    "\\end{table}",
  ].join("\n");
}

const markdownText = (text: string): string => oneLine(text).replace(/[\\`*_[\]<>|~&$@]|:(?=\/\/)/g, "\\$&");

function markdown({ title, note, columns, rows, footer }: PaperTable): string {
  const line = (cells: readonly PaperCell[]): string =>
    `| ${cells.map((cell, at) => markdownText(cellText(cell, columns[at]) + (isStarred(cell) ? "*" : ""))).join(" | ")} |`;
  return [
    `**${markdownText(title)}.** ${markdownText(note)}`,
    "",
    line(columns.map((column) => column.title)),
    `| ${columns.map(({ unit }) => (unit ? "--:" : "---")).join(" | ")} |`,
    ...[...rows, ...(footer ? [footer] : [])].map(line),
  ].join("\n");
}
