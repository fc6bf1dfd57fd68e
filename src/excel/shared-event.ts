import { runWhenIdle } from "./run";

type Subscribe<T> = (listener: (event: T) => void) => () => void;

/** Registers with Excel for the first listener, and stays registered. After a refusal the next listener tries again. */
export function sharedEvent<T>(
  register: (context: Excel.RequestContext, emit: (event: T) => void) => unknown,
): Subscribe<T> {
  const listeners = new Set<(event: T) => void>();
  const emit = (event: T): void => [...listeners].forEach((listener) => listener(event));
  let registered = false;
  return (listener) => {
    listeners.add(listener);
    if (!registered)
      runWhenIdle(async (context) => void (await register(context, emit))).catch(() => (registered = false));
    registered = true;
    return () => void listeners.delete(listener);
  };
}
