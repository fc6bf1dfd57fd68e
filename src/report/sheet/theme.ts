/** The look that all result sheets share. */
import type { Style } from "./sheet";

export const COLORS = {
  accent: "#0F5C3A",
  text: "#1F1F1F",
  bar: "#2E8B5F",
  muted: "#5F6368",
  faint: "#A6A6A6",
  line: "#D0D7D3",
  band: "#F1F5F2",
  used: "#CDEBD8",
  usedText: "#0A3D26",
  warning: "#FFF4CE",
  warningText: "#5C4400",
} as const;

export const STYLES = {
  title: { bold: true, size: 16, color: COLORS.accent },
  heading: { bold: true, size: 12, color: COLORS.accent },
  note: { color: COLORS.muted },
  warning: { fill: COLORS.warning, color: COLORS.warningText },
  fault: { fill: "#FBD5D5", color: "#9C0006" },
  header: { bold: true, color: "#FFFFFF", fill: COLORS.accent, gridLines: COLORS.bar },
  label: { bold: true, fill: COLORS.band },
  total: { bold: true, fill: COLORS.band, lineAbove: COLORS.accent },
  body: { gridLines: COLORS.line },
  chosen: { bold: true, fill: COLORS.used, color: COLORS.usedText },
} as const satisfies Record<string, Style>;

export const PERCENT = "0.00%";
