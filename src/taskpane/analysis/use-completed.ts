import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { useLoaded } from "../use-loaded";
import { completed, type Result } from "./run";

export const ShownResult = createContext<Result | undefined>(undefined);

/** The analysis on show, and a moment later with its slow parts too. For use inside a fold, so that they wait for it. */
export function useCompleted(): Analysis {
  const result = useContext(ShownResult)!;
  const { value } = useLoaded(async () => ({ of: result.analysis, whole: await completed(result) }), [result.analysis]);
  return value?.of === result.analysis ? value.whole.analysis : result.analysis;
}
