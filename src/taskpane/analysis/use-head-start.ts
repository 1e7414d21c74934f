import { useRef } from "preact/hooks";
import type { Preview } from "../../input/preview";
import { useLoaded, type Loaded } from "../use-loaded";
import type { Data } from "./data";
import { optionsOf, stampOf, type Choices } from "./form";
import { completed, runAnalysis } from "./run";
import { itemNamesOf } from "./use-preview";

/** Up to this size an analysis takes about a second, which is little to lose if the user wanted other data. */
const MOST_VARIABLES = 40;
const IDLE_MS = 250;

/**
 * Analyses the data in the card while the user reads it. Analyse then finds the result in the cache, or joins the
 * work under way; and if the choices have changed, it finds a worker that has loaded and compiled its code.
 */
export function useHeadStart(data: Data | null | undefined, seen: Loaded<Preview>, choices: Choices): void {
  const underWay = useRef<Promise<unknown>>(undefined);
  useLoaded(
    async (signal) => {
      const { value: preview, loading } = seen;
      if (!data || data.part || loading || !preview || preview.problem) return;
      if (itemNamesOf(preview).length > MOST_VARIABLES || choices.bootstrap) return;
      await Promise.all([underWay.current, new Promise((resolve) => setTimeout(resolve, IDLE_MS))]);
      if (signal.aborted) return;
      // Whatever goes wrong here is told when the user asks for the analysis.
      underWay.current = runAnalysis(data, optionsOf(choices), undefined, {}).then(completed).catch(() => {});
    },
    [data, seen.value, seen.loading, stampOf(choices)],
  );
}
