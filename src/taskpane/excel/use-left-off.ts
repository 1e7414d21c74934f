import { useEffect, useRef } from "preact/hooks";
import type { SavedAnalysis } from "../../excel/stored/analyses";
import { keepLeftOff } from "../../excel/stored/left-off";
import type { StoredReporting } from "../../excel/stored/reporting";
import type { Options } from "../../input/types";
import { spelledOut, stampOf } from "../analysis/form";

/** Long enough for a burst of clicks to end, and short enough to be done before the user has saved and closed. */
const PAUSE_MS = 300;

interface State {
  options: Options;
  reporting?: StoredReporting;
}

const stateStamp = ({ options, reporting: { drops = [], order = "factor" } = {} }: State): string =>
  JSON.stringify([stampOf(spelledOut(options)), drops, order]);

/**
 * Keeps in the workbook the choices that its sheets do not show yet. `record` is the stored run that they go on from,
 * and is undefined while Excel is not to be disturbed. Gives a function to say that a state is what the workbook
 * reopens with anyway, so that only looking at a workbook never changes it.
 */
export function useLeftOff(state: State | undefined, record: SavedAnalysis | undefined, runs: SavedAnalysis[]) {
  const kept = useRef<string>(undefined);
  const underWay = useRef(Promise.resolve());
  const stamp = state && record && record.created + stateStamp(state);
  useEffect(() => {
    if (!state || !record || stamp === kept.current) return;
    const sheetId = record.source.sheet.id;
    const isNewest = runs.find(({ source }) => source.sheet.id === sheetId)?.id === record.id;
    const isOnSheets = isNewest && stateStamp(state) === stateStamp(record);
    const leftOff = isOnSheets
      ? null
      : { run: record.created, options: state.options, reporting: state.reporting ?? {} };
    const keep = async () => {
      kept.current = stamp;
      // In a workbook that is read-only, the choices last as long as the pane.
      await keepLeftOff(sheetId, leftOff).catch(() => {});
    };
    const timer = setTimeout(() => (underWay.current = underWay.current.then(keep)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [stamp]);
  return (resumed: State, { created }: SavedAnalysis) => void (kept.current = created + stateStamp(resumed));
}
