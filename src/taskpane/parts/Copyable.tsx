import { Button, Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { useShared } from "./styles";

interface Props {
  readonly label: string;
  readonly text: string;
  readonly action: string;
  readonly height: number;
  /** Keeps each line whole, as code needs. */
  readonly unwrapped?: boolean;
}

/** Text with a button to copy it. Some hosts give an add-in no clipboard, so the text is selected too. */
export function Copyable({ label, text, action, height, unwrapped }: Props): ReactElement {
  const shared = useShared();
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState({ text: "", outcome: "" });
  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ text, outcome: "Copied." });
    } catch {
      setCopied({ text, outcome: "It is selected. Press Ctrl+C, or ⌘C on a Mac." });
    }
  }
  return (
    <>
      <Textarea
        ref={box}
        aria-label={label}
        readOnly
        value={text}
        size="small"
        textarea={{ wrap: unwrapped ? "off" : "soft", style: { height } }}
      />
      <div className={shared.row}>
        <Button size="small" onClick={() => void copy()}>
          {action}
        </Button>
        <span className={shared.muted}>{copied.text === text && copied.outcome}</span>
      </div>
    </>
  );
}
