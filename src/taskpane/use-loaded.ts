import { useEffect, useState } from "preact/hooks";
import { describeError } from "./activity";

export interface Loaded<Value> {
  /** The latest value, which stays while the next one loads. */
  value?: Value;
  problem?: string;
  loading: boolean;
}

/** Loads a value in the background, again whenever an input changes. A load that is overtaken is aborted and ignored. */
export function useLoaded<Value>(load: (signal: AbortSignal) => Promise<Value>, inputs: unknown[]): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({ loading: true });
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    setLoaded(({ value }) => ({ value, loading: true }));
    load(signal).then(
      (value) => signal.aborted || setLoaded({ value, loading: false }),
      (error) => signal.aborted || setLoaded({ problem: describeError(error), loading: false }),
    );
    return () => controller.abort();
  }, inputs);
  return loaded;
}

/** Waits for a burst of changes to end, and for the page to be visible: a closed pane draws no frames. */
export async function settled(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 120));
  await new Promise(requestAnimationFrame);
  signal.throwIfAborted();
}
