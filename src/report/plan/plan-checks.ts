/**
 * Keeps a plan's sheet honest after the user has edited it, with ordinary formulas that need no add-in.
 *
 * Ask for the claims first (`claim`, `lead`, `ifComparable`) and put them in the sheet. Once the cells' addresses are
 * known, say what must not change (`watch`) and what must not be broken (`rule`). `addTo` then writes a section of
 * checks, and completes the formulas that were handed out.
 */
import { cellName } from "../../cells/sheet/area";
import type { Formula } from "../sheet/sheet";
import { box, type SheetBuilder } from "../sheet/builder";
import { STYLES } from "../sheet/theme";

interface Rule {
  /** Labels the count, as in "Closed routes in use". */
  readonly label: string;
  /** An expression that is 0 while the rule holds, and above 0 when it is broken. */
  readonly count: string;
  /** The sentence that the top of the sheet shows while the rule is broken. */
  readonly warning: string;
}

/** Expressions that are true once the sheet is edited, and while its total may be compared with the optimum. */
interface Conditions {
  readonly edited: string;
  readonly comparable: string;
  readonly warnings: string;
}

/** Differences below this share of a figure are put down to rounding. */
export const TOLERANCE = 1e-11;
/** A text in a formula holds at most 255 characters, and a whole formula 8,192. */
const [MOST_LITERAL, MOST_TEXT] = [120, 3000];

/** A number as Excel itself would write it in a formula. */
export function numberLiteral(value: number): string {
  return String(Number(value.toPrecision(15))).toUpperCase();
}

/** An expression that gives this text, whatever the text holds. */
export function textLiteral(text: string): string {
  const pieces = text.replace(/[\p{Cc}\ufffe\uffff]/gu, " ").match(new RegExp(`.{1,${MOST_LITERAL}}`, "gsu")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

export class PlanChecks {
  private readonly rules: Rule[] = [];
  private readonly watched: string[] = [];
  private readonly pending: ((conditions: Conditions) => void)[] = [];
  private unchecked = "";

  /** Shows `text` until the sheet is edited, and `afterEdit` from then on. */
  claim(text: string, afterEdit: string): Formula {
    return this.later(text, ({ edited }) => `IF(${edited},${textLiteral(afterEdit)},${textLiteral(text)})`);
  }

  /** Adds the paragraph that says how good the plan is. After an edit it says so instead, with each broken rule. */
  lead(layout: SheetBuilder, text: string): void {
    const { row } = layout;
    const [shown, rest] = text.length > MOST_TEXT ? ["This is the plan as it was solved.", text] : [text, null];
    const edit = textLiteral("This is no longer the plan that was solved.");
    const lead = this.later(shown, ({ edited, warnings }) => `IF(${edited},${edit}${warnings},${textLiteral(shown)})`);
    layout.paragraph(lead, {}, 2);
    if (rest) layout.paragraph(rest);
    this.pending.push(({ edited }) => layout.highlight(box(row, 0), STYLES.warning, edited));
  }

  /** A comparison with the optimum, which is withheld while the plan breaks a rule and so could look better than it. */
  ifComparable(expression: () => string, value: number): Formula {
    return this.later(value, ({ comparable }) => `IF(${comparable},${expression()},"n/a")`);
  }

  /** The sheet counts as edited once `expression` no longer gives `value`. `scale` is the size of its terms. */
  watch(expression: string, value: number, scale = Math.abs(value)): void {
    if (!Number.isFinite(value + scale)) return;
    const difference = `${expression}${value < 0 ? "+" : "-"}${numberLiteral(Math.abs(value))}`;
    this.watched.push(`(ABS(${difference})>${numberLiteral(Number((TOLERANCE * scale).toPrecision(1)))})`);
  }

  rule(rule: Rule): void {
    this.rules.push(rule);
  }

  /** Says that the sheet cannot check every rule, so that no edited plan is compared with the optimum. */
  cannotCheck(warning: string): void {
    this.unchecked = warning;
  }

  addTo(layout: SheetBuilder): void {
    layout.heading("Checks");
    layout.paragraph("These are all 0 in the plan as it was solved, and follow your edits.", STYLES.note);
    const top = layout.row;
    const cell = (index: number): string => `$B$${top + index + 1}`;
    const counts = this.rules.map((_, index) => cell(index));
    // Adding to 0 turns each TRUE or FALSE into a number. An error in a watched cell can only come from an edit.
    const changed = `IFERROR(IF(${["0", ...this.watched, ...counts].join("+")}>0,1,0),1)`;
    const lines = [...this.rules, { label: "Edited since solving", count: changed }];
    layout.put(
      top,
      0,
      lines.map(({ label }) => [label]),
      STYLES.note,
    );
    const cells = lines.map(({ count }) => [{ formula: `=${count}`, value: 0 }]);
    layout.highlight(layout.place(top, 1, cells, { align: "left" }), STYLES.warning);
    layout.row = top + lines.length;

    const edited = `${cell(this.rules.length)}>0`;
    const broken = this.unchecked || counts.length === 0 ? cellName(top + this.rules.length, 1) : counts.join("+");
    const warnings = this.rules.map(({ warning }, index) => `&IF(${cell(index)}>0,${textLiteral(` ${warning}`)},"")`);
    if (this.unchecked) warnings.push(`&${textLiteral(` ${this.unchecked}`)}`);
    for (const complete of this.pending) complete({ edited, comparable: `${broken}=0`, warnings: warnings.join("") });
  }

  /** A formula that is written by `addTo`, when every address is known. */
  later(value: number | string, expression: (conditions: Conditions) => string): Formula {
    const cell = { formula: "", value };
    this.pending.push((conditions) => (cell.formula = `=${expression(conditions)}`));
    return cell;
  }
}
