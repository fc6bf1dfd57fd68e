import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { useShared } from "./styles";

const useStyles = makeStyles({
  notice: {
    gap: "6px",
    padding: "8px 10px",
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    scrollMargin: "12px",
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    border: `1px solid ${tokens.colorStatusDangerBorder1}`,
  },
  warning: {
    backgroundColor: tokens.colorPaletteYellowBackground1,
    border: `1px solid ${tokens.colorPaletteYellowBorder1}`,
  },
});

interface Props {
  readonly kind: "error" | "warning";
  /** Given for a notice that waits for a click. It is scrolled into view at first, and whenever this value changes. */
  readonly urgent?: unknown;
  readonly children: ReactNode;
}

export function Notice({ kind, urgent, children }: Props): ReactElement {
  const styles = useStyles();
  const shared = useShared();
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (urgent) place.current?.scrollIntoView({ block: "nearest" });
  }, [urgent]);
  return (
    <div
      ref={place}
      role={kind === "error" ? "alert" : "note"}
      className={mergeClasses(shared.stack, styles.notice, styles[kind])}
    >
      {children}
    </div>
  );
}
