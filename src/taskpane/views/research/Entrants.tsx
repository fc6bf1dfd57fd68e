/** The choice of the methods that take part. They are remembered by name, so that an edited recipe stays chosen. */
import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { METHOD_NAMES } from "../../../core/methods/names";
import type { OwnMethod } from "../../../excel/saved/methods";
import type { Lineup } from "../../../tasks/methods/contest";
import { type MethodOption, ownOptions, STARTING_OPTIONS, useOwnMethods } from "../../hooks/useOwnMethods";
import { Choice } from "../../parts/Choice";
import { Disclosure } from "../../parts/Disclosure";
import { useShared } from "../../parts/styles";
import { useKept } from "../useKept";

const allOptions = (own: readonly OwnMethod[]): MethodOption[] => [...ownOptions(own), ...STARTING_OPTIONS];

/** Ticks at first the built-in methods among `defaults`, and all of the workbook's own. `fixed` ones cannot be unticked. */
export function useTicked(
  view: string,
  defaults: readonly string[],
  fixed: readonly string[] = [],
): { ticked: MethodOption[]; control: ReactElement } {
  const shared = useShared();
  const options = allOptions(useOwnMethods().methods);
  const [ticks, setTicks] = useKept<Record<string, boolean>>(`${view} methods`, {});
  const isTicked = ({ id, name }: MethodOption): boolean =>
    fixed.includes(name) ||
    (Object.hasOwn(ticks, name) ? ticks[name] : defaults.includes(id) || !Object.hasOwn(METHOD_NAMES, id));
  const ticked = options.filter(isTicked);
  const control = (
    <Disclosure title={`Methods: ${ticked.length} of ${options.length}`}>
      <div className={shared.pair} style={{ gap: 0, marginLeft: -8, overflowWrap: "anywhere" }}>
        {options.map((option) => (
          <Checkbox
            key={option.id}
            label={option.name}
            checked={isTicked(option)}
            disabled={fixed.includes(option.name)}
            onChange={(_, { checked }) => setTicks({ ...ticks, [option.name]: checked === true })}
          />
        ))}
      </div>
    </Disclosure>
  );
  return { ticked, control };
}

/** The names of the method that is being proposed, and of the one that all are measured against. */
export function usePair(): [{ own?: string; against?: string }, (pair: { own: string; against: string }) => void] {
  return useKept("proposed method", {});
}

export function useLineup(view: string, defaults: readonly string[]): { lineup: Lineup; control: ReactElement } {
  const shared = useShared();
  const options = allOptions(useOwnMethods().methods);
  const [pair, setPair] = usePair();
  const own = options.find(({ name }) => name === pair.own) ?? options[0];
  const others = options.filter((option) => option !== own);
  const against =
    others.find(({ name }) => name === pair.against) ?? others.find(({ id }) => id === "vam") ?? others[0];
  const { ticked, control: ticks } = useTicked(view, defaults, [own.name, against.name]);
  const byName = (list: readonly MethodOption[]): MethodOption[] => list.map(({ name }) => ({ id: name, name }));
  const control = (
    <div className={shared.stack} style={{ gap: 4 }}>
      <Choice
        label="Method"
        value={own.name}
        options={byName(options)}
        onChange={(name) => setPair({ own: name, against: against.name })}
      />
      <Choice
        label="Against"
        value={against.name}
        options={byName(others)}
        onChange={(name) => setPair({ own: own.name, against: name })}
      />
      {ticks}
    </div>
  );
  const methods = [own.id, ...ticked.map(({ id }) => id).filter((id) => id !== own.id)];
  return { lineup: { methods, against: against.id }, control };
}
