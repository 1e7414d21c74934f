import { useEffect, useRef, useState } from "preact/hooks";
import { hasCode } from "../../excel/batch";
import { locate, type Located, type Source } from "../../excel/read/locate";
import { selectedSource, watchSelection } from "../../excel/read/selection";
import type { SheetRef } from "../../excel/sheets";
import { ScfaError } from "../../input/errors";
import { settled, useLoaded, type Loaded } from "../use-loaded";

export interface Selection {
  /** Where the selected data lay a moment ago; null for no data. */
  seen: Loaded<Located | null>;
  /** Where the selected data lies now. */
  locateNow(): Promise<Located>;
  /** Marks sheets as the add-in's output. Landing on one does not take the pane off the user's data. */
  passOver(sheets: SheetRef[]): void;
}

/** Sheets that the pane writes for the user to keep. Selecting cells in a codebook is only a part of editing it. */
const [CODEBOOK, SCORES] = [/^(SCFA )?Codebook\b/, /^Scores by case\b/];

export const isWrittenToKeep = ({ name }: SheetRef): boolean => CODEBOOK.test(name) || SCORES.test(name);

/** Follows the selection, except while `paused`: the pane's own work moves it too. It reads no values. */
export function useSelection(paused: boolean): Selection {
  const [moves, setMoves] = useState(0);
  const ownSheets = useRef(new Set<string>());
  const lastSource = useRef<Source>(undefined);
  const shown = useRef<Located | null>(null);
  useEffect(() => {
    // Without the event the card lags, but Analyse still takes the selection as it then is.
    watchSelection(() => setMoves((count) => count + 1)).catch(() => {});
  }, []);

  // A range on a result sheet is a deliberate choice, such as the factor correlations for a second-order analysis.
  const isPassing = ({ sheet, address }: Source) =>
    CODEBOOK.test(sheet.name) ||
    ((ownSheets.current.has(sheet.id) || SCORES.test(sheet.name)) && !/[:,]/.test(address));

  function passOver(sheets: SheetRef[]): void {
    sheets.forEach(({ id }) => ownSheets.current.add(id));
    // A workbook may open on a result sheet before its analyses have been listed.
    if (!lastSource.current || !isPassing(lastSource.current)) return;
    lastSource.current = undefined;
    setMoves((count) => count + 1);
  }

  async function locateNow(): Promise<Located> {
    const source = await selectedSource();
    if (!isPassing(source)) lastSource.current = source;
    if (!lastSource.current) throw new ScfaError("empty-selection", "This sheet holds results. Select your data.");
    return locate(lastSource.current);
  }

  const seen = useLoaded(
    async (signal) => {
      if (paused) return shown.current;
      await settled(signal);
      try {
        return await locateNow();
      } catch (error) {
        if (hasCode(error, "cell-being-edited")) return shown.current;
        if (hasCode(error, "empty-selection", "sheet-missing")) return null;
        throw error;
      }
    },
    [moves, paused],
  );
  shown.current = seen.value ?? null;

  return { seen, locateNow, passOver };
}
