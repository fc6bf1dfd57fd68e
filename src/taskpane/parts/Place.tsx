import { Link, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { failureOf } from "../../tasks/failure";

interface Props {
  readonly go: () => Promise<void>;
  readonly children: ReactNode;
  /** Plain text that comes before the link's own, and can be clicked as well. */
  readonly before?: string;
}

/** A link that takes the user somewhere in the workbook, and says so if it cannot. */
export function Place({ go, before, children }: Props): ReactElement {
  const [trouble, setTrouble] = useState<string | null>(null);
  function follow(): void {
    setTrouble(null);
    go().catch((error) => setTrouble(failureOf(error).message));
  }
  return (
    <>
      <Link
        as="button"
        onClick={follow}
        style={{ fontSize: "inherit", fontWeight: "inherit", overflowWrap: "anywhere" }}
      >
        {before && <span style={{ color: tokens.colorNeutralForeground1 }}>{before} </span>}
        <u>{children}</u>
      </Link>
      {trouble && <span role="alert"> {trouble}</span>}
    </>
  );
}
