// One listener on a signal for all the runs that share it. Node warns of a leak from eleven on.

const listeners = new WeakMap<AbortSignal, Set<() => void>>();

/** Gives the function that removes the listener. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const all = listeners.get(signal) ?? new Set();
  if (!listeners.has(signal)) {
    listeners.set(signal, all);
    signal.addEventListener("abort", () => {
      for (const each of all) each();
    });
  }
  all.add(listener);
  return () => all.delete(listener);
}

/** As `work`, but it rejects with the signal's reason as soon as there is one. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  let unlisten = () => {};
  return new Promise<T>((resolve, reject) => {
    work.then(resolve, reject);
    signal.throwIfAborted();
    unlisten = onAbort(signal, () => reject(signal.reason));
  }).finally(() => unlisten());
}
