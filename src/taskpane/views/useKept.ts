import { useState, type Dispatch, type SetStateAction } from "react";

const kept = new Map<string, unknown>();

/** As `useState`, for what the user has entered in a view. It is still there after Back, until the page closes. */
export function useKept<Value>(key: string, initial: Value): [Value, Dispatch<SetStateAction<Value>>] {
  const current = (): Value => (kept.has(key) ? (kept.get(key) as Value) : initial);
  const [value, setValue] = useState(current);
  function keep(change: SetStateAction<Value>): void {
    kept.set(key, change instanceof Function ? change(current()) : change);
    setValue(current);
  }
  return [value, keep];
}
