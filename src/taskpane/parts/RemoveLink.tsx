import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { joined } from "../../core/phrases";
import type * as Remover from "../../excel/write/remove";
import { failureOf } from "../../tasks/failure";
import { useStore } from "../hooks/useStore";
import { Notice } from "./Notice";
import { Place } from "./Place";
import { useShared } from "./styles";

const remover = (): Promise<typeof Remover> => import(/* webpackChunkName: "writer" */ "../../excel/write/remove");

interface Props {
  readonly names: readonly string[];
  readonly onRemoved: () => void;
}

/** Removes result sheets. A deleted sheet cannot be brought back, so it asks first unless they are as we wrote them. */
export function RemoveLink({ names, onRemoved }: Props): ReactElement {
  const shared = useShared();
  const store = useStore();
  const [doubts, setDoubts] = useState<Remover.Doubts | null>(null);
  const [trouble, setTrouble] = useState("");
  const remove = async (): Promise<void> => (await remover()).removeWritten(names).then(onRemoved);

  async function removeOrAsk(): Promise<void> {
    const found = await (await remover()).doubtsAbout(names, store.get().history.records);
    if (found.changed.length + found.unchecked.length > 0) setDoubts(found);
    else await remove();
  }

  if (!doubts) return <Place go={removeOrAsk}>Remove {names.length === 1 ? "it" : "them"}</Place>;
  return (
    <div style={{ marginTop: 6 }}>
      <Notice kind="error">
        <span>
          {doubts.changed.length > 0 && `You have changed ${joined(doubts.changed, "and")}. `}
          {doubts.unchecked.length > 0 &&
            `Anything that you added to ${joined(doubts.unchecked, "or")} would be lost. `}
          Removing a sheet cannot be undone. {trouble}
        </span>
        <div className={shared.row}>
          <Button size="small" autoFocus onClick={() => setDoubts(null)}>
            Keep
          </Button>
          <Button size="small" onClick={() => void remove().catch((error) => setTrouble(failureOf(error).message))}>
            Remove anyway
          </Button>
        </div>
      </Notice>
    </div>
  );
}
