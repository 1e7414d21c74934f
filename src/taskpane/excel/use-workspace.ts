import { useEffect, useRef, useState } from "preact/hooks";
import { locate, type Located } from "../../excel/read/locate";
import { selectedSource } from "../../excel/read/selection";
import { clearUnfinished, followData } from "../../excel/runs/manage";
import { currentSheets } from "../../excel/sheets";
import type { GivenEntry, Options } from "../../input/types";
import type { Watch } from "../../worker/protocol";
import { useActivity } from "../activity";
import { optionsOf } from "../analysis/form";
import { analyseData, shortNameOf } from "../analysis/run";
import { useForms } from "../analysis/use-forms";
import { useLoop } from "../analysis/use-loop";
import { optionsToResume, reopenedMessage } from "../runs/reopen";
import { useHistory } from "../runs/use-history";
import { settled, useLoaded } from "../use-loaded";
import { joinRuns, listedRun, listRuns, type ListedRun } from "./listed-runs";
import { idOf, type RangeData, type SheetCells } from "./range-data";
import { latestRun, runAtOpening, storedRunFor, type Resumable } from "./stored-run-for";
import { useLeftOff } from "./use-left-off";
import { useScoreSets } from "./use-score-sets";
import { useSelection } from "./use-selection";
import { useSheets, type WriteMode } from "./use-sheets";
import { useSubject } from "./use-subject";

export type Workspace = ReturnType<typeof useWorkspace>;

/** The pane's one state in a workbook, which all its tabs share, and what can be done with it. */
export function useWorkspace() {
  const activity = useActivity();
  const busy = activity.running !== null;
  const selection = useSelection(busy);
  const subject = useSubject(selection, busy);
  const forms = useForms();
  const glance = subject.glance.value;
  // Reading a long range again after each edit would hold up Excel, so that waits until it is asked for.
  const loop = useLoop<SheetCells>(subject.range, forms, glance?.part ? undefined : glance?.fingerprint);

  // An update does not wait for Excel to confirm its cells, so that is asked afterwards.
  useEffect(subject.lookAgain, [loop.result]);

  const [listings, setListings] = useState(0);
  const relist = () => setListings((count) => count + 1);
  const saved = useLoaded(async () => {
    if (listings === 0) await clearUnfinished();
    const found = await listRuns();
    selection.passOver(found.analyses.flatMap((analysis) => analysis.sheets));
    return { ...found, listings };
  }, [listings]);
  const stored = saved.value?.analyses.map(listedRun) ?? [];
  const history = useHistory(loop.result, (data) => data.located.source, stored);
  const sheets = useSheets(
    loop.result,
    saved.value?.listings === listings ? saved.value.analyses : undefined,
    (written) => {
      selection.passOver(written);
      relist();
    },
  );

  const analyses = saved.value?.analyses ?? [];
  const state = loop.result && { ...loop.result, reporting: { ...loop.result.reporting, order: loop.order } };
  const noteResumed = useLeftOff(state, busy ? undefined : sheets.record, analyses);
  const scoreSets = useScoreSets(loop.result, glance?.part ? undefined : glance);

  // Deleting a sheet, or Undo, moves the selection.
  useLoaded(async () => {
    if (busy || sheets.own.length === 0) return;
    const present = await currentSheets();
    if (!sheets.own.every((own) => present.some(({ id }) => id === own.id))) relist();
  }, [selection.seen.value]);

  async function show(range: RangeData, watch: Watch) {
    const result = await loop.run(range, watch);
    subject.hold(range);
    return result;
  }
  const showAndWrite = async (range: RangeData, mode: WriteMode, watch: Watch) => {
    const result = await show(range, watch);
    return sheets.write(result, history.record(result).name, mode, watch);
  };

  const rangeAt = (located: Located) => (subject.range?.isAt(located) ? subject.range : subject.turnTo(located));

  /** The data on which a stored run has been offered, so that one that was cancelled or failed is not started again. */
  const met = useRef(new Set<string>()).current;

  /** Shows a stored run on its data as that is today, with the choices made since unless `isAsStored`. */
  async function reopen({ stored, located, hasMoved }: Resumable, watch: Watch, isAsStored = false) {
    const range = rangeAt(located);
    met.add(range.id);
    const leftOff = isAsStored ? undefined : stored.leftOff;
    const data = await range.read(watch);
    const analyse = (options: Options) => analyseData(data, options, watch);
    const options = await optionsToResume(stored, leftOff?.options, data.fingerprint, analyse);
    loop.adopt(range.id, options, (leftOff ?? stored).reporting);
    // Options that only hold an earlier release's run to what it had do not put its sheets behind.
    sheets.adopt(range.id, leftOff ? stored : { ...stored, options });
    const result = await show(range, watch);
    // Other data may have taken its place. In a workbook that is read-only, it is found in the same way next time.
    const hasItsItems = result.analysis.variables.some((name) => stored.solution.variables.includes(name));
    if (hasMoved && hasItsItems) await followData(stored.id, located).then(relist, () => {});
    if (!isAsStored) noteResumed(result, stored);
    return reopenedMessage(stored, result, !leftOff);
  }
  const resume = (found: Resumable) => activity.perform("Resuming", (watch) => reopen(found, watch));

  // The pane takes up a stored run by itself: when it opens, and when the selection first comes to that run's data.
  const hasOpened = useRef(false);
  useLoaded(
    async (signal) => {
      if (!saved.value || busy || subject.isHeld) return;
      const selected = selection.seen.value;
      if (analyses.length === 0 || (hasOpened.current && !selected)) return void (hasOpened.current = true);
      await settled(signal);
      const found = await (hasOpened.current ? storedRunFor(selected!, analyses) : runAtOpening(analyses));
      signal.throwIfAborted();
      hasOpened.current = true;
      if (found && !met.has(idOf(found.located)) && !sheets.wereWritten(idOf(found.located))) resume(found);
    },
    [saved.value, selection.seen.value, busy],
  );

  return {
    activity,
    selection,
    subject,
    forms,
    loop,
    history,
    sheets,
    scoreSets,
    saved,
    relist,
    runs: joinRuns(history.runs, stored),

    /** The one click: analyses the selection and, the first time, writes its sheets. Data with a stored run resumes it. */
    analyse: () =>
      activity.perform("Reading the cells", async (watch) => {
        const located = await selection.locateNow();
        if (sheets.wereWritten(idOf(located))) return void (await show(subject.turnTo(located), watch));
        const found = await storedRunFor(located, (saved.value ?? (await listRuns())).analyses);
        if (found && idOf(found.located) === idOf(located)) return reopen({ ...found, located }, watch);
        return showAndWrite(subject.turnTo(located), "new", watch);
      }),

    /** Goes on with the latest stored run whose data is still there. */
    resumeLatest: () =>
      activity.perform("Resuming", async (watch) => {
        const found = await latestRun(analyses);
        return found ? reopen(found, watch) : { tone: "warning", text: "Its data is no longer in this workbook." };
      }),

    write: (mode: WriteMode) =>
      activity.perform("Writing the sheets", (watch) => showAndWrite(subject.range!, mode, watch)),

    /** Shows a run again, on its data as that is today. It writes nothing. */
    runAgain: (run: ListedRun) =>
      activity.perform("Reading the cells", async (watch) => {
        const located = await locate(run.place);
        if (!history.runs.some(({ id }) => id === run.id)) return reopen({ stored: run.stored!, located }, watch, true);
        const range = rangeAt(located);
        // The names given in this sitting follow their items into every run of it.
        forms.replace(range.id, { ...run.options, names: forms.of(range.id).choices.names });
        if (run.stored) sheets.adopt(range.id, run.stored);
        await show(range, watch);
      }),

    /** The data and options that the Analyse tab stands for, with or without a result. */
    async stateNow(watch: Watch): Promise<{ located: Located; options: Options }> {
      if (subject.isHeld) {
        const { data, options, analysis } = await loop.run(subject.range!, watch);
        // Whole questions would make a formula unreadable.
        const exclude = options.exclude?.map((name) => shortNameOf(analysis, name));
        return { located: data.located, options: { ...options, exclude } };
      }
      const located = await selection.locateNow();
      return { located, options: optionsOf(forms.of(subject.turnTo(located).id).choices) };
    },

    passOverActiveSheet: async () => selection.passOver([(await selectedSource()).sheet]),

    /** Turns to a file's data, which the pane has just put on a sheet and selected, with what the file declared. */
    async turnToImported(declared: GivenEntry[]): Promise<void> {
      const { id } = subject.turnTo(await selection.locateNow());
      if (declared.length > 0) forms.of(id).set({ codebook: declared });
    },
  };
}
